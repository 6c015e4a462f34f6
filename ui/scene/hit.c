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
  gboolean has_arrows; /* the lines of a tree have no ends to take hold of */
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

static gboolean
covers(const NrdShape *shape, NrdPoint point)
{
  NrdRect box = shape->box;

  switch (shape->kind) {
  case NRD_SHAPE_DISC:
    return nrd_ellipse_contains(shape->ellipse, point);
  case NRD_SHAPE_PLATE:
    return nrd_rect_contains(box, point);
  case NRD_SHAPE_ROOF:
    return nrd_rect_contains(box, point) &&
           fabs(point.x - nrd_rect_get_centre(box).x) * box.height <=
               (point.y - box.y) * box.width / 2;
  default:
    return FALSE;
  }
}

static void
probe_shape(Probe *probe, const NrdShape *shape)
{
  NrdPart part = shape->owner.part;
  NrdPoint point = probe->point;

  if (covers(shape, point)) {
    offer(probe, shape, part, RANK_STATE, 0);
  } else if (shape->kind == NRD_SHAPE_CURVE) {
    if (probe->has_arrows)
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
  Probe probe = { .point = point,
                  .tolerance = MAX(tolerance, 0),
                  .has_arrows = self->diagram != NULL,
                  .rank = RANK_NOTHING };

  for (guint i = 0; i < self->shapes->len; i++) {
    const NrdShape *shape = &g_array_index(self->shapes, NrdShape, i);

    if (shape->owner.part != NRD_PART_NONE &&
        nrd_rect_contains(nrd_rect_inflate(shape->bounds, probe.tolerance), point))
      probe_shape(&probe, shape);
  }
  return probe.hit;
}
