#include "ui/panels/transform-panel.h"

#include "ui/common/job-bar.h"
#include "ui/common/widgets.h"
#include "ui/panels/compare-box.h"
#include "ui/panels/operation-row.h"

#include <glib/gi18n-lib.h>

struct _NrdTransformPanel {
  AdwBin parent_instance;

  GtkEditable *search;
  GtkListBox *operations;
  GtkLabel *failure;
  NrdCompareBox *compare_box;
  NrdJobBar *job_bar;

  NrdDocument *document;
  NrdSnapshot *seen;
  NrdJob *job;
};

G_DEFINE_FINAL_TYPE(NrdTransformPanel, nrd_transform_panel, ADW_TYPE_BIN)

static guint transformed_signal;

typedef struct {
  const NrdOperation *operation;
  NrdRequest request; /* owns its operand and its explanation */
  NrdSnapshot *result;
} Transformation;

static void
free_transformation(gpointer data)
{
  Transformation *transformation = data;

  nrd_snapshot_unref((NrdSnapshot *)transformation->request.operands[0]);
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

  nrd_label_show_error(self->failure, error);
  if (error != NULL)
    return;
  result = nrd_document_new(transformation->result, title);
  g_signal_emit(self, transformed_signal, 0, result, transformation->request.explanation);
}

static void
on_row_activated(NrdTransformPanel *self, NrdOperationRow *row)
{
  static const NrdWork work = { transform, on_transformed, free_transformation };
  const NrdOperation *operation = nrd_operation_row_get_operation(row);
  Transformation transformation = { operation, nrd_operation_row_get_choices(row) };

  transformation.request.operands[0] = nrd_snapshot_ref(self->seen);
  if (operation->explains)
    transformation.request.explanation = nrd_explanation_new(_(operation->title));
  nrd_label_show(self->failure, NULL);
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
on_search_changed(NrdTransformPanel *self)
{
  gtk_list_box_invalidate_filter(self->operations);
}

static void
on_search_activated(NrdTransformPanel *self)
{
  GtkListBoxRow *row = NULL;

  for (int i = 0; (row = gtk_list_box_get_row_at_index(self->operations, i)) != NULL; i++) {
    if (is_offered(row, self)) {
      on_row_activated(self, NRD_OPERATION_ROW(row));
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
  nrd_label_show(self->failure, NULL);
  gtk_list_box_invalidate_filter(self->operations);
}

static void
nrd_transform_panel_dispose(GObject *object)
{
  NrdTransformPanel *self = NRD_TRANSFORM_PANEL(object);

  nrd_job_clear(&self->job);
  G_OBJECT_CLASS(nrd_transform_panel_parent_class)->dispose(object);
  g_clear_object(&self->document);
  g_clear_pointer(&self->seen, nrd_snapshot_unref);
}

static void
nrd_transform_panel_class_init(NrdTransformPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_transform_panel_dispose;
  transformed_signal =
      g_signal_new("transformed", NRD_TYPE_TRANSFORM_PANEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                   G_TYPE_NONE, 2, NRD_TYPE_DOCUMENT, G_TYPE_POINTER);
  g_type_ensure(NRD_TYPE_COMPARE_BOX);
  g_type_ensure(NRD_TYPE_JOB_BAR);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/app/nerode/Nerode/ui/transform-panel.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdTransformPanel, search);
  gtk_widget_class_bind_template_child(widget_class, NrdTransformPanel, operations);
  gtk_widget_class_bind_template_child(widget_class, NrdTransformPanel, failure);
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
  for (guint i = 0; i < nrd_operations_get_count(); i++)
    gtk_list_box_append(self->operations, nrd_operation_row_new(nrd_operations_get(i)));
}

void
nrd_transform_panel_set_document(NrdTransformPanel *self, NrdDocument *document,
                                 GListModel *open_documents)
{
  self->document = g_object_ref(document);
  g_signal_connect_object(document, "changed", G_CALLBACK(on_document_changed), self,
                          G_CONNECT_SWAPPED);
  on_document_changed(self);
  gtk_list_box_set_filter_func(self->operations, is_offered, self, NULL);
  nrd_compare_box_set_document(self->compare_box, document, open_documents);
}
