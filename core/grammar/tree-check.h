/* What is wrong with a tree that someone drew, and how far it has come. */
#pragma once

#include "core/base/budget.h"
#include "core/model/grammar.h"
#include "core/model/tree.h"

typedef struct {
  GPtrArray *faults; /* for each node, a translated sentence or NULL */
  guint n_faults;
  gboolean finished; /* a derivation tree of a word, and of the target if there is one */
  char *summary;     /* translated */
} NrdTreeCheck;

/* TARGET may be NULL. Fails only when cancelled. */
NrdTreeCheck *nrd_tree_check(const NrdGrammar *grammar, const NrdTree *tree, const NrdWord *target,
                             NrdBudget *budget, GError **error);
void nrd_tree_check_free(NrdTreeCheck *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdTreeCheck, nrd_tree_check_free)
