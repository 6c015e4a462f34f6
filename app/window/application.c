#include "config.h"

#include "app/window/application.h"

#include "app/window/window.h"

#include <glib/gi18n-lib.h>

struct _NrdApplication {
  AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE(NrdApplication, nrd_application, ADW_TYPE_APPLICATION)

#define MAX_ACCELERATORS 3

static const struct {
  const char *action;
  const char *keys[MAX_ACCELERATORS + 1];
} accelerators[] = {
  { "win.new::fa", { "<Control>n", "<Control>t" } },
  { "win.open", { "<Control>o" } },
  { "win.save", { "<Control>s" } },
  { "win.save-as", { "<Control><Shift>s" } },
  { "win.export", { "<Control>e" } },
  { "win.close-tab", { "<Control>w" } },
  { "win.run", { "<Control>r" } },
  { "win.arrange", { "<Control>l" } },
  { "win.zoom-in", { "<Control>plus", "<Control>equal", "<Control>KP_Add" } },
  { "win.zoom-out", { "<Control>minus", "<Control>KP_Subtract" } },
  { "win.zoom-to-fit", { "<Control>0", "<Control>KP_0" } },
  { "window.close", { "<Control>q" } },
};

static NrdWindow *
present_window(GApplication *application)
{
  GtkWindow *window = gtk_application_get_active_window(GTK_APPLICATION(application));

  if (window == NULL)
    window = g_object_new(NRD_TYPE_WINDOW, "application", application, NULL);
  gtk_window_present(window);
  return NRD_WINDOW(window);
}

static void
on_about(GSimpleAction *action, GVariant *parameter, gpointer application)
{
  adw_show_about_window(gtk_application_get_active_window(application), "application-name",
                        _("Nerode"), "application-icon", NRD_APP_ID, "version", NRD_VERSION,
                        "comments", _("A workbench for automata and formal languages."),
                        "license-type", GTK_LICENSE_MIT_X11, NULL);
}

static void
nrd_application_startup(GApplication *application)
{
  static const GActionEntry entries[] = { { .name = "about", .activate = on_about } };

  G_APPLICATION_CLASS(nrd_application_parent_class)->startup(application);
  g_set_application_name(_("Nerode"));
  gtk_window_set_default_icon_name(NRD_APP_ID);
  g_action_map_add_action_entries(G_ACTION_MAP(application), entries, G_N_ELEMENTS(entries),
                                  application);
  for (guint i = 0; i < G_N_ELEMENTS(accelerators); i++)
    gtk_application_set_accels_for_action(GTK_APPLICATION(application), accelerators[i].action,
                                          accelerators[i].keys);
}

static void
nrd_application_activate(GApplication *application)
{
  present_window(application);
}

static void
nrd_application_open(GApplication *application, GFile **files, int n_files, const char *hint)
{
  NrdWindow *window = present_window(application);

  for (int i = 0; i < n_files; i++)
    nrd_window_open(window, files[i]);
}

static void
nrd_application_class_init(NrdApplicationClass *klass)
{
  G_APPLICATION_CLASS(klass)->startup = nrd_application_startup;
  G_APPLICATION_CLASS(klass)->activate = nrd_application_activate;
  G_APPLICATION_CLASS(klass)->open = nrd_application_open;
}

static void
nrd_application_init(NrdApplication *self)
{
}

NrdApplication *
nrd_application_new(void)
{
  return g_object_new(NRD_TYPE_APPLICATION, "application-id", NRD_APP_ID, "flags",
                      G_APPLICATION_HANDLES_OPEN, NULL);
}
