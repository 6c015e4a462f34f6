/* Numbers the trees of a forest.
 *
 * A tree makes a detour wherever it takes a pair other than a node's first. One tree makes none,
 * and finitely many make any given number, even in a forest with cycles. So trees are numbered by
 * their detours, and among those with equally many, by counting. */
#include "core/grammar/forest-graph.h"
#include "core/regular/growth.h"

typedef struct {
  const NrdForestGraph *graph;
  GArray *counts; /* by detours, then by node. G_MAXUINT64 stands for any larger number too. */
  guint64 n_steps;
} Census;

/* One of the trees below a node. */
typedef struct {
  guint32 node;
  guint n_detours;
  guint64 index; /* among those with so many detours */
  guint depth;
} Choice;

/* How many of some detours the left node of a pair may take: from FIRST up to END. */
typedef struct {
  guint n_detours;
  guint first;
  guint end;
} Shares;

static guint64
get_count(const Census *census, guint32 node, guint n_detours)
{
  return g_array_index(census->counts, guint64, (gsize)n_detours * census->graph->n_nodes + node);
}

/* For the pair AT of NODE, in a tree with N_DETOURS, which is 0 only for a first pair. Leaves take
 * none. */
static Shares
get_shares(const NrdForestGraph *graph, guint32 node, guint32 at, guint n_detours)
{
  guint below = at == graph->nodes[node].first_pair ? n_detours : n_detours - 1;

  return (Shares){
    .n_detours = below,
    .first = nrd_forest_graph_is_leaf(graph, graph->pairs[at].right) ? below : 0,
    .end = nrd_forest_graph_is_leaf(graph, graph->pairs[at].left) ? 1 : below + 1,
  };
}

static guint64
count_pair(const Census *census, NrdForestPair pair, guint n_detours, guint left_share)
{
  guint64 product = 0;

  return g_uint64_checked_mul(&product, get_count(census, pair.left, left_share),
                              get_count(census, pair.right, n_detours - left_share))
             ? product
             : G_MAXUINT64;
}

static guint64
count_node(Census *census, guint32 node, guint n_detours)
{
  const NrdForestGraph *graph = census->graph;
  guint64 total = 0;

  for (guint32 at = graph->nodes[node].first_pair; at < graph->nodes[node].end_pair; at++) {
    Shares shares = get_shares(graph, node, at, n_detours);

    census->n_steps++;
    for (guint share = shares.first; share < shares.end; share++, census->n_steps++)
      if (!g_uint64_checked_add(&total, total,
                                count_pair(census, graph->pairs[at], shares.n_detours, share)))
        return G_MAXUINT64;
  }
  return total;
}

static gboolean
count_nodes(Census *census, const GArray *order, guint n_detours, NrdBudget *budget, GError **error)
{
  guint first = census->counts->len;
  guint64 n_counts = (guint64)first + census->graph->n_nodes;

  if (!nrd_budget_allow_growth(budget, n_counts * sizeof(guint64), error))
    return FALSE;
  g_array_set_size(census->counts, n_counts);
  for (guint i = 0; i < order->len; i++) {
    guint32 node = g_array_index(order, guint32, i);

    g_array_index(census->counts, guint64, first + node) = count_node(census, node, n_detours);
    if (!nrd_budget_allow_steps(budget, census->n_steps, error))
      return FALSE;
  }
  return TRUE;
}

/* Counts as far as is needed to turn ROOT's index among all trees into one among its like. */
static gboolean
take_census(Census *census, Choice *root, NrdBudget *budget, GError **error)
{
  g_autoptr(GArray) order = nrd_forest_graph_sort_by_first_pairs(census->graph);

  g_array_set_size(census->counts, census->graph->n_nodes);
  for (guint32 node = 0; node < census->graph->n_nodes; node++)
    g_array_index(census->counts, guint64, node) = 1;
  while (root->index >= get_count(census, root->node, root->n_detours)) {
    root->index -= get_count(census, root->node, root->n_detours);
    root->n_detours++;
    if (!count_nodes(census, order, root->n_detours, budget, error))
      return FALSE;
  }
  return TRUE;
}

/* The left one comes off the stack first. */
static void
push_pair(GArray *stack, Choice left, Choice right)
{
  g_array_append_val(stack, right);
  g_array_append_val(stack, left);
}

static void
push_children(const Census *census, Choice parent, guint depth, GArray *stack)
{
  const NrdForestGraph *graph = census->graph;
  guint64 index = parent.index;

  for (guint32 at = graph->nodes[parent.node].first_pair;; at++) {
    NrdForestPair pair = graph->pairs[at];
    Shares shares = get_shares(graph, parent.node, at, parent.n_detours);

    for (guint share = shares.first; share < shares.end; share++) {
      guint64 count = count_pair(census, pair, shares.n_detours, share);
      guint64 n_left = get_count(census, pair.left, share);

      if (n_left > 0 && index < count) {
        push_pair(stack, (Choice){ pair.left, share, index % n_left, depth },
                  (Choice){ pair.right, shares.n_detours - share, index / n_left, depth });
        return;
      }
      index -= count;
    }
  }
}

static NrdTree *
unfold(const Census *census, Choice root, NrdBudget *budget, GError **error)
{
  g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(NrdTreeNode));
  g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(Choice));

  g_array_append_val(stack, root);
  while (stack->len > 0) {
    Choice choice = g_array_index(stack, Choice, stack->len - 1);
    NrdTreeNode node = { census->graph->nodes[choice.node].symbol, choice.depth, FALSE };
    gboolean shown = node.symbol != NRD_EPSILON || choice.node == NRD_FOREST_EPSILON;

    g_array_set_size(stack, stack->len - 1);
    if (shown)
      g_array_append_val(nodes, node);
    if (!nrd_forest_graph_is_leaf(census->graph, choice.node))
      push_children(census, choice, shown ? choice.depth + 1 : choice.depth, stack);
    if (!nrd_budget_allow_states(budget, nodes->len, error))
      return NULL;
  }
  return nrd_tree_new((const NrdTreeNode *)nodes->data, nodes->len);
}

NrdTree *
nrd_forest_graph_get_tree(const NrdForestGraph *self, guint64 index, NrdBudget *budget,
                          GError **error)
{
  g_autoptr(GArray) counts = g_array_new(FALSE, TRUE, sizeof(guint64));
  Census census = { self, counts, 0 };
  Choice root = { .node = self->root, .index = index };

  if (!take_census(&census, &root, budget, error))
    return NULL;
  return unfold(&census, root, budget, error);
}
