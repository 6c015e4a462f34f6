/* The subset construction and minimization. */
#include "core/regular/hopcroft.h"
#include "core/regular/rounds.h"
#include "tests/core/regular/oracles.h"

#include <string.h>

#define N_TRIALS 400
#define MAX_LENGTH 5
#define MANY_STATES 600

/* One start, one move at most, and all states reachable, in breadth-first order. */
static void
assert_breadth_first_dfa(const NrdSnapshot *automaton, gboolean complete)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(automaton);
  guint n_reached = 1;

  g_assert_cmpuint(count_states(automaton), >, 0);
  for (NrdState state = 0; state < count_states(automaton); state++) {
    g_assert_cmpuint(state, <, n_reached);
    g_assert_cmpint(nrd_machine_is_start(machine, state), ==, state == 0);
    for (guint32 letter = 0; letter < nrd_alphabet_get_size(nrd_machine_get_alphabet(machine));
         letter++) {
      NrdState to = follow(machine, state, letter);

      g_assert_true(to <= n_reached || (to == NRD_NO_STATE && !complete));
      n_reached += to == n_reached;
    }
  }
}

/* By table filling. */
static guint
count_classes(const NrdSnapshot *complete)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(complete);
  guint n_letters = nrd_alphabet_get_size(nrd_machine_get_alphabet(machine));
  guint n = count_states(complete);
  g_autofree guint8 *apart = g_new0(guint8, (gsize)n * n);
  guint n_classes = 0;

  for (gboolean grew = TRUE; grew;) {
    grew = FALSE;
    for (guint pair = 0; pair < n * n; pair++) {
      gboolean differ = nrd_machine_is_accepting(machine, pair / n) !=
                        nrd_machine_is_accepting(machine, pair % n);

      for (guint32 letter = 0; letter < n_letters && !apart[pair]; letter++)
        differ |= apart[follow(machine, pair / n, letter) * n + follow(machine, pair % n, letter)];
      grew |= differ && !apart[pair];
      apart[pair] |= differ;
    }
  }
  for (NrdState state = 0; state < n; state++)
    n_classes += memchr(apart + (gsize)state * n, FALSE, state) == NULL;
  return n_classes;
}

static guint
count_dead_states(const NrdSnapshot *automaton)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(automaton);
  const NrdTransition *moves = nrd_machine_get_transitions(machine);
  g_autofree guint8 *live = g_new0(guint8, count_states(automaton));
  guint n_dead = 0;

  for (NrdState state = 0; state < count_states(automaton); state++)
    live[state] = nrd_machine_is_accepting(machine, state);
  for (guint pass = 0; pass < count_states(automaton); pass++)
    for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++)
      live[moves[i].from] |= live[moves[i].to];
  for (NrdState state = 0; state < count_states(automaton); state++)
    n_dead += !live[state];
  return n_dead;
}

static void
test_random(gconstpointer name)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    g_autoptr(NrdAlphabet) alphabet = plain_alphabet(1 + trial % 2);
    g_autoptr(NrdSnapshot) source = random_regular_document(dice, alphabet);
    g_autoptr(NrdSnapshot) complete = apply(name, source, 0);
    g_autoptr(NrdSnapshot) trimmed = apply(name, source, TRIM);
    guint n_live = count_states(complete) - count_dead_states(complete);

    assert_same_words(source, complete, MAX_LENGTH);
    assert_same_words(source, trimmed, MAX_LENGTH);
    assert_breadth_first_dfa(complete, TRUE);
    assert_breadth_first_dfa(trimmed, FALSE);
    g_assert_cmpuint(count_states(trimmed), ==, MAX(n_live, 1));
    g_assert_cmpuint(count_dead_states(trimmed), ==, n_live == 0);
  }
}

static void
test_minimal(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    g_autoptr(NrdSnapshot) source = random_regular_document(dice, alphabet);
    g_autoptr(NrdSnapshot) subsets = apply("determinize", source, 0);
    g_autoptr(NrdSnapshot) minimal = apply("minimize", source, 0);

    g_assert_cmpuint(count_states(minimal), ==, count_classes(subsets));
  }
}

static NrdRound *
refine_to_the_end(const NrdDfa *dfa)
{
  NrdRound *round = nrd_round_new(dfa, NULL);

  for (guint n_before = 0; n_before < round->n_classes;) {
    g_autoptr(NrdRound) before = round;

    n_before = before->n_classes;
    round = nrd_round_new(dfa, before);
  }
  return round;
}

static void
test_hopcroft_against_rounds(void)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint trial = 0; trial < N_TRIALS * 3; trial++) {
    g_autoptr(NrdAlphabet) alphabet = plain_alphabet(1 + trial % 3);
    g_autoptr(NrdSnapshot) source = random_automaton(dice, alphabet, 25);
    g_autoptr(NrdNfa) nfa = nrd_nfa_new(source, NULL, NULL, NULL);
    g_autoptr(NrdSubsets) subsets = nrd_subsets_new(nfa, NRD_SUBSETS_WHOLE);
    g_autoptr(NrdDfa) dfa = nrd_dfa_new(subsets, NULL, NULL);
    g_autofree guint32 *classes = nrd_hopcroft(dfa, NULL, NULL);
    g_autoptr(NrdRound) round = refine_to_the_end(dfa);
    gsize size = dfa->n_states * sizeof(guint32);

    g_assert_cmpmem(classes, size, round->classes, size);
  }
}

/* Idle states change the form of the subsets from bits to lists, and must change nothing else. */
static void
test_lists_against_bits(gconstpointer name)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    g_autoptr(NrdSnapshot) small = random_automaton(dice, alphabet, 40);
    g_autoptr(NrdSnapshot) large = nrd_snapshot_draft(small);
    g_autoptr(NrdSnapshot) by_bits = apply(name, small, 0);
    g_autoptr(NrdSnapshot) by_lists = NULL;
    const NrdMachine *one = nrd_snapshot_get_machine(by_bits);
    const NrdMachine *other = NULL;

    nrd_machine_add_states(nrd_snapshot_edit_machine(large), MANY_STATES);
    by_lists = apply(name, large, 0);
    other = nrd_snapshot_get_machine(by_lists);
    g_assert_cmpmem(nrd_machine_get_transitions(one),
                    nrd_machine_get_n_transitions(one) * sizeof(NrdTransition),
                    nrd_machine_get_transitions(other),
                    nrd_machine_get_n_transitions(other) * sizeof(NrdTransition));
    for (NrdState state = 0; state < count_states(by_bits); state++)
      g_assert_cmpint(nrd_machine_is_accepting(one, state), ==,
                      nrd_machine_is_accepting(other, state));
  }
}

static void
test_subset_names(void)
{
  const char *source = "fa\nstart: p\naccept: q\np a -> p\np a -> q\nq b -> q\n";

  assert_result("determinize", 0, source,
                "fa\nalphabet: a b\nstart: {p}\naccept: {p,q} {q}\n\n"
                "{p} a -> {p,q}\n{p} b -> ∅\n{p,q} a -> {p,q}\n{p,q} b -> {q}\n"
                "∅ a -> ∅\n∅ b -> ∅\n{q} a -> ∅\n{q} b -> {q}\n");
}

static void
test_class_names(void)
{
  const char *source = "fa\nstart: A\naccept: B C\nA a -> C\nA b -> B\nU a -> A\n";

  assert_result("minimize", 0, source,
                "fa\nalphabet: a b\nstart: A\naccept: {B,C}\n\n"
                "A a -> {B,C}\nA b -> {B,C}\n{B,C} a -> ∅\n{B,C} b -> ∅\n∅ a -> ∅\n∅ b -> ∅\n");
  assert_result("minimize", TRIM, source,
                "fa\nalphabet: a b\nstart: A\naccept: {B,C}\n\nA a -> {B,C}\nA b -> {B,C}\n");
}

static void
test_large_results_have_no_names(gconstpointer name)
{
  g_autoptr(NrdSnapshot) source = nth_from_last(14);
  g_autoptr(NrdSnapshot) result = apply(name, source, 0);

  g_assert_cmpuint(count_states(result), ==, 1 << 14);
  g_assert_false(nrd_machine_has_names(nrd_snapshot_get_machine(result)));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_data_func("/determinize/random", "determinize", test_random);
  g_test_add_data_func("/determinize/lists-against-bits", "determinize", test_lists_against_bits);
  g_test_add_data_func("/determinize/large", "determinize", test_large_results_have_no_names);
  g_test_add_func("/determinize/names", test_subset_names);
  g_test_add_data_func("/minimize/random", "minimize", test_random);
  g_test_add_data_func("/minimize/lists-against-bits", "minimize", test_lists_against_bits);
  g_test_add_data_func("/minimize/large", "minimize", test_large_results_have_no_names);
  g_test_add_func("/minimize/minimal", test_minimal);
  g_test_add_func("/minimize/hopcroft-against-rounds", test_hopcroft_against_rounds);
  g_test_add_func("/minimize/names", test_class_names);
  return g_test_run();
}
