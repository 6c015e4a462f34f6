/* New documents, and documents from files. */
#include "app/window/window-private.h"

#include "app/window/recent-files.h"
#include "core/base/error.h"
#include "core/formats/file.h"
#include "core/formats/format.h"
#include "core/formats/notation.h"
#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

/* What a new document of a kind that is typed starts with. */
static const char *const samples[NRD_N_KINDS] = {
  [NRD_KIND_REGEX] = "regex\n\n(a+b)*abb",
  [NRD_KIND_GRAMMAR] = "grammar\n\nS -> aS | b",
};

static const char *const endings[] = { "nerode", "jff", "att" };

typedef struct {
  GFile *file;
  GPtrArray *warnings;
  NrdSnapshot *snapshot;
  NrdFormat format;
} Opening;

static void open_next(NrdWindow *self);

static void
free_opening(gpointer data)
{
  Opening *opening = data;

  g_object_unref(opening->file);
  g_ptr_array_unref(opening->warnings);
  g_clear_pointer(&opening->snapshot, nrd_snapshot_unref);
  g_free(opening);
}

static gboolean
read_file(gpointer data, NrdBudget *budget, GError **error)
{
  Opening *opening = data;
  NrdReadOptions options = { .budget = budget, .warnings = opening->warnings };
  g_autoptr(GBytes) bytes = nrd_file_load(opening->file, budget, error);

  if (bytes != NULL)
    opening->snapshot = nrd_format_read(bytes, &options, &opening->format, error);
  return opening->snapshot != NULL;
}

static void
show_opened(NrdWindow *self, const Opening *opening)
{
  g_autofree char *name = g_file_get_basename(opening->file);
  g_autoptr(NrdDocument) document = NULL;

  /* An example is a place to start from, not a file to save over. */
  if (g_file_has_uri_scheme(opening->file, "resource")) {
    g_autofree char *stem = g_strndup(name, strcspn(name, "."));

    document = nrd_document_new(opening->snapshot, stem);
  } else {
    document = nrd_document_new(opening->snapshot, NULL);
    nrd_document_set_file(document, opening->file, opening->format != NRD_FORMAT_NOTATION);
    nrd_recent_files_add(self->settings, opening->file);
  }
  nrd_page_set_warnings(nrd_window_add_document(self, document), opening->warnings);
}

static void
show_failure(NrdWindow *self, GFile *file, const GError *error)
{
  g_autofree char *name = g_file_get_parse_name(file);
  g_autofree char *title = g_strdup_printf(_("“%s” could not be opened."), name);
  g_autofree char *problem = nrd_describe_problem(error);

  nrd_window_show_message(self, GTK_MESSAGE_ERROR, title, problem);
}

static void
on_file_read(gpointer owner, gpointer data, const GError *error)
{
  if (error == NULL)
    show_opened(owner, data);
  else if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    show_failure(owner, ((Opening *)data)->file, error);
  open_next(owner);
}

static gboolean
go_to_tab_of(NrdWindow *self, GFile *file)
{
  for (int i = 0; i < adw_tab_view_get_n_pages(self->tabs); i++) {
    AdwTabPage *tab = adw_tab_view_get_nth_page(self->tabs, i);
    GFile *own =
        nrd_document_get_file(nrd_page_get_document(NRD_PAGE(adw_tab_page_get_child(tab))));

    if (own != NULL && g_file_equal(own, file)) {
      adw_tab_view_set_selected_page(self->tabs, tab);
      return TRUE;
    }
  }
  return FALSE;
}

static void
open_next(NrdWindow *self)
{
  static const NrdWork work = { read_file, on_file_read, free_opening };

  while (!nrd_job_is_running(self->opening_job) && !g_queue_is_empty(&self->to_open)) {
    g_autoptr(GFile) file = g_queue_pop_head(&self->to_open);
    Opening opening = { 0 };

    if (go_to_tab_of(self, file))
      continue;
    opening = (Opening){ g_steal_pointer(&file), nrd_warnings_new() };
    nrd_job_start(self->opening_job, &work, g_memdup2(&opening, sizeof opening));
  }
}

static void
on_files_chosen(NrdWindow *self, int response, GtkFileChooser *chooser)
{
  g_autoptr(GListModel) files = NULL;

  if (response != GTK_RESPONSE_ACCEPT)
    return;
  files = gtk_file_chooser_get_files(chooser);
  for (guint i = 0; i < g_list_model_get_n_items(files); i++) {
    g_autoptr(GFile) file = g_list_model_get_item(files, i);

    nrd_window_open(self, file);
  }
}

void
nrd_window_open(NrdWindow *self, GFile *file)
{
  g_queue_push_tail(&self->to_open, g_object_ref(file));
  open_next(self);
}

void
nrd_window_choose_files(NrdWindow *self)
{
  GtkFileChooser *chooser = nrd_window_new_chooser(self, _("Open"), GTK_FILE_CHOOSER_ACTION_OPEN,
                                                   G_CALLBACK(on_files_chosen));
  g_autoptr(GtkFileFilter) documents = gtk_file_filter_new();
  g_autoptr(GtkFileFilter) all = gtk_file_filter_new();

  gtk_file_filter_set_name(documents, _("Nerode, JFLAP and AT&T Files"));
  for (guint i = 0; i < G_N_ELEMENTS(endings); i++)
    gtk_file_filter_add_suffix(documents, endings[i]);
  gtk_file_filter_set_name(all, _("All Files"));
  gtk_file_filter_add_pattern(all, "*");
  gtk_file_chooser_add_filter(chooser, documents);
  gtk_file_chooser_add_filter(chooser, all);
  gtk_file_chooser_set_select_multiple(chooser, TRUE);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

void
nrd_window_new_document(NrdWindow *self, NrdKind kind)
{
  g_autofree char *title = g_strdup_printf(_("Untitled %u"), ++self->n_untitled);
  g_autoptr(NrdSnapshot) empty = nrd_snapshot_new_empty(kind);
  g_autoptr(NrdSnapshot) sample =
      samples[kind] != NULL ? nrd_notation_retype(empty, samples[kind], NULL, NULL) : NULL;
  g_autoptr(NrdDocument) document = nrd_document_new(sample != NULL ? sample : empty, title);
  NrdPage *page = nrd_window_add_document(self, document);

  if (sample != NULL)
    nrd_page_select_sample(page);
}
