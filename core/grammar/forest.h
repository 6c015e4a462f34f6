/* All derivation trees of one word, shared in one forest. */
#pragma once

#include "core/base/budget.h"
#include "core/model/grammar.h"
#include "core/model/tree.h"

/* It never changes once made, so threads may share it. */
typedef struct _NrdForest NrdForest;

/* Fails unless the grammar is context-free. A word outside the language has a forest without trees.
 * A rule that is written twice counts once. */
NrdForest *nrd_forest_new(const NrdGrammar *grammar, NrdWord word, NrdBudget *budget,
                          GError **error);
NrdForest *nrd_forest_ref(NrdForest *self);
void nrd_forest_unref(NrdForest *self);

/* The exact number of trees in decimal, or NULL if there are infinitely many. */
const char *nrd_forest_get_count(const NrdForest *self);

/* Whether there are more than INDEX trees. */
gboolean nrd_forest_has_tree(const NrdForest *self, guint64 index);

/* Different indices give different trees, also where there are infinitely many. Tree 0 takes the
 * fewest steps. Fails if there is no such tree, and for the index G_MAXUINT64. */
NrdTree *nrd_forest_get_tree(const NrdForest *self, guint64 index, NrdBudget *budget,
                             GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdForest, nrd_forest_unref)
