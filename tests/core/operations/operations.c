/* What holds for every row of the table of operations. */
#include "core/base/error.h"
#include "core/formats/notation.h"
#include "tests/core/regular/oracles.h"

#include <string.h>

#define N_TRIALS 150

static gboolean
takes(const NrdOperation *operation, const NrdSnapshot *document)
{
  return (operation->kinds & NRD_KINDS(nrd_snapshot_get_kind(document))) != 0;
}

static GError *
get_refusal(const char *name, const NrdSnapshot *document, NrdBudget *budget)
{
  NrdRequest request = { .operands = { document }, .budget = budget };
  GError *error = NULL;

  g_assert_null(nrd_operation_apply(nrd_operations_find(name), &request, &error));
  return error;
}

static void
assert_limit(const char *name, const NrdSnapshot *document, NrdBudget *budget, const char *words)
{
  g_autoptr(GError) error = get_refusal(name, document, budget);

  g_assert_error(error, NRD_ERROR, NRD_ERROR_LIMIT);
  g_assert_nonnull(strstr(error->message, words));
}

static void
assert_below(const GArray *numbers, guint bound)
{
  for (guint i = 0; i < numbers->len; i++)
    g_assert_cmpuint(g_array_index(numbers, guint32, i), <, bound);
}

static void
assert_sound_step(const NrdStep *step)
{
  const NrdMachine *machine =
      step->diagram != NULL ? nrd_snapshot_get_machine(step->diagram) : NULL;

  g_assert_true(g_str_has_suffix(step->sentence, "."));
  g_assert_cmpuint(step->n_rows_shown, <=,
                   step->table != NULL ? nrd_table_get_n_rows(step->table) : 0);
  assert_below(step->lit_rows, step->n_rows_shown);
  assert_below(step->lit_states, machine != NULL ? nrd_machine_get_n_states(machine) : 0);
  assert_below(step->lit_transitions, machine != NULL ? nrd_machine_get_n_transitions(machine) : 0);
}

/* The result is the same with and without steps, keeps the alphabet, and reads back. */
static void
check_operation(const NrdOperation *operation, const NrdSnapshot *source, guint switches)
{
  g_autoptr(NrdExplanation) explanation = nrd_explanation_new("Title");
  NrdRequest request = { .operands = { source }, .switches = switches, .explanation = explanation };
  g_autoptr(NrdSnapshot) plain = apply(operation->name, source, switches);
  g_autoptr(NrdSnapshot) explained = apply_request(operation->name, &request);
  g_autofree char *text = nrd_notation_write(plain, NRD_NOTATION_DEFINITION);
  g_autoptr(NrdSnapshot) reread = read_document(text);
  g_autofree char *before = nrd_alphabet_join(nrd_snapshot_get_alphabet(source), " ");
  g_autofree char *after = nrd_alphabet_join(nrd_snapshot_get_alphabet(reread), " ");

  assert_definition(explained, text);
  assert_same_words(source, reread, 2);
  g_assert_cmpstr(before, ==, after);
  g_assert_cmpuint(nrd_snapshot_get_annotations(explained)->comments->len, ==, 0);
  g_assert_cmpuint(nrd_explanation_get_n_steps(explanation), >, 0);
  for (guint i = 0; i < nrd_explanation_get_n_steps(explanation); i++)
    assert_sound_step(nrd_explanation_get_step(explanation, i));
}

static void
check_all_operations(const NrdSnapshot *source)
{
  for (guint i = 0; i < nrd_operations_get_count(); i++) {
    const NrdOperation *operation = nrd_operations_get(i);

    /* The others are tested with their families. */
    if (operation->gives != NRD_GIVES_EQUIVALENT || !takes(operation, source) ||
        (operation->parameters != NULL && operation->parameters[0].example != NULL))
      continue;
    check_operation(operation, source, 0);
    if (operation->parameters != NULL)
      check_operation(operation, source, TRIM);
  }
}

static void
test_random(void)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    g_autoptr(NrdAlphabet) alphabet = trial % 3 == 0 ? awkward_alphabet(dice) : plain_alphabet(2);
    g_autoptr(NrdSnapshot) source = trial % 5 == 0 ? random_automaton(dice, alphabet, 12)
                                                   : random_regular_document(dice, alphabet);

    check_all_operations(source);
  }
}

static void
test_degenerate(void)
{
  static const char *const texts[] = {
    "fa\nalphabet: b a\n",
    "fa\nalphabet: a z\naccept: p\np a -> p\n",
    "fa\nstart: p\naccept: p\n",
    "fa\nstart: s\naccept: f ∅\ns a -> f\nf b -> ∅\n",
    "regex\nalphabet: z a\na∅\n",
    "regex\nε\n",
    "regex\nalphabet: a b c d e f g h i j k l m n\nab*+n\n",
    "regex\nalphabet: a b\n(a+b)*a(a+b)^7\n",
    "regex\n(a^40)*\n",
    "grammar\nalphabet: a\nnonterminals: S\nstart: S\n",
  };

  for (NrdKind kind = 0; kind < NRD_N_KINDS; kind++) {
    g_autoptr(NrdSnapshot) source = nrd_snapshot_new_empty(kind);

    check_all_operations(source);
  }
  for (guint i = 0; i < G_N_ELEMENTS(texts); i++) {
    g_autoptr(NrdSnapshot) source = read_document(texts[i]);

    check_all_operations(source);
  }
}

static void
test_refusals(void)
{
  static const char *const cases[][3] = {
    { "minimize", "S -> a | a S b\n", "“S → a S b” is neither" },
    { "to-fa", "S -> a S | S b | ε\n", "rule “S → a S” with the left-linear rule “S → S b”" },
    { "to-regex", "S -> a A\na A -> b\n", "“a A → b” is neither" },
    { "cnf", "regex\na\n", "“regex”" },
  };

  g_assert_null(nrd_operations_find("maximize"));
  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdSnapshot) source = read_document(cases[i][1]);
    g_autoptr(GError) error = get_refusal(cases[i][0], source, NULL);

    g_assert_error(error, NRD_ERROR, NRD_ERROR_INPUT);
    g_assert_nonnull(strstr(error->message, cases[i][2]));
  }
}

static void
test_copies_lose_their_positions(void)
{
  g_autoptr(NrdSnapshot) source = read_document("fa\nstart: p\n");
  g_autoptr(NrdSnapshot) copy = NULL;

  nrd_drawing_set_position(nrd_snapshot_edit_drawing(source), 0, (NrdPoint){ 1, 2 });
  copy = apply("to-fa", source, 0);
  g_assert_false(nrd_drawing_get_position(nrd_snapshot_get_drawing(copy), 0, NULL));
  g_assert_true(nrd_drawing_get_position(nrd_snapshot_get_drawing(source), 0, NULL));
}

static void
test_limits(void)
{
  g_autoptr(NrdSnapshot) explosive = nth_from_last(40);
  g_autoptr(NrdSnapshot) modest = nth_from_last(8);
  g_autoptr(NrdSnapshot) tangled = apply("minimize", modest, 0);
  g_autoptr(NrdSnapshot) dense = read_document("regex\n(a?)^2000\n");
  NrdBudget few_states = NRD_BUDGET_INIT;
  NrdBudget little_memory = NRD_BUDGET_INIT;
  NrdBudget few_steps = NRD_BUDGET_INIT;

  few_states.max_states = 1000;
  little_memory.max_megabytes = 1;
  few_steps.max_steps = 1000;
  assert_limit("determinize", explosive, &few_states, "1000 states");
  assert_limit("minimize", explosive, &little_memory, "1 MB");
  assert_limit("to-regex", tangled, &few_states, "too long");
  assert_limit("remove-epsilon", dense, &little_memory, "1 MB");
  assert_limit("minimize", dense, &few_steps, "1000 steps");
}

static void
test_huge_powers(void)
{
  static const char *const texts[] = {
    "regex\na^1000000000\n",
    "regex\n((a^65536)^65536)^65536\n",
  };

  for (guint i = 0; i < G_N_ELEMENTS(texts); i++) {
    g_autoptr(NrdSnapshot) source = read_document(texts[i]);

    assert_limit("to-fa", source, NULL, "states");
    assert_limit("minimize", source, NULL, "states");
  }
}

/* Few states, but a table of states by letters that is too large. */
static void
test_wide_table(void)
{
  g_autoptr(GString) text = g_string_new("fa\nstart: p0\n");
  g_autoptr(NrdSnapshot) source = NULL;
  NrdBudget budget = NRD_BUDGET_INIT;

  for (guint i = 0; i < 2000; i++)
    g_string_append_printf(text, "p%u x%u -> p%u\n", i, i, i + 1);
  source = read_document(text->str);
  budget.max_megabytes = 4;
  assert_limit("minimize", source, &budget, "4 MB");
}

static gpointer
cancel_when_underway(gpointer data)
{
  NrdBudget *budget = data;

  while (nrd_budget_get_progress(budget) < 1000)
    g_thread_yield();
  g_cancellable_cancel(budget->cancellable);
  return NULL;
}

static void
test_cancellation(void)
{
  g_autoptr(NrdSnapshot) source = nth_from_last(40);
  g_autoptr(NrdSnapshot) grammar = read_document("S -> a\n");
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  NrdBudget budget = NRD_BUDGET_INIT;
  g_autoptr(GError) midway = NULL;
  GThread *thread = NULL;

  budget.cancellable = cancellable;
  thread = g_thread_new("cancel", cancel_when_underway, &budget);
  midway = get_refusal("minimize", source, &budget);
  g_thread_join(thread);
  g_assert_error(midway, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  for (guint i = 0; i < nrd_operations_get_count(); i++) {
    const NrdOperation *operation = nrd_operations_get(i);
    g_autoptr(GError) error = NULL;

    if (operation->n_operands > 1 ||
        (operation->parameters != NULL && operation->parameters[0].required))
      continue;
    error = get_refusal(operation->name, takes(operation, source) ? source : grammar, &budget);
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/operations/random", test_random);
  g_test_add_func("/operations/degenerate", test_degenerate);
  g_test_add_func("/operations/refusals", test_refusals);
  g_test_add_func("/operations/copies-lose-their-positions", test_copies_lose_their_positions);
  g_test_add_func("/operations/limits", test_limits);
  g_test_add_func("/operations/huge-powers", test_huge_powers);
  g_test_add_func("/operations/wide-table", test_wide_table);
  g_test_add_func("/operations/cancellation", test_cancellation);
  return g_test_run();
}
