/* The closure operations on chosen grammars: names, texts, refusals and limits. */
#include "core/base/error.h"
#include "core/explain/markdown.h"
#include "core/formats/notation.h"
#include "core/operations/operations.h"
#include "tests/support/brute-force.h"
#include "tests/support/documents.h"

#include <string.h>

#define NESTED "S -> a S b | ε\n"
#define NOT_CONTEXT_FREE "S -> a B\na B -> a b\n"
#define LONG_RULE "S -> a b a a b b a b b b\n"

typedef struct {
  const char *name;
  const char *first;
  const char *value;
  const char *second;
  const char *expected;
} Case;

/* REQUEST lacks the operands and the text. */
static NrdSnapshot *
run(const Case *example, NrdRequest request, GError **error)
{
  g_autoptr(NrdSnapshot) first = read_document(example->first);
  g_autoptr(NrdSnapshot) second = read_document(example->second != NULL ? example->second : NESTED);

  request.operands[0] = first;
  request.operands[1] = second;
  request.values[0] = example->value;
  return nrd_operation_apply(nrd_operations_find(example->name), &request, error);
}

static void
assert_holds(const char *text, const char *part)
{
  if (strstr(text, part) == NULL)
    g_error("“%s” is missing from:\n%s", part, text);
}

static void
test_rules(void)
{
  static const Case cases[] = {
    { "union", NESTED, NULL, NESTED, "S0 -> S | S'\nS -> a S b | ε\nS' -> a S' b | ε\n" },
    { "concat", NESTED, NULL, "regex\nS\n", "S1 -> S'' S'\nS'' -> a S'' b | ε\n" },
    { "star", "<list> -> a\n", NULL, NULL, "<list0> -> <list> <list0> | ε\n" },
    { "homomorphism", NESTED, "a -> 01, b -> ε", NULL, "S -> 0 1 S | ε\n" },
    { "homomorphism", NESTED, "a→b,b→a", NULL, "S -> b S a | ε\n" },
    { "homomorphism", NESTED, "a -> if x, b -> \"fi\"", NULL, "S -> if x S fi | ε\n" },
    { "homomorphism", NESTED, "a -> \",\"", NULL, "S -> , S b | ε\n" },
    { "homomorphism", NESTED, "a -> S", NULL, "S' -> S S' b | ε\n" },
    { "homomorphism", "S -> id + S | id\n", "+ -> id", NULL, "S -> id id S | id\n" },
    { "substitute", NESTED, "\"a\"", NESTED, "S -> S' S b | ε\nS' -> a S' b | ε\n" },
    { "prefixes", NESTED, NULL, NULL, "S_pre -> a | a S_pre | a S b | ε\n" },
    { "complement", "S -> a S | b S | a\n", NULL, NULL, "S -> a A | b S | ε\nA -> a A | b S\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdSnapshot) result = run(&cases[i], (NrdRequest){ 0 }, NULL);
    g_autofree char *text = nrd_notation_write(result, NRD_NOTATION_DEFINITION);

    assert_holds(text, cases[i].expected);
  }
}

static void
test_languages(void)
{
  static const Case cases[] = {
    { "inverse-homomorphism", NESTED, "x -> aa, y -> b", NULL, "S -> x S y y | ε\n" },
    { "inverse-homomorphism", NESTED, "x -> ab, y -> ε", NULL, "regex\ny*(x+ε)y*\n" },
    { "inverse-homomorphism", NESTED, "x -> a, y -> a, z -> b", NULL, "S -> xSz | ySz | ε\n" },
    { "inverse-homomorphism", NESTED, "x -> c", NULL, "regex\nε\n" },
    { "cyclic-shifts", "S -> a b c\n", NULL, NULL, "regex\nabc+bca+cab\n" },
    { "suffixes", LONG_RULE, NULL, NULL, "regex\nε+b+bb+bbb+abbb+babbb\n" },
    { "prefixes", "S -> a B | b\nB -> b B\n", NULL, NULL, "regex\nε+b\n" },
    { "factors", "S -> a S\n", NULL, NULL, "regex\n∅\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdSnapshot) result = run(&cases[i], (NrdRequest){ 0 }, NULL);
    g_autoptr(NrdSnapshot) expected = read_document(cases[i].expected);

    assert_same_words(result, expected, 5);
  }
}

static void
test_steps(void)
{
  static const Case cases[] = {
    { "union", NESTED, NULL, NESTED, "in the second grammar rename S ↦ S'." },
    { "concat", NESTED, NULL, "regex\nc*\n", "Convert the second document to a grammar" },
    { "inverse-homomorphism", NESTED, "x -> ab, y -> ε", NULL, "so E derives any number" },
    { "factors", NESTED, NULL, NULL, "A factor is a suffix of a prefix" },
    { "cyclic-shifts", LONG_RULE, NULL, NULL, "Split the long rules" },
    { "complement", "S -> a S | b\n", NULL, NULL, "each word over {a, b} leads" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdExplanation) explanation = nrd_explanation_new(cases[i].name);
    g_autoptr(NrdSnapshot) result =
        run(&cases[i], (NrdRequest){ .explanation = explanation }, NULL);
    g_autofree char *page = nrd_explanation_to_markdown(explanation);

    g_test_message("%s", page);
    g_assert_nonnull(result);
    assert_holds(page, cases[i].expected);
  }
}

static void
test_refusals(void)
{
  static const Case cases[] = {
    { "complement", NESTED, NULL, NULL, "“S → a S b” is neither left- nor right-linear." },
    { "complement", NESTED, NULL, NULL, "aⁿbⁿcⁿ" },
    { "star", NOT_CONTEXT_FREE, NULL, NULL, "a B → a b" },
    { "union", NESTED, NULL, NOT_CONTEXT_FREE, "The second document cannot be used." },
    { "substitute", NESTED, "S", NULL, "“S” is not one of the grammar’s terminals" },
    { "substitute", NESTED, "ab", NULL, "“ab” is not one of" },
    { "substitute", NESTED, "", NULL, "which are {a, b}." },
    { "homomorphism", NESTED, NULL, NULL, "needs a value for “map”" },
    { "homomorphism", NESTED, "c -> a", NULL, "“c” is not one of" },
    { "homomorphism", NESTED, "", NULL, "empty entry" },
    { "homomorphism", NESTED, "a -> ,", NULL, "“a ->” has no image" },
    { "homomorphism", NESTED, "a -> 0, b = 1", NULL, "“b = 1” has no arrow" },
    { "homomorphism", NESTED, "a -> 0 b -> 1", NULL, "“a -> 0 b ->” has a second arrow" },
    { "homomorphism", NESTED, "a -> 0, a -> 1", NULL, "gives “a” more than one image" },
    { "inverse-homomorphism", NESTED, "ε -> a", NULL, "exactly one symbol" },
    { "inverse-homomorphism", NESTED, "x y -> a", NULL, "exactly one symbol" },
    { "inverse-homomorphism", NESTED, "x -> \"a", NULL, "does not close" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(GError) error = NULL;

    g_assert_null(run(&cases[i], (NrdRequest){ 0 }, &error));
    g_assert_error(error, NRD_ERROR, NRD_ERROR_INPUT);
    assert_holds(error->message, cases[i].expected);
  }
}

/* Wherever the budget runs out, there is an error and never a part of the result. */
static void
check_limits(const Case *example)
{
  g_autoptr(NrdSnapshot) whole = run(example, (NrdRequest){ 0 }, NULL);
  g_autofree char *text = nrd_notation_write(whole, NRD_NOTATION_DEFINITION);
  g_autoptr(NrdSnapshot) result = NULL;
  NrdBudget budget = NRD_BUDGET_INIT;

  for (budget.max_steps = 1; result == NULL; budget.max_steps++) {
    g_autoptr(NrdExplanation) explanation = nrd_explanation_new(example->name);
    g_autoptr(GError) error = NULL;

    result = run(example, (NrdRequest){ .explanation = explanation, .budget = &budget }, &error);
    if (result == NULL || budget.max_steps == 1)
      g_assert_error(error, NRD_ERROR, NRD_ERROR_LIMIT);
  }
  assert_definition(result, text);
}

static void
test_limits(void)
{
  static const Case cases[] = {
    { "union", NESTED, NULL, LONG_RULE },
    { "substitute", NESTED, "a", LONG_RULE },
    { "homomorphism", NESTED, "a -> SS" },
    { "inverse-homomorphism", NESTED, "x -> ab, y -> ε, z -> a" },
    { "reverse", NESTED },
    { "factors", NESTED },
    { "cyclic-shifts", LONG_RULE },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
    check_limits(&cases[i]);
}

static void
test_empty_grammar(void)
{
  static const char *const names[] = {
    "union",    "concat",   "plus",    "reverse",       "inverse-homomorphism",
    "prefixes", "suffixes", "factors", "cyclic-shifts",
  };
  g_autoptr(NrdSnapshot) empty = nrd_snapshot_new_empty(NRD_KIND_GRAMMAR);
  NrdRequest request = { .operands = { empty, empty }, .values = { "a -> ε" } };
  g_autoptr(NrdSnapshot) star = nrd_operation_apply(nrd_operations_find("star"), &request, NULL);
  g_autoptr(NrdSnapshot) rest =
      nrd_operation_apply(nrd_operations_find("complement"), &request, NULL);

  g_assert_true(brute_force_accepts(star, NRD_EMPTY_WORD));
  g_assert_true(brute_force_accepts(rest, NRD_EMPTY_WORD));
  for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
    g_autoptr(NrdSnapshot) result =
        nrd_operation_apply(nrd_operations_find(names[i]), &request, NULL);

    assert_same_words(result, empty, 2);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/closure/rules", test_rules);
  g_test_add_func("/closure/languages", test_languages);
  g_test_add_func("/closure/steps", test_steps);
  g_test_add_func("/closure/refusals", test_refusals);
  g_test_add_func("/closure/limits", test_limits);
  g_test_add_func("/closure/empty-grammar", test_empty_grammar);
  return g_test_run();
}
