#include "ui/scene/markup.h"

static void
test_names(void)
{
  static const char *const cases[][2] = {
    { "q0", "q<sub>0</sub>" },
    { "q_0", "q<sub>0</sub>" },
    { "q12'", "q<sub>12</sub>&apos;" },
    { "{q0,q1}", "{q<sub>0</sub>,q<sub>1</sub>}" },
    { "[q1,B]", "[q<sub>1</sub>,B]" },
    { "q0q1", "q<sub>0</sub>q<sub>1</sub>" },
    { "q_even", "q<sub>even</sub>" },
    { "q_{a<b}", "q<sub>a&lt;b</sub>" },
    { "q2_15", "q<sub>2_15</sub>" },
    { "seen_2", "seen<sub>2</sub>" },
    { "ж1", "ж<sub>1</sub>" },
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

    g_assert_cmpstr(markup, ==, cases[i][1]);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/markup/names", test_names);
  return g_test_run();
}
