/* Opening, saving and closing lose nothing. */
#include "tests/app/window/driver.h"

#include <glib/gstdio.h>

static const char one_state[] = "// Mine.\nfa\nformat: 1\nstart: p\naccept:\n\nat: p 100 100\n";
static const char one_accepting_state[] =
    "// Mine.\nfa\nformat: 1\nstart: p\naccept: p\n\nat: p 100 100\n";
static const char jflap[] =
    "<structure><type>fa</type><automaton>"
    "<state id='0' name='p'><x>70</x><y>90</y><initial/></state>"
    "<transition><from>0</from><to>0</to><read>0,1</read></transition></automaton></structure>";

static void
assert_contents(const char *name, const char *expected)
{
  g_autofree char *contents = NULL;

  g_assert_true(g_file_get_contents(get_path(name), &contents, NULL, NULL));
  g_assert_cmpstr(contents, ==, expected);
}

static void
open_and_change(const char *name)
{
  open_text(name, one_state);
  double_click_at(get_centre(0));
  wait_until(nrd_document_get_modified(get_document()));
}

static void
test_failed_open(void)
{
  g_autoptr(GFile) file = g_file_new_for_path(get_path("bad.nerode"));

  g_assert_true(g_file_set_contents(get_path("bad.nerode"), "fa\np a -> q r\n", -1, NULL));
  nrd_window_open(get_window(), file);
  wait_until(shows("*bad.nerode” could not be opened.") && shows("Line 2, column 10: *"));
  g_assert_cmpuint(count_tabs(), ==, 0);
}

static void
test_failed_save(void)
{
  open_and_change("a.nerode");
  g_assert_cmpint(g_remove(get_path("a.nerode")), ==, 0);
  g_assert_cmpint(g_mkdir(get_path("a.nerode"), S_IRWXU), ==, 0);
  press("ctrl+w");
  answer_dialog("Save");
  wait_until(shows("*a.nerode” could not be written."));
  g_assert_cmpuint(count_tabs(), ==, 1);
  g_assert_true(nrd_document_get_modified(get_document()));
}

static void
test_unreadable_text(void)
{
  open_text("a.nerode", "regex\na");
  press("ctrl+End");
  type("(");
  press("ctrl+s");
  wait_until(shows("Nothing was written.*"));
  assert_contents("a.nerode", "regex\na");
  g_assert_true(nrd_document_get_modified(get_document()));
}

static void
test_closing_a_tab(void)
{
  open_and_change("a.nerode");
  press("ctrl+w");
  answer_dialog("Cancel");
  g_assert_cmpuint(count_tabs(), ==, 1);
  press("ctrl+w");
  answer_dialog("Discard");
  wait_until(count_tabs() == 0);
  assert_contents("a.nerode", one_state);
}

static void
test_closing_the_window(void)
{
  open_and_change("a.nerode");
  open_and_change("b.nerode");
  press("ctrl+q");
  wait_until(shows("“a.nerode” has changes*"));
  answer_dialog("Discard");
  wait_until(shows("“b.nerode” has changes*"));
  click("Save");
  wait_until(get_window() == NULL);
  assert_contents("a.nerode", one_state);
  assert_contents("b.nerode", one_accepting_state);
}

static void
test_jflap_is_not_overwritten(void)
{
  open_text("course.jff", jflap);
  g_assert_cmpfloat(get_centre(0).x, ==, 70);
  wait_until(shows("1 warning"));
  double_click_at(get_centre(0));
  press("ctrl+s");
  choose_file(get_path("course"));
  wait_until(!nrd_document_get_modified(get_document()));
  assert_contents("course.jff", jflap);
  g_assert_true(g_file_test(get_path("course.nerode"), G_FILE_TEST_EXISTS));
  g_assert_cmpstr(nrd_document_get_title(get_document()), ==, "course.nerode");
}

static void
test_closed_tab_is_freed(void)
{
  NrdDocument *document = NULL;

  open_text("a.nerode", one_state);
  g_set_weak_pointer(&document, get_document());
  press("ctrl+w");
  wait_until(document == NULL);
}

int
main(int argc, char **argv)
{
  driver_init(&argc, &argv);
  driver_add_test("/files/failed-open", test_failed_open);
  driver_add_test("/files/failed-save", test_failed_save);
  driver_add_test("/files/unreadable-text", test_unreadable_text);
  driver_add_test("/files/closing-a-tab", test_closing_a_tab);
  driver_add_test("/files/closing-the-window", test_closing_the_window);
  driver_add_test("/files/jflap-is-not-overwritten", test_jflap_is_not_overwritten);
  driver_add_test("/files/closed-tab-is-freed", test_closed_tab_is_freed);
  return driver_run();
}
