/* The panels, and the views other than the diagram. */
#include "tests/app/window/driver.h"

#include "tests/support/brute-force.h"
#include "tests/support/documents.h"
#include "ui/panels/run-bar.h"

#define LONGEST_WORD 6

static const char ends_with_ab[] =
    "fa\nstart: p\naccept: r\n\np a -> p\np b -> p\np a -> q\nq b -> r\n";

static NrdMark
get_run_mark(NrdHit item)
{
  g_autoptr(NrdMarks) marks = nrd_run_bar_get_marks(NRD_RUN_BAR(wait_for_widget("run_bar")));

  return nrd_marks_get(marks, item);
}

static void
test_stepping(void)
{
  open_text("a.nerode", ends_with_ab);
  press("ctrl+r");
  type("ab");
  wait_until(get_run_mark(nrd_hit_state(2)) == NRD_MARK_ACCEPTED);
  click("first_button");
  g_assert_cmpint(get_run_mark(nrd_hit_state(0)), ==, NRD_MARK_ACTIVE);
  g_assert_cmpint(get_run_mark(nrd_hit_state(1)), ==, NRD_MARK_NONE);
  click("next_button");
  g_assert_cmpint(get_run_mark(nrd_hit_state(1)), ==, NRD_MARK_ACTIVE);
  g_assert_cmpint(get_run_mark(nrd_hit_edge((NrdEdge){ 0, 1 })), ==, NRD_MARK_ACTIVE);
  click("back_button");
  g_assert_cmpint(get_run_mark(nrd_hit_state(1)), ==, NRD_MARK_NONE);
  click("play_button");
  wait_until(get_run_mark(nrd_hit_state(2)) == NRD_MARK_ACCEPTED);
  double_click_at(get_centre(2));
  wait_until(shows("Rejected") && get_run_mark(nrd_hit_state(2)) == NRD_MARK_REJECTED);
  click("close_button");
  g_assert_null(find_widget("run_bar"));
}

static void
test_tests(void)
{
  open_text("a.nerode", ends_with_ab);
  click("Tests");
  click("test_entry");
  type("bab\nba");
  click("reject_button");
  wait_until(shows("Passed: 2 of 2 tests"));
  double_click_at(get_centre(1));
  wait_until(shows("Passed: 1 of 2 tests") && shows("It is accepted."));
  click("remove_button");
  wait_until(shows("Passed: 0 of 1 test"));
  click("expected_button");
  wait_until(shows("Passed: 1 of 1 test"));
  click("ba");
  wait_until(shows("Accepted"));
}

static void
transform(const char *operation, NrdKind kind)
{
  guint n_tabs = count_tabs();

  click("Transform");
  click(operation);
  wait_until(count_tabs() > n_tabs);
  g_assert_cmpint(nrd_snapshot_get_kind(get_snapshot()), ==, kind);
}

static void
test_there_and_back(void)
{
  g_autoptr(NrdSnapshot) original = read_document(ends_with_ab);

  open_text("a.nerode", ends_with_ab);
  transform("to-regex", NRD_KIND_REGEX);
  transform("to-fa", NRD_KIND_FA);
  transform("remove-epsilon", NRD_KIND_FA);
  transform("to-grammar", NRD_KIND_GRAMMAR);
  transform("determinize", NRD_KIND_FA);
  assert_same_words(get_snapshot(), original, LONGEST_WORD);
  click("Transform");
  click("compare_button");
  wait_until(shows("Equivalent"));
}

static void
test_typing(void)
{
  open_text("a.nerode", ends_with_ab);
  click("New");
  click("Regular Expression");
  type("(a+b");
  wait_until(shows("Line 3, column 1: This bracket is never closed."));
  type(")*b");
  wait_until(!shows("Line 3*"));
  click("Transform");
  click("compare_button");
  wait_until(shows("Different") && shows("*is “b”. This document accepts it*"));
  click("word_button");
  wait_until(shows("Accepted"));

  click("New");
  click("Grammar");
  type("S->aSb|eps");
  wait_until(shows("Context-free grammar*"));
  press("ctrl+r");
  type("aabb");
  wait_until(shows("Accepted"));
  click("Transform");
  click("to-fa");
  wait_until(find_widget("failure") != NULL);
}

static void
test_views_agree(void)
{
  NrdPoint centre;

  open_text("a.nerode", ends_with_ab);
  centre = get_centre(1);
  click("Text");
  click("view");
  press("ctrl+End");
  type("r c -> new");
  click("Table");
  wait_until(shows("{p, q}") && shows("new"));
  click("Diagram");
  wait_until(nrd_drawing_places_all(nrd_snapshot_get_drawing(get_snapshot()), 4));
  g_assert_cmpfloat(get_centre(1).x, ==, centre.x);
  while (nrd_document_can_undo(get_document()))
    press("ctrl+z");
  g_assert_true(definition_is(ends_with_ab));
}

static void
test_undo_in_an_entry(void)
{
  open_text("a.nerode", ends_with_ab);
  double_click_at(get_centre(0));
  press("ctrl+r");
  type("ab");
  press("ctrl+z");
  g_assert_cmpstr(gtk_editable_get_text(GTK_EDITABLE(wait_for_widget("word_entry"))), ==, "");
  g_assert_true(nrd_document_get_modified(get_document()));
}

static gboolean
property_is(const char *key, const char *value)
{
  return g_str_equal(gtk_label_get_text(GTK_LABEL(wait_for_widget(key))), value);
}

static void
test_properties(void)
{
  open_text("a.nerode", ends_with_ab);
  click("Properties");
  wait_until(property_is("min-states", "3") && property_is("deterministic", "No"));
  click("alphabet_entry");
  type("a\n");
  wait_until(shows("A transition reads “b”*"));
  type(" b c\n");
  wait_until(property_is("min-states", "4"));
}

static void
test_large_result(void)
{
  open_text("a.nerode", "regex\n(a+b)*a(a+b)^11");
  transform("minimize", NRD_KIND_FA);
  wait_until(find_widget("table_view") != NULL && shows("DFA*4096 states*"));
  click("Diagram");
  wait_until(shows("Too Large to Draw"));
}

static void
test_cancel(void)
{
  open_text("a.nerode", "regex\n(a+b)*a(a+b)^40");
  click("Transform");
  click("minimize");
  click("cancel_button");
  wait_until(find_widget("cancel_button") == NULL);
  g_assert_cmpuint(count_tabs(), ==, 1);
  click("minimize");
  press("ctrl+w");
  wait_until(count_tabs() == 0);
}

static void
test_examples(void)
{
  g_auto(GStrv) names = g_resources_enumerate_children("/app/nerode/Nerode/examples",
                                                       G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

  g_assert_cmpuint(g_strv_length(names), >, 0);
  for (guint i = 0; names[i] != NULL; i++) {
    g_autofree char *score = NULL;
    guint n_tests = 0;

    click(names[i]);
    click("Tests");
    n_tests = nrd_snapshot_get_annotations(get_snapshot())->tests->len;
    score = g_strdup_printf("Passed: %u of %u tests", n_tests, n_tests);
    wait_until(shows(score));
    press("ctrl+w");
  }
}

int
main(int argc, char **argv)
{
  driver_init(&argc, &argv);
  driver_add_test("/panels/examples", test_examples);
  driver_add_test("/panels/stepping", test_stepping);
  driver_add_test("/panels/tests", test_tests);
  driver_add_test("/panels/there-and-back", test_there_and_back);
  driver_add_test("/panels/typing", test_typing);
  driver_add_test("/panels/views-agree", test_views_agree);
  driver_add_test("/panels/undo-in-an-entry", test_undo_in_an_entry);
  driver_add_test("/panels/properties", test_properties);
  driver_add_test("/panels/large-result", test_large_result);
  driver_add_test("/panels/cancel", test_cancel);
  return driver_run();
}
