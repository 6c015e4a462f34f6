#include "ui/views/text-view.h"

#include "core/base/error.h"
#include "core/formats/notation.h"
#include "ui/common/job.h"

#include <glib/gi18n-lib.h>
#include <gtksourceview/gtksource.h>
#include <string.h>

/* The text is read again at each key, so that it never is ahead of the document. Up to this size
 * that takes about a frame. Of a longer text the beginning is shown, and cannot be changed. */
#define MAX_EDITABLE_BYTES ((gsize)128 * 1024)

/* Typing after a longer pause is undone on its own. */
#define PAUSE_MICROSECONDS G_USEC_PER_SEC

#define SYNTAX_FOLDER "resource:///app/nerode/Nerode/syntax"

struct _NrdTextView {
  AdwBin parent_instance;

  GtkTextView *view;
  GtkLabel *hint;
  GtkWidget *symbols;

  GtkTextBuffer *buffer;
  GtkTextTag *error_tag;
  NrdDocument *document;
  NrdSnapshot *shown; /* what the buffer holds, or is about to */
  NrdSnapshot *base;  /* before the typing began: a half-typed name must not lose its position */
  NrdJob *job;
  gboolean committing;
  gboolean changed; /* by the user action under way */
  NrdGesture gesture;
  gint64 last_typed;
};

G_DEFINE_FINAL_TYPE(NrdTextView, nrd_text_view, ADW_TYPE_BIN)

static guint read_signal;

static const char *const hints[NRD_N_KINDS] = {
  [NRD_KIND_FA] = N_("A rule is “p a -> q”, one to a line."),
  [NRD_KIND_REGEX] = N_("Write | for union, * and ^+ to repeat, ^3 for a power, ? for “optional”."),
  [NRD_KIND_GRAMMAR] = N_("A rule is “S -> aSb | ε”. Capitals and <names> are nonterminals."),
};

typedef struct {
  NrdSnapshot *source;
  char *text;
} Writing;

static char *
get_text(NrdTextView *self)
{
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_bounds(self->buffer, &start, &end);
  return gtk_text_buffer_get_text(self->buffer, &start, &end, TRUE);
}

/* Replaces only the part that differs, so that undo keeps the scroll position and shows its place.
 */
static void
replace_text(NrdTextView *self, const char *text)
{
  g_autofree char *old = get_text(self);
  const char *old_start = old;
  const char *old_end = old + strlen(old);
  const char *new_end = text + strlen(text);
  GtkTextIter start;
  GtkTextIter end;

  while (*text != '\0' && g_utf8_get_char(text) == g_utf8_get_char(old_start)) {
    text = g_utf8_next_char(text);
    old_start = g_utf8_next_char(old_start);
  }
  while (new_end > text && old_end > old_start &&
         g_utf8_get_char(g_utf8_prev_char(new_end)) == g_utf8_get_char(g_utf8_prev_char(old_end))) {
    new_end = g_utf8_prev_char(new_end);
    old_end = g_utf8_prev_char(old_end);
  }
  gtk_text_buffer_get_iter_at_offset(self->buffer, &start,
                                     (int)g_utf8_pointer_to_offset(old, old_start));
  gtk_text_buffer_get_iter_at_offset(self->buffer, &end,
                                     (int)g_utf8_pointer_to_offset(old, old_end));
  gtk_text_buffer_delete(self->buffer, &start, &end);
  gtk_text_buffer_insert(self->buffer, &start, text, (int)(new_end - text));
  if (*old == '\0')
    gtk_text_buffer_get_start_iter(self->buffer, &start);
  gtk_text_buffer_place_cursor(self->buffer, &start);
}

static gboolean
locate_error(NrdTextView *self, GtkTextIter *start, GtkTextIter *end)
{
  const GError *error = nrd_snapshot_get_typing_error(self->shown);
  NrdPlace place = error != NULL ? nrd_error_get_place(error) : NRD_NOWHERE;

  if (place.line == 0)
    return FALSE;
  gtk_text_buffer_get_iter_at_line_offset(self->buffer, start, (int)place.line - 1,
                                          (int)MAX(place.column, 1) - 1);
  *end = *start;
  gtk_text_iter_forward_chars(end, (int)place.length);
  /* Something is missing here, so there is only its neighbour to underline. */
  if (place.length == 0 && !gtk_text_iter_starts_line(start))
    gtk_text_iter_backward_char(start);
  return TRUE;
}

static void
decorate(NrdTextView *self, gboolean editable)
{
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_bounds(self->buffer, &start, &end);
  gtk_text_buffer_remove_tag(self->buffer, self->error_tag, &start, &end);
  if (locate_error(self, &start, &end))
    gtk_text_buffer_apply_tag(self->buffer, self->error_tag, &start, &end);
  gtk_text_view_set_editable(self->view, editable);
  gtk_widget_set_visible(self->symbols, editable);
  gtk_label_set_text(self->hint, editable ? _(hints[nrd_snapshot_get_kind(self->shown)])
                                          : _("This text is too long to edit here, so only its "
                                              "beginning is shown. Saving writes all of it."));
}

static void
free_writing(gpointer data)
{
  Writing *writing = data;

  nrd_snapshot_unref(writing->source);
  g_free(writing->text);
  g_free(writing);
}

static gboolean
write_text(gpointer data, NrdBudget *budget, GError **error)
{
  Writing *writing = data;

  writing->text = nrd_notation_write_for_typing(writing->source);
  return TRUE;
}

static void
on_text_written(gpointer owner, gpointer data, const GError *error)
{
  char *text = ((Writing *)data)->text;
  gboolean too_long = strnlen(text, MAX_EDITABLE_BYTES + 1) > MAX_EDITABLE_BYTES;

  if (too_long)
    *g_utf8_prev_char(text + MAX_EDITABLE_BYTES) = '\0';
  replace_text(owner, text);
  decorate(owner, !too_long);
}

static void
set_snapshot(NrdSnapshot **slot, const NrdSnapshot *snapshot)
{
  g_autoptr(NrdSnapshot) old = *slot;

  *slot = nrd_snapshot_ref(snapshot);
}

static void
follow_document(NrdTextView *self)
{
  static const NrdWork work = { write_text, on_text_written, free_writing };
  const NrdSnapshot *snapshot = nrd_document_get_snapshot(self->document);
  const char *typed = nrd_snapshot_get_typed_text(snapshot);
  gboolean same_text = nrd_snapshot_shares_definition(snapshot, self->shown) &&
                       typed == nrd_snapshot_get_typed_text(self->shown) &&
                       (typed != NULL || self->shown == self->base);
  Writing writing = { 0 };

  if (self->committing || snapshot == self->shown || !gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  set_snapshot(&self->shown, snapshot);
  set_snapshot(&self->base, snapshot);
  if (same_text)
    return;
  nrd_job_drop(self->job);
  if (typed != NULL) {
    replace_text(self, typed);
    decorate(self, TRUE);
    return;
  }
  gtk_text_view_set_editable(self->view, FALSE);
  writing.source = nrd_snapshot_ref(snapshot);
  nrd_job_start(self->job, &work, g_memdup2(&writing, sizeof writing));
}

static void
commit_text(NrdTextView *self)
{
  g_autofree char *text = get_text(self);
  g_autoptr(GPtrArray) warnings = nrd_warnings_new();
  g_autoptr(GError) error = NULL;
  g_autoptr(NrdSnapshot) draft = nrd_notation_retype(self->base, text, warnings, &error);

  if (draft == NULL) {
    draft = nrd_document_draft(self->document);
    nrd_snapshot_set_typed_text(draft, text, error);
  } else {
    g_signal_emit(self, read_signal, 0, warnings);
  }
  if (g_get_monotonic_time() - self->last_typed > PAUSE_MICROSECONDS)
    self->gesture = nrd_document_begin_gesture(self->document);
  self->last_typed = g_get_monotonic_time();
  set_snapshot(&self->shown, draft);
  self->committing = TRUE;
  nrd_document_commit(self->document, draft, self->gesture);
  self->committing = FALSE;
  decorate(self, TRUE);
}

static void
on_action_begun(NrdTextView *self)
{
  self->changed = FALSE;
}

static void
on_buffer_changed(NrdTextView *self)
{
  self->changed = TRUE;
}

/* Only the user's changes come inside a user action; replace_text()'s do not. */
static void
on_action_ended(NrdTextView *self)
{
  if (self->changed)
    commit_text(self);
}

static void
on_symbol_clicked(NrdTextView *self, GtkButton *button)
{
  gtk_text_buffer_begin_user_action(self->buffer);
  gtk_text_buffer_delete_selection(self->buffer, TRUE, gtk_text_view_get_editable(self->view));
  gtk_text_buffer_insert_interactive_at_cursor(self->buffer, gtk_button_get_label(button), -1,
                                               gtk_text_view_get_editable(self->view));
  gtk_text_buffer_end_user_action(self->buffer);
  gtk_widget_grab_focus(GTK_WIDGET(self->view));
}

static void
on_style_changed(NrdTextView *self)
{
  gboolean dark = adw_style_manager_get_dark(adw_style_manager_get_default());

  gtk_source_buffer_set_style_scheme(
      GTK_SOURCE_BUFFER(self->buffer),
      gtk_source_style_scheme_manager_get_scheme(gtk_source_style_scheme_manager_get_default(),
                                                 dark ? "Adwaita-dark" : "Adwaita"));
}

static gboolean
nrd_text_view_grab_focus(GtkWidget *widget)
{
  return gtk_widget_grab_focus(GTK_WIDGET(NRD_TEXT_VIEW(widget)->view));
}

static void
nrd_text_view_dispose(GObject *object)
{
  NrdTextView *self = NRD_TEXT_VIEW(object);

  nrd_job_clear(&self->job);
  g_clear_object(&self->document);
  g_clear_pointer(&self->shown, nrd_snapshot_unref);
  g_clear_pointer(&self->base, nrd_snapshot_unref);
  G_OBJECT_CLASS(nrd_text_view_parent_class)->dispose(object);
}

static void
nrd_text_view_class_init(NrdTextViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_text_view_dispose;
  widget_class->grab_focus = nrd_text_view_grab_focus;
  read_signal = g_signal_new("read", NRD_TYPE_TEXT_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                             G_TYPE_NONE, 1, G_TYPE_PTR_ARRAY);
  gtk_source_init();
  gtk_source_language_manager_append_search_path(gtk_source_language_manager_get_default(),
                                                 SYNTAX_FOLDER);
  g_type_ensure(GTK_SOURCE_TYPE_VIEW);
  gtk_widget_class_set_template_from_resource(widget_class, "/app/nerode/Nerode/ui/text-view.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdTextView, view);
  gtk_widget_class_bind_template_child(widget_class, NrdTextView, hint);
  gtk_widget_class_bind_template_child(widget_class, NrdTextView, symbols);
  gtk_widget_class_bind_template_callback(widget_class, on_symbol_clicked);
}

static void
nrd_text_view_init(NrdTextView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->job = nrd_job_new(self);
  self->buffer = gtk_text_view_get_buffer(self->view);
  self->error_tag =
      gtk_text_buffer_create_tag(self->buffer, NULL, "underline", PANGO_UNDERLINE_ERROR, NULL);
  gtk_text_buffer_set_enable_undo(self->buffer, FALSE);
  gtk_source_buffer_set_language(GTK_SOURCE_BUFFER(self->buffer),
                                 gtk_source_language_manager_get_language(
                                     gtk_source_language_manager_get_default(), "nerode"));
  g_signal_connect_swapped(self->buffer, "begin-user-action", G_CALLBACK(on_action_begun), self);
  g_signal_connect_swapped(self->buffer, "changed", G_CALLBACK(on_buffer_changed), self);
  g_signal_connect_swapped(self->buffer, "end-user-action", G_CALLBACK(on_action_ended), self);
  g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                          G_CALLBACK(on_style_changed), self, G_CONNECT_SWAPPED);
  on_style_changed(self);
}

void
nrd_text_view_set_document(NrdTextView *self, NrdDocument *document)
{
  self->document = g_object_ref(document);
  g_signal_connect_object(document, "changed", G_CALLBACK(follow_document), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_after(self, "map", G_CALLBACK(follow_document), NULL);
}

void
nrd_text_view_select_sample(NrdTextView *self)
{
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_end_iter(self->buffer, &end);
  start = end;
  gtk_text_iter_set_line_offset(&start, 0);
  gtk_text_buffer_select_range(self->buffer, &end, &start);
}

void
nrd_text_view_go_to_error(NrdTextView *self)
{
  GtkTextIter start;
  GtkTextIter end;

  if (self->shown != NULL && locate_error(self, &start, &end))
    gtk_text_buffer_place_cursor(self->buffer, &end);
  gtk_text_view_scroll_mark_onscreen(self->view, gtk_text_buffer_get_insert(self->buffer));
  gtk_widget_grab_focus(GTK_WIDGET(self->view));
}
