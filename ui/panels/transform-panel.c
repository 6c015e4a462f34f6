#include "ui/panels/transform-panel.h"

#include "core/base/error.h"
#include "ui/common/job-bar.h"
#include "ui/common/widgets.h"
#include "ui/panels/compare-box.h"
#include "ui/panels/operation-row.h"

#include <glib/gi18n-lib.h>

struct _NrdTransformPanel {
  AdwBin parent_instance;

  GtkEditable *search;
  GtkListBox *operations;
  NrdCompareBox *compare_box;
  NrdJobBar *job_bar;

  NrdDocument *document;
  NrdSnapshot *seen;
  NrdJob *job;
  GListModel *open_documents;
  NrdOperationRow *last_row; /* that was asked for, and shows any failure */
};

G_DEFINE_FINAL_TYPE(NrdTransformPanel, nrd_transform_panel, ADW_TYPE_BIN)

static guint transformed_signal;

typedef struct {
  const NrdOperation *operation;
  NrdRequest request; /* owns its operands, texts and explanation */
  NrdSnapshot *result;
} Transformation;

static void
free_transformation(gpointer data)
{
  Transformation *transformation = data;

  for (guint i = 0; i < transformation->operation->n_operands; i++)
    nrd_snapshot_unref((NrdSnapshot *)transformation->request.operands[i]);
  for (guint i = 0; i < NRD_MAX_PARAMETERS; i++)
    g_free((char *)transformation->request.values[i]);
  g_clear_pointer(&transformation->request.explanation, nrd_explanation_unref);
  g_clear_pointer(&transformation->result, nrd_snapshot_unref);
  g_free(transformation);
}

static gboolean
transform(gpointer data, NrdBudget *budget, GError **error)
{
  Transformation *transformation = data;

  transformation->request.budget = budget;
  transformation->result =
      nrd_operation_apply(transformation->operation, &transformation->request, error);
  return transformation->result != NULL;
}

static void
on_transformed(gpointer owner, gpointer data, const GError *error)
{
  NrdTransformPanel *self = owner;
  const Transformation *transformation = data;
  g_autofree char *stem = nrd_document_get_stem(self->document);
  g_autofree char *title = g_strdup_printf("%s · %s", stem, _(transformation->operation->title));
  g_autoptr(NrdDocument) result = NULL;

  nrd_operation_row_show_failure(self->last_row, error);
  if (error != NULL)
    return;
  result = nrd_document_new(transformation->result, title);
  g_signal_emit(self, transformed_signal, 0, result, transformation->request.explanation,
                transformation->operation->gives == NRD_GIVES_REPORT);
}

static void
clear_failure(NrdTransformPanel *self)
{
  if (self->last_row != NULL)
    nrd_operation_row_show_failure(self->last_row, NULL);
}

static gboolean
check_other(NrdDocument *other, GError **error)
{
  return other == NULL || nrd_snapshot_get_typing_error(nrd_document_get_snapshot(other)) == NULL ||
         nrd_fail(error, _("The other document’s text has an error."));
}

static void
on_requested(NrdTransformPanel *self, NrdOperationRow *row)
{
  static const NrdWork work = { transform, on_transformed, free_transformation };
  const NrdOperation *operation = nrd_operation_row_get_operation(row);
  NrdDocument *other = nrd_operation_row_get_other(row);
  Transformation transformation = { operation };
  g_autoptr(GError) error = NULL;

  clear_failure(self);
  self->last_row = row;
  if (!check_other(other, &error)) {
    nrd_operation_row_show_failure(row, error);
    return;
  }
  transformation.request = nrd_operation_row_get_choices(row);
  if (other != NULL)
    transformation.request.operands[1] = nrd_snapshot_ref(nrd_document_get_snapshot(other));
  transformation.request.operands[0] = nrd_snapshot_ref(self->seen);
  if (operation->explains)
    transformation.request.explanation = nrd_explanation_new(_(operation->title));
  nrd_job_start(self->job, &work, g_memdup2(&transformation, sizeof transformation));
}

static gboolean
is_offered(GtkListBoxRow *row, gpointer data)
{
  NrdTransformPanel *self = data;
  const NrdOperation *operation = nrd_operation_row_get_operation(NRD_OPERATION_ROW(row));
  NrdKinds kind = NRD_KINDS(nrd_snapshot_get_kind(self->seen));

  return (operation->kinds & ~operation->idle_kinds & kind) != 0 &&
         nrd_operation_row_matches(NRD_OPERATION_ROW(row), gtk_editable_get_text(self->search));
}

static void
on_row_activated(NrdTransformPanel *self, NrdOperationRow *row)
{
  nrd_operation_row_choose(row);
}

static void
head_family(GtkListBoxRow *row, GtkListBoxRow *before, gpointer data)
{
  const char *family = nrd_operation_row_get_family(NRD_OPERATION_ROW(row));
  GtkWidget *heading = NULL;

  if (before != NULL &&
      !g_str_equal(family, nrd_operation_row_get_family(NRD_OPERATION_ROW(before)))) {
    heading = g_object_new(GTK_TYPE_LABEL, "label", _(family), "xalign", 0.0, NULL);
    gtk_widget_add_css_class(heading, "family");
  }
  gtk_list_box_row_set_header(row, heading);
}

/* Not before they are seen: a tab would open slowly with them all. */
static void
on_map(NrdTransformPanel *self)
{
  if (gtk_list_box_get_row_at_index(self->operations, 0) != NULL)
    return;
  for (guint i = 0; i < nrd_operations_get_count(); i++) {
    GtkWidget *row = nrd_operation_row_new(i, self->document, self->open_documents);

    g_signal_connect_swapped(row, "requested", G_CALLBACK(on_requested), self);
    gtk_list_box_append(self->operations, row);
  }
}

static void
on_search_changed(NrdTransformPanel *self)
{
  gtk_list_box_invalidate_filter(self->operations);
}

static void
on_search_activated(NrdTransformPanel *self)
{
  GtkListBoxRow *row = NULL;

  /* The search entry tells of changes only after a pause. */
  gtk_list_box_invalidate_filter(self->operations);
  for (int i = 0; (row = gtk_list_box_get_row_at_index(self->operations, i)) != NULL; i++) {
    if (is_offered(row, self)) {
      nrd_operation_row_choose(NRD_OPERATION_ROW(row));
      return;
    }
  }
}

static void
on_document_changed(NrdTransformPanel *self)
{
  if (!nrd_document_follow(self->document, &self->seen))
    return;
  nrd_job_drop(self->job);
  clear_failure(self);
  gtk_list_box_invalidate_filter(self->operations);
}

static void
nrd_transform_panel_dispose(GObject *object)
{
  NrdTransformPanel *self = NRD_TRANSFORM_PANEL(object);

  nrd_job_clear(&self->job);
  G_OBJECT_CLASS(nrd_transform_panel_parent_class)->dispose(object);
  g_clear_object(&self->document);
  g_clear_object(&self->open_documents);
  g_clear_pointer(&self->seen, nrd_snapshot_unref);
}

static void
nrd_transform_panel_class_init(NrdTransformPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_transform_panel_dispose;
  transformed_signal =
      g_signal_new("transformed", NRD_TYPE_TRANSFORM_PANEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                   G_TYPE_NONE, 3, NRD_TYPE_DOCUMENT, G_TYPE_POINTER, G_TYPE_BOOLEAN);
  g_type_ensure(NRD_TYPE_COMPARE_BOX);
  g_type_ensure(NRD_TYPE_JOB_BAR);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/app/nerode/Nerode/ui/transform-panel.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdTransformPanel, search);
  gtk_widget_class_bind_template_child(widget_class, NrdTransformPanel, operations);
  gtk_widget_class_bind_template_child(widget_class, NrdTransformPanel, compare_box);
  gtk_widget_class_bind_template_child(widget_class, NrdTransformPanel, job_bar);
  gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
  gtk_widget_class_bind_template_callback(widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback(widget_class, on_search_activated);
}

static void
nrd_transform_panel_init(NrdTransformPanel *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->job = nrd_job_new(self);
  nrd_job_bar_watch(self->job_bar, self->job, _("Transforming…"));
  gtk_list_box_set_header_func(self->operations, head_family, NULL, NULL);
}

void
nrd_transform_panel_set_document(NrdTransformPanel *self, NrdDocument *document,
                                 GListModel *open_documents)
{
  self->document = g_object_ref(document);
  self->open_documents = g_object_ref(open_documents);
  g_signal_connect(self, "map", G_CALLBACK(on_map), NULL);
  g_signal_connect_object(document, "changed", G_CALLBACK(on_document_changed), self,
                          G_CONNECT_SWAPPED);
  on_document_changed(self);
  gtk_list_box_set_filter_func(self->operations, is_offered, self, NULL);
  nrd_compare_box_set_document(self->compare_box, document, open_documents);
}
