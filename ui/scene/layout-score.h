/* How far an arranged diagram is from a figure in a textbook. Lower is better. */
#pragma once

#include "ui/scene/layout-graph.h"

typedef struct {
  double faults;     /* things that touch and should not; more room may cure them */
  double slant;      /* arcs that follow neither a row, a column nor a diagonal */
  double untidiness; /* crossings, detours, sprawl, and reading from right to left */
} NrdScore;

NrdScore nrd_layout_score(const NrdLayoutGraph *graph);
