#include "ui/panels/compare-box.h"

#include "core/operations/compare.h"
#include "ui/common/job-bar.h"
#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

struct _NrdCompareBox {
  AdwBin parent_instance;

  GtkDropDown *other;
  GtkWidget *chooser;
  GtkWidget *alone;
  GtkWidget *answer;
  GtkLabel *outcome;
  GtkLabel *detail;
  GtkWidget *word_button;
  NrdJobBar *job_bar;

  NrdDocument *document;
  NrdJob *job;
  NrdSnapshot *compared[2]; /* what the answer on show is about */
};

G_DEFINE_FINAL_TYPE(NrdCompareBox, nrd_compare_box, ADW_TYPE_BIN)

typedef struct {
  NrdSnapshot *first;
  NrdSnapshot *second;
  char *second_title;
  NrdComparison *comparison;
} Match;

static void
free_match(gpointer data)
{
  Match *match = data;

  nrd_snapshot_unref(match->first);
  nrd_snapshot_unref(match->second);
  g_free(match->second_title);
  g_clear_pointer(&match->comparison, nrd_comparison_free);
  g_free(match);
}

static gboolean
compare(gpointer data, NrdBudget *budget, GError **error)
{
  Match *match = data;

  match->comparison = nrd_compare(match->first, match->second, budget, error);
  return match->comparison != NULL;
}

static void
show_answer(NrdCompareBox *self, NrdComparisonOutcome outcome, const char *detail)
{
  static const char *const titles[] = {
    [NRD_COMPARISON_EQUIVALENT] = N_("Equivalent"),
    [NRD_COMPARISON_DIFFERENT] = N_("Different"),
    [NRD_COMPARISON_UNKNOWN] = N_("Unknown"),
  };

  gtk_label_set_text(self->outcome, _(titles[outcome]));
  gtk_label_set_text(self->detail, detail);
  nrd_widget_set_css_class(self->answer, "accepted", outcome == NRD_COMPARISON_EQUIVALENT);
  nrd_widget_set_css_class(self->answer, "rejected", outcome == NRD_COMPARISON_DIFFERENT);
  gtk_widget_set_visible(self->word_button, outcome == NRD_COMPARISON_DIFFERENT);
  gtk_widget_set_visible(self->answer, TRUE);
}

static char *
describe_match(const Match *match)
{
  const NrdComparison *comparison = match->comparison;

  if (comparison->outcome == NRD_COMPARISON_UNKNOWN)
    return g_strdup(comparison->reason);
  if (comparison->outcome == NRD_COMPARISON_EQUIVALENT)
    return g_strdup(_("Both accept exactly the same words."));
  if (comparison->first_accepts)
    return g_strdup_printf(_("A shortest word that tells them apart is “%s”. This document accepts "
                             "it, and “%s” does not."),
                           comparison->word, match->second_title);
  return g_strdup_printf(_("A shortest word that tells them apart is “%s”. This document rejects "
                           "it, and “%s” accepts it."),
                         comparison->word, match->second_title);
}

static void
on_compared(gpointer owner, gpointer data, const GError *error)
{
  NrdCompareBox *self = owner;
  const Match *match = data;
  g_autofree char *detail = NULL;

  if (error != NULL)
    return;
  detail = describe_match(match);
  if (match->comparison->outcome == NRD_COMPARISON_DIFFERENT)
    gtk_actionable_set_action_target(GTK_ACTIONABLE(self->word_button), "s",
                                     match->comparison->word);
  show_answer(self, match->comparison->outcome, detail);
}

/* An answer is taken down as soon as either document is no longer what was compared. */
static void
drop_stale_answer(NrdCompareBox *self)
{
  NrdDocument *other = gtk_drop_down_get_selected_item(self->other);
  gboolean stale = nrd_document_follow(self->document, &self->compared[0]);

  stale |= other == NULL || nrd_document_follow(other, &self->compared[1]) ||
           nrd_snapshot_get_typing_error(self->compared[1]) != NULL;
  gtk_widget_set_visible(self->chooser, other != NULL);
  gtk_widget_set_visible(self->alone, other == NULL);
  if (stale) {
    nrd_job_drop(self->job);
    gtk_widget_set_visible(self->answer, FALSE);
  }
}

static void
on_compare_clicked(NrdCompareBox *self)
{
  static const NrdWork work = { compare, on_compared, free_match };
  NrdDocument *other = gtk_drop_down_get_selected_item(self->other);
  Match match = { 0 };

  drop_stale_answer(self);
  if (nrd_snapshot_get_typing_error(self->compared[1]) != NULL) {
    show_answer(self, NRD_COMPARISON_UNKNOWN, _("The other document’s text has an error."));
    return;
  }
  match = (Match){ nrd_snapshot_ref(self->compared[0]), nrd_snapshot_ref(self->compared[1]),
                   g_strdup(nrd_document_get_title(other)) };
  nrd_job_start(self->job, &work, g_memdup2(&match, sizeof match));
}

static gboolean
is_other(gpointer item, gpointer document)
{
  return item != document;
}

static void
nrd_compare_box_dispose(GObject *object)
{
  NrdCompareBox *self = NRD_COMPARE_BOX(object);

  if (self->job != NULL)
    g_signal_handlers_disconnect_by_data(self->other, self);
  nrd_job_clear(&self->job);
  g_clear_object(&self->document);
  g_clear_pointer(&self->compared[0], nrd_snapshot_unref);
  g_clear_pointer(&self->compared[1], nrd_snapshot_unref);
  G_OBJECT_CLASS(nrd_compare_box_parent_class)->dispose(object);
}

static void
nrd_compare_box_class_init(NrdCompareBoxClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_compare_box_dispose;
  g_type_ensure(NRD_TYPE_DOCUMENT);
  g_type_ensure(NRD_TYPE_JOB_BAR);
  gtk_widget_class_set_template_from_resource(widget_class, "/app/nerode/Nerode/ui/compare-box.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdCompareBox, other);
  gtk_widget_class_bind_template_child(widget_class, NrdCompareBox, chooser);
  gtk_widget_class_bind_template_child(widget_class, NrdCompareBox, alone);
  gtk_widget_class_bind_template_child(widget_class, NrdCompareBox, answer);
  gtk_widget_class_bind_template_child(widget_class, NrdCompareBox, outcome);
  gtk_widget_class_bind_template_child(widget_class, NrdCompareBox, detail);
  gtk_widget_class_bind_template_child(widget_class, NrdCompareBox, word_button);
  gtk_widget_class_bind_template_child(widget_class, NrdCompareBox, job_bar);
  gtk_widget_class_bind_template_callback(widget_class, on_compare_clicked);
}

static void
nrd_compare_box_init(NrdCompareBox *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->job = nrd_job_new(self);
  nrd_job_bar_watch(self->job_bar, self->job, _("Comparing…"));
}

void
nrd_compare_box_set_document(NrdCompareBox *self, NrdDocument *document, GListModel *open_documents)
{
  g_autoptr(GtkFilterListModel) others = gtk_filter_list_model_new(
      g_object_ref(open_documents), GTK_FILTER(gtk_custom_filter_new(is_other, document, NULL)));

  self->document = g_object_ref(document);
  gtk_drop_down_set_model(self->other, G_LIST_MODEL(others));
  g_signal_connect_object(document, "changed", G_CALLBACK(drop_stale_answer), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_swapped(self->other, "notify::selected-item", G_CALLBACK(drop_stale_answer),
                           self);
  /* The other document can only be edited while this one's tab is out of sight. */
  g_signal_connect(self, "map", G_CALLBACK(drop_stale_answer), NULL);
}
