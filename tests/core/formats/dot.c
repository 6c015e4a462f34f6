#include "tests/support/formats.h"

#include <string.h>

static void
test_machine(void)
{
  g_autofree char *text =
      write_notation_as("fa\nstart: p\naccept: q\np a -> q\nq ε -> p\np b -> q\ncaption: q done\n",
                        NRD_FORMAT_DOT, "");

  g_assert_cmpstr(text, ==,
                  "digraph {\n"
                  "  rankdir=LR;\n"
                  "  node [shape=circle];\n"
                  "  0 [label=\"p\"];\n"
                  "  start0 [label=\"\", shape=none, width=0, height=0];\n"
                  "  start0 -> 0;\n"
                  "  1 [label=\"q\", xlabel=\"done\", shape=doublecircle];\n"
                  "  0 -> 1 [label=\"a, b\"];\n"
                  "  1 -> 0 [label=\"ε\"];\n"
                  "}\n");
}

static void
test_names_are_inert(void)
{
  g_autofree char *text =
      write_notation_as("fa\nstart: \"\\\"]; \\\\N &lt; \\n\\t\\\\\"\n", NRD_FORMAT_DOT, "");

  g_assert_nonnull(strstr(text, "  0 [label=\"\\\"]; \\\\N &amp;lt; \\n␉\\\\\"];\n"));
}

static void
test_other_kinds(void)
{
  assert_write_fails("regex\na*\n", NRD_FORMAT_DOT, "*“regex”*to-fa*");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/dot/machine", test_machine);
  g_test_add_func("/dot/names-are-inert", test_names_are_inert);
  g_test_add_func("/dot/other-kinds", test_other_kinds);
  return g_test_run();
}
