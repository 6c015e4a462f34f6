#include "ui/scene/geometry.h"

#define TINY 1e-9
#define RADIANS_PER_DEGREE (G_PI / 180)

/* Lengths below this cannot be seen at any zoom. */
#define PRECISION 0.005
#define MAX_BISECTIONS 48

#define DISTANCE_SAMPLES 24
#define DISTANCE_ROUNDS 3

/* Short segments keep the boxes around them small, even on a straight line. */
#define STRAIGHT_SEGMENT_LENGTH 90.0
#define CURVED_SEGMENT_LENGTH 60.0
#define MIN_CURVED_SEGMENTS 6

/* Where POINT goes when ELLIPSE is made the unit circle. */
static NrdPoint
normalize(NrdEllipse ellipse, NrdPoint point)
{
  return (NrdPoint){ (point.x - ellipse.centre.x) / ellipse.radius_x,
                     (point.y - ellipse.centre.y) / ellipse.radius_y };
}

/* De Casteljau's construction with a time for each round: the curve's polar form. */
static NrdPoint
blossom(const NrdCurve *self, double first, double second, double third)
{
  NrdPoint early = nrd_point_between(self->start, self->first_control, first);
  NrdPoint middle = nrd_point_between(self->first_control, self->second_control, first);
  NrdPoint late = nrd_point_between(self->second_control, self->end, first);

  return nrd_point_between(nrd_point_between(early, middle, second),
                           nrd_point_between(middle, late, second), third);
}

/* The length of the control polygon, which the curve's does not exceed. */
static double
bound_length(const NrdCurve *self)
{
  return nrd_point_distance(self->start, self->first_control) +
         nrd_point_distance(self->first_control, self->second_control) +
         nrd_point_distance(self->second_control, self->end);
}

/* Widens BOUNDS to the points where the curve turns back along AXIS. */
static NrdRect
include_extremes(const NrdCurve *self, NrdPoint axis, NrdRect bounds)
{
  double early = nrd_point_dot(nrd_point_subtract(self->first_control, self->start), axis);
  double middle =
      nrd_point_dot(nrd_point_subtract(self->second_control, self->first_control), axis);
  double late = nrd_point_dot(nrd_point_subtract(self->end, self->second_control), axis);
  double half_linear = middle - early;
  double square = early - 2 * middle + late;
  double discriminant = half_linear * half_linear - square * early;
  /* This form of the roots stays accurate when SQUARE vanishes, as it does for a parabola. */
  double pivot = -(half_linear + copysign(sqrt(MAX(discriminant, 0)), half_linear));
  double roots[] = { fabs(square) > TINY ? pivot / square : 0,
                     fabs(pivot) > TINY ? early / pivot : 0 };

  for (guint i = 0; i < G_N_ELEMENTS(roots); i++) {
    NrdPoint point = nrd_curve_get_point(self, CLAMP(roots[i], 0, 1));

    bounds = nrd_rect_union(bounds, nrd_rect_around(point, 0, 0));
  }
  return bounds;
}

NrdPoint
nrd_direction_between(NrdPoint start, NrdPoint end)
{
  double length = nrd_point_distance(start, end);

  if (length < TINY)
    return (NrdPoint){ 1, 0 };
  return (NrdPoint){ (end.x - start.x) / length, (end.y - start.y) / length };
}

NrdPoint
nrd_direction_from_angle(double angle)
{
  return (NrdPoint){ cos(angle * RADIANS_PER_DEGREE), -sin(angle * RADIANS_PER_DEGREE) };
}

double
nrd_direction_get_angle(NrdPoint direction)
{
  return fmod(atan2(-direction.y, direction.x) / RADIANS_PER_DEGREE + NRD_FULL_TURN, NRD_FULL_TURN);
}

double
nrd_segment_get_distance(NrdPoint start, NrdPoint end, NrdPoint point)
{
  NrdPoint span = nrd_point_subtract(end, start);
  double share =
      nrd_point_dot(nrd_point_subtract(point, start), span) / MAX(nrd_point_dot(span, span), TINY);

  return nrd_point_distance(point, nrd_point_advance(start, span, CLAMP(share, 0, 1)));
}

gboolean
nrd_segment_meets_rect(NrdPoint start, NrdPoint end, NrdRect rect)
{
  NrdPoint span = nrd_point_subtract(end, start);
  double reach = (fabs(span.y) * rect.width + fabs(span.x) * rect.height) / 2;

  return nrd_rect_overlaps(nrd_rect_spanning(start, end), rect) &&
         fabs(nrd_point_side(nrd_rect_get_centre(rect), start, end)) <= reach;
}

NrdRect
nrd_rect_around(NrdPoint centre, double width, double height)
{
  return (NrdRect){ centre.x - width / 2, centre.y - height / 2, width, height };
}

NrdRect
nrd_rect_union(NrdRect first, NrdRect second)
{
  NrdPoint least = { MIN(first.x, second.x), MIN(first.y, second.y) };
  NrdPoint most = { MAX(first.x + first.width, second.x + second.width),
                    MAX(first.y + first.height, second.y + second.height) };

  return nrd_rect_spanning(least, most);
}

NrdPoint
nrd_rect_get_centre(NrdRect rect)
{
  return (NrdPoint){ rect.x + rect.width / 2, rect.y + rect.height / 2 };
}

gboolean
nrd_rect_contains(NrdRect rect, NrdPoint point)
{
  return point.x >= rect.x && point.x <= rect.x + rect.width && point.y >= rect.y &&
         point.y <= rect.y + rect.height;
}

NrdPoint
nrd_rect_get_nearest(NrdRect rect, NrdPoint point)
{
  return (NrdPoint){ CLAMP(point.x, rect.x, rect.x + rect.width),
                     CLAMP(point.y, rect.y, rect.y + rect.height) };
}

NrdRect
nrd_rect_beside(NrdRect rect, NrdPoint point, NrdPoint side, double gap)
{
  /* The box slides from facing POINT with a side to facing it with a corner as SIDE turns. Each
   * axis is done sliding early, so a wide box keeps its end, not its middle, by a steep line. */
  const double eagerness = 3;
  NrdPoint shift = { CLAMP(side.x * eagerness, -1, 1) * rect.width / 2,
                     CLAMP(side.y * eagerness, -1, 1) * rect.height / 2 };
  double reach = (fabs(side.x) * rect.width + fabs(side.y) * rect.height) / 2;
  NrdPoint centre = nrd_point_advance(nrd_point_advance(point, shift, 1), side,
                                      gap + reach - nrd_point_dot(shift, side));

  return nrd_rect_around(centre, rect.width, rect.height);
}

NrdEllipse
nrd_ellipse_inflate(NrdEllipse ellipse, double margin)
{
  return (NrdEllipse){ ellipse.centre, ellipse.radius_x + margin, ellipse.radius_y + margin };
}

NrdRect
nrd_ellipse_get_bounds(NrdEllipse ellipse)
{
  return nrd_rect_around(ellipse.centre, 2 * ellipse.radius_x, 2 * ellipse.radius_y);
}

gboolean
nrd_ellipse_contains(NrdEllipse ellipse, NrdPoint point)
{
  NrdPoint offset = normalize(ellipse, point);

  return nrd_point_dot(offset, offset) <= 1;
}

gboolean
nrd_ellipse_meets_segment(NrdEllipse ellipse, NrdPoint start, NrdPoint end)
{
  return nrd_segment_get_distance(normalize(ellipse, start), normalize(ellipse, end),
                                  (NrdPoint){ 0, 0 }) < 1;
}

gboolean
nrd_ellipse_meets_rect(NrdEllipse ellipse, NrdRect rect)
{
  return nrd_ellipse_contains(ellipse, nrd_rect_get_nearest(rect, ellipse.centre));
}

NrdPoint
nrd_ellipse_get_rim(NrdEllipse ellipse, NrdPoint direction)
{
  NrdPoint squashed = { direction.x / ellipse.radius_x, direction.y / ellipse.radius_y };

  return nrd_point_advance(ellipse.centre, direction, 1 / sqrt(nrd_point_dot(squashed, squashed)));
}

NrdPoint
nrd_ellipse_get_normal(NrdEllipse ellipse, NrdPoint rim)
{
  NrdPoint offset = normalize(ellipse, rim);

  return nrd_direction_between(
      (NrdPoint){ 0, 0 }, (NrdPoint){ offset.x * ellipse.radius_y, offset.y * ellipse.radius_x });
}

double
nrd_ellipse_get_reach(NrdEllipse ellipse, NrdPoint direction)
{
  NrdPoint stretched = { direction.x * ellipse.radius_x, direction.y * ellipse.radius_y };

  return sqrt(nrd_point_dot(stretched, stretched));
}

NrdCurve
nrd_curve_from_line(NrdPoint start, NrdPoint end)
{
  return nrd_curve_from_quadratic(start, nrd_point_between(start, end, NRD_HALFWAY), end);
}

NrdCurve
nrd_curve_from_quadratic(NrdPoint start, NrdPoint control, NrdPoint end)
{
  return (NrdCurve){ start, nrd_point_between(start, control, 2.0 / 3),
                     nrd_point_between(control, end, 1.0 / 3), end };
}

NrdPoint
nrd_curve_get_point(const NrdCurve *self, double time)
{
  return blossom(self, time, time, time);
}

NrdPoint
nrd_curve_get_direction(const NrdCurve *self, double time)
{
  return nrd_direction_between(blossom(self, time, time, 0), blossom(self, time, time, 1));
}

NrdRect
nrd_curve_get_bounds(const NrdCurve *self)
{
  NrdRect bounds = nrd_rect_spanning(self->start, self->end);

  bounds = include_extremes(self, (NrdPoint){ 1, 0 }, bounds);
  return include_extremes(self, (NrdPoint){ 0, 1 }, bounds);
}

double
nrd_curve_get_distance(const NrdCurve *self, NrdPoint point)
{
  NrdCurve part = *self;
  double least = INFINITY;

  /* Each round closes in on the nearest of its chords. */
  for (guint round = 0; round < DISTANCE_ROUNDS; round++) {
    NrdPoint previous = part.start;
    double nearest = 0;

    least = INFINITY;
    for (guint i = 1; i <= DISTANCE_SAMPLES; i++) {
      NrdPoint next = nrd_curve_get_point(&part, (double)i / DISTANCE_SAMPLES);
      double distance = nrd_segment_get_distance(previous, next, point);

      if (distance < least) {
        least = distance;
        nearest = i;
      }
      previous = next;
    }
    part = nrd_curve_slice(&part, MAX(nearest - 2, 0) / DISTANCE_SAMPLES,
                           MIN(nearest + 1, DISTANCE_SAMPLES) / DISTANCE_SAMPLES);
  }
  return least;
}

gboolean
nrd_curve_is_straight(const NrdCurve *self)
{
  return nrd_segment_get_distance(self->start, self->end, self->first_control) < PRECISION &&
         nrd_segment_get_distance(self->start, self->end, self->second_control) < PRECISION;
}

NrdCurve
nrd_curve_slice(const NrdCurve *self, double from, double to)
{
  return (NrdCurve){ blossom(self, from, from, from), blossom(self, from, from, to),
                     blossom(self, from, to, to), blossom(self, to, to, to) };
}

double
nrd_curve_find_rim(const NrdCurve *self, NrdEllipse ellipse, double inside, double outside)
{
  double length = bound_length(self);

  for (guint i = 0; i < MAX_BISECTIONS && fabs(outside - inside) * length > PRECISION; i++) {
    double middle = (inside + outside) / 2;

    if (nrd_ellipse_contains(ellipse, nrd_curve_get_point(self, middle)))
      inside = middle;
    else
      outside = middle;
  }
  return outside;
}

void
nrd_curve_flatten(const NrdCurve *self, NrdPolyline *polyline)
{
  double length = bound_length(self);
  double wanted = nrd_curve_is_straight(self)
                      ? 1 + length / STRAIGHT_SEGMENT_LENGTH
                      : MIN_CURVED_SEGMENTS + length / CURVED_SEGMENT_LENGTH;

  polyline->n_segments = (guint)MIN(wanted, NRD_POLYLINE_MAX_SEGMENTS);
  for (guint i = 0; i <= polyline->n_segments; i++)
    polyline->points[i] = nrd_curve_get_point(self, (double)i / polyline->n_segments);
}
