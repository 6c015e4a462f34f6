#include "ui/views/diagram-view.h"

#include "ui/common/job-bar.h"
#include "ui/common/widgets.h"
#include "ui/scene/layout.h"

#include <glib/gi18n-lib.h>

struct _NrdDiagramView {
  AdwBin parent_instance;

  NrdCanvas *canvas;
  AdwStatusPage *notice;
  GtkLabel *hint;
  GtkWidget *buttons;
  NrdJobBar *job_bar;

  NrdDocument *document;
};

G_DEFINE_FINAL_TYPE(NrdDiagramView, nrd_diagram_view, ADW_TYPE_BIN)

/* The next gesture to learn, until the machine shows that it is known. */
static const char *
choose_hint(const NrdMachine *machine)
{
  guint n_states = nrd_machine_get_n_states(machine);

  if (n_states == 0)
    return NULL;
  if (nrd_machine_get_n_transitions(machine) == 0)
    return _("Drag from the rim of a state to draw a transition.");
  for (NrdState state = 0; state < n_states; state++)
    if (nrd_machine_is_accepting(machine, state))
      return NULL;
  return _("Double-click a state to make it accepting.");
}

static void
show_notice(NrdDiagramView *self, const char *title, const char *description)
{
  adw_status_page_set_title(self->notice, title);
  adw_status_page_set_description(self->notice, description);
  gtk_widget_set_visible(GTK_WIDGET(self->notice), TRUE);
}

static void
update(NrdDiagramView *self)
{
  const NrdSnapshot *snapshot = nrd_document_get_snapshot(self->document);
  const NrdMachine *machine = nrd_snapshot_get_machine(snapshot);
  gboolean drawable = machine != NULL && nrd_scene_can_draw(snapshot);
  gboolean empty = drawable && nrd_machine_get_n_states(machine) == 0;

  nrd_label_show(self->hint, drawable ? choose_hint(machine) : NULL);
  gtk_widget_set_visible(self->buttons, drawable && !empty);
  if (!drawable)
    show_notice(self, _("Too Large to Draw"),
                _("The table shows this machine, and it can still be run, transformed and saved."));
  else if (empty)
    show_notice(self, _("Double-Click to Add a State"),
                _("Then drag from its rim to draw a transition. Right-click for everything else."));
  else if (nrd_layout_is_needed(snapshot) && nrd_canvas_get_scene(self->canvas) == NULL &&
           !nrd_job_is_running(nrd_canvas_get_layout_job(self->canvas)))
    show_notice(self, _("Not Laid Out"), _("Choose “Arrange Automatically” to draw this machine."));
  else
    gtk_widget_set_visible(GTK_WIDGET(self->notice), FALSE);
}

static gboolean
nrd_diagram_view_grab_focus(GtkWidget *widget)
{
  return gtk_widget_grab_focus(GTK_WIDGET(NRD_DIAGRAM_VIEW(widget)->canvas));
}

/* After a context menu, GTK 4.8 sometimes keeps a reference to the canvas for ever. The document
 * and its history must not stay with it. */
static void
dispose_canvas(NrdDiagramView *self)
{
  g_autoptr(NrdCanvas) canvas = g_object_ref(self->canvas);

  g_signal_handlers_disconnect_by_data(nrd_canvas_get_layout_job(canvas), self);
  gtk_overlay_set_child(GTK_OVERLAY(gtk_widget_get_parent(GTK_WIDGET(canvas))), NULL);
  g_object_run_dispose(G_OBJECT(canvas));
}

static void
nrd_diagram_view_dispose(GObject *object)
{
  NrdDiagramView *self = NRD_DIAGRAM_VIEW(object);

  if (self->document != NULL)
    dispose_canvas(self);
  g_clear_object(&self->document);
  G_OBJECT_CLASS(nrd_diagram_view_parent_class)->dispose(object);
}

static void
nrd_diagram_view_class_init(NrdDiagramViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_diagram_view_dispose;
  widget_class->grab_focus = nrd_diagram_view_grab_focus;
  g_type_ensure(NRD_TYPE_CANVAS);
  g_type_ensure(NRD_TYPE_JOB_BAR);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/app/nerode/Nerode/ui/diagram-view.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdDiagramView, canvas);
  gtk_widget_class_bind_template_child(widget_class, NrdDiagramView, notice);
  gtk_widget_class_bind_template_child(widget_class, NrdDiagramView, hint);
  gtk_widget_class_bind_template_child(widget_class, NrdDiagramView, buttons);
  gtk_widget_class_bind_template_child(widget_class, NrdDiagramView, job_bar);
}

static void
nrd_diagram_view_init(NrdDiagramView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  nrd_job_bar_watch(self->job_bar, nrd_canvas_get_layout_job(self->canvas), _("Laying out…"));
}

void
nrd_diagram_view_set_document(NrdDiagramView *self, NrdDocument *document)
{
  self->document = g_object_ref(document);
  nrd_canvas_set_document(self->canvas, document, TRUE);
  g_signal_connect_object(document, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(nrd_canvas_get_layout_job(self->canvas), "changed", G_CALLBACK(update),
                          self, G_CONNECT_SWAPPED);
  update(self);
}

NrdCanvas *
nrd_diagram_view_get_canvas(NrdDiagramView *self)
{
  return self->canvas;
}
