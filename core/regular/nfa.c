#include "core/regular/nfa.h"

#include "core/regular/growth.h"
#include "core/regular/to-fa.h"
#include "core/regular/useful-states.h"

/* The letter that each label reads, or NRD_NO_LETTER. */
static guint32 *
find_letters(const NrdMachine *machine, const NrdAlphabet *alphabet)
{
  guint32 *letters = g_new0(guint32, nrd_machine_get_n_labels(machine) + 1);

  for (NrdLabel label = 0; label < nrd_machine_get_n_labels(machine); label++) {
    NrdWord read = nrd_machine_get_field(machine, label, NRD_FIELD_READ);

    letters[label] = read.length > 0 ? nrd_alphabet_find(alphabet, read.symbols[0]) : NRD_NO_LETTER;
  }
  return letters;
}

static void
read_moves(NrdNfa *self, const NrdMachine *machine)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(machine);
  guint n_transitions = nrd_machine_get_n_transitions(machine);
  g_autofree guint32 *letters = find_letters(machine, self->alphabet);
  g_autoptr(GArray) moves = nrd_links_new();
  g_autoptr(GArray) empty_moves = nrd_links_new();

  for (guint i = 0; i < n_transitions; i++) {
    guint32 letter = letters[transitions[i].label];

    nrd_links_add(letter != NRD_NO_LETTER ? moves : empty_moves, transitions[i].from, letter,
                  transitions[i].to);
  }
  self->moves = nrd_graph_new(self->n_states, moves);
  self->empty_moves = nrd_graph_new(self->n_states, empty_moves);
  nrd_graph_sort(self->moves);
  nrd_graph_sort(self->empty_moves);
}

static NrdNfa *
read_machine(const NrdMachine *machine, const NrdAlphabet *alphabet)
{
  NrdNfa *self = g_new0(NrdNfa, 1);

  self->alphabet = nrd_alphabet_copy(alphabet);
  self->n_letters = nrd_alphabet_get_size(alphabet);
  self->n_states = nrd_machine_get_n_states(machine);
  self->starts = nrd_list_start_states(machine);
  self->accepting = g_new0(guint8, self->n_states + 1);
  for (NrdState state = 0; state < self->n_states; state++)
    self->accepting[state] = nrd_machine_is_accepting(machine, state);
  read_moves(self, machine);
  return self;
}

static guint8 *
find_live_states(const NrdNfa *self)
{
  guint8 *live = g_memdup2(self->accepting, self->n_states + 1);
  g_autoptr(GArray) links = nrd_links_new();
  g_autoptr(NrdGraph) reverse = NULL;

  nrd_links_add_reversed(links, self->moves);
  nrd_links_add_reversed(links, self->empty_moves);
  reverse = nrd_graph_new(self->n_states, links);
  nrd_graph_mark_reachable(reverse, live);
  return live;
}

/* The state that STATE only passes on to, by its one move, which is empty; otherwise itself. */
static NrdState
get_forward(const NrdNfa *self, NrdState state)
{
  NrdArcs moves = nrd_graph_get_arcs(self->moves, state);
  NrdArcs empty_moves = nrd_graph_get_arcs(self->empty_moves, state);

  if (self->accepting[state] || moves.begin != moves.end ||
      empty_moves.end != empty_moves.begin + 1)
    return state;
  return empty_moves.begin->to;
}

/* Points each empty move past the states that only pass on. Thompson's automaton for a union of n
 * words ends in a chain of n such states, which every word would walk. They form no cycle, since
 * moves lead only to live states. */
static void
shorten_empty_paths(NrdNfa *self)
{
  NrdGraph *graph = self->empty_moves;

  for (guint i = 0; i < nrd_graph_get_n_arcs(graph); i++) {
    NrdState end = graph->arcs[i].to;

    while (get_forward(self, end) != end)
      end = get_forward(self, end);
    for (NrdArc *arc = &graph->arcs[i]; arc->to != end;) {
      NrdArc *next = &graph->arcs[graph->firsts[arc->to]];

      arc->to = end;
      arc = next;
    }
  }
  nrd_graph_sort(graph);
}

NrdNfa *
nrd_nfa_new(const NrdSnapshot *document, const NrdAlphabet *alphabet, NrdBudget *budget,
            GError **error)
{
  g_autoptr(NrdSnapshot) plain = nrd_to_plain_fa(document, NULL, budget, error);
  const NrdMachine *machine = plain != NULL ? nrd_snapshot_get_machine(plain) : NULL;

  if (machine == NULL || !nrd_budget_allow_machine(budget, nrd_machine_get_n_states(machine),
                                                   nrd_machine_get_n_transitions(machine), error))
    return NULL;
  return read_machine(machine, alphabet != NULL ? alphabet : nrd_machine_get_alphabet(machine));
}

void
nrd_nfa_free(NrdNfa *self)
{
  nrd_alphabet_free(self->alphabet);
  g_array_unref(self->starts);
  g_free(self->accepting);
  nrd_graph_free(self->moves);
  nrd_graph_free(self->empty_moves);
  g_free(self);
}

gboolean
nrd_nfa_is_deterministic(const NrdNfa *self)
{
  if (self->starts->len > 1 || nrd_graph_get_n_arcs(self->empty_moves) > 0)
    return FALSE;
  for (NrdState state = 0; state < self->n_states; state++) {
    NrdArcs arcs = nrd_graph_get_arcs(self->moves, state);

    for (const NrdArc *arc = arcs.begin + 1; arc < arcs.end; arc++)
      if (arc->label == arc[-1].label)
        return FALSE;
  }
  return TRUE;
}

void
nrd_nfa_prune(NrdNfa *self)
{
  g_autofree guint8 *live = find_live_states(self);
  NrdState *starts = (NrdState *)self->starts->data;
  guint n_starts = 0;

  nrd_graph_keep_targets(self->moves, live);
  nrd_graph_keep_targets(self->empty_moves, live);
  for (guint i = 0; i < self->starts->len; i++)
    if (live[starts[i]])
      starts[n_starts++] = starts[i];
  g_array_set_size(self->starts, n_starts);
  shorten_empty_paths(self);
}
