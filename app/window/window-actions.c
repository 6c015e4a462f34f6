#include "app/window/window-private.h"

static NrdDocument *
get_document(NrdWindow *self)
{
  return nrd_page_get_document(nrd_window_get_page(self));
}

static NrdCanvas *
get_canvas(NrdWindow *self)
{
  return nrd_page_get_canvas(nrd_window_get_page(self));
}

static void
on_new(GSimpleAction *action, GVariant *keyword, gpointer self)
{
  NrdKind kind = NRD_KIND_FA;

  if (nrd_kind_from_keyword(g_variant_get_string(keyword, NULL), &kind))
    nrd_window_new_document(self, kind);
}

static void
on_open(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nrd_window_choose_files(self);
}

static void
on_open_uri(GSimpleAction *action, GVariant *uri, gpointer self)
{
  g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(uri, NULL));

  nrd_window_open(self, file);
}

static void
on_save(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nrd_window_save(self, nrd_window_get_page(self), FALSE, NULL);
}

static void
on_save_as(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nrd_window_save(self, nrd_window_get_page(self), TRUE, NULL);
}

static void
on_export(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_menu_button_popup(NRD_WINDOW(self)->export_button);
}

static void
on_close_tab(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  AdwTabView *tabs = NRD_WINDOW(self)->tabs;

  adw_tab_view_close_page(tabs, adw_tab_view_get_selected_page(tabs));
}

static void
on_undo(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  if (!nrd_canvas_abandon_typing(get_canvas(self)))
    nrd_document_undo(get_document(self));
}

static void
on_redo(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nrd_document_redo(get_document(self));
}

static void
on_run(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nrd_page_focus_run(nrd_window_get_page(self));
}

static void
on_arrange(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nrd_canvas_finish_typing(get_canvas(self));
  nrd_canvas_arrange(get_canvas(self));
}

static void
on_zoom_in(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nrd_viewport_zoom_in(nrd_page_get_viewport(nrd_window_get_page(self)));
}

static void
on_zoom_out(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nrd_viewport_zoom_out(nrd_page_get_viewport(nrd_window_get_page(self)));
}

static void
on_zoom_to_fit(GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nrd_viewport_zoom_to_fit(nrd_page_get_viewport(nrd_window_get_page(self)));
}

static const GActionEntry entries[] = {
  { .name = "new", .activate = on_new, .parameter_type = "s" },
  { .name = "open", .activate = on_open },
  { .name = "open-uri", .activate = on_open_uri, .parameter_type = "s" },
  { .name = "save", .activate = on_save },
  { .name = "save-as", .activate = on_save_as },
  { .name = "export", .activate = on_export },
  { .name = "close-tab", .activate = on_close_tab },
  { .name = "undo", .activate = on_undo },
  { .name = "redo", .activate = on_redo },
  { .name = "run", .activate = on_run },
  { .name = "arrange", .activate = on_arrange },
  { .name = "zoom-in", .activate = on_zoom_in },
  { .name = "zoom-out", .activate = on_zoom_out },
  { .name = "zoom-to-fit", .activate = on_zoom_to_fit },
};

static void
enable(NrdWindow *self, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), name)),
                              enabled);
}

void
nrd_window_init_actions(NrdWindow *self)
{
  static const char *const switches[] = { "tree-addresses", "tree-numbered-root",
                                          "tree-aligned-leaves" };

  for (guint i = 0; i < G_N_ELEMENTS(switches); i++) {
    g_autoptr(GAction) action = g_settings_create_action(self->settings, switches[i]);

    g_action_map_add_action(G_ACTION_MAP(self), action);
  }
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
}

void
nrd_window_update_actions(NrdWindow *self)
{
  NrdPage *page = nrd_window_get_page(self);
  gboolean has_page = page != NULL;
  gboolean shows_diagram =
      has_page &&
      g_strcmp0(gtk_stack_get_visible_child_name(nrd_page_get_views(page)), "diagram") == 0;
  gboolean can_zoom = has_page && nrd_page_get_viewport(page) != NULL;

  enable(self, "save", has_page);
  enable(self, "save-as", has_page);
  enable(self, "export", has_page);
  enable(self, "close-tab", has_page);
  enable(self, "run", has_page);
  enable(self, "undo", has_page && nrd_document_can_undo(get_document(self)));
  enable(self, "redo", has_page && nrd_document_can_redo(get_document(self)));
  enable(self, "arrange", shows_diagram);
  enable(self, "zoom-in", can_zoom);
  enable(self, "zoom-out", can_zoom);
  enable(self, "zoom-to-fit", can_zoom);
}
