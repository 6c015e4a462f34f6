#include "ui/scene/markup.h"

/* In the expected markup, « and » stand round a subscript. */
static void
test_names(void)
{
  static const char *const cases[][2] = {
    { "q0", "q«0»" },
    { "q_0", "q«0»" },
    { "q12'", "q«12»&apos;" },
    { "{q0,q1}", "{q«0»,q«1»}" },
    { "[q1,B]", "[q«1»,B]" },
    { "q0q1", "q«0»q«1»" },
    { "q_even", "q«even»" },
    { "q_{a<b}", "q«a&lt;b»" },
    { "q2_15", "q«2_15»" },
    { "seen_2", "seen«2»" },
    { "ж1", "ж«1»" },
    { "not_found", "not_found" },
    { "mod3", "mod3" },
    { "15:30", "15:30" },
    { "q_", "q_" },
    { "q_{", "q_{" },
    { "q_{}", "q_{}" },
    { "_0", "_0" },
    { "<b>&", "&lt;b&gt;&amp;" },
    { "", "" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *markup = nrd_name_to_markup(cases[i][0]);
    g_autoptr(GString) expected = g_string_new(cases[i][1]);

    g_string_replace(expected, "«", "<span size='smaller' rise='-2500'>", 0);
    g_string_replace(expected, "»", "</span>", 0);
    g_assert_cmpstr(markup, ==, expected->str);
  }
}

static void
test_sentences(void)
{
  g_autofree char *markup = nrd_sentence_to_markup("“a1” leads from q2 to “<b_3”.");

  g_assert_true(g_pattern_match_simple("“a1” leads from q<span*>2</span> to “&lt;b_3”.", markup));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/markup/names", test_names);
  g_test_add_func("/markup/sentences", test_sentences);
  return g_test_run();
}
