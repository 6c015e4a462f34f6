/* The scene, and over it what only the screen shows: handles, the selection box, a transition that
 * is being drawn. */
#include "ui/canvas/canvas-private.h"

#include "ui/common/palette.h"

#include <math.h>

#define HANDLE_RADIUS 7.0
#define HANDLE_CROSS 3.5
#define END_HANDLE_RADIUS 4.5
#define THIN_LINE 1.5
#define FAINT 0.12
#define GHOST 0.5
#define NOTE_PADDING 4.0

static NrdMark
mark_item(NrdCanvas *self, NrdHit item)
{
  NrdMark lit = self->highlight != NULL ? nrd_marks_get(self->highlight, item) : NRD_MARK_NONE;
  gboolean editing = gtk_widget_is_focus(GTK_WIDGET(self)) || lit == NRD_MARK_NONE;

  if (editing && nrd_marks_get(self->selection, item) != NRD_MARK_NONE)
    return NRD_MARK_SELECTED;
  if (lit != NRD_MARK_NONE)
    return lit;
  return nrd_hit_equal(self->hover.hit, item) ? NRD_MARK_HOVERED : NRD_MARK_NONE;
}

static NrdMark
mark_state(NrdState state, gpointer data)
{
  return mark_item(data, nrd_hit_state(state));
}

static NrdMark
mark_edge(NrdEdge edge, gpointer data)
{
  return mark_item(data, nrd_hit_edge(edge));
}

static void
trace_circle(cairo_t *cr, NrdPoint centre, double radius)
{
  cairo_new_sub_path(cr);
  cairo_arc(cr, centre.x, centre.y, radius, 0, 2 * G_PI);
}

static void
paint_box(cairo_t *cr, NrdRect box, NrdColour colour)
{
  cairo_rectangle(cr, box.x, box.y, box.width, box.height);
  nrd_set_source_colour(cr, colour, FAINT);
  cairo_fill_preserve(cr);
  nrd_set_source_colour(cr, colour, 1);
  cairo_stroke(cr);
}

static void
paint_rim_handle(NrdCanvas *self, cairo_t *cr, const NrdPalette *palette)
{
  NrdPoint centre = self->hover.handle;
  double cross = HANDLE_CROSS / self->view.zoom;

  trace_circle(cr, centre, HANDLE_RADIUS / self->view.zoom);
  nrd_set_source_colour(cr, palette->marks[NRD_MARK_SELECTED], self->hover.on_handle ? 1 : GHOST);
  cairo_fill(cr);
  cairo_move_to(cr, centre.x - cross, centre.y);
  cairo_line_to(cr, centre.x + cross, centre.y);
  cairo_move_to(cr, centre.x, centre.y - cross);
  cairo_line_to(cr, centre.x, centre.y + cross);
  nrd_set_source_colour(cr, palette->paper, 1);
  cairo_stroke(cr);
}

static void
paint_end_handles(NrdCanvas *self, cairo_t *cr, const NrdPalette *palette)
{
  NrdHit selected = nrd_canvas_get_sole_selection(self);
  NrdEdgeGeometry edge;

  if (!nrd_hit_is_edge(selected) || !gtk_widget_is_focus(GTK_WIDGET(self)) ||
      !nrd_scene_get_edge(self->scene, selected.edge, &edge))
    return;
  trace_circle(cr, edge.tail, END_HANDLE_RADIUS / self->view.zoom);
  trace_circle(cr, edge.head, END_HANDLE_RADIUS / self->view.zoom);
  nrd_set_source_colour(cr, palette->paper, 1);
  cairo_fill_preserve(cr);
  nrd_set_source_colour(cr, palette->marks[NRD_MARK_SELECTED], 1);
  cairo_stroke(cr);
}

static void
paint_selected_notes(NrdCanvas *self, cairo_t *cr, NrdColour colour)
{
  for (guint i = 0; i < nrd_drawing_get_n_notes(nrd_snapshot_get_drawing(self->drawn)); i++) {
    NrdRect box = nrd_scene_get_note(self->scene, i);

    if (nrd_marks_get(self->selection, (NrdHit){ .part = NRD_PART_NOTE, .note = i }))
      paint_box(cr, nrd_rect_inflate(box, NOTE_PADDING), colour);
  }
}

/* Where a transition being dragged would end: on a state, or on the ghost of a new one. */
static NrdStateGeometry
get_loose_end(NrdCanvas *self, NrdState drop)
{
  double radius = self->drag.kind == NRD_DRAG_CONNECT ? NRD_STATE_RADIUS : 0;

  if (drop != NRD_NO_STATE)
    return nrd_scene_get_state(self->scene, drop);
  return (NrdStateGeometry){ nrd_canvas_snap(self, self->drag.now), radius, radius };
}

static void
paint_loop_preview(cairo_t *cr, NrdStateGeometry state, NrdPoint pointer)
{
  NrdPoint rim = nrd_rim_toward(state, pointer);
  double angle = atan2(rim.y - state.centre.y, rim.x - state.centre.x);
  double radius = NRD_STATE_RADIUS / 2;

  cairo_new_sub_path(cr);
  cairo_arc(cr, rim.x + radius / 2 * cos(angle), rim.y + radius / 2 * sin(angle), radius,
            angle - 3 * G_PI / 4, angle + 3 * G_PI / 4);
  cairo_stroke(cr);
}

static void
paint_loose_transition(NrdCanvas *self, cairo_t *cr, NrdColour colour)
{
  const NrdDrag *drag = &self->drag;
  gboolean holds_tail = drag->grabbed.part == NRD_PART_TAIL;
  NrdState reattached = holds_tail ? drag->grabbed.edge.to : drag->grabbed.edge.from;
  NrdState anchor = drag->kind == NRD_DRAG_CONNECT ? drag->grabbed.state : reattached;
  NrdState drop = nrd_canvas_get_drop_state(self);
  NrdStateGeometry fixed = nrd_scene_get_state(self->scene, anchor);
  NrdStateGeometry loose = get_loose_end(self, drop);
  NrdPoint fixed_rim = nrd_rim_toward(fixed, loose.centre);
  NrdPoint loose_rim = nrd_rim_toward(loose, fixed.centre);

  if (drop == NRD_NO_STATE) {
    trace_circle(cr, loose.centre, loose.radius_x);
    nrd_set_source_colour(cr, colour, GHOST);
    cairo_stroke(cr);
  }
  nrd_set_source_colour(cr, colour, 1);
  if (drop == anchor)
    paint_loop_preview(cr, fixed, drag->now);
  else
    nrd_paint_arrow(cr, holds_tail ? loose_rim : fixed_rim, holds_tail ? fixed_rim : loose_rim);
}

static void
paint_feedback(NrdCanvas *self, cairo_t *cr, const NrdPalette *palette)
{
  const NrdDrag *drag = &self->drag;
  NrdColour accent = palette->marks[NRD_MARK_SELECTED];

  cairo_set_line_width(cr, THIN_LINE / self->view.zoom);
  paint_selected_notes(self, cr, accent);
  if (!drag->moving) {
    paint_end_handles(self, cr, palette);
    if (self->hover.hit.part == NRD_PART_STATE)
      paint_rim_handle(self, cr, palette);
  } else if (drag->kind == NRD_DRAG_BOX) {
    paint_box(cr, nrd_rect_spanning(drag->start, drag->now), accent);
  } else if (drag->kind == NRD_DRAG_CONNECT || drag->kind == NRD_DRAG_REATTACH) {
    paint_loose_transition(self, cr, accent);
  }
}

void
nrd_canvas_paint(NrdCanvas *self, cairo_t *cr)
{
  NrdPalette palette = nrd_palette_for_widget(GTK_WIDGET(self));
  NrdPaintOptions options = { &palette, mark_state, mark_edge, self };

  nrd_viewport_apply(&self->view, cr);
  nrd_scene_paint(self->scene, cr, &options);
  if (nrd_canvas_is_ready(self))
    paint_feedback(self, cr, &palette);
}
