#include "ui/scene/scene-private.h"

/* A lower rank wins; within a rank, the nearer shape, and then the upper one. */
typedef enum {
  RANK_STATE,
  RANK_TEXT,
  RANK_END,
  RANK_LINE,
  RANK_NOTE,
  RANK_NOTHING,
} Rank;

typedef struct {
  NrdPoint point;
  double tolerance;
  NrdHit hit;
  Rank rank;
  double distance;
} Probe;

static void
offer(Probe *probe, const NrdShape *shape, NrdPart part, Rank rank, double distance)
{
  if (distance > probe->tolerance || rank > probe->rank ||
      (rank == probe->rank && distance > probe->distance))
    return;
  probe->hit = shape->owner;
  probe->hit.part = part;
  probe->rank = rank;
  probe->distance = distance;
}

static void
probe_shape(Probe *probe, const NrdShape *shape)
{
  NrdPart part = shape->owner.part;
  NrdPoint point = probe->point;

  if (shape->kind == NRD_SHAPE_DISC) {
    if (nrd_ellipse_contains(shape->ellipse, point))
      offer(probe, shape, part, RANK_STATE, 0);
  } else if (shape->kind == NRD_SHAPE_CURVE) {
    offer(probe, shape, NRD_PART_TAIL, RANK_END, nrd_point_distance(shape->curve.start, point));
    offer(probe, shape, part, RANK_LINE, nrd_curve_get_distance(&shape->curve, point));
  } else if (shape->kind == NRD_SHAPE_HEAD) {
    NrdPoint back = nrd_point_advance(shape->head.tip, shape->head.direction, -NRD_HEAD_LENGTH / 2);

    offer(probe, shape, NRD_PART_HEAD, RANK_END,
          nrd_segment_get_distance(back, shape->head.tip, point));
  } else if (shape->kind == NRD_SHAPE_TEXT && part != NRD_PART_STATE) {
    double distance = nrd_point_distance(point, nrd_rect_get_nearest(shape->box, point));
    /* Just outside its box, a label competes with the lines around it. */
    Rank rank = distance == 0 ? RANK_TEXT : RANK_LINE;

    offer(probe, shape, part, part == NRD_PART_NOTE ? RANK_NOTE : rank, distance);
  }
}

NrdHit
nrd_scene_hit(const NrdScene *self, NrdPoint point, double tolerance)
{
  Probe probe = { .point = point, .tolerance = MAX(tolerance, 0), .rank = RANK_NOTHING };

  for (guint i = 0; i < self->shapes->len; i++) {
    const NrdShape *shape = &g_array_index(self->shapes, NrdShape, i);

    if (shape->owner.part != NRD_PART_NONE &&
        nrd_rect_contains(nrd_rect_inflate(shape->bounds, probe.tolerance), point))
      probe_shape(&probe, shape);
  }
  return probe.hit;
}
