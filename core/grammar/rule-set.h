/* A context-free grammar while it is being rewritten: for each nonterminal, its right sides without
 * repeats. A nonterminal is known by its letter, and the start symbol's is 0.
 *
 * The first failure of the budget sticks: from then on no rule is added, and constructions only
 * need to leave their loops. */
#pragma once

#include "core/base/budget.h"
#include "core/base/sequence-table.h"
#include "core/explain/explanation.h"
#include "core/grammar/cfg.h"

#define NRD_START_LETTER 0

typedef NrdSequenceTable NrdSides;

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdSides, nrd_sequence_table_free)

typedef struct {
  NrdAlphabet *terminals;
  NrdAlphabet *nonterminals;
  GPtrArray *rows; /* NrdSides, by letter */
  guint64 n_rules;
  guint64 n_symbols; /* on all right sides */
  guint64 n_steps;
  GArray *scratch;

  NrdAlphabet *taken;  /* every symbol that the grammar has ever had */
  GHashTable *numbers; /* from a name's stem to the last number put after it */

  NrdBudget *budget;
  GError *error;

  NrdExplanation *explanation; /* borrowed; may be NULL */
  GHashTable *shown;           /* from a nonterminal to its row in the last table */
  guint n_told;                /* steps in this part of the explanation, left out or not */
} NrdRuleSet;

/* GRAMMAR must be context-free. If it has no start symbol, it is given one. */
NrdRuleSet *nrd_rule_set_new(const NrdGrammar *grammar, NrdBudget *budget);
void nrd_rule_set_free(NrdRuleSet *self);

/* Both keep the letters of the nonterminals. */
NrdGrammar *nrd_rule_set_to_grammar(const NrdRuleSet *self);
NrdCfg *nrd_rule_set_to_cfg(const NrdRuleSet *self);

/* The rules as a draft; NULL, with their error, if their budget has failed. */
NrdSnapshot *nrd_rule_set_finish(NrdRuleSet *rules, GError **error);

/* Counts work against the budget. Returns whether to go on. */
gboolean nrd_rule_set_spend(NrdRuleSet *self, guint n_steps);

/* Adds LEFT → HEAD TAIL, unless it is there already. */
void nrd_rule_set_add(NrdRuleSet *self, guint32 left, NrdWord head, NrdWord tail);

/* Removes the rules of LEFT, and hands their right sides to the caller. */
NrdSides *nrd_rule_set_take(NrdRuleSet *self, guint32 left);

/* Adds a nonterminal without rules, at the end. SYMBOL comes from rule-names.h. */
guint32 nrd_rule_set_add_nonterminal(NrdRuleSet *self, NrdSymbol symbol);

/* Changes the letters. */
void nrd_rule_set_make_start(NrdRuleSet *self, guint32 letter);

/* Drops each nonterminal n for which KEPT[n] is not set, with every rule that holds it; but the
 * start symbol only loses its rules. Changes the letters. */
void nrd_rule_set_keep(NrdRuleSet *self, const guint8 *kept);

/* The letter of the nonterminal at PLACE; NRD_NO_LETTER for a terminal, and past the end. */
guint32 nrd_rule_set_find_at(const NrdRuleSet *self, NrdWord side, guint place);

static inline guint
nrd_rule_set_get_size(const NrdRuleSet *self)
{
  return self->rows->len;
}

static inline NrdSymbol
nrd_rule_set_get_symbol(const NrdRuleSet *self, guint32 letter)
{
  return nrd_alphabet_get(self->nonterminals, letter);
}

static inline const NrdSides *
nrd_rule_set_get_sides(const NrdRuleSet *self, guint32 left)
{
  return self->rows->pdata[left];
}

static inline guint
nrd_sides_count(const NrdSides *sides)
{
  return nrd_sequence_table_get_size(sides);
}

/* Valid until a side is added to SIDES. */
static inline NrdWord
nrd_sides_get(const NrdSides *sides, guint index)
{
  NrdWord side = NRD_EMPTY_WORD;

  side.symbols = nrd_sequence_table_get(sides, index, &side.length);
  return side;
}

static inline NrdWord
nrd_side_skip(NrdWord side, guint n_symbols)
{
  return (NrdWord){ side.symbols + n_symbols, side.length - n_symbols };
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdRuleSet, nrd_rule_set_free)
