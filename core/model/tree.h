/* A derivation tree, whole or partial, right or wrong: any ordered forest of symbols. It never
 * changes once made, so any thread may read it.
 *
 * Nodes are numbered in preorder, so a subtree is a range of them and nothing needs to recurse. */
#pragma once

#include "core/base/word.h"

typedef struct _NrdTree NrdTree;

typedef guint32 NrdTreeIndex;

#define NRD_NO_NODE G_MAXUINT32

typedef struct {
  NrdSymbol symbol;   /* NRD_EPSILON for the leaf of an empty rule */
  guint depth;        /* 0 for a root; at most one more than that of the node before */
  gboolean collapsed; /* its subtree is drawn as a triangle */
} NrdTreeNode;

/* Copies NODES. */
NrdTree *nrd_tree_new(const NrdTreeNode *nodes, guint n_nodes);
NrdTree *nrd_tree_ref(const NrdTree *self);
void nrd_tree_unref(NrdTree *self);

guint nrd_tree_get_size(const NrdTree *self);
const NrdTreeNode *nrd_tree_get_nodes(const NrdTree *self);

/* NRD_NO_NODE for a root. */
NrdTreeIndex nrd_tree_get_parent(const NrdTree *self, NrdTreeIndex node);

/* One past the last node of NODE's subtree. So its children are NODE + 1, the end of that, and so
 * on, and the roots are 0, the end of that, and so on. */
NrdTreeIndex nrd_tree_get_end(const NrdTree *self, NrdTreeIndex node);

gboolean nrd_tree_is_leaf(const NrdTree *self, NrdTreeIndex node);

/* The leaves from left to right, without those that are ε, as an owned word. NODE may be
 * NRD_NO_NODE, for the whole forest. */
GArray *nrd_tree_get_frontier(const NrdTree *self, NrdTreeIndex node);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdTree, nrd_tree_unref)
