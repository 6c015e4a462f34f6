#include "core/grammar/forest.h"

#include "core/base/error.h"
#include "core/grammar/forest-graph.h"

#include <glib/gi18n-lib.h>
#include <gmp.h>

#define DECIMAL 10

/* GMP cannot be stopped, and aborts if memory runs out. So there must be room for this many times
 * the latest count, which covers squaring it and writing that in decimal. */
#define WORKING_ROOM 64

struct _NrdForest {
  NrdForestGraph *graph;
  char *count;
};

static void
clear_forest(gpointer data)
{
  NrdForest *self = data;

  g_clear_pointer(&self->graph, nrd_forest_graph_free);
  g_free(self->count);
}

static gboolean
fill_counts(const NrdForestGraph *graph, const GArray *order, mpz_t *counts, NrdBudget *budget,
            GError **error)
{
  guint64 n_bytes = graph->n_nodes * sizeof(mpz_t);

  for (guint32 leaf = 0; leaf < graph->root; leaf++)
    mpz_set_ui(counts[leaf], 1);
  for (guint i = 0; i < order->len; i++) {
    guint32 node = g_array_index(order, guint32, i);
    guint64 size = 0;

    for (guint32 at = graph->nodes[node].first_pair; at < graph->nodes[node].end_pair; at++)
      mpz_addmul(counts[node], counts[graph->pairs[at].left], counts[graph->pairs[at].right]);
    size = mpz_size(counts[node]) * sizeof(mp_limb_t);
    n_bytes += size;
    if (!nrd_budget_allow_bytes(budget, n_bytes + WORKING_ROOM * size, error))
      return FALSE;
  }
  return TRUE;
}

static char *
write_decimal(const mpz_t number)
{
  /* GMP asks for room for a sign and the terminator. */
  return mpz_get_str(g_malloc(mpz_sizeinbase(number, DECIMAL) + 2), DECIMAL, number);
}

static char *
count_trees(const NrdForestGraph *graph, const GArray *order, NrdBudget *budget, GError **error)
{
  guint n_counts = graph->n_nodes + 1; /* a root that is no node has the count 0 */
  g_autofree mpz_t *counts = g_new(mpz_t, n_counts);
  char *text = NULL;

  for (guint i = 0; i < n_counts; i++)
    mpz_init(counts[i]);
  if (fill_counts(graph, order, counts, budget, error))
    text = write_decimal(counts[graph->root]);
  for (guint i = 0; i < n_counts; i++)
    mpz_clear(counts[i]);
  return text;
}

NrdForest *
nrd_forest_new(const NrdGrammar *grammar, NrdWord word, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdForest) self = g_atomic_rc_box_new0(NrdForest);
  g_autoptr(GArray) order = NULL;
  gboolean has_cycle = FALSE;

  self->graph = nrd_forest_graph_new(grammar, word, budget, error);
  if (self->graph == NULL)
    return NULL;
  order = nrd_forest_graph_sort(self->graph, &has_cycle);
  if (!nrd_forest_graph_prefer_short(self->graph, order, has_cycle, budget, error))
    return NULL;
  /* Every node is part of some tree, so any cycle can be gone round at will. */
  if (has_cycle)
    return g_steal_pointer(&self);
  self->count = count_trees(self->graph, order, budget, error);
  return self->count != NULL ? g_steal_pointer(&self) : NULL;
}

NrdForest *
nrd_forest_ref(NrdForest *self)
{
  return g_atomic_rc_box_acquire(self);
}

void
nrd_forest_unref(NrdForest *self)
{
  g_atomic_rc_box_release_full(self, clear_forest);
}

const char *
nrd_forest_get_count(const NrdForest *self)
{
  return self->count;
}

gboolean
nrd_forest_has_tree(const NrdForest *self, guint64 index)
{
  return self->count == NULL ||
         !g_ascii_string_to_unsigned(self->count, DECIMAL, 0, index, NULL, NULL);
}

NrdTree *
nrd_forest_get_tree(const NrdForest *self, guint64 index, NrdBudget *budget, GError **error)
{
  if (index == G_MAXUINT64 || !nrd_forest_has_tree(self, index)) {
    nrd_fail(error, _("No tree of the word has that number."));
    return NULL;
  }
  return nrd_forest_graph_get_tree(self->graph, index, budget, error);
}
