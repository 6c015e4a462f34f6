#include "ui/canvas/canvas-private.h"

#define USUAL_ZOOM 1.25

G_DEFINE_FINAL_TYPE(NrdCanvas, nrd_canvas, GTK_TYPE_WIDGET)

/* Another view, or undo, may have renumbered the states. */
static void
forget_items(NrdCanvas *self)
{
  nrd_canvas_close_editor(self);
  nrd_canvas_stop_drag(self, FALSE);
  nrd_marks_clear(self->selection);
  self->hover = (NrdHover){ 0 };
  if (self->menu != NULL)
    gtk_popover_popdown(GTK_POPOVER(self->menu));
}

static void
on_document_changed(NrdCanvas *self)
{
  if (!self->committing)
    forget_items(self);
  nrd_canvas_update_scene(self);
}

static void
nrd_canvas_map(GtkWidget *widget)
{
  NrdCanvas *self = NRD_CANVAS(widget);

  GTK_WIDGET_CLASS(nrd_canvas_parent_class)->map(widget);
  if (self->document != NULL && self->drawn != nrd_document_get_snapshot(self->document))
    nrd_canvas_update_scene(self);
}

static void
nrd_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  NrdCanvas *self = NRD_CANVAS(widget);
  graphene_rect_t bounds = GRAPHENE_RECT_INIT(0, 0, (float)gtk_widget_get_width(widget),
                                              (float)gtk_widget_get_height(widget));

  if (self->scene != NULL) {
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &bounds);

    nrd_canvas_paint(self, cr);
    cairo_destroy(cr);
  }
  gtk_widget_snapshot_child(widget, self->editor.box, snapshot);
}

static void
nrd_canvas_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
  NrdCanvas *self = NRD_CANVAS(widget);

  nrd_viewport_keep_fitted(&self->view, self->scene);
  nrd_canvas_allocate_editor(self);
  if (self->menu != NULL)
    gtk_popover_present(GTK_POPOVER(self->menu));
}

static void
nrd_canvas_dispose(GObject *object)
{
  NrdCanvas *self = NRD_CANVAS(object);

  self->editor.target.part = NRD_PART_NONE;
  nrd_job_clear(&self->scene_job);
  nrd_job_clear(&self->layout_job);
  g_clear_pointer(&self->editor.box, gtk_widget_unparent);
  g_clear_pointer(&self->menu, gtk_widget_unparent);
  g_clear_pointer(&self->drag.base, nrd_snapshot_unref);
  g_clear_object(&self->actions);
  g_clear_object(&self->document);
  G_OBJECT_CLASS(nrd_canvas_parent_class)->dispose(object);
}

static void
nrd_canvas_finalize(GObject *object)
{
  NrdCanvas *self = NRD_CANVAS(object);

  g_clear_pointer(&self->scene, nrd_scene_unref);
  g_clear_pointer(&self->drawn, nrd_snapshot_unref);
  g_clear_pointer(&self->selection, nrd_marks_free);
  g_clear_pointer(&self->highlight, nrd_marks_free);
  G_OBJECT_CLASS(nrd_canvas_parent_class)->finalize(object);
}

static void
nrd_canvas_class_init(NrdCanvasClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_canvas_dispose;
  G_OBJECT_CLASS(klass)->finalize = nrd_canvas_finalize;
  widget_class->map = nrd_canvas_map;
  widget_class->snapshot = nrd_canvas_snapshot;
  widget_class->size_allocate = nrd_canvas_size_allocate;
  gtk_widget_class_set_css_name(widget_class, "canvas");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
nrd_canvas_init(NrdCanvas *self)
{
  self->selection = nrd_marks_new();
  self->scene_job = nrd_job_new(self);
  self->layout_job = nrd_job_new(self);
  gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
  gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
  nrd_viewport_init(&self->view, GTK_WIDGET(self), USUAL_ZOOM);
  nrd_canvas_init_pointer(self);
  nrd_canvas_init_keys(self);
  nrd_canvas_init_editor(self);
  nrd_canvas_init_menu(self);
}

gboolean
nrd_canvas_is_ready(NrdCanvas *self)
{
  return self->editable && self->document != NULL &&
         nrd_snapshot_shares_definition(self->drawn, nrd_document_get_snapshot(self->document));
}

const NrdMachine *
nrd_canvas_get_machine(NrdCanvas *self)
{
  return nrd_snapshot_get_machine(self->drawn);
}

void
nrd_canvas_commit(NrdCanvas *self, const NrdSnapshot *draft, NrdGesture gesture)
{
  self->view.fitting = FALSE;
  self->committing = TRUE;
  nrd_document_commit(self->document, draft, gesture);
  self->committing = FALSE;
}

void
nrd_canvas_select_only(NrdCanvas *self, NrdHit item)
{
  nrd_marks_clear(self->selection);
  nrd_marks_set(self->selection, item, NRD_MARK_SELECTED);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void
nrd_canvas_select_in(NrdCanvas *self, NrdRect box)
{
  const NrdDrawing *drawing = nrd_snapshot_get_drawing(self->drawn);

  for (NrdState state = 0; state < nrd_machine_get_n_states(nrd_canvas_get_machine(self)); state++)
    if (nrd_rect_contains(box, nrd_scene_get_state(self->scene, state).centre))
      nrd_marks_set(self->selection, nrd_hit_state(state), NRD_MARK_SELECTED);
  for (guint i = 0; i < nrd_drawing_get_n_notes(drawing); i++)
    if (nrd_rect_contains(box, nrd_drawing_get_note(drawing, i)->corner))
      nrd_marks_set(self->selection, (NrdHit){ .part = NRD_PART_NOTE, .note = i },
                    NRD_MARK_SELECTED);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

NrdHit
nrd_canvas_get_sole_selection(NrdCanvas *self)
{
  g_autoptr(GArray) items = NULL;

  if (nrd_marks_count(self->selection) != 1)
    return (NrdHit){ NRD_PART_NONE };
  items = nrd_marks_list(self->selection);
  return g_array_index(items, NrdHit, 0);
}

void
nrd_canvas_set_document(NrdCanvas *self, NrdDocument *document, gboolean editable)
{
  if (self->document != NULL)
    g_signal_handlers_disconnect_by_func(self->document, on_document_changed, self);
  g_set_object(&self->document, document);
  g_signal_connect_object(document, "changed", G_CALLBACK(on_document_changed), self,
                          G_CONNECT_SWAPPED);
  self->editable = editable;
  self->view.fitting = TRUE;
  nrd_job_drop(self->scene_job);
  g_clear_pointer(&self->scene, nrd_scene_unref);
  g_clear_pointer(&self->drawn, nrd_snapshot_unref);
  on_document_changed(self);
}

void
nrd_canvas_set_highlight(NrdCanvas *self, NrdMarks *highlight)
{
  g_clear_pointer(&self->highlight, nrd_marks_free);
  self->highlight = highlight;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

const NrdScene *
nrd_canvas_get_scene(NrdCanvas *self)
{
  return self->scene;
}

NrdJob *
nrd_canvas_get_layout_job(NrdCanvas *self)
{
  return self->layout_job;
}

NrdViewport *
nrd_canvas_get_viewport(NrdCanvas *self)
{
  return &self->view;
}
