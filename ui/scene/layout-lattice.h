/* Between cells of a lattice and points of a drawing. Every array has an element a state. */
#pragma once

#include "ui/scene/layout-graph.h"

/* Whether two states in these cells would be less than a step apart both ways. */
static inline gboolean
nrd_cells_collide(NrdCell first, NrdCell second)
{
  return ABS(first.column - second.column) < NRD_CELLS_PER_STEP &&
         ABS(first.row - second.row) < NRD_CELLS_PER_STEP;
}

/* Makes columns and rows as wide as their states and labels need. If no cells collide, no states
 * overlap. */
void nrd_lattice_spread(const NrdLayoutGraph *graph, const NrdCell *cells, NrdPoint *points);

/* Turns POINTS, of any scale, so that the root is on the left, and moves each to the nearest free
 * cell. */
void nrd_lattice_snap(const NrdLayoutGraph *graph, const NrdPoint *points, NrdCell *cells);

/* The cells at RADIUS whole steps from the origin make a square ring. */
guint nrd_ring_get_size(guint radius);
NrdCell nrd_ring_get_cell(guint radius, guint index);
