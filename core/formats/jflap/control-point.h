/* JFLAP draws a transition as a quadratic curve, and stores that curve's control point. The middle
 * of the curve lies halfway between that point and the middle of the straight line. */
#pragma once

#include "core/model/drawing.h"

/* Returns FALSE if an end has no position, or two ends share one. A loop keeps only its direction.
 */
gboolean nrd_jflap_shape_from_control(const NrdDrawing *drawing, NrdEdge edge, NrdPoint control,
                                      NrdEdgeShape *shape);

/* Both ends must have positions. JFLAP sets each label by its own transition's control point, so
 * RANK counts the edge's earlier transitions, and moves this one clear of them. */
NrdPoint nrd_jflap_shape_to_control(const NrdDrawing *drawing, const NrdEdgeShape *shape,
                                    guint rank);
