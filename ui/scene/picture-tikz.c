/* A standalone LaTeX document. A machine is written for TikZ's automata library as a person would
 * write it, with named nodes and edges that bend and loop, so that they can go on editing it. */
#include "ui/scene/formula.h"
#include "ui/scene/picture.h"
#include "ui/scene/tex.h"

#include <string.h>

/* TikZ puts control points this share of the distance out from the rims, times the looseness. */
#define CONTROL_SHARE 0.3915
#define NEARLY_STRAIGHT 1.0
#define NEARLY_SYMMETRIC 3.0
#define USUAL_LOOSENESS 0.08

#define TIKZ_PREAMBLE                                                                              \
  "\\usepackage{tikz}\n\\usetikzlibrary{automata,arrows.meta,shapes.geometric}\n"
#define BEGIN_PICTURE                                                                              \
  "\\begin{tikzpicture}[>={Stealth[length=2.1mm]}, semithick, auto, initial text=,\n"              \
  "    initial distance=5.6mm, every loop/.style={->}, align=center,\n"                            \
  "    every state/.style={minimum size=8.8mm, inner sep=0pt},\n"                                  \
  "    accepting/.style={double, double distance=1.5pt, outer sep=1.3pt},\n"                       \
  "    aside/.style={font=\\footnotesize, text=black!68, inner sep=0pt}]\n"

typedef struct {
  NrdTexWriter tex;
  GString *out;
  const NrdDiagram *diagram;
  NrdPoint origin;
  char **names; /* of the nodes */
} Writer;

static void
append_number(Writer *self, const char *before, double number)
{
  g_string_append(self->out, before);
  nrd_picture_append_number(self->out, number);
}

static void
append_place(Writer *self, NrdPoint point)
{
  append_number(self, " at (", (point.x - self->origin.x) * NRD_TEX_CM_PER_UNIT);
  append_number(self, ", ", (self->origin.y - point.y) * NRD_TEX_CM_PER_UNIT);
  g_string_append_c(self->out, ')');
}

static void
append_mathematics(Writer *self, const NrdText *text)
{
  g_string_append(self->out, " {$");
  nrd_tex_write_mathematics(&self->tex, text, "$\\\\$");
  g_string_append(self->out, "$}");
}

/* TikZ's word for the side at ANGLE, or NULL if it has none. */
static const char *
name_side(double angle)
{
  static const char *const names[] = { "right", "above", "left", "below" };
  double quarters = fmod(angle + NRD_FULL_TURN, NRD_FULL_TURN) / NRD_ANGLE_UP;

  return quarters == floor(quarters) ? names[(guint)quarters % G_N_ELEMENTS(names)] : NULL;
}

static void
append_size(Writer *self, const NrdNode *node)
{
  NrdEllipse ellipse = node->ellipse;

  if (ellipse.radius_x != ellipse.radius_y) {
    append_number(self, ", ellipse, minimum width=", 2 * ellipse.radius_x * NRD_TEX_CM_PER_UNIT);
    append_number(self, "cm, minimum height=", 2 * ellipse.radius_y * NRD_TEX_CM_PER_UNIT);
    g_string_append(self->out, "cm, inner sep=-3pt, font=\\small");
  } else if (ellipse.radius_x != NRD_STATE_RADIUS) {
    append_number(self, ", minimum size=", 2 * ellipse.radius_x * NRD_TEX_CM_PER_UNIT);
    g_string_append(self->out, "cm, font=\\small");
  }
}

static void
write_state(Writer *self, NrdState state)
{
  const NrdNode *node = &self->diagram->nodes[state];
  const char *side = node->is_start ? name_side(node->start_angle) : NULL;

  g_string_append(self->out, "  \\node[state");
  if (side != NULL && node->start_angle == NRD_ANGLE_LEFT)
    g_string_append(self->out, ", initial");
  else if (side != NULL)
    g_string_append_printf(self->out, ", initial %s", side);
  if (node->is_accepting)
    g_string_append(self->out, ", accepting");
  append_size(self, node);
  g_string_append_printf(self->out, "] (%s)", self->names[state]);
  append_place(self, node->ellipse.centre);
  append_mathematics(self, node->name);
  g_string_append(self->out, ";\n");
  if (node->is_start && side == NULL)
    g_string_append_printf(self->out, "  \\draw[<-] (%s.%.0f) -- ++(%.0f:5.6mm);\n",
                           self->names[state], node->start_angle, node->start_angle);
}

static double
get_angle(const Writer *self, NrdState state, NrdPoint rim)
{
  return nrd_direction_get_angle(
      nrd_direction_between(self->diagram->nodes[state].ellipse.centre, rim));
}

static void
append_ends(Writer *self, const NrdArc *arc)
{
  append_number(self, "out=", round(get_angle(self, arc->shape.edge.from, arc->path.start)));
  append_number(self, ", in=", round(get_angle(self, arc->shape.edge.to, arc->path.end)));
}

/* The looseness at which TikZ's curve rises as high above its ends as the arc does. */
static void
append_looseness(Writer *self, const NrdArc *arc)
{
  const NrdCurve *path = &arc->path;
  NrdEdge edge = arc->shape.edge;
  NrdPoint left = nrd_direction_left(nrd_direction_between(path->start, path->end));
  NrdPoint out = nrd_direction_from_angle(get_angle(self, edge.from, path->start));
  NrdPoint in = nrd_direction_from_angle(get_angle(self, edge.to, path->end));
  double wanted = nrd_point_dot(nrd_point_subtract(path->first_control, path->start), left) +
                  nrd_point_dot(nrd_point_subtract(path->second_control, path->end), left);
  double usual = CONTROL_SHARE * nrd_point_distance(path->start, path->end) *
                 (nrd_point_dot(out, left) + nrd_point_dot(in, left));

  if (fabs(usual) > NEARLY_STRAIGHT && wanted / usual > 0 &&
      fabs(wanted / usual - 1) > USUAL_LOOSENESS)
    append_number(self, ", looseness=", wanted / usual);
}

static void
append_loop(Writer *self, const NrdArc *arc)
{
  const char *side = name_side(arc->shape.angle);

  if (side != NULL && arc->label_time == NRD_HALFWAY &&
      self->diagram->nodes[arc->shape.edge.from].ellipse.radius_x == NRD_STATE_RADIUS) {
    g_string_append_printf(self->out, "[loop %s]", side);
    return;
  }
  g_string_append(self->out, "[loop, ");
  append_ends(self, arc);
  append_number(self, ", distance=",
                nrd_point_distance(arc->path.start, arc->path.first_control) * NRD_TEX_CM_PER_UNIT);
  g_string_append(self->out, "cm]");
}

static void
append_bend(Writer *self, const NrdArc *arc)
{
  NrdEdge edge = arc->shape.edge;
  double ahead = get_angle(self, edge.from, self->diagram->nodes[edge.to].ellipse.centre);
  double out = remainder(get_angle(self, edge.from, arc->path.start) - ahead, NRD_FULL_TURN);
  double in =
      remainder(ahead + NRD_ANGLE_LEFT - get_angle(self, edge.to, arc->path.end), NRD_FULL_TURN);

  if (fabs(out) < NEARLY_STRAIGHT && fabs(in) < NEARLY_STRAIGHT)
    return;
  g_string_append_c(self->out, '[');
  if (fabs(out - in) < NEARLY_SYMMETRIC)
    append_number(self, out > 0 ? "bend left=" : "bend right=", round(fabs(out + in) / 2));
  else
    append_ends(self, arc);
  append_looseness(self, arc);
  g_string_append_c(self->out, ']');
}

static void
write_arc(Writer *self, const NrdArc *arc)
{
  gboolean is_moved = arc->label_time != NRD_HALFWAY;

  g_string_append_printf(self->out, "\n    (%s) edge", self->names[arc->shape.edge.from]);
  if (nrd_arc_is_loop(arc))
    append_loop(self, arc);
  else
    append_bend(self, arc);
  g_string_append(self->out, " node");
  if (!arc->label_is_left)
    g_string_append(self->out, is_moved ? "[swap, " : "[swap]");
  if (is_moved) {
    append_number(self, arc->label_is_left ? "[pos=" : "pos=", arc->label_time);
    g_string_append_c(self->out, ']');
  }
  append_mathematics(self, arc->label.text);
  g_string_append_printf(self->out, " (%s)", self->names[arc->shape.edge.to]);
}

static void
write_aside(Writer *self, const NrdTag *tag)
{
  if (tag->text == NULL)
    return;
  g_string_append(self->out, tag->text->align == NRD_ALIGN_START ? "  \\node[aside, align=left]"
                                                                 : "  \\node[aside]");
  append_place(self, nrd_rect_get_centre(tag->box));
  g_string_append(self->out, " {");
  nrd_tex_write_prose(&self->tex, tag->text);
  g_string_append(self->out, "};\n");
}

/* The state's own name if TikZ can take it. Others have a hyphen, so they clash with none. */
static char *
name_node(const NrdNode *node, NrdState state)
{
  const char *plain = G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_";

  if (strspn(node->identifier, plain) == strlen(node->identifier))
    return g_strdup(node->identifier);
  return g_strdup_printf("state-%u", state);
}

static void
write_diagram(Writer *self)
{
  const NrdDiagram *diagram = self->diagram;
  g_auto(GStrv) names = self->names = g_new0(char *, diagram->n_nodes + 1);

  g_string_append(self->out, BEGIN_PICTURE);
  for (NrdState state = 0; state < diagram->n_nodes; state++) {
    names[state] = name_node(&diagram->nodes[state], state);
    write_state(self, state);
  }
  if (diagram->n_arcs > 0)
    g_string_append(self->out, "  \\path[->, inner sep=2pt]");
  for (guint i = 0; i < diagram->n_arcs; i++)
    write_arc(self, &diagram->arcs[i]);
  if (diagram->n_arcs > 0)
    g_string_append(self->out, ";\n");
  for (NrdState state = 0; state < diagram->n_nodes; state++)
    write_aside(self, &diagram->nodes[state].caption);
  for (guint i = 0; i < diagram->n_notes; i++)
    write_aside(self, &diagram->notes[i]);
  g_string_append(self->out, "\\end{tikzpicture}\n");
}

static void
write_formula(Writer *self, const NrdScene *scene)
{
  gboolean is_grammar = scene->kind == NRD_KIND_GRAMMAR;
  guint n_columns = is_grammar ? NRD_GRAMMAR_COLUMNS : 1;

  g_string_append_printf(self->out, "$\\begin{array}{@{}%s@{}}\n  ",
                         is_grammar ? "r@{\\ }c@{\\ }l" : "l");
  for (guint i = 0; i < scene->shapes->len; i++) {
    guint column = i % n_columns;
    g_autofree char *indent = g_strnfill(column, '&');
    g_autofree char *separator = g_strconcat(NRD_TEX_NEW_ROW, indent, NULL);

    if (i > 0)
      g_string_append(self->out, column > 0 ? " & " : separator);
    nrd_tex_write_mathematics(&self->tex, g_array_index(scene->shapes, NrdShape, i).text,
                              separator);
  }
  g_string_append(self->out, "\n\\end{array}$\n");
}

GBytes *
nrd_tikz_write(const NrdScene *scene, const NrdExportOptions *options, GError **error)
{
  g_autoptr(GString) body = g_string_new(NULL);
  g_autoptr(GArray) foreign = g_array_new(FALSE, FALSE, sizeof(gunichar));
  Writer self = { { body, foreign }, body, scene->diagram };

  if (!nrd_tex_check_size(scene->bounds, error))
    return NULL;
  if (scene->diagram != NULL) {
    self.origin = scene->diagram->nodes[0].ellipse.centre;
    write_diagram(&self);
  } else {
    write_formula(&self, scene);
  }
  return nrd_tex_make_document(&self.tex, scene->diagram != NULL ? TIKZ_PREAMBLE : "",
                               options->warnings);
}
