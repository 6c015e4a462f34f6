/* What each drag does. One that edits starts afresh from the document as it was when the drag
 * began, and commits as one gesture. */
#include "ui/canvas/canvas-private.h"

#include "core/model/edits.h"

#include <math.h>

/* In pixels of the widget. */
#define SNAP_DISTANCE 7.0

#define LOOP_SNAP_STEP 45.0
#define LOOP_SNAP_REACH 8.0

/* An edge moves less near its ends than at its middle, but is never taken to move less than this.
 */
#define MIN_LEVERAGE 0.5

static NrdPoint
get_centre(const NrdDrag *drag, NrdState state)
{
  NrdPoint centre = { 0 };

  nrd_drawing_get_position(nrd_snapshot_get_drawing(drag->base), state, &centre);
  return centre;
}

/* The grabbed state snaps, and the rest of the selection follows it. */
static NrdPoint
get_snapped_offset(NrdCanvas *self)
{
  NrdPoint offset = nrd_point_subtract(self->drag.now, self->drag.start);
  NrdPoint centre;
  NrdPoint snapped;

  if (self->drag.grabbed.part != NRD_PART_STATE)
    return (NrdPoint){ round(offset.x), round(offset.y) };
  centre = get_centre(&self->drag, self->drag.grabbed.state);
  snapped = nrd_canvas_snap(self, nrd_point_advance(centre, offset, 1));
  return nrd_point_subtract(snapped, centre);
}

static void
move_selection(NrdCanvas *self)
{
  g_autoptr(NrdSnapshot) draft = nrd_snapshot_draft(self->drag.base);
  g_autoptr(GArray) items = NULL;

  nrd_marks_set(self->selection, self->drag.grabbed, NRD_MARK_SELECTED);
  items = nrd_marks_list(self->selection);
  nrd_canvas_shift_items(draft, items, get_snapped_offset(self));
  nrd_canvas_commit(self, draft, self->drag.gesture);
}

static double
get_direction(NrdPoint from, NrdPoint to)
{
  return nrd_direction_get_angle(nrd_direction_between(from, to));
}

static double
get_dragged_angle(const NrdDrag *drag)
{
  NrdPoint centre = get_centre(drag, drag->grabbed.edge.from);
  double angle =
      drag->shape.angle + get_direction(centre, drag->now) - get_direction(centre, drag->start);
  double off_step = remainder(angle, LOOP_SNAP_STEP);

  angle = round(fabs(off_step) < LOOP_SNAP_REACH ? angle - off_step : angle);
  return fmod(angle + 2 * NRD_FULL_TURN, NRD_FULL_TURN);
}

static double
get_dragged_bend(NrdCanvas *self)
{
  const NrdDrag *drag = &self->drag;
  NrdPoint from = get_centre(drag, drag->grabbed.edge.from);
  NrdPoint to = get_centre(drag, drag->grabbed.edge.to);
  NrdPoint ahead = nrd_direction_between(from, to);
  double held_at = nrd_point_dot(nrd_point_subtract(drag->start, from), ahead) /
                   MAX(nrd_point_distance(from, to), 1);
  double leverage = MAX(4 * held_at * (1 - held_at), MIN_LEVERAGE);
  double pull =
      nrd_point_dot(nrd_point_subtract(drag->now, drag->start), nrd_direction_left(ahead));
  double bend = drag->shape.bend + pull / leverage;

  return fabs(bend) * self->view.zoom < SNAP_DISTANCE ? 0 : round(bend);
}

static void
bend_edge(NrdCanvas *self)
{
  g_autoptr(NrdSnapshot) draft = nrd_snapshot_draft(self->drag.base);
  NrdEdgeShape shape = self->drag.shape;

  if (shape.edge.from == shape.edge.to)
    shape.angle = get_dragged_angle(&self->drag);
  else
    shape.bend = get_dragged_bend(self);
  if (shape.bend == 0)
    shape.along = NRD_HALFWAY;
  nrd_drawing_set_shape(nrd_snapshot_edit_drawing(draft), shape);
  nrd_canvas_commit(self, draft, self->drag.gesture);
}

static void
connect_states(NrdCanvas *self)
{
  g_autoptr(NrdSnapshot) draft = nrd_snapshot_draft(self->drag.base);
  NrdEdge edge = { self->drag.grabbed.state, nrd_canvas_get_drop_state(self) };

  if (edge.to == NRD_NO_STATE)
    edge.to = nrd_edit_add_state(draft, nrd_canvas_snap(self, self->drag.now));
  nrd_canvas_connect(self, draft, edge);
}

static void
reattach_edge(NrdCanvas *self)
{
  g_autoptr(NrdSnapshot) draft = nrd_snapshot_draft(self->drag.base);
  NrdState drop = nrd_canvas_get_drop_state(self);
  NrdEdge edge = self->drag.grabbed.edge;
  NrdEdge target = self->drag.grabbed.part == NRD_PART_TAIL ? (NrdEdge){ drop, edge.to }
                                                            : (NrdEdge){ edge.from, drop };

  if (drop == NRD_NO_STATE || nrd_edge_equal(edge, target))
    return;
  nrd_edit_reattach_edge(draft, edge, target);
  nrd_canvas_commit(self, draft, NRD_NO_GESTURE);
  nrd_canvas_select_only(self, nrd_hit_edge(target));
}

void
nrd_canvas_shift_items(NrdSnapshot *draft, const GArray *items, NrdPoint offset)
{
  NrdDrawing *drawing = nrd_snapshot_edit_drawing(draft);

  for (guint i = 0; i < items->len; i++) {
    NrdHit item = g_array_index(items, NrdHit, i);
    NrdPoint point = { 0 };

    if (item.part == NRD_PART_STATE && nrd_drawing_get_position(drawing, item.state, &point)) {
      nrd_drawing_set_position(drawing, item.state, nrd_point_advance(point, offset, 1));
    } else if (item.part == NRD_PART_NOTE) {
      point = nrd_drawing_get_note(drawing, item.note)->corner;
      nrd_drawing_move_note(drawing, item.note, nrd_point_advance(point, offset, 1));
    }
  }
}

NrdPoint
nrd_canvas_snap(NrdCanvas *self, NrdPoint point)
{
  NrdPoint snapped = { round(point.x), round(point.y) };
  NrdPoint nearest = { SNAP_DISTANCE / self->view.zoom, SNAP_DISTANCE / self->view.zoom };

  for (NrdState state = 0; state < nrd_machine_get_n_states(nrd_canvas_get_machine(self));
       state++) {
    NrdPoint centre = nrd_scene_get_state(self->scene, state).centre;

    if (self->drag.kind == NRD_DRAG_MOVE && nrd_marks_get(self->selection, nrd_hit_state(state)))
      continue;
    if (fabs(centre.x - point.x) < nearest.x) {
      nearest.x = fabs(centre.x - point.x);
      snapped.x = centre.x;
    }
    if (fabs(centre.y - point.y) < nearest.y) {
      nearest.y = fabs(centre.y - point.y);
      snapped.y = centre.y;
    }
  }
  return snapped;
}

NrdState
nrd_canvas_get_drop_state(NrdCanvas *self)
{
  /* Nearer than this, a new state would overlap the old. */
  double nearest = NRD_STATE_RADIUS;
  NrdHit hit = nrd_scene_hit(self->scene, self->drag.now, 0);
  NrdState drop = NRD_NO_STATE;

  if (hit.part == NRD_PART_STATE)
    return hit.state;
  for (NrdState state = 0; state < nrd_machine_get_n_states(nrd_canvas_get_machine(self));
       state++) {
    NrdPoint rim = nrd_rim_toward(nrd_scene_get_state(self->scene, state), self->drag.now);
    double gap = nrd_point_distance(rim, self->drag.now);

    if (gap < nearest) {
      nearest = gap;
      drop = state;
    }
  }
  return drop;
}

void
nrd_canvas_begin_drag(NrdCanvas *self, NrdDragKind kind, NrdHit grabbed, NrdPoint point)
{
  NrdEdgeGeometry edge = { 0 };

  nrd_canvas_stop_drag(self, FALSE);
  if (kind == NRD_DRAG_BEND)
    nrd_scene_get_edge(self->scene, grabbed.edge, &edge);
  self->drag = (NrdDrag){ .kind = kind, .grabbed = grabbed, .start = point, .now = point };
  if (kind == NRD_DRAG_PAN)
    return;
  self->drag.shape = edge.shape;
  self->drag.base = nrd_snapshot_ref(nrd_document_get_snapshot(self->document));
  self->drag.gesture = nrd_document_begin_gesture(self->document);
}

void
nrd_canvas_continue_drag(NrdCanvas *self, NrdPoint point)
{
  NrdDrag *drag = &self->drag;

  drag->moving = TRUE;
  drag->now = point;
  if (drag->kind == NRD_DRAG_PAN)
    nrd_viewport_pan(&self->view, nrd_point_subtract(drag->start, point));
  else if (drag->kind == NRD_DRAG_MOVE)
    move_selection(self);
  else if (drag->kind == NRD_DRAG_BEND)
    bend_edge(self);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void
nrd_canvas_finish_drag(NrdCanvas *self)
{
  NrdDragKind kind = self->drag.moving ? self->drag.kind : NRD_DRAG_NONE;

  if (kind == NRD_DRAG_BOX)
    nrd_canvas_select_in(self, nrd_rect_spanning(self->drag.start, self->drag.now));
  else if (kind == NRD_DRAG_CONNECT)
    connect_states(self);
  else if (kind == NRD_DRAG_REATTACH)
    reattach_edge(self);
  nrd_canvas_stop_drag(self, FALSE);
}

void
nrd_canvas_stop_drag(NrdCanvas *self, gboolean revert)
{
  NrdGesture gesture = self->drag.gesture;

  g_clear_pointer(&self->drag.base, nrd_snapshot_unref);
  self->drag = (NrdDrag){ NRD_DRAG_NONE };
  if (revert && self->document != NULL)
    nrd_document_revert_gesture(self->document, gesture);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}
