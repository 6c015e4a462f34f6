#include "core/grammar/pumping.h"

#include "core/base/error.h"
#include "core/grammar/derivation.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define DECIMAL 10

/* A deep tree has a number of pairs that is the square of its depth. */
#define MAX_PUMPS 100000

enum {
  U,
  V,
  W,
  X,
  Y,
};

typedef struct {
  guint *marked_before; /* for each place in the word */
  NrdPumpOrder order;
} Ranking;

/* For each node, and one past the last: how many symbols of the word come before it. */
static guint *
count_symbols_before(const NrdTree *tree)
{
  guint *before = g_new0(guint, nrd_tree_get_size(tree) + 1);

  for (NrdTreeIndex node = 0; node < nrd_tree_get_size(tree); node++)
    before[node + 1] = before[node] + (nrd_tree_is_leaf(tree, node) &&
                                       nrd_tree_get_nodes(tree)[node].symbol != NRD_EPSILON);
  return before;
}

static guint
count_marked(const Ranking *ranking, guint start, guint end)
{
  return ranking->marked_before[end] - ranking->marked_before[start];
}

static guint
rank(const Ranking *ranking, const NrdPump *pump)
{
  if (ranking->order == NRD_PUMP_SHORT_ENDS)
    return pump->ends[Y] - (pump->ends[W] - pump->ends[V]);
  return count_marked(ranking, pump->ends[U], pump->ends[X]);
}

static int
compare_pumps(gconstpointer first, gconstpointer second, gpointer ranking)
{
  return (rank(ranking, first) > rank(ranking, second)) -
         (rank(ranking, first) < rank(ranking, second));
}

static void
add_pumps_above(GArray *pumps, const NrdTree *tree, NrdTreeIndex lower, const guint *before,
                const Ranking *ranking)
{
  const NrdTreeNode *nodes = nrd_tree_get_nodes(tree);

  for (NrdTreeIndex upper = nrd_tree_get_parent(tree, lower); upper != NRD_NO_NODE;
       upper = nrd_tree_get_parent(tree, upper)) {
    NrdPump pump = { upper,
                     lower,
                     { before[upper], before[lower], before[nrd_tree_get_end(tree, lower)],
                       before[nrd_tree_get_end(tree, upper)], before[nrd_tree_get_size(tree)] } };

    if (nodes[upper].symbol != nodes[lower].symbol ||
        count_marked(ranking, pump.ends[U], pump.ends[V]) +
                count_marked(ranking, pump.ends[W], pump.ends[X]) ==
            0)
      continue;
    g_array_append_val(pumps, pump);
    if (pumps->len >= MAX_PUMPS)
      return;
  }
}

static void
append_nodes(GArray *nodes, const NrdTree *tree, NrdTreeIndex first, NrdTreeIndex end, int shift)
{
  for (NrdTreeIndex index = first; index < end; index++) {
    NrdTreeNode node = nrd_tree_get_nodes(tree)[index];

    node.depth += shift;
    g_array_append_val(nodes, node);
  }
}

static gboolean
parse_range(const char *text, guint length, guint64 *first, guint64 *last)
{
  g_auto(GStrv) ends = g_strsplit(text, "-", 2);

  return g_ascii_string_to_unsigned(ends[0], DECIMAL, 1, MAX(length, 1), first, NULL) &&
         *first <= length &&
         g_ascii_string_to_unsigned(ends[1] != NULL ? ends[1] : ends[0], DECIMAL, *first, length,
                                    last, NULL);
}

GArray *
nrd_pumps_list(const NrdTree *tree, const guint8 *marks, NrdPumpOrder order)
{
  g_autofree guint *before = count_symbols_before(tree);
  guint length = before[nrd_tree_get_size(tree)];
  g_autofree guint *marked_before = g_new0(guint, length + 1);
  Ranking ranking = { marked_before, order };
  GArray *pumps = g_array_new(FALSE, FALSE, sizeof(NrdPump));

  for (guint place = 0; place < length; place++)
    marked_before[place + 1] = marked_before[place] + (marks == NULL || marks[place]);
  for (NrdTreeIndex lower = 0; lower < nrd_tree_get_size(tree); lower++)
    if (!nrd_tree_is_leaf(tree, lower))
      add_pumps_above(pumps, tree, lower, before, &ranking);
  g_array_sort_with_data(pumps, compare_pumps, &ranking);
  return pumps;
}

NrdTree *
nrd_pump_apply(const NrdTree *tree, const NrdPump *pump, guint n, NrdTreeIndex *lower)
{
  g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(NrdTreeNode));
  int gap = (int)(nrd_tree_get_nodes(tree)[pump->lower].depth -
                  nrd_tree_get_nodes(tree)[pump->upper].depth);
  NrdTreeIndex lower_end = nrd_tree_get_end(tree, pump->lower);
  NrdTreeIndex upper_end = nrd_tree_get_end(tree, pump->upper);

  append_nodes(nodes, tree, 0, pump->upper, 0);
  for (int copy = 0; copy < (int)n; copy++)
    append_nodes(nodes, tree, pump->upper, pump->lower, copy * gap);
  *lower = nodes->len;
  append_nodes(nodes, tree, pump->lower, lower_end, ((int)n - 1) * gap);
  for (int copy = (int)n - 1; copy >= 0; copy--)
    append_nodes(nodes, tree, lower_end, upper_end, copy * gap);
  append_nodes(nodes, tree, upper_end, nrd_tree_get_size(tree), 0);
  return nrd_tree_new((const NrdTreeNode *)nodes->data, nodes->len);
}

char *
nrd_pump_spell(const NrdGrammar *grammar, const NrdTree *tree, const NrdPump *pump)
{
  g_autoptr(GArray) word = nrd_tree_get_frontier(tree, NRD_NO_NODE);
  GString *text = g_string_new(NULL);

  for (guint part = 0; part < NRD_N_PUMP_PARTS; part++) {
    guint start = part > 0 ? pump->ends[part - 1] : 0;
    g_autofree char *spelling = nrd_derivation_spell_form(
        grammar, (NrdWord){ nrd_word_of(word).symbols + start, pump->ends[part] - start });

    g_string_append_printf(text, "%s%c = %s", part > 0 ? "\n" : "", "uvwxy"[part], spelling);
  }
  return g_string_free(text, FALSE);
}

gboolean
nrd_pump_parse_marks(const char *text, guint length, guint8 **marks, GError **error)
{
  g_auto(GStrv) ranges = g_strsplit_set(text, " ,", -1);
  g_autofree guint8 *flags = NULL;

  for (GStrv range = ranges; *range != NULL; range++) {
    guint64 first = 0;
    guint64 last = 0;

    if (**range == '\0')
      continue;
    if (!parse_range(*range, length, &first, &last))
      return nrd_fail(error,
                      _("“%s” is neither a place from 1 to %u nor a range of them, such as 2-4."),
                      *range, length);
    if (flags == NULL)
      flags = g_malloc0(length);
    memset(flags + first - 1, TRUE, last - first + 1);
  }
  *marks = g_steal_pointer(&flags);
  return TRUE;
}
