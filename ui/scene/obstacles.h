/* What has been placed so far, and what a new line or box would run into. */
#pragma once

#include "ui/scene/geometry.h"

typedef struct _NrdObstacles NrdObstacles;

/* The owner of a line that has no label. */
#define NRD_NO_OWNER G_MAXUINT

/* Counts of what a box touches. */
typedef struct {
  guint states;
  guint boxes;
  guint lines;
  guint near_misses; /* what is so close that the box could be taken to belong to it */
} NrdClash;

/* AREA and N_EXPECTED, the number of states and edges, only tune the index. */
NrdObstacles *nrd_obstacles_new(NrdRect area, guint n_expected);
void nrd_obstacles_free(NrdObstacles *self);

/* States are numbered from 0, in the order that they come. */
void nrd_obstacles_add_state(NrdObstacles *self, NrdEllipse ellipse);
void nrd_obstacles_add_box(NrdObstacles *self, NrdRect box);

/* The line along PATH, and the head at its end. */
void nrd_obstacles_add_arrow(NrdObstacles *self, const NrdCurve *path, guint owner);

/* The states whose bounds overlap AREA. Valid until the next call of any function here. */
const NrdState *nrd_obstacles_find_states(NrdObstacles *self, NrdRect area, guint *n_found);

/* How many states, other than the two ENDS, are within CLEARANCE of PATH. */
guint nrd_obstacles_count_states(NrdObstacles *self, const NrdCurve *path, NrdEdge ends,
                                 double clearance);

/* How often PATH crosses a line or runs into a box. */
guint nrd_obstacles_count_crossings(NrdObstacles *self, const NrdCurve *path);

/* The lines of OWNER may come close to BOX without being a near miss. */
NrdClash nrd_obstacles_test_box(NrdObstacles *self, NrdRect box, guint owner);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdObstacles, nrd_obstacles_free)
