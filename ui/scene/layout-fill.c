#include "ui/scene/layout-fill.h"

#include "ui/scene/layout-lattice.h"

/* The room that a newcomer must have around it, and what it would like, for loops and labels. */
#define NEEDED_ROOM 26.0
#define WANTED_ROOM 52.0

#define CLEARANCE 8.0
#define EXTRA_RINGS 2
#define MAX_HEEDED_NEIGHBOURS 8

/* In pixels of arc. */
#define COST_OF_SQUEEZE 60.0
#define COST_OF_LINE 150.0
#define COST_OF_PIERCING 120.0
#define COST_OF_CROSSING 50.0
#define COST_OF_RETREAT 25.0
#define COST_OF_RISING 8.0

typedef struct {
  NrdDiagram *diagram;
  NrdObstacles *obstacles;
  GArray *order; /* the placed states, as the obstacles number them */
  guint8 *is_placed;
} Filler;

static NrdCurve
join(const Filler *self, NrdEllipse ellipse, NrdState neighbour)
{
  NrdEllipse other = self->diagram->nodes[neighbour].ellipse;

  return nrd_curve_from_line(
      nrd_ellipse_get_rim(ellipse, nrd_direction_between(ellipse.centre, other.centre)),
      nrd_ellipse_get_rim(other, nrd_direction_between(other.centre, ellipse.centre)));
}

static void
admit(Filler *self, NrdState state)
{
  NrdNode *node = &self->diagram->nodes[state];

  for (guint i = 0; i < node->n_arcs && self->diagram->effort > NRD_EFFORT_LOW; i++) {
    NrdState neighbour = nrd_arc_get_far_state(node->arcs[i], state);

    if (self->is_placed[neighbour]) {
      NrdCurve line = join(self, node->ellipse, neighbour);

      nrd_obstacles_add_arrow(self->obstacles, &line, NRD_NO_OWNER);
    }
  }
  if (node->is_start) {
    NrdCurve arrow;

    node->start_angle = NRD_ANGLE_LEFT;
    arrow = nrd_node_get_start_arrow(node);
    nrd_obstacles_add_arrow(self->obstacles, &arrow, NRD_NO_OWNER);
  }
  nrd_obstacles_add_state(self->obstacles, node->ellipse);
  g_array_append_val(self->order, state);
  self->is_placed[state] = TRUE;
}

static double
price_arc(const Filler *self, NrdEllipse ellipse, const NrdArc *arc, NrdState neighbour)
{
  NrdCurve line = join(self, ellipse, neighbour);
  double ahead = (line.start.x - line.end.x) * (arc->shape.edge.from == neighbour ? 1 : -1);
  double cost = nrd_point_distance(ellipse.centre, self->diagram->nodes[neighbour].ellipse.centre);
  NrdEdge no_ends = { NRD_NO_STATE, NRD_NO_STATE };

  if (ahead < 1)
    cost += ahead < -1 ? COST_OF_RETREAT : COST_OF_RISING;
  if (self->diagram->effort == NRD_EFFORT_LOW)
    return cost;
  /* The neighbour itself is counted wherever the state goes, which changes nothing. */
  return cost +
         COST_OF_PIERCING * nrd_obstacles_count_states(self->obstacles, &line, no_ends, CLEARANCE) +
         COST_OF_CROSSING * nrd_obstacles_count_crossings(self->obstacles, &line);
}

static NrdClash
test_room(const Filler *self, NrdEllipse ellipse, double room)
{
  return nrd_obstacles_test_box(
      self->obstacles, nrd_rect_inflate(nrd_ellipse_get_bounds(ellipse), room), NRD_NO_OWNER);
}

static double
price_place(const Filler *self, NrdState state, NrdEllipse ellipse)
{
  const NrdNode *node = &self->diagram->nodes[state];
  NrdClash needed = test_room(self, ellipse, NEEDED_ROOM);
  guint n_heeded = 0;
  double cost = 0;

  if (needed.states > 0 || needed.boxes > 0)
    return INFINITY;
  cost = COST_OF_SQUEEZE * test_room(self, ellipse, WANTED_ROOM).states +
         COST_OF_LINE * test_room(self, ellipse, CLEARANCE).lines;
  for (guint i = 0; i < node->n_arcs && n_heeded < MAX_HEEDED_NEIGHBOURS; i++) {
    NrdState neighbour = nrd_arc_get_far_state(node->arcs[i], state);

    if (self->is_placed[neighbour]) {
      cost += price_arc(self, ellipse, node->arcs[i], neighbour);
      n_heeded++;
    }
  }
  return cost;
}

/* Searches in rings around ANCHOR, a little past the first with a free place. */
static void
place_near(Filler *self, NrdState state, NrdState anchor)
{
  NrdEllipse *ellipse = &self->diagram->nodes[state].ellipse;
  NrdEllipse origin = self->diagram->nodes[anchor].ellipse;
  NrdPoint step = { origin.radius_x + ellipse->radius_x + NRD_LAYOUT_GAP,
                    origin.radius_y + ellipse->radius_y + NRD_LAYOUT_GAP };
  double least = INFINITY;

  for (guint radius = 1, n_good_rings = 0; n_good_rings < EXTRA_RINGS; radius++) {
    for (guint i = 0; i < nrd_ring_get_size(radius); i++) {
      NrdCell cell = nrd_ring_get_cell(radius, i);
      NrdPoint centre = { origin.centre.x + cell.column * step.x,
                          origin.centre.y + cell.row * step.y };
      double cost =
          price_place(self, state, (NrdEllipse){ centre, ellipse->radius_x, ellipse->radius_y }) +
          nrd_point_distance(centre, origin.centre) / NRD_LAYOUT_PITCH;

      if (cost < least && MAX(fabs(centre.x), fabs(centre.y)) <= NRD_MAX_COORDINATE) {
        least = cost;
        ellipse->centre = centre;
      }
    }
    n_good_rings += isfinite(least) ? 1 : 0;
  }
  admit(self, state);
}

/* Places the neighbours of the states in ORDER from *NEXT on, and theirs in turn. */
static gboolean
place_neighbours(Filler *self, guint *next, NrdBudget *budget, GError **error)
{
  for (; *next < self->order->len; (*next)++) {
    NrdState anchor = g_array_index(self->order, NrdState, *next);
    const NrdNode *node = &self->diagram->nodes[anchor];

    for (guint i = 0; i < node->n_arcs; i++) {
      NrdState neighbour = nrd_arc_get_far_state(node->arcs[i], anchor);

      if (!nrd_budget_check(budget, error))
        return FALSE;
      if (!self->is_placed[neighbour])
        place_near(self, neighbour, anchor);
    }
  }
  return nrd_budget_check(budget, error);
}

gboolean
nrd_layout_fill(NrdDiagram *diagram, const NrdDrawing *drawing, NrdBudget *budget, GError **error)
{
  NrdRect area =
      nrd_rect_inflate(nrd_diagram_get_area(diagram), NRD_LAYOUT_PITCH * sqrt(diagram->n_nodes));
  g_autoptr(NrdObstacles) obstacles = nrd_obstacles_new(area, diagram->n_nodes + diagram->n_arcs);
  g_autoptr(GArray) order = g_array_new(FALSE, FALSE, sizeof(NrdState));
  g_autofree guint8 *is_placed = g_malloc0(diagram->n_nodes);
  Filler self = { diagram, obstacles, order, is_placed };
  guint next = 0;

  for (guint i = 0; i < diagram->n_notes; i++)
    nrd_obstacles_add_box(obstacles, diagram->notes[i].box);
  for (NrdState state = 0; state < diagram->n_nodes; state++)
    if (nrd_drawing_get_position(drawing, state, NULL))
      admit(&self, state);
  for (NrdState state = 0; state < diagram->n_nodes; state++) {
    if (!place_neighbours(&self, &next, budget, error))
      return FALSE;
    if (!is_placed[state])
      place_near(&self, state, g_array_index(order, NrdState, 0));
  }
  return TRUE;
}
