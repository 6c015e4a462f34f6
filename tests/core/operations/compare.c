#include "core/operations/compare.h"
#include "core/run/decider.h"
#include "tests/core/regular/oracles.h"

#include <string.h>

#define N_TRIALS 1000
#define MAX_LENGTH 6

/* The first word up to MAX_LENGTH on which they differ, or NULL. */
static GArray *
find_difference(const NrdSnapshot *first, const NrdSnapshot *second, const GPtrArray *words)
{
  for (guint i = 0; i < words->len; i++)
    if (brute_force_accepts(first, nrd_word_of(words->pdata[i])) !=
        brute_force_accepts(second, nrd_word_of(words->pdata[i])))
      return words->pdata[i];
  return NULL;
}

static gboolean
accepts_text(const NrdSnapshot *document, const char *text)
{
  g_autoptr(NrdDecider) decider = nrd_decider_new(document, NULL, NULL);
  g_autoptr(NrdJudgement) judgement = nrd_decider_judge(decider, text, NULL, NULL);

  return judgement->verdict == NRD_VERDICT_ACCEPT;
}

static void
assert_tells_apart(const NrdComparison *comparison, const NrdSnapshot *first,
                   const NrdSnapshot *second)
{
  g_assert_cmpint(comparison->outcome, ==, NRD_COMPARISON_DIFFERENT);
  g_assert_cmpint(accepts_text(first, comparison->word), ==, comparison->first_accepts);
  g_assert_cmpint(accepts_text(second, comparison->word), !=, comparison->first_accepts);
}

static void
check_pair(const NrdSnapshot *first, const NrdSnapshot *second, const NrdAlphabet *alphabet,
           const GPtrArray *words)
{
  NrdBudget budget = NRD_BUDGET_INIT;
  GArray *expected = find_difference(first, second, words);
  g_autofree char *text =
      expected != NULL ? nrd_word_to_text(nrd_word_of(expected), alphabet) : NULL;
  g_autoptr(NrdComparison) comparison = NULL;

  budget.max_steps = 200000;
  comparison = nrd_compare(first, second, &budget, NULL);
  if (expected != NULL)
    g_assert_cmpstr(comparison->word, ==, text);
  if (comparison->word != NULL)
    assert_tells_apart(comparison, first, second);
}

/* Two random languages mostly differ at once, so half of the pairs differ by one move only. */
static NrdSnapshot *
mutate(GRand *dice, const NrdSnapshot *automaton)
{
  NrdSnapshot *mutant = nrd_snapshot_draft(automaton);
  NrdMachine *machine = nrd_snapshot_edit_machine(mutant);
  gint32 n_transitions = (gint32)nrd_machine_get_n_transitions(machine);
  guint index = n_transitions > 0 ? g_rand_int_range(dice, 0, n_transitions) : 0;

  if (n_transitions > 0) {
    NrdTransition move = nrd_machine_get_transitions(machine)[index];

    move.to = g_rand_int_range(dice, 0, (gint32)count_states(mutant));
    nrd_machine_set_transition(machine, index, move);
  }
  return mutant;
}

static void
test_regular(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) one = plain_alphabet(1);
  g_autoptr(NrdAlphabet) two = plain_alphabet(2);
  g_autoptr(GPtrArray) words = all_words(two, MAX_LENGTH);

  for (guint trial = 0; trial < N_TRIALS / 2; trial++) {
    g_autoptr(NrdSnapshot) first = random_regular_document(dice, trial % 2 ? one : two);
    g_autoptr(NrdSnapshot) second = random_regular_document(dice, two);
    g_autoptr(NrdSnapshot) original = random_automaton(dice, two, 8);
    g_autoptr(NrdSnapshot) mutant = mutate(dice, original);

    check_pair(first, second, two, words);
    check_pair(original, mutant, two, words);
  }
}

static void
test_context_free(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);
  g_autoptr(GPtrArray) words = all_words(alphabet, 4);

  for (guint trial = 0; trial < N_TRIALS / 4; trial++) {
    g_autoptr(NrdSnapshot) first = random_grammar(dice, alphabet, CONTEXT_FREE);
    g_autoptr(NrdSnapshot) second = trial % 2 ? random_grammar(dice, alphabet, CONTEXT_FREE)
                                              : random_regular_document(dice, alphabet);

    check_pair(first, second, alphabet, words);
  }
}

static NrdComparison *
compare_texts(const char *one, const char *other, NrdBudget *budget)
{
  g_autoptr(NrdSnapshot) first = read_document(one);
  g_autoptr(NrdSnapshot) second = read_document(other);
  NrdComparison *comparison = nrd_compare(first, second, budget, NULL);

  if (comparison->word != NULL)
    assert_tells_apart(comparison, first, second);
  return comparison;
}

static void
test_spelling(void)
{
  static const char *const cases[][3] = {
    { "regex\nb+a\n", "regex\n∅\n", "a" },
    { "regex\nε\n", "regex\n∅\n", "ε" },
    { "fa\nstart: p\naccept: q\np ab -> q\n", "regex\nab\n", "\"ab\"" },
    { "regex\nab\n", "regex\nalphabet: a b ab\n∅\n", "a b" },
    { "regex\nε\n", "regex\n\"ε\"\n", "\"\"" },
    { "S -> a S b | ε\n", "regex\nε+ab+aabb+aaabbb+aaaabbbb\n", "aaaaabbbbb" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdComparison) comparison = compare_texts(cases[i][0], cases[i][1], NULL);

    g_assert_cmpstr(comparison->word, ==, cases[i][2]);
  }
}

static void
test_unknown(void)
{
  static const char *const cases[][3] = {
    { "S -> a S b | ε\n", "S -> a T | ε\nT -> S b\n", "up to length 32." },
    { "S -> S S | a | b | ε\n", "regex\n(a+b)*\n", "up to length" },
    { "S -> a A\na A -> a b\n", "regex\nab\n", "“a A → a b”" },
    { "regex\na^1000000000\n", "regex\na\n", "limit" },
    { "regex\n(a+b)*a(a+b)^12\n", "regex\n(a+b)*a(a+b)^12\n", "up to length 8. The limit of 500" },
  };
  NrdBudget budget = NRD_BUDGET_INIT;

  budget.max_states = 500;
  budget.max_steps = 1000000;
  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdComparison) comparison = compare_texts(cases[i][0], cases[i][1], &budget);

    g_assert_cmpint(comparison->outcome, ==, NRD_COMPARISON_UNKNOWN);
    g_assert_nonnull(strstr(comparison->reason, cases[i][2]));
  }
}

/* A short difference is found without making all the subsets. */
static void
test_on_the_fly(void)
{
  g_autoptr(NrdComparison) comparison =
      compare_texts("regex\n(a+b)*a(a+b)^40\n", "regex\n(a+b)*a(a+b)^40+bbab\n", NULL);

  g_assert_cmpstr(comparison->word, ==, "bbab");
}

static void
test_cancellation(void)
{
  g_autoptr(NrdSnapshot) regular = read_document("regex\na*\n");
  g_autoptr(NrdSnapshot) grammar = read_document("S -> a S a | a | ε\n");
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(GError) exactly = NULL;
  g_autoptr(GError) by_words = NULL;
  NrdBudget budget = NRD_BUDGET_INIT;

  budget.cancellable = cancellable;
  g_cancellable_cancel(cancellable);
  g_assert_null(nrd_compare(regular, regular, &budget, &exactly));
  g_assert_error(exactly, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_null(nrd_compare(grammar, grammar, &budget, &by_words));
  g_assert_error(by_words, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/compare/regular", test_regular);
  g_test_add_func("/compare/context-free", test_context_free);
  g_test_add_func("/compare/spelling", test_spelling);
  g_test_add_func("/compare/unknown", test_unknown);
  g_test_add_func("/compare/on-the-fly", test_on_the_fly);
  g_test_add_func("/compare/cancellation", test_cancellation);
  return g_test_run();
}
