#include "ui/common/job-bar.h"

#include <glib/gi18n-lib.h>

#define POLL_MILLISECONDS 250

struct _NrdJobBar {
  AdwBin parent_instance;

  GtkLabel *title;
  GtkLabel *count;

  NrdJob *job;
  guint timer;
};

G_DEFINE_FINAL_TYPE(NrdJobBar, nrd_job_bar, ADW_TYPE_BIN)

static gboolean
on_poll(gpointer data)
{
  NrdJobBar *self = data;
  guint count = nrd_job_get_progress(self->job);
  g_autofree char *text = g_strdup_printf(
      g_dngettext(GETTEXT_PACKAGE, "%'u state so far", "%'u states so far", count), count);

  gtk_label_set_text(self->count, text);
  gtk_widget_set_visible(GTK_WIDGET(self->count), count > 0);
  gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
  return G_SOURCE_CONTINUE;
}

static void
on_job_changed(NrdJobBar *self)
{
  g_clear_handle_id(&self->timer, g_source_remove);
  if (self->job != NULL && nrd_job_is_running(self->job))
    self->timer = g_timeout_add(POLL_MILLISECONDS, on_poll, self);
  else
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

static void
on_cancel_clicked(NrdJobBar *self)
{
  nrd_job_cancel(self->job);
}

static void
nrd_job_bar_dispose(GObject *object)
{
  NrdJobBar *self = NRD_JOB_BAR(object);

  g_clear_handle_id(&self->timer, g_source_remove);
  g_clear_object(&self->job);
  G_OBJECT_CLASS(nrd_job_bar_parent_class)->dispose(object);
}

static void
nrd_job_bar_class_init(NrdJobBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_job_bar_dispose;
  gtk_widget_class_set_template_from_resource(widget_class, "/app/nerode/Nerode/ui/job-bar.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdJobBar, title);
  gtk_widget_class_bind_template_child(widget_class, NrdJobBar, count);
  gtk_widget_class_bind_template_callback(widget_class, on_cancel_clicked);
}

static void
nrd_job_bar_init(NrdJobBar *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}

void
nrd_job_bar_watch(NrdJobBar *self, NrdJob *job, const char *title)
{
  self->job = g_object_ref(job);
  gtk_label_set_text(self->title, title);
  g_signal_connect_object(job, "changed", G_CALLBACK(on_job_changed), self, G_CONNECT_SWAPPED);
  on_job_changed(self);
}
