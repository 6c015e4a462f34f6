#include "core/model/grammar.h"

/* Offsets into the pool: the left side runs from LEFT to RIGHT, the right side on to END. */
typedef struct {
  guint left;
  guint right;
  guint end;
} StoredRule;

struct _NrdGrammar {
  NrdAlphabet *nonterminals;
  NrdAlphabet *terminals;
  gboolean terminals_declared;
  NrdSymbol start;
  GArray *pool; /* the symbols of all rules, end to end */
  GArray *rules;
};

static void
clear_grammar(gpointer data)
{
  NrdGrammar *self = data;

  nrd_alphabet_free(self->nonterminals);
  nrd_alphabet_free(self->terminals);
  g_array_unref(self->pool);
  g_array_unref(self->rules);
}

/* Returns the offset of the side's end. */
static guint
append_side(NrdGrammar *self, NrdWord side)
{
  for (guint i = 0; i < side.length; i++)
    if (!nrd_grammar_is_nonterminal(self, side.symbols[i]))
      nrd_alphabet_add(self->terminals, side.symbols[i]);
  g_array_append_vals(self->pool, side.symbols, side.length);
  return self->pool->len;
}

NrdGrammar *
nrd_grammar_new(void)
{
  NrdGrammar *self = g_atomic_rc_box_new0(NrdGrammar);

  self->nonterminals = nrd_alphabet_new();
  self->terminals = nrd_alphabet_new();
  self->pool = nrd_word_array_new();
  self->rules = g_array_new(FALSE, FALSE, sizeof(StoredRule));
  return self;
}

NrdGrammar *
nrd_grammar_ref(NrdGrammar *self)
{
  return g_atomic_rc_box_acquire(self);
}

void
nrd_grammar_unref(NrdGrammar *self)
{
  g_atomic_rc_box_release_full(self, clear_grammar);
}

const NrdAlphabet *
nrd_grammar_get_nonterminals(const NrdGrammar *self)
{
  return self->nonterminals;
}

gboolean
nrd_grammar_is_nonterminal(const NrdGrammar *self, NrdSymbol symbol)
{
  return nrd_alphabet_contains(self->nonterminals, symbol);
}

void
nrd_grammar_add_nonterminal(NrdGrammar *self, NrdSymbol symbol)
{
  g_return_if_fail(!nrd_alphabet_contains(self->terminals, symbol));

  nrd_alphabet_add(self->nonterminals, symbol);
}

NrdSymbol
nrd_grammar_add_fresh_nonterminal(NrdGrammar *self, const char *name)
{
  g_autoptr(GString) free_name = g_string_new(name);
  NrdSymbol symbol = NRD_EPSILON;

  while (nrd_alphabet_contains_text(self->nonterminals, free_name->str) ||
         nrd_alphabet_contains_text(self->terminals, free_name->str))
    g_string_append_c(free_name, '\'');
  symbol = nrd_symbol_intern(free_name->str);
  nrd_grammar_add_nonterminal(self, symbol);
  return symbol;
}

const NrdAlphabet *
nrd_grammar_get_terminals(const NrdGrammar *self)
{
  return self->terminals;
}

gboolean
nrd_grammar_has_declared_terminals(const NrdGrammar *self)
{
  return self->terminals_declared;
}

void
nrd_grammar_declare_terminals(NrdGrammar *self, const NrdAlphabet *terminals)
{
  nrd_alphabet_add_all(self->terminals, terminals);
  self->terminals_declared = TRUE;
}

NrdSymbol
nrd_grammar_get_start(const NrdGrammar *self)
{
  return self->start;
}

void
nrd_grammar_set_start(NrdGrammar *self, NrdSymbol start)
{
  g_return_if_fail(nrd_grammar_is_nonterminal(self, start));

  self->start = start;
}

guint
nrd_grammar_get_n_rules(const NrdGrammar *self)
{
  return self->rules->len;
}

NrdRule
nrd_grammar_get_rule(const NrdGrammar *self, guint index)
{
  StoredRule rule = g_array_index(self->rules, StoredRule, index);
  const NrdSymbol *pool = (const NrdSymbol *)self->pool->data;

  return (NrdRule){ { pool + rule.left, rule.right - rule.left },
                    { pool + rule.right, rule.end - rule.right } };
}

void
nrd_grammar_add_rule(NrdGrammar *self, NrdWord left, NrdWord right)
{
  StoredRule rule = { .left = self->pool->len };

  g_return_if_fail(left.length > 0);

  rule.right = append_side(self, left);
  rule.end = append_side(self, right);
  g_array_append_val(self->rules, rule);
}
