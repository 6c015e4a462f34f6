/* What the pointer is over, and which gesture a press begins. There are no tool modes. */
#include "ui/canvas/canvas-private.h"

#include "ui/common/widgets.h"

#include <math.h>

/* In pixels of the widget. */
#define LINE_TOLERANCE 6.0
#define END_HANDLE_REACH 8.0
#define RIM_INSIDE 5.0
#define RIM_OUTSIDE 11.0
#define DRAG_THRESHOLD 4.0

/* Zoomed out farther, a state is too small to have a rim apart from its middle. */
#define MIN_ZOOM_FOR_RIM 0.5

NrdPoint
nrd_rim_toward(NrdEllipse state, NrdPoint point)
{
  return nrd_ellipse_get_rim(state, nrd_direction_between(state.centre, point));
}

static gboolean
probe_selected_ends(NrdCanvas *self, NrdPoint point, NrdHit *hit)
{
  double reach = END_HANDLE_REACH / self->view.zoom;
  NrdEdgeGeometry edge;

  *hit = nrd_canvas_get_sole_selection(self);
  if (!nrd_hit_is_edge(*hit) || !nrd_scene_get_edge(self->scene, hit->edge, &edge))
    return FALSE;
  hit->part = nrd_point_distance(point, edge.head) <= reach ? NRD_PART_HEAD : NRD_PART_TAIL;
  return hit->part == NRD_PART_HEAD || nrd_point_distance(point, edge.tail) <= reach;
}

/* HOVER is kept unless POINT is in a state or just outside one. */
static void
probe_rims(NrdCanvas *self, NrdPoint point, NrdHover *hover)
{
  gboolean inside = hover->hit.part == NRD_PART_STATE;
  NrdState first = inside ? hover->hit.state : 0;
  NrdState end = inside ? first + 1 : nrd_machine_get_n_states(nrd_canvas_get_machine(self));

  for (NrdState state = first; state < end; state++) {
    NrdPoint rim = nrd_rim_toward(nrd_scene_get_state(self->scene, state), point);
    gboolean on_rim =
        self->view.zoom >= MIN_ZOOM_FOR_RIM &&
        nrd_point_distance(point, rim) * self->view.zoom <= (inside ? RIM_INSIDE : RIM_OUTSIDE);

    if (inside || on_rim) {
      *hover = (NrdHover){ nrd_hit_state(state), on_rim, rim };
      return;
    }
  }
}

static NrdHover
probe(NrdCanvas *self, NrdPoint point)
{
  NrdHover hover = { 0 };

  if (!nrd_canvas_is_ready(self))
    return hover;
  if (!self->drag.moving && probe_selected_ends(self, point, &hover.hit))
    return hover;
  hover.hit = nrd_scene_hit(self->scene, point, LINE_TOLERANCE / self->view.zoom);
  if (self->drag.moving || (hover.hit.part != NRD_PART_HEAD && hover.hit.part != NRD_PART_LABEL))
    probe_rims(self, point, &hover);
  return hover;
}

static const char *
choose_cursor(NrdCanvas *self)
{
  if (self->space_held || self->drag.kind == NRD_DRAG_PAN)
    return "grabbing";
  if (self->hover.on_handle || self->drag.kind == NRD_DRAG_CONNECT)
    return "crosshair";
  return self->hover.hit.part == NRD_PART_NONE ? NULL : "grab";
}

static void
update_hover(NrdCanvas *self)
{
  NrdHover old = self->hover;
  gboolean seeks_state =
      self->drag.kind == NRD_DRAG_CONNECT || self->drag.kind == NRD_DRAG_REATTACH;

  self->hover = probe(self, nrd_viewport_to_point(&self->view, self->view.pointer_spot));
  if (self->drag.moving && !(seeks_state && self->hover.hit.part == NRD_PART_STATE))
    self->hover = (NrdHover){ 0 };
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self), choose_cursor(self));
  if (self->hover.hit.part == NRD_PART_STATE || !nrd_hit_equal(old.hit, self->hover.hit))
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void
on_motion(NrdCanvas *self, double x, double y)
{
  self->view.pointer_spot = (NrdPoint){ x, y };
  if (self->drag.unheld)
    nrd_canvas_continue_drag(self, nrd_viewport_to_point(&self->view, self->view.pointer_spot));
  update_hover(self);
}

static void
on_leave(NrdCanvas *self)
{
  self->hover = (NrdHover){ 0 };
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static NrdDragKind
choose_drag(NrdHover hover, GdkModifierType modifiers)
{
  switch (hover.hit.part) {
  case NRD_PART_NONE:
    return NRD_DRAG_BOX;
  case NRD_PART_STATE:
    return hover.on_handle || (modifiers & GDK_SHIFT_MASK) ? NRD_DRAG_CONNECT : NRD_DRAG_MOVE;
  case NRD_PART_NOTE:
    return NRD_DRAG_MOVE;
  case NRD_PART_TAIL:
  case NRD_PART_HEAD:
    return NRD_DRAG_REATTACH;
  default:
    return NRD_DRAG_BEND;
  }
}

/* Pressing on part of the selection keeps it whole, so that it can be dragged. */
static void
select_on_press(NrdCanvas *self, NrdHit hit, GdkModifierType modifiers)
{
  gboolean selected = nrd_marks_get(self->selection, hit) != NRD_MARK_NONE;

  if (modifiers & (GDK_CONTROL_MASK | GDK_SHIFT_MASK))
    nrd_marks_set(self->selection, hit, selected ? NRD_MARK_NONE : NRD_MARK_SELECTED);
  else if (!selected)
    nrd_canvas_select_only(self, hit);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static gboolean
is_over_editor(NrdCanvas *self, NrdPoint spot)
{
  return gtk_widget_pick(GTK_WIDGET(self), spot.x, spot.y, GTK_PICK_DEFAULT) != GTK_WIDGET(self);
}

static void
on_drag_begin(NrdCanvas *self, double x, double y, GtkGestureSingle *gesture)
{
  GdkModifierType modifiers =
      gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture));
  guint button = gtk_gesture_single_get_current_button(gesture);
  NrdPoint point = nrd_viewport_to_point(&self->view, (NrdPoint){ x, y });
  NrdHover hover;

  if (self->drag.unheld || is_over_editor(self, (NrdPoint){ x, y }))
    return;
  nrd_canvas_finish_typing(self);
  gtk_widget_grab_focus(GTK_WIDGET(self));
  hover = probe(self, point);
  if (button == GDK_BUTTON_MIDDLE || self->space_held || !nrd_canvas_is_ready(self)) {
    nrd_canvas_begin_drag(self, NRD_DRAG_PAN, hover.hit, point);
    return;
  }
  select_on_press(self, hover.hit, modifiers);
  if (button == GDK_BUTTON_PRIMARY)
    nrd_canvas_begin_drag(self, choose_drag(hover, modifiers), hover.hit, point);
  else if (button == GDK_BUTTON_SECONDARY)
    nrd_canvas_pop_up_menu(self, (NrdPoint){ x, y });
}

static void
on_drag_update(NrdCanvas *self, double dx, double dy, GtkGestureDrag *gesture)
{
  NrdPoint start;

  if (self->drag.kind == NRD_DRAG_NONE || (!self->drag.moving && hypot(dx, dy) < DRAG_THRESHOLD))
    return;
  gtk_gesture_drag_get_start_point(gesture, &start.x, &start.y);
  nrd_canvas_continue_drag(
      self, nrd_viewport_to_point(&self->view, (NrdPoint){ start.x + dx, start.y + dy }));
}

static void
on_drag_end(NrdCanvas *self, double dx, double dy, GtkGestureDrag *gesture)
{
  on_drag_update(self, dx, dy, gesture);
  nrd_canvas_finish_drag(self);
  update_hover(self);
}

/* As when another tab comes up. The "drag-end" that follows has no true position. */
static void
on_drag_cancel(NrdCanvas *self)
{
  if (!self->drag.unheld)
    nrd_canvas_stop_drag(self, FALSE);
}

static void
act_on_double_click(NrdCanvas *self, NrdPoint point)
{
  NrdHit hit = probe(self, point).hit;

  nrd_canvas_stop_drag(self, FALSE);
  nrd_canvas_select_only(self, hit);
  if (hit.part == NRD_PART_NONE)
    nrd_canvas_add_state(self, point);
  else if (hit.part == NRD_PART_STATE)
    nrd_canvas_activate(self, "accepting");
  else
    nrd_canvas_edit(self, hit, NULL);
}

/* On release, so that a click followed at once by a drag stays a drag. */
static void
on_released(NrdCanvas *self, int n_presses, double x, double y)
{
  if (n_presses % 2 == 0 && self->drag.kind != NRD_DRAG_NONE && self->drag.kind != NRD_DRAG_PAN &&
      !self->drag.moving)
    act_on_double_click(self, nrd_viewport_to_point(&self->view, (NrdPoint){ x, y }));
}

void
nrd_canvas_init_pointer(NrdCanvas *self)
{
  GtkGesture *drag = nrd_widget_add_controller(self, gtk_gesture_drag_new(), "drag-begin",
                                               G_CALLBACK(on_drag_begin), self);
  GtkEventController *motion = nrd_widget_add_controller(self, gtk_event_controller_motion_new(),
                                                         "motion", G_CALLBACK(on_motion), self);

  gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
  g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
  g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
  g_signal_connect_swapped(drag, "cancel", G_CALLBACK(on_drag_cancel), self);
  g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
  /* Added last, it hears of a release first, while the drag still tells whether the pointer moved.
   */
  nrd_widget_add_controller(self, gtk_gesture_click_new(), "released", G_CALLBACK(on_released),
                            self);
}
