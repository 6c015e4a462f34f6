/* Labels stand in rows, and lines keep to the gaps between the rows or to the column above a
 * lowered leaf, so no line meets a label. */
#include "ui/scene/tree-scene.h"

#include "ui/scene/scene-private.h"
#include "ui/scene/tree-layout.h"

#include <stdlib.h>

/* A plate is the box round a label that a mark fills and that lines end at. */
#define PLATE_PADDING_X 5.0
#define PLATE_PADDING_Y 3.5
#define MIN_PLATE_WIDTH 22.0
#define PLATE_GAP 14.0
#define ADDRESS_GAP 2.0
#define GAP_AFTER_ADDRESS 5.0

/* Rows move apart to keep the longest line this steep, within limits. */
#define LEAST_SLOPE 0.16
#define MIN_ROW_GAP 24.0
#define MAX_ROW_GAP 64.0

/* How far the bend in the line to a lowered leaf reaches each way. */
#define BEND_REACH 12.0
#define NEARLY_UPRIGHT 0.01

typedef struct {
  NrdTreeFigure *figure;
  GArray *shapes;
  const NrdTreeRoom *rooms;
  const double *x;
  double above; /* from a baseline to the top of its plates */
  double below;
  double pitch; /* from one baseline to the next */
} Drawer;

static double
get_plate_width(const NrdTreeLabel *label)
{
  return MAX(nrd_text_get_box(label->text).width + 2 * PLATE_PADDING_X, MIN_PLATE_WIDTH);
}

static NrdTreeRoom
measure_room(const NrdTreeFigure *figure, guint index)
{
  const NrdTreeLabel *label = &figure->labels[index];
  guint depth = nrd_tree_get_nodes(figure->outline)[index].depth;
  double reach = (get_plate_width(label) + PLATE_GAP) / 2;
  NrdTreeRoom room = { reach, reach, depth };

  if (label->address != NULL)
    room.right += ADDRESS_GAP + nrd_text_get_box(label->address).width + GAP_AFTER_ADDRESS;
  if (figure->style.aligned_leaves && nrd_tree_is_leaf(figure->outline, index))
    room.last_row = figure->last_row;
  return room;
}

/* All rows are alike, so that equal subtrees are too. */
static void
measure_rows(Drawer *self)
{
  double longest = 0;

  for (guint i = 0; i < self->figure->n_labels; i++) {
    const NrdText *text = self->figure->labels[i].text;
    NrdTreeIndex parent = nrd_tree_get_parent(self->figure->outline, i);

    self->above = MAX(self->above, text->ascent * text->size + PLATE_PADDING_Y);
    self->below = MAX(self->below, text->descent * text->size + PLATE_PADDING_Y);
    if (parent != NRD_NO_NODE)
      longest = MAX(longest, fabs(self->x[i] - self->x[parent]));
  }
  self->pitch =
      ceil(self->above + self->below + CLAMP(longest * LEAST_SLOPE, MIN_ROW_GAP, MAX_ROW_GAP));
}

static double
get_baseline(const Drawer *self, guint index)
{
  return self->rooms[index].last_row * self->pitch;
}

static NrdRect
get_plate(const Drawer *self, guint index)
{
  double width = get_plate_width(&self->figure->labels[index]);

  return (NrdRect){ self->x[index] - width / 2, get_baseline(self, index) - self->above, width,
                    self->above + self->below };
}

/* The box of TEXT when its alignment holds it at ANCHOR. */
static NrdRect
place_text(const NrdText *text, NrdPoint anchor)
{
  NrdRect box = nrd_text_get_box(text);
  NrdPoint corner = nrd_point_subtract(anchor, nrd_text_get_anchor(text, box, 0));

  return (NrdRect){ corner.x, corner.y, box.width, box.height };
}

static void
draw_label(Drawer *self, guint index)
{
  NrdTreeLabel *label = &self->figure->labels[index];
  NrdHit owner = { .part = NRD_PART_STATE, .state = label->node };
  NrdRect plate = get_plate(self, index);
  NrdPoint anchor = { self->x[index], get_baseline(self, index) };

  label->box = place_text(label->text, anchor);
  nrd_shapes_add_plate(self->shapes, plate, owner);
  nrd_shapes_add_text(self->shapes, label->text, label->box, owner);
  if (label->address == NULL)
    return;
  /* Level with the middle of the label, where it cannot be taken for a subscript. */
  anchor.x = plate.x + plate.width + ADDRESS_GAP;
  anchor.y -= (self->above - self->below - label->address->ascent * label->address->size) / 2;
  nrd_shapes_add_quiet_text(self->shapes, label->address, place_text(label->address, anchor),
                            owner);
}

static void
draw_line(Drawer *self, NrdPoint start, NrdPoint end, NrdHit owner)
{
  nrd_shapes_add_curve(self->shapes, nrd_curve_from_line(start, end), owner);
}

/* Fans out like its siblings as far as CORNER, and drops from there. */
static void
draw_bent_line(Drawer *self, NrdPoint start, NrdPoint corner, NrdPoint end, NrdHit owner)
{
  NrdPoint before = nrd_point_advance(corner, nrd_direction_between(start, corner), -BEND_REACH);
  NrdPoint after = { corner.x, corner.y + BEND_REACH };

  draw_line(self, start, before, owner);
  nrd_shapes_add_curve(self->shapes, nrd_curve_from_quadratic(before, corner, after), owner);
  draw_line(self, after, end, owner);
}

/* As wide as the text on PLATE. */
static void
draw_roof(Drawer *self, NrdPoint apex, NrdRect plate, NrdTreeIndex node)
{
  double width = MAX(plate.width - 2 * PLATE_PADDING_X, MIN_PLATE_WIDTH);

  nrd_shapes_add_roof(self->shapes,
                      (NrdRect){ apex.x - width / 2, apex.y, width, plate.y - apex.y },
                      (NrdHit){ .part = NRD_PART_STATE, .state = node });
}

static void
draw_branch(Drawer *self, guint parent, guint index)
{
  const NrdTreeLabel *label = &self->figure->labels[index];
  NrdHit owner = { .part = NRD_PART_EDGE,
                   .edge = { self->figure->labels[parent].node, label->node } };
  NrdRect plate = get_plate(self, index);
  NrdPoint start = { self->x[parent], get_baseline(self, parent) + self->below };
  NrdPoint end = { self->x[index], plate.y };
  NrdPoint corner = { end.x, get_baseline(self, parent) + self->pitch - self->above };

  if (label->is_frontier)
    draw_roof(self, start, plate, label->node);
  else if (self->rooms[index].last_row > self->rooms[parent].last_row + 1 &&
           fabs(start.x - end.x) > NEARLY_UPRIGHT)
    draw_bent_line(self, start, corner, end, owner);
  else
    draw_line(self, start, end, owner);
}

static void
draw_figure(NrdTreeFigure *figure, GArray *shapes)
{
  g_autofree NrdTreeRoom *rooms = g_new0(NrdTreeRoom, figure->n_labels);
  g_autofree double *x = NULL;
  Drawer self = { figure, shapes, rooms };

  for (guint i = 0; i < figure->n_labels; i++)
    rooms[i] = measure_room(figure, i);
  /* Leaves on one line are read as a word, which should have no holes. */
  x = nrd_tree_lay_out(figure->outline, rooms, figure->style.aligned_leaves);
  self.x = x;
  measure_rows(&self);
  for (guint i = 0; i < figure->n_labels; i++)
    if (nrd_tree_get_parent(figure->outline, i) != NRD_NO_NODE)
      draw_branch(&self, nrd_tree_get_parent(figure->outline, i), i);
  for (guint i = 0; i < figure->n_labels; i++)
    draw_label(&self, i);
}

NrdScene *
nrd_tree_scene_new(const NrdTree *tree, NrdTreeStyle style)
{
  NrdScene *self = nrd_scene_new_blank(NRD_KIND_GRAMMAR);

  if (nrd_tree_get_size(tree) == 0 || nrd_tree_get_size(tree) > NRD_SCENE_MAX_NODES)
    return self;
  self->figure = nrd_tree_figure_new(tree, style);
  draw_figure(self->figure, self->shapes);
  nrd_scene_measure(self);
  return self;
}

/* A frontier comes just after the label of its node. */
static int
compare_with_label(gconstpointer key, gconstpointer element)
{
  NrdTreeIndex node = *(const NrdTreeIndex *)key;
  const NrdTreeLabel *label = element;

  if (node == label->node)
    return label->is_frontier ? -1 : 0;
  return node < label->node ? -1 : 1;
}

gboolean
nrd_tree_scene_get_node(const NrdScene *scene, NrdTreeIndex node, NrdRect *box)
{
  const NrdTreeFigure *figure = scene->figure;
  const NrdTreeLabel *label = NULL;

  if (figure != NULL)
    label = bsearch(&node, figure->labels, figure->n_labels, sizeof *label, compare_with_label);
  if (label != NULL && box != NULL)
    *box = label->box;
  return label != NULL;
}
