#include "ui/common/widgets.h"

#include "core/base/error.h"

#include <glib/gi18n-lib.h>

#define MAX_WARNINGS_SHOWN 50

void
nrd_widget_set_css_class(gpointer widget, const char *name, gboolean present)
{
  if (present)
    gtk_widget_add_css_class(GTK_WIDGET(widget), name);
  else
    gtk_widget_remove_css_class(GTK_WIDGET(widget), name);
}

void
nrd_label_show(GtkLabel *label, const char *text)
{
  gtk_label_set_text(label, text != NULL ? text : "");
  gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}

void
nrd_label_show_error(GtkLabel *label, const GError *error)
{
  gboolean failed = error != NULL && !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);

  nrd_label_show(label, failed ? error->message : NULL);
}

char *
nrd_describe_problem(const GError *error)
{
  NrdPlace place = nrd_error_get_place(error);

  if (place.line == 0)
    return g_strdup(error->message);
  if (place.column == 0)
    return g_strdup_printf(_("Line %u: %s"), place.line, error->message);
  return g_strdup_printf(_("Line %u, column %u: %s"), place.line, place.column, error->message);
}

char *
nrd_describe_warnings(const GPtrArray *warnings, const char *separator)
{
  GString *text = g_string_new(NULL);

  for (guint i = 0; i < MIN(warnings->len, MAX_WARNINGS_SHOWN); i++) {
    g_autofree char *problem = nrd_describe_problem(warnings->pdata[i]);

    g_string_append_printf(text, "%s%s", i > 0 ? separator : "", problem);
  }
  return g_string_free(text, FALSE);
}

gpointer
nrd_widget_add_controller(gpointer widget, gpointer controller, const char *signal,
                          GCallback handler, gpointer data)
{
  g_signal_connect_swapped(controller, signal, handler, data);
  gtk_widget_add_controller(GTK_WIDGET(widget), GTK_EVENT_CONTROLLER(controller));
  return controller;
}
