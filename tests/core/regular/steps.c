/* What the worked solutions say. */
#include "tests/core/regular/oracles.h"

#include <string.h>

static NrdExplanation *
explain(const char *name, const NrdSnapshot *document)
{
  NrdExplanation *explanation = nrd_explanation_new(name);

  nrd_snapshot_unref(
      apply_request(name, &(NrdRequest){ .operands = { document }, .explanation = explanation }));
  return explanation;
}

/* The first step that says WORDS. */
static const NrdStep *
find_step(const NrdExplanation *explanation, const char *words)
{
  for (guint i = 0; i < nrd_explanation_get_n_steps(explanation); i++)
    if (strstr(nrd_explanation_get_step(explanation, i)->sentence, words) != NULL)
      return nrd_explanation_get_step(explanation, i);
  g_error("No step says “%s”.", words);
}

static void
assert_lit(const GArray *lit, const char *expected)
{
  g_autoptr(GString) text = g_string_new(NULL);

  for (guint i = 0; i < lit->len; i++)
    g_string_append_printf(text, "%s%u", i > 0 ? " " : "", g_array_index(lit, guint32, i));
  g_assert_cmpstr(text->str, ==, expected);
}

static void
test_subsets(void)
{
  g_autoptr(NrdSnapshot) source =
      read_document("fa\nstart: p\naccept: r\np ε -> q\nq a -> p\nq b -> r\nr b -> r\n");
  g_autoptr(NrdExplanation) explanation = explain("determinize", source);
  const NrdStep *first = find_step(explanation, "Take the subset {p,q}.");
  const NrdStep *second = find_step(explanation, "Take the subset {r}.");

  assert_lit(find_step(explanation, "the ε-closure, {p,q}.")->lit_transitions, "0");
  g_assert_cmpstr(first->sentence, ==,
                  "Take the subset {p,q}. On “a” its states move to {p}, whose ε-closure is {p,q}. "
                  "On “b” its states move to {r}. That is new.");
  g_assert_true(first->diagram == source && first->table == second->table);
  assert_lit(first->lit_states, "0 1");
  assert_lit(first->lit_transitions, "1 0 2");
  assert_lit(second->lit_rows, "1");
  g_assert_cmpuint(second->n_rows_shown, ==, 2);
  g_assert_cmpstr(nrd_table_get_cell(first->table, 0, 0), ==, "→ {p,q}");
  g_assert_cmpstr(nrd_table_get_cell(first->table, 1, 0), ==, "* {r}");
  g_assert_cmpstr(nrd_table_get_cell(first->table, 1, 1), ==, "∅");
  assert_lit(find_step(explanation, "Here that is {r}.")->lit_states, "1");
}

static void
test_rounds(void)
{
  g_autoptr(NrdSnapshot) source = read_document(
      "fa\nstates: q1 q10 q2 u\nstart: q1\naccept: q10 q2\nq1 a -> q10\nq1 b -> q2\nu a -> q1\n");
  g_autoptr(NrdExplanation) explanation = explain("minimize", source);
  const NrdStep *split = find_step(explanation, "splits into");

  assert_lit(find_step(explanation, "to u, so it is dropped")->lit_states, "3");
  assert_lit(find_step(explanation, "new dead state, ∅,")->lit_states, "3");
  g_assert_cmpstr(find_step(explanation, "The empty word separates")->formula, ==,
                  "1 = {q1,∅},  2 = {q2,q10}");
  g_assert_cmpstr(split->sentence, ==,
                  "Class 1 splits into {q1}, {∅}. On “a”, q1 moves into class 2, but ∅ into "
                  "class 1.");
  assert_lit(split->lit_rows, "0 1");
  g_assert_cmpstr(nrd_table_get_cell(split->table, 0, 2), ==, "q10 (2)");
  g_assert_cmpuint(find_step(explanation, "No class splits")->n_rows_shown, ==, 4);
}

static void
test_short_names_avoid_states(void)
{
  g_autoptr(NrdSnapshot) source = read_document("S -> a A | a B\nA -> a\nB -> b\n");
  g_autoptr(NrdExplanation) explanation = explain("minimize", source);

  g_assert_true(g_str_has_suffix(find_step(explanation, "start subset")->sentence, "Call it C."));
}

static void
test_shortened(void)
{
  static const char *const cases[][3] = {
    { "determinize", "regex\n(a+b)*a(a+b)^9\n", "1001 more subsets" },
    { "minimize", "regex\n(a+b)*a(a+b)^9\n", "these steps are left out" },
    { "minimize", "regex\na^30\n", "left out up to round 31" },
    { "determinize", "regex\nabcdefghijklmn\n", "alphabet is too large" },
    { "to-fa", "regex\na^100\n", "too many parts" },
    { "remove-epsilon", "regex\n(a*)^100\n", "too large to list" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdSnapshot) source = read_document(cases[i][1]);
    g_autoptr(NrdExplanation) explanation = explain(cases[i][0], source);

    g_assert_nonnull(find_step(explanation, cases[i][2]));
    g_assert_cmpuint(nrd_explanation_get_n_steps(explanation), <, 50);
  }
}

static void
test_elimination(void)
{
  g_autoptr(NrdSnapshot) source =
      read_document("fa\nstart: s\naccept: s\ns a -> t\nt b -> t\nt c -> s\n");
  g_autoptr(NrdExplanation) explanation = explain("to-regex", source);
  const NrdStep *step = find_step(explanation, "Eliminate t, whose loop is “b”.");

  g_assert_nonnull(find_step(explanation, "remain: s', with"));
  g_assert_cmpstr(nrd_table_get_cell(step->table, 0, 2), ==, "ab*c");
  g_assert_cmpstr(find_step(explanation, "The one edge")->formula, ==, "(ab*c)*");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/steps/subsets", test_subsets);
  g_test_add_func("/steps/rounds", test_rounds);
  g_test_add_func("/steps/short-names-avoid-states", test_short_names_avoid_states);
  g_test_add_func("/steps/shortened", test_shortened);
  g_test_add_func("/steps/elimination", test_elimination);
  return g_test_run();
}
