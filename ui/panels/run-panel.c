#include "ui/panels/run-panel.h"

#include "ui/common/job-bar.h"
#include "ui/common/palette.h"
#include "ui/common/widgets.h"
#include "ui/scene/markup.h"

#include <glib/gi18n-lib.h>

/* What the run bar is to do once the verdict is in. */
typedef enum {
  SHOW_NOTHING,
  SHOW_END,
  SHOW_SAME_STEP,
  SHOW_START,
  SHOW_PLAYING,
} Showing;

struct _NrdRunPanel {
  AdwBin parent_instance;

  GtkEntry *word_entry;
  GtkWidget *card;
  GtkImage *verdict_icon;
  GtkLabel *verdict;
  GtkLabel *reason;
  GtkWidget *step_button;
  GtkWidget *keep_button;
  GtkLabel *note;
  NrdJobBar *job_bar;

  NrdDocument *document;
  NrdRunBar *bar;
  NrdJob *job;
  NrdSnapshot *seen;
  NrdDecider *decider; /* for SEEN, once one has been made */
  NrdVerdict last_verdict;
  gboolean stepping; /* the run bar is wanted */
};

G_DEFINE_FINAL_TYPE(NrdRunPanel, nrd_run_panel, ADW_TYPE_BIN)

typedef struct {
  NrdSnapshot *source;
  char *text;
  Showing showing;
  NrdDecider *decider;
  NrdJudgement *judgement;
  NrdRun *run;
  GError *run_error;
} Trial;

static const struct {
  const char *title;
  const char *empty_word_title;
  const char *icon;
  const char *style;
} looks[] = {
  [NRD_VERDICT_ACCEPT] = { N_("Accepted"), N_("The empty word is accepted"), "emblem-ok-symbolic",
                           "accepted" },
  [NRD_VERDICT_REJECT] = { N_("Rejected"), N_("The empty word is rejected"),
                           "process-stop-symbolic", "rejected" },
  [NRD_VERDICT_LOOP] = { N_("Never halts"), N_("Never halts"), "view-refresh-symbolic", "looping" },
  [NRD_VERDICT_UNKNOWN] = { N_("Unknown"), N_("Unknown"), "dialog-question-symbolic", "unknown" },
};

static const char *
get_text(NrdRunPanel *self)
{
  return gtk_editable_get_text(GTK_EDITABLE(self->word_entry));
}

static void
free_trial(gpointer data)
{
  Trial *trial = data;

  nrd_snapshot_unref(trial->source);
  g_free(trial->text);
  g_clear_pointer(&trial->decider, nrd_decider_unref);
  g_clear_pointer(&trial->judgement, nrd_judgement_free);
  g_clear_pointer(&trial->run, nrd_run_free);
  g_clear_error(&trial->run_error);
  g_free(trial);
}

static gboolean
try_word(gpointer data, NrdBudget *budget, GError **error)
{
  Trial *trial = data;

  if (trial->decider == NULL)
    trial->decider = nrd_decider_new(trial->source, budget, error);
  if (trial->decider == NULL)
    return FALSE;
  trial->judgement = nrd_decider_judge(trial->decider, trial->text, budget, error);
  if (trial->judgement == NULL)
    return FALSE;
  if (trial->showing != SHOW_NOTHING && nrd_snapshot_get_machine(trial->source) != NULL)
    trial->run =
        nrd_run_new(trial->source, nrd_word_of(trial->judgement->word), budget, &trial->run_error);
  return TRUE;
}

static void
add_attribute(PangoAttrList *list, PangoAttribute *attribute, NrdSpan span)
{
  attribute->start_index = span.start;
  attribute->end_index = span.end;
  pango_attr_list_insert(list, attribute);
}

/* JUDGEMENT may be NULL. */
static void
point_at_fault(NrdRunPanel *self, const NrdJudgement *judgement)
{
  g_autoptr(PangoAttrList) list = pango_attr_list_new();
  NrdColour red = nrd_palette_for_widget(GTK_WIDGET(self)).marks[NRD_MARK_REJECTED];

  if (judgement != NULL && judgement->verdict == NRD_VERDICT_REJECT &&
      judgement->fault < judgement->spans->len) {
    NrdSpan span = g_array_index(judgement->spans, NrdSpan, judgement->fault);

    add_attribute(list, pango_attr_weight_new(PANGO_WEIGHT_BOLD), span);
    add_attribute(list,
                  pango_attr_underline_new(judgement->foreign ? PANGO_UNDERLINE_ERROR
                                                              : PANGO_UNDERLINE_SINGLE),
                  span);
    add_attribute(list,
                  pango_attr_foreground_new((guint16)(red.red * G_MAXUINT16),
                                            (guint16)(red.green * G_MAXUINT16),
                                            (guint16)(red.blue * G_MAXUINT16)),
                  span);
  }
  gtk_entry_set_attributes(self->word_entry, list);
}

static void
show_verdict(NrdRunPanel *self, NrdVerdict verdict, const char *reason)
{
  g_autofree char *markup = nrd_sentence_to_markup(reason);

  gtk_widget_remove_css_class(self->card, looks[self->last_verdict].style);
  /* Nobody has asked about the empty word yet, so its verdict keeps quiet. */
  nrd_widget_set_css_class(self->card, looks[verdict].style,
                           *get_text(self) != '\0' || self->stepping);
  self->last_verdict = verdict;
  gtk_image_set_from_icon_name(self->verdict_icon, looks[verdict].icon);
  gtk_label_set_text(self->verdict, *get_text(self) == '\0' ? _(looks[verdict].empty_word_title)
                                                            : _(looks[verdict].title));
  gtk_label_set_markup(self->reason, markup);
}

static gboolean
has_test(NrdRunPanel *self, const char *word)
{
  const GArray *tests = nrd_snapshot_get_annotations(self->seen)->tests;

  for (guint i = 0; i < tests->len; i++)
    if (g_str_equal(g_array_index(tests, NrdTest, i).word, word))
      return TRUE;
  return FALSE;
}

static void
update_buttons(NrdRunPanel *self)
{
  gtk_widget_set_visible(self->step_button, nrd_snapshot_get_machine(self->seen) != NULL);
  gtk_widget_set_sensitive(self->keep_button, self->last_verdict != NRD_VERDICT_UNKNOWN &&
                                                  !has_test(self, get_text(self)));
}

static void
show_run(NrdRunPanel *self, Trial *trial)
{
  gboolean wanted = trial->showing != SHOW_NOTHING;

  nrd_label_show_error(self->note, trial->run_error);
  if (wanted && nrd_snapshot_get_machine(trial->source) == NULL)
    nrd_label_show(self->note, _("To watch a word being read step by step, convert this document "
                                 "to an automaton in the Transform panel."));
  if (trial->run == NULL || !self->stepping) {
    nrd_run_bar_clear(self->bar);
    return;
  }
  nrd_run_bar_show_run(self->bar, trial->source, trial->judgement, g_steal_pointer(&trial->run),
                       trial->showing == SHOW_SAME_STEP);
  if (trial->showing == SHOW_START)
    nrd_run_bar_rewind(self->bar);
  else if (trial->showing == SHOW_PLAYING)
    nrd_run_bar_play(self->bar);
}

static void
on_word_tried(gpointer owner, gpointer data, const GError *error)
{
  NrdRunPanel *self = owner;
  Trial *trial = data;

  if (self->decider == NULL)
    self->decider = g_steal_pointer(&trial->decider);
  if (error != NULL)
    show_verdict(self, NRD_VERDICT_UNKNOWN, error->message);
  else
    show_verdict(self, trial->judgement->verdict, trial->judgement->reason);
  point_at_fault(self, trial->judgement);
  update_buttons(self);
  show_run(self, trial);
}

static void
start_trial(NrdRunPanel *self, Showing showing)
{
  static const NrdWork work = { try_word, on_word_tried, free_trial };
  Trial trial = { nrd_snapshot_ref(self->seen), g_strdup(get_text(self)), showing };

  self->stepping = showing != SHOW_NOTHING;
  if (self->decider != NULL)
    trial.decider = nrd_decider_ref(self->decider);
  nrd_job_start(self->job, &work, g_memdup2(&trial, sizeof trial));
}

static void
on_document_changed(NrdRunPanel *self)
{
  if (nrd_document_follow(self->document, &self->seen)) {
    g_clear_pointer(&self->decider, nrd_decider_unref);
    start_trial(self, self->stepping ? SHOW_SAME_STEP : SHOW_NOTHING);
  }
  update_buttons(self);
}

static void
on_word_changed(NrdRunPanel *self)
{
  point_at_fault(self, NULL);
  start_trial(self, *get_text(self) != '\0' ? SHOW_END : SHOW_NOTHING);
}

static void
on_word_activated(NrdRunPanel *self)
{
  start_trial(self, SHOW_PLAYING);
}

static void
on_step_clicked(NrdRunPanel *self)
{
  start_trial(self, SHOW_START);
}

static void
on_keep_clicked(NrdRunPanel *self)
{
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(self->document);

  if (nrd_job_is_running(self->job))
    return;
  nrd_annotations_add_test(nrd_snapshot_edit_annotations(draft), get_text(self),
                           self->last_verdict);
  nrd_document_commit(self->document, draft, NRD_NO_GESTURE);
}

static void
on_bar_closed(NrdRunPanel *self)
{
  self->stepping = FALSE;
}

static gboolean
nrd_run_panel_grab_focus(GtkWidget *widget)
{
  return gtk_widget_grab_focus(GTK_WIDGET(NRD_RUN_PANEL(widget)->word_entry));
}

static void
nrd_run_panel_dispose(GObject *object)
{
  NrdRunPanel *self = NRD_RUN_PANEL(object);

  nrd_job_clear(&self->job);
  g_clear_object(&self->document);
  g_clear_object(&self->bar);
  g_clear_pointer(&self->seen, nrd_snapshot_unref);
  g_clear_pointer(&self->decider, nrd_decider_unref);
  G_OBJECT_CLASS(nrd_run_panel_parent_class)->dispose(object);
}

static void
nrd_run_panel_class_init(NrdRunPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_run_panel_dispose;
  widget_class->grab_focus = nrd_run_panel_grab_focus;
  g_type_ensure(NRD_TYPE_JOB_BAR);
  gtk_widget_class_set_template_from_resource(widget_class, "/app/nerode/Nerode/ui/run-panel.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdRunPanel, word_entry);
  gtk_widget_class_bind_template_child(widget_class, NrdRunPanel, card);
  gtk_widget_class_bind_template_child(widget_class, NrdRunPanel, verdict_icon);
  gtk_widget_class_bind_template_child(widget_class, NrdRunPanel, verdict);
  gtk_widget_class_bind_template_child(widget_class, NrdRunPanel, reason);
  gtk_widget_class_bind_template_child(widget_class, NrdRunPanel, step_button);
  gtk_widget_class_bind_template_child(widget_class, NrdRunPanel, keep_button);
  gtk_widget_class_bind_template_child(widget_class, NrdRunPanel, note);
  gtk_widget_class_bind_template_child(widget_class, NrdRunPanel, job_bar);
  gtk_widget_class_bind_template_callback(widget_class, on_word_changed);
  gtk_widget_class_bind_template_callback(widget_class, on_word_activated);
  gtk_widget_class_bind_template_callback(widget_class, on_step_clicked);
  gtk_widget_class_bind_template_callback(widget_class, on_keep_clicked);
}

static void
nrd_run_panel_init(NrdRunPanel *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->last_verdict = NRD_VERDICT_UNKNOWN;
  self->job = nrd_job_new(self);
  nrd_job_bar_watch(self->job_bar, self->job, _("Running…"));
}

void
nrd_run_panel_set_document(NrdRunPanel *self, NrdDocument *document, NrdRunBar *bar)
{
  self->document = g_object_ref(document);
  self->bar = g_object_ref(bar);
  g_signal_connect_object(document, "changed", G_CALLBACK(on_document_changed), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(bar, "closed", G_CALLBACK(on_bar_closed), self, G_CONNECT_SWAPPED);
  on_document_changed(self);
}

void
nrd_run_panel_run_word(NrdRunPanel *self, const char *word)
{
  gtk_editable_set_text(GTK_EDITABLE(self->word_entry), word);
  start_trial(self, SHOW_END);
}
