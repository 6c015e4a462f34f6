/* Small conveniences for widgets. */
#pragma once

#include <gtk/gtk.h>

void nrd_widget_set_css_class(gpointer widget, const char *name, gboolean present);

/* Shows the label with TEXT, or hides it if TEXT is NULL. */
void nrd_label_show(GtkLabel *label, const char *text);

/* Shows the error's message, or hides the label if there is none. Cancelling is no failure. */
void nrd_label_show_error(GtkLabel *label, const GError *error);

/* "Line 3: message", or just the message if it has no place. */
char *nrd_describe_problem(const GError *error);

/* The same for each of the first few dozen warnings. */
char *nrd_describe_warnings(const GPtrArray *warnings, const char *separator);

/* Adds a controller whose SIGNAL calls HANDLER with DATA first. Returns it, for more signals. */
gpointer nrd_widget_add_controller(gpointer widget, gpointer controller, const char *signal,
                                   GCallback handler, gpointer data);
