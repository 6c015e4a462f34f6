/* Each state takes over the reading moves and the acceptance of its ε-closure. */
#include "core/regular/remove-epsilon.h"

#include "core/explain/phrase.h"
#include "core/explain/state-table.h"
#include "core/regular/growth.h"
#include "core/regular/result.h"
#include "core/regular/state-set.h"
#include "core/regular/to-fa.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
  const NrdSnapshot *source;
  const NrdMachine *machine;
  guint n_states;
  NrdGraph *moves; /* with the machine's labels */
  NrdGraph *empty_moves;
  NrdStateSet *closure;
} Remover;

static void
clear_remover(Remover *self)
{
  g_clear_pointer(&self->moves, nrd_graph_free);
  g_clear_pointer(&self->empty_moves, nrd_graph_free);
  g_clear_pointer(&self->closure, nrd_state_set_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Remover, clear_remover)

static void
init_remover(Remover *self, const NrdSnapshot *source)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(source);
  const NrdTransition *transitions = nrd_machine_get_transitions(machine);
  g_autoptr(GArray) moves = nrd_links_new();
  g_autoptr(GArray) empty_moves = nrd_links_new();

  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++) {
    NrdWord read = nrd_machine_get_field(machine, transitions[i].label, NRD_FIELD_READ);

    g_array_append_val(read.length > 0 ? moves : empty_moves, transitions[i]);
  }
  self->source = source;
  self->machine = machine;
  self->n_states = nrd_machine_get_n_states(machine);
  self->moves = nrd_graph_new(self->n_states, moves);
  self->empty_moves = nrd_graph_new(self->n_states, empty_moves);
  self->closure = nrd_state_set_new(self->n_states);
}

static void
find_closure(Remover *self, NrdState state)
{
  nrd_state_set_clear(self->closure);
  nrd_state_set_add(self->closure, state);
  nrd_state_set_close(self->closure, self->empty_moves);
}

/* Returns the number of steps that it took. */
static guint64
take_over_closure(Remover *self, NrdState state, NrdMachine *result)
{
  g_autoptr(GArray) links = nrd_links_new();
  g_autoptr(NrdGraph) distinct = NULL;

  find_closure(self, state);
  for (guint i = 0; i < self->closure->size; i++) {
    NrdState member = self->closure->states[i];
    NrdArcs arcs = nrd_graph_get_arcs(self->moves, member);

    if (nrd_machine_is_accepting(self->machine, member))
      nrd_machine_set_accepting(result, state, TRUE);
    for (const NrdArc *arc = arcs.begin; arc < arcs.end; arc++)
      nrd_links_add(links, 0, arc->label, arc->to);
  }
  distinct = nrd_graph_new(1, links);
  nrd_graph_sort(distinct);
  for (guint i = 0; i < nrd_graph_get_n_arcs(distinct); i++)
    nrd_machine_add_transition(result, state, distinct->arcs[i].label, distinct->arcs[i].to);
  return (guint64)self->closure->size + links->len;
}

static NrdMachine *
copy_without_moves(const NrdMachine *machine)
{
  guint n_transitions = nrd_machine_get_n_transitions(machine);
  g_autofree guint8 *doomed = g_malloc(n_transitions + 1);
  NrdMachine *copy = nrd_machine_copy(machine);

  memset(doomed, TRUE, n_transitions);
  nrd_machine_remove_transitions(copy, doomed);
  return copy;
}

static void
light_closure(const Remover *self, NrdStep *step)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(self->machine);

  nrd_step_show_diagram(step, self->source);
  nrd_step_light_states(step, self->closure->states, self->closure->size);
  for (guint i = 0; i < nrd_machine_get_n_transitions(self->machine); i++)
    if (self->closure->has[transitions[i].from])
      nrd_step_light_transition(step, i);
}

static void
explain_closure(Remover *self, NrdExplanation *explanation, NrdTable *table, NrdState state,
                const NrdMachine *result)
{
  const char *name = nrd_machine_get_state_name(self->machine, state);
  g_autofree char *marked = nrd_state_table_mark_state(self->machine, state);
  g_autofree char *closure = NULL;
  NrdStep *step = NULL;

  find_closure(self, state);
  if (self->closure->size == 1)
    return;
  nrd_state_set_sort(self->closure);
  closure = nrd_phrase_state_set(self->machine, self->closure->states, self->closure->size);
  step = nrd_explanation_add_step(
      explanation, _("The ε-closure of %s is %s, so it gets the reading moves of these states."),
      name, closure);
  if (nrd_machine_is_accepting(result, state) && !nrd_machine_is_accepting(self->machine, state))
    nrd_step_add_sentence(step, _("One of them accepts, so %s now accepts too."), name);
  nrd_step_add_row(step, table, (const char *[]){ marked, closure });
  light_closure(self, step);
}

static void
explain(Remover *self, NrdExplanation *explanation, const NrdSnapshot *result)
{
  g_autoptr(NrdTable) table = nrd_table_new((const char *[]){ _("State"), _("ε-closure"), NULL });
  NrdStep *step = nrd_explanation_add_step(
      explanation, _("The ε-closure of a state is the set of states that it reaches by empty moves "
                     "alone. Once each state can do all that its closure can, the empty moves are "
                     "not needed. A state that is alone in its closure stays as it is."));

  nrd_step_show_diagram(step, self->source);
  if (nrd_graph_get_n_arcs(self->empty_moves) == 0)
    nrd_step_add_sentence(step, _("This automaton has no empty moves, so nothing changes."));
  else if (step->diagram == NULL)
    nrd_step_add_sentence(step, _("The automaton is too large to list the closures here."));
  else
    for (NrdState state = 0; state < self->n_states; state++)
      explain_closure(self, explanation, table, state, nrd_snapshot_get_machine(result));
  nrd_explain_result(explanation, result);
}

NrdSnapshot *
nrd_remove_epsilon(const NrdSnapshot *document, NrdExplanation *explanation, NrdBudget *budget,
                   GError **error)
{
  g_autoptr(NrdSnapshot) source = nrd_ensure_fa(document, explanation, budget, error);
  g_autoptr(NrdMachine) machine = NULL;
  g_auto(Remover) remover = { 0 };
  NrdSnapshot *result = NULL;
  guint64 n_steps = 0;

  if (source == NULL)
    return NULL;
  init_remover(&remover, source);
  machine = copy_without_moves(remover.machine);
  for (NrdState state = 0; state < remover.n_states; state++) {
    n_steps += take_over_closure(&remover, state, machine);
    if (!nrd_budget_allow_steps(budget, n_steps, error) ||
        !nrd_budget_allow_machine(budget, state + 1, nrd_machine_get_n_transitions(machine), error))
      return NULL;
  }
  result = nrd_snapshot_new_machine(NRD_KIND_FA, g_steal_pointer(&machine));
  if (explanation != NULL)
    explain(&remover, explanation, result);
  return result;
}
