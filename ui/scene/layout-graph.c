#include "ui/scene/layout-graph.h"

#define UNSEEN G_MAXUINT

typedef struct {
  NrdState state;
  guint next_arc;
} Visit;

typedef struct {
  NrdLayoutGraph *graph;
  GArray *stack; /* Visit */
  guint8 *seen;
  NrdState *finished;
  guint n_entered;
  guint n_finished;
} Walk;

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
enter_state(Walk *walk, NrdState state)
{
  Visit visit = { .state = state };

  if (walk->seen[state])
    return;
  walk->seen[state] = TRUE;
  walk->graph->depth_first[walk->n_entered++] = state;
  g_array_append_val(walk->stack, visit);
}

static void
walk_from(Walk *walk, NrdState root)
{
  enter_state(walk, root);
  while (walk->stack->len > 0) {
    Visit *visit = &g_array_index(walk->stack, Visit, walk->stack->len - 1);
    const NrdNode *node = &walk->graph->diagram->nodes[visit->state];

    if (visit->next_arc < node->n_arcs) {
      enter_state(walk, node->arcs[visit->next_arc++]->shape.edge.to);
    } else {
      walk->finished[walk->n_finished++] = visit->state;
      g_array_set_size(walk->stack, walk->stack->len - 1);
    }
  }
}

/* Going back through the order in which the search left the states, every arc leads onward except
 * those that close a cycle. */
static void
find_ranks(NrdLayoutGraph *self, const NrdState *finished)
{
  g_autofree guint8 *is_ranked = g_malloc0(self->n_states);

  for (guint i = self->n_states; i-- > 0;) {
    const NrdNode *node = &self->diagram->nodes[finished[i]];

    is_ranked[finished[i]] = TRUE;
    for (guint j = 0; j < node->n_arcs; j++) {
      NrdState target = node->arcs[j]->shape.edge.to;

      if (!is_ranked[target])
        self->ranks[target] = MAX(self->ranks[target], self->ranks[finished[i]] + 1);
    }
  }
}

static void
search_depth_first(NrdLayoutGraph *self)
{
  g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(Visit));
  g_autofree guint8 *seen = g_malloc0(self->n_states);
  g_autofree NrdState *finished = g_new0(NrdState, self->n_states);
  Walk walk = { self, stack, seen, finished };

  for (NrdState state = 0; state < self->n_states; state++)
    if (self->diagram->nodes[state].is_start)
      walk_from(&walk, state);
  for (NrdState state = 0; state < self->n_states; state++)
    walk_from(&walk, state);
  find_ranks(self, finished);
}

static gboolean
has_one_way_out(const NrdLayoutGraph *self, NrdState state)
{
  const NrdNode *node = &self->diagram->nodes[state];
  guint n_ways = 0;

  for (guint i = 0; i < node->n_arcs && n_ways < 2; i++)
    n_ways += node->arcs[i]->shape.edge.from == state;
  return n_ways == 1;
}

static gboolean
leads_onward(const NrdLayoutGraph *self, NrdEdge edge)
{
  return self->depths[edge.from] < self->depths[edge.to] ||
         (self->ranks[edge.from] < self->ranks[edge.to] && has_one_way_out(self, edge.from));
}

static NrdLink
link_of(const NrdLayoutGraph *self, const NrdArc *arc)
{
  const NrdArc *other = arc->opposite != NULL ? arc->opposite : arc;
  NrdEdge edge = leads_onward(self, arc->shape.edge) ? arc->shape.edge : other->shape.edge;

  return (NrdLink){
    .first = edge.from,
    .second = edge.to,
    .is_forward = leads_onward(self, edge),
    .is_double = arc->opposite != NULL,
    .label_size = { MAX(arc->label.box.width, other->label.box.width),
                    MAX(arc->label.box.height, other->label.box.height) },
  };
}

NrdLayoutGraph *
nrd_layout_graph_new(const NrdDiagram *diagram)
{
  NrdLayoutGraph *self = g_new0(NrdLayoutGraph, 1);

  self->diagram = diagram;
  self->n_states = diagram->n_nodes;
  self->depths = g_new0(guint, self->n_states);
  self->ranks = g_new0(guint, self->n_states);
  self->depth_first = g_new0(NrdState, self->n_states);
  self->links = g_new0(NrdLink, diagram->n_arcs);
  find_depths(self);
  search_depth_first(self);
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
  g_free(self->ranks);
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
  return self->n_links == self->n_states;
}
