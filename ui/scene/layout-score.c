#include "ui/scene/layout-score.h"

#include "ui/scene/arrange.h"

/* The unit is about a tenth of an arc between neighbours. */
#define COST_OF_OVERLAP 1e6
#define COST_OF_PIERCING 300.0
#define COST_OF_NEAR_MISS 5.0
#define COST_OF_CROWDING 20.0
#define COST_OF_CROSSING 26.0
#define COST_OF_LENGTH 0.085
#define COST_OF_DETOUR 5.0
#define COST_OF_BEND 0.08
#define COST_OF_DIAGONAL 1.0
#define COST_OF_HALF_DIAGONAL 1.5
#define COST_OF_SKEW 3.0
#define COST_OF_RISING 3.5
#define COST_OF_RETREAT 5.0
#define COST_OF_STANDING_HIGH 0.7
#define COST_OF_LEADING 10.0
#define COST_OF_ODD_START 25.0
#define COST_OF_ODD_LOOP 2.0
#define COST_OF_HEIGHT 0.025
#define COST_OF_PORTRAIT 0.04
#define COST_OF_BANNER 0.04

#define STATE_CLEARANCE 4.0
#define MIN_STATE_GAP 14.0
#define LEVEL 1.0
#define PLAIN_BEND 25.0

/* A picture may be this wide, or this many times its height, before it is a banner. */
#define PAGE_WIDTH 1300.0
#define WIDEST_ASPECT 3.0

static NrdPoint
get_centre(const NrdLayoutGraph *graph, NrdState state)
{
  return graph->diagram->nodes[state].ellipse.centre;
}

static void
score_tag(const NrdTag *tag, NrdScore *score)
{
  NrdClash clash = tag->clash;

  score->untidiness += COST_OF_NEAR_MISS * clash.near_misses;
  clash.near_misses = 0;
  score->faults += nrd_clash_get_cost(clash);
}

static double
price_slant(double longer, double shorter)
{
  if (shorter < LEVEL)
    return 0;
  if (longer - shorter < LEVEL)
    return COST_OF_DIAGONAL;
  return fabs(longer / 2 - shorter) < LEVEL ? COST_OF_HALF_DIAGONAL : COST_OF_SKEW;
}

static void
score_link(const NrdLayoutGraph *graph, const NrdLink *link, NrdScore *score)
{
  NrdPoint start = get_centre(graph, link->first);
  NrdPoint end = get_centre(graph, link->second);
  NrdPoint span = nrd_point_subtract(end, start);

  score->untidiness += COST_OF_LENGTH * nrd_point_distance(start, end);
  if (link->is_forward && span.x < LEVEL)
    score->untidiness +=
        span.x < -LEVEL ? COST_OF_RETREAT - COST_OF_LENGTH * span.x : COST_OF_RISING;
  score->slant += price_slant(MAX(fabs(span.x), fabs(span.y)), MIN(fabs(span.x), fabs(span.y)));
}

static void
score_arc(const NrdDiagram *diagram, const NrdArc *arc, NrdObstacles *obstacles, NrdScore *score)
{
  double detour = fabs(arc->shape.bend) - (arc->opposite != NULL ? PLAIN_BEND : 0);

  score_tag(&arc->label, score);
  if (nrd_arc_is_loop(arc) && arc->shape.angle != NRD_ANGLE_UP)
    score->untidiness += COST_OF_ODD_LOOP * (fmod(arc->shape.angle, NRD_ANGLE_UP) != 0 ? 2 : 0.5);
  if (detour > 0)
    score->untidiness += COST_OF_DETOUR + COST_OF_BEND * detour;
  if (diagram->effort == NRD_EFFORT_LOW)
    return;
  score->faults += COST_OF_PIERCING * nrd_obstacles_count_states(obstacles, &arc->path,
                                                                 arc->shape.edge, STATE_CLEARANCE);
  score->untidiness += COST_OF_CROWDING * nrd_measure_crowding(diagram, arc, &arc->path) +
                       COST_OF_CROSSING * nrd_obstacles_count_crossings(obstacles, &arc->path);
  nrd_obstacles_add_arrow(obstacles, &arc->path, NRD_NO_OWNER);
}

static gboolean
overlaps_another(const NrdDiagram *diagram, NrdState state, NrdObstacles *obstacles)
{
  NrdEllipse ellipse = nrd_ellipse_inflate(diagram->nodes[state].ellipse, MIN_STATE_GAP);
  guint n_found = 0;
  const NrdState *found =
      nrd_obstacles_find_states(obstacles, nrd_ellipse_get_bounds(ellipse), &n_found);

  for (guint i = 0; i < n_found; i++)
    if (found[i] != state &&
        nrd_ellipse_meets_rect(ellipse, nrd_ellipse_get_bounds(diagram->nodes[found[i]].ellipse)))
      return TRUE;
  return FALSE;
}

static void
score_node(const NrdLayoutGraph *graph, NrdState state, NrdObstacles *obstacles, NrdScore *score)
{
  const NrdNode *node = &graph->diagram->nodes[state];
  NrdPoint root = get_centre(graph, nrd_layout_graph_get_root(graph));

  score_tag(&node->caption, score);
  if (overlaps_another(graph->diagram, state, obstacles))
    score->faults += COST_OF_OVERLAP;
  if (node->is_start && node->start_angle != NRD_ANGLE_LEFT)
    score->untidiness += COST_OF_ODD_START;
  if (node->is_start)
    score->untidiness += COST_OF_LENGTH * fabs(node->ellipse.centre.x - root.x);
  if (node->ellipse.centre.x < root.x - LEVEL)
    score->untidiness += COST_OF_LEADING;
  /* Of a picture and its mirror image, this prefers the one whose early states are on top. */
  if (node->ellipse.centre.y < root.y - LEVEL)
    score->untidiness += COST_OF_STANDING_HIGH * (1 + (double)state / graph->n_states);
}

static double
price_outline(NrdRect area)
{
  double excess = MAX(0, area.width - MAX(PAGE_WIDTH, WIDEST_ASPECT * area.height));

  return COST_OF_HEIGHT * area.height + COST_OF_PORTRAIT * MAX(0, area.height - area.width) +
         COST_OF_BANNER * excess * (1 + excess / PAGE_WIDTH);
}

NrdScore
nrd_layout_score(const NrdLayoutGraph *graph)
{
  const NrdDiagram *diagram = graph->diagram;
  g_autoptr(NrdObstacles) obstacles = nrd_diagram_new_obstacles(diagram);
  NrdScore score = { .untidiness = price_outline(nrd_diagram_get_area(diagram)) };

  for (NrdState state = 0; state < graph->n_states; state++)
    score_node(graph, state, obstacles, &score);
  for (guint i = 0; i < graph->n_links; i++)
    score_link(graph, &graph->links[i], &score);
  for (guint i = 0; i < diagram->n_arcs; i++)
    score_arc(diagram, &diagram->arcs[i], obstacles, &score);
  return score;
}
