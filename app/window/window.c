#include "config.h"

#include "app/window/window-private.h"

#include "app/window/welcome.h"
#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

G_DEFINE_FINAL_TYPE(NrdWindow, nrd_window, ADW_TYPE_APPLICATION_WINDOW)

static void
update_tab(AdwTabPage *tab)
{
  NrdDocument *document = nrd_page_get_document(NRD_PAGE(adw_tab_page_get_child(tab)));
  GFile *file = nrd_document_get_file(document);
  g_autofree char *title = g_strconcat(nrd_document_get_modified(document) ? "• " : "",
                                       nrd_document_get_title(document), NULL);
  g_autofree char *path = file != NULL ? g_file_get_parse_name(file) : g_strdup(title);
  g_autofree char *tooltip = g_markup_escape_text(path, -1);

  adw_tab_page_set_title(tab, title);
  adw_tab_page_set_tooltip(tab, tooltip);
}

static void
update_header(NrdWindow *self)
{
  NrdPage *page = nrd_window_get_page(self);
  g_autofree char *title = NULL;

  /* Translators: the title of the window; %s is the name of a document. */
  title = page != NULL ? g_strdup_printf(_("%s – Nerode"),
                                         nrd_document_get_title(nrd_page_get_document(page)))
                       : g_strdup(_("Nerode"));
  gtk_window_set_title(GTK_WINDOW(self), title);
  gtk_stack_switcher_set_stack(self->view_switcher, page != NULL ? nrd_page_get_views(page) : NULL);
  gtk_stack_set_visible_child_name(self->title_stack, page != NULL ? "views" : "title");
  gtk_stack_set_visible_child_name(self->content, page != NULL ? "tabs" : "welcome");
  gtk_widget_set_visible(self->document_buttons, page != NULL);
  nrd_window_update_actions(self);
}

static void
on_transformed(NrdWindow *self, NrdDocument *result, NrdExplanation *explanation,
               gboolean is_report)
{
  NrdPage *page = nrd_window_add_document(self, result);

  if (explanation == NULL || nrd_explanation_get_n_steps(explanation) == 0)
    return;
  nrd_page_set_explanation(page, explanation, is_report);
  nrd_window_update_actions(self);
}

static void
on_tab_detached(NrdWindow *self, AdwTabPage *tab)
{
  NrdDocument *document = nrd_page_get_document(NRD_PAGE(adw_tab_page_get_child(tab)));
  guint position = 0;

  g_signal_handlers_disconnect_by_data(document, tab);
  g_signal_handlers_disconnect_by_data(document, self);
  if (g_list_store_find(self->documents, document, &position))
    g_list_store_remove(self->documents, position);
}

static void
on_export_shown(NrdWindow *self)
{
  NrdPage *page = nrd_window_get_page(self);

  nrd_export_popover_offer(
      self->export_popover,
      nrd_snapshot_get_kind(nrd_document_get_snapshot(nrd_page_get_document(page))),
      nrd_page_get_explanation(page) != NULL, nrd_page_get_tree_canvas(page) != NULL);
}

static void
on_export_chosen(NrdWindow *self)
{
  nrd_window_export(self, nrd_window_get_page(self),
                    nrd_export_popover_get_choices(self->export_popover));
}

static void
on_message_dismissed(NrdWindow *self)
{
  gtk_info_bar_set_revealed(self->message_bar, FALSE);
}

static void
nrd_window_dispose(GObject *object)
{
  NrdWindow *self = NRD_WINDOW(object);

  if (self->documents != NULL)
    g_signal_handlers_disconnect_by_data(self->tabs, self);
  nrd_job_clear(&self->opening_job);
  nrd_job_clear(&self->writing_job);
  g_queue_clear_full(&self->to_open, g_object_unref);
  nrd_window_forget_writes(self);
  g_clear_object(&self->chooser);
  g_clear_object(&self->settings);
  g_clear_object(&self->documents);
  G_OBJECT_CLASS(nrd_window_parent_class)->dispose(object);
}

/* Not accelerators of the application, which would take these keys from an entry that has its own
 * typing to undo. */
static void
bind_history_keys(GtkWidgetClass *widget_class)
{
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_z, GDK_CONTROL_MASK, "win.undo", NULL);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_z, GDK_CONTROL_MASK | GDK_SHIFT_MASK,
                                      "win.redo", NULL);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_y, GDK_CONTROL_MASK, "win.redo", NULL);
}

static void
nrd_window_class_init(NrdWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_window_dispose;
  bind_history_keys(widget_class);
  g_type_ensure(NRD_TYPE_EXPORT_POPOVER);
  g_type_ensure(NRD_TYPE_JOB_BAR);
  g_type_ensure(NRD_TYPE_WELCOME);
  gtk_widget_class_set_template_from_resource(widget_class, "/app/nerode/Nerode/ui/window.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdWindow, title_stack);
  gtk_widget_class_bind_template_child(widget_class, NrdWindow, view_switcher);
  gtk_widget_class_bind_template_child(widget_class, NrdWindow, export_button);
  gtk_widget_class_bind_template_child(widget_class, NrdWindow, export_popover);
  gtk_widget_class_bind_template_child(widget_class, NrdWindow, document_buttons);
  gtk_widget_class_bind_template_child(widget_class, NrdWindow, message_bar);
  gtk_widget_class_bind_template_child(widget_class, NrdWindow, message_title);
  gtk_widget_class_bind_template_child(widget_class, NrdWindow, message_detail);
  gtk_widget_class_bind_template_child(widget_class, NrdWindow, opening_bar);
  gtk_widget_class_bind_template_child(widget_class, NrdWindow, writing_bar);
  gtk_widget_class_bind_template_child(widget_class, NrdWindow, toasts);
  gtk_widget_class_bind_template_child(widget_class, NrdWindow, content);
  gtk_widget_class_bind_template_child(widget_class, NrdWindow, tabs);
  gtk_widget_class_bind_template_callback(widget_class, update_header);
  gtk_widget_class_bind_template_callback(widget_class, on_tab_detached);
  gtk_widget_class_bind_template_callback(widget_class, on_export_shown);
  gtk_widget_class_bind_template_callback(widget_class, on_export_chosen);
  gtk_widget_class_bind_template_callback(widget_class, on_message_dismissed);
  gtk_widget_class_bind_template_callback(widget_class, nrd_window_on_close_tab);
  gtk_widget_class_bind_template_callback(widget_class, nrd_window_on_close_request);
}

static void
nrd_window_init(NrdWindow *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  /* These keys belong to the text view. */
  adw_tab_view_remove_shortcuts(self->tabs, ADW_TAB_VIEW_SHORTCUT_CONTROL_HOME |
                                                ADW_TAB_VIEW_SHORTCUT_CONTROL_END |
                                                ADW_TAB_VIEW_SHORTCUT_CONTROL_SHIFT_HOME |
                                                ADW_TAB_VIEW_SHORTCUT_CONTROL_SHIFT_END);
  self->documents = g_list_store_new(NRD_TYPE_DOCUMENT);
  self->opening_job = nrd_job_new(self);
  self->writing_job = nrd_job_new(self);
  nrd_job_bar_watch(self->opening_bar, self->opening_job, _("Opening…"));
  nrd_job_bar_watch(self->writing_bar, self->writing_job, _("Writing…"));
  self->settings = g_settings_new(NRD_APP_ID);
  g_settings_bind(self->settings, "window-width", self, "default-width", G_SETTINGS_BIND_DEFAULT);
  g_settings_bind(self->settings, "window-height", self, "default-height", G_SETTINGS_BIND_DEFAULT);
  g_settings_bind(self->settings, "window-maximized", self, "maximized", G_SETTINGS_BIND_DEFAULT);
  nrd_window_init_actions(self);
  update_header(self);
}

NrdPage *
nrd_window_get_page(NrdWindow *self)
{
  AdwTabPage *tab = adw_tab_view_get_selected_page(self->tabs);

  return tab != NULL ? NRD_PAGE(adw_tab_page_get_child(tab)) : NULL;
}

NrdPage *
nrd_window_add_document(NrdWindow *self, NrdDocument *document)
{
  NrdPage *page = nrd_page_new(document, G_LIST_MODEL(self->documents));
  AdwTabPage *tab = adw_tab_view_append(self->tabs, GTK_WIDGET(page));

  g_list_store_append(self->documents, document);
  g_signal_connect_object(document, "notify", G_CALLBACK(update_tab), tab, G_CONNECT_SWAPPED);
  g_signal_connect_object(document, "notify::title", G_CALLBACK(update_header), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(document, "changed", G_CALLBACK(nrd_window_update_actions), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(page, "transformed", G_CALLBACK(on_transformed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(nrd_page_get_views(page), "notify::visible-child",
                          G_CALLBACK(nrd_window_update_actions), self, G_CONNECT_SWAPPED);
  update_tab(tab);
  adw_tab_view_set_selected_page(self->tabs, tab);
  gtk_widget_grab_focus(GTK_WIDGET(page));
  return page;
}

void
nrd_window_show_message(NrdWindow *self, GtkMessageType type, const char *title, const char *detail)
{
  gtk_label_set_text(self->message_title, title);
  gtk_label_set_text(self->message_detail, detail);
  gtk_info_bar_set_message_type(self->message_bar, type);
  gtk_info_bar_set_revealed(self->message_bar, TRUE);
}

GtkFileChooser *
nrd_window_new_chooser(NrdWindow *self, const char *title, GtkFileChooserAction action,
                       GCallback handler)
{
  NrdPage *page = nrd_window_get_page(self);
  GFile *file = page != NULL ? nrd_document_get_file(nrd_page_get_document(page)) : NULL;
  g_autoptr(GFile) folder = file != NULL ? g_file_get_parent(file) : NULL;

  on_message_dismissed(self);
  g_clear_object(&self->chooser);
  self->chooser = gtk_file_chooser_native_new(title, GTK_WINDOW(self), action, NULL, NULL);
  gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(self->chooser), TRUE);
  if (folder != NULL)
    gtk_file_chooser_set_current_folder(GTK_FILE_CHOOSER(self->chooser), folder, NULL);
  g_signal_connect_swapped(self->chooser, "response", handler, self);
  return GTK_FILE_CHOOSER(self->chooser);
}
