/* The stages of arranging a diagram, in order. Each avoids what is in OBSTACLES, and adds what it
 * places. */
#pragma once

#include "ui/scene/diagram.h"

/* The paths between different states. */
void nrd_arrange_arcs(NrdDiagram *diagram, NrdObstacles *obstacles);

/* What stands on the free sides of a state: its start arrow and its loop. */
void nrd_arrange_loops_and_starts(NrdDiagram *diagram, NrdObstacles *obstacles);

/* Labels and captions. */
void nrd_arrange_labels(NrdDiagram *diagram, NrdObstacles *obstacles);

/* How badly the ends of PATH, as the path of ARC, crowd those of other routed arcs: about 1 for
 * each that coincides. */
double nrd_measure_crowding(const NrdDiagram *diagram, const NrdArc *arc, const NrdCurve *path);

/* What a label pays for it, in the units of every cost here: pixels of detour. */
double nrd_clash_get_cost(NrdClash clash);

/* Between a line and the box of a label that is in the unit direction SIDE from it. */
double nrd_label_get_gap(NrdPoint side);
