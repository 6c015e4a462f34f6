#include "ui/panels/tests-panel.h"

#include "core/run/decider.h"
#include "ui/common/index-model.h"
#include "ui/common/job-bar.h"
#include "ui/common/widgets.h"
#include "ui/panels/test-row.h"

#include <glib/gi18n-lib.h>

struct _NrdTestsPanel {
  AdwBin parent_instance;

  GtkEditable *test_entry;
  GtkLabel *score;
  GtkListView *list;
  GtkWidget *placeholder;
  NrdJobBar *job_bar;

  NrdDocument *document;
  NrdSnapshot *seen;
  NrdIndexModel *rows;
  NrdJob *job;
  GArray *verdicts; /* of SEEN's tests, or NULL while they are not known */
  gboolean failing;
};

G_DEFINE_FINAL_TYPE(NrdTestsPanel, nrd_tests_panel, ADW_TYPE_BIN)

enum {
  PROP_FAILING = 1,
};

static GParamSpec *failing_property;

typedef struct {
  NrdSnapshot *source;
  GArray *verdicts;
} Round;

static const GArray *
get_tests(const NrdSnapshot *snapshot)
{
  return nrd_snapshot_get_annotations(snapshot)->tests;
}

static void
free_round(gpointer data)
{
  Round *round = data;

  nrd_snapshot_unref(round->source);
  g_array_unref(round->verdicts);
  g_free(round);
}

static gboolean
run_tests(gpointer data, NrdBudget *budget, GError **error)
{
  Round *round = data;
  const GArray *tests = get_tests(round->source);
  g_autoptr(NrdDecider) decider = nrd_decider_new(round->source, budget, error);

  for (guint i = 0; decider != NULL && i < tests->len; i++) {
    g_autoptr(NrdJudgement) judgement =
        nrd_decider_judge(decider, g_array_index(tests, NrdTest, i).word, budget, error);

    if (judgement == NULL)
      return FALSE;
    g_array_append_val(round->verdicts, judgement->verdict);
  }
  return decider != NULL;
}

static void
show_score(NrdTestsPanel *self)
{
  const GArray *tests = get_tests(self->seen);
  g_autofree char *text = NULL;
  guint n_passed = 0;

  for (guint i = 0; i < tests->len; i++)
    n_passed +=
        g_array_index(tests, NrdTest, i).expected == g_array_index(self->verdicts, NrdVerdict, i);
  text = g_strdup_printf(
      g_dngettext(GETTEXT_PACKAGE, "Passed: %u of %u test", "Passed: %u of %u tests", tests->len),
      n_passed, tests->len);
  nrd_label_show(self->score, tests->len > 0 ? text : NULL);
  if (self->failing != (n_passed < tests->len)) {
    self->failing = !self->failing;
    g_object_notify_by_pspec(G_OBJECT(self), failing_property);
  }
  nrd_widget_set_css_class(self->score, "error", self->failing);
  nrd_widget_set_css_class(self->score, "success", !self->failing);
}

static void
on_tests_run(gpointer owner, gpointer data, const GError *error)
{
  NrdTestsPanel *self = owner;
  GArray *verdicts = ((Round *)data)->verdicts;
  const NrdVerdict unknown = NRD_VERDICT_UNKNOWN;

  while (verdicts->len < get_tests(self->seen)->len)
    g_array_append_val(verdicts, unknown);
  self->verdicts = g_array_ref(verdicts);
  show_score(self);
  nrd_index_model_refresh(self->rows);
}

static void
on_document_changed(NrdTestsPanel *self)
{
  static const NrdWork work = { run_tests, on_tests_run, free_round };
  gboolean same_tests =
      self->seen != NULL &&
      get_tests(self->seen) == get_tests(nrd_document_get_snapshot(self->document));
  Round round = { 0 };

  if (!nrd_document_follow(self->document, &self->seen) && same_tests)
    return;
  g_clear_pointer(&self->verdicts, g_array_unref);
  nrd_index_model_set_size(self->rows, get_tests(self->seen)->len);
  nrd_index_model_refresh(self->rows);
  gtk_widget_set_visible(self->placeholder, get_tests(self->seen)->len == 0);
  round = (Round){ nrd_snapshot_ref(self->seen), g_array_new(FALSE, FALSE, sizeof(NrdVerdict)) };
  nrd_job_start(self->job, &work, g_memdup2(&round, sizeof round));
}

static void
fill_row(GtkListItem *item)
{
  NrdTestsPanel *self = g_object_get_data(G_OBJECT(item), "panel");
  guint index = gtk_list_item_get_position(item);

  if (gtk_list_item_get_child(item) == NULL || index >= get_tests(self->seen)->len)
    return;
  nrd_test_row_show(NRD_TEST_ROW(gtk_list_item_get_child(item)), index,
                    &g_array_index(get_tests(self->seen), NrdTest, index),
                    self->verdicts != NULL ? &g_array_index(self->verdicts, NrdVerdict, index)
                                           : NULL);
}

static void
on_setup(NrdTestsPanel *self, GtkListItem *item)
{
  g_object_set_data(G_OBJECT(item), "panel", self);
  gtk_list_item_set_child(item, g_object_new(NRD_TYPE_TEST_ROW, NULL));
  g_signal_connect_object(self->rows, "refresh", G_CALLBACK(fill_row), item, G_CONNECT_SWAPPED);
}

static void
on_bind(NrdTestsPanel *self, GtkListItem *item)
{
  fill_row(item);
}

static void
on_row_activated(NrdTestsPanel *self, guint index)
{
  gtk_widget_activate_action(GTK_WIDGET(self), "page.run-word", "s",
                             g_array_index(get_tests(self->seen), NrdTest, index).word);
}

static void
add_test(NrdTestsPanel *self, NrdVerdict expected)
{
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(self->document);

  nrd_annotations_add_test(nrd_snapshot_edit_annotations(draft),
                           gtk_editable_get_text(self->test_entry), expected);
  nrd_document_commit(self->document, draft, NRD_NO_GESTURE);
  gtk_editable_set_text(self->test_entry, "");
  gtk_widget_grab_focus(GTK_WIDGET(self->test_entry));
}

static void
on_accept_clicked(NrdTestsPanel *self)
{
  add_test(self, NRD_VERDICT_ACCEPT);
}

static void
on_reject_clicked(NrdTestsPanel *self)
{
  add_test(self, NRD_VERDICT_REJECT);
}

static void
on_flip(GtkWidget *widget, const char *action, GVariant *index)
{
  NrdDocument *document = NRD_TESTS_PANEL(widget)->document;
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(document);
  NrdTest *test = &g_array_index(nrd_snapshot_edit_annotations(draft)->tests, NrdTest,
                                 g_variant_get_uint32(index));

  test->expected = test->expected == NRD_VERDICT_ACCEPT ? NRD_VERDICT_REJECT : NRD_VERDICT_ACCEPT;
  nrd_document_commit(document, draft, NRD_NO_GESTURE);
}

static void
on_remove(GtkWidget *widget, const char *action, GVariant *index)
{
  NrdDocument *document = NRD_TESTS_PANEL(widget)->document;
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(document);

  nrd_annotations_remove_test(nrd_snapshot_edit_annotations(draft), g_variant_get_uint32(index));
  nrd_document_commit(document, draft, NRD_NO_GESTURE);
}

static void
nrd_tests_panel_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  g_value_set_boolean(value, NRD_TESTS_PANEL(object)->failing);
}

static void
nrd_tests_panel_dispose(GObject *object)
{
  NrdTestsPanel *self = NRD_TESTS_PANEL(object);

  nrd_job_clear(&self->job);
  G_OBJECT_CLASS(nrd_tests_panel_parent_class)->dispose(object);
  g_clear_object(&self->document);
  g_clear_object(&self->rows);
  g_clear_pointer(&self->seen, nrd_snapshot_unref);
  g_clear_pointer(&self->verdicts, g_array_unref);
}

static void
nrd_tests_panel_class_init(NrdTestsPanelClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS(klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  object_class->get_property = nrd_tests_panel_get_property;
  object_class->dispose = nrd_tests_panel_dispose;
  failing_property =
      g_param_spec_boolean("failing", NULL, NULL, FALSE, G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_property(object_class, PROP_FAILING, failing_property);
  g_type_ensure(NRD_TYPE_JOB_BAR);
  gtk_widget_class_set_template_from_resource(widget_class, "/app/nerode/Nerode/ui/tests-panel.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdTestsPanel, test_entry);
  gtk_widget_class_bind_template_child(widget_class, NrdTestsPanel, score);
  gtk_widget_class_bind_template_child(widget_class, NrdTestsPanel, list);
  gtk_widget_class_bind_template_child(widget_class, NrdTestsPanel, placeholder);
  gtk_widget_class_bind_template_child(widget_class, NrdTestsPanel, job_bar);
  gtk_widget_class_bind_template_callback(widget_class, on_setup);
  gtk_widget_class_bind_template_callback(widget_class, on_bind);
  gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
  gtk_widget_class_bind_template_callback(widget_class, on_accept_clicked);
  gtk_widget_class_bind_template_callback(widget_class, on_reject_clicked);
  gtk_widget_class_install_action(widget_class, "tests.flip", "u", on_flip);
  gtk_widget_class_install_action(widget_class, "tests.remove", "u", on_remove);
}

static void
nrd_tests_panel_init(NrdTestsPanel *self)
{
  g_autoptr(GtkNoSelection) selection = NULL;

  gtk_widget_init_template(GTK_WIDGET(self));
  self->job = nrd_job_new(self);
  nrd_job_bar_watch(self->job_bar, self->job, _("Running the tests…"));
  self->rows = nrd_index_model_new();
  selection = gtk_no_selection_new(G_LIST_MODEL(g_object_ref(self->rows)));
  gtk_list_view_set_model(self->list, GTK_SELECTION_MODEL(selection));
}

void
nrd_tests_panel_set_document(NrdTestsPanel *self, NrdDocument *document)
{
  self->document = g_object_ref(document);
  g_signal_connect_object(document, "changed", G_CALLBACK(on_document_changed), self,
                          G_CONNECT_SWAPPED);
  on_document_changed(self);
}
