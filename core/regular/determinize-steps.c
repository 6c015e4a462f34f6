#include "core/regular/determinize-steps.h"

#include "core/explain/phrase.h"
#include "core/explain/state-table.h"
#include "core/regular/state-set.h"

#include <glib/gi18n-lib.h>

typedef struct {
  NrdExplanation *explanation;
  const NrdSnapshot *source;
  const NrdMachine *machine;
  const NrdSubsets *subsets;
  const NrdNfa *nfa;
  const NrdDfa *dfa;
  GPtrArray *short_names; /* NULL if the subsets go by their members */
  NrdStateSet *set;
  guint n_known; /* the subsets that the steps so far have met */
} Board;

/* Enough names for all that the rows of the table can lead to, none of them a state's. */
static GPtrArray *
make_short_names(const NrdMachine *machine, const NrdDfa *dfa)
{
  GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
  guint n_names = MIN(dfa->n_states, NRD_READABLE_STATES * NRD_READABLE_SYMBOLS + 1);

  for (guint index = 0; names->len < n_names; index++) {
    g_autofree char *name = nrd_phrase_short_name(index);

    if (nrd_machine_find_state(machine, name) == NRD_NO_STATE)
      g_ptr_array_add(names, g_steal_pointer(&name));
  }
  return names;
}

static char *
spell_members(const Board *board, guint32 subset)
{
  g_autoptr(GArray) members = nrd_subsets_list_members(board->subsets, subset);

  return nrd_phrase_state_set(board->machine, NRD_STATES_OF(members));
}

static char *
spell_name(const Board *board, guint32 subset)
{
  if (board->short_names != NULL)
    return g_strdup(board->short_names->pdata[subset]);
  return spell_members(board, subset);
}

static void
load_set(Board *board, const GArray *states)
{
  nrd_state_set_clear(board->set);
  nrd_state_set_add_all(board->set, states);
}

/* Spells the board's set, and then closes it. Returns whether that added states. */
static gboolean
spell_and_close(Board *board, char **text)
{
  guint size = board->set->size;

  nrd_state_set_sort(board->set);
  *text = nrd_phrase_state_set(board->machine, board->set->states, size);
  nrd_state_set_close(board->set, board->nfa->empty_moves);
  return board->set->size > size;
}

/* Lights the moves on SYMBOL, which may be NRD_EPSILON, from the states of the board's set. */
static void
light_moves(const Board *board, NrdStep *step, NrdSymbol symbol)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(board->machine);
  NrdWord wanted = { &symbol, symbol != NRD_EPSILON };

  if (step->diagram == NULL)
    return;
  for (guint i = 0; i < nrd_machine_get_n_transitions(board->machine); i++) {
    NrdWord read = nrd_machine_get_field(board->machine, transitions[i].label, NRD_FIELD_READ);

    if (board->set->has[transitions[i].from] && nrd_word_equal(read, wanted))
      nrd_step_light_transition(step, i);
  }
}

static void
explain_start(Board *board)
{
  g_autofree char *closure = spell_members(board, 0);
  g_autofree char *starts = NULL;
  NrdStep *step = NULL;

  load_set(board, board->nfa->starts);
  if (spell_and_close(board, &starts))
    step = nrd_explanation_add_step(board->explanation,
                                    _("The automaton starts in %s, and may take empty moves from "
                                      "there. So the start subset is the ε-closure, %s."),
                                    starts, closure);
  else if (board->set->size > 0)
    step = nrd_explanation_add_step(
        board->explanation, _("The start subset is %s, where the automaton starts."), starts);
  else
    step = nrd_explanation_add_step(board->explanation,
                                    _("There is no start state, so the start subset is empty."));
  if (board->short_names != NULL)
    nrd_step_add_sentence(step, _("Call it %s."), (const char *)board->short_names->pdata[0]);
  nrd_step_show_diagram(step, board->source);
  nrd_step_light_states(step, board->set->states, board->set->size);
  light_moves(board, step, NRD_EPSILON);
  board->n_known = 1;
}

static void
introduce_target(Board *board, NrdStep *step, guint32 target)
{
  g_autofree char *name = spell_name(board, target);
  gboolean is_new = target == board->n_known;

  if (is_new)
    board->n_known++;
  if (board->short_names != NULL)
    nrd_step_add_sentence(step, is_new ? _("That is new; call it %s.") : _("That is %s."), name);
  else if (is_new)
    nrd_step_add_sentence(step, _("That is new."));
}

static void
explain_move(Board *board, NrdStep *step, const GArray *members, guint32 letter, guint32 target)
{
  NrdSymbol symbol = nrd_alphabet_get(board->dfa->alphabet, letter);
  g_autofree char *read = nrd_phrase_symbol(symbol);
  g_autofree char *closure = spell_members(board, target);
  g_autofree char *reached = NULL;

  load_set(board, members);
  light_moves(board, step, symbol);
  nrd_state_set_clear(board->set);
  for (guint i = 0; i < members->len; i++)
    nrd_state_set_add_targets(
        board->set,
        nrd_graph_find_arcs(board->nfa->moves, g_array_index(members, NrdState, i), letter));
  if (spell_and_close(board, &reached))
    nrd_step_add_sentence(step, _("On “%s” its states move to %s, whose ε-closure is %s."), read,
                          reached, closure);
  else if (board->set->size > 0)
    nrd_step_add_sentence(step, _("On “%s” its states move to %s."), read, reached);
  else
    nrd_step_add_sentence(step, _("On “%s” none of its states has a move, which gives ∅."), read);
  light_moves(board, step, NRD_EPSILON);
  introduce_target(board, step, target);
}

static GPtrArray *
make_row(const Board *board, guint32 subset)
{
  GPtrArray *cells = g_ptr_array_new_with_free_func(g_free);
  g_autofree char *name = spell_name(board, subset);

  g_ptr_array_add(cells, nrd_state_table_mark(name, subset == 0, board->dfa->accepting[subset]));
  if (board->short_names != NULL)
    g_ptr_array_add(cells, spell_members(board, subset));
  for (guint32 letter = 0; letter < board->dfa->n_letters; letter++)
    g_ptr_array_add(cells, spell_name(board, nrd_dfa_get_row(board->dfa, subset)[letter]));
  return cells;
}

static void
explain_row(Board *board, NrdTable *table, guint32 subset)
{
  g_autoptr(GArray) members = nrd_subsets_list_members(board->subsets, subset);
  g_autoptr(GPtrArray) cells = make_row(board, subset);
  g_autofree char *name = spell_name(board, subset);
  NrdStep *step = nrd_explanation_add_step(board->explanation, _("Take the subset %s."), name);

  nrd_step_add_row(step, table, (const char *const *)cells->pdata);
  nrd_step_show_diagram(step, board->source);
  nrd_step_light_states(step, NRD_STATES_OF(members));
  if (members->len == 0)
    nrd_step_add_sentence(step, _("It is empty, so every symbol leads back to it."));
  else
    for (guint32 letter = 0; letter < board->dfa->n_letters; letter++)
      explain_move(board, step, members, letter, nrd_dfa_get_row(board->dfa, subset)[letter]);
}

static void
explain_remaining_rows(Board *board, NrdTable *table)
{
  guint n_rows = MIN(board->dfa->n_states, NRD_READABLE_STATES);
  guint n_left = board->dfa->n_states - NRD_READABLE_STEPS;
  NrdStep *step = nrd_explanation_add_step(
      board->explanation,
      g_dngettext(
          GETTEXT_PACKAGE, "%u more subset is worked out in the same way; its step is left out.",
          "%u more subsets are worked out in the same way; their steps are left out.", n_left),
      n_left);

  for (guint32 subset = NRD_READABLE_STEPS; subset < n_rows; subset++) {
    g_autoptr(GPtrArray) cells = make_row(board, subset);

    nrd_table_add_row(table, (const char *const *)cells->pdata);
  }
  if (n_rows < board->dfa->n_states)
    nrd_step_add_sentence(step, _("The table shows only the first rows."));
  nrd_step_show_table(step, table);
  nrd_step_show_diagram(step, board->source);
}

static void
explain_rows(Board *board)
{
  const char *const by_members[] = { _("Subset"), NULL };
  const char *const by_name[] = { _("Name"), _("Subset"), NULL };
  g_autoptr(NrdTable) table =
      nrd_state_table_new(board->short_names != NULL ? by_name : by_members, board->dfa->alphabet);

  for (guint32 subset = 0; subset < MIN(board->dfa->n_states, NRD_READABLE_STEPS); subset++)
    explain_row(board, table, subset);
  if (board->dfa->n_states > NRD_READABLE_STEPS)
    explain_remaining_rows(board, table);
}

static void
explain_acceptance(const Board *board, const NrdSnapshot *complete)
{
  NrdStep *step = nrd_explanation_add_step(
      board->explanation, _("Every subset that was reached now has its moves. A subset accepts if "
                            "it holds an accepting state."));
  g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
  g_autofree char *list = NULL;

  if (complete == NULL)
    return;
  nrd_step_show_diagram(step, complete);
  for (guint32 subset = 0; subset < board->dfa->n_states; subset++) {
    if (board->dfa->accepting[subset]) {
      g_ptr_array_add(names, spell_name(board, subset));
      nrd_step_light_state(step, subset);
    }
  }
  list = nrd_phrase_list(names);
  if (names->len == 0)
    nrd_step_add_sentence(step, _("Here none does."));
  else
    nrd_step_add_sentence(
        step, g_dngettext(GETTEXT_PACKAGE, "Here that is %s.", "Here those are %s.", names->len),
        list);
}

void
nrd_explain_subsets(NrdExplanation *explanation, const NrdSnapshot *source,
                    const NrdSubsets *subsets, const NrdDfa *dfa, NrdSnapshot **complete)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(source);
  const NrdNfa *nfa = nrd_subsets_get_nfa(subsets);
  g_autoptr(GPtrArray) short_names = *complete == NULL ? make_short_names(machine, dfa) : NULL;
  g_autoptr(NrdStateSet) set = nrd_state_set_new(nfa->n_states);
  Board board = { explanation, source, machine, subsets, nfa, dfa, short_names, set };
  NrdStep *step = NULL;

  nrd_explanation_begin_section(explanation, _("Subset Construction"));
  step = nrd_explanation_add_step(
      explanation, _("Each state of the deterministic automaton is a subset of this one’s states: "
                     "all those that it can be in after reading some word."));
  nrd_step_show_diagram(step, source);
  explain_start(&board);
  if (dfa->n_letters <= NRD_READABLE_SYMBOLS)
    explain_rows(&board);
  else
    nrd_explanation_add_step(explanation,
                             _("Each subset is followed on each symbol. The alphabet is too large "
                               "for a table, so these steps are left out."));
  if (*complete == NULL && dfa->n_states <= NRD_READABLE_STATES)
    *complete = nrd_dfa_to_snapshot(dfa, short_names, FALSE, NULL, NULL);
  explain_acceptance(&board, *complete);
}
