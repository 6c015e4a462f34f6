#include "core/regular/split-moves.h"

#include "core/regular/growth.h"

#include <glib/gi18n-lib.h>

static guint64
count_new_states(const NrdMachine *machine)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(machine);
  guint n_transitions = nrd_machine_get_n_transitions(machine);
  g_autofree guint *lengths = g_new0(guint, nrd_machine_get_n_labels(machine) + 1);
  guint64 count = 0;

  for (NrdLabel label = 0; label < nrd_machine_get_n_labels(machine); label++)
    lengths[label] = nrd_machine_get_field(machine, label, NRD_FIELD_READ).length;
  for (guint i = 0; i < n_transitions; i++)
    count += MAX(lengths[transitions[i].label], 1) - 1;
  return count;
}

static NrdState
add_inner_state(NrdMachine *machine, NrdState from, guint number)
{
  g_autofree char *name = NULL;

  if (!nrd_machine_has_names(machine))
    return nrd_machine_add_states(machine, 1);
  name = g_strdup_printf("%s.%u", nrd_machine_get_state_name(machine, from), number);
  return nrd_machine_add_named_state(machine, name);
}

/* N_INNER counts the new states on the paths from the same state. */
static void
split_move(NrdMachine *machine, guint index, NrdWord read, guint *n_inner)
{
  NrdTransition move = nrd_machine_get_transitions(machine)[index];
  NrdState from = move.from;

  for (guint i = 0; i < read.length; i++) {
    NrdLabel label = nrd_machine_intern_symbol(machine, read.symbols[i]);
    NrdState to = i + 1 < read.length ? add_inner_state(machine, move.from, ++*n_inner) : move.to;

    if (i == 0)
      nrd_machine_set_transition(machine, index, (NrdTransition){ from, to, label });
    else
      nrd_machine_add_transition(machine, from, label, to);
    from = to;
  }
}

static void
explain(NrdExplanation *explanation, const NrdSnapshot *result, NrdState first_new)
{
  NrdStep *step = nrd_explanation_add_step(
      explanation, _("Each move that reads several symbols becomes a path through new states, "
                     "which reads one symbol at a time."));
  guint n_states = nrd_machine_get_n_states(nrd_snapshot_get_machine(result));

  nrd_step_show_diagram(step, result);
  for (NrdState state = first_new; state < n_states; state++)
    nrd_step_light_state(step, state);
}

NrdSnapshot *
nrd_split_moves(const NrdSnapshot *automaton, NrdExplanation *explanation, NrdBudget *budget,
                GError **error)
{
  const NrdMachine *source = nrd_snapshot_get_machine(automaton);
  const NrdTransition *transitions = nrd_machine_get_transitions(source);
  guint n_states = nrd_machine_get_n_states(source);
  guint n_transitions = nrd_machine_get_n_transitions(source);
  guint64 n_new = count_new_states(source);
  g_autofree guint *n_inner = NULL;
  g_autoptr(NrdMachine) machine = NULL;
  NrdSnapshot *result = NULL;

  if (n_new == 0)
    return nrd_snapshot_ref(automaton);
  if (!nrd_budget_allow_machine(budget, n_states + n_new, n_transitions + n_new, error))
    return NULL;
  machine = nrd_machine_copy(source);
  n_inner = g_new0(guint, n_states);
  for (guint i = 0; i < n_transitions; i++) {
    NrdWord read = nrd_machine_get_field(source, transitions[i].label, NRD_FIELD_READ);

    if (read.length > 1)
      split_move(machine, i, read, &n_inner[transitions[i].from]);
    if (!nrd_budget_allow_bytes(budget, nrd_machine_get_bytes(machine), error))
      return NULL;
  }
  result = nrd_snapshot_new_machine(NRD_KIND_FA, g_steal_pointer(&machine));
  if (explanation != NULL)
    explain(explanation, result, n_states);
  return result;
}
