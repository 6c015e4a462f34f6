/* A context-free grammar as the tables see it, with its FIRST and FOLLOW sets. Rule 0 is S' → S,
 * where S' is the last nonterminal; the last terminal is the end marker. Symbols are known by their
 * codes, and a rule with a dot in it by the dot's place among the codes.
 *
 * The first failure of the budget sticks, so that loops only need to end. */
#pragma once

#include "core/base/budget.h"
#include "core/grammar/cfg.h"
#include "core/regular/graph.h"

/* A set of terminals is a row of these, a bit a terminal. */
typedef guint32 NrdBits;

typedef struct {
  const NrdGrammar *source; /* borrowed */
  NrdGrammar *grammar;
  NrdCfg *cfg;
  guint32 end;     /* the end marker */
  guint8 *kept;    /* by rule: whether it counts */
  NrdGraph *rules; /* from a nonterminal, an arc labelled with each of its kept rules */

  guint width;     /* of a set */
  NrdBits *first;  /* by nonterminal, like the next three */
  NrdBits *follow; /* from the rules that can be reached */
  guint8 *nullable;
  guint8 *reached;
  NrdBits *rest_first; /* by dot: of what stands after it */
  guint8 *rest_nullable;

  NrdBudget *budget;
  guint64 n_steps;
  guint64 n_bytes;
  GError *error;
} NrdAugmented;

/* The sets start empty. Fails unless SOURCE is context-free. */
NrdAugmented *nrd_augmented_new(const NrdGrammar *source, gboolean only_useful, NrdBudget *budget,
                                GError **error);
void nrd_augmented_free(NrdAugmented *self);

/* Each counts against the budget, and returns whether to go on. */
gboolean nrd_augmented_spend(NrdAugmented *self, guint64 n_steps);
gboolean nrd_augmented_reserve(NrdAugmented *self, guint64 n_bytes);

/* Fails if the budget has. */
gboolean nrd_augmented_finish(NrdAugmented *self, GError **error);

/* Each goes through the rules once, and returns whether to do so again. FIRST comes first. */
gboolean nrd_augmented_grow_first(NrdAugmented *self);
gboolean nrd_augmented_grow_follow(NrdAugmented *self);

NrdSymbol nrd_augmented_get_symbol(const NrdAugmented *self, guint32 code);

/* The rule that DOT is in. */
guint nrd_augmented_find_rule(const NrdAugmented *self, guint32 dot);

gboolean nrd_bits_has(const NrdAugmented *grammar, const NrdBits *set, guint32 terminal);

/* Both return whether SET grew. */
gboolean nrd_bits_add(const NrdAugmented *grammar, NrdBits *set, guint32 terminal);
gboolean nrd_bits_unite(const NrdAugmented *grammar, NrdBits *set, const NrdBits *other);

/* One of several sets that lie end to end. */
static inline NrdBits *
nrd_bits_at(const NrdAugmented *grammar, NrdBits *sets, gsize index)
{
  return sets + index * grammar->width;
}

/* The start symbol of the source. */
static inline guint32
nrd_augmented_get_old_start(const NrdAugmented *self)
{
  return self->cfg->codes[0];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdAugmented, nrd_augmented_free)
