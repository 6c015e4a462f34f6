/* Layouts from Graphviz. It runs as a subprocess, since its library can be neither cancelled nor
 * used from two threads. It is told only numbers, never a name or a label. */
#pragma once

#include "ui/scene/layout-graph.h"

typedef enum {
  NRD_GRAPHVIZ_DOT,   /* layers from left to right, in the drawing's units */
  NRD_GRAPHVIZ_NEATO, /* springs; the scale means nothing, and states may overlap */
  NRD_GRAPHVIZ_SFDP,  /* the same, for large machines */
} NrdGraphvizEngine;

/* POINTS receives a centre for each state. BENDS, if not NULL, receives for each arc of the diagram
 * the bend that is closest to its route.
 *
 * Returns FALSE if Graphviz is missing, fails, takes too long or is cancelled. None of these is an
 * error of its own: there are other layouts, and the caller checks its budget. */
gboolean nrd_layout_with_graphviz(const NrdLayoutGraph *graph, NrdGraphvizEngine engine,
                                  NrdBudget *budget, NrdPoint *points, double *bends);
