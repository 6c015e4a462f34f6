#include "core/model/tree-edits.h"

static GArray *
new_nodes(void)
{
  return g_array_new(FALSE, FALSE, sizeof(NrdTreeNode));
}

/* Appends the nodes from FIRST up to END, each SHIFT levels deeper. */
static void
append_range(GArray *nodes, const NrdTree *tree, NrdTreeIndex first, NrdTreeIndex end, int shift)
{
  for (NrdTreeIndex index = first; index < end; index++) {
    NrdTreeNode node = nrd_tree_get_nodes(tree)[index];

    node.depth += shift;
    g_array_append_val(nodes, node);
  }
}

/* Takes NODES. A leaf has nothing to hide, so it is never left collapsed. */
static NrdTree *
finish(GArray *nodes)
{
  g_autoptr(GArray) owned = nodes;
  NrdTreeNode *items = (NrdTreeNode *)nodes->data;

  for (guint i = 0; i < owned->len; i++)
    if (i + 1 == owned->len || items[i + 1].depth <= items[i].depth)
      items[i].collapsed = FALSE;
  return nrd_tree_new(items, owned->len);
}

static int
get_depth(const NrdTree *self, NrdTreeIndex node)
{
  return node != NRD_NO_NODE ? (int)nrd_tree_get_nodes(self)[node].depth : -1;
}

static NrdTreeIndex
get_end(const NrdTree *self, NrdTreeIndex node)
{
  return node != NRD_NO_NODE ? nrd_tree_get_end(self, node) : nrd_tree_get_size(self);
}

/* Replaces the range from FIRST up to END by BRANCH, which may be NULL, with its roots at DEPTH. */
static NrdTree *
splice(const NrdTree *self, NrdTreeIndex first, NrdTreeIndex end, const NrdTree *branch, int depth)
{
  GArray *nodes = new_nodes();

  append_range(nodes, self, 0, first, 0);
  if (branch != NULL)
    append_range(nodes, branch, 0, nrd_tree_get_size(branch), depth);
  append_range(nodes, self, end, nrd_tree_get_size(self), 0);
  return finish(nodes);
}

static NrdTree *
replace_node(const NrdTree *self, NrdTreeIndex index, NrdTreeNode node)
{
  GArray *nodes = new_nodes();

  append_range(nodes, self, 0, nrd_tree_get_size(self), 0);
  g_array_index(nodes, NrdTreeNode, index) = node;
  return finish(nodes);
}

static NrdTreeIndex
locate(const NrdTree *self, NrdTreePlace place)
{
  return place.before != NRD_NO_NODE ? place.before : get_end(self, place.parent);
}

NrdTree *
nrd_tree_new_row(NrdWord symbols)
{
  GArray *nodes = new_nodes();

  for (guint i = 0; i < symbols.length; i++)
    g_array_append_vals(nodes, &(NrdTreeNode){ .symbol = symbols.symbols[i] }, 1);
  return finish(nodes);
}

NrdTree *
nrd_tree_extract(const NrdTree *self, NrdTreeIndex node)
{
  GArray *nodes = new_nodes();

  append_range(nodes, self, node, get_end(self, node), -get_depth(self, node));
  return finish(nodes);
}

NrdTree *
nrd_tree_relabel(const NrdTree *self, NrdTreeIndex node, NrdSymbol symbol)
{
  NrdTreeNode changed = nrd_tree_get_nodes(self)[node];

  changed.symbol = symbol;
  return replace_node(self, node, changed);
}

NrdTree *
nrd_tree_set_collapsed(const NrdTree *self, NrdTreeIndex node, gboolean collapsed)
{
  NrdTreeNode changed = nrd_tree_get_nodes(self)[node];

  changed.collapsed = collapsed;
  return replace_node(self, node, changed);
}

NrdTree *
nrd_tree_remove(const NrdTree *self, NrdTreeIndex node)
{
  return splice(self, node, get_end(self, node), NULL, 0);
}

NrdTree *
nrd_tree_prune(const NrdTree *self, NrdTreeIndex node)
{
  return splice(self, node + 1, get_end(self, node), NULL, 0);
}

NrdTree *
nrd_tree_grow(const NrdTree *self, NrdTreeIndex node, NrdWord children)
{
  static const NrdSymbol epsilon = NRD_EPSILON;
  g_autoptr(NrdTree) row =
      nrd_tree_new_row(children.length > 0 ? children : (NrdWord){ &epsilon, 1 });

  return splice(self, node + 1, get_end(self, node), row, get_depth(self, node) + 1);
}

NrdTree *
nrd_tree_add_parent(const NrdTree *self, NrdTreeIndex first, NrdTreeIndex end, NrdSymbol symbol)
{
  NrdTreeNode parent = { symbol, get_depth(self, first) };
  GArray *nodes = new_nodes();

  append_range(nodes, self, 0, first, 0);
  g_array_append_val(nodes, parent);
  append_range(nodes, self, first, end, 1);
  append_range(nodes, self, end, nrd_tree_get_size(self), 0);
  return finish(nodes);
}

NrdTree *
nrd_tree_reduce(const NrdTree *self, NrdTreeIndex first, NrdSymbol symbol, guint n_roots)
{
  const NrdTreeNode vanishing[] = { { symbol, 0 }, { NRD_EPSILON, 1 } };
  g_autoptr(NrdTree) branch = nrd_tree_new(vanishing, G_N_ELEMENTS(vanishing));
  NrdTreeIndex end = first;

  if (n_roots == 0)
    return nrd_tree_insert(self, (NrdTreePlace){ NRD_NO_NODE, first }, branch);
  for (guint i = 0; i < n_roots; i++)
    end = get_end(self, end);
  return nrd_tree_add_parent(self, first, end, symbol);
}

NrdTree *
nrd_tree_insert(const NrdTree *self, NrdTreePlace place, const NrdTree *branch)
{
  return splice(self, locate(self, place), locate(self, place), branch,
                get_depth(self, place.parent) + 1);
}

NrdTree *
nrd_tree_move(const NrdTree *self, NrdTreeIndex node, NrdTreePlace place, NrdTreeIndex *moved)
{
  NrdTreeIndex end = get_end(self, node);
  NrdTreeIndex target = locate(self, place);
  g_autoptr(NrdTree) branch = NULL;
  g_autoptr(NrdTree) rest = NULL;

  if (place.parent >= node && place.parent < end)
    return NULL;
  branch = nrd_tree_extract(self, node);
  rest = nrd_tree_remove(self, node);
  *moved = target >= end ? target - (end - node) : target;
  return splice(rest, *moved, *moved, branch, get_depth(self, place.parent) + 1);
}

NrdTree *
nrd_tree_graft(const NrdTree *self, NrdTreeIndex node, const NrdTree *branch)
{
  if (nrd_tree_get_nodes(self)[node].symbol != nrd_tree_get_nodes(branch)[0].symbol)
    return nrd_tree_insert(self, (NrdTreePlace){ node, NRD_NO_NODE }, branch);
  return splice(self, node, get_end(self, node), branch, get_depth(self, node));
}

GArray *
nrd_tree_list_children(const NrdTree *self, NrdTreeIndex parent)
{
  GArray *children = g_array_new(FALSE, FALSE, sizeof(NrdTreeIndex));

  for (NrdTreeIndex child = parent != NRD_NO_NODE ? parent + 1 : 0; child < get_end(self, parent);
       child = get_end(self, child))
    g_array_append_val(children, child);
  return children;
}
