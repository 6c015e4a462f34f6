#include "core/base/error.h"
#include "tests/ui/scene/tree-support.h"

#include <libxml/parser.h>
#include <string.h>

#define EXAMPLE "S [ a S ^ [ a S [ ε ] b ] b ]"

/* Two trees, with what is syntax to TeX, forest or XML. */
#define AWKWARD "[A] [ B_1' ^ [ # $ % & * ] , <ж> [ a=b {\\ [ ~^ ]] ] ] ] \" [ ε ]"

static char *
export_tree_text(const char *spelling, NrdTreeStyle style, const char *name)
{
  g_autoptr(NrdTree) tree = spell_tree(spelling);
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) bytes =
      nrd_export_tree(tree, style, name, &(NrdExportOptions){ .scale = 1 }, &error);

  g_assert_no_error(error);
  return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

static void
assert_holds(const char *spelling, NrdTreeStyle style, const char *name, const char *part)
{
  g_autofree char *text = export_tree_text(spelling, style, name);

  if (strstr(text, part) == NULL)
    g_error("%s is not in\n%s", part, text);
}

static void
test_pictures(void)
{
  g_autofree char *svg = export_tree_text(AWKWARD, (NrdTreeStyle){ TRUE, TRUE }, "a.svg");
  xmlDoc *document = xmlReadMemory(svg, (int)strlen(svg), NULL, NULL, XML_PARSE_NONET);

  g_assert_nonnull(document);
  xmlFreeDoc(document);
  g_assert_nonnull(strstr(svg, "<polygon"));
  g_assert_nonnull(strstr(svg, ">3.2</tspan>"));
  assert_holds(EXAMPLE, (NrdTreeStyle){ 0 }, "a.PNG", "\x89PNG");
  assert_holds(EXAMPLE, (NrdTreeStyle){ 0 }, "a.pdf", "%PDF");
}

static void
test_forest(void)
{
  NrdTreeStyle plain = { 0 };

  assert_holds(EXAMPLE, plain, "a.tex",
               "\n  [{$S$}\n    [{$a$}]\n    [{$S$}\n      [{$ab$}, roof]]\n    [{$b$}]]\n");
  assert_holds(EXAMPLE, (NrdTreeStyle){ .aligned_leaves = TRUE }, "a.tex",
               "[{$b$}, tier=leaves, lowered]");
  assert_holds("A ^ [ ε ]", plain, "a.tex", "[{$\\varepsilon$}, roof]");
  assert_holds("E [ E [ a ] + T [ b ] ]", plain, "a.tex", "[{${+}$}, midway leaf]");
  assert_holds("a %", plain, "a.tex", "phantom, s sep=20pt\n    [{$a$}]\n    [{$\\%$}]]\n");
}

static void
test_addresses(void)
{
  const char *tree = "S [ a A [ B [ b b C [ D [ E [ F [ f G ] ] ] ] ] ] ] T [ t ]";
  const char *const labels[] = {
    "{S}{\\varepsilon}", "{a}{1}", "{C}{2.1.3}", "{F}{2.1.3.1.1.1}", "{G}{2.1\\ldots1.1.2}",
    "{T}{\\varepsilon}", "{t}{1}"
  };

  for (guint i = 0; i < G_N_ELEMENTS(labels); i++)
    assert_holds(tree, (NrdTreeStyle){ .addresses = TRUE }, "a.tex", labels[i]);
  assert_holds(tree, (NrdTreeStyle){ .addresses = TRUE, .numbered_root = TRUE }, "a.tex",
               "{C}{1.2.1.3}");
}

static void
test_long_frontier(void)
{
  assert_holds("S ^ [ 0 1 2 3 4 5 6 7 8 9 x x x x x 9 8 7 6 5 4 3 2 1 0 ]", (NrdTreeStyle){ 0 },
               "a.tex", "{$0123456789\\ \\ldots\\ 9876543210$}");
}

static void
assert_chain_refused(guint n_nodes, const char *name, int code, const char *words)
{
  g_autoptr(NrdTree) tree = new_chain(n_nodes);
  g_autoptr(GError) error = NULL;

  g_assert_null(
      nrd_export_tree(tree, (NrdTreeStyle){ 0 }, name, &(NrdExportOptions){ .scale = 1 }, &error));
  g_assert_error(error, NRD_ERROR, code);
  g_assert_nonnull(strstr(error->message, words));
}

static void
test_refusals(void)
{
  assert_chain_refused(0, "a.svg", NRD_ERROR_INPUT, "no nodes");
  assert_chain_refused(NRD_SCENE_MAX_NODES + 1, "a.svg", NRD_ERROR_LIMIT, "5001 nodes");
  assert_chain_refused(1, "a.jff", NRD_ERROR_INPUT, ".png .svg .pdf .tex");
  assert_chain_refused(1000, "a.tex", NRD_ERROR_LIMIT, "TeX");
  assert_chain_refused(1000, "a.png", NRD_ERROR_LIMIT, "PNG");
  g_assert_true(nrd_export_tree_check_name("a.tex", NULL));
  g_assert_false(nrd_export_tree_check_name("a.dot", NULL));
}

static void
test_compiles(void)
{
  g_autofree char *plain = export_tree_text(AWKWARD, (NrdTreeStyle){ 0 }, "a.tex");
  g_autofree char *rich = export_tree_text(AWKWARD, (NrdTreeStyle){ TRUE, TRUE }, "a.tex");

  if (!has_latex("forest.sty")) {
    g_test_skip("pdflatex, with forest and the standalone class, is not installed");
    return;
  }
  assert_latex_compiles(plain);
  assert_latex_compiles(rich);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/tree-export/pictures", test_pictures);
  g_test_add_func("/tree-export/forest", test_forest);
  g_test_add_func("/tree-export/addresses", test_addresses);
  g_test_add_func("/tree-export/long-frontier", test_long_frontier);
  g_test_add_func("/tree-export/refusals", test_refusals);
  g_test_add_func("/tree-export/compiles", test_compiles);
  return g_test_run();
}
