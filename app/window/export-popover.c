#include "config.h"

#include "app/window/export-popover.h"

#include <glib/gi18n-lib.h>

typedef struct {
  const char *ending;
  const char *title;
  NrdKinds kinds;
  gboolean is_picture;
  gboolean has_scale;
  gboolean has_background;
  gboolean steps;
} Format;

static const Format formats[] = {
  { "png", N_("PNG Image"), NRD_ALL_KINDS, .is_picture = TRUE, .has_scale = TRUE,
    .has_background = TRUE },
  { "svg", N_("SVG Drawing"), NRD_ALL_KINDS, .is_picture = TRUE, .has_background = TRUE },
  { "pdf", N_("PDF Figure"), NRD_ALL_KINDS, .is_picture = TRUE, .has_background = TRUE },
  { "tex", N_("LaTeX Source"), NRD_ALL_KINDS, .is_picture = TRUE },
  { "jff", N_("JFLAP File"), NRD_ALL_KINDS },
  { "dot", N_("Graphviz DOT"), NRD_KINDS(NRD_KIND_FA) },
  { "att", N_("AT&T Text"), NRD_KINDS(NRD_KIND_FA) },
  { "md", N_("Steps as Markdown"), NRD_ALL_KINDS, .steps = TRUE },
};

struct _NrdExportPopover {
  GtkPopover parent_instance;

  GtkBox *format_box;
  GtkWidget *scale_row;
  GtkAdjustment *scale;
  GtkWidget *transparent_row;
  GtkSwitch *transparent;

  GtkCheckButton *buttons[G_N_ELEMENTS(formats)];
  GSettings *settings;
};

G_DEFINE_FINAL_TYPE(NrdExportPopover, nrd_export_popover, GTK_TYPE_POPOVER)

static guint chosen_signal;

static const Format *
get_format(NrdExportPopover *self)
{
  for (guint i = 0; i < G_N_ELEMENTS(formats); i++)
    if (gtk_check_button_get_active(self->buttons[i]))
      return &formats[i];
  return &formats[0];
}

static void
on_format_toggled(NrdExportPopover *self)
{
  gtk_widget_set_sensitive(self->scale_row, get_format(self)->has_scale);
  gtk_widget_set_sensitive(self->transparent_row, get_format(self)->has_background);
}

static void
on_go_clicked(NrdExportPopover *self)
{
  g_settings_set_string(self->settings, "export-format", get_format(self)->ending);
  gtk_popover_popdown(GTK_POPOVER(self));
  g_signal_emit(self, chosen_signal, 0);
}

static void
nrd_export_popover_dispose(GObject *object)
{
  g_clear_object(&NRD_EXPORT_POPOVER(object)->settings);
  G_OBJECT_CLASS(nrd_export_popover_parent_class)->dispose(object);
}

static void
nrd_export_popover_class_init(NrdExportPopoverClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_export_popover_dispose;
  chosen_signal = g_signal_new("chosen", NRD_TYPE_EXPORT_POPOVER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                               NULL, G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/app/nerode/Nerode/ui/export-popover.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdExportPopover, format_box);
  gtk_widget_class_bind_template_child(widget_class, NrdExportPopover, scale_row);
  gtk_widget_class_bind_template_child(widget_class, NrdExportPopover, scale);
  gtk_widget_class_bind_template_child(widget_class, NrdExportPopover, transparent_row);
  gtk_widget_class_bind_template_child(widget_class, NrdExportPopover, transparent);
  gtk_widget_class_bind_template_callback(widget_class, on_go_clicked);
}

static void
nrd_export_popover_init(NrdExportPopover *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->settings = g_settings_new(NRD_APP_ID);
  g_settings_bind(self->settings, "export-scale", self->scale, "value", G_SETTINGS_BIND_DEFAULT);
  g_settings_bind(self->settings, "export-transparent", self->transparent, "active",
                  G_SETTINGS_BIND_DEFAULT);
  for (guint i = 0; i < G_N_ELEMENTS(formats); i++) {
    self->buttons[i] = GTK_CHECK_BUTTON(gtk_check_button_new_with_label(_(formats[i].title)));
    gtk_check_button_set_group(self->buttons[i], i > 0 ? self->buttons[0] : NULL);
    gtk_box_append(self->format_box, GTK_WIDGET(self->buttons[i]));
    g_signal_connect_swapped(self->buttons[i], "toggled", G_CALLBACK(on_format_toggled), self);
  }
}

void
nrd_export_popover_offer(NrdExportPopover *self, NrdKind kind, gboolean has_steps,
                         gboolean shows_tree)
{
  g_autofree char *last_ending = g_settings_get_string(self->settings, "export-format");

  for (guint i = 0; i < G_N_ELEMENTS(formats); i++) {
    gboolean offered =
        shows_tree ? formats[i].is_picture
                   : (formats[i].kinds & NRD_KINDS(kind)) != 0 && (has_steps || !formats[i].steps);

    gtk_widget_set_visible(GTK_WIDGET(self->buttons[i]), offered);
    if (i == 0 || (offered && g_str_equal(formats[i].ending, last_ending)))
      gtk_check_button_set_active(self->buttons[i], TRUE);
  }
}

NrdExportChoices
nrd_export_popover_get_choices(NrdExportPopover *self)
{
  const Format *format = get_format(self);

  return (NrdExportChoices){ format->ending, gtk_adjustment_get_value(self->scale),
                             gtk_switch_get_active(self->transparent), format->steps };
}
