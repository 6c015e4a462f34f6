#include "core/regular/rounds-steps.h"

#include "core/explain/phrase.h"
#include "core/explain/state-table.h"
#include "core/regular/rounds.h"

#include <glib/gi18n-lib.h>

#define MAX_ROUNDS_SHOWN 8
#define MAX_PARTS_COMPARED 3

typedef struct {
  NrdExplanation *explanation;
  const NrdSnapshot *automaton;
  const NrdMachine *machine;
  const NrdDfa *dfa;
} Board;

/* One round: the classes before and after it, and its table, which lists the states by class. */
typedef struct {
  const NrdRound *before;
  const NrdRound *after;
  NrdTable *table;
  guint *rows; /* each state's */
} Refinement;

static GArray *
list_class(const Board *board, const NrdRound *round, guint32 number)
{
  GArray *members = nrd_list_class(round->classes, board->dfa->n_states, number);

  nrd_phrase_sort_states(board->machine, (NrdState *)members->data, members->len);
  return members;
}

static char *
spell_class(const Board *board, const NrdRound *round, guint32 number)
{
  g_autoptr(GArray) members = list_class(board, round, number);

  return nrd_phrase_state_set(board->machine, NRD_STATES_OF(members));
}

static void
show_classes(const Board *board, NrdStep *step, const NrdRound *round)
{
  g_autoptr(GString) formula = g_string_new(NULL);

  for (guint32 number = 0; number < round->n_classes; number++) {
    g_autofree char *members = spell_class(board, round, number);

    g_string_append_printf(formula, "%s%u = %s", number > 0 ? ",  " : "", number + 1, members);
  }
  nrd_step_set_formula(step, formula->str);
}

static void
begin_round(const Board *board, const NrdRound *round)
{
  g_autofree char *title = g_strdup_printf(_("Round %u"), round->number);

  nrd_explanation_begin_section(board->explanation, title);
}

static NrdStep *
add_step(const Board *board, const char *sentence)
{
  NrdStep *step = nrd_explanation_add_step(board->explanation, "%s", sentence);

  nrd_step_show_diagram(step, board->automaton);
  return step;
}

static void
explain_first_round(const Board *board, const NrdRound *round)
{
  NrdStep *step = NULL;

  begin_round(board, round);
  step = add_step(board, _("A word separates two states if it leads to acceptance from just one of "
                           "them. States stay in one class until some word separates them."));
  if (round->n_classes > 1)
    nrd_step_add_sentence(step, _("The empty word separates the accepting states from the rest."));
  else if (board->dfa->accepting[0])
    nrd_step_add_sentence(step, _("All states accept, so they start in one class."));
  else
    nrd_step_add_sentence(step, _("No state accepts, so they all start in one class."));
  show_classes(board, step, round);
  for (NrdState state = 0; state < board->dfa->n_states; state++)
    if (board->dfa->accepting[state])
      nrd_step_light_state(step, state);
}

static void
add_row(const Board *board, Refinement *refinement, NrdState state)
{
  const guint32 *classes = refinement->before->classes;
  g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);

  g_ptr_array_add(cells, g_strdup_printf("%u", classes[state] + 1));
  g_ptr_array_add(cells, nrd_state_table_mark_state(board->machine, state));
  for (guint32 letter = 0; letter < board->dfa->n_letters; letter++) {
    NrdState target = nrd_dfa_get_row(board->dfa, state)[letter];
    const char *name = nrd_machine_get_state_name(board->machine, target);

    g_ptr_array_add(cells, g_strdup_printf("%s (%u)", name, classes[target] + 1));
  }
  refinement->rows[state] = nrd_table_get_n_rows(refinement->table);
  nrd_table_add_row(refinement->table, (const char *const *)cells->pdata);
}

static void
fill_table(const Board *board, Refinement *refinement)
{
  for (guint32 number = 0; number < refinement->before->n_classes; number++) {
    g_autoptr(GArray) members = list_class(board, refinement->before, number);

    for (guint i = 0; i < members->len; i++)
      add_row(board, refinement, g_array_index(members, NrdState, i));
  }
}

static void
light_move(const Board *board, NrdStep *step, NrdState from, NrdSymbol symbol)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(board->machine);

  for (guint i = 0; i < nrd_machine_get_n_transitions(board->machine); i++) {
    NrdWord read = nrd_machine_get_field(board->machine, transitions[i].label, NRD_FIELD_READ);

    if (transitions[i].from == from && read.symbols[0] == symbol)
      nrd_step_light_transition(step, i);
  }
}

/* Names a symbol that leads the two states into different classes. */
static void
explain_witness(const Board *board, NrdStep *step, const NrdRound *before, NrdState one,
                NrdState other)
{
  const NrdState *one_row = nrd_dfa_get_row(board->dfa, one);
  const NrdState *other_row = nrd_dfa_get_row(board->dfa, other);
  g_autofree char *read = NULL;
  NrdSymbol symbol = NRD_EPSILON;
  guint32 letter = 0;

  while (before->classes[one_row[letter]] == before->classes[other_row[letter]])
    letter++;
  symbol = nrd_alphabet_get(board->dfa->alphabet, letter);
  read = nrd_phrase_symbol(symbol);
  nrd_step_add_sentence(
      step, _("On “%s”, %s moves into class %u, but %s into class %u."), read,
      nrd_machine_get_state_name(board->machine, one), before->classes[one_row[letter]] + 1,
      nrd_machine_get_state_name(board->machine, other), before->classes[other_row[letter]] + 1);
  light_move(board, step, one, symbol);
  light_move(board, step, other, symbol);
}

/* The first state of each part that MEMBERS fall into. */
static GArray *
list_leaders(const NrdRound *after, const GArray *members)
{
  GArray *leaders = g_array_new(FALSE, FALSE, sizeof(NrdState));
  g_autofree guint8 *seen = g_new0(guint8, after->n_classes);

  for (guint i = 0; i < members->len; i++) {
    NrdState state = g_array_index(members, NrdState, i);

    if (!seen[after->classes[state]])
      g_array_append_val(leaders, state);
    seen[after->classes[state]] = TRUE;
  }
  return leaders;
}

static char *
spell_parts(const Board *board, const NrdRound *after, const GArray *leaders)
{
  g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func(g_free);

  for (guint i = 0; i < leaders->len; i++)
    g_ptr_array_add(parts,
                    spell_class(board, after, after->classes[g_array_index(leaders, NrdState, i)]));
  return nrd_phrase_list(parts);
}

static void
explain_split(const Board *board, const Refinement *refinement, guint32 number)
{
  g_autoptr(GArray) members = list_class(board, refinement->before, number);
  g_autoptr(GArray) leaders = list_leaders(refinement->after, members);
  g_autofree char *parts = spell_parts(board, refinement->after, leaders);
  g_autofree char *sentence = g_strdup_printf(_("Class %u splits into %s."), number + 1, parts);
  NrdStep *step = NULL;

  if (leaders->len == 1)
    return;
  step = add_step(board, sentence);
  nrd_step_show_table(step, refinement->table);
  nrd_step_light_states(step, NRD_STATES_OF(members));
  for (guint i = 0; i < members->len; i++)
    nrd_step_light_row(step, refinement->rows[g_array_index(members, NrdState, i)]);
  for (guint later = 1; later < MIN(leaders->len, MAX_PARTS_COMPARED); later++)
    for (guint earlier = 0; earlier < later; earlier++)
      explain_witness(board, step, refinement->before, g_array_index(leaders, NrdState, earlier),
                      g_array_index(leaders, NrdState, later));
  if (leaders->len > MAX_PARTS_COMPARED)
    nrd_step_add_sentence(step, _("The table tells the other parts apart in the same way."));
}

static const char *
get_introduction(const NrdRound *round)
{
  if (round->number > 2)
    return _("The moves are looked up again, with the new classes.");
  return _("The table shows where each state’s moves lead, with the class in brackets. States stay "
           "together only if each symbol leads them into the same class.");
}

static void
explain_round(const Board *board, const NrdRound *before, const NrdRound *after)
{
  g_autoptr(NrdTable) table =
      nrd_state_table_new((const char *[]){ _("Class"), _("State"), NULL }, board->dfa->alphabet);
  g_autofree guint *rows = g_new0(guint, board->dfa->n_states);
  Refinement refinement = { before, after, table, rows };
  NrdStep *step = NULL;

  fill_table(board, &refinement);
  begin_round(board, after);
  nrd_step_show_table(add_step(board, get_introduction(after)), table);
  if (after->n_classes == before->n_classes) {
    step = add_step(board, _("No class splits. Further rounds would repeat this one, so no word "
                             "separates the states that are still together."));
    nrd_step_show_table(step, table);
    return;
  }
  for (guint32 number = 0; number < before->n_classes; number++)
    explain_split(board, &refinement, number);
  show_classes(board, add_step(board, _("The classes are numbered afresh.")), after);
}

static void
explain_skipped_rounds(const Board *board, const NrdRound *last)
{
  g_autofree char *sentence = g_strdup_printf(
      _("The rounds go on in the same way, and are left out up to round %u, which ends with these "
        "classes."),
      last->number);

  nrd_explanation_begin_section(board->explanation, _("Further Rounds"));
  show_classes(board, add_step(board, sentence), last);
}

void
nrd_explain_rounds(NrdExplanation *explanation, const NrdSnapshot *automaton)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(automaton);
  g_autoptr(NrdDfa) dfa = nrd_dfa_of_machine(machine);
  g_autoptr(NrdRound) round = nrd_round_new(dfa, NULL);
  Board board = { explanation, automaton, machine, dfa };
  gboolean stable = FALSE;

  explain_first_round(&board, round);
  while (!stable) {
    g_autoptr(NrdRound) before = round;

    round = nrd_round_new(dfa, before);
    stable = round->n_classes == before->n_classes;
    if (stable && before->number > MAX_ROUNDS_SHOWN)
      explain_skipped_rounds(&board, before);
    if (stable || round->number <= MAX_ROUNDS_SHOWN)
      explain_round(&board, before, round);
  }
}
