/* A student's whole errand, with nothing but the pointer and the keyboard. */
#include "tests/app/window/driver.h"

#include "core/formats/notation.h"
#include "tests/support/brute-force.h"
#include "tests/support/documents.h"
#include "ui/scene/geometry.h"

#define LONGEST_WORD 6

/* The words that end in ab. */
static const char drawn[] = "fa\nstart: q0\naccept: q2\n\n"
                            "q0 a -> q0\nq0 b -> q0\nq0 a -> q1\nq1 b -> q2\n";

static void
draw(void)
{
  click("new_fa");
  wait_until(shows("Double-Click to Add a State"));
  double_click_at((NrdPoint){ 150, 200 });
  drag(get_handle(0, NRD_ANGLE_UP), get_centre(0));
  type("a,b\n");
  drag(get_handle(0, NRD_ANGLE_RIGHT), (NrdPoint){ 300, 203 });
  type("a\n");
  drag(get_handle(1, NRD_ANGLE_RIGHT), (NrdPoint){ 450, 198 });
  type("b\n");
  double_click_at(get_centre(2));
  wait_until(definition_is(drawn));
  wait_until(shows("NFA*3 states*{a, b}"));
  g_assert_cmpfloat(get_centre(1).y, ==, get_centre(0).y);
  g_assert_cmpfloat(get_centre(2).y, ==, get_centre(0).y);
}

static void
run_words(void)
{
  click("word_entry");
  type("aab");
  wait_until(shows("Accepted"));
  type("a");
  wait_until(shows("Rejected"));
  type("x");
  wait_until(shows("*“x”*not in the alphabet*"));
}

static void
minimize(void)
{
  g_autoptr(NrdSnapshot) expected = read_document("regex\n(a+b)*ab");

  click("Transform");
  click("minimize");
  wait_until(count_tabs() == 2 && get_scene() != NULL);
  wait_until(shows("DFA*3 states*"));
  assert_same_words(get_snapshot(), expected, LONGEST_WORD);
  click("Steps");
  wait_until(shows("Step 1 of *"));
  click("next_button");
  wait_until(shows("Step 2 of *"));
  press("ctrl+w");
  wait_until(count_tabs() == 1);
}

static void
undo_and_redo(void)
{
  press("ctrl+z ctrl+z");
  wait_until(definition_is("fa\nstart: q0\naccept:\n\nq0 a -> q0\nq0 b -> q0\nq0 a -> q1\n"));
  press("ctrl+shift+z ctrl+shift+z");
  wait_until(definition_is(drawn));
}

static void
save_and_reopen(void)
{
  g_autofree char *before = nrd_notation_write(get_snapshot(), NRD_NOTATION_WHOLE);
  g_autofree char *after = NULL;

  press("ctrl+s");
  choose_file(get_path("homework.nerode"));
  wait_until(!nrd_document_get_modified(get_document()));
  press("ctrl+w");
  wait_until(count_tabs() == 0 && shows("homework.nerode"));
  press("ctrl+o");
  choose_file(get_path("homework.nerode"));
  wait_until(count_tabs() == 1 && get_scene() != NULL);
  after = nrd_notation_write(get_snapshot(), NRD_NOTATION_WHOLE);
  g_assert_cmpstr(after, ==, before);
}

static void
export_picture(void)
{
  NrdRect bounds = nrd_scene_get_bounds(get_scene());
  g_autoptr(GdkTexture) picture = NULL;

  click("export_button");
  click("go_button");
  choose_file(get_path("homework.png"));
  wait_until(shows("Exported to “homework.png”."));
  picture = gdk_texture_new_from_filename(get_path("homework.png"), NULL);
  g_assert_nonnull(picture);
  g_assert_cmpfloat(gdk_texture_get_width(picture), >, 2 * bounds.width);
  g_assert_cmpfloat(gdk_texture_get_width(picture), <, 3 * bounds.width);
}

static void
test_homework(void)
{
  draw();
  run_words();
  minimize();
  undo_and_redo();
  save_and_reopen();
  export_picture();
}

int
main(int argc, char **argv)
{
  driver_init(&argc, &argv);
  driver_add_test("/window/homework", test_homework);
  return driver_run();
}
