#include "core/model/tree.h"

struct _NrdTree {
  guint size;
  NrdTreeNode *nodes;
  NrdTreeIndex *parents;
  NrdTreeIndex *ends;
};

static void
clear_tree(gpointer data)
{
  NrdTree *self = data;

  g_free(self->nodes);
  g_free(self->parents);
  g_free(self->ends);
}

static void
link_nodes(NrdTree *self)
{
  NrdTreeIndex open = NRD_NO_NODE; /* the deepest node whose subtree has not ended */

  for (NrdTreeIndex node = 0; node < self->size; node++) {
    for (; open != NRD_NO_NODE && self->nodes[open].depth >= self->nodes[node].depth;
         open = self->parents[open])
      self->ends[open] = node;
    g_assert(self->nodes[node].depth == (open != NRD_NO_NODE ? self->nodes[open].depth + 1 : 0));
    self->parents[node] = open;
    self->ends[node] = self->size;
    open = node;
  }
}

NrdTree *
nrd_tree_new(const NrdTreeNode *nodes, guint n_nodes)
{
  NrdTree *self = g_atomic_rc_box_new0(NrdTree);

  self->size = n_nodes;
  self->nodes = g_memdup2(nodes, n_nodes * sizeof *nodes);
  self->parents = g_new0(NrdTreeIndex, n_nodes + 1);
  self->ends = g_new0(NrdTreeIndex, n_nodes + 1);
  link_nodes(self);
  return self;
}

NrdTree *
nrd_tree_ref(const NrdTree *self)
{
  return g_atomic_rc_box_acquire((NrdTree *)self);
}

void
nrd_tree_unref(NrdTree *self)
{
  g_atomic_rc_box_release_full(self, clear_tree);
}

guint
nrd_tree_get_size(const NrdTree *self)
{
  return self->size;
}

const NrdTreeNode *
nrd_tree_get_nodes(const NrdTree *self)
{
  return self->nodes;
}

NrdTreeIndex
nrd_tree_get_parent(const NrdTree *self, NrdTreeIndex node)
{
  return self->parents[node];
}

NrdTreeIndex
nrd_tree_get_end(const NrdTree *self, NrdTreeIndex node)
{
  return self->ends[node];
}

gboolean
nrd_tree_is_leaf(const NrdTree *self, NrdTreeIndex node)
{
  return self->ends[node] == node + 1;
}

GArray *
nrd_tree_get_frontier(const NrdTree *self, NrdTreeIndex node)
{
  NrdTreeIndex end = node != NRD_NO_NODE ? self->ends[node] : self->size;
  GArray *word = nrd_word_array_new();

  for (NrdTreeIndex at = node != NRD_NO_NODE ? node : 0; at < end; at++)
    if (nrd_tree_is_leaf(self, at) && self->nodes[at].symbol != NRD_EPSILON)
      g_array_append_val(word, self->nodes[at].symbol);
  return word;
}
