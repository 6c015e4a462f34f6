/* Each gesture of the canvas. */
#include "tests/app/window/driver.h"

#include "ui/scene/geometry.h"

#define PIXEL 1.5

enum {
  P,
  Q,
  R,
};

static const char triangle[] = "fa\nstart: p\naccept: r\n\np a -> q\nq b -> r\nr c -> r\n";
static const NrdPoint nowhere = { 450, 330 };

static void
open_triangle(void)
{
  g_autofree char *text =
      g_strconcat(triangle, "at: p 100 100\nat: q 300 100\nat: r 300 300\n", NULL);

  open_text("triangle.nerode", text);
}

static const NrdEdgeShape *
get_shape(NrdState from, NrdState to)
{
  return nrd_drawing_find_shape(nrd_snapshot_get_drawing(get_snapshot()), (NrdEdge){ from, to });
}

static NrdPoint
get_spot(NrdPoint point)
{
  return nrd_viewport_to_spot(nrd_page_get_viewport(nrd_window_get_page(get_window())), point);
}

static void
assert_near(NrdPoint point, NrdPoint expected)
{
  g_assert_cmpfloat(nrd_point_distance(point, expected), <=, PIXEL);
}

static void
test_move(void)
{
  open_triangle();
  drag(get_centre(P), (NrdPoint){ 60, 220 });
  assert_near(get_centre(P), (NrdPoint){ 60, 220 });
  press("ctrl+z");
  assert_near(get_centre(P), (NrdPoint){ 100, 100 });
  g_assert_false(nrd_document_can_undo(get_document()));

  point_at(get_centre(P));
  xdotool("mousedown 1 mousemove_relative 40 40");
  g_assert_true(nrd_document_get_modified(get_document()));
  xdotool("key Escape mouseup 1");
  g_assert_false(nrd_document_get_modified(get_document()));
}

static void
test_shift_drag(void)
{
  open_triangle();
  xdotool("keydown shift");
  drag(get_centre(R), get_centre(P));
  xdotool("keyup shift");
  type("\n");
  drag(get_handle(P, NRD_ANGLE_DOWN), get_centre(Q));
  type("d\n");
  drag(get_handle(Q, NRD_ANGLE_RIGHT), nowhere);
  press("Escape");
  wait_until(definition_is(
      "fa\nstart: p\naccept: r\n\np a -> q\nq b -> r\nr c -> r\nr ε -> p\np d -> q\n"));
}

static void
test_rename(void)
{
  open_triangle();
  click_at(get_centre(P), GDK_BUTTON_PRIMARY);
  type("q\n");
  wait_until(shows("Another state is called “q” already."));
  type("7\n");
  click_at((NrdPoint){ 200, 100 }, GDK_BUTTON_PRIMARY);
  press("F2");
  type("x, pay");
  click_at(nowhere, GDK_BUTTON_PRIMARY);
  wait_until(
      definition_is("fa\nstart: q7\naccept: r\n\nq7 x -> q\nq b -> r\nr c -> r\nq7 pay -> q\n"));
}

static void
test_bend(void)
{
  open_triangle();
  drag((NrdPoint){ 200, 100 }, (NrdPoint){ 200, 60 });
  g_assert_cmpfloat_with_epsilon(get_shape(P, Q)->bend, 40, PIXEL);
  drag((NrdPoint){ 200, 60 }, (NrdPoint){ 200, 97 });
  g_assert_cmpfloat(get_shape(P, Q)->bend, ==, 0);
  drag(nrd_rect_get_centre(get_edge(R, R).label), (NrdPoint){ 220, 304 });
  g_assert_cmpfloat(get_shape(R, R)->angle, ==, NRD_ANGLE_LEFT);
}

static void
test_reattach(void)
{
  NrdEdgeGeometry edge;

  open_triangle();
  edge = get_edge(P, Q);
  drag(nrd_point_between(edge.head, edge.tail, 0.03), get_centre(R));
  click_at((NrdPoint){ 300, 200 }, GDK_BUTTON_PRIMARY);
  drag(get_edge(Q, R).tail, get_centre(P));
  wait_until(
      definition_is("fa\nstates: p q r\nstart: p\naccept: r\n\np a -> r\np b -> r\nr c -> r\n"));
}

static void
test_box(void)
{
  open_triangle();
  drag((NrdPoint){ 40, 40 }, (NrdPoint){ 360, 160 });
  drag(get_centre(Q), (NrdPoint){ 260, 140 });
  assert_near(get_centre(P), (NrdPoint){ 60, 140 });
  assert_near(get_centre(R), (NrdPoint){ 300, 300 });
  press("Delete");
  wait_until(definition_is("fa\nstart:\naccept: r\n\nr c -> r\n"));
  wait_until(shows("*no start state*"));
}

static void
test_pan_and_zoom(void)
{
  NrdPoint spot;

  open_triangle();
  spot = get_spot(get_centre(Q));
  point_at(get_centre(Q));
  xdotool("keydown ctrl click 4 keyup ctrl");
  assert_near(get_spot(get_centre(Q)), spot);
  g_assert_cmpfloat(spot.x - get_spot(get_centre(P)).x, >, 280);
  xdotool("click 5");
  g_assert_cmpfloat(get_spot(get_centre(Q)).y, <, spot.y - 20);

  spot = get_spot(nowhere);
  drag_with(GDK_BUTTON_MIDDLE, get_centre(R), nowhere);
  assert_near(get_spot(get_centre(R)), spot);

  spot = get_spot(get_centre(Q));
  xdotool("keydown space");
  drag(get_centre(R), get_centre(Q));
  xdotool("keyup space");
  assert_near(get_spot(get_centre(R)), spot);
  g_assert_false(nrd_document_get_modified(get_document()));
}

static void
choose_from_menu(NrdPoint point, const char *item)
{
  click_at(point, GDK_BUTTON_SECONDARY);
  click(item);
}

static void
test_menu(void)
{
  open_triangle();
  choose_from_menu(nowhere, "Add State");
  choose_from_menu(get_centre(Q), "Accepting");
  choose_from_menu(get_centre(Q), "Start");
  choose_from_menu((NrdPoint){ 200, 100 }, "Reverse");
  choose_from_menu(get_centre(P), "Add Loop");
  type("l\n");
  choose_from_menu(get_centre(P), "Add Transition");
  click_at(nowhere, GDK_BUTTON_PRIMARY);
  type("t\n");
  choose_from_menu(get_centre(R), "Delete");
  wait_until(
      definition_is("fa\nstates: p q q0\nstart: q\naccept: q\n\nq a -> p\np l -> p\np t -> q0\n"));
}

static void
test_arrange(void)
{
  open_text("bare.nerode", triangle);
  g_assert_false(nrd_document_get_modified(get_document()));
  g_assert_cmpfloat(get_centre(P).x, <, get_centre(Q).x);
  drag(get_centre(P), (NrdPoint){ get_centre(R).x, get_centre(R).y + 100 });
  press("ctrl+l");
  wait_until(get_centre(P).x < get_centre(Q).x);
  press("ctrl+z");
  g_assert_cmpfloat(get_centre(P).x, >, get_centre(Q).x);
}

int
main(int argc, char **argv)
{
  driver_init(&argc, &argv);
  driver_add_test("/gestures/move", test_move);
  driver_add_test("/gestures/shift-drag", test_shift_drag);
  driver_add_test("/gestures/rename", test_rename);
  driver_add_test("/gestures/bend", test_bend);
  driver_add_test("/gestures/reattach", test_reattach);
  driver_add_test("/gestures/box", test_box);
  driver_add_test("/gestures/pan-and-zoom", test_pan_and_zoom);
  driver_add_test("/gestures/menu", test_menu);
  driver_add_test("/gestures/arrange", test_arrange);
  return driver_run();
}
