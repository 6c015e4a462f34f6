#include "core/grammar/facts.h"

#include "tests/support/documents.h"

static void
test_facts(void)
{
  static const char *const cases[][2] = {
    { "S -> aS | b", "Type 3*right-linear.\nIts first words: b,  ab,*" },
    { "S -> Sa | U",
      "Type 3*left-linear.\nUndefined*{U}\nUseless*{S, U}\nThe language has no words." },
    { "S -> aA | Ab\nA -> c",
      "Type 2*S → A b is left-linear and S → a A is*\nAll its words: ac,  cb" },
    { "S -> aSb | ε", "Type 2*and linear: S → a S b has terminals on both sides*" },
    { "S -> aSb | SS", "Type 2*: S → S S has several*" },
    { "S -> aB | ε\naB -> ab", "Type 1*: a B → a b has several symbols*context-free." },
    { "S -> aB | ε\naB -> b", "Type 0*: a B → b shortens*" },
    { "S -> aS | ε\naS -> Sa", "Type 0*: S → ε shortens*" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdSnapshot) document = read_document(cases[i][0]);
    g_autoptr(GPtrArray) facts =
        nrd_grammar_list_facts(nrd_snapshot_get_grammar(document), NULL, NULL);
    g_autofree char *text = g_strjoinv("\n", (char **)facts->pdata);

    if (!g_pattern_match_simple(cases[i][1], text))
      g_error("Wanted %s, got %s", cases[i][1], text);
    g_assert_true(nrd_grammar_is_linear(nrd_snapshot_get_grammar(document)) == (i < 4));
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/facts/facts", test_facts);
  return g_test_run();
}
