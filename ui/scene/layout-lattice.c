#include "ui/scene/layout-lattice.h"

/* What an arc needs besides the length of its label. */
#define LABEL_MARGIN 34.0
#define ROOM_PER_DENSITY 22.0
#define DOUBLE_LINK_WEIGHT 1.5

/* Gaps that differ by less than this factor are made equal. */
#define NEARLY_EVEN 1.3

/* In steps. */
#define SNAPPED_LINK_LENGTH 1.3
#define SNAPPED_SPREAD_PER_ROOT 0.58

#define SIDES_OF_A_RING 4

/* One direction of the lattice. */
typedef struct {
  gboolean is_across;
  int least;
  guint n_gaps;
  double *gaps; /* gap i lies before line LEAST + i, and there is one after the last line */
} Axis;

static guint
get_line(const Axis *axis, NrdCell cell)
{
  return (axis->is_across ? cell.column : cell.row) - axis->least;
}

static double
get_radius(const Axis *axis, const NrdLayoutGraph *graph, NrdState state)
{
  NrdEllipse ellipse = graph->diagram->nodes[state].ellipse;

  return axis->is_across ? ellipse.radius_x : ellipse.radius_y;
}

static Axis
new_axis(const NrdLayoutGraph *graph, const NrdCell *cells, gboolean is_across)
{
  Axis axis = { .is_across = is_across, .least = G_MAXINT };

  for (NrdState state = 0; state < graph->n_states; state++)
    axis.least = MIN(axis.least, is_across ? cells[state].column : cells[state].row);
  for (NrdState state = 0; state < graph->n_states; state++)
    axis.n_gaps = MAX(axis.n_gaps, get_line(&axis, cells[state]) + 2);
  axis.gaps = g_new0(double, axis.n_gaps);
  return axis;
}

static void
widen(Axis *axis, guint first_gap, guint n_gaps, double total)
{
  for (guint gap = first_gap; gap < first_gap + n_gaps; gap++)
    axis->gaps[gap] = MAX(axis->gaps[gap], ceil(total / n_gaps));
}

/* Gaps that neither a state nor a link needs stay closed, which draws separate parts together. */
static void
make_room_for_link(Axis *axis, const NrdLayoutGraph *graph, const NrdCell *cells,
                   const NrdLink *link, double room)
{
  guint first = get_line(axis, cells[link->first]);
  guint second = get_line(axis, cells[link->second]);
  guint span = MAX(first, second) - MIN(first, second);
  double label = axis->is_across ? link->label_size.x : link->label_size.y;

  widen(axis, MIN(first, second) + 1, span,
        span * (2 * NRD_STATE_RADIUS + room) / NRD_CELLS_PER_STEP);
  if (span >= NRD_CELLS_PER_STEP)
    widen(axis, MIN(first, second) + 1, span,
          get_radius(axis, graph, link->first) + get_radius(axis, graph, link->second) + label +
              LABEL_MARGIN);
}

static void
even_out(Axis *axis)
{
  double widest = 0;

  for (guint gap = 1; gap + 1 < axis->n_gaps; gap++)
    widest = MAX(widest, axis->gaps[gap]);
  for (guint gap = 0; gap < axis->n_gaps; gap++)
    if (axis->gaps[gap] * NEARLY_EVEN >= widest)
      axis->gaps[gap] = widest;
}

/* Between rims. The more links a state has, the more lines and labels share the room around it. */
static double
choose_room(const NrdLayoutGraph *graph)
{
  double density = 0;

  for (guint i = 0; i < graph->n_links; i++)
    density += (graph->links[i].is_double ? DOUBLE_LINK_WEIGHT : 1) / graph->n_states;
  return NRD_LAYOUT_GAP + ROOM_PER_DENSITY * CLAMP(density - 1, 0, 2);
}

static void
spread_axis(const NrdLayoutGraph *graph, const NrdCell *cells, gboolean is_across, NrdPoint *points)
{
  Axis axis = new_axis(graph, cells, is_across);
  double room = choose_room(graph);

  for (NrdState state = 0; state < graph->n_states; state++)
    widen(&axis, get_line(&axis, cells[state]), NRD_CELLS_PER_STEP,
          2 * get_radius(&axis, graph, state) + room);
  for (guint i = 0; i < graph->n_links; i++)
    make_room_for_link(&axis, graph, cells, &graph->links[i], room);
  even_out(&axis);
  for (guint gap = 1; gap < axis.n_gaps; gap++)
    axis.gaps[gap] += axis.gaps[gap - 1];
  for (NrdState state = 0; state < graph->n_states; state++)
    *(is_across ? &points[state].x : &points[state].y) = axis.gaps[get_line(&axis, cells[state])];
  g_free(axis.gaps);
}

static NrdPoint
find_centroid(const NrdPoint *points, guint n_points)
{
  NrdPoint centroid = { 0 };

  for (guint i = 0; i < n_points; i++)
    centroid = nrd_point_advance(centroid, points[i], 1.0 / n_points);
  return centroid;
}

/* Steps to a unit of POINTS: links come out a little over a step, and the whole is roomy enough
 * for most states to find their own cell free. */
static double
choose_scale(const NrdLayoutGraph *graph, const NrdPoint *points, NrdPoint centroid)
{
  const double tiny = 1e-6;
  double length = 0;
  double spread = tiny;

  for (guint i = 0; i < graph->n_links; i++)
    length += nrd_point_distance(points[graph->links[i].first], points[graph->links[i].second]) /
              graph->n_links;
  for (NrdState state = 0; state < graph->n_states; state++)
    spread += nrd_point_distance(points[state], centroid) / graph->n_states;
  return CLAMP(length > tiny ? SNAPPED_LINK_LENGTH / length : 0,
               SNAPPED_SPREAD_PER_ROOT * sqrt(graph->n_states) / spread, graph->n_states / spread);
}

static gpointer
get_key(NrdCell cell)
{
  return GUINT_TO_POINTER((guint)(guint16)cell.column << 16U | (guint16)cell.row);
}

/* WANTED is in steps. */
static NrdCell
claim_cell(GHashTable *taken, NrdPoint wanted)
{
  NrdCell best = { 0 };
  double least = INFINITY;

  for (guint radius = 0; isinf(least); radius++) {
    for (guint i = 0; i < nrd_ring_get_size(radius); i++) {
      NrdCell offset = nrd_ring_get_cell(radius, i);
      NrdCell cell = { (int)round(wanted.x) + offset.column, (int)round(wanted.y) + offset.row };
      double distance = nrd_point_distance(wanted, (NrdPoint){ cell.column, cell.row });

      if (distance < least && !g_hash_table_contains(taken, get_key(cell))) {
        least = distance;
        best = cell;
      }
    }
  }
  g_hash_table_add(taken, get_key(best));
  return (NrdCell){ best.column * NRD_CELLS_PER_STEP, best.row * NRD_CELLS_PER_STEP };
}

void
nrd_lattice_spread(const NrdLayoutGraph *graph, const NrdCell *cells, NrdPoint *points)
{
  spread_axis(graph, cells, TRUE, points);
  spread_axis(graph, cells, FALSE, points);
}

void
nrd_lattice_snap(const NrdLayoutGraph *graph, const NrdPoint *points, NrdCell *cells)
{
  g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
  NrdPoint centroid = find_centroid(points, graph->n_states);
  NrdPoint right = nrd_direction_between(points[nrd_layout_graph_get_root(graph)], centroid);
  double scale = choose_scale(graph, points, centroid);

  for (guint i = 0; i < graph->n_states; i++) {
    NrdState state = graph->depth_first[i];
    NrdPoint offset = nrd_point_subtract(points[state], centroid);

    cells[state] =
        claim_cell(taken, (NrdPoint){ scale * nrd_point_dot(offset, right),
                                      scale * nrd_point_dot(offset, nrd_direction_left(right)) });
  }
}

guint
nrd_ring_get_size(guint radius)
{
  return MAX(1, SIDES_OF_A_RING * 2 * radius);
}

NrdCell
nrd_ring_get_cell(guint radius, guint index)
{
  int out = (int)radius;
  int along = (int)(index / SIDES_OF_A_RING) - out;
  const NrdCell cells[SIDES_OF_A_RING] = {
    { out, along }, { -along, out }, { along, -out }, { -out, -along }
  };

  return cells[index % SIDES_OF_A_RING];
}
