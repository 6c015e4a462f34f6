#include "ui/scene/shape.h"

#define HEAD_HALF_WIDTH 3.7

/* From the tip to the notch at the back, where the line comes in. */
#define HEAD_SPINE 8.2
#define LINE_OVERLAP 1.0

#define HEAD_SEARCH_STEPS 8

/* In ems: italics and accents reach outside their box. */
#define TEXT_OVERHANG 0.2

static void
clear_shape(gpointer data)
{
  g_clear_pointer(&((NrdShape *)data)->text, nrd_text_unref);
}

/* The last time at which PATH is DISTANCE away from its end; 0 if it never is. */
static double
find_time_before_end(const NrdCurve *path, double distance)
{
  NrdEllipse around_end = { path->end, distance, distance };

  for (int step = HEAD_SEARCH_STEPS - 1; step >= 0; step--) {
    double time = (double)step / HEAD_SEARCH_STEPS;

    if (!nrd_ellipse_contains(around_end, nrd_curve_get_point(path, time)))
      return nrd_curve_find_rim(path, around_end, 1, time);
  }
  return 0;
}

static void
add_head(GArray *shapes, NrdHead head, NrdHit owner)
{
  NrdShape shape = { .kind = NRD_SHAPE_HEAD, .owner = owner, .head = head };
  NrdPoint corners[NRD_HEAD_CORNERS];

  nrd_head_get_corners(head, 1, corners);
  shape.bounds = nrd_rect_union(nrd_rect_spanning(corners[0], corners[1]),
                                nrd_rect_spanning(corners[2], corners[3]));
  g_array_append_val(shapes, shape);
}

static void
add_outline(GArray *shapes, NrdShapeKind kind, NrdRect box, NrdHit owner)
{
  NrdShape shape = { .kind = kind, .owner = owner, .box = box };

  shape.bounds = nrd_rect_inflate(box, NRD_STROKE_WIDTH / 2);
  g_array_append_val(shapes, shape);
}

GArray *
nrd_shapes_new(void)
{
  GArray *shapes = g_array_new(FALSE, FALSE, sizeof(NrdShape));

  g_array_set_clear_func(shapes, clear_shape);
  return shapes;
}

void
nrd_shapes_add_ellipse(GArray *shapes, NrdShapeKind kind, NrdEllipse ellipse, NrdHit owner)
{
  NrdShape shape = { .kind = kind, .owner = owner, .ellipse = ellipse };

  shape.bounds = nrd_rect_inflate(nrd_ellipse_get_bounds(ellipse), NRD_STROKE_WIDTH / 2);
  g_array_append_val(shapes, shape);
}

void
nrd_shapes_add_curve(GArray *shapes, NrdCurve curve, NrdHit owner)
{
  NrdShape shape = { .kind = NRD_SHAPE_CURVE, .owner = owner, .curve = curve };

  shape.bounds = nrd_rect_inflate(nrd_curve_get_bounds(&curve), NRD_STROKE_WIDTH / 2);
  g_array_append_val(shapes, shape);
}

void
nrd_shapes_add_arrow(GArray *shapes, const NrdCurve *path, NrdHit owner)
{
  /* The head lies along the chord of the stretch that it replaces, not along the tangent at its
   * tip, so that a tight curve still enters it in the middle. */
  double time = find_time_before_end(path, HEAD_SPINE - LINE_OVERLAP);
  NrdCurve line = nrd_curve_slice(path, 0, time);

  nrd_shapes_add_curve(shapes, line, owner);
  add_head(shapes, (NrdHead){ path->end, nrd_direction_between(line.end, path->end) }, owner);
}

void
nrd_shapes_add_patch(GArray *shapes, NrdRect box)
{
  NrdShape shape = { .kind = NRD_SHAPE_PATCH, .bounds = box, .box = box };

  g_array_append_val(shapes, shape);
}

void
nrd_shapes_add_plate(GArray *shapes, NrdRect box, NrdHit owner)
{
  add_outline(shapes, NRD_SHAPE_PLATE, box, owner);
}

void
nrd_shapes_add_roof(GArray *shapes, NrdRect box, NrdHit owner)
{
  add_outline(shapes, NRD_SHAPE_ROOF, box, owner);
}

void
nrd_shapes_add_text(GArray *shapes, NrdText *text, NrdRect box, NrdHit owner)
{
  NrdShape shape = { .kind = NRD_SHAPE_TEXT, .owner = owner, .box = box };

  shape.text = nrd_text_ref(text);
  shape.bounds = nrd_rect_inflate(box, TEXT_OVERHANG * text->size);
  g_array_append_val(shapes, shape);
}

void
nrd_shapes_add_quiet_text(GArray *shapes, NrdText *text, NrdRect box, NrdHit owner)
{
  nrd_shapes_add_text(shapes, text, box, owner);
  g_array_index(shapes, NrdShape, shapes->len - 1).quiet = TRUE;
}

void
nrd_head_get_corners(NrdHead head, double scale, NrdPoint corners[NRD_HEAD_CORNERS])
{
  NrdPoint back = nrd_point_advance(head.tip, head.direction, -NRD_HEAD_LENGTH * scale);
  NrdPoint left = nrd_direction_left(head.direction);

  corners[0] = head.tip;
  corners[1] = nrd_point_advance(back, left, HEAD_HALF_WIDTH * scale);
  corners[2] = nrd_point_advance(head.tip, head.direction, -HEAD_SPINE * scale);
  corners[3] = nrd_point_advance(back, left, -HEAD_HALF_WIDTH * scale);
}

void
nrd_roof_get_corners(NrdRect box, NrdPoint corners[NRD_ROOF_CORNERS])
{
  corners[0] = (NrdPoint){ box.x + box.width / 2, box.y };
  corners[1] = (NrdPoint){ box.x, box.y + box.height };
  corners[2] = (NrdPoint){ box.x + box.width, box.y + box.height };
}
