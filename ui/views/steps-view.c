#include "ui/views/steps-view.h"

#include "ui/canvas/canvas.h"
#include "ui/canvas/tree-canvas.h"
#include "ui/common/sheet.h"
#include "ui/common/widgets.h"
#include "ui/scene/markup.h"

#include <glib/gi18n-lib.h>

struct _NrdStepsView {
  AdwBin parent_instance;

  GtkLabel *section;
  GtkLabel *counter;
  GtkLabel *sentence;
  GtkLabel *formula;
  NrdCanvas *canvas;
  NrdTreeCanvas *tree_canvas;
  GtkWidget *pictures;
  NrdSheet *sheet;

  NrdExplanation *explanation;
  guint index;
  gboolean is_report;
  const NrdSnapshot *diagram; /* the one on the canvas; belongs to the explanation */
};

G_DEFINE_FINAL_TYPE(NrdStepsView, nrd_steps_view, ADW_TYPE_BIN)

static const NrdStep *
get_step(NrdStepsView *self)
{
  return nrd_explanation_get_step(self->explanation, self->index);
}

/* A step that has only words leaves on the board what was there. */
static const NrdStep *
get_board(NrdStepsView *self)
{
  const NrdStep *step = get_step(self);

  for (guint i = self->index;
       i > 0 && step->table == NULL && step->diagram == NULL && step->tree == NULL; i--)
    step = nrd_explanation_get_step(self->explanation, i - 1);
  return step;
}

/* A report's answer also keeps the last table in sight. */
static const NrdStep *
get_table_step(NrdStepsView *self)
{
  gboolean is_answer =
      self->is_report && self->index + 1 == nrd_explanation_get_n_steps(self->explanation);
  const NrdStep *step = get_board(self);

  for (guint i = self->index; is_answer && i > 0 && step->table == NULL; i--)
    step = nrd_explanation_get_step(self->explanation, i - 1);
  return step;
}

static guint
get_last_index(NrdStepsView *self)
{
  return nrd_explanation_get_n_steps(self->explanation) - 1;
}

static char *
get_cell(gpointer data, guint row, guint column, gboolean *lit)
{
  const NrdStep *step = get_table_step(data);

  if (step->table == NULL || row >= step->n_rows_shown)
    return g_strdup("");
  for (guint i = 0; step == get_step(data) && i < step->lit_rows->len; i++)
    *lit |= g_array_index(step->lit_rows, guint, i) == row;
  return nrd_name_to_markup(nrd_table_get_cell(step->table, row, column));
}

static void
show_table(NrdStepsView *self, const NrdStep *step)
{
  g_autofree const char **headings = NULL;

  gtk_widget_set_visible(GTK_WIDGET(self->sheet), step->table != NULL);
  if (step->table == NULL)
    return;
  headings = g_new0(const char *, nrd_table_get_n_columns(step->table) + 1);
  for (guint column = 0; column < nrd_table_get_n_columns(step->table); column++)
    headings[column] = nrd_table_get_heading(step->table, column);
  nrd_sheet_show(self->sheet, headings, step->n_rows_shown);
  if (step->lit_rows->len > 0)
    nrd_sheet_scroll_to(self->sheet, g_array_index(step->lit_rows, guint, 0));
}

static void
show_diagram(NrdStepsView *self, const NrdStep *step)
{
  gboolean drawable = step->diagram != NULL && nrd_scene_can_draw(step->diagram);
  NrdMarks *lit = NULL;

  gtk_widget_set_visible(GTK_WIDGET(self->canvas), drawable);
  if (!drawable)
    return;
  if (step->diagram != self->diagram) {
    g_autoptr(NrdDocument) document = nrd_document_new(step->diagram, NULL);

    nrd_canvas_set_document(self->canvas, document, FALSE);
    self->diagram = step->diagram;
  }
  lit = nrd_marks_new();
  nrd_marks_set_states(lit, (const NrdState *)step->lit_states->data, step->lit_states->len,
                       NRD_MARK_ACTIVE);
  nrd_marks_set_transitions(lit, nrd_snapshot_get_machine(step->diagram),
                            (const guint32 *)step->lit_transitions->data,
                            step->lit_transitions->len, NRD_MARK_ACTIVE);
  nrd_canvas_set_highlight(self->canvas, lit);
}

static void
show_tree(NrdStepsView *self, const NrdStep *step)
{
  NrdMarks *lit = nrd_marks_new();

  gtk_widget_set_visible(GTK_WIDGET(self->tree_canvas), step->tree != NULL);
  gtk_widget_set_visible(self->pictures,
                         step->tree != NULL || gtk_widget_get_visible(GTK_WIDGET(self->canvas)));
  nrd_tree_canvas_set_tree(self->tree_canvas, step->tree);
  nrd_marks_set_states(lit, (const NrdTreeIndex *)step->lit_nodes->data, step->lit_nodes->len,
                       NRD_MARK_ACTIVE);
  nrd_tree_canvas_set_marks(self->tree_canvas, lit);
}

static const char *
get_section(NrdStepsView *self)
{
  for (guint i = self->index + 1; i > 0; i--)
    if (nrd_explanation_get_step(self->explanation, i - 1)->section != NULL)
      return nrd_explanation_get_step(self->explanation, i - 1)->section;
  return nrd_explanation_get_title(self->explanation);
}

static void
go_to(NrdStepsView *self, guint index)
{
  GtkWidget *widget = GTK_WIDGET(self);
  guint last = get_last_index(self);
  g_autofree char *counter = g_strdup_printf(_("Step %u of %u"), index + 1, last + 1);
  g_autofree char *sentence =
      nrd_sentence_to_markup(nrd_explanation_get_step(self->explanation, index)->sentence);

  self->index = index;
  gtk_label_set_text(self->counter, counter);
  gtk_label_set_text(self->section, get_section(self));
  gtk_label_set_markup(self->sentence, sentence);
  nrd_label_show(self->formula, get_step(self)->formula);
  show_table(self, get_table_step(self));
  show_diagram(self, get_board(self));
  show_tree(self, get_board(self));
  gtk_widget_action_set_enabled(widget, "steps.first", index > 0);
  gtk_widget_action_set_enabled(widget, "steps.back", index > 0);
  gtk_widget_action_set_enabled(widget, "steps.next", index < last);
  gtk_widget_action_set_enabled(widget, "steps.last", index < last);
}

static void
on_first(GtkWidget *widget, const char *action, GVariant *parameter)
{
  go_to(NRD_STEPS_VIEW(widget), 0);
}

static void
on_back(GtkWidget *widget, const char *action, GVariant *parameter)
{
  go_to(NRD_STEPS_VIEW(widget), NRD_STEPS_VIEW(widget)->index - 1);
}

static void
on_next(GtkWidget *widget, const char *action, GVariant *parameter)
{
  go_to(NRD_STEPS_VIEW(widget), NRD_STEPS_VIEW(widget)->index + 1);
}

static void
on_last(GtkWidget *widget, const char *action, GVariant *parameter)
{
  go_to(NRD_STEPS_VIEW(widget), get_last_index(NRD_STEPS_VIEW(widget)));
}

static void
nrd_steps_view_finalize(GObject *object)
{
  g_clear_pointer(&NRD_STEPS_VIEW(object)->explanation, nrd_explanation_unref);
  G_OBJECT_CLASS(nrd_steps_view_parent_class)->finalize(object);
}

static void
nrd_steps_view_class_init(NrdStepsViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = nrd_steps_view_finalize;
  g_type_ensure(NRD_TYPE_CANVAS);
  g_type_ensure(NRD_TYPE_SHEET);
  g_type_ensure(NRD_TYPE_TREE_CANVAS);
  gtk_widget_class_set_template_from_resource(widget_class, "/app/nerode/Nerode/ui/steps-view.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdStepsView, section);
  gtk_widget_class_bind_template_child(widget_class, NrdStepsView, counter);
  gtk_widget_class_bind_template_child(widget_class, NrdStepsView, sentence);
  gtk_widget_class_bind_template_child(widget_class, NrdStepsView, formula);
  gtk_widget_class_bind_template_child(widget_class, NrdStepsView, canvas);
  gtk_widget_class_bind_template_child(widget_class, NrdStepsView, tree_canvas);
  gtk_widget_class_bind_template_child(widget_class, NrdStepsView, pictures);
  gtk_widget_class_bind_template_child(widget_class, NrdStepsView, sheet);
  gtk_widget_class_install_action(widget_class, "steps.first", NULL, on_first);
  gtk_widget_class_install_action(widget_class, "steps.back", NULL, on_back);
  gtk_widget_class_install_action(widget_class, "steps.next", NULL, on_next);
  gtk_widget_class_install_action(widget_class, "steps.last", NULL, on_last);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Left, 0, "steps.back", NULL);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Right, 0, "steps.next", NULL);
}

static void
nrd_steps_view_init(NrdStepsView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  nrd_sheet_set_source(self->sheet, get_cell, self);
}

void
nrd_steps_view_set_explanation(NrdStepsView *self, NrdExplanation *explanation, gboolean is_report)
{
  self->explanation = nrd_explanation_ref(explanation);
  self->is_report = is_report;
  go_to(self, is_report ? get_last_index(self) : 0);
}

NrdExplanation *
nrd_steps_view_get_explanation(NrdStepsView *self)
{
  return self->explanation;
}
