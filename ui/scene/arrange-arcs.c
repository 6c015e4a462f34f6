/* An automatic arc is straight, or gently bent to its left if it has an opposite. If a state is in
 * the way of that, it takes the cheapest of a fan of bends. Short arcs choose first, so long ones
 * nest around them. */
#include "ui/scene/arrange.h"

#include "ui/scene/shape.h"

#include <stdlib.h>

/* The bend that keeps opposite arcs apart. */
#define PAIR_BEND_PER_LENGTH 0.125
#define MIN_PAIR_BEND 12.0
#define MAX_PAIR_BEND 24.0
#define LEAST_SHARE_OF_PAIR_GAP 0.9

#define DETOUR_PER_LENGTH 0.45
#define MIN_WIDEST_DETOUR 70.0
#define MAX_WIDEST_DETOUR 280.0

/* With little effort to spare, longer arcs go straight through. */
#define MAX_HASTY_LENGTH 400.0

/* Chosen shapes beyond these are drawn at them. */
#define MAX_BEND 10000.0
#define MAX_OVERSHOOT 2.0

/* An arc gives way to a state that is closer than the first, and then keeps the second. */
#define TOO_CLOSE 6.0
#define CLEARANCE 17.0

#define MIN_END_DISTANCE 9.0
#define TOLERATED_CROWDING 0.3
#define MIN_VISIBLE_LENGTH (NRD_HEAD_LENGTH + 2)
#define WIDENING_STEP 4.0

/* The room above a state where its loop and the loop's label would like to be. */
#define LOOP_ROOM_RADIUS 27.0

#define COST_OF_RIGHT_SIDE 5.0
#define COST_OF_CLOSENESS 5.0
#define COST_OF_TOUCHING 300.0
#define COST_OF_CROSSING 36.0
#define COST_OF_CROWDING 70.0
#define COST_OF_LOOP_ROOM 30.0

/* The straight line between the centres of an arc's states. */
typedef struct {
  NrdEllipse source;
  NrdEllipse target;
  NrdPoint ahead;
  NrdPoint left;
  double length;
} Chord;

/* Something beside a chord. */
typedef struct {
  NrdEllipse ellipse;
  double along; /* as a share of the chord */
  double aside; /* to its left */
  gboolean is_loop_room;
} Bystander;

typedef struct {
  NrdDiagram *diagram;
  NrdObstacles *obstacles;
  GArray *bystanders; /* of the arc in hand */
} Router;

typedef struct {
  NrdArc *arc;
  Chord chord;
} Job;

static Chord
get_chord(const NrdDiagram *diagram, NrdEdge edge)
{
  Chord chord = { diagram->nodes[edge.from].ellipse, diagram->nodes[edge.to].ellipse };

  chord.length = nrd_point_distance(chord.source.centre, chord.target.centre);
  chord.ahead = nrd_direction_between(chord.source.centre, chord.target.centre);
  /* Opposite arcs between states in one place must still have opposite lefts. */
  if (chord.length == 0 && edge.from > edge.to)
    chord.ahead.x = -1;
  chord.left = nrd_direction_left(chord.ahead);
  return chord;
}

static int
compare_jobs(gconstpointer first, gconstpointer second)
{
  const Job *one = first;
  const Job *other = second;

  if (one->chord.length != other->chord.length)
    return one->chord.length < other->chord.length ? -1 : 1;
  return nrd_edge_compare(&one->arc->shape.edge, &other->arc->shape.edge);
}

/* Returns whether enough of the curve lies outside both states to be seen as an arrow. */
static gboolean
trace(const Chord *chord, double bend, double along, NrdCurve *path)
{
  NrdPoint start = chord->source.centre;
  NrdPoint end = chord->target.centre;
  NrdPoint control = nrd_point_advance(nrd_point_between(start, end, 2 * along - NRD_HALFWAY),
                                       chord->left, 2 * bend);
  NrdCurve whole = nrd_curve_from_quadratic(start, control, end);
  NrdPoint middle;

  if (bend == 0 && along >= 0 && along <= 1) {
    *path = nrd_curve_from_line(
        nrd_ellipse_get_rim(chord->source, chord->ahead),
        nrd_ellipse_get_rim(chord->target, (NrdPoint){ -chord->ahead.x, -chord->ahead.y }));
    return nrd_point_dot(nrd_point_subtract(path->end, path->start), chord->ahead) >=
           MIN_VISIBLE_LENGTH;
  }
  *path = nrd_curve_slice(&whole, nrd_curve_find_rim(&whole, chord->source, 0, 1),
                          nrd_curve_find_rim(&whole, chord->target, 1, 0));
  middle = nrd_curve_get_point(path, NRD_HALFWAY);
  if (nrd_ellipse_contains(chord->source, end) || nrd_ellipse_contains(chord->target, start)) {
    /* Neither end of the curve is outside both states, but its middle may be. */
    middle = nrd_curve_get_point(&whole, NRD_HALFWAY);
    *path = nrd_curve_slice(&whole, nrd_curve_find_rim(&whole, chord->source, 0, NRD_HALFWAY),
                            nrd_curve_find_rim(&whole, chord->target, 1, NRD_HALFWAY));
  }
  return !nrd_ellipse_contains(chord->source, middle) &&
         !nrd_ellipse_contains(chord->target, middle) &&
         nrd_point_distance(path->start, middle) + nrd_point_distance(middle, path->end) >=
             MIN_VISIBLE_LENGTH;
}

/* Fixes the arc's path, bending it further if its states would hide it. */
static void
settle(Router *router, const Job *job, double bend, double along)
{
  NrdArc *arc = job->arc;

  while (!trace(&job->chord, bend, along, &arc->path) && fabs(bend) < MAX_BEND)
    bend += bend < 0 ? -WIDENING_STEP : WIDENING_STEP;
  arc->shape.bend = bend;
  arc->shape.along = along;
  arc->is_routed = TRUE;
  if (router->diagram->effort > NRD_EFFORT_LOW)
    nrd_obstacles_add_arrow(router->obstacles, &arc->path, arc - router->diagram->arcs);
}

static double
get_plain_bend(const Job *job)
{
  if (job->arc->opposite == NULL)
    return 0;
  return CLAMP(job->chord.length * PAIR_BEND_PER_LENGTH, MIN_PAIR_BEND, MAX_PAIR_BEND);
}

static gboolean
clears_opposite(const Job *job, double bend)
{
  const NrdArc *opposite = job->arc->opposite;

  return opposite == NULL || !opposite->is_routed ||
         fabs(bend + opposite->shape.bend) >= 2 * get_plain_bend(job) * LEAST_SHARE_OF_PAIR_GAP;
}

static void
add_bystander(Router *router, const Chord *chord, Bystander bystander, double widest_bend)
{
  NrdPoint offset = nrd_point_subtract(bystander.ellipse.centre, chord->source.centre);

  bystander.along = nrd_point_dot(offset, chord->ahead) / MAX(chord->length, 1);
  bystander.aside = nrd_point_dot(offset, chord->left);
  if (bystander.along > 0 && bystander.along < 1 &&
      fabs(bystander.aside) < widest_bend + bystander.ellipse.radius_x + CLEARANCE)
    g_array_append_val(router->bystanders, bystander);
}

static void
gather_bystanders(Router *router, const Job *job, double widest_bend)
{
  NrdRect span = nrd_rect_spanning(job->chord.source.centre, job->chord.target.centre);
  guint n_found = 0;
  const NrdState *found = nrd_obstacles_find_states(
      router->obstacles, nrd_rect_inflate(span, widest_bend + CLEARANCE), &n_found);

  g_array_set_size(router->bystanders, 0);
  for (guint i = 0; i < n_found; i++) {
    const NrdNode *node = &router->diagram->nodes[found[i]];
    NrdEllipse room = { node->ellipse.centre, LOOP_ROOM_RADIUS, LOOP_ROOM_RADIUS };

    if (found[i] == job->arc->shape.edge.from || found[i] == job->arc->shape.edge.to)
      continue;
    add_bystander(router, &job->chord, (Bystander){ .ellipse = node->ellipse }, widest_bend);
    room.centre.y -= node->ellipse.radius_y + LOOP_ROOM_RADIUS;
    if (node->loop != NULL)
      add_bystander(router, &job->chord, (Bystander){ .ellipse = room, .is_loop_room = TRUE },
                    widest_bend);
  }
}

/* From the bystander's rim to the tangent of the parabola where that passes it. */
static double
measure_gap(const Chord *chord, const Bystander *bystander, double bend)
{
  double height = 4 * bend * bystander->along * (1 - bystander->along);
  double slope = 4 * bend * (1 - 2 * bystander->along) / MAX(chord->length, 1);
  NrdPoint normal = nrd_point_advance(chord->left, chord->ahead, -slope);

  return (fabs(bystander->aside - height) - nrd_ellipse_get_reach(bystander->ellipse, normal)) /
         sqrt(1 + slope * slope);
}

static gboolean
is_blocked(const Router *router, const Job *job, double bend)
{
  for (guint i = 0; i < router->bystanders->len; i++) {
    const Bystander *bystander = &g_array_index(router->bystanders, Bystander, i);

    if (!bystander->is_loop_room && measure_gap(&job->chord, bystander, bend) < TOO_CLOSE)
      return TRUE;
  }
  return FALSE;
}

/* This and the next may stop counting at LIMIT. */
static double
price_bystanders(const Router *router, const Job *job, double bend, double limit)
{
  double cost = 0;

  for (guint i = 0; i < router->bystanders->len && cost < limit; i++) {
    const Bystander *bystander = &g_array_index(router->bystanders, Bystander, i);
    double gap = measure_gap(&job->chord, bystander, bend);

    if (bystander->is_loop_room)
      cost += gap < 0 ? COST_OF_LOOP_ROOM : 0;
    else if (gap < CLEARANCE)
      cost += (CLEARANCE - gap) * COST_OF_CLOSENESS + (gap < TOO_CLOSE ? COST_OF_TOUCHING : 0);
  }
  return cost;
}

static double
price_bend(const Router *router, const Job *job, double bend, double limit)
{
  double cost = fabs(bend - get_plain_bend(job)) + (bend < 0 ? COST_OF_RIGHT_SIDE : 0);
  NrdCurve path;

  if (!clears_opposite(job, bend))
    return INFINITY;
  cost += price_bystanders(router, job, bend, limit - cost);
  if (cost >= limit || router->diagram->effort < NRD_EFFORT_FULL)
    return cost;
  if (!trace(&job->chord, bend, NRD_HALFWAY, &path))
    cost += COST_OF_TOUCHING;
  cost += COST_OF_CROWDING * nrd_measure_crowding(router->diagram, job->arc, &path);
  if (cost >= limit)
    return cost;
  return cost + COST_OF_CROSSING * nrd_obstacles_count_crossings(router->obstacles, &path);
}

static double
find_detour(Router *router, const Job *job)
{
  static const int n_steps_by_effort[] = { 3, 6, 16 };
  int n_steps = n_steps_by_effort[router->diagram->effort];
  double plain = get_plain_bend(job);
  double widest =
      CLAMP(job->chord.length * DETOUR_PER_LENGTH, MIN_WIDEST_DETOUR, MAX_WIDEST_DETOUR);
  double best = plain;
  double least = INFINITY;

  gather_bystanders(router, job, plain + widest);
  for (int step = 0; step <= n_steps; step++) {
    for (int side = 1; side >= (step > 0 ? -1 : 1); side -= 2) {
      double bend = plain + side * widest * step / n_steps;
      double cost = price_bend(router, job, bend, least);

      if (cost < least) {
        least = cost;
        best = bend;
      }
    }
  }
  return best;
}

static gboolean
can_be_plain(Router *router, const Job *job)
{
  double bend = get_plain_bend(job);
  NrdCurve path;

  if (!clears_opposite(job, bend))
    return FALSE;
  if (router->diagram->effort == NRD_EFFORT_LOW && job->chord.length > MAX_HASTY_LENGTH)
    return TRUE;
  gather_bystanders(router, job, bend);
  if (is_blocked(router, job, bend))
    return FALSE;
  return router->diagram->effort < NRD_EFFORT_FULL ||
         (trace(&job->chord, bend, NRD_HALFWAY, &path) &&
          nrd_measure_crowding(router->diagram, job->arc, &path) <= TOLERATED_CROWDING);
}

static double
measure_crowding_at(const NrdDiagram *diagram, const NrdArc *arc, NrdState state, NrdPoint end)
{
  const NrdNode *node = &diagram->nodes[state];
  double crowding = 0;

  for (guint i = 0; i < node->n_arcs; i++) {
    const NrdArc *other = node->arcs[i];

    if (other != arc && other->is_routed) {
      double distance = nrd_point_distance(end, nrd_arc_get_end(other, state));

      crowding += MAX(0, 1 - distance / MIN_END_DISTANCE);
    }
  }
  return crowding;
}

double
nrd_measure_crowding(const NrdDiagram *diagram, const NrdArc *arc, const NrdCurve *path)
{
  return measure_crowding_at(diagram, arc, arc->shape.edge.from, path->start) +
         measure_crowding_at(diagram, arc, arc->shape.edge.to, path->end);
}

void
nrd_arrange_arcs(NrdDiagram *diagram, NrdObstacles *obstacles)
{
  g_autoptr(GArray) bystanders = g_array_new(FALSE, FALSE, sizeof(Bystander));
  g_autofree Job *jobs = g_new(Job, diagram->n_arcs + 1);
  Router router = { diagram, obstacles, bystanders };
  guint n_jobs = 0;

  for (guint i = 0; i < diagram->n_arcs; i++) {
    NrdArc *arc = &diagram->arcs[i];
    Job job = { arc, get_chord(diagram, arc->shape.edge) };

    arc->is_routed = FALSE;
    if (nrd_arc_is_loop(arc))
      continue;
    if (arc->is_chosen)
      settle(&router, &job, CLAMP(arc->shape.bend, -MAX_BEND, MAX_BEND),
             CLAMP(arc->shape.along, -MAX_OVERSHOOT, 1 + MAX_OVERSHOOT));
    else
      jobs[n_jobs++] = job;
  }
  qsort(jobs, n_jobs, sizeof(Job), compare_jobs);
  for (guint i = 0; i < n_jobs; i++)
    if (can_be_plain(&router, &jobs[i]))
      settle(&router, &jobs[i], get_plain_bend(&jobs[i]), NRD_HALFWAY);
  for (guint i = 0; i < n_jobs; i++)
    if (!jobs[i].arc->is_routed)
      settle(&router, &jobs[i], find_detour(&router, &jobs[i]), NRD_HALFWAY);
}
