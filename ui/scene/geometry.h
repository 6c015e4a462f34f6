/* Points, boxes, ellipses and curves. Angles are in degrees, anticlockwise on the screen from the
 * right, as in a drawing. */
#pragma once

#include "ui/scene/scene.h"

#include <math.h>

#define NRD_ANGLE_RIGHT 0.0
#define NRD_ANGLE_UP 90.0
#define NRD_ANGLE_LEFT 180.0
#define NRD_ANGLE_DOWN 270.0
#define NRD_FULL_TURN 360.0

#define NRD_POLYLINE_MAX_SEGMENTS 16

typedef NrdStateGeometry NrdEllipse;

/* A cubic Bézier curve. */
typedef struct {
  NrdPoint start;
  NrdPoint first_control;
  NrdPoint second_control;
  NrdPoint end;
} NrdCurve;

/* A curve, closely enough to tell what it meets. */
typedef struct {
  NrdPoint points[NRD_POLYLINE_MAX_SEGMENTS + 1];
  guint n_segments;
} NrdPolyline;

static inline NrdPoint
nrd_point_subtract(NrdPoint point, NrdPoint origin)
{
  return (NrdPoint){ point.x - origin.x, point.y - origin.y };
}

static inline NrdPoint
nrd_point_advance(NrdPoint point, NrdPoint direction, double amount)
{
  return (NrdPoint){ point.x + direction.x * amount, point.y + direction.y * amount };
}

static inline NrdPoint
nrd_point_between(NrdPoint start, NrdPoint end, double share)
{
  return nrd_point_advance(start, nrd_point_subtract(end, start), share);
}

static inline double
nrd_point_dot(NrdPoint first, NrdPoint second)
{
  return first.x * second.x + first.y * second.y;
}

static inline double
nrd_point_distance(NrdPoint first, NrdPoint second)
{
  NrdPoint offset = nrd_point_subtract(first, second);

  return sqrt(nrd_point_dot(offset, offset));
}

/* A quarter turn anticlockwise on the screen. */
static inline NrdPoint
nrd_direction_left(NrdPoint direction)
{
  return (NrdPoint){ direction.y, -direction.x };
}

/* How far POINT is to the left of the line from START to END, times that line's length. */
static inline double
nrd_point_side(NrdPoint point, NrdPoint start, NrdPoint end)
{
  return nrd_point_dot(nrd_point_subtract(point, start),
                       nrd_direction_left(nrd_point_subtract(end, start)));
}

static inline gboolean
nrd_rect_overlaps(NrdRect first, NrdRect second)
{
  return first.x < second.x + second.width && second.x < first.x + first.width &&
         first.y < second.y + second.height && second.y < first.y + first.height;
}

static inline NrdRect
nrd_rect_inflate(NrdRect rect, double margin)
{
  return (NrdRect){ rect.x - margin, rect.y - margin, rect.width + 2 * margin,
                    rect.height + 2 * margin };
}

static inline NrdRect
nrd_rect_spanning(NrdPoint first, NrdPoint second)
{
  return (NrdRect){ MIN(first.x, second.x), MIN(first.y, second.y), fabs(first.x - second.x),
                    fabs(first.y - second.y) };
}

/* A unit vector; to the right if the points coincide. */
NrdPoint nrd_direction_between(NrdPoint start, NrdPoint end);
NrdPoint nrd_direction_from_angle(double angle);

/* From 0 up to a full turn. */
double nrd_direction_get_angle(NrdPoint direction);

double nrd_segment_get_distance(NrdPoint start, NrdPoint end, NrdPoint point);
gboolean nrd_segment_meets_rect(NrdPoint start, NrdPoint end, NrdRect rect);

NrdRect nrd_rect_around(NrdPoint centre, double width, double height);
NrdRect nrd_rect_union(NrdRect first, NrdRect second);
NrdPoint nrd_rect_get_centre(NrdRect rect);
gboolean nrd_rect_contains(NrdRect rect, NrdPoint point);
NrdPoint nrd_rect_get_nearest(NrdRect rect, NrdPoint point);

/* A box of the size of RECT that stands GAP away from POINT, in the unit direction SIDE. */
NrdRect nrd_rect_beside(NrdRect rect, NrdPoint point, NrdPoint side, double gap);

NrdEllipse nrd_ellipse_inflate(NrdEllipse ellipse, double margin);
NrdRect nrd_ellipse_get_bounds(NrdEllipse ellipse);
gboolean nrd_ellipse_contains(NrdEllipse ellipse, NrdPoint point);
gboolean nrd_ellipse_meets_segment(NrdEllipse ellipse, NrdPoint start, NrdPoint end);
gboolean nrd_ellipse_meets_rect(NrdEllipse ellipse, NrdRect rect);

/* Where a ray from the centre leaves it. */
NrdPoint nrd_ellipse_get_rim(NrdEllipse ellipse, NrdPoint direction);

/* The outward unit normal at RIM. */
NrdPoint nrd_ellipse_get_normal(NrdEllipse ellipse, NrdPoint rim);

/* How far its shadow on a line in the unit DIRECTION reaches from the centre. */
double nrd_ellipse_get_reach(NrdEllipse ellipse, NrdPoint direction);

NrdCurve nrd_curve_from_line(NrdPoint start, NrdPoint end);
NrdCurve nrd_curve_from_quadratic(NrdPoint start, NrdPoint control, NrdPoint end);
NrdPoint nrd_curve_get_point(const NrdCurve *self, double time);
NrdPoint nrd_curve_get_direction(const NrdCurve *self, double time);
NrdRect nrd_curve_get_bounds(const NrdCurve *self);
double nrd_curve_get_distance(const NrdCurve *self, NrdPoint point);
gboolean nrd_curve_is_straight(const NrdCurve *self);

/* The part between two times. */
NrdCurve nrd_curve_slice(const NrdCurve *self, double from, double to);

/* When the curve crosses the rim of ELLIPSE, between a time INSIDE it and a time OUTSIDE. */
double nrd_curve_find_rim(const NrdCurve *self, NrdEllipse ellipse, double inside, double outside);

void nrd_curve_flatten(const NrdCurve *self, NrdPolyline *polyline);
