/* The constructions on context-free grammars. The checks of form share no code with them. */
#include "core/grammar/forms.h"
#include "core/base/error.h"
#include "core/formats/notation.h"
#include "core/grammar/left-corners.h"
#include "tests/core/regular/oracles.h"

#include <string.h>

#define N_TRIALS 250
#define MAX_LENGTH 4

typedef struct {
  const char *name;
  void (*assert_form)(const NrdGrammar *grammar);
} Form;

static NrdSymbol
get_left(const NrdGrammar *grammar, guint rule)
{
  return nrd_grammar_get_rule(grammar, rule).left.symbols[0];
}

static NrdWord
get_right(const NrdGrammar *grammar, guint rule)
{
  return nrd_grammar_get_rule(grammar, rule).right;
}

static guint
count_rules(const NrdSnapshot *document)
{
  return nrd_grammar_get_n_rules(nrd_snapshot_get_grammar(document));
}

/* How many symbols from the start of SIDE on are in SET. */
static guint
count_leading(NrdWord side, const NrdAlphabet *set)
{
  guint count = 0;

  while (count < side.length && nrd_alphabet_contains(set, side.symbols[count]))
    count++;
  return count;
}

/* Adds to SET the nonterminals that derive a word over it. */
static void
close_upward(const NrdGrammar *grammar, NrdAlphabet *set)
{
  guint size = 0;

  do {
    size = nrd_alphabet_get_size(set);
    for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++)
      if (count_leading(get_right(grammar, i), set) == get_right(grammar, i).length)
        nrd_alphabet_add(set, get_left(grammar, i));
  } while (size < nrd_alphabet_get_size(set));
}

/* The symbols that FROM derives in a step or more, with only those of SKIPPED before them. */
static NrdAlphabet *
find_derived(const NrdGrammar *grammar, NrdSymbol from, const NrdAlphabet *skipped)
{
  NrdAlphabet *found = nrd_alphabet_new();
  guint size = 0;

  do {
    size = nrd_alphabet_get_size(found);
    for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
      NrdWord side = get_right(grammar, i);

      if (get_left(grammar, i) != from && !nrd_alphabet_contains(found, get_left(grammar, i)))
        continue;
      for (guint place = 0; place < side.length && place <= count_leading(side, skipped); place++)
        nrd_alphabet_add(found, side.symbols[place]);
    }
  } while (size < nrd_alphabet_get_size(found));
  return found;
}

static void
assert_all_useful(const NrdGrammar *grammar)
{
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(grammar);
  NrdSymbol start = nrd_grammar_get_start(grammar);
  g_autoptr(NrdAlphabet) generating = nrd_alphabet_copy(nrd_grammar_get_terminals(grammar));
  g_autoptr(NrdAlphabet) reached = NULL;

  if (nrd_grammar_get_n_rules(grammar) == 0 && nrd_alphabet_get_size(nonterminals) == 1)
    return;
  close_upward(grammar, generating);
  reached = find_derived(grammar, start, generating);
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(nonterminals); letter++) {
    NrdSymbol symbol = nrd_alphabet_get(nonterminals, letter);

    g_assert_true(nrd_alphabet_contains(generating, symbol));
    g_assert_true(symbol == start || nrd_alphabet_contains(reached, symbol));
  }
}

static void
assert_no_epsilon_rules(const NrdGrammar *grammar)
{
  NrdSymbol start = nrd_grammar_get_start(grammar);
  gboolean vanishes = FALSE;
  gboolean recurs = FALSE;

  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    NrdWord side = get_right(grammar, i);

    g_assert_true(side.length > 0 || get_left(grammar, i) == start);
    vanishes |= side.length == 0;
    for (guint place = 0; place < side.length; place++)
      recurs |= side.symbols[place] == start;
  }
  g_assert_false(vanishes && recurs);
}

static void
assert_no_unit_rules(const NrdGrammar *grammar)
{
  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++)
    if (get_right(grammar, i).length == 1)
      g_assert_false(nrd_grammar_is_nonterminal(grammar, get_right(grammar, i).symbols[0]));
}

static void
assert_proper(const NrdGrammar *grammar)
{
  assert_no_epsilon_rules(grammar);
  assert_no_unit_rules(grammar);
  assert_all_useful(grammar);
}

static void
assert_cnf(const NrdGrammar *grammar)
{
  assert_proper(grammar);
  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    NrdWord side = get_right(grammar, i);

    g_assert_cmpuint(side.length, <=, 2);
    if (side.length == 2)
      g_assert_cmpuint(count_leading(side, nrd_grammar_get_nonterminals(grammar)), ==, 2);
  }
}

static void
assert_gnf(const NrdGrammar *grammar)
{
  assert_proper(grammar);
  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    NrdWord side = get_right(grammar, i);

    for (guint place = 0; place < side.length; place++)
      g_assert_cmpint(nrd_grammar_is_nonterminal(grammar, side.symbols[place]), ==, place > 0);
  }
}

static void
assert_no_left_recursion(const NrdGrammar *grammar)
{
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(grammar);
  g_autoptr(NrdAlphabet) nullable = nrd_alphabet_new();

  close_upward(grammar, nullable);
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(nonterminals); letter++) {
    NrdSymbol symbol = nrd_alphabet_get(nonterminals, letter);
    g_autoptr(NrdAlphabet) corners = find_derived(grammar, symbol, nullable);

    g_assert_false(nrd_alphabet_contains(corners, symbol));
  }
}

/* No two rules of a nonterminal agree in their first LENGTH symbols. */
static void
assert_rules_differ(const NrdGrammar *grammar, guint length)
{
  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    for (guint j = 0; j < i; j++) {
      NrdRule one = nrd_grammar_get_rule(grammar, i);
      NrdRule other = nrd_grammar_get_rule(grammar, j);

      one.right.length = MIN(one.right.length, length);
      other.right.length = MIN(other.right.length, length);
      g_assert_false(nrd_word_equal(one.left, other.left) &&
                     nrd_word_equal(one.right, other.right));
    }
  }
}

static void
assert_factored(const NrdGrammar *grammar)
{
  assert_rules_differ(grammar, 1);
}

static const Form forms[] = {
  { "remove-useless", assert_all_useful },
  { "remove-epsilon", assert_no_epsilon_rules },
  { "remove-unit", assert_no_unit_rules },
  { "proper", assert_proper },
  { "cnf", assert_cnf },
  { "gnf", assert_gnf },
  { "remove-left-recursion", assert_no_left_recursion },
  { "left-factor", assert_factored },
};

static void
check_form(const Form *form, const NrdSnapshot *source, guint max_length)
{
  g_autoptr(NrdExplanation) explanation = nrd_explanation_new("Title");
  NrdRequest request = { .operands = { source }, .explanation = explanation };
  g_autoptr(NrdSnapshot) result = apply(form->name, source, 0);
  g_autoptr(NrdSnapshot) explained = apply_request(form->name, &request);
  g_autofree char *text = nrd_notation_write(result, NRD_NOTATION_DEFINITION);
  g_autoptr(NrdSnapshot) reread = read_document(text);
  g_autofree char *before = nrd_alphabet_join(nrd_snapshot_get_alphabet(source), " ");
  g_autofree char *after = nrd_alphabet_join(nrd_snapshot_get_alphabet(reread), " ");

  assert_definition(explained, text);
  assert_definition(reread, text);
  g_assert_cmpstr(before, ==, after);
  assert_same_words(source, reread, max_length);
  form->assert_form(nrd_snapshot_get_grammar(reread));
  assert_rules_differ(nrd_snapshot_get_grammar(reread), G_MAXUINT);
}

static void
test_random(gconstpointer form)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    gboolean awkward = trial % 3 == 0;
    g_autoptr(NrdAlphabet) alphabet = awkward ? awkward_alphabet(dice) : plain_alphabet(2);
    g_autoptr(NrdSnapshot) source = random_grammar(dice, alphabet, CONTEXT_FREE);

    check_form(form, source, awkward ? 2 : MAX_LENGTH);
  }
}

static void
test_hard_cases(gconstpointer form)
{
  static const char *const texts[] = {
    "grammar\n",
    "S -> a S | S b\n",
    "S -> S S | ε\n",
    "S -> A S a | b\nA -> a | ε\n",
    "S -> S A | b\nA -> a | ε\n",
    "S -> A | S a\nA -> S | A b | a\n",
    "S -> A A A b A A A | A A A A A A\nA -> a | ε\n",
    "grammar\nnonterminals: S S0 S' D1 X_a\nS -> S a S0 | S' D1 X_a | ε\nS0 -> a | b S\n",
    "grammar\nalphabet: S0 \"S'\"\nnonterminals: S\nS -> S \"S0\" S | S \"S'\" | ε\n",
    "grammar\n<list> -> <list> a <list> | <list> b | ε\n",
  };

  for (guint i = 0; i < G_N_ELEMENTS(texts); i++) {
    g_autoptr(NrdSnapshot) source = read_document(texts[i]);

    check_form(form, source, MAX_LENGTH);
  }
}

static void
test_refusals(gconstpointer form)
{
  const NrdOperation *operation = nrd_operations_find(((const Form *)form)->name);
  g_autoptr(NrdSnapshot) sensitive = read_document("S -> a A\na A -> a b\n");
  g_autoptr(NrdSnapshot) source = read_document("S -> S a S | S b | A | ε\nA -> S A a | b\n");
  g_autoptr(GError) refusal = NULL;
  NrdBudget budget = NRD_BUDGET_INIT;

  g_assert_null(
      nrd_operation_apply(operation, &(NrdRequest){ .operands = { sensitive } }, &refusal));
  g_assert_error(refusal, NRD_ERROR, NRD_ERROR_INPUT);
  g_assert_nonnull(strstr(refusal->message, "“a A → a b”"));
  /* Wherever the budget runs out, there is an error or a right result. */
  for (budget.max_steps = 1; budget.max_steps < 2000;
       budget.max_steps += 1 + budget.max_steps / 8) {
    NrdRequest request = { .operands = { source }, .budget = &budget };
    g_autoptr(GError) error = NULL;
    g_autoptr(NrdSnapshot) result = nrd_operation_apply(operation, &request, &error);

    if (result == NULL || budget.max_steps == 1)
      g_assert_error(error, NRD_ERROR, NRD_ERROR_LIMIT);
    else
      assert_same_words(source, result, 1);
  }
}

static void
test_textbook_results(void)
{
  static const char *const cases[][3] = {
    { "remove-useless", "S -> A B | a\nA -> b\nB -> B b\n", "start: S\n\nS -> a\n" },
    { "remove-useless", "S -> a S\n", "nonterminals: S\nstart: S\n" },
    { "remove-epsilon", "S -> A b A\nA -> a | ε\n", "\nS -> A b A | b A | A b | b\nA -> a\n" },
    { "remove-epsilon", "S -> a S b | ε\n", "\nS0 -> S | ε\nS -> a S b | a b\n" },
    { "remove-unit", "S -> A | a\nA -> S | b\n", "\nS -> a | b\nA -> b | a\n" },
    { "cnf", "S -> a S b | c\n", "\nS -> X_a D1 | c\nX_a -> a\nX_b -> b\nD1 -> S X_b\n" },
    { "gnf", "S -> A b\nA -> a\n", "\nS -> a X_b\nX_b -> b\n" },
    { "remove-left-recursion", "S -> S a | A b\nA -> c | ε\n",
      "\nS -> A b | A b S'\nA -> c | ε\nS' -> a | a S'\n" },
    { "remove-left-recursion", "S -> A S | ε\nA -> B\nB -> b\n",
      "\nS -> A S | ε\nA -> B\nB -> b\n" },
    { "left-factor", "S -> i c S | i c S e S | a\n", "\nS -> i c S S' | a\nS' -> ε | e S\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdSnapshot) source = read_document(cases[i][1]);
    g_autoptr(NrdSnapshot) result = apply(cases[i][0], source, 0);
    g_autofree char *text = nrd_notation_write(result, NRD_NOTATION_DEFINITION);

    g_assert_cmpstr(text + strlen(text) - MIN(strlen(text), strlen(cases[i][2])), ==, cases[i][2]);
  }
}

/* A cycle of N nonterminals, along which substitution doubles the rules at each. */
static NrdSnapshot *
doubling_cycle(guint n)
{
  g_autoptr(GString) text = g_string_new(NULL);

  for (guint i = 0; i < n; i++)
    g_string_append_printf(text, "A%u -> A%u a | A%u A0 | b\n", i, (i + 1) % n, (i + 1) % n);
  return read_document(text->str);
}

static void
test_left_corner_transform(void)
{
  g_autoptr(NrdSnapshot) small = doubling_cycle(7);
  g_autoptr(NrdSnapshot) large = doubling_cycle(24);
  g_autoptr(NrdSnapshot) turned = apply("remove-left-recursion", large, 0);
  g_autoptr(NrdSnapshot) greibach = apply("gnf", large, 0);

  check_form(&(Form){ "remove-left-recursion", assert_no_left_recursion }, small, MAX_LENGTH);
  check_form(&(Form){ "gnf", assert_gnf }, small, MAX_LENGTH);
  g_assert_cmpuint(count_rules(turned), <, 200);
  g_assert_cmpuint(count_rules(greibach), <, 2000);
}

static void
turn_all_corners(NrdRuleSet *rules)
{
  g_autofree guint32 *one_group = NULL;

  nrd_remove_epsilon_rules(rules);
  nrd_remove_unit_rules(rules);
  one_group = g_new0(guint32, nrd_rule_set_get_size(rules));
  nrd_turn_left_corners(rules, one_group);
}

/* Random grammars are mostly too small for the operations to choose this transform. */
static void
test_random_left_corners(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    g_autoptr(NrdSnapshot) source = random_grammar(dice, alphabet, CONTEXT_FREE);
    g_autoptr(NrdSnapshot) result =
        nrd_construct(turn_all_corners, nrd_snapshot_get_grammar(source), NULL, NULL, NULL);

    assert_same_words(source, result, MAX_LENGTH);
    assert_no_left_recursion(nrd_snapshot_get_grammar(result));
  }
}

static void
test_many_nullable_symbols(void)
{
  g_autoptr(GString) text = g_string_new("S ->");
  g_autoptr(NrdExplanation) explanation = nrd_explanation_new("Title");
  g_autoptr(NrdSnapshot) source = NULL;
  g_autoptr(NrdSnapshot) result = NULL;

  for (guint i = 0; i < 100; i++)
    g_string_append_printf(text, " A%u", i);
  for (guint i = 0; i < 100; i++)
    g_string_append_printf(text, "\nA%u -> a | ε", i);
  source = read_document(text->str);
  result = apply_request("remove-epsilon",
                         &(NrdRequest){ .operands = { source }, .explanation = explanation });
  assert_same_words(source, result, 2);
  g_assert_cmpuint(count_rules(result), <, 400);
  g_assert_cmpuint(nrd_explanation_get_n_steps(explanation), <=, NRD_READABLE_STEPS + 3);
}

static void
test_changed_rows_are_lit(void)
{
  g_autoptr(NrdSnapshot) source = read_document("S -> a A\nA -> B\nB -> b\n");
  g_autoptr(NrdExplanation) explanation = nrd_explanation_new("Title");
  g_autoptr(NrdSnapshot) result = apply_request(
      "remove-unit", &(NrdRequest){ .operands = { source }, .explanation = explanation });
  const NrdStep *step = nrd_explanation_get_step(explanation, 1);

  g_assert_cmpuint(step->n_rows_shown, ==, count_rules(result));
  g_assert_cmpuint(step->lit_rows->len, ==, 1);
  g_assert_cmpuint(g_array_index(step->lit_rows, guint, 0), ==, 1);
  g_assert_cmpstr(nrd_table_get_cell(step->table, 1, 1), ==, "b");
  g_assert_cmpstr(nrd_table_get_cell(nrd_explanation_get_step(explanation, 0)->table, 1, 1), ==,
                  "B");
}

static void
add_for_each_form(const char *name, GTestDataFunc test)
{
  for (guint i = 0; i < G_N_ELEMENTS(forms); i++) {
    g_autofree char *path = g_strdup_printf("/forms/%s/%s", forms[i].name, name);

    g_test_add_data_func(path, &forms[i], test);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_for_each_form("random", test_random);
  add_for_each_form("hard-cases", test_hard_cases);
  add_for_each_form("refusals", test_refusals);
  g_test_add_func("/forms/textbook-results", test_textbook_results);
  g_test_add_func("/forms/left-corner-transform", test_left_corner_transform);
  g_test_add_func("/forms/random-left-corners", test_random_left_corners);
  g_test_add_func("/forms/many-nullable-symbols", test_many_nullable_symbols);
  g_test_add_func("/forms/changed-rows-are-lit", test_changed_rows_are_lit);
  return g_test_run();
}
