#include "ui/scene/paint.h"

#include "ui/scene/scene-private.h"

/* In pixels of the device. */
#define MIN_LEGIBLE_SIZE 4.0
#define MIN_HEAD_LENGTH 2.5
#define MIN_STROKE_WIDTH 0.5
#define COARSE_TOLERANCE 0.4

/* The most that a mark adds around a shape. */
#define MARK_REACH 6.0

#define PLATE_RADIUS 7.0

typedef struct {
  double stroke_width;
  double head_scale;
  double halo; /* its width on each side of the stroke */
  double tint; /* how much of the mark's colour a state is filled with */
  gboolean is_dashed;
} MarkStyle;

#define HALO_OPACITY 0.2

static const MarkStyle mark_styles[NRD_N_MARKS] = {
  [NRD_MARK_NONE] = { NRD_STROKE_WIDTH, 1, 0, 0 },
  [NRD_MARK_HOVERED] = { 1.7, 1.05, 0, 0.06 },
  [NRD_MARK_SELECTED] = { 2.1, 1.15, 2.5, 0.12 },
  [NRD_MARK_ACTIVE] = { 2.4, 1.25, 3.5, 0.24 },
  [NRD_MARK_ACCEPTED] = { 2.4, 1.25, 3.5, 0.24 },
  [NRD_MARK_REJECTED] = { 2.4, 1.25, 3.5, 0.24, TRUE },
};

typedef struct {
  cairo_t *cr;
  const NrdPaintOptions *options;
  double scale; /* device pixels to a unit */
} Painter;

/* How one shape is painted. */
typedef struct {
  NrdMark mark;
  const MarkStyle *style;
  NrdColour colour;
} Pen;

static void
set_colour(cairo_t *cr, NrdColour colour, double opacity)
{
  cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, colour.alpha * opacity);
}

static NrdColour
mix(NrdColour base, NrdColour added, double share)
{
  return (NrdColour){ base.red + (added.red - base.red) * share,
                      base.green + (added.green - base.green) * share,
                      base.blue + (added.blue - base.blue) * share,
                      base.alpha + (added.alpha - base.alpha) * share };
}

static NrdMark
ask_mark(const NrdPaintOptions *options, NrdHit owner)
{
  if (owner.part == NRD_PART_STATE && options->mark_state != NULL)
    return options->mark_state(owner.state, options->user_data);
  if ((owner.part == NRD_PART_EDGE || owner.part == NRD_PART_LABEL) && options->mark_edge != NULL)
    return options->mark_edge(owner.edge, options->user_data);
  return NRD_MARK_NONE;
}

static Pen
choose_pen(const Painter *painter, const NrdShape *shape)
{
  const NrdPalette *palette = painter->options->palette;
  NrdMark mark = ask_mark(painter->options, shape->owner);

  return (Pen){ mark, &mark_styles[mark],
                mark == NRD_MARK_NONE ? palette->ink : palette->marks[mark] };
}

static void
trace_ellipse(cairo_t *cr, NrdEllipse ellipse)
{
  cairo_save(cr);
  cairo_translate(cr, ellipse.centre.x, ellipse.centre.y);
  cairo_scale(cr, ellipse.radius_x, ellipse.radius_y);
  cairo_arc(cr, 0, 0, 1, 0, 2 * G_PI);
  cairo_close_path(cr);
  cairo_restore(cr);
}

static void
trace_curve(cairo_t *cr, const NrdCurve *curve)
{
  cairo_move_to(cr, curve->start.x, curve->start.y);
  if (nrd_curve_is_straight(curve))
    cairo_line_to(cr, curve->end.x, curve->end.y);
  else
    cairo_curve_to(cr, curve->first_control.x, curve->first_control.y, curve->second_control.x,
                   curve->second_control.y, curve->end.x, curve->end.y);
}

static void
trace_polygon(cairo_t *cr, const NrdPoint *corners, guint n_corners)
{
  for (guint i = 0; i < n_corners; i++)
    cairo_line_to(cr, corners[i].x, corners[i].y);
  cairo_close_path(cr);
}

static void
trace_plate(cairo_t *cr, NrdRect box)
{
  NrdRect inner = nrd_rect_inflate(box, -PLATE_RADIUS);

  cairo_arc(cr, inner.x + inner.width, inner.y + inner.height, PLATE_RADIUS, 0, G_PI_2);
  cairo_arc(cr, inner.x, inner.y + inner.height, PLATE_RADIUS, G_PI_2, G_PI);
  cairo_arc(cr, inner.x, inner.y, PLATE_RADIUS, G_PI, -G_PI_2);
  cairo_arc(cr, inner.x + inner.width, inner.y, PLATE_RADIUS, -G_PI_2, 0);
  cairo_close_path(cr);
}

static void
fill_head(cairo_t *cr, NrdHead head, double scale)
{
  NrdPoint corners[NRD_HEAD_CORNERS];

  nrd_head_get_corners(head, scale, corners);
  trace_polygon(cr, corners, NRD_HEAD_CORNERS);
  cairo_fill(cr);
}

/* Keeps the path. */
static void
stroke_halo(const Painter *painter, const Pen *pen)
{
  if (pen->style->halo == 0)
    return;
  set_colour(painter->cr, pen->colour, HALO_OPACITY);
  cairo_set_line_width(painter->cr, pen->style->stroke_width + 2 * pen->style->halo);
  cairo_stroke_preserve(painter->cr);
}

static void
stroke(const Painter *painter, const Pen *pen, double width)
{
  static const double dashes[] = { 6.5, 3.37 }; /* 14 of these go round a small state */
  gboolean is_dashed = pen->style->is_dashed && width > NRD_STROKE_WIDTH;
  double least = MIN_STROKE_WIDTH / painter->scale * (width / NRD_STROKE_WIDTH);

  set_colour(painter->cr, pen->colour, 1);
  cairo_set_line_width(painter->cr, MAX(width, least));
  if (is_dashed)
    cairo_set_dash(painter->cr, dashes, G_N_ELEMENTS(dashes), 0);
  cairo_stroke(painter->cr);
  if (is_dashed)
    cairo_set_dash(painter->cr, NULL, 0, 0);
}

/* Fills and strokes the path. */
static void
paint_body(const Painter *painter, const Pen *pen)
{
  stroke_halo(painter, pen);
  set_colour(painter->cr, mix(painter->options->palette->paper, pen->colour, pen->style->tint), 1);
  cairo_fill_preserve(painter->cr);
  stroke(painter, pen, pen->style->stroke_width);
}

static void
paint_plate(const Painter *painter, const NrdShape *shape, const Pen *pen)
{
  if (pen->mark == NRD_MARK_NONE)
    return;
  trace_plate(painter->cr, shape->box);
  paint_body(painter, pen);
}

static void
paint_roof(const Painter *painter, const NrdShape *shape, const Pen *pen)
{
  NrdPoint corners[NRD_ROOF_CORNERS];

  nrd_roof_get_corners(shape->box, corners);
  cairo_save(painter->cr);
  cairo_set_line_join(painter->cr, CAIRO_LINE_JOIN_ROUND);
  trace_polygon(painter->cr, corners, NRD_ROOF_CORNERS);
  paint_body(painter, pen);
  cairo_restore(painter->cr);
}

static void
paint_text(const Painter *painter, const NrdShape *shape, const Pen *pen)
{
  const NrdText *text = shape->text;
  /* A name is on a tint already, and reads best in ink. */
  gboolean in_ink = shape->owner.part == NRD_PART_STATE;

  set_colour(painter->cr, in_ink ? painter->options->palette->ink : pen->colour,
             shape->quiet ? NRD_QUIET_OPACITY : 1);
  for (guint index = 0; index < text->lines->len; index++) {
    const NrdTextLine *line = nrd_text_get_line(text, index);
    NrdPoint origin = nrd_text_get_origin(text, shape->box, index);

    for (guint i = 0; i < line->n_runs; i++) {
      const NrdRun *run = nrd_text_get_run(text, line->first_run + i);
      NrdPoint offset = { run->x, nrd_level_get_drop(run->level) };

      nrd_font_show(painter->cr, run->face, nrd_text_get_string(text, run),
                    nrd_point_advance(origin, offset, text->size),
                    text->size * nrd_level_get_scale(run->level));
    }
  }
}

static void
paint_shape(const Painter *painter, const NrdShape *shape)
{
  cairo_t *cr = painter->cr;
  Pen pen = choose_pen(painter, shape);

  switch (shape->kind) {
  case NRD_SHAPE_DISC:
    trace_ellipse(cr, shape->ellipse);
    paint_body(painter, &pen);
    break;
  case NRD_SHAPE_PLATE:
    paint_plate(painter, shape, &pen);
    break;
  case NRD_SHAPE_ROOF:
    paint_roof(painter, shape, &pen);
    break;
  case NRD_SHAPE_RING:
    /* Never heavier, or the two rings would run together. */
    trace_ellipse(cr, shape->ellipse);
    stroke(painter, &pen, NRD_STROKE_WIDTH);
    break;
  case NRD_SHAPE_CURVE:
    trace_curve(cr, &shape->curve);
    stroke_halo(painter, &pen);
    stroke(painter, &pen, pen.style->stroke_width);
    break;
  case NRD_SHAPE_HEAD:
    set_colour(cr, pen.colour, 1);
    fill_head(cr, shape->head, pen.style->head_scale);
    break;
  case NRD_SHAPE_PATCH:
    set_colour(cr, painter->options->palette->paper, NRD_PATCH_OPACITY);
    cairo_rectangle(cr, shape->box.x, shape->box.y, shape->box.width, shape->box.height);
    cairo_fill(cr);
    break;
  case NRD_SHAPE_TEXT:
    paint_text(painter, shape, &pen);
    break;
  }
}

static gboolean
is_large_enough(const Painter *painter, const NrdShape *shape)
{
  switch (shape->kind) {
  case NRD_SHAPE_TEXT:
    return shape->text->size * painter->scale >= MIN_LEGIBLE_SIZE;
  case NRD_SHAPE_HEAD:
  case NRD_SHAPE_PATCH:
    return NRD_HEAD_LENGTH * painter->scale >= MIN_HEAD_LENGTH;
  default:
    return TRUE;
  }
}

/* Pages can be magnified, so nothing is too small for them. */
static double
get_scale(cairo_t *cr)
{
  NrdPoint unit = { 1, 0 };

  if (cairo_surface_get_type(cairo_get_target(cr)) == CAIRO_SURFACE_TYPE_PDF)
    return INFINITY;
  cairo_user_to_device_distance(cr, &unit.x, &unit.y);
  return hypot(unit.x, unit.y);
}

static NrdRect
get_view(cairo_t *cr)
{
  NrdPoint least;
  NrdPoint most;

  cairo_clip_extents(cr, &least.x, &least.y, &most.x, &most.y);
  return nrd_rect_inflate(nrd_rect_spanning(least, most), MARK_REACH);
}

static void
begin_painting(cairo_t *cr)
{
  cairo_save(cr);
  cairo_new_path(cr);
  cairo_set_line_cap(cr, CAIRO_LINE_CAP_BUTT);
  cairo_set_line_width(cr, NRD_STROKE_WIDTH);
}

const NrdPalette *
nrd_palette_get_print(void)
{
  static const NrdPalette print = {
    .ink = { 0, 0, 0, 1 },
    .paper = { 1, 1, 1, 1 },
    .marks = {
      [NRD_MARK_HOVERED] = { 0.10, 0.37, 0.71, 1 },
      [NRD_MARK_SELECTED] = { 0.10, 0.37, 0.71, 1 },
      [NRD_MARK_ACTIVE] = { 0.78, 0.27, 0, 1 },
      [NRD_MARK_ACCEPTED] = { 0.11, 0.52, 0.33, 1 },
      [NRD_MARK_REJECTED] = { 0.75, 0.11, 0.16, 1 },
    },
  };

  return &print;
}

void
nrd_scene_paint(const NrdScene *scene, cairo_t *cr, const NrdPaintOptions *options)
{
  Painter painter = { cr, options, get_scale(cr) };
  NrdRect view = get_view(cr);

  begin_painting(cr);
  if (NRD_HEAD_LENGTH * painter.scale < MIN_HEAD_LENGTH) {
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_FAST);
    cairo_set_tolerance(cr, COARSE_TOLERANCE);
  }
  for (guint i = 0; i < scene->shapes->len; i++) {
    const NrdShape *shape = &g_array_index(scene->shapes, NrdShape, i);

    if (nrd_rect_overlaps(shape->bounds, view) && is_large_enough(&painter, shape))
      paint_shape(&painter, shape);
  }
  cairo_restore(cr);
}

void
nrd_paint_arrow(cairo_t *cr, NrdPoint tail, NrdPoint head)
{
  g_autoptr(GArray) shapes = nrd_shapes_new();
  NrdCurve path = nrd_curve_from_line(tail, head);

  nrd_shapes_add_arrow(shapes, &path, (NrdHit){ NRD_PART_NONE });
  begin_painting(cr);
  trace_curve(cr, &g_array_index(shapes, NrdShape, 0).curve);
  cairo_stroke(cr);
  fill_head(cr, g_array_index(shapes, NrdShape, 1).head, 1);
  cairo_restore(cr);
}
