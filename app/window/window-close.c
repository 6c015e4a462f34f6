/* Closing tabs and the window without losing work. */
#include "app/window/window-private.h"

#include <glib/gi18n-lib.h>

static void
settle_tab(NrdWindow *self, NrdPage *page, gboolean close)
{
  if (!close)
    self->closing = FALSE;
  adw_tab_view_close_page_finish(self->tabs, adw_tab_view_get_page(self->tabs, GTK_WIDGET(page)),
                                 close);
  nrd_window_continue_closing(self);
}

/* The tab stays open while it is being written, and may have been edited meanwhile. */
static void
on_saved(NrdWindow *self, NrdPage *page, gboolean saved)
{
  settle_tab(self, page, saved && !nrd_document_get_modified(nrd_page_get_document(page)));
}

static void
on_answered(NrdPage *page, const char *response)
{
  NrdWindow *self = NRD_WINDOW(gtk_widget_get_root(GTK_WIDGET(page)));

  if (g_str_equal(response, "save"))
    nrd_window_save(self, page, FALSE, on_saved);
  else
    settle_tab(self, page, g_str_equal(response, "discard"));
}

static void
ask_to_save(NrdWindow *self, NrdPage *page)
{
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(self), _("Save Changes?"), NULL));

  adw_message_dialog_format_body(dialog,
                                 _("“%s” has changes that will be lost unless you save them."),
                                 nrd_document_get_title(nrd_page_get_document(page)));
  adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "discard", _("_Discard"), "save",
                                   _("_Save"), NULL);
  adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response(dialog, "save");
  adw_message_dialog_set_close_response(dialog, "cancel");
  g_signal_connect_object(dialog, "response", G_CALLBACK(on_answered), page, G_CONNECT_SWAPPED);
  gtk_window_present(GTK_WINDOW(dialog));
}

static gboolean
has_unsaved_work(AdwTabPage *tab)
{
  NrdPage *page = NRD_PAGE(adw_tab_page_get_child(tab));

  return !nrd_page_finish_typing(page) || nrd_document_get_modified(nrd_page_get_document(page));
}

static AdwTabPage *
find_unsaved_tab(NrdWindow *self)
{
  for (int i = 0; i < adw_tab_view_get_n_pages(self->tabs); i++)
    if (has_unsaved_work(adw_tab_view_get_nth_page(self->tabs, i)))
      return adw_tab_view_get_nth_page(self->tabs, i);
  return NULL;
}

gboolean
nrd_window_on_close_tab(NrdWindow *self, AdwTabPage *tab)
{
  if (!has_unsaved_work(tab))
    return GDK_EVENT_PROPAGATE;
  adw_tab_view_set_selected_page(self->tabs, tab);
  ask_to_save(self, NRD_PAGE(adw_tab_page_get_child(tab)));
  return GDK_EVENT_STOP;
}

gboolean
nrd_window_on_close_request(NrdWindow *self)
{
  AdwTabPage *unsaved = find_unsaved_tab(self);
  gboolean writing = nrd_job_is_running(self->writing_job);

  self->closing = writing || unsaved != NULL;
  if (!writing && unsaved != NULL)
    adw_tab_view_close_page(self->tabs, unsaved);
  return writing || unsaved != NULL;
}

static void
close_window(gpointer data)
{
  g_autoptr(NrdWindow) self = data;

  if (self->closing)
    gtk_window_close(GTK_WINDOW(self));
}

void
nrd_window_continue_closing(NrdWindow *self)
{
  /* Later, since the dialog that has just answered is not gone yet. */
  if (self->closing)
    g_idle_add_once(close_window, g_object_ref(self));
}
