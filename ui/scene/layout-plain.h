/* Layouts that need no search and no other program. Every array has an element a state. */
#pragma once

#include "ui/scene/layout-graph.h"

/* A column for each number in LAYERS, with each state level with its neighbours in the columns
 * before. */
void nrd_layout_in_layers(const NrdLayoutGraph *graph, const guint *layers, NrdCell *cells);

/* Depth first, in rows of ROW_LENGTH that run right and left by turns. */
void nrd_layout_in_rows(const NrdLayoutGraph *graph, guint row_length, NrdCell *cells);

/* Depth first, clockwise from the left. */
void nrd_layout_in_circle(const NrdLayoutGraph *graph, NrdPoint *points);
