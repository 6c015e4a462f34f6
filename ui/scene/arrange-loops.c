/* A loop or a start arrow takes the first side in its order of preference that is free enough. The
 * sides are few and their prices far apart, so small movements do not change the choice. */
#include "ui/scene/arrange.h"

/* Half the distance between a loop's ends, and where its control points are from the rim. */
#define LOOP_HALF_NECK 9.5
#define LOOP_REACH 39.0
#define LOOP_HALF_SPREAD 27.0

/* Other arcs should end this far along the rim from the middle of a loop or a start arrow. */
#define LOOP_ROOM 23.0
#define START_ROOM 15.0
#define STATE_CLEARANCE 5.0

#define N_MAIN_SIDES 4

#define COST_OF_CROSSING 60.0
#define COST_OF_STATE 200.0
#define COST_OF_CROWDING 110.0

/* For each arc that leaves straight toward a loop's side; it keeps loops on the outside. */
#define COST_OF_COMPANY 9.0

typedef struct {
  double angle;
  double cost;
} Side;

static const Side loop_sides[] = {
  { 90, 0 },    { 270, 4 },    { 0, 12 },     { 180, 14 },   { 45, 20 },    { 135, 21 },
  { 315, 22 },  { 225, 23 },   { 67.5, 30 },  { 112.5, 31 }, { 292.5, 32 }, { 247.5, 33 },
  { 22.5, 34 }, { 157.5, 35 }, { 337.5, 36 }, { 202.5, 37 },
};

static const Side start_sides[] = {
  { 180, 0 }, { 90, 22 }, { 270, 26 }, { 0, 45 }, { 135, 18 }, { 225, 20 }, { 45, 50 }, { 315, 52 },
};

typedef struct {
  NrdDiagram *diagram;
  NrdObstacles *obstacles;
  NrdState state;
  NrdNode *node;
} Site;

/* Puts the thing on the side at ANGLE, and returns what that costs. */
typedef double (*TryFunc)(const Site *site, double angle);

/* Leaves the thing on the cheapest side. */
static void
choose_side(const Site *site, const Side *sides, guint n_sides, TryFunc try_side)
{
  double least = INFINITY;
  double best = sides[0].angle;
  double tried = best;

  if (site->diagram->effort == NRD_EFFORT_LOW)
    n_sides = N_MAIN_SIDES;
  for (guint i = 0; i < n_sides; i++) {
    double cost = sides[i].cost;

    if (cost >= least)
      continue;
    tried = sides[i].angle;
    cost += try_side(site, tried);
    if (cost < least) {
      least = cost;
      best = tried;
    }
  }
  if (best != tried)
    try_side(site, best);
}

static double
price_path(const Site *site, const NrdCurve *path)
{
  NrdEdge ends = { site->state, site->state };

  return COST_OF_CROSSING * nrd_obstacles_count_crossings(site->obstacles, path) +
         COST_OF_STATE * nrd_obstacles_count_states(site->obstacles, path, ends, STATE_CLEARANCE);
}

static double
price_crowding(NrdPoint rim, NrdPoint end, double room)
{
  return COST_OF_CROWDING * MAX(0, 1 - nrd_point_distance(rim, end) / room);
}

static double
price_neighbours(const Site *site, NrdPoint rim, double room)
{
  double cost = 0;

  for (guint i = 0; i < site->node->n_arcs; i++)
    cost += price_crowding(rim, nrd_arc_get_end(site->node->arcs[i], site->state), room);
  return cost;
}

static double
price_company(const Site *site, NrdPoint side)
{
  const double sideways = 0.3;
  double cost = 0;

  for (guint i = 0; i < site->node->n_arcs; i++) {
    NrdPoint end = nrd_arc_get_end(site->node->arcs[i], site->state);
    double agreement = nrd_point_dot(side, nrd_direction_between(site->node->ellipse.centre, end));

    cost += COST_OF_COMPANY * MAX(0, agreement - sideways);
  }
  return cost;
}

static double
try_start(const Site *site, double angle)
{
  const NrdArc *loop = site->node->loop;
  NrdCurve arrow;
  double cost = 0;

  site->node->start_angle = angle;
  arrow = nrd_node_get_start_arrow(site->node);
  if (loop != NULL && loop->is_routed)
    cost = price_crowding(arrow.end, loop->path.start, START_ROOM) +
           price_crowding(arrow.end, loop->path.end, START_ROOM);
  return cost + price_path(site, &arrow) + price_neighbours(site, arrow.end, START_ROOM);
}

/* The loop runs clockwise, and stands square on the rim. */
static NrdCurve
trace_loop(NrdEllipse ellipse, NrdPoint rim)
{
  NrdPoint out = nrd_ellipse_get_normal(ellipse, rim);
  NrdPoint left = nrd_direction_left(out);
  NrdPoint far = nrd_point_advance(rim, out, LOOP_REACH);
  NrdPoint tail = nrd_point_advance(rim, left, LOOP_HALF_NECK);
  NrdPoint head = nrd_point_advance(rim, left, -LOOP_HALF_NECK);

  return (NrdCurve){ nrd_ellipse_get_rim(ellipse, nrd_direction_between(ellipse.centre, tail)),
                     nrd_point_advance(far, left, LOOP_HALF_SPREAD),
                     nrd_point_advance(far, left, -LOOP_HALF_SPREAD),
                     nrd_ellipse_get_rim(ellipse, nrd_direction_between(ellipse.centre, head)) };
}

static double
try_loop(const Site *site, double angle)
{
  const NrdNode *node = site->node;
  NrdArc *loop = node->loop;
  NrdPoint side = nrd_direction_from_angle(angle);
  NrdPoint rim = nrd_ellipse_get_rim(node->ellipse, side);
  NrdPoint out = nrd_ellipse_get_normal(node->ellipse, rim);
  double cost = price_neighbours(site, rim, LOOP_ROOM) + price_company(site, side);

  loop->shape = (NrdEdgeShape){ loop->shape.edge, .along = NRD_HALFWAY, .angle = angle };
  loop->path = trace_loop(node->ellipse, rim);
  loop->label.box = nrd_rect_beside(loop->label.box, nrd_curve_get_point(&loop->path, NRD_HALFWAY),
                                    out, nrd_label_get_gap(out));
  loop->label.clash = nrd_obstacles_test_box(site->obstacles, loop->label.box, NRD_NO_OWNER);
  if (node->is_start && !loop->is_chosen)
    cost += 2 * price_crowding(rim, nrd_node_get_start_arrow(node).end, LOOP_ROOM);
  return cost + price_path(site, &loop->path) + nrd_clash_get_cost(loop->label.clash) / 2;
}

static void
place_loop(const Site *site)
{
  NrdArc *loop = site->node->loop;

  if (loop->is_chosen)
    try_loop(site, isfinite(loop->shape.angle) ? fmod(loop->shape.angle, NRD_FULL_TURN) : 0);
  else
    choose_side(site, loop_sides, G_N_ELEMENTS(loop_sides), try_loop);
  loop->is_routed = TRUE;
  nrd_obstacles_add_arrow(site->obstacles, &loop->path, loop - site->diagram->arcs);
}

static void
place_start(const Site *site)
{
  NrdCurve arrow;

  choose_side(site, start_sides, G_N_ELEMENTS(start_sides), try_start);
  arrow = nrd_node_get_start_arrow(site->node);
  nrd_obstacles_add_arrow(site->obstacles, &arrow, NRD_NO_OWNER);
}

void
nrd_arrange_loops_and_starts(NrdDiagram *diagram, NrdObstacles *obstacles)
{
  NrdNode *nodes = diagram->nodes;

  for (NrdState state = 0; state < diagram->n_nodes; state++)
    if (nodes[state].loop != NULL && nodes[state].loop->is_chosen)
      place_loop(&(Site){ diagram, obstacles, state, &nodes[state] });
  for (NrdState state = 0; state < diagram->n_nodes; state++)
    if (nodes[state].is_start)
      place_start(&(Site){ diagram, obstacles, state, &nodes[state] });
  for (NrdState state = 0; state < diagram->n_nodes; state++)
    if (nodes[state].loop != NULL && !nodes[state].loop->is_chosen)
      place_loop(&(Site){ diagram, obstacles, state, &nodes[state] });
}
