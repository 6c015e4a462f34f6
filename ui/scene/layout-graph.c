#include "ui/scene/layout-graph.h"

#define UNSEEN G_MAXUINT

/* Gives depths to all that the states of QUEUE lead to, from *HEAD on. */
static void
spread_depths(NrdLayoutGraph *self, GArray *queue, guint *head)
{
  for (; *head < queue->len; (*head)++) {
    NrdState state = g_array_index(queue, NrdState, *head);
    const NrdNode *node = &self->diagram->nodes[state];

    for (guint i = 0; i < node->n_arcs; i++) {
      NrdState target = node->arcs[i]->shape.edge.to;

      if (self->depths[target] == UNSEEN) {
        self->depths[target] = self->depths[state] + 1;
        g_array_append_val(queue, target);
      }
    }
  }
}

static guint
guess_depth(const NrdLayoutGraph *self, NrdState state)
{
  const NrdNode *node = &self->diagram->nodes[state];

  for (guint i = 0; i < node->n_arcs; i++) {
    guint depth = self->depths[nrd_arc_get_far_state(node->arcs[i], state)];

    if (depth != UNSEEN)
      return depth + 1;
  }
  return 0;
}

static void
find_depths(NrdLayoutGraph *self)
{
  g_autoptr(GArray) queue = g_array_new(FALSE, FALSE, sizeof(NrdState));
  guint head = 0;

  for (NrdState state = 0; state < self->n_states; state++) {
    self->depths[state] = self->diagram->nodes[state].is_start ? 0 : UNSEEN;
    if (self->depths[state] == 0)
      g_array_append_val(queue, state);
  }
  spread_depths(self, queue, &head);
  for (NrdState state = 0; state < self->n_states; state++) {
    if (self->depths[state] != UNSEEN)
      continue;
    self->depths[state] = guess_depth(self, state);
    g_array_append_val(queue, state);
    spread_depths(self, queue, &head);
  }
}

static void
order_depth_first(NrdLayoutGraph *self)
{
  g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(NrdState));
  g_autofree guint8 *seen = g_malloc0(self->n_states);
  guint n_seen = 0;

  for (NrdState state = self->n_states; state-- > 0;)
    g_array_append_val(stack, state);
  for (NrdState state = self->n_states; state-- > 0;)
    if (self->diagram->nodes[state].is_start)
      g_array_append_val(stack, state);
  while (stack->len > 0) {
    NrdState state = g_array_index(stack, NrdState, stack->len - 1);
    const NrdNode *node = &self->diagram->nodes[state];

    g_array_set_size(stack, stack->len - 1);
    if (seen[state])
      continue;
    seen[state] = TRUE;
    self->depth_first[n_seen++] = state;
    for (guint i = node->n_arcs; i-- > 0;)
      g_array_append_val(stack, node->arcs[i]->shape.edge.to);
  }
}

static NrdLink
link_of(const NrdLayoutGraph *self, const NrdArc *arc)
{
  NrdEdge edge = arc->shape.edge;
  NrdRect label = arc->label.box;
  NrdRect other = arc->opposite != NULL ? arc->opposite->label.box : label;
  gboolean is_backward = self->depths[edge.from] > self->depths[edge.to];

  return (NrdLink){
    .first = is_backward ? edge.to : edge.from,
    .second = is_backward ? edge.from : edge.to,
    .is_forward =
        is_backward ? arc->opposite != NULL : self->depths[edge.from] < self->depths[edge.to],
    .is_double = arc->opposite != NULL,
    .label_size = { MAX(label.width, other.width), MAX(label.height, other.height) },
  };
}

NrdLayoutGraph *
nrd_layout_graph_new(const NrdDiagram *diagram)
{
  NrdLayoutGraph *self = g_new0(NrdLayoutGraph, 1);

  self->diagram = diagram;
  self->n_states = diagram->n_nodes;
  self->depths = g_new0(guint, self->n_states);
  self->depth_first = g_new0(NrdState, self->n_states);
  self->links = g_new0(NrdLink, diagram->n_arcs);
  find_depths(self);
  order_depth_first(self);
  for (guint i = 0; i < diagram->n_arcs; i++) {
    const NrdArc *arc = &diagram->arcs[i];

    if (!nrd_arc_is_loop(arc) && (arc->opposite == NULL || arc < arc->opposite))
      self->links[self->n_links++] = link_of(self, arc);
  }
  return self;
}

void
nrd_layout_graph_free(NrdLayoutGraph *self)
{
  g_free(self->links);
  g_free(self->depths);
  g_free(self->depth_first);
  g_free(self);
}

NrdState
nrd_layout_graph_get_root(const NrdLayoutGraph *self)
{
  return self->depth_first[0];
}

gboolean
nrd_layout_graph_is_chain(const NrdLayoutGraph *self)
{
  for (guint i = 0; i < self->n_states; i++)
    if (self->depths[self->depth_first[i]] != i)
      return FALSE;
  return TRUE;
}

gboolean
nrd_layout_graph_is_ring(const NrdLayoutGraph *self)
{
  for (guint i = 0; i < self->n_states; i++) {
    NrdEdge edge = { self->depth_first[i], self->depth_first[(i + 1) % self->n_states] };

    if (nrd_diagram_find_arc(self->diagram, edge) == NULL)
      return FALSE;
  }
  return TRUE;
}
