/* The steps bring the source to a small, complete DFA whose states are all reachable, and then
 * refine that in rounds. */
#include "core/regular/minimize-steps.h"

#include "core/explain/phrase.h"
#include "core/explain/state-table.h"
#include "core/regular/determinize-steps.h"
#include "core/regular/rounds-steps.h"
#include "core/regular/rounds.h"
#include "core/regular/state-set.h"
#include "core/regular/useful-states.h"

#include <glib/gi18n-lib.h>

#define MAX_SOURCE_STATES 500
#define MAX_SOURCE_TRANSITIONS 5000
#define DEAD_NAME "∅"

/* NULL, with nothing recorded, if there are too many subsets. */
static NrdSnapshot *
explain_determinizing(NrdExplanation *explanation, const NrdSnapshot *source, const NrdNfa *nfa)
{
  NrdBudget budget = NRD_BUDGET_INIT;
  g_autoptr(NrdSubsets) subsets = nrd_subsets_new(nfa, NRD_SUBSETS_WHOLE);
  g_autoptr(NrdDfa) dfa = NULL;
  NrdSnapshot *complete = NULL;

  budget.max_states = NRD_READABLE_STATES;
  dfa = nrd_dfa_new(subsets, &budget, NULL);
  if (dfa == NULL)
    return NULL;
  nrd_step_show_diagram(
      nrd_explanation_add_step(explanation,
                               _("Only a deterministic automaton can be minimized by merging "
                                 "states, so this one is determinized first.")),
      source);
  nrd_explain_subsets(explanation, source, subsets, dfa, &complete);
  return complete;
}

static NrdSnapshot *
keep_states(const NrdSnapshot *automaton, const guint8 *kept)
{
  const NrdMachine *source = nrd_snapshot_get_machine(automaton);
  guint n_states = nrd_machine_get_n_states(source);
  g_autofree NrdState *numbers = g_new0(NrdState, n_states + 1);
  NrdMachine *machine = nrd_machine_copy(source);
  NrdSnapshot *result = NULL;
  guint n_kept = 0;

  for (NrdState state = 0; state < n_states; state++)
    numbers[state] = kept[state] ? n_kept++ : NRD_NO_STATE;
  nrd_machine_declare_alphabet(machine, nrd_machine_get_alphabet(source));
  nrd_machine_renumber_states(machine, numbers, n_kept);
  result = nrd_snapshot_new_machine(NRD_KIND_FA, machine);
  nrd_snapshot_take_drawing(
      result, nrd_drawing_renumber(nrd_snapshot_get_drawing(automaton), numbers, n_states));
  return result;
}

static NrdSnapshot *
explain_reachability(NrdExplanation *explanation, const NrdSnapshot *automaton)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(automaton);
  g_autofree guint8 *reachable = nrd_find_reachable_states(machine);
  g_autoptr(GArray) lost = nrd_list_other_states(machine, reachable);
  g_autofree char *names = nrd_phrase_states(machine, NRD_STATES_OF(lost));
  NrdStep *step = NULL;

  if (lost->len == 0)
    step = nrd_explanation_add_step(explanation, _("Every state can be reached from the start."));
  else
    step = nrd_explanation_add_step(
        explanation,
        g_dngettext(GETTEXT_PACKAGE, "No word leads from the start to %s, so it is dropped.",
                    "No word leads from the start to %s, so they are dropped.", lost->len),
        names);
  nrd_step_show_diagram(step, automaton);
  nrd_step_light_states(step, NRD_STATES_OF(lost));
  return lost->len > 0 ? keep_states(automaton, reachable) : nrd_snapshot_ref(automaton);
}

static gboolean
has_move(const NrdMachine *machine, NrdState from, NrdLabel label)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(machine);

  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++)
    if (transitions[i].from == from && transitions[i].label == label)
      return TRUE;
  return FALSE;
}

/* Returns whether the state is needed. */
static gboolean
add_dead_state(NrdMachine *machine)
{
  const NrdAlphabet *alphabet = nrd_machine_get_alphabet(machine);
  NrdState dead = nrd_machine_add_named_state(machine, DEAD_NAME);
  gboolean needed = dead == 0;

  nrd_machine_set_start(machine, dead, dead == 0);
  for (NrdState state = 0; state <= dead; state++) {
    for (guint32 letter = 0; letter < nrd_alphabet_get_size(alphabet); letter++) {
      NrdLabel label = nrd_machine_intern_symbol(machine, nrd_alphabet_get(alphabet, letter));

      if (has_move(machine, state, label))
        continue;
      nrd_machine_add_transition(machine, state, label, dead);
      needed |= state != dead;
    }
  }
  return needed;
}

static NrdSnapshot *
explain_completion(NrdExplanation *explanation, const NrdSnapshot *automaton)
{
  const NrdMachine *partial = nrd_snapshot_get_machine(automaton);
  NrdState dead = nrd_machine_get_n_states(partial);
  guint first_new_move = nrd_machine_get_n_transitions(partial);
  g_autoptr(NrdMachine) machine = nrd_machine_copy(partial);
  NrdSnapshot *complete = NULL;
  NrdStep *step = NULL;

  if (!add_dead_state(machine))
    return nrd_snapshot_ref(automaton);
  complete = nrd_snapshot_new_machine(NRD_KIND_FA, nrd_machine_ref(machine));
  step = nrd_explanation_add_step(
      explanation,
      dead == 0 ? _("There is no start state, so the automaton starts in a new dead state, %s.")
                : _("Some moves are missing. They are led to a new dead state, %s, which does not "
                    "accept and is never left."),
      nrd_machine_get_state_name(machine, dead));
  nrd_step_show_diagram(step, complete);
  nrd_step_light_state(step, dead);
  for (guint i = first_new_move; i < nrd_machine_get_n_transitions(machine); i++)
    nrd_step_light_transition(step, i);
  return complete;
}

/* The automaton to refine; NULL, with nothing recorded, if it would be too large to read. */
static NrdSnapshot *
explain_preparation(NrdExplanation *explanation, const NrdSnapshot *source)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(source);
  g_autoptr(NrdNfa) nfa = NULL;
  g_autoptr(NrdSnapshot) reachable = NULL;

  if (nrd_machine_get_n_states(machine) > MAX_SOURCE_STATES ||
      nrd_machine_get_n_transitions(machine) > MAX_SOURCE_TRANSITIONS ||
      nrd_alphabet_get_size(nrd_machine_get_alphabet(machine)) > NRD_READABLE_SYMBOLS)
    return NULL;
  nfa = nrd_nfa_new(source, NULL, NULL, NULL);
  if (!nrd_nfa_is_deterministic(nfa))
    return explain_determinizing(explanation, source, nfa);
  if (!nrd_diagram_is_readable(source))
    return NULL;
  nrd_explanation_begin_section(explanation, _("Preparation"));
  reachable = explain_reachability(explanation, source);
  return explain_completion(explanation, reachable);
}

/* The state of MINIMAL that each state of AUTOMATON becomes, found by running both in step. */
static NrdState *
find_images(const NrdMachine *automaton, const NrdMachine *minimal)
{
  g_autoptr(NrdDfa) large = nrd_dfa_of_machine(automaton);
  g_autoptr(NrdDfa) small = nrd_dfa_of_machine(minimal);
  g_autoptr(NrdStateSet) reached = nrd_state_set_new(large->n_states);
  NrdState *images = g_new0(NrdState, large->n_states);

  images[large->start] = small->start;
  nrd_state_set_add(reached, large->start);
  for (guint i = 0; i < reached->size; i++) {
    NrdState state = reached->states[i];

    for (guint32 letter = 0; letter < large->n_letters; letter++) {
      NrdState target = nrd_dfa_get_row(large, state)[letter];

      images[target] = nrd_dfa_get_row(small, images[state])[letter];
      nrd_state_set_add(reached, target);
    }
  }
  return images;
}

static void
explain_merging(NrdExplanation *explanation, const NrdMachine *automaton,
                const NrdSnapshot *minimal)
{
  const NrdMachine *merged = nrd_snapshot_get_machine(minimal);
  g_autofree NrdState *images = find_images(automaton, merged);
  g_autoptr(NrdTable) table = nrd_table_new((const char *[]){ _("Class"), _("State"), NULL });
  NrdStep *step = NULL;

  nrd_explanation_begin_section(explanation, _("Merging"));
  step = nrd_explanation_add_step(
      explanation, _("Each class becomes one state, which moves and accepts as its members do."));
  if (nrd_machine_get_n_states(merged) == nrd_machine_get_n_states(automaton))
    nrd_step_add_sentence(step, _("No two states share a class, so there is nothing to merge."));
  nrd_step_show_diagram(step, minimal);
  for (NrdState image = 0; image < nrd_machine_get_n_states(merged); image++) {
    g_autoptr(GArray) members = nrd_list_class(images, nrd_machine_get_n_states(automaton), image);
    g_autofree char *set = nrd_phrase_state_set(automaton, NRD_STATES_OF(members));
    g_autofree char *name = nrd_state_table_mark_state(merged, image);

    nrd_table_add_row(table, (const char *[]){ set, name });
    if (members->len > 1)
      nrd_step_light_state(step, image);
  }
  /* Names that were kept tell the classes themselves. */
  if (!nrd_machine_has_names(merged))
    nrd_step_show_table(step, table);
}

void
nrd_explain_minimization(NrdExplanation *explanation, const NrdSnapshot *source,
                         const NrdSnapshot *minimal)
{
  g_autoptr(NrdSnapshot) automaton =
      minimal != NULL ? explain_preparation(explanation, source) : NULL;
  NrdStep *step = NULL;

  if (automaton != NULL) {
    nrd_explain_rounds(explanation, automaton);
    explain_merging(explanation, nrd_snapshot_get_machine(automaton), minimal);
    return;
  }
  step = nrd_explanation_add_step(
      explanation, _("The automaton is made deterministic and complete, and its unreachable states "
                     "are dropped. Then the states that no word separates are merged. The tables "
                     "would be too large to read, so these steps are left out."));
  nrd_step_show_diagram(step, source);
}
