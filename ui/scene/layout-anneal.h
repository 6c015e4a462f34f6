/* Simulated annealing on the lattice, which finds the squares, triangles and rows that a person
 * would draw. */
#pragma once

#include "ui/scene/layout-graph.h"

typedef struct {
  guint32 seed;
  guint n_moves;
  gboolean keeps_outline; /* start cool enough to tidy the layout, not to melt it */
} NrdAnnealing;

/* Improves CELLS, of which none collide before or after. Fails only when cancelled. */
gboolean nrd_layout_anneal(const NrdLayoutGraph *graph, NrdAnnealing annealing, NrdCell *cells,
                           NrdBudget *budget, GError **error);
