/* cairo's SVG turns text into outlines; this writes text that can be edited. Each line of text is
 * one element, held at its anchor and flowing from there, so it survives a change of font. */
#include "ui/scene/picture.h"

static void
append_attribute(GString *out, const char *name, double value)
{
  g_string_append_printf(out, " %s=\"", name);
  nrd_picture_append_number(out, value);
  g_string_append_c(out, '"');
}

static void
append_points(GString *out, const char *command, const NrdPoint *points, guint n_points)
{
  g_string_append(out, command);
  for (guint i = 0; i < n_points; i++) {
    if (i > 0)
      g_string_append_c(out, ' ');
    nrd_picture_append_number(out, points[i].x);
    g_string_append_c(out, ',');
    nrd_picture_append_number(out, points[i].y);
  }
}

static void
write_ellipse(GString *out, NrdEllipse ellipse, const char *fill)
{
  gboolean is_circle = ellipse.radius_x == ellipse.radius_y;

  g_string_append(out, is_circle ? "  <circle" : "  <ellipse");
  append_attribute(out, "cx", ellipse.centre.x);
  append_attribute(out, "cy", ellipse.centre.y);
  append_attribute(out, is_circle ? "r" : "rx", ellipse.radius_x);
  if (!is_circle)
    append_attribute(out, "ry", ellipse.radius_y);
  g_string_append_printf(out, " fill=\"%s\" stroke=\"black\"/>\n", fill);
}

static void
write_curve(GString *out, const NrdCurve *curve)
{
  const NrdPoint rest[] = { curve->first_control, curve->second_control, curve->end };

  append_points(out, "  <path d=\"M", &curve->start, 1);
  if (nrd_curve_is_straight(curve))
    append_points(out, " L", &curve->end, 1);
  else
    append_points(out, " C", rest, G_N_ELEMENTS(rest));
  g_string_append(out, "\" fill=\"none\" stroke=\"black\"/>\n");
}

static void
write_head(GString *out, NrdHead head)
{
  NrdPoint corners[NRD_HEAD_CORNERS];

  nrd_head_get_corners(head, 1, corners);
  append_points(out, "  <polygon points=\"", corners, NRD_HEAD_CORNERS);
  g_string_append(out, "\"/>\n");
}

static void
write_roof(GString *out, NrdRect box)
{
  NrdPoint corners[NRD_ROOF_CORNERS];

  nrd_roof_get_corners(box, corners);
  append_points(out, "  <polygon points=\"", corners, NRD_ROOF_CORNERS);
  g_string_append(out, "\" fill=\"white\" stroke=\"black\" stroke-linejoin=\"round\"/>\n");
}

static void
write_paper(GString *out, NrdRect box, double opacity)
{
  g_string_append(out, "  <rect");
  append_attribute(out, "x", box.x);
  append_attribute(out, "y", box.y);
  append_attribute(out, "width", box.width);
  append_attribute(out, "height", box.height);
  if (opacity < 1)
    append_attribute(out, "fill-opacity", opacity);
  g_string_append(out, " fill=\"white\"/>\n");
}

/* PREVIOUS is NULL at the start of a line. */
static void
write_run(GString *out, const NrdText *text, const NrdRun *run, const NrdRun *previous)
{
  g_autofree char *escaped = g_markup_escape_text(nrd_text_get_string(text, run), -1);
  gboolean is_spaced = previous != NULL && nrd_run_follows_space(run);
  double drop =
      nrd_level_get_drop(run->level) - (previous != NULL ? nrd_level_get_drop(previous->level) : 0);
  double kern = previous != NULL ? nrd_run_get_kern(run, previous) : 0;
  const double least_kern = 0.01;

  g_string_append(out, "<tspan");
  if (run->face == NRD_FACE_ITALIC)
    g_string_append(out, " font-style=\"italic\"");
  if (run->level != NRD_LEVEL_BASE)
    append_attribute(out, "font-size", text->size * nrd_level_get_scale(run->level));
  if (kern > least_kern)
    append_attribute(out, "dx", kern * text->size);
  if (drop != 0)
    append_attribute(out, "dy", drop * text->size);
  g_string_append_printf(out, ">%s%s</tspan>", is_spaced ? " " : "", escaped);
}

static void
write_text(GString *out, const NrdShape *shape)
{
  static const char *const anchors[] = { "start", "middle", "end" };
  const NrdText *text = shape->text;

  for (guint index = 0; index < text->lines->len; index++) {
    const NrdTextLine *line = nrd_text_get_line(text, index);
    const NrdRun *runs = nrd_text_get_run(text, line->first_run);
    NrdPoint anchor = nrd_text_get_anchor(text, shape->box, index);

    g_string_append(out, "  <text");
    append_attribute(out, "x", anchor.x);
    append_attribute(out, "y", anchor.y);
    append_attribute(out, "font-size", text->size);
    if (shape->quiet)
      append_attribute(out, "fill-opacity", NRD_QUIET_OPACITY);
    g_string_append_printf(out, " text-anchor=\"%s\" xml:space=\"preserve\">",
                           anchors[text->align]);
    for (guint i = 0; i < line->n_runs; i++)
      write_run(out, text, &runs[i], i > 0 ? &runs[i - 1] : NULL);
    g_string_append(out, "</text>\n");
  }
}

static void
write_shape(GString *out, const NrdShape *shape)
{
  switch (shape->kind) {
  case NRD_SHAPE_DISC:
  case NRD_SHAPE_RING:
    write_ellipse(out, shape->ellipse, shape->kind == NRD_SHAPE_DISC ? "white" : "none");
    break;
  case NRD_SHAPE_CURVE:
    write_curve(out, &shape->curve);
    break;
  case NRD_SHAPE_HEAD:
    write_head(out, shape->head);
    break;
  case NRD_SHAPE_PATCH:
    write_paper(out, shape->box, NRD_PATCH_OPACITY);
    break;
  case NRD_SHAPE_PLATE:
    break;
  case NRD_SHAPE_ROOF:
    write_roof(out, shape->box);
    break;
  case NRD_SHAPE_TEXT:
    write_text(out, shape);
    break;
  }
}

GBytes *
nrd_svg_write(const NrdScene *scene, const NrdExportOptions *options, GError **error)
{
  NrdRect frame = nrd_picture_get_frame(scene);
  GString *out = g_string_new("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                              "<svg xmlns=\"http://www.w3.org/2000/svg\"");

  append_attribute(out, "width", frame.width);
  append_attribute(out, "height", frame.height);
  g_string_append_printf(out, " viewBox=\"%.0f %.0f %.0f %.0f\"", frame.x, frame.y, frame.width,
                         frame.height);
  append_attribute(out, "stroke-width", NRD_STROKE_WIDTH);
  g_string_append_printf(out, "\n     font-family=\"%s\">\n", nrd_font_get_css_families());
  if (!options->transparent)
    write_paper(out, frame, 1);
  for (guint i = 0; i < scene->shapes->len; i++)
    write_shape(out, &g_array_index(scene->shapes, NrdShape, i));
  g_string_append(out, "</svg>\n");
  return g_string_free_to_bytes(out);
}
