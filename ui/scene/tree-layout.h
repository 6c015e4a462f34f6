/* Where the nodes of an ordered forest stand across the page. A parent is centred over its first
 * and last child, equal subtrees are alike, and a mirrored forest gets the mirrored layout. */
#pragma once

#include "core/model/tree.h"

typedef struct {
  double left; /* the room that it needs on each side of its axis */
  double right;
  guint last_row; /* it fills the rows from its depth to this; only a leaf may have several */
} NrdTreeRoom;

/* The axis of each node of TREE, as an owned array, such that no two of ROOMS overlap. It takes
 * linear time, and does not heed what is collapsed. A tight layout spends little width on spacing
 * siblings evenly, and none on parting trees. */
double *nrd_tree_lay_out(const NrdTree *tree, const NrdTreeRoom *rooms, gboolean is_tight);
