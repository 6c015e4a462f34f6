#include "core/run/run.h"
#include "core/base/error.h"
#include "core/run/decider.h"
#include "tests/core/regular/oracles.h"

#define N_TRIALS 400
#define MAX_LENGTH 4

static void
assert_ascending(const guint32 *numbers, guint length)
{
  for (guint i = 1; i < length; i++)
    g_assert_cmpuint(numbers[i - 1], <, numbers[i]);
}

static void
assert_accepting_path(const NrdMachine *machine, const GArray *path, NrdWord word)
{
  const NrdTransition *moves = nrd_machine_get_transitions(machine);
  g_autoptr(GArray) read = nrd_word_array_new();

  for (guint i = 0; i < path->len; i++) {
    guint32 index = g_array_index(path, guint32, i);

    if (i == 0)
      g_assert_true(nrd_machine_is_start(machine, moves[index].from));
    if (i + 1 == path->len)
      g_assert_true(nrd_machine_is_accepting(machine, moves[index].to));
    else
      g_assert_cmpuint(moves[index].to, ==, moves[g_array_index(path, guint32, i + 1)].from);
    g_array_append_vals(read, get_read(machine, index).symbols, get_read(machine, index).length);
  }
  g_assert_true(nrd_word_equal(nrd_word_of(read), word));
}

/* A state is active if the prefix would be accepted with that state alone accepting. */
static void
assert_active_states(const NrdSnapshot *automaton, NrdFrame frame, NrdWord word)
{
  g_autoptr(NrdSnapshot) probe = nrd_snapshot_draft(automaton);
  g_autoptr(GArray) active = g_array_new(FALSE, FALSE, sizeof(NrdState));

  for (NrdState state = 0; state < count_states(automaton); state++) {
    for (NrdState other = 0; other < count_states(automaton); other++)
      nrd_machine_set_accepting(nrd_snapshot_edit_machine(probe), other, other == state);
    if (brute_force_accepts(probe, (NrdWord){ word.symbols, frame.position }))
      g_array_append_val(active, state);
  }
  g_assert_cmpmem(frame.states, frame.n_states * sizeof(NrdState), active->data,
                  active->len * sizeof(NrdState));
}

static void
check_run(const NrdSnapshot *automaton, const NrdDecider *decider, NrdWord word)
{
  g_autofree char *text = nrd_word_to_text(word, nrd_snapshot_get_alphabet(automaton));
  g_autoptr(NrdJudgement) judgement = nrd_decider_judge(decider, text, NULL, NULL);
  g_autoptr(NrdRun) run = nrd_run_new(automaton, word, NULL, NULL);
  const GArray *path = nrd_run_get_accepting_path(run);
  guint last = nrd_run_get_n_frames(run) - 1;
  NrdFrame frame = nrd_run_get_frame(run, last);
  g_autofree char *ending = nrd_run_describe_frame(run, last);

  g_assert_cmpint(path != NULL, ==, judgement->verdict == NRD_VERDICT_ACCEPT);
  g_assert_cmpstr(ending, ==, judgement->reason);
  g_assert_cmpuint(frame.position, ==, last);
  if (last > 0)
    g_assert_cmpuint(last, ==, MIN(judgement->fault + 1, word.length));
  if (path != NULL)
    assert_accepting_path(nrd_snapshot_get_machine(automaton), path, word);
  assert_ascending(frame.transitions, frame.n_transitions);
  assert_active_states(automaton, frame, word);
}

static void
test_agrees_with_verdict(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);
  g_autoptr(GPtrArray) words = all_words(alphabet, MAX_LENGTH);

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    g_autoptr(NrdSnapshot) automaton = random_automaton(dice, alphabet, 5);
    g_autoptr(NrdDecider) decider = nrd_decider_new(automaton, NULL, NULL);

    for (guint i = 0; i < words->len; i++)
      check_run(automaton, decider, nrd_word_of(words->pdata[i]));
  }
}

/* A line a frame: its trace, its transitions and its sentence. */
static void
assert_frames(const NrdSnapshot *automaton, const char *text, const char *expected)
{
  g_autoptr(GArray) word = nrd_word_split(text, nrd_snapshot_get_alphabet(automaton), NULL);
  g_autoptr(NrdRun) run = nrd_run_new(automaton, nrd_word_of(word), NULL, NULL);
  g_autoptr(GString) lines = g_string_new(NULL);

  for (guint index = 0; index < nrd_run_get_n_frames(run); index++) {
    NrdFrame frame = nrd_run_get_frame(run, index);
    g_autofree char *trace = nrd_run_trace_frame(run, index);
    g_autofree char *sentence = nrd_run_describe_frame(run, index);

    g_string_append(lines, trace);
    for (guint i = 0; i < frame.n_transitions; i++)
      g_string_append_printf(lines, " %u", frame.transitions[i]);
    g_string_append_printf(lines, " %s\n", sentence);
  }
  g_assert_cmpstr(lines->str, ==, expected);
}

static void
test_empty_moves(void)
{
  g_autoptr(NrdSnapshot) automaton =
      read_document("fa\nstart: p\naccept: r\np ε -> q\nq a -> p\nq b -> r\n");

  assert_frames(automaton, "abb",
                "({p,q}, abb) 0 With the empty moves, the run starts in p, q.\n"
                "⊢ ({p,q}, bb) 0 1 Reading “a” leads to p, q.\n"
                "⊢ (r, b) 2 Reading “b” leads to r.\n"
                "⊢ (∅, ε) There is no move from r on “b” (symbol 3).\n");
  assert_frames(automaton, "xb",
                "({p,q}, xb) 0 With the empty moves, the run starts in p, q.\n"
                "⊢ (∅, b) “x” (symbol 1) is not in the alphabet {a, b}.\n");
}

static void
test_long_move(void)
{
  g_autoptr(NrdSnapshot) automaton = read_document("fa\nstart: p\naccept: q\n");
  NrdMachine *machine = nrd_snapshot_edit_machine(automaton);
  NrdWord read = { (NrdSymbol[]){ nrd_symbol_intern("a"), nrd_symbol_intern("b") }, 2 };

  nrd_machine_add_transition(machine, 0, nrd_machine_intern_label(machine, &read, 1), 1);
  assert_frames(automaton, "ab",
                "(p, ab) The run starts in p.\n"
                "⊢ (p→q, b) 0 “a” is read as part of a longer move.\n"
                "⊢ (q, ε) 0 The word ends in q, which is accepting.\n");
  assert_frames(automaton, "aa",
                "(p, aa) The run starts in p.\n"
                "⊢ (p→q, a) 0 “a” is read as part of a longer move.\n"
                "⊢ (∅, ε) No move goes on with “a” (symbol 2).\n");
  assert_frames(automaton, "a",
                "(p, a) The run starts in p.\n"
                "⊢ (p→q, ε) 0 The word ends in the middle of a move that reads several symbols.\n");
}

static void
test_no_states(void)
{
  g_autoptr(NrdSnapshot) automaton = nrd_snapshot_new_empty(NRD_KIND_FA);

  assert_frames(automaton, "", "(∅, ε) There is no start state.\n");
}

static void
test_budget(void)
{
  g_autoptr(NrdSnapshot) automaton = nth_from_last(10);
  g_autofree char *text = g_strnfill(20000, 'a');
  g_autoptr(GArray) word = nrd_word_split(text, nrd_snapshot_get_alphabet(automaton), NULL);
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(GError) limit = NULL;
  g_autoptr(GError) cancellation = NULL;
  NrdBudget budget = NRD_BUDGET_INIT;

  budget.max_megabytes = 1;
  budget.cancellable = cancellable;
  g_assert_null(nrd_run_new(automaton, nrd_word_of(word), &budget, &limit));
  g_assert_error(limit, NRD_ERROR, NRD_ERROR_LIMIT);
  g_cancellable_cancel(cancellable);
  g_assert_null(nrd_run_new(automaton, nrd_word_of(word), &budget, &cancellation));
  g_assert_error(cancellation, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/run/agrees-with-verdict", test_agrees_with_verdict);
  g_test_add_func("/run/empty-moves", test_empty_moves);
  g_test_add_func("/run/long-move", test_long_move);
  g_test_add_func("/run/no-states", test_no_states);
  g_test_add_func("/run/budget", test_budget);
  return g_test_run();
}
