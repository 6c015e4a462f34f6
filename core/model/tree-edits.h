/* Edits of a derivation tree. Each returns a new tree. */
#pragma once

#include "core/model/tree.h"

/* A root for each symbol. */
NrdTree *nrd_tree_new_row(NrdWord symbols);

/* The subtree of NODE on its own. */
NrdTree *nrd_tree_extract(const NrdTree *self, NrdTreeIndex node);

NrdTree *nrd_tree_relabel(const NrdTree *self, NrdTreeIndex node, NrdSymbol symbol);
NrdTree *nrd_tree_set_collapsed(const NrdTree *self, NrdTreeIndex node, gboolean collapsed);

/* Removes the subtree of NODE, or only what is below NODE. */
NrdTree *nrd_tree_remove(const NrdTree *self, NrdTreeIndex node);
NrdTree *nrd_tree_prune(const NrdTree *self, NrdTreeIndex node);

/* Makes CHILDREN the leaves under NODE, in place of what it has. No symbols give one ε leaf. */
NrdTree *nrd_tree_grow(const NrdTree *self, NrdTreeIndex node, NrdWord children);

/* Puts a new node over the siblings that fill the range from FIRST up to END. It becomes FIRST. */
NrdTree *nrd_tree_add_parent(const NrdTree *self, NrdTreeIndex first, NrdTreeIndex end,
                             NrdSymbol symbol);

/* Puts SYMBOL over N_ROOTS roots from FIRST on. Over none, it is a new root with an ε leaf, before
 * FIRST or, if that is NRD_NO_NODE, last. */
NrdTree *nrd_tree_reduce(const NrdTree *self, NrdTreeIndex first, NrdSymbol symbol, guint n_roots);

/* A place among the children of PARENT, or among the roots if that is NRD_NO_NODE: just before the
 * child BEFORE, or last if that is NRD_NO_NODE. */
typedef struct {
  NrdTreeIndex parent;
  NrdTreeIndex before;
} NrdTreePlace;

NrdTree *nrd_tree_insert(const NrdTree *self, NrdTreePlace place, const NrdTree *branch);

/* NULL if PLACE is inside the subtree of NODE. MOVED receives the node's new index. */
NrdTree *nrd_tree_move(const NrdTree *self, NrdTreeIndex node, NrdTreePlace place,
                       NrdTreeIndex *moved);

/* BRANCH takes the place of NODE's subtree if their roots have one symbol, and otherwise becomes
 * its last child. */
NrdTree *nrd_tree_graft(const NrdTree *self, NrdTreeIndex node, const NrdTree *branch);

/* The children of PARENT, or the roots if that is NRD_NO_NODE: an array of NrdTreeIndex. */
GArray *nrd_tree_list_children(const NrdTree *self, NrdTreeIndex parent);
