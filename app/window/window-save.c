/* Saving and exporting. Both write a whole file atomically; only saving ties the tab to it. */
#include "app/window/window-private.h"

#include "app/window/recent-files.h"
#include "core/base/error.h"
#include "core/explain/markdown.h"
#include "core/formats/file.h"
#include "core/formats/format.h"
#include "ui/common/widgets.h"
#include "ui/scene/export.h"

#include <glib/gi18n-lib.h>

#define OWN_ENDING "nerode"

typedef struct {
  NrdPage *page;
  NrdSnapshot *snapshot;
  guint revision;
  GFile *file;
  gboolean is_export;
  NrdExportChoices choices;
  NrdExplanation *explanation; /* to write instead of the document, or NULL */
  NrdTree *tree;               /* likewise */
  NrdTreeStyle style;
  GPtrArray *warnings;
  NrdSavedFunc then;
} Writing;

static void write_next(NrdWindow *self);

static void
free_writing(gpointer data)
{
  Writing *writing = data;

  g_object_unref(writing->page);
  nrd_snapshot_unref(writing->snapshot);
  g_clear_object(&writing->file);
  g_clear_pointer(&writing->explanation, nrd_explanation_unref);
  g_clear_pointer(&writing->tree, nrd_tree_unref);
  g_ptr_array_unref(writing->warnings);
  g_free(writing);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Writing, free_writing)

static GBytes *
make_contents(const Writing *writing, NrdBudget *budget, GError **error)
{
  NrdExportOptions options = { writing->choices.scale, writing->choices.transparent, budget,
                               writing->warnings };
  g_autofree char *name = g_file_get_basename(writing->file);
  g_autofree char *chosen = NULL;

  if (writing->explanation != NULL) {
    char *page = nrd_explanation_to_markdown(writing->explanation);

    return g_bytes_new_take(page, strlen(page));
  }
  if (!writing->is_export)
    return nrd_format_write(writing->snapshot, NRD_FORMAT_NOTATION, budget, NULL, error);
  /* An ending that was typed wins over the format that was chosen. */
  chosen = nrd_export_check_name(name, NULL)
               ? g_strdup(name)
               : g_strconcat(name, ".", writing->choices.ending, NULL);
  if (writing->tree != NULL)
    return nrd_export_tree(writing->tree, writing->style, chosen, &options, error);
  return nrd_export(writing->snapshot, chosen, &options, error);
}

/* A name that was typed without an ending gets one, unless that would replace a file unasked. */
static void
complete_name(Writing *writing)
{
  g_autofree char *name = g_file_get_basename(writing->file);
  g_autofree char *whole_name = g_strconcat(name, ".", writing->choices.ending, NULL);
  g_autoptr(GFile) folder = g_file_get_parent(writing->file);
  g_autoptr(GFile) whole = folder != NULL ? g_file_get_child(folder, whole_name) : NULL;

  if (whole != NULL && strchr(name, '.') == NULL && !g_file_query_exists(writing->file, NULL) &&
      !g_file_query_exists(whole, NULL))
    g_set_object(&writing->file, whole);
}

static gboolean
write_file(gpointer data, NrdBudget *budget, GError **error)
{
  Writing *writing = data;
  g_autoptr(GBytes) bytes = make_contents(writing, budget, error);

  complete_name(writing);
  return bytes != NULL && nrd_budget_check(budget, error) &&
         nrd_file_save(writing->file, bytes, error);
}

static void
report_failure(NrdWindow *self, const Writing *writing, const GError *error)
{
  g_autofree char *name = g_file_get_parse_name(writing->file);
  g_autofree char *title = g_strdup_printf(_("“%s” could not be written."), name);

  if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    nrd_window_show_message(self, GTK_MESSAGE_ERROR, title, error->message);
}

static void
report_export(NrdWindow *self, const Writing *writing)
{
  g_autofree char *raw_name = g_file_get_basename(writing->file);
  g_autofree char *name = g_filename_display_name(raw_name);
  g_autofree char *title = g_strdup_printf(_("Exported to “%s”."), name);
  g_autofree char *markup = g_markup_escape_text(title, -1);
  g_autofree char *warnings = nrd_describe_warnings(writing->warnings, "\n");

  if (writing->warnings->len > 0)
    nrd_window_show_message(self, GTK_MESSAGE_WARNING, title, warnings);
  else
    adw_toast_overlay_add_toast(self->toasts, adw_toast_new(markup));
}

static void
finish(NrdWindow *self, const Writing *writing, gboolean written)
{
  if (writing->then != NULL)
    writing->then(self, writing->page, written && !writing->is_export);
}

static void
on_file_written(gpointer owner, gpointer data, const GError *error)
{
  g_autoptr(NrdWindow) self = g_object_ref(owner);
  const Writing *writing = data;

  if (error != NULL) {
    report_failure(self, writing, error);
    self->closing = FALSE;
  } else if (writing->is_export) {
    report_export(self, writing);
  } else {
    nrd_document_mark_saved(nrd_page_get_document(writing->page), writing->revision, writing->file);
    nrd_recent_files_add(self->settings, writing->file);
  }
  write_next(self);
  if (writing->then != NULL)
    finish(self, writing, error == NULL);
  else
    nrd_window_continue_closing(self);
}

static void
write_next(NrdWindow *self)
{
  static const NrdWork work = { write_file, on_file_written, free_writing };

  if (!nrd_job_is_running(self->writing_job) && !g_queue_is_empty(&self->to_write))
    nrd_job_start(self->writing_job, &work, g_queue_pop_head(&self->to_write));
}

/* Takes WRITING and FILE. */
static void
write_to(NrdWindow *self, Writing *writing, GFile *file)
{
  writing->file = file;
  g_queue_push_tail(&self->to_write, writing);
  write_next(self);
}

static gboolean
names_foreign_format(GFile *file)
{
  g_autofree char *name = g_file_get_basename(file);
  NrdFormat format = NRD_FORMAT_NOTATION;

  if (nrd_format_from_file_name(name, &format))
    return format != NRD_FORMAT_NOTATION;
  return nrd_export_check_name(name, NULL);
}

static void
on_place_chosen(NrdWindow *self, int response, GtkFileChooser *chooser)
{
  g_autoptr(Writing) writing = g_object_steal_data(G_OBJECT(chooser), "writing");
  GFile *file = response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;

  if (file == NULL) {
    finish(self, writing, FALSE);
    return;
  }
  /* No other format holds all of a document, so saving as one is exporting. */
  writing->is_export |= names_foreign_format(file);
  write_to(self, g_steal_pointer(&writing), file);
}

/* Takes WRITING. */
static void
choose_place(NrdWindow *self, Writing *writing, const char *title)
{
  GtkFileChooser *chooser = nrd_window_new_chooser(self, title, GTK_FILE_CHOOSER_ACTION_SAVE,
                                                   G_CALLBACK(on_place_chosen));
  g_autofree char *stem = nrd_document_get_stem(nrd_page_get_document(writing->page));
  g_autofree char *name = g_strconcat(stem, ".", writing->choices.ending, NULL);

  g_object_set_data_full(G_OBJECT(chooser), "writing", writing, free_writing);
  gtk_file_chooser_set_current_name(chooser, name);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

/* NULL, after saying why, while the text has an error: the file would not hold what is shown. */
static Writing *
begin_writing(NrdWindow *self, NrdPage *page, NrdExportChoices choices)
{
  NrdDocument *document = nrd_page_get_document(page);
  const GError *error = NULL;
  Writing writing = { .choices = choices };

  if (!nrd_page_finish_typing(page)) {
    nrd_window_show_message(self, GTK_MESSAGE_ERROR, _("Nothing was written."),
                            _("Mend the marked rule first, or empty its row."));
    return NULL;
  }
  error = nrd_snapshot_get_typing_error(nrd_document_get_snapshot(document));
  if (error != NULL) {
    g_autofree char *problem = nrd_describe_problem(error);

    nrd_window_show_message(self, GTK_MESSAGE_ERROR,
                            _("Nothing was written. Mend the error in the text first, or undo it."),
                            problem);
    nrd_page_go_to_error(page);
    return NULL;
  }
  gtk_info_bar_set_revealed(self->message_bar, FALSE);
  writing.page = g_object_ref(page);
  writing.snapshot = nrd_snapshot_ref(nrd_document_get_snapshot(document));
  writing.revision = nrd_document_get_revision(document);
  writing.warnings = nrd_warnings_new();
  return g_memdup2(&writing, sizeof writing);
}

/* A file that was opened from another format is never saved over without asking. */
static gboolean
is_own_file(NrdPage *page)
{
  NrdDocument *document = nrd_page_get_document(page);

  return nrd_document_get_file(document) != NULL && !nrd_document_is_imported(document);
}

void
nrd_window_save(NrdWindow *self, NrdPage *page, gboolean ask_where, NrdSavedFunc then)
{
  Writing *writing =
      begin_writing(self, page, (NrdExportChoices){ OWN_ENDING, NRD_DEFAULT_EXPORT_SCALE });

  if (writing == NULL) {
    if (then != NULL)
      then(self, page, FALSE);
    return;
  }
  writing->then = then;
  if (ask_where || !is_own_file(page))
    choose_place(self, writing, _("Save As"));
  else
    write_to(self, writing, g_object_ref(nrd_document_get_file(nrd_page_get_document(page))));
}

void
nrd_window_export(NrdWindow *self, NrdPage *page, NrdExportChoices choices)
{
  NrdTreeCanvas *tree_canvas = nrd_page_get_tree_canvas(page);
  Writing *writing = begin_writing(self, page, choices);

  if (writing == NULL)
    return;
  writing->is_export = TRUE;
  if (choices.steps)
    writing->explanation = nrd_explanation_ref(nrd_page_get_explanation(page));
  if (tree_canvas != NULL) {
    writing->tree = nrd_tree_ref(nrd_tree_canvas_get_tree(tree_canvas));
    writing->style = nrd_tree_canvas_get_style(tree_canvas);
  }
  choose_place(self, writing, _("Export"));
}

void
nrd_window_forget_writes(NrdWindow *self)
{
  g_queue_clear_full(&self->to_write, free_writing);
}
