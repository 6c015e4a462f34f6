/* A context-free language with a regular one, held to the definitions. */
#include "core/explain/markdown.h"
#include "core/regular/to-fa.h"
#include "tests/core/operations/grammar-checks.h"

#define N_TRIALS 120
#define MAX_LENGTH 4
#define BALANCED "S -> a S b | ε\n"

enum {
  RIGHT,
  LEFT
};

typedef gboolean (*Definition)(const NrdSnapshot *first, const NrdSnapshot *second, NrdWord word);

typedef struct {
  const char *name;
  guint method;
  Definition holds;
} Case;

static gboolean
in_intersection(const NrdSnapshot *first, const NrdSnapshot *second, NrdWord word)
{
  return brute_force_accepts(first, word) && brute_force_accepts(second, word);
}

static gboolean
in_difference(const NrdSnapshot *first, const NrdSnapshot *second, NrdWord word)
{
  return brute_force_accepts(first, word) && !brute_force_accepts(second, word);
}

static gboolean
in_shuffle(const NrdSnapshot *first, const NrdSnapshot *second, NrdWord word)
{
  for (guint mask = 0; mask < 1U << word.length; mask++) {
    g_autoptr(GArray) chosen = nrd_word_array_new();
    g_autoptr(GArray) rest = nrd_word_array_new();

    for (guint place = 0; place < word.length; place++)
      g_array_append_vals(mask & (1U << place) ? chosen : rest, word.symbols + place, 1);
    if (brute_force_accepts(first, nrd_word_of(chosen)) &&
        brute_force_accepts(second, nrd_word_of(rest)))
      return TRUE;
  }
  return FALSE;
}

/* What is cut off may be of any length, so this asks whether FIRST meets WORD·SECOND, or
 * SECOND·WORD. Intersection is itself held to brute force. */
static gboolean
in_quotient(const NrdSnapshot *first, const NrdSnapshot *second, NrdWord word, gboolean right)
{
  g_autoptr(NrdSnapshot) automaton = nrd_ensure_fa(second, NULL, NULL, NULL);
  g_autoptr(NrdSnapshot) joined = nrd_snapshot_draft(automaton);
  g_autoptr(NrdSnapshot) common = NULL;
  NrdMachine *machine = nrd_snapshot_edit_machine(joined);
  NrdState outer = nrd_machine_add_named_state(machine, "outer");
  NrdLabel label = nrd_machine_intern_label(machine, &word, 1);
  void (*mark)(NrdMachine *, NrdState, gboolean) =
      right ? nrd_machine_set_start : nrd_machine_set_accepting;

  for (NrdState state = 0; state < outer; state++) {
    if (right ? nrd_machine_is_start(machine, state) : nrd_machine_is_accepting(machine, state))
      nrd_machine_add_transition(machine, right ? outer : state, label, right ? state : outer);
    mark(machine, state, FALSE);
  }
  mark(machine, outer, TRUE);
  nrd_machine_declare_alphabet(machine, NULL);
  nrd_machine_tidy_alphabet(machine);
  common = apply_request("intersect", &(NrdRequest){ .operands = { first, joined } });
  return nrd_grammar_get_n_rules(nrd_snapshot_get_grammar(common)) > 0;
}

static gboolean
in_right_quotient(const NrdSnapshot *first, const NrdSnapshot *second, NrdWord word)
{
  return in_quotient(first, second, word, TRUE);
}

static gboolean
in_left_quotient(const NrdSnapshot *first, const NrdSnapshot *second, NrdWord word)
{
  return in_quotient(first, second, word, FALSE);
}

static void
check_case(const Case *tested, const NrdSnapshot *first, const NrdSnapshot *second, guint length)
{
  g_autoptr(NrdSnapshot) result = apply_and_reread(
      tested->name, (NrdRequest){ .operands = { first, second }, .method = tested->method });
  g_autoptr(NrdAlphabet) alphabet = nrd_alphabet_copy(nrd_snapshot_get_alphabet(first));
  g_autoptr(GPtrArray) words = NULL;

  nrd_alphabet_add_all(alphabet, nrd_snapshot_get_alphabet(second));
  words = all_words(alphabet, nrd_alphabet_get_size(alphabet) > 2 ? length - 1 : length);
  assert_no_useless_symbols(result);
  for (guint i = 0; i < words->len; i++) {
    NrdWord word = nrd_word_of(words->pdata[i]);

    g_assert_cmpint(brute_force_accepts(result, word), ==, tested->holds(first, second, word));
  }
}

static void
test_random(gconstpointer tested)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    g_autoptr(NrdAlphabet) own = trial % 7 == 0 ? awkward_alphabet(dice) : plain_alphabet(2);
    g_autoptr(NrdAlphabet) other = trial % 7 == 1 ? plain_alphabet(1 + trial % 3) : NULL;
    g_autoptr(NrdSnapshot) first = random_grammar(dice, own, CONTEXT_FREE);
    g_autoptr(NrdSnapshot) second = random_regular_document(dice, other != NULL ? other : own);

    check_case(tested, first, second, MAX_LENGTH);
  }
}

static void
test_long_rules(gconstpointer tested)
{
  g_autoptr(NrdSnapshot) first = read_document("S -> A A A b | a b a S | ε\nA -> a | b A | ε\n");
  g_autoptr(NrdSnapshot) second =
      read_document("fa\nstart: p\naccept: q\np a -> p\np b -> p\np a -> q\nq b -> q\n");

  check_case(tested, first, second, 5);
}

static NrdExplanation *
report_inclusion(const NrdSnapshot *first, const NrdSnapshot *second)
{
  NrdRequest request = { .operands = { first, second }, .explanation = nrd_explanation_new("T") };

  nrd_snapshot_unref(apply_request("included", &request));
  return request.explanation;
}

static const NrdStep *
get_answer(const NrdExplanation *report)
{
  return nrd_explanation_get_step(report, nrd_explanation_get_n_steps(report) - 1);
}

static void
test_inclusion(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);
  g_autoptr(GPtrArray) words = all_words(alphabet, MAX_LENGTH + 1);

  for (guint trial = 0; trial < 2 * N_TRIALS; trial++) {
    g_autoptr(NrdSnapshot) first = random_grammar(dice, alphabet, CONTEXT_FREE);
    g_autoptr(NrdSnapshot) second = random_regular_document(dice, alphabet);
    g_autoptr(NrdExplanation) report = report_inclusion(first, second);
    const NrdStep *answer = get_answer(report);
    g_autoptr(GArray) witness =
        answer->formula != NULL ? nrd_word_split(answer->formula, alphabet, NULL) : NULL;

    g_assert_cmpint(strstr(answer->sentence, "not included") != NULL, ==, witness != NULL);
    g_assert_true(witness == NULL || in_difference(first, second, nrd_word_of(witness)));
    for (guint i = 0; i < words->len; i++)
      if (witness == NULL || nrd_word_of(words->pdata[i]).length < witness->len)
        g_assert_false(in_difference(first, second, nrd_word_of(words->pdata[i])));
  }
}

static void
test_huge_witness(void)
{
  g_autoptr(GString) text = g_string_new(NULL);
  g_autoptr(NrdSnapshot) second = read_document("regex\nb*\n");
  g_autoptr(NrdSnapshot) first = NULL;
  g_autoptr(NrdExplanation) report = NULL;

  for (guint i = 0; i < 70; i++)
    g_string_append_printf(text, "<%u> -> <%u> <%u>\n", i, i + 1, i + 1);
  first = read_document(g_string_append(text, "<70> -> a\n")->str);
  report = report_inclusion(first, second);
  g_assert_nonnull(strstr(get_answer(report)->sentence, "too long"));
}

static void
test_worked_example(void)
{
  g_autoptr(NrdSnapshot) first = read_document(BALANCED);
  g_autoptr(NrdSnapshot) second =
      read_document("fa\nstart: p\naccept: q\np a -> p\np b -> q\nq b -> q\n");
  g_autoptr(NrdSnapshot) result =
      apply_and_reread("intersect", (NrdRequest){ .operands = { first, second } });
  g_autoptr(NrdExplanation) report = report_inclusion(first, second);
  g_autofree char *page = nrd_explanation_to_markdown(report);

  assert_rules(result, "S -> [p,S,q]\n[p,S,q] -> a [p,S,p] b | a [p,S,q] b\n[p,S,p] -> ε\n");
  g_assert_nonnull(strstr(page, "“ε” is a shortest word"));
}

static void
test_either_order(void)
{
  g_autoptr(NrdSnapshot) regular = read_document("S -> a S | b S | b\n");
  g_autoptr(NrdSnapshot) balanced = read_document(BALANCED);

  check_case(&(Case){ "intersect", 0, in_intersection }, regular, balanced, 4);
  check_case(&(Case){ "shuffle", 0, in_shuffle }, regular, balanced, 4);
  assert_refused("difference", (NrdRequest){ .operands = { regular, balanced } }, NRD_ERROR_INPUT,
                 "“S → a S b” is neither");
}

static void
test_refusals(void)
{
  static const char *const cases[][2] = {
    { "intersect", "{aᵐbⁿcⁿ}" }, { "difference", "i ≠ j" },     { "shuffle", "{aⁿcᵐbⁿdᵐ}" },
    { "quotient", "2, 4, 8" },   { "included", "undecidable" },
  };
  g_autoptr(NrdSnapshot) balanced = read_document(BALANCED);
  g_autoptr(NrdSnapshot) sensitive = read_document("S -> a A\na A -> b\n");
  g_autoptr(NrdSnapshot) regular = read_document("regex\n(aa)*b*\n");
  NrdBudget budget = NRD_BUDGET_INIT;

  budget.max_steps = 10;
  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdExplanation) steps = nrd_explanation_new("Title");

    assert_refused(cases[i][0], (NrdRequest){ { balanced, balanced }, .explanation = steps },
                   NRD_ERROR_INPUT, cases[i][1]);
    assert_refused(cases[i][0], (NrdRequest){ { sensitive, regular }, .explanation = steps },
                   NRD_ERROR_INPUT, "“a A → b”");
    assert_refused(cases[i][0],
                   (NrdRequest){ { balanced, regular }, .explanation = steps, .budget = &budget },
                   NRD_ERROR_LIMIT, "steps");
  }
}

int
main(int argc, char **argv)
{
  static const Case cases[] = {
    { "intersect", 0, in_intersection },    { "difference", 0, in_difference },
    { "shuffle", 0, in_shuffle },           { "quotient", RIGHT, in_right_quotient },
    { "quotient", LEFT, in_left_quotient },
  };

  g_test_init(&argc, &argv, NULL);
  for (const Case *at = cases; at < cases + G_N_ELEMENTS(cases); at++) {
    g_autofree char *random = g_strdup_printf("/product/%s/%u/random", at->name, at->method);
    g_autofree char *fixed = g_strdup_printf("/product/%s/%u/long-rules", at->name, at->method);

    g_test_add_data_func(random, at, test_random);
    g_test_add_data_func(fixed, at, test_long_rules);
  }
  g_test_add_func("/product/inclusion", test_inclusion);
  g_test_add_func("/product/huge-witness", test_huge_witness);
  g_test_add_func("/product/worked-example", test_worked_example);
  g_test_add_func("/product/either-order", test_either_order);
  g_test_add_func("/product/refusals", test_refusals);
  return g_test_run();
}
