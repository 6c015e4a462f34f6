#include "core/explain/markdown.h"
#include "tests/support/documents.h"

static void
assert_page(const NrdExplanation *explanation, const char *expected)
{
  g_autofree char *page = nrd_explanation_to_markdown(explanation);

  g_assert_cmpstr(page, ==, expected);
}

static void
test_shared_parts_appear_once(void)
{
  g_autoptr(NrdExplanation) explanation = nrd_explanation_new("Title");
  g_autoptr(NrdSnapshot) diagram =
      read_document("fa\nstart: p\naccept: q\np ε -> q\np a -> p\np a -> q\n");
  g_autoptr(NrdTable) table = nrd_table_new((const char *[]){ "Key", "Value", NULL });

  nrd_explanation_begin_section(explanation, "Part");
  for (guint i = 0; i < 2; i++) {
    NrdStep *step = nrd_explanation_add_step(explanation, "Row %u.", i);

    nrd_step_show_diagram(step, diagram);
    nrd_step_add_row(step, table, (const char *[]){ "ε", i == 0 ? "first" : "second" });
  }
  nrd_step_show_table(nrd_explanation_add_step(explanation, "Done."), table);
  assert_page(explanation, "# Title\n\n## Part\n\n**1.** Row 0.\n\n"
                           "| State | a    | ε   |\n"
                           "| ----- | ---- | --- |\n"
                           "| → p   | p, q | q   |\n"
                           "| \\* q  | –    | –   |\n\n"
                           "**2.** Row 1.\n\n"
                           "| Key | Value  |\n"
                           "| --- | ------ |\n"
                           "| ε   | first  |\n"
                           "| ε   | second |\n\n"
                           "**3.** Done.\n");
}

static void
test_names_are_inert(void)
{
  g_autoptr(NrdExplanation) explanation = nrd_explanation_new("#1");
  g_autoptr(NrdTable) table = nrd_table_new((const char *[]){ "a|b", NULL });
  NrdStep *step = nrd_explanation_add_step(explanation, "<b>&amp; [x](y) `*_$\\\n- www.x a://b");

  nrd_step_set_formula(step, "```\n<i>");
  nrd_step_add_row(step, table, (const char *[]){ "\n|" });
  assert_page(explanation, "# \\#1\n\n"
                           "**1.** \\<b\\>\\&amp; \\[x\\](y) \\`\\*\\_\\$\\\\ - www\\.x a\\://b\n\n"
                           "    ```\n    <i>\n\n"
                           "| a\\|b |\n| ---- |\n|  \\|  |\n");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/markdown/shared-parts-appear-once", test_shared_parts_appear_once);
  g_test_add_func("/markdown/names-are-inert", test_names_are_inert);
  return g_test_run();
}
