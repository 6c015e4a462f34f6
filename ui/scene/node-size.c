#include "ui/scene/node-size.h"

#include "ui/scene/typeset.h"

#define NAME_SIZE 18.0
#define LONG_NAME_SIZE 16.0

#define MAX_CIRCLE_RADIUS 33.0

/* There is always room for the inner ring, so a state keeps its size when it comes to accept. */
#define PADDING (NRD_RING_GAP + 2.8)

/* In ems. Letters do not fill the corners of their box. */
#define EMPTY_CORNER 0.16
#define MAX_ONE_LINE_WIDTH 6.5

/* A wrapped name is about this many times as wide as it is tall. */
#define BLOCK_ASPECT 3.2

/* In ems: where the eye puts the middle of a line, above its baseline. */
#define MIDDLE 0.27
#define MIDDLE_WITH_SUBSCRIPT 0.15

/* The corner of the name's ink, from the centre. */
static NrdPoint
get_corner(const NrdText *name)
{
  NrdRect box = nrd_text_get_box(name);

  return (NrdPoint){ box.width / 2, box.height / 2 - EMPTY_CORNER * name->size };
}

static double
fit_circle(const NrdText *name)
{
  NrdPoint corner = get_corner(name);

  return MAX(NRD_STATE_RADIUS, ceil(sqrt(nrd_point_dot(corner, corner)) + PADDING));
}

static void
fit_ellipse(NrdNode *self)
{
  NrdPoint corner = get_corner(self->name);
  double inner_y = MAX(NRD_STATE_RADIUS + 2 - PADDING, corner.y * G_SQRT2 + 2);
  double inner_x = corner.x / sqrt(1 - pow(corner.y / inner_y, 2));

  self->ellipse.radius_y = ceil(inner_y + PADDING);
  self->ellipse.radius_x = MAX(ceil(inner_x + PADDING), self->ellipse.radius_y);
}

static gboolean
is_grown_circle(const NrdNode *node)
{
  return node->ellipse.radius_x == node->ellipse.radius_y &&
         node->ellipse.radius_x > NRD_STATE_RADIUS && node->ellipse.radius_x <= MAX_CIRCLE_RADIUS;
}

static gboolean
has_subscript(const NrdText *text)
{
  for (guint i = 0; i < text->runs->len; i++)
    if (nrd_text_get_run(text, i)->level == NRD_LEVEL_SUBSCRIPT)
      return TRUE;
  return FALSE;
}

void
nrd_node_set_name(NrdNode *self, const char *name)
{
  NrdText *text = self->name = nrd_text_new(NAME_SIZE, NRD_ALIGN_CENTRE);

  nrd_typeset_name(text, name);
  nrd_text_break_lines(text, INFINITY);
  if (fit_circle(text) > NRD_STATE_RADIUS)
    text->size = LONG_NAME_SIZE;
  if (text->width > MAX_ONE_LINE_WIDTH)
    nrd_text_balance_lines(text, MAX(MAX_ONE_LINE_WIDTH, sqrt(text->width * BLOCK_ASPECT)));
  self->ellipse.radius_x = self->ellipse.radius_y = fit_circle(text);
  if (self->ellipse.radius_x > MAX_CIRCLE_RADIUS)
    fit_ellipse(self);
}

void
nrd_nodes_even_out(NrdNode *nodes, guint n_nodes)
{
  double radius = 0;

  for (guint i = 0; i < n_nodes; i++)
    if (is_grown_circle(&nodes[i]))
      radius = MAX(radius, nodes[i].ellipse.radius_x);
  for (guint i = 0; i < n_nodes; i++)
    if (is_grown_circle(&nodes[i]))
      nodes[i].ellipse.radius_x = nodes[i].ellipse.radius_y = radius;
}

NrdRect
nrd_node_get_name_box(const NrdNode *self)
{
  const NrdText *name = self->name;
  NrdRect size = nrd_text_get_box(name);
  NrdRect box = nrd_rect_around(self->ellipse.centre, size.width, size.height);
  double middle = has_subscript(name) ? MIDDLE_WITH_SUBSCRIPT : MIDDLE;

  /* By the baselines, not by the ink, so that names in a row stand level. */
  box.y += (middle - (name->ascent - name->descent) / 2) * name->size;
  return box;
}
