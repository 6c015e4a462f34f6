#include "ui/views/facts-bar.h"

#include "core/grammar/facts.h"
#include "ui/common/job.h"

struct _NrdFactsBar {
  AdwBin parent_instance;

  GtkLabel *label;
  NrdDocument *document;
  NrdSnapshot *seen;
  NrdJob *job;
};

G_DEFINE_FINAL_TYPE(NrdFactsBar, nrd_facts_bar, ADW_TYPE_BIN)

typedef struct {
  NrdSnapshot *source;
  char *text;
} Survey;

static void
free_survey(gpointer data)
{
  Survey *survey = data;

  nrd_snapshot_unref(survey->source);
  g_free(survey->text);
  g_free(survey);
}

static gboolean
survey_grammar(gpointer data, NrdBudget *budget, GError **error)
{
  Survey *survey = data;
  g_autoptr(GPtrArray) facts =
      nrd_grammar_list_facts(nrd_snapshot_get_grammar(survey->source), budget, error);

  if (facts != NULL)
    survey->text = g_strjoinv("\n", (char **)facts->pdata);
  return facts != NULL;
}

static void
on_surveyed(gpointer owner, gpointer data, const GError *error)
{
  NrdFactsBar *self = owner;

  gtk_label_set_text(self->label, error == NULL ? ((Survey *)data)->text : error->message);
  gtk_widget_set_sensitive(GTK_WIDGET(self->label), TRUE);
}

static void
update(NrdFactsBar *self)
{
  static const NrdWork work = { survey_grammar, on_surveyed, free_survey };
  Survey survey = { 0 };

  if (!gtk_widget_get_mapped(GTK_WIDGET(self)) ||
      !nrd_document_follow(self->document, &self->seen) ||
      nrd_snapshot_get_grammar(self->seen) == NULL)
    return;
  gtk_widget_set_sensitive(GTK_WIDGET(self->label), FALSE);
  survey.source = nrd_snapshot_ref(self->seen);
  nrd_job_start(self->job, &work, g_memdup2(&survey, sizeof survey));
}

static void
nrd_facts_bar_dispose(GObject *object)
{
  NrdFactsBar *self = NRD_FACTS_BAR(object);

  nrd_job_clear(&self->job);
  g_clear_object(&self->document);
  g_clear_pointer(&self->seen, nrd_snapshot_unref);
  G_OBJECT_CLASS(nrd_facts_bar_parent_class)->dispose(object);
}

static void
nrd_facts_bar_class_init(NrdFactsBarClass *klass)
{
  G_OBJECT_CLASS(klass)->dispose = nrd_facts_bar_dispose;
  gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "facts");
}

static void
nrd_facts_bar_init(NrdFactsBar *self)
{
  self->job = nrd_job_new(self);
  self->label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                             PANGO_WRAP_WORD_CHAR, NULL);
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->label));
}

void
nrd_facts_bar_set_document(NrdFactsBar *self, NrdDocument *document)
{
  self->document = g_object_ref(document);
  g_signal_connect_object(document, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  g_signal_connect_after(self, "map", G_CALLBACK(update), NULL);
}
