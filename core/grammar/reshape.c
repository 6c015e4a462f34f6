#include "core/grammar/reshape.h"

#include "core/grammar/rule-names.h"
#include "core/grammar/rule-steps.h"

struct _NrdSplitter {
  NrdRuleSet *rules;
  NrdSideTest test;
  gconstpointer data;
  NrdSequenceTable *ends; /* of right sides: each a symbol, and the number of what follows it */
  GArray *symbols;        /* by end: the one symbol that stands for it */
};

/* Numbers the ends of SIDE, shortest first, and returns the number of the whole. */
static guint32
number_ends(NrdSplitter *self, NrdWord side)
{
  guint32 end = NRD_NO_SEQUENCE;

  for (guint place = side.length; place-- > 0;) {
    guint32 pair[] = { side.symbols[place], end };

    end = nrd_sequence_table_intern(self->ends, pair, G_N_ELEMENTS(pair));
  }
  return end;
}

static void
add_link(NrdSplitter *self, guint32 left, NrdSymbol first, guint32 rest)
{
  nrd_rule_set_add(self->rules, left, (NrdWord){ &first, 1 },
                   (NrdWord){ &g_array_index(self->symbols, NrdSymbol, rest), 1 });
}

static void
add_chain(NrdSplitter *self, guint32 left, NrdWord side)
{
  guint n_known = self->symbols->len;
  guint32 whole = number_ends(self, nrd_side_skip(side, 1));
  guint n_ends = nrd_sequence_table_get_size(self->ends);
  NrdSymbol *symbols = (NrdSymbol *)g_array_set_size(self->symbols, n_ends)->data;

  /* Longest first, so that the names count up along the chain. */
  for (guint32 end = n_ends; end-- > n_known;) {
    const guint32 *pair = nrd_sequence_table_get(self->ends, end, NULL);

    symbols[end] = pair[1] == NRD_NO_SEQUENCE ? pair[0] : nrd_name_numbered(self->rules, "D");
  }
  add_link(self, left, side.symbols[0], whole);
  for (guint32 end = n_ends; end-- > n_known;) {
    const guint32 *pair = nrd_sequence_table_get(self->ends, end, NULL);

    if (pair[1] != NRD_NO_SEQUENCE)
      add_link(self, nrd_rule_set_add_nonterminal(self->rules, symbols[end]), pair[0], pair[1]);
  }
}

/* WRAPPERS has an entry for each terminal, which is NRD_EPSILON until it is needed. */
static NrdSymbol
wrap(NrdRuleSet *rules, NrdSymbol symbol, NrdSymbol *wrappers)
{
  guint32 terminal = nrd_alphabet_find(rules->terminals, symbol);

  if (terminal == NRD_NO_LETTER)
    return symbol;
  if (wrappers[terminal] == NRD_EPSILON) {
    wrappers[terminal] = nrd_name_pair(rules, "X", symbol);
    nrd_rule_set_add(rules, nrd_rule_set_add_nonterminal(rules, wrappers[terminal]),
                     (NrdWord){ &symbol, 1 }, NRD_EMPTY_WORD);
  }
  return wrappers[terminal];
}

NrdSplitter *
nrd_splitter_new(NrdRuleSet *rules, NrdSideTest test, gconstpointer data)
{
  NrdSplitter *self = g_new0(NrdSplitter, 1);

  *self = (NrdSplitter){ rules, test, data, nrd_sequence_table_new(), nrd_word_array_new() };
  return self;
}

void
nrd_splitter_free(NrdSplitter *self)
{
  nrd_sequence_table_free(self->ends);
  g_array_unref(self->symbols);
  g_free(self);
}

char *
nrd_splitter_split(NrdSplitter *self, guint32 left)
{
  g_autoptr(NrdSides) sides = nrd_rule_set_take(self->rules, left);
  char *first = NULL;

  for (guint i = 0; i < nrd_sides_count(sides) && self->rules->error == NULL; i++) {
    NrdWord side = nrd_sides_get(sides, i);

    if (!self->test(self->rules, side, self->data)) {
      nrd_rule_set_add(self->rules, left, side, NRD_EMPTY_WORD);
      continue;
    }
    add_chain(self, left, side);
    if (first == NULL)
      first = nrd_steps_rule(self->rules, left, side);
  }
  return first;
}

gboolean
nrd_wrap_terminals(NrdRuleSet *rules, guint first)
{
  g_autofree NrdSymbol *wrappers = g_new0(NrdSymbol, nrd_alphabet_get_size(rules->terminals) + 1);
  guint size = nrd_rule_set_get_size(rules);

  for (guint32 left = 0; left < size; left++) {
    g_autoptr(NrdSides) sides = nrd_rule_set_take(rules, left);

    for (guint i = 0; i < nrd_sides_count(sides) && rules->error == NULL; i++) {
      NrdWord side = nrd_sides_get(sides, i);
      g_autofree NrdSymbol *symbols = g_memdup2(side.symbols, side.length * sizeof *symbols);

      for (guint place = first; side.length > 1 && place < side.length; place++)
        symbols[place] = wrap(rules, symbols[place], wrappers);
      nrd_rule_set_add(rules, left, (NrdWord){ symbols, side.length }, NRD_EMPTY_WORD);
    }
  }
  return nrd_rule_set_get_size(rules) > size;
}

void
nrd_substitute_leader(NrdRuleSet *rules, guint32 left, guint32 leader)
{
  g_autoptr(NrdSides) sides = nrd_rule_set_take(rules, left);

  for (guint i = 0; i < nrd_sides_count(sides) && rules->error == NULL; i++) {
    NrdWord side = nrd_sides_get(sides, i);
    guint32 first = nrd_rule_set_find_at(rules, side, 0);
    const NrdSides *heads = NULL;

    if (first == NRD_NO_LETTER || (leader != NRD_NO_LETTER && first != leader)) {
      nrd_rule_set_add(rules, left, side, NRD_EMPTY_WORD);
      continue;
    }
    heads = nrd_rule_set_get_sides(rules, first);
    for (guint j = 0; j < nrd_sides_count(heads); j++)
      nrd_rule_set_add(rules, left, nrd_sides_get(heads, j), nrd_side_skip(side, 1));
  }
}
