/* Grammars: their rules, trees, parses and operations. */
#include "tests/app/window/driver.h"

#include "core/formats/notation.h"
#include "ui/scene/geometry.h"

#include <string.h>

static NrdTreeCanvas *
get_canvas(void)
{
  return nrd_page_get_tree_canvas(nrd_window_get_page(get_window()));
}

static NrdPoint
get_node(NrdTreeIndex node)
{
  NrdRect box = { 0 };

  wait_until(nrd_tree_canvas_get_node(get_canvas(), node, &box));
  settle();
  return nrd_rect_get_centre(box);
}

static gboolean
is_saved(const char *tree)
{
  g_autofree char *text = nrd_notation_write(get_snapshot(), NRD_NOTATION_WHOLE);
  g_autofree char *line = g_strconcat("tree: ", tree, "\n", NULL);

  return strstr(text, line) != NULL;
}

static void
choose(NrdTreeIndex node, int button, const char *item)
{
  click_at(get_node(node), button);
  click(item);
}

static void
open_trees(const char *text)
{
  open_text("g.nerode", text);
  click("Trees");
}

static void
test_top_down(void)
{
  g_autofree char *svg = NULL;

  open_trees("S -> aSb | ε\n");
  click("target_entry");
  type("ab");
  click("hint_button");
  wait_until(shows("Try S → a S b *"));
  choose(0, GDK_BUTTON_PRIMARY, "S → a S b");
  choose(2, GDK_BUTTON_PRIMARY, "S → a S b");
  click("hint_button");
  wait_until(shows("This frontier cannot become the target*"));
  press("ctrl+z");
  choose(2, GDK_BUTTON_PRIMARY, "S → ε");
  wait_until(shows("This is a derivation tree of “ab”.") && is_saved("[ S a [ S ε ] b ] -> ab"));

  click("export_button");
  click("go_button");
  choose_file(get_path("tree.svg"));
  wait_until(shows("Exported to “tree.svg”."));
  g_assert_true(g_file_get_contents(get_path("tree.svg"), &svg, NULL, NULL));
  g_assert_nonnull(strstr(svg, "ε"));
  g_assert_null(strstr(svg, "→"));
}

static void
test_bottom_up(void)
{
  open_trees("S -> aSb | ab\n");
  click("target_entry");
  type("aabb");
  click("new_tree_button");
  click("From the Target Word Up");
  choose(2, GDK_BUTTON_PRIMARY, "S → a b");
  choose(0, GDK_BUTTON_PRIMARY, "S → a S b");
  wait_until(is_saved("[ S a [ S a b ] b ] -> aabb"));

  click("new_tree_button");
  click("From a Derivation…");
  type("S => aSb => aaSbb\n");
  wait_until(shows("Tree 2 of 2") && is_saved("[ S a [ S a S b ] b ] -> aabb"));
}

static void
test_bottom_up_with_hints(void)
{
  open_trees("S -> aSb | ε\ntree: a b -> ab\n");
  click("hint_button");
  wait_until(shows("Try S → ε before the marked root."));
  choose(1, GDK_BUTTON_PRIMARY, "S → ε");
  click("hint_button");
  wait_until(shows("Try S → a S b above*"));
  choose(0, GDK_BUTTON_PRIMARY, "S → a S b");
  wait_until(shows("This is a derivation tree of “ab”."));
}

static void
test_freely(void)
{
  open_trees("S -> aSb | ε\ntree: [ S b S ]\n");
  wait_until(shows("The grammar has no rule S → b S."));
  drag(get_node(1), (NrdPoint){ get_node(2).x + 40, get_node(2).y });
  wait_until(is_saved("[ S S b ]"));
  double_click_at((NrdPoint){ get_node(1).x - 120, get_node(0).y });
  wait_for_widget("symbol_entry");
  type("a\n");
  wait_until(is_saved("a [ S S b ]"));
  drag(get_node(0), get_node(1));
  wait_until(is_saved("[ S a S b ]"));
  choose(0, GDK_BUTTON_SECONDARY, "Copy");
  choose(2, GDK_BUTTON_SECONDARY, "Graft");
  choose(2, GDK_BUTTON_SECONDARY, "Collapse or Expand");
  wait_until(is_saved("[ S a [+ S a S b ] b ]"));
  choose(1, GDK_BUTTON_SECONDARY, "Rename…");
  wait_for_widget("symbol_entry");
  type("x\n");
  wait_until(is_saved("[ S x [+ S a S b ] b ]"));
  press("Delete");
  wait_until(is_saved("[ S [+ S a S b ] b ]"));
}

static void
test_parse(void)
{
  open_text("g.nerode", "E -> E+E | a\n");
  click("Parse");
  click("parse_entry");
  type("a+a+a");
  wait_until(shows("Tree 1 of 2") && shows("*a+a+E"));
  click("next_tree_button");
  wait_until(shows("Tree 2 of 2"));
  click("first_button");
  click("next_button");
  click("keep_tree_button");
  wait_until(is_saved("[ E E + E ] -> a+a+a"));
  click("parse_entry");
  press("End");
  type("a");
  wait_until(find_widget("pager") == NULL);
}

static void
test_pumping(void)
{
  open_text("g.nerode", "S -> aSb | ε\n");
  click("Parse");
  click("parse_entry");
  type("ab");
  wait_until(shows("The word has exactly one tree."));
  click("order");
  click("Pumping");
  wait_until(shows("u = ε\nv = a\nw = ε\nx = b\ny = ε"));
  click("power_scale");
  wait_until(shows("uv3wx3y = aaabbb"));
  click("marks_entry");
  type("3");
  wait_until(shows("“3” is neither a place*"));
}

static void
test_rules(void)
{
  open_text("g.nerode", "grammar\nnonterminals: S\nS -> a S // mine\n");
  wait_until(shows("Type 3*The language has no words."));
  click("Rules");
  click("left_entry");
  type("\naS | T\nT\nbTb|\n");
  wait_until(shows("This alternative is empty*"));
  press("ctrl+s");
  wait_until(shows("Nothing was written."));
  type("c\n");
  wait_until(shows("Type 2*T → b T b*Its first words: c,  ac,*"));
  g_assert_true(definition_is(
      "grammar\nnonterminals: S T\nstart: S\n\nS -> a S | T // mine\nT -> b T b | c\n"));
}

static void
choose_operation(const char *name)
{
  click("Transform");
  click("search");
  press("ctrl+a");
  type(name);
  press("Return");
}

static void
test_operations_with_choices(void)
{
  open_text("g.nerode", "S -> aSb | ε\n");
  choose_operation("pump");
  wait_for_widget("word");
  type("ba\n");
  wait_until(shows("The word is not in the language*"));
  press("ctrl+a");
  type("ab\n");
  wait_until(count_tabs() == 2 && shows("In this tree, 1 decomposition was found."));
  press("ctrl+w");
  choose_operation("concat");
  click("apply_button");
  wait_until(count_tabs() == 2 && shows("*Its first words: ε,  ab,  aabb,  abab,*"));
}

int
main(int argc, char **argv)
{
  driver_init(&argc, &argv);
  driver_add_test("/trees/top-down", test_top_down);
  driver_add_test("/trees/bottom-up", test_bottom_up);
  driver_add_test("/trees/bottom-up-with-hints", test_bottom_up_with_hints);
  driver_add_test("/trees/freely", test_freely);
  driver_add_test("/trees/parse", test_parse);
  driver_add_test("/trees/pumping", test_pumping);
  driver_add_test("/trees/rules", test_rules);
  driver_add_test("/trees/operations-with-choices", test_operations_with_choices);
  return driver_run();
}
