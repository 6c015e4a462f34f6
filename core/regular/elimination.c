/* The state that adds the fewest edges goes first, which undoes Thompson's construction from the
 * inside out. Ties go by the weight of Delgado and Morais, "Approximation to the smallest regular
 * expression for a given regular language" (2004), and then to the state with the shortest edges,
 * so that a long chain is joined in halves and not a symbol at a time. */
#include "core/regular/elimination.h"

#include "core/base/error.h"
#include "core/base/sequence-table.h"
#include "core/regular/growth.h"
#include "core/regular/simplify.h"

#include <glib/gi18n-lib.h>

#define NO_EDGE NRD_NO_SEQUENCE

/* A state and its place in the queue. */
#define BYTES_PER_STATE 128

typedef enum {
  IN,
  OUT,
  N_DIRECTIONS,
} Direction;

/* Loops are kept apart. An edge that has gone stays in its lists, as ∅. */
typedef struct {
  NrdState ends[N_DIRECTIONS]; /* the far end, for an edge that goes this way */
  guint32 next[N_DIRECTIONS];
  NrdTerm term;
} Edge;

typedef struct {
  guint32 first;
  guint count;
  guint64 width;
} Edges;

typedef struct {
  Edges edges[N_DIRECTIONS];
  NrdTerm loop;
  /* These three order the queue, so they change only along with the place. */
  gint64 n_added_edges;
  double weight;
  guint64 width;
  GSequenceIter *place;
} State;

struct _NrdElimination {
  NrdTerms *terms;
  NrdBudget *budget;
  guint n_states;
  State *states;
  NrdSequenceTable *pairs; /* from and to → edge */
  GArray *edges;
  GSequence *queue;
  guint64 length; /* of all edges and loops */
  guint64 n_steps;
};

static Edge *
get_edge(const NrdElimination *self, guint32 index)
{
  return &g_array_index(self->edges, Edge, index);
}

/* ∅ is no edge, and counts for nothing. */
static NrdTermFacts
get_facts(const NrdElimination *self, NrdTerm term)
{
  if (term == NRD_TERM_EMPTY_SET)
    return (NrdTermFacts){ 0 };
  return nrd_terms_get_facts(self->terms, term);
}

static void
set_loop(NrdElimination *self, State *state, NrdTerm term)
{
  self->length += get_facts(self, term).length - get_facts(self, state->loop).length;
  state->loop = term;
}

static void
set_edge(NrdElimination *self, Edge *edge, NrdTerm term)
{
  NrdTermFacts before = get_facts(self, edge->term);
  NrdTermFacts after = get_facts(self, term);

  for (Direction direction = IN; direction < N_DIRECTIONS; direction++) {
    Edges *edges = &self->states[edge->ends[direction == IN ? OUT : IN]].edges[direction];

    edges->count += (term != NRD_TERM_EMPTY_SET) - (edge->term != NRD_TERM_EMPTY_SET);
    edges->width += after.width - before.width;
  }
  self->length += after.length - before.length;
  edge->term = term;
}

static Edge *
ensure_edge(NrdElimination *self, NrdState from, NrdState to)
{
  guint32 index = nrd_sequence_table_intern(self->pairs, (guint32[]){ from, to }, 2);

  if (index == self->edges->len) {
    Edges *in = &self->states[to].edges[IN];
    Edges *out = &self->states[from].edges[OUT];
    Edge edge = { { from, to }, { in->first, out->first }, NRD_TERM_EMPTY_SET };

    g_array_append_val(self->edges, edge);
    in->first = index;
    out->first = index;
  }
  return get_edge(self, index);
}

static gboolean
check_budget(NrdElimination *self, GError **error)
{
  gsize n_bytes = nrd_terms_get_bytes(self->terms) + nrd_sequence_table_get_bytes(self->pairs) +
                  self->edges->len * sizeof(Edge) + (gsize)self->n_states * BYTES_PER_STATE / 2;
  g_autoptr(GError) refusal = NULL;

  if (!nrd_budget_allow_steps(self->budget, ++self->n_steps, error) ||
      !nrd_budget_allow_growth(self->budget, n_bytes, error))
    return FALSE;
  if (nrd_budget_allow_states(self->budget, self->length, &refusal))
    return TRUE;
  if (g_error_matches(refusal, NRD_ERROR, NRD_ERROR_LIMIT))
    g_prefix_error(&refusal, "%s ",
                   _("The expression grows too long; each of its characters counts as a state."));
  g_propagate_error(error, g_steal_pointer(&refusal));
  return FALSE;
}

static int
compare_states(gconstpointer first, gconstpointer second, gpointer user_data)
{
  const State *one = first;
  const State *other = second;

  if (one->n_added_edges != other->n_added_edges)
    return one->n_added_edges < other->n_added_edges ? -1 : 1;
  if (one->weight != other->weight)
    return one->weight < other->weight ? -1 : 1;
  if (one->width != other->width)
    return one->width < other->width ? -1 : 1;
  return (one > other) - (one < other);
}

static void
weigh(const NrdElimination *self, State *state)
{
  Edges in = state->edges[IN];
  Edges out = state->edges[OUT];
  guint64 loop = get_facts(self, state->loop).width;

  state->n_added_edges = (gint64)in.count * out.count - in.count - out.count;
  state->weight = (double)in.width * (out.count - 1.0) + (double)out.width * (in.count - 1.0) +
                  (double)loop * ((double)in.count * out.count - 1.0);
  state->width = in.width + out.width + loop;
}

/* Removes the state's edges in one direction, and returns an NrdArc for each, oldest first. */
static GArray *
take_edges(NrdElimination *self, const State *state, Direction direction)
{
  guint count = state->edges[direction].count;
  GArray *arcs = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(NrdArc)), count);

  for (guint32 index = state->edges[direction].first; count > 0;) {
    Edge *edge = get_edge(self, index);

    if (edge->term != NRD_TERM_EMPTY_SET)
      g_array_index(arcs, NrdArc, --count) = (NrdArc){ edge->term, edge->ends[direction] };
    set_edge(self, edge, NRD_TERM_EMPTY_SET);
    index = edge->next[direction];
  }
  return arcs;
}

static void
reweigh(NrdElimination *self, const GArray *neighbours)
{
  for (guint i = 0; i < neighbours->len; i++) {
    State *state = &self->states[g_array_index(neighbours, NrdArc, i).to];

    if (state->place != NULL) {
      weigh(self, state);
      g_sequence_sort_changed(state->place, compare_states, NULL);
    }
  }
}

NrdElimination *
nrd_elimination_new(NrdTerms *terms, guint n_states, NrdBudget *budget, GError **error)
{
  NrdElimination *self = NULL;

  if (!nrd_budget_allow_bytes(budget, (guint64)n_states * BYTES_PER_STATE, error))
    return NULL;
  self = g_new0(NrdElimination, 1);
  self->terms = terms;
  self->budget = budget;
  self->n_states = n_states;
  self->states = g_new0(State, n_states);
  self->pairs = nrd_sequence_table_new();
  self->edges = g_array_new(FALSE, FALSE, sizeof(Edge));
  self->queue = g_sequence_new(NULL);
  return self;
}

void
nrd_elimination_free(NrdElimination *self)
{
  g_free(self->states);
  nrd_sequence_table_free(self->pairs);
  g_array_unref(self->edges);
  g_sequence_free(self->queue);
  g_free(self);
}

gboolean
nrd_elimination_add(NrdElimination *self, NrdState from, NrdTerm term, NrdState to, GError **error)
{
  NrdTerm united = nrd_terms_unite(self->terms, nrd_elimination_get(self, from, to), term);

  if (from == to)
    set_loop(self, &self->states[from], united);
  else
    set_edge(self, ensure_edge(self, from, to), united);
  return check_budget(self, error);
}

NrdTerm
nrd_elimination_get(const NrdElimination *self, NrdState from, NrdState to)
{
  guint32 index = nrd_sequence_table_find(self->pairs, (guint32[]){ from, to }, 2);

  if (from == to)
    return self->states[from].loop;
  return index != NO_EDGE ? get_edge(self, index)->term : NRD_TERM_EMPTY_SET;
}

void
nrd_elimination_schedule(NrdElimination *self, NrdState state)
{
  State *scheduled = &self->states[state];

  weigh(self, scheduled);
  scheduled->place = g_sequence_insert_sorted(self->queue, scheduled, compare_states, NULL);
}

NrdState
nrd_elimination_choose(const NrdElimination *self)
{
  if (g_sequence_is_empty(self->queue))
    return NRD_NO_STATE;
  return (State *)g_sequence_get(g_sequence_get_begin_iter(self->queue)) - self->states;
}

gboolean
nrd_elimination_remove(NrdElimination *self, NrdState state, GArray *changed, GError **error)
{
  State *doomed = &self->states[state];
  NrdTerm loops = nrd_terms_star(self->terms, doomed->loop);
  g_autoptr(GArray) sources = take_edges(self, doomed, IN);
  g_autoptr(GArray) targets = take_edges(self, doomed, OUT);

  set_loop(self, doomed, NRD_TERM_EMPTY_SET);
  g_clear_pointer(&doomed->place, g_sequence_remove);
  for (guint i = 0; i < sources->len; i++) {
    NrdArc in = g_array_index(sources, NrdArc, i);
    NrdTerm head = nrd_terms_concatenate(self->terms, in.label, loops);

    for (guint j = 0; j < targets->len; j++) {
      NrdArc out = g_array_index(targets, NrdArc, j);
      NrdTerm path = nrd_terms_concatenate(self->terms, head, out.label);

      if (!nrd_elimination_add(self, in.to, path, out.to, error))
        return FALSE;
      if (changed != NULL)
        nrd_links_add(changed, in.to, nrd_elimination_get(self, in.to, out.to), out.to);
    }
  }
  reweigh(self, sources);
  reweigh(self, targets);
  return TRUE;
}
