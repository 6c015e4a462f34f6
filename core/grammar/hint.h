/* A next step for a partial tree, on the way to a word. */
#pragma once

#include "core/base/budget.h"
#include "core/model/grammar.h"
#include "core/model/tree.h"

typedef struct {
  gboolean reachable; /* the frontier still derives the word */
  NrdTreeIndex leaf;  /* the leftmost nonterminal leaf; NRD_NO_NODE if there is nothing to do */
  guint rule;         /* for that leaf. Following hints always ends, at the word. */
} NrdHint;

/* Fails unless the grammar is context-free. */
gboolean nrd_find_hint(const NrdGrammar *grammar, const NrdTree *tree, NrdWord word, NrdHint *hint,
                       NrdBudget *budget, GError **error);

/* The same from the bottom up, for a forest whose roots are to be joined under the start symbol.
 * The hint's LEAF is then the first root that its rule covers or, for an ε-rule, the root that it
 * goes before: NRD_NO_NODE with a RULE below the number of rules means after the last. */
gboolean nrd_find_upward_hint(const NrdGrammar *grammar, const NrdTree *tree, NrdHint *hint,
                              NrdBudget *budget, GError **error);
