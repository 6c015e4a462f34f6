#include "core/regular/graph.h"

#include <stdlib.h>

static NrdGraph *
new_graph(guint n_nodes, const NrdTransition *links, guint n_links)
{
  NrdGraph *self = g_new0(NrdGraph, 1);

  self->n_nodes = n_nodes;
  self->firsts = g_new0(guint32, n_nodes + 1);
  self->arcs = g_new0(NrdArc, n_links + 1);
  for (guint i = 0; i < n_links; i++)
    self->firsts[links[i].from]++;
  for (guint32 node = 0; node < n_nodes; node++)
    self->firsts[node + 1] += self->firsts[node];
  /* Each entry is now the end of its node's arcs; filling backward takes it to their start. */
  for (guint i = n_links; i-- > 0;)
    self->arcs[--self->firsts[links[i].from]] = (NrdArc){ links[i].label, links[i].to };
  return self;
}

static int
compare_arcs(gconstpointer first, gconstpointer second)
{
  const NrdArc *one = first;
  const NrdArc *other = second;

  if (one->label != other->label)
    return one->label < other->label ? -1 : 1;
  return (one->to > other->to) - (one->to < other->to);
}

static void
sort_arcs(NrdArc *arcs, guint n_arcs)
{
  for (guint i = 1; i < n_arcs; i++) {
    if (compare_arcs(&arcs[i - 1], &arcs[i]) > 0) {
      qsort(arcs, n_arcs, sizeof *arcs, compare_arcs);
      return;
    }
  }
}

/* Drops arcs that repeat the one before and, unless KEPT is NULL, those into other nodes. */
static void
compact(NrdGraph *self, const guint8 *kept)
{
  guint32 n_kept = 0;

  for (guint32 node = 0; node < self->n_nodes; node++) {
    NrdArcs arcs = nrd_graph_get_arcs(self, node);

    self->firsts[node] = n_kept;
    for (const NrdArc *arc = arcs.begin; arc < arcs.end; arc++) {
      gboolean repeats =
          n_kept > self->firsts[node] && compare_arcs(arc, &self->arcs[n_kept - 1]) == 0;

      if (!repeats && (kept == NULL || kept[arc->to]))
        self->arcs[n_kept++] = *arc;
    }
  }
  self->firsts[self->n_nodes] = n_kept;
}

/* The nodes in the order in which a depth-first search finishes them. */
static guint32 *
list_by_finish(const NrdGraph *self)
{
  guint32 *finished = g_new0(guint32, self->n_nodes + 1);
  g_autofree guint32 *path = g_new(guint32, self->n_nodes + 1);
  g_autofree guint32 *next_arc = g_memdup2(self->firsts, (self->n_nodes + 1) * sizeof(guint32));
  g_autofree guint8 *seen = g_new0(guint8, self->n_nodes + 1);
  guint n_finished = 0;

  for (guint32 root = 0; root < self->n_nodes; root++) {
    guint depth = seen[root] ? 0 : 1;

    path[0] = root;
    while (depth > 0) {
      guint32 node = path[depth - 1];

      seen[node] = TRUE;
      if (next_arc[node] == self->firsts[node + 1]) {
        finished[n_finished++] = path[--depth];
      } else {
        guint32 next = self->arcs[next_arc[node]++].to;

        if (!seen[next])
          path[depth++] = next;
      }
    }
  }
  return finished;
}

/* Kosaraju's method. */
guint32 *
nrd_graph_find_components(const NrdGraph *self)
{
  g_autoptr(NrdGraph) reverse = nrd_graph_reverse(self);
  g_autofree guint32 *finished = list_by_finish(self);
  g_autofree guint32 *pending = g_new(guint32, self->n_nodes + 1);
  guint32 *components = g_new0(guint32, self->n_nodes + 1);
  guint n_components = 0;

  for (guint i = self->n_nodes; i-- > 0;) {
    guint n_pending = 0;

    if (components[finished[i]] != 0)
      continue;
    components[finished[i]] = ++n_components;
    pending[n_pending++] = finished[i];
    while (n_pending > 0) {
      NrdArcs arcs = nrd_graph_get_arcs(reverse, pending[--n_pending]);

      for (const NrdArc *arc = arcs.begin; arc < arcs.end; arc++) {
        if (components[arc->to] == 0) {
          components[arc->to] = n_components;
          pending[n_pending++] = arc->to;
        }
      }
    }
  }
  return components;
}

GArray *
nrd_links_new(void)
{
  return g_array_new(FALSE, FALSE, sizeof(NrdTransition));
}

void
nrd_links_add(GArray *links, guint32 from, guint32 label, guint32 to)
{
  NrdTransition link = { from, to, label };

  g_array_append_val(links, link);
}

void
nrd_links_add_reversed(GArray *links, const NrdGraph *graph)
{
  for (guint32 node = 0; node < graph->n_nodes; node++) {
    NrdArcs arcs = nrd_graph_get_arcs(graph, node);

    for (const NrdArc *arc = arcs.begin; arc < arcs.end; arc++)
      nrd_links_add(links, arc->to, arc->label, node);
  }
}

NrdGraph *
nrd_graph_new(guint n_nodes, const GArray *links)
{
  return new_graph(n_nodes, (const NrdTransition *)links->data, links->len);
}

NrdGraph *
nrd_graph_of_machine(const NrdMachine *machine)
{
  return new_graph(nrd_machine_get_n_states(machine), nrd_machine_get_transitions(machine),
                   nrd_machine_get_n_transitions(machine));
}

NrdGraph *
nrd_graph_reverse(const NrdGraph *self)
{
  g_autoptr(GArray) links = nrd_links_new();

  nrd_links_add_reversed(links, self);
  return nrd_graph_new(self->n_nodes, links);
}

void
nrd_graph_free(NrdGraph *self)
{
  g_free(self->firsts);
  g_free(self->arcs);
  g_free(self);
}

void
nrd_graph_sort(NrdGraph *self)
{
  for (guint32 node = 0; node < self->n_nodes; node++)
    sort_arcs(self->arcs + self->firsts[node], self->firsts[node + 1] - self->firsts[node]);
  compact(self, NULL);
}

void
nrd_graph_keep_targets(NrdGraph *self, const guint8 *kept)
{
  compact(self, kept);
}

NrdArcs
nrd_graph_find_arcs(const NrdGraph *self, guint32 node, guint32 label)
{
  NrdArcs all = nrd_graph_get_arcs(self, node);
  NrdArcs found = all;

  while (found.begin < found.end) {
    const NrdArc *middle = found.begin + (found.end - found.begin) / 2;

    if (middle->label < label)
      found.begin = middle + 1;
    else
      found.end = middle;
  }
  while (found.end < all.end && found.end->label == label)
    found.end++;
  return found;
}

void
nrd_graph_mark_reachable(const NrdGraph *self, guint8 *marks)
{
  g_autofree guint32 *queue = g_new(guint32, self->n_nodes + 1);
  guint n_queued = 0;

  for (guint32 node = 0; node < self->n_nodes; node++)
    if (marks[node])
      queue[n_queued++] = node;
  for (guint i = 0; i < n_queued; i++) {
    NrdArcs arcs = nrd_graph_get_arcs(self, queue[i]);

    for (const NrdArc *arc = arcs.begin; arc < arcs.end; arc++) {
      if (!marks[arc->to])
        queue[n_queued++] = arc->to;
      marks[arc->to] = TRUE;
    }
  }
}

gboolean
nrd_graph_has_labelled_cycle(const NrdGraph *self)
{
  g_autofree guint32 *components = nrd_graph_find_components(self);

  for (guint32 node = 0; node < self->n_nodes; node++) {
    NrdArcs arcs = nrd_graph_get_arcs(self, node);

    for (const NrdArc *arc = arcs.begin; arc < arcs.end; arc++)
      if (arc->label != 0 && components[node] == components[arc->to])
        return TRUE;
  }
  return FALSE;
}
