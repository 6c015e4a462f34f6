/* A label stands at the middle of its arc, on the outside of a curve or of the figure, or else
 * above the line. If something is there, it slides along the arc, changes side, or at last stands
 * further off. */
#include "ui/scene/arrange.h"

#define COST_OF_STATE 400.0
#define COST_OF_BOX 300.0
#define COST_OF_LINE 90.0
#define COST_OF_NEAR_MISS 16.0

#define COST_OF_SLIDING 50.0 /* over the whole arc */
#define COST_OF_OTHER_SIDE 7.0
#define COST_OF_INSIDE 12.0
#define COST_OF_LIFT 4.0
#define COST_OF_NEXT_CAPTION_SIDE 2.0

/* An arc that is bent less than this has no outside. */
#define NEARLY_STRAIGHT 4.0
#define NEARLY_LEVEL 0.3
#define CAPTION_GAP 5.0

/* Labels of straight arcs face this way: up, and a little to the right. They swap sides when an
 * arc turns through it, so it is a direction in which few arcs run. */
static const NrdPoint facing = { 0.2, -1 };

static const double times[] = { 0.5,  0.4,  0.6,  0.3, 0.7, 0.45, 0.55, 0.35,
                                0.65, 0.25, 0.75, 0.2, 0.8, 0.14, 0.86 };
static const double lifts[] = { 0, 6, 13, 22 };
static const double caption_angles[] = { 270, 90, 0, 180, 315, 225, 45, 135 };

typedef struct {
  guint n_times;
  guint n_lifts;
} Reach;

static const Reach reach_by_effort[] = {
  [NRD_EFFORT_LOW] = { 1, 1 },
  [NRD_EFFORT_MEDIUM] = { 5, 1 },
  [NRD_EFFORT_FULL] = { G_N_ELEMENTS(times), G_N_ELEMENTS(lifts) },
};

/* The search for one tag's place. */
typedef struct {
  NrdObstacles *obstacles;
  NrdTag *tag;
  guint owner;
  double least_cost;
  gboolean prefers_left;
} Search;

/* Moves the tag to BOX if that is the best place so far, and returns whether it did. */
static gboolean
offer(Search *search, NrdRect box, double cost)
{
  NrdClash clash = nrd_obstacles_test_box(search->obstacles, box, search->owner);

  cost += nrd_clash_get_cost(clash);
  if (cost >= search->least_cost)
    return FALSE;
  search->least_cost = cost;
  search->tag->box = box;
  search->tag->clash = clash;
  return TRUE;
}

static gboolean
is_curved(const NrdArc *arc)
{
  return nrd_arc_is_loop(arc) || fabs(arc->shape.bend) >= NEARLY_STRAIGHT;
}

/* Counts the neighbours of STATE on each side of the arc's line. */
static void
count_company(const NrdDiagram *diagram, const NrdArc *arc, NrdState state, guint *n_left,
              guint *n_right)
{
  const NrdNode *node = &diagram->nodes[state];
  double margin = NRD_STATE_RADIUS * nrd_point_distance(arc->path.start, arc->path.end);

  for (guint i = 0; i < node->n_arcs; i++) {
    NrdPoint other = diagram->nodes[nrd_arc_get_far_state(node->arcs[i], state)].ellipse.centre;
    double side = nrd_point_side(other, arc->path.start, arc->path.end);

    *n_left += side > margin;
    *n_right += side < -margin;
  }
}

static gboolean
prefers_left(const NrdDiagram *diagram, const NrdArc *arc)
{
  NrdPoint ahead = nrd_direction_between(arc->path.start, arc->path.end);
  guint n_left = 0;
  guint n_right = 0;

  if (is_curved(arc))
    return nrd_arc_is_loop(arc) || arc->shape.bend > 0;
  if (fabs(ahead.y) > NEARLY_LEVEL && diagram->effort == NRD_EFFORT_FULL) {
    count_company(diagram, arc, arc->shape.edge.from, &n_left, &n_right);
    count_company(diagram, arc, arc->shape.edge.to, &n_left, &n_right);
  }
  if ((n_left == 0) != (n_right == 0))
    return n_left == 0;
  return nrd_point_dot(nrd_direction_left(ahead), facing) >= 0;
}

static void
try_place(Search *search, NrdArc *arc, double time, gboolean is_left, double lift)
{
  double cost = fabs(time - NRD_HALFWAY) * COST_OF_SLIDING + lift * COST_OF_LIFT;
  NrdPoint side;

  if (is_left != search->prefers_left)
    cost += is_curved(arc) ? COST_OF_INSIDE : COST_OF_OTHER_SIDE;
  if (cost >= search->least_cost)
    return;
  side = nrd_direction_left(nrd_curve_get_direction(&arc->path, time));
  if (!is_left)
    side = (NrdPoint){ -side.x, -side.y };
  if (offer(search,
            nrd_rect_beside(arc->label.box, nrd_curve_get_point(&arc->path, time), side,
                            nrd_label_get_gap(side) + lift),
            cost)) {
    arc->label_time = time;
    arc->label_is_left = is_left;
  }
}

static void
place_label(NrdDiagram *diagram, NrdObstacles *obstacles, NrdArc *arc)
{
  gboolean is_left = prefers_left(diagram, arc);
  Search search = { obstacles, &arc->label, arc - diagram->arcs, INFINITY, is_left };
  Reach reach = reach_by_effort[diagram->effort];

  for (guint lift = 0; lift < reach.n_lifts; lift++) {
    for (guint time = 0; time < reach.n_times; time++) {
      try_place(&search, arc, times[time], is_left, lifts[lift]);
      if (!nrd_arc_is_loop(arc))
        try_place(&search, arc, times[time], !is_left, lifts[lift]);
    }
  }
  nrd_obstacles_add_box(obstacles, arc->label.box);
}

static void
place_caption(NrdObstacles *obstacles, NrdNode *node)
{
  Search search = { obstacles, &node->caption, NRD_NO_OWNER, INFINITY };

  for (guint i = 0; i < G_N_ELEMENTS(caption_angles); i++) {
    NrdPoint side = nrd_direction_from_angle(caption_angles[i]);
    NrdPoint rim = nrd_ellipse_get_rim(node->ellipse, side);

    offer(&search, nrd_rect_beside(node->caption.box, rim, side, CAPTION_GAP),
          i * COST_OF_NEXT_CAPTION_SIDE);
  }
  nrd_obstacles_add_box(obstacles, node->caption.box);
}

/* Loops and short arcs leave their labels the fewest places, so they choose first. Lengths are
 * compared coarsely, which keeps the order steady during a drag. */
static int
compare_urgency(gconstpointer first, gconstpointer second)
{
  const double coarseness = 60;
  const NrdArc *one = *(NrdArc *const *)first;
  const NrdArc *other = *(NrdArc *const *)second;
  int difference = (int)(nrd_point_distance(one->path.start, one->path.end) / coarseness) -
                   (int)(nrd_point_distance(other->path.start, other->path.end) / coarseness);

  if (nrd_arc_is_loop(one) != nrd_arc_is_loop(other))
    return nrd_arc_is_loop(one) ? -1 : 1;
  return difference != 0 ? difference : nrd_edge_compare(&one->shape.edge, &other->shape.edge);
}

double
nrd_label_get_gap(NrdPoint side)
{
  /* Letters fill their box from side to side, but not from top to bottom, nor into its corners. */
  const double above = 2.6;
  const double more_beside = 2.2;
  const double less_at_a_corner = 3.4;

  return above + more_beside * side.x * side.x - less_at_a_corner * fabs(side.x * side.y);
}

double
nrd_clash_get_cost(NrdClash clash)
{
  return COST_OF_STATE * clash.states + COST_OF_BOX * clash.boxes + COST_OF_LINE * clash.lines +
         COST_OF_NEAR_MISS * clash.near_misses;
}

void
nrd_arrange_labels(NrdDiagram *diagram, NrdObstacles *obstacles)
{
  g_autoptr(GPtrArray) queue = g_ptr_array_sized_new(diagram->n_arcs);

  for (guint i = 0; i < diagram->n_arcs; i++)
    g_ptr_array_add(queue, &diagram->arcs[i]);
  if (diagram->effort > NRD_EFFORT_LOW)
    g_ptr_array_sort(queue, compare_urgency);
  for (guint i = 0; i < queue->len; i++)
    place_label(diagram, obstacles, queue->pdata[i]);
  for (NrdState state = 0; state < diagram->n_nodes; state++)
    if (diagram->nodes[state].caption.text != NULL)
      place_caption(obstacles, &diagram->nodes[state]);
}
