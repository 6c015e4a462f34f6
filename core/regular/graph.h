/* A directed graph with numbered nodes and labelled arcs, stored in order of their sources. The
 * algorithms on automata and on grammars all walk these. */
#pragma once

#include "core/model/machine.h"

typedef struct {
  guint32 label;
  guint32 to;
} NrdArc;

typedef struct {
  const NrdArc *begin;
  const NrdArc *end;
} NrdArcs;

typedef struct {
  guint n_nodes;
  guint32 *firsts; /* node n has the arcs from firsts[n] up to firsts[n + 1] */
  NrdArc *arcs;
} NrdGraph;

/* A graph is made from links: an array of NrdTransition, in any order. */
GArray *nrd_links_new(void);
void nrd_links_add(GArray *links, guint32 from, guint32 label, guint32 to);
void nrd_links_add_reversed(GArray *links, const NrdGraph *graph);

/* A node's arcs keep the order of their links. */
NrdGraph *nrd_graph_new(guint n_nodes, const GArray *links);

/* The machine's states and transitions, with its own labels. */
NrdGraph *nrd_graph_of_machine(const NrdMachine *machine);

NrdGraph *nrd_graph_reverse(const NrdGraph *self);
void nrd_graph_free(NrdGraph *self);

/* Orders each node's arcs by label, then by target, and drops repeats. */
void nrd_graph_sort(NrdGraph *self);

/* Drops the arcs into each node n for which KEPT[n] is not set. */
void nrd_graph_keep_targets(NrdGraph *self, const guint8 *kept);

static inline guint
nrd_graph_get_n_arcs(const NrdGraph *self)
{
  return self->firsts[self->n_nodes];
}

static inline NrdArcs
nrd_graph_get_arcs(const NrdGraph *self, guint32 node)
{
  return (NrdArcs){ self->arcs + self->firsts[node], self->arcs + self->firsts[node + 1] };
}

/* The node's arcs with this label, in a sorted graph. */
NrdArcs nrd_graph_find_arcs(const NrdGraph *self, guint32 node, guint32 label);

/* Sets MARKS[n] for each node n that a marked one reaches. */
void nrd_graph_mark_reachable(const NrdGraph *self, guint8 *marks);

/* Numbers each node's strongly connected component from 1. No arc leads to a lower number. */
guint32 *nrd_graph_find_components(const NrdGraph *self);

/* Whether some cycle has an arc whose label is not 0. */
gboolean nrd_graph_has_labelled_cycle(const NrdGraph *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdGraph, nrd_graph_free)
