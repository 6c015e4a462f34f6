#include "ui/scene/layout-plain.h"

#include <stdlib.h>

/* A layer with more states than this, times the root of their total, takes several columns. */
#define TALLEST_LAYER 1.5
#define MIN_TALLEST_LAYER 8

#define CIRCLE_LABEL_MARGIN 30.0

typedef struct {
  NrdState state;
  guint layer;
  guint order; /* depth first */
  double wanted_row;
} Member;

static int
compare_members(gconstpointer first, gconstpointer second)
{
  const Member *one = first;
  const Member *other = second;

  if (one->layer != other->layer)
    return one->layer < other->layer ? -1 : 1;
  if (one->wanted_row != other->wanted_row)
    return one->wanted_row < other->wanted_row ? -1 : 1;
  return (one->order > other->order) - (one->order < other->order);
}

static double
find_wanted_row(const NrdLayoutGraph *graph, const guint *layers, const NrdCell *cells,
                NrdState state)
{
  const NrdNode *node = &graph->diagram->nodes[state];
  double sum = 0;
  guint count = 0;

  for (guint i = 0; i < node->n_arcs; i++) {
    NrdState neighbour = nrd_arc_get_far_state(node->arcs[i], state);

    if (layers[neighbour] < layers[state]) {
      sum += cells[neighbour].row;
      count++;
    }
  }
  return sum / MAX(count, 1);
}

/* Pushes the members down until they are a step apart, then lifts all by as much on average. */
static void
fill_column(const Member *members, guint n_members, int column, NrdCell *cells)
{
  int next_row = G_MININT;
  double pushed = 0;

  for (guint i = 0; i < n_members; i++) {
    int row = MAX((int)round(members[i].wanted_row), next_row);

    cells[members[i].state] = (NrdCell){ column, row };
    pushed += (row - members[i].wanted_row) / n_members;
    next_row = row + NRD_CELLS_PER_STEP;
  }
  for (guint i = 0; i < n_members; i++)
    cells[members[i].state].row -= (int)round(pushed);
}

void
nrd_layout_in_layers(const NrdLayoutGraph *graph, const guint *layers, NrdCell *cells)
{
  g_autofree Member *members = g_new0(Member, graph->n_states);
  guint tallest = MAX(MIN_TALLEST_LAYER, (guint)(TALLEST_LAYER * sqrt(graph->n_states)));
  int column = 0;

  for (guint i = 0; i < graph->n_states; i++)
    members[i] = (Member){ graph->depth_first[i], layers[graph->depth_first[i]], i };
  qsort(members, graph->n_states, sizeof(Member), compare_members);
  for (guint first = 0, end = 0; first < graph->n_states; first = end) {
    for (; end < graph->n_states && members[end].layer == members[first].layer; end++)
      members[end].wanted_row = find_wanted_row(graph, layers, cells, members[end].state);
    qsort(members + first, end - first, sizeof(Member), compare_members);
    for (guint next = first; next < end; next += tallest) {
      fill_column(members + next, MIN(tallest, end - next), column, cells);
      column += NRD_CELLS_PER_STEP;
    }
  }
}

void
nrd_layout_in_rows(const NrdLayoutGraph *graph, guint row_length, NrdCell *cells)
{
  for (guint i = 0; i < graph->n_states; i++) {
    guint row = i / row_length;
    guint column = row % 2 == 0 ? i % row_length : row_length - 1 - i % row_length;

    cells[graph->depth_first[i]] =
        (NrdCell){ (int)column * NRD_CELLS_PER_STEP, (int)row * NRD_CELLS_PER_STEP };
  }
}

void
nrd_layout_in_circle(const NrdLayoutGraph *graph, NrdPoint *points)
{
  double widest = 0;
  double gap = NRD_LAYOUT_GAP;
  double radius = 0;

  for (NrdState state = 0; state < graph->n_states; state++)
    widest = MAX(widest, graph->diagram->nodes[state].ellipse.radius_x);
  for (guint i = 0; i < graph->n_links; i++)
    gap = MAX(gap, graph->links[i].label_size.x + CIRCLE_LABEL_MARGIN);
  radius = (widest + gap / 2) / sin(G_PI / MAX(graph->n_states, 2));
  for (guint i = 0; i < graph->n_states; i++) {
    NrdPoint side = nrd_direction_from_angle(NRD_ANGLE_LEFT - NRD_FULL_TURN * i / graph->n_states);

    points[graph->depth_first[i]] = (NrdPoint){ side.x * radius, side.y * radius };
  }
}
