#include "config.h"

#include "app/window/welcome.h"

#include "core/formats/notation.h"
#include "ui/common/job.h"
#include "ui/views/thumbnail.h"

#include <glib/gi18n-lib.h>

#define EXAMPLES_FOLDER "/app/nerode/Nerode/examples/"
#define THUMBNAIL_WIDTH 240
#define THUMBNAIL_HEIGHT 120

/* The machines among these have their positions. */
static const struct {
  const char *name;
  const char *title;
} examples[] = {
  { "multiples-of-3.nerode", N_("Multiples of 3") },
  { "ends-with-ab.nerode", N_("Guessing the Ending") },
  { "redundant-states.nerode", N_("States to Merge") },
  { "vending-machine.nerode", N_("A Vending Machine") },
  { "no-double-b.nerode", N_("No Two b in a Row") },
  { "signed-numerals.nerode", N_("Signed Numerals") },
};

struct _NrdWelcome {
  AdwBin parent_instance;

  GtkWidget *recent_box;
  GtkListBox *recent_list;
  GtkFlowBox *gallery;

  GSettings *settings;
  NrdJob *job;
};

G_DEFINE_FINAL_TYPE(NrdWelcome, nrd_welcome, ADW_TYPE_BIN)

static void
add_recent_row(NrdWelcome *self, const char *uri)
{
  g_autoptr(GFile) file = g_file_new_for_uri(uri);
  g_autofree char *path = g_file_get_parse_name(file);
  g_autofree char *name = g_path_get_basename(path);
  g_autofree char *folder = g_path_get_dirname(path);
  g_autofree char *title = g_markup_escape_text(name, -1);
  g_autofree char *subtitle = g_markup_escape_text(folder, -1);
  GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", title, "subtitle", subtitle,
                                "title-lines", 1, "subtitle-lines", 1, "activatable", TRUE, NULL);

  gtk_actionable_set_action_target(GTK_ACTIONABLE(row), "s", uri);
  gtk_actionable_set_action_name(GTK_ACTIONABLE(row), "win.open-uri");
  gtk_list_box_append(self->recent_list, row);
}

static void
show_recent_files(NrdWelcome *self)
{
  g_auto(GStrv) uris = g_settings_get_strv(self->settings, "recent-files");
  GtkListBoxRow *row = NULL;

  while ((row = gtk_list_box_get_row_at_index(self->recent_list, 0)) != NULL)
    gtk_list_box_remove(self->recent_list, GTK_WIDGET(row));
  for (guint i = 0; uris[i] != NULL; i++)
    add_recent_row(self, uris[i]);
  gtk_widget_set_visible(self->recent_box, uris[0] != NULL);
}

static gboolean
draw_examples(gpointer scenes, NrdBudget *budget, GError **error)
{
  for (guint i = 0; i < G_N_ELEMENTS(examples); i++) {
    g_autofree char *path = g_strconcat(EXAMPLES_FOLDER, examples[i].name, NULL);
    g_autoptr(GBytes) text = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, error);
    g_autoptr(NrdSnapshot) example =
        text != NULL ? nrd_notation_read(g_bytes_get_data(text, NULL), NULL, NULL, error) : NULL;

    if (example == NULL)
      return FALSE;
    g_ptr_array_add(scenes, nrd_scene_new(example));
  }
  return TRUE;
}

static void
add_example(NrdWelcome *self, guint index, NrdScene *scene)
{
  g_autofree char *uri = g_strconcat("resource://", EXAMPLES_FOLDER, examples[index].name, NULL);
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *button =
      g_object_new(GTK_TYPE_BUTTON, "name", examples[index].name, "child", box, NULL);

  gtk_box_append(GTK_BOX(box), nrd_thumbnail_new(scene, THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT));
  gtk_box_append(GTK_BOX(box), gtk_label_new(_(examples[index].title)));
  gtk_widget_add_css_class(button, "card");
  gtk_widget_add_css_class(button, "example");
  gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", uri);
  gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "win.open-uri");
  gtk_flow_box_append(self->gallery, button);
  gtk_widget_set_focusable(gtk_widget_get_parent(button), FALSE);
}

static void
on_examples_drawn(gpointer owner, gpointer data, const GError *error)
{
  const GPtrArray *scenes = data;

  if (error != NULL)
    g_critical("A built-in example does not read: %s", error->message);
  for (guint i = 0; i < scenes->len; i++)
    add_example(owner, i, scenes->pdata[i]);
}

static void
nrd_welcome_dispose(GObject *object)
{
  NrdWelcome *self = NRD_WELCOME(object);

  nrd_job_clear(&self->job);
  g_clear_object(&self->settings);
  G_OBJECT_CLASS(nrd_welcome_parent_class)->dispose(object);
}

static void
nrd_welcome_class_init(NrdWelcomeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_welcome_dispose;
  gtk_widget_class_set_template_from_resource(widget_class, "/app/nerode/Nerode/ui/welcome.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdWelcome, recent_box);
  gtk_widget_class_bind_template_child(widget_class, NrdWelcome, recent_list);
  gtk_widget_class_bind_template_child(widget_class, NrdWelcome, gallery);
}

static void
nrd_welcome_init(NrdWelcome *self)
{
  static const NrdWork work = { draw_examples, on_examples_drawn,
                                (GDestroyNotify)g_ptr_array_unref };

  gtk_widget_init_template(GTK_WIDGET(self));
  self->settings = g_settings_new(NRD_APP_ID);
  g_signal_connect_object(self->settings, "changed::recent-files", G_CALLBACK(show_recent_files),
                          self, G_CONNECT_SWAPPED);
  show_recent_files(self);
  self->job = nrd_job_new(self);
  nrd_job_start(self->job, &work, g_ptr_array_new_with_free_func((GDestroyNotify)nrd_scene_unref));
}
