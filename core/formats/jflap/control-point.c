#include "core/formats/jflap/control-point.h"

#include <math.h>

#define DEGREES_PER_RADIAN (180 / G_PI)
#define FULL_TURN 360

/* From a state to its loop's control point: far enough for the loop to show on any side. */
#define LOOP_REACH 110.0

/* Between the control points of parallel transitions, as JFLAP spaces them itself. */
#define STACKING_STEP 30.0

/* The straight line of an edge. Left of its direction (x, y) is (y, -x), since y grows downward. */
typedef struct {
  NrdPoint from;
  NrdPoint direction; /* of length 1, or 0 */
  double length;
} Chord;

static gboolean
find_chord(const NrdDrawing *drawing, NrdEdge edge, Chord *chord)
{
  NrdPoint to = { 0 };

  if (!nrd_drawing_get_position(drawing, edge.from, &chord->from) ||
      !nrd_drawing_get_position(drawing, edge.to, &to))
    return FALSE;
  chord->length = hypot(to.x - chord->from.x, to.y - chord->from.y);
  if (chord->length > 0)
    chord->direction = (NrdPoint){ (to.x - chord->from.x) / chord->length,
                                   (to.y - chord->from.y) / chord->length };
  return TRUE;
}

gboolean
nrd_jflap_shape_from_control(const NrdDrawing *drawing, NrdEdge edge, NrdPoint control,
                             NrdEdgeShape *shape)
{
  Chord chord = { 0 };
  NrdPoint offset = { 0 };
  double forward = 0;

  if (!find_chord(drawing, edge, &chord))
    return FALSE;
  offset = (NrdPoint){ control.x - chord.from.x, control.y - chord.from.y };
  *shape = (NrdEdgeShape){ .edge = edge, .along = NRD_HALFWAY };
  if (edge.from == edge.to) {
    shape->angle = fmod(atan2(-offset.y, offset.x) * DEGREES_PER_RADIAN + FULL_TURN, FULL_TURN);
    return TRUE;
  }
  if (chord.length == 0)
    return FALSE;
  forward = offset.x * chord.direction.x + offset.y * chord.direction.y;
  shape->along = (forward / chord.length + NRD_HALFWAY) / 2;
  shape->bend = (offset.x * chord.direction.y - offset.y * chord.direction.x) / 2;
  return TRUE;
}

NrdPoint
nrd_jflap_shape_to_control(const NrdDrawing *drawing, const NrdEdgeShape *shape, guint rank)
{
  Chord chord = { 0 };
  double forward = 0;
  double left = 0;

  find_chord(drawing, shape->edge, &chord);
  if (shape->edge.from == shape->edge.to) {
    double angle = shape->angle / DEGREES_PER_RADIAN;

    chord.direction = (NrdPoint){ cos(angle), -sin(angle) };
    forward = LOOP_REACH + rank * STACKING_STEP;
  } else {
    forward = (2 * shape->along - NRD_HALFWAY) * chord.length;
    left = 2 * shape->bend + copysign(rank * STACKING_STEP, shape->bend);
  }
  return (NrdPoint){ chord.from.x + forward * chord.direction.x + left * chord.direction.y,
                     chord.from.y + forward * chord.direction.y - left * chord.direction.x };
}
