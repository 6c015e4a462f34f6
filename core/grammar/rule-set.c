#include "core/grammar/rule-set.h"

#include "core/grammar/rule-names.h"

/* Roughly what each takes, with the slack of growing tables and its copy in the result. */
#define BYTES_PER_NONTERMINAL 512
#define BYTES_PER_RULE 48
#define BYTES_PER_SYMBOL 12

static void
free_sides(gpointer sides)
{
  if (sides != NULL)
    nrd_sequence_table_free(sides);
}

static void
check_size(NrdRuleSet *self)
{
  guint64 n_bytes = (guint64)self->rows->len * BYTES_PER_NONTERMINAL +
                    self->n_rules * BYTES_PER_RULE + self->n_symbols * BYTES_PER_SYMBOL;

  if (nrd_budget_allow_states(self->budget, self->n_rules, &self->error))
    nrd_budget_allow_bytes(self->budget, n_bytes, &self->error);
}

/* Keeps the nonterminals of ORDER, which it takes, in that order. The others have no rules. */
static void
reorder(NrdRuleSet *self, NrdAlphabet *order)
{
  g_autoptr(NrdAlphabet) old_order = self->nonterminals;
  g_autoptr(GPtrArray) old_rows = self->rows;

  self->nonterminals = order;
  self->rows = g_ptr_array_new_with_free_func(free_sides);
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(order); letter++) {
    guint32 old = nrd_alphabet_find(old_order, nrd_alphabet_get(order, letter));

    g_ptr_array_add(self->rows, g_steal_pointer(&old_rows->pdata[old]));
  }
}

static gboolean
holds_only(const NrdRuleSet *self, NrdWord side, const guint8 *kept)
{
  for (guint place = 0; place < side.length; place++) {
    guint32 letter = nrd_rule_set_find_at(self, side, place);

    if (letter != NRD_NO_LETTER && !kept[letter])
      return FALSE;
  }
  return TRUE;
}

NrdRuleSet *
nrd_rule_set_new(const NrdGrammar *grammar, NrdBudget *budget)
{
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(grammar);
  NrdSymbol start = nrd_grammar_get_start(grammar);
  NrdRuleSet *self = g_new0(NrdRuleSet, 1);

  self->terminals = nrd_alphabet_copy(nrd_grammar_get_terminals(grammar));
  self->nonterminals = nrd_alphabet_new();
  self->rows = g_ptr_array_new_with_free_func(free_sides);
  self->scratch = nrd_word_array_new();
  self->taken = nrd_alphabet_copy(self->terminals);
  self->numbers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  self->shown = g_hash_table_new_full(NULL, NULL, NULL, g_free);
  self->budget = budget;
  nrd_alphabet_add_all(self->taken, nonterminals);
  nrd_rule_set_add_nonterminal(self, start != NRD_EPSILON ? start : nrd_name_after(self, "S", ""));
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(nonterminals); letter++)
    if (nrd_alphabet_get(nonterminals, letter) != start)
      nrd_rule_set_add_nonterminal(self, nrd_alphabet_get(nonterminals, letter));
  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    NrdRule rule = nrd_grammar_get_rule(grammar, i);

    nrd_rule_set_add(self, nrd_rule_set_find_at(self, rule.left, 0), rule.right, NRD_EMPTY_WORD);
  }
  return self;
}

void
nrd_rule_set_free(NrdRuleSet *self)
{
  nrd_alphabet_free(self->terminals);
  nrd_alphabet_free(self->nonterminals);
  g_ptr_array_unref(self->rows);
  g_array_unref(self->scratch);
  nrd_alphabet_free(self->taken);
  g_hash_table_unref(self->numbers);
  g_hash_table_unref(self->shown);
  g_clear_error(&self->error);
  g_free(self);
}

NrdGrammar *
nrd_rule_set_to_grammar(const NrdRuleSet *self)
{
  NrdGrammar *grammar = nrd_grammar_new();

  nrd_grammar_declare_terminals(grammar, self->terminals);
  for (guint32 left = 0; left < self->rows->len; left++)
    nrd_grammar_add_nonterminal(grammar, nrd_rule_set_get_symbol(self, left));
  nrd_grammar_set_start(grammar, nrd_rule_set_get_symbol(self, NRD_START_LETTER));
  for (guint32 left = 0; left < self->rows->len; left++) {
    const NrdSides *sides = nrd_rule_set_get_sides(self, left);
    NrdSymbol symbol = nrd_rule_set_get_symbol(self, left);

    for (guint i = 0; i < nrd_sides_count(sides); i++)
      nrd_grammar_add_rule(grammar, (NrdWord){ &symbol, 1 }, nrd_sides_get(sides, i));
  }
  return grammar;
}

NrdCfg *
nrd_rule_set_to_cfg(const NrdRuleSet *self)
{
  g_autoptr(NrdGrammar) grammar = nrd_rule_set_to_grammar(self);

  return nrd_cfg_new(grammar, NULL);
}

gboolean
nrd_rule_set_spend(NrdRuleSet *self, guint n_steps)
{
  self->n_steps += n_steps;
  return self->error == NULL && nrd_budget_allow_steps(self->budget, self->n_steps, &self->error);
}

void
nrd_rule_set_add(NrdRuleSet *self, guint32 left, NrdWord head, NrdWord tail)
{
  NrdSides *sides = self->rows->pdata[left];
  guint n_before = nrd_sides_count(sides);
  GArray *side = self->scratch;

  if (!nrd_rule_set_spend(self, 1 + head.length + tail.length))
    return;
  g_array_set_size(side, 0);
  g_array_append_vals(side, head.symbols, head.length);
  g_array_append_vals(side, tail.symbols, tail.length);
  if (nrd_sequence_table_intern(sides, (const NrdSymbol *)side->data, side->len) == n_before) {
    self->n_rules++;
    self->n_symbols += side->len;
    check_size(self);
  }
}

NrdSides *
nrd_rule_set_take(NrdRuleSet *self, guint32 left)
{
  NrdSides *sides = self->rows->pdata[left];

  self->rows->pdata[left] = nrd_sequence_table_new();
  self->n_rules -= nrd_sides_count(sides);
  for (guint i = 0; i < nrd_sides_count(sides); i++)
    self->n_symbols -= nrd_sides_get(sides, i).length;
  return sides;
}

guint32
nrd_rule_set_add_nonterminal(NrdRuleSet *self, NrdSymbol symbol)
{
  g_ptr_array_add(self->rows, nrd_sequence_table_new());
  return nrd_alphabet_add(self->nonterminals, symbol);
}

void
nrd_rule_set_make_start(NrdRuleSet *self, guint32 letter)
{
  NrdAlphabet *order = nrd_alphabet_new();

  nrd_alphabet_add(order, nrd_rule_set_get_symbol(self, letter));
  nrd_alphabet_add_all(order, self->nonterminals);
  reorder(self, order);
}

void
nrd_rule_set_keep(NrdRuleSet *self, const guint8 *kept)
{
  NrdAlphabet *order = nrd_alphabet_new();

  for (guint32 left = 0; left < self->rows->len; left++) {
    g_autoptr(NrdSides) sides = nrd_rule_set_take(self, left);

    if (kept[left] || left == NRD_START_LETTER)
      nrd_alphabet_add(order, nrd_rule_set_get_symbol(self, left));
    for (guint i = 0; kept[left] && i < nrd_sides_count(sides); i++)
      if (holds_only(self, nrd_sides_get(sides, i), kept))
        nrd_rule_set_add(self, left, nrd_sides_get(sides, i), NRD_EMPTY_WORD);
  }
  reorder(self, order);
}

guint32
nrd_rule_set_find_at(const NrdRuleSet *self, NrdWord side, guint place)
{
  return place < side.length ? nrd_alphabet_find(self->nonterminals, side.symbols[place])
                             : NRD_NO_LETTER;
}

NrdSnapshot *
nrd_rule_set_finish(NrdRuleSet *rules, GError **error)
{
  if (rules->error == NULL)
    return nrd_snapshot_new_grammar(nrd_rule_set_to_grammar(rules));
  g_propagate_error(error, g_steal_pointer(&rules->error));
  return NULL;
}
