/* What the reports on a grammar's words and symbols say. */
#include "core/base/error.h"
#include "core/explain/markdown.h"
#include "core/operations/operations.h"
#include "tests/support/documents.h"

#include <string.h>

#define NESTED "S -> a S b | ε"
#define USELESS "S -> A B | C\nA -> ε | a\nB -> A A\nC -> c C\nD -> d"

typedef struct {
  const char *operation;
  const char *grammar;
  const char *values[NRD_MAX_PARAMETERS];
  const char *answer; /* a pattern for the last sentence, or the error */
  const char *detail; /* somewhere on the page */
} Case;

static const Case answers[] = {
  { "cyk", NESTED, { "aabb" }, "“aabb” is in the language*", "converted first" },
  { "cyk", NESTED, { "" }, "“ε” is in the language*", "needs no table" },
  { "cyk", NESTED, { "axb" }, "*“x” is no terminal*", "No rule has this terminal" },
  { "cyk", NESTED, { "aaaaaabbbbb" }, "*is not in the language*", "only the first cell" },
  { "cyk", NESTED, { "aaaaaaaaaaaaabbbbbbbbbbbbb" }, "*is in the language*", "too long" },
  { "cyk",
    "S -> A S | b\nA -> a",
    { "aab" },
    "“aab” is in*",
    "S comes from S → A S, with the split into “a” and “ab”." },
  { "cyk", "S -> S S | a", { "a" }, "“a” is in*", "form already" },
  { "cyk", "S -> A S | ε\nA -> a", { "a" }, "“a” is in*", "converted first" },
  { "cyk", "S -> a S", { "a" }, "“a” is not in*", "converted first" },
  { "ambiguity", "S -> A | B\nA -> a\nB -> a", { NULL }, "*is ambiguous: “a”*", "[S [B a]]" },
  { "ambiguity", "S -> S S | a", { NULL }, "*is ambiguous: “aaa”*", "[S [S a] [S [S a] [S a]]]" },
  { "ambiguity", "S -> S S | a", { NULL }, "*is ambiguous: “aaa”*", "[S [S [S a] [S a]] [S a]]" },
  { "ambiguity", "S -> S S | a", { "2" }, "*unknown*up to the length 2 *", "shortest first" },
  { "ambiguity", "S -> S a b | A b | c\nA -> c a", { NULL }, "*is ambiguous: “cab”*", "regular" },
  { "ambiguity", "S -> S | a", { NULL }, "*is ambiguous: “a”*", "[S [S a]]" },
  { "ambiguity", "S -> a S | a S | b", { NULL }, "*is unambiguous: no two*", "regular" },
  { "ambiguity", "S -> A A\nA -> a | b", { NULL }, "*is unambiguous*4 words*", "shortest first" },
  { "ambiguity", NESTED, { NULL }, "*unknown*up to the length 40 *", "shortest first" },
  { "ambiguity",
    "S -> A S | A\nA -> a | b | c | d | e | f",
    { NULL },
    "*unknown*number 5000, *length 5.*",
    "shortest first" },
  { "symbols",
    USELESS,
    { NULL },
    "*are {S, A, B}, *ones {S, A, B, D}, *symbols {S, A, B, C, a, c}.",
    "Round 3 adds {S}, by S → A B." },
  { "language-size", "S -> a S", { NULL }, "The language is empty*", "not generating" },
  { "language-size",
    USELESS,
    { NULL },
    "*is finite*It has 4 words. A shortest word is “ε”.",
    "useful" },
  { "language-size", "S -> S E | a\nE -> ε", { NULL }, "*is finite*It has 1 word.*", "useful" },
  { "language-size",
    "S -> a A b | c\nA -> B d\nB -> S",
    { NULL },
    "*is infinite*S derives a S d b,*“c”.",
    "[S a [A [B S] d] b]" },
  { "list-words", NESTED, { NULL }, "*more than 20 words*", "aaabbb" },
  { "list-words", "S -> b | a | a a", { "3" }, "*exactly 3 words.", "aa" },
  { "list-words", "S -> b | a", { "1" }, "*more than 1 word;*", "| a " },
  { "list-words", "S -> S", { NULL }, "The language is empty.", "empty" },
  { "random-words", NESTED, { "6", "2", "7" }, "Here are 2 words*length 6*seed 7*", "aaabbb" },
  { "random-words", NESTED, { "5" }, "*no word of the length 5.", "5" },
};

static const Case refusals[] = {
  { "cyk", NESTED, { NULL }, "*needs a value for “word”*", NULL },
  { "ambiguity", NESTED, { "-1" }, "*“length” must be a whole number*“-1”.", NULL },
  { "list-words", NESTED, { "0" }, "*“number” must be a whole number from 1 *", NULL },
  { "random-words", NESTED, { "2", NULL, "x" }, "*“seed” must be*“x”.", NULL },
};

static NrdExplanation *
report(const Case *given, GError **error)
{
  g_autoptr(NrdSnapshot) document = read_document(given->grammar);
  g_autoptr(NrdExplanation) explanation = nrd_explanation_new(given->operation);
  NrdRequest request = { .operands = { document }, .explanation = explanation };
  g_autoptr(NrdSnapshot) result = NULL;

  memcpy(request.values, given->values, sizeof request.values);
  result = nrd_operation_apply(nrd_operations_find(given->operation), &request, error);
  return result != NULL ? g_steal_pointer(&explanation) : NULL;
}

static void
assert_matches(const char *text, const char *pattern)
{
  if (!g_pattern_match_simple(pattern, text))
    g_test_fail_printf("“%s” does not match “%s”", text, pattern);
}

static void
test_answers(void)
{
  for (guint i = 0; i < G_N_ELEMENTS(answers); i++) {
    g_autoptr(NrdExplanation) explanation = report(&answers[i], NULL);
    g_autofree char *page = nrd_explanation_to_markdown(explanation);
    g_autofree char *detail = g_strconcat("*", answers[i].detail, "*", NULL);
    guint last = nrd_explanation_get_n_steps(explanation) - 1;

    g_test_message("%s", page);
    assert_matches(nrd_explanation_get_step(explanation, last)->sentence, answers[i].answer);
    assert_matches(page, detail);
  }
}

static void
assert_refused(const Case *given)
{
  g_autoptr(GError) error = NULL;

  g_assert_null(report(given, &error));
  g_assert_error(error, NRD_ERROR, NRD_ERROR_INPUT);
  assert_matches(error->message, given->answer);
}

static void
test_refusals(void)
{
  for (guint i = 0; i < G_N_ELEMENTS(refusals); i++)
    assert_refused(&refusals[i]);
  for (guint i = 0; i < G_N_ELEMENTS(answers); i++)
    assert_refused(
        &(Case){ answers[i].operation, "S -> a S\na S -> b", { "1" }, "*a S → b*", NULL });
}

static char *
draw_word(const char *seed)
{
  Case given = { "random-words", "S -> a S | b S | ε", { "12", NULL, seed }, NULL, NULL };
  g_autoptr(NrdExplanation) explanation = report(&given, NULL);

  return g_strdup(nrd_table_get_cell(nrd_explanation_get_step(explanation, 0)->table, 0, 0));
}

static void
test_seed(void)
{
  g_autofree char *first = draw_word("1");
  g_autofree char *again = draw_word("1");
  g_autofree char *other = draw_word("2");

  g_assert_cmpstr(first, ==, again);
  g_assert_cmpstr(first, !=, other);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/reports/answers", test_answers);
  g_test_add_func("/reports/refusals", test_refusals);
  g_test_add_func("/reports/seed", test_seed);
  return g_test_run();
}
