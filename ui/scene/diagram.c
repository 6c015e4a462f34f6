#include "ui/scene/diagram.h"

#include "core/model/label-text.h"
#include "ui/scene/arrange.h"
#include "ui/scene/node-size.h"
#include "ui/scene/shape.h"
#include "ui/scene/typeset.h"

#include <stdlib.h>

#define LABEL_SIZE 17.0
#define ASIDE_SIZE 14.5

/* In ems. */
#define MAX_LABEL_WIDTH 4.4
#define MAX_STACKED_LABEL_WIDTH 14.0
#define MAX_CAPTION_WIDTH 12.0
#define MAX_NOTE_WIDTH 32.0

#define NOTE_STEP 4.0
#define MAX_NOTE_STEPS 14

/* Alternatives with more characters than this stand one above another, if they are few. */
#define MAX_SHORT_ALTERNATIVE 3
#define MAX_STACKED_ALTERNATIVES 6

#define MAX_ARCS_FOR_FULL_EFFORT 100

/* In states and arcs together. */
#define MAX_SIZE_FOR_FULL_EFFORT 180
#define MAX_SIZE_FOR_MEDIUM_EFFORT 1000

static void
clear_tag(NrdTag *tag)
{
  g_clear_pointer(&tag->text, nrd_text_unref);
}

static NrdTag
new_aside(const char *prose, NrdAlign align, double max_width)
{
  NrdText *text = nrd_text_new(ASIDE_SIZE, align);

  nrd_typeset_prose(text, prose);
  nrd_text_break_lines(text, max_width);
  return (NrdTag){ .text = text, .box = nrd_text_get_box(text) };
}

static gboolean
should_stack(const GPtrArray *alternatives)
{
  if (alternatives->len > MAX_STACKED_ALTERNATIVES)
    return FALSE;
  for (guint i = 0; i < alternatives->len; i++)
    if (g_utf8_strlen(alternatives->pdata[i], -1) > MAX_SHORT_ALTERNATIVE)
      return TRUE;
  return FALSE;
}

static NrdTag
new_label(const NrdMachine *machine, const NrdLabel *labels, guint n_labels)
{
  g_autoptr(GPtrArray) alternatives = nrd_labels_spell(machine, labels, n_labels);
  gboolean has_names = nrd_alphabet_has_long_symbols(nrd_machine_get_alphabet(machine));
  gboolean stacked = should_stack(alternatives);
  NrdText *text = nrd_text_new(LABEL_SIZE, NRD_ALIGN_CENTRE);

  for (guint i = 0; i < alternatives->len; i++) {
    g_autofree char *shown = nrd_typeset_clarify_symbols(alternatives->pdata[i]);

    if (i > 0 && !stacked)
      nrd_text_append(text, ",", NRD_FACE_UPRIGHT, NRD_LEVEL_BASE);
    if (i > 0)
      nrd_text_join(text, stacked ? NRD_JOINT_NEW_LINE : NRD_JOINT_SPACE);
    if (has_names)
      nrd_typeset_name(text, shown);
    else
      nrd_typeset_characters(text, shown);
  }
  /* Very many alternatives make a block, not a tower. */
  nrd_text_balance_lines(text, stacked ? MAX_STACKED_LABEL_WIDTH
                                       : MAX(MAX_LABEL_WIDTH, sqrt(2.0 * alternatives->len)));
  return (NrdTag){ .text = text, .box = nrd_text_get_box(text) };
}

static NrdEdge
edge_of(const NrdTransition *transition)
{
  return (NrdEdge){ transition->from, transition->to };
}

static int
compare_transitions(gconstpointer first, gconstpointer second)
{
  NrdEdge one = edge_of(first);
  NrdEdge other = edge_of(second);

  return nrd_edge_compare(&one, &other);
}

static int
compare_edge_with_arc(gconstpointer edge, gconstpointer arc)
{
  return nrd_edge_compare(edge, &((const NrdArc *)arc)->shape.edge);
}

static void
add_nodes(NrdDiagram *self, const NrdMachine *machine, const NrdDrawing *drawing)
{
  self->n_nodes = nrd_machine_get_n_states(machine);
  self->nodes = g_new0(NrdNode, self->n_nodes);
  for (NrdState state = 0; state < self->n_nodes; state++) {
    NrdNode *node = &self->nodes[state];
    const char *caption = nrd_drawing_get_caption(drawing, state);

    nrd_drawing_get_position(drawing, state, &node->ellipse.centre);
    node->is_start = nrd_machine_is_start(machine, state);
    node->is_accepting = nrd_machine_is_accepting(machine, state);
    node->identifier = g_strdup(nrd_machine_get_state_name(machine, state));
    nrd_node_set_name(node, node->identifier);
    if (caption != NULL)
      node->caption = new_aside(caption, NRD_ALIGN_CENTRE, MAX_CAPTION_WIDTH);
  }
  nrd_nodes_even_out(self->nodes, self->n_nodes);
}

static void
add_arcs(NrdDiagram *self, const NrdMachine *machine, const NrdDrawing *drawing)
{
  guint n_transitions = nrd_machine_get_n_transitions(machine);
  g_autoptr(GArray) sorted = g_array_sized_new(FALSE, FALSE, sizeof(NrdTransition), n_transitions);
  g_autofree NrdLabel *labels = g_new(NrdLabel, n_transitions);

  /* The sort is stable, so an edge's labels keep the order that they were written in. */
  g_array_append_vals(sorted, nrd_machine_get_transitions(machine), n_transitions);
  g_array_sort(sorted, compare_transitions);
  self->arcs = g_new0(NrdArc, n_transitions);
  for (guint next = 0; next < n_transitions;) {
    const NrdTransition *group = &g_array_index(sorted, NrdTransition, next);
    const NrdEdgeShape *chosen = nrd_drawing_find_shape(drawing, edge_of(group));
    NrdArc *arc = &self->arcs[self->n_arcs++];
    guint n_labels = 0;

    for (; next < n_transitions && compare_transitions(group, &group[n_labels]) == 0; next++) {
      labels[n_labels] = group[n_labels].label;
      n_labels++;
    }
    arc->is_chosen = chosen != NULL;
    arc->shape = chosen != NULL ? *chosen : (NrdEdgeShape){ .edge = edge_of(group) };
    arc->label = new_label(machine, labels, n_labels);
  }
}

/* Gives each node its stretch of the incidence array, still empty. */
static void
share_out_incidence(NrdDiagram *self)
{
  NrdArc **next = self->incidence = g_new0(NrdArc *, 2 * self->n_arcs + 1);

  for (guint i = 0; i < self->n_arcs; i++) {
    self->nodes[self->arcs[i].shape.edge.from].n_arcs++;
    self->nodes[self->arcs[i].shape.edge.to].n_arcs++;
  }
  for (NrdState state = 0; state < self->n_nodes; state++) {
    self->nodes[state].arcs = next;
    next += self->nodes[state].n_arcs;
    self->nodes[state].n_arcs = 0;
  }
}

static void
link_arcs(NrdDiagram *self)
{
  share_out_incidence(self);
  for (guint i = 0; i < self->n_arcs; i++) {
    NrdArc *arc = &self->arcs[i];
    NrdNode *source = &self->nodes[arc->shape.edge.from];
    NrdNode *target = &self->nodes[arc->shape.edge.to];

    if (source == target) {
      source->loop = arc;
      continue;
    }
    source->arcs[source->n_arcs++] = arc;
    target->arcs[target->n_arcs++] = arc;
    arc->opposite =
        nrd_diagram_find_arc(self, (NrdEdge){ arc->shape.edge.to, arc->shape.edge.from });
  }
}

static void
add_notes(NrdDiagram *self, const NrdDrawing *drawing)
{
  self->n_notes = nrd_drawing_get_n_notes(drawing);
  self->notes = g_new0(NrdTag, self->n_notes);
  for (guint i = 0; i < self->n_notes; i++) {
    const NrdNote *note = nrd_drawing_get_note(drawing, i);

    self->notes[i] = new_aside(note->text, NRD_ALIGN_START, MAX_NOTE_WIDTH);
    self->notes[i].box.x = note->corner.x;
    self->notes[i].box.y = note->corner.y;
  }
}

/* The nearest place that keeps a note off states and other notes, if there is one close by. */
static NrdRect
step_aside(NrdObstacles *obstacles, NrdRect box)
{
  static const NrdPoint directions[] = { { 0, -1 }, { 0, 1 }, { 1, 0 }, { -1, 0 } };

  for (guint step = 0; step <= MAX_NOTE_STEPS; step++) {
    for (guint i = 0; i < G_N_ELEMENTS(directions); i++) {
      NrdRect moved = { box.x + directions[i].x * step * NOTE_STEP,
                        box.y + directions[i].y * step * NOTE_STEP, box.width, box.height };
      NrdClash clash = nrd_obstacles_test_box(obstacles, moved, NRD_NO_OWNER);

      if (clash.states + clash.boxes == 0)
        return moved;
    }
  }
  return box;
}

static NrdEffort
choose_effort(const NrdDiagram *self)
{
  guint size = self->n_nodes + self->n_arcs;

  if (size <= MAX_SIZE_FOR_FULL_EFFORT && self->n_arcs <= MAX_ARCS_FOR_FULL_EFFORT)
    return NRD_EFFORT_FULL;
  return size <= MAX_SIZE_FOR_MEDIUM_EFFORT ? NRD_EFFORT_MEDIUM : NRD_EFFORT_LOW;
}

static void
draw_node(const NrdNode *node, NrdState state, GArray *shapes)
{
  NrdHit owner = { .part = NRD_PART_STATE, .state = state };

  nrd_shapes_add_ellipse(shapes, NRD_SHAPE_DISC, node->ellipse, owner);
  if (node->is_accepting)
    nrd_shapes_add_ellipse(shapes, NRD_SHAPE_RING,
                           nrd_ellipse_inflate(node->ellipse, -NRD_RING_GAP), owner);
  nrd_shapes_add_text(shapes, node->name, nrd_node_get_name_box(node), owner);
}

static void
draw_lines(const NrdDiagram *self, GArray *shapes)
{
  for (guint i = 0; i < self->n_arcs; i++)
    nrd_shapes_add_arrow(shapes, &self->arcs[i].path,
                         (NrdHit){ .part = NRD_PART_EDGE, .edge = self->arcs[i].shape.edge });
  for (NrdState state = 0; state < self->n_nodes; state++) {
    if (self->nodes[state].is_start) {
      NrdCurve arrow = nrd_node_get_start_arrow(&self->nodes[state]);

      nrd_shapes_add_arrow(shapes, &arrow, (NrdHit){ NRD_PART_NONE });
    }
  }
  for (guint i = 0; i < self->n_arcs; i++)
    if (self->arcs[i].label.clash.lines > 0)
      nrd_shapes_add_patch(shapes, self->arcs[i].label.box);
}

static void
draw_tags(const NrdDiagram *self, GArray *shapes)
{
  for (guint i = 0; i < self->n_notes; i++)
    nrd_shapes_add_quiet_text(shapes, self->notes[i].text, self->notes[i].box,
                              (NrdHit){ .part = NRD_PART_NOTE, .note = i });
  for (NrdState state = 0; state < self->n_nodes; state++) {
    const NrdTag *caption = &self->nodes[state].caption;

    if (caption->text != NULL)
      nrd_shapes_add_quiet_text(shapes, caption->text, caption->box, (NrdHit){ NRD_PART_NONE });
  }
  for (guint i = 0; i < self->n_arcs; i++)
    nrd_shapes_add_text(shapes, self->arcs[i].label.text, self->arcs[i].label.box,
                        (NrdHit){ .part = NRD_PART_LABEL, .edge = self->arcs[i].shape.edge });
}

NrdDiagram *
nrd_diagram_new(const NrdMachine *machine, const NrdDrawing *drawing)
{
  NrdDiagram *self = g_new0(NrdDiagram, 1);

  add_nodes(self, machine, drawing);
  add_arcs(self, machine, drawing);
  link_arcs(self);
  add_notes(self, drawing);
  self->effort = choose_effort(self);
  return self;
}

void
nrd_diagram_free(NrdDiagram *self)
{
  for (NrdState state = 0; state < self->n_nodes; state++) {
    g_free(self->nodes[state].identifier);
    nrd_text_unref(self->nodes[state].name);
    clear_tag(&self->nodes[state].caption);
  }
  for (guint i = 0; i < self->n_arcs; i++)
    clear_tag(&self->arcs[i].label);
  for (guint i = 0; i < self->n_notes; i++)
    clear_tag(&self->notes[i]);
  g_free(self->nodes);
  g_free(self->arcs);
  g_free(self->notes);
  g_free(self->incidence);
  g_free(self);
}

void
nrd_diagram_arrange(NrdDiagram *self)
{
  g_autoptr(NrdObstacles) obstacles = nrd_diagram_new_obstacles(self);

  for (guint i = 0; i < self->n_notes; i++) {
    self->notes[i].box = step_aside(obstacles, self->notes[i].box);
    nrd_obstacles_add_box(obstacles, self->notes[i].box);
  }
  nrd_arrange_arcs(self, obstacles);
  nrd_arrange_loops_and_starts(self, obstacles);
  nrd_arrange_labels(self, obstacles);
}

void
nrd_diagram_draw(const NrdDiagram *self, GArray *shapes)
{
  draw_lines(self, shapes);
  for (NrdState state = 0; state < self->n_nodes; state++)
    draw_node(&self->nodes[state], state, shapes);
  draw_tags(self, shapes);
}

NrdArc *
nrd_diagram_find_arc(const NrdDiagram *self, NrdEdge edge)
{
  if (self->n_arcs == 0)
    return NULL;
  return bsearch(&edge, self->arcs, self->n_arcs, sizeof(NrdArc), compare_edge_with_arc);
}

NrdRect
nrd_diagram_get_area(const NrdDiagram *self)
{
  NrdRect area = { 0 };

  for (NrdState state = 0; state < self->n_nodes; state++) {
    NrdRect bounds = nrd_ellipse_get_bounds(self->nodes[state].ellipse);

    area = state == 0 ? bounds : nrd_rect_union(area, bounds);
  }
  return area;
}

NrdObstacles *
nrd_diagram_new_obstacles(const NrdDiagram *self)
{
  NrdObstacles *obstacles =
      nrd_obstacles_new(nrd_diagram_get_area(self), self->n_nodes + self->n_arcs);

  for (NrdState state = 0; state < self->n_nodes; state++)
    nrd_obstacles_add_state(obstacles, self->nodes[state].ellipse);
  return obstacles;
}

gboolean
nrd_arc_is_loop(const NrdArc *self)
{
  return self->shape.edge.from == self->shape.edge.to;
}

NrdState
nrd_arc_get_far_state(const NrdArc *self, NrdState state)
{
  return self->shape.edge.from == state ? self->shape.edge.to : self->shape.edge.from;
}

NrdPoint
nrd_arc_get_end(const NrdArc *self, NrdState state)
{
  return self->shape.edge.from == state ? self->path.start : self->path.end;
}

NrdCurve
nrd_node_get_start_arrow(const NrdNode *self)
{
  NrdPoint side = nrd_direction_from_angle(self->start_angle);
  NrdPoint rim = nrd_ellipse_get_rim(self->ellipse, side);

  return nrd_curve_from_line(nrd_point_advance(rim, side, NRD_START_ARROW_LENGTH), rim);
}
