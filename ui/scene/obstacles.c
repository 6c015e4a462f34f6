#include "ui/scene/obstacles.h"

#include "ui/scene/grid.h"
#include "ui/scene/shape.h"

/* Closer than the first is touching; closer than the second is a near miss. */
#define TOUCHING 1.0
#define NEAR 7.0
#define NEAR_STATE 3.5

#define SEGMENTS_PER_LINE 4

typedef struct {
  NrdPoint start;
  NrdPoint end;
  guint owner;
  gboolean is_head; /* a stroke across the back of an arrowhead, which only boxes must avoid */
} Segment;

/* Things of one sort, and where they are. */
typedef struct {
  GArray *items;
  NrdGrid *grid;
} Layer;

struct _NrdObstacles {
  Layer states;   /* NrdEllipse */
  Layer segments; /* Segment */
  Layer boxes;    /* NrdRect */
};

static Layer
new_layer(guint item_size, NrdRect area, guint n_expected)
{
  return (Layer){ g_array_sized_new(FALSE, FALSE, item_size, n_expected),
                  nrd_grid_new(area, n_expected) };
}

static void
clear_layer(Layer *layer)
{
  g_array_unref(layer->items);
  nrd_grid_free(layer->grid);
}

static void
add_item(Layer *layer, gconstpointer item, NrdRect bounds)
{
  g_array_append_vals(layer->items, item, 1);
  nrd_grid_add(layer->grid, bounds);
}

/* Never empty, even around a level or upright segment. */
static NrdRect
bound_segment(NrdPoint start, NrdPoint end)
{
  return nrd_rect_inflate(nrd_rect_spanning(start, end), NRD_STROKE_WIDTH / 2);
}

static void
add_segment(NrdObstacles *self, Segment segment)
{
  add_item(&self->segments, &segment, bound_segment(segment.start, segment.end));
}

/* A point on the line counts as right of it, so a crossing at a joint is seen exactly once. */
static gboolean
straddles(NrdPoint first, NrdPoint second, NrdPoint start, NrdPoint end)
{
  const double on_the_line = 1e-6;

  return (nrd_point_side(first, start, end) > on_the_line) !=
         (nrd_point_side(second, start, end) > on_the_line);
}

static guint
count_segment_crossings(NrdObstacles *self, NrdPoint start, NrdPoint end)
{
  NrdRect bounds = bound_segment(start, end);
  guint n_found = 0;
  const guint *found = nrd_grid_find(self->segments.grid, bounds, &n_found);
  guint count = 0;

  for (guint i = 0; i < n_found; i++) {
    const Segment *other = &g_array_index(self->segments.items, Segment, found[i]);

    count += !other->is_head && straddles(start, end, other->start, other->end) &&
             straddles(other->start, other->end, start, end);
  }
  found = nrd_grid_find(self->boxes.grid, bounds, &n_found);
  for (guint i = 0; i < n_found; i++)
    count +=
        nrd_segment_meets_rect(start, end, g_array_index(self->boxes.items, NrdRect, found[i]));
  return count;
}

static gboolean
meets_polyline(NrdEllipse ellipse, const NrdPolyline *line)
{
  for (guint i = 0; i < line->n_segments; i++)
    if (nrd_ellipse_meets_segment(ellipse, line->points[i], line->points[i + 1]))
      return TRUE;
  return FALSE;
}

static void
test_states(NrdObstacles *self, NrdRect box, NrdClash *clash)
{
  guint n_found = 0;
  const guint *found = nrd_grid_find(self->states.grid, nrd_rect_inflate(box, NEAR), &n_found);

  for (guint i = 0; i < n_found; i++) {
    NrdEllipse state = g_array_index(self->states.items, NrdEllipse, found[i]);

    if (nrd_ellipse_meets_rect(nrd_ellipse_inflate(state, TOUCHING), box))
      clash->states++;
    else if (nrd_ellipse_meets_rect(nrd_ellipse_inflate(state, NEAR_STATE), box))
      clash->near_misses++;
  }
}

static void
test_boxes(NrdObstacles *self, NrdRect box, NrdClash *clash)
{
  guint n_found = 0;
  const guint *found = nrd_grid_find(self->boxes.grid, nrd_rect_inflate(box, NEAR), &n_found);

  for (guint i = 0; i < n_found; i++) {
    if (nrd_rect_overlaps(nrd_rect_inflate(box, TOUCHING),
                          g_array_index(self->boxes.items, NrdRect, found[i])))
      clash->boxes++;
    else
      clash->near_misses++;
  }
}

static void
test_segments(NrdObstacles *self, NrdRect box, guint owner, NrdClash *clash)
{
  NrdRect touching = nrd_rect_inflate(box, TOUCHING);
  NrdRect near = nrd_rect_inflate(box, NEAR);
  guint n_found = 0;
  const guint *found = nrd_grid_find(self->segments.grid, near, &n_found);
  gboolean is_near = FALSE;

  for (guint i = 0; i < n_found; i++) {
    const Segment *segment = &g_array_index(self->segments.items, Segment, found[i]);

    if (nrd_segment_meets_rect(segment->start, segment->end, touching))
      clash->lines++;
    else if (segment->owner != owner && !is_near)
      is_near = nrd_segment_meets_rect(segment->start, segment->end, near);
  }
  clash->near_misses += is_near;
}

NrdObstacles *
nrd_obstacles_new(NrdRect area, guint n_expected)
{
  NrdObstacles *self = g_new(NrdObstacles, 1);

  self->states = new_layer(sizeof(NrdEllipse), area, n_expected);
  self->segments = new_layer(sizeof(Segment), area, n_expected * SEGMENTS_PER_LINE);
  self->boxes = new_layer(sizeof(NrdRect), area, n_expected);
  return self;
}

void
nrd_obstacles_free(NrdObstacles *self)
{
  clear_layer(&self->states);
  clear_layer(&self->segments);
  clear_layer(&self->boxes);
  g_free(self);
}

void
nrd_obstacles_add_state(NrdObstacles *self, NrdEllipse ellipse)
{
  add_item(&self->states, &ellipse, nrd_ellipse_get_bounds(ellipse));
}

void
nrd_obstacles_add_box(NrdObstacles *self, NrdRect box)
{
  add_item(&self->boxes, &box, box);
}

void
nrd_obstacles_add_arrow(NrdObstacles *self, const NrdCurve *path, guint owner)
{
  NrdPolyline line;
  NrdPoint corners[NRD_HEAD_CORNERS];

  nrd_curve_flatten(path, &line);
  for (guint i = 0; i < line.n_segments; i++)
    add_segment(self, (Segment){ line.points[i], line.points[i + 1], owner, FALSE });
  nrd_head_get_corners((NrdHead){ path->end, nrd_curve_get_direction(path, 1) }, 1, corners);
  add_segment(self, (Segment){ corners[1], corners[NRD_HEAD_CORNERS - 1], owner, TRUE });
}

const NrdState *
nrd_obstacles_find_states(NrdObstacles *self, NrdRect area, guint *n_found)
{
  return nrd_grid_find(self->states.grid, area, n_found);
}

guint
nrd_obstacles_count_states(NrdObstacles *self, const NrdCurve *path, NrdEdge ends, double clearance)
{
  NrdRect area = nrd_rect_inflate(nrd_curve_get_bounds(path), clearance);
  guint n_found = 0;
  const NrdState *found = nrd_obstacles_find_states(self, area, &n_found);
  NrdPolyline line;
  guint count = 0;

  nrd_curve_flatten(path, &line);
  for (guint i = 0; i < n_found; i++) {
    NrdEllipse state = g_array_index(self->states.items, NrdEllipse, found[i]);

    count += found[i] != ends.from && found[i] != ends.to &&
             meets_polyline(nrd_ellipse_inflate(state, clearance), &line);
  }
  return count;
}

guint
nrd_obstacles_count_crossings(NrdObstacles *self, const NrdCurve *path)
{
  NrdPolyline line;
  guint count = 0;

  nrd_curve_flatten(path, &line);
  for (guint i = 0; i < line.n_segments; i++)
    count += count_segment_crossings(self, line.points[i], line.points[i + 1]);
  return count;
}

NrdClash
nrd_obstacles_test_box(NrdObstacles *self, NrdRect box, guint owner)
{
  NrdClash clash = { 0 };

  test_states(self, box, &clash);
  test_boxes(self, box, &clash);
  test_segments(self, box, owner, &clash);
  return clash;
}
