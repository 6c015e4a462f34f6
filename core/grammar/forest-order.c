/* The order of a forest's nodes, and of each node's pairs. */
#include "core/grammar/forest-graph.h"

#define UNKNOWN_STEPS G_MAXUINT64
#define MOST_STEPS                                                                                 \
  (G_MAXUINT64 / 4) /* larger numbers count as this one, so sums never overflow                    \
                     */

typedef enum {
  UNSEEN,
  OPEN,
  DONE,
} Mark;

typedef struct {
  guint32 node;
  guint32 pair; /* the first that is not yet dealt with */
} Visit;

typedef struct {
  const NrdForestGraph *graph;
  gboolean only_first_pairs;
  gboolean has_cycle;
  guint8 *marks;
  GArray *path;
} Walk;

/* Returns whether the node is new. */
static gboolean
enter(Walk *walk, guint32 node)
{
  Visit visit = { node, 0 };

  walk->has_cycle |= walk->marks[node] == OPEN;
  if (walk->marks[node] != UNSEEN || nrd_forest_graph_is_leaf(walk->graph, node))
    return FALSE;
  walk->marks[node] = OPEN;
  visit.pair = walk->graph->nodes[node].first_pair;
  g_array_append_val(walk->path, visit);
  return TRUE;
}

static void
advance(Walk *walk, GArray *order)
{
  Visit *visit = &g_array_index(walk->path, Visit, walk->path->len - 1);
  const NrdForestNode *node = &walk->graph->nodes[visit->node];
  guint32 end = walk->only_first_pairs ? node->first_pair + 1 : node->end_pair;

  for (; visit->pair < end; visit->pair++) {
    NrdForestPair pair = walk->graph->pairs[visit->pair];

    if (enter(walk, pair.left) || enter(walk, pair.right))
      return;
  }
  walk->marks[visit->node] = DONE;
  g_array_append_val(order, visit->node);
  g_array_set_size(walk->path, walk->path->len - 1);
}

static GArray *
sort_nodes(const NrdForestGraph *self, gboolean only_first_pairs, gboolean *has_cycle)
{
  g_autofree guint8 *marks = g_new0(guint8, self->n_nodes);
  g_autoptr(GArray) path = g_array_new(FALSE, FALSE, sizeof(Visit));
  Walk walk = { self, only_first_pairs, FALSE, marks, path };
  GArray *order = g_array_new(FALSE, FALSE, sizeof(guint32));

  for (guint32 node = self->root; node < self->n_nodes; node++)
    for (enter(&walk, node); path->len > 0;)
      advance(&walk, order);
  *has_cycle = walk.has_cycle;
  return order;
}

GArray *
nrd_forest_graph_sort(const NrdForestGraph *self, gboolean *has_cycle)
{
  return sort_nodes(self, FALSE, has_cycle);
}

GArray *
nrd_forest_graph_sort_by_first_pairs(const NrdForestGraph *self)
{
  gboolean has_cycle = FALSE;

  return sort_nodes(self, TRUE, &has_cycle);
}

typedef struct {
  NrdForestGraph *graph;
  guint64 *least_steps; /* by node */
  guint64 n_tried;
} Search;

/* Returns whether it found a shorter way to finish the node. */
static gboolean
shorten(Search *search, guint32 number)
{
  const NrdForestNode *node = &search->graph->nodes[number];
  NrdForestPair *pairs = search->graph->pairs;
  guint64 *least = search->least_steps;
  guint64 before = least[number];

  for (guint32 at = node->first_pair; at < node->end_pair; at++) {
    NrdForestPair pair = pairs[at];
    guint64 n_steps = 0;

    if (least[pair.left] == UNKNOWN_STEPS || least[pair.right] == UNKNOWN_STEPS)
      continue;
    n_steps = least[pair.left] + least[pair.right] + (node->symbol != NRD_EPSILON);
    n_steps = MIN(n_steps, MOST_STEPS);
    if (n_steps < least[number]) {
      least[number] = n_steps;
      pairs[at] = pairs[node->first_pair];
      pairs[node->first_pair] = pair;
    }
  }
  search->n_tried += node->end_pair - node->first_pair;
  return least[number] < before;
}

static gboolean
settle(Search *search, const guint32 *nodes, guint n_nodes, gboolean has_cycle, NrdBudget *budget,
       GError **error)
{
  gboolean changed = FALSE;

  do {
    changed = FALSE;
    for (guint i = 0; i < n_nodes; i++)
      changed |= shorten(search, nodes[i]);
    if (!nrd_budget_allow_steps(budget, search->n_tried, error))
      return FALSE;
  } while (changed && has_cycle);
  return TRUE;
}

static int
compare_lengths(gconstpointer first, gconstpointer second, gpointer data)
{
  const NrdForestNode *nodes = data;
  guint32 first_length = nodes[*(const guint32 *)first].length;
  guint32 second_length = nodes[*(const guint32 *)second].length;

  return (first_length > second_length) - (first_length < second_length);
}

/* A cycle stays within one stretch of the word, so the nodes are settled a length at a time. The
 * sort is stable, which keeps ORDER within each length. */
gboolean
nrd_forest_graph_prefer_short(NrdForestGraph *self, const GArray *order, gboolean has_cycle,
                              NrdBudget *budget, GError **error)
{
  g_autofree guint64 *least_steps = g_new0(guint64, self->n_nodes);
  g_autoptr(GArray) by_length = g_array_copy((GArray *)order);
  const guint32 *nodes = (const guint32 *)by_length->data;
  Search search = { self, least_steps, 0 };

  for (guint32 node = self->root; node < self->n_nodes; node++)
    least_steps[node] = UNKNOWN_STEPS;
  g_array_sort_with_data(by_length, compare_lengths, self->nodes);
  for (guint first = 0, end = 0; first < by_length->len; first = end) {
    while (end < by_length->len && compare_lengths(nodes + first, nodes + end, self->nodes) == 0)
      end++;
    if (!settle(&search, nodes + first, end - first, has_cycle, budget, error))
      return FALSE;
  }
  return TRUE;
}
