#include "app/window/page.h"

#include "ui/common/widgets.h"
#include "ui/panels/properties-panel.h"
#include "ui/panels/run-panel.h"
#include "ui/panels/tests-panel.h"
#include "ui/panels/transform-panel.h"
#include "ui/views/diagram-view.h"
#include "ui/views/facts-bar.h"
#include "ui/views/parse-view.h"
#include "ui/views/rules-view.h"
#include "ui/views/status-line.h"
#include "ui/views/steps-view.h"
#include "ui/views/table-view.h"
#include "ui/views/text-view.h"
#include "ui/views/trees-view.h"

struct _NrdPage {
  AdwBin parent_instance;

  GtkStack *views;
  NrdDiagramView *diagram_view;
  NrdTableView *table_view;
  NrdTextView *text_view;
  NrdRulesView *rules_view;
  NrdFactsBar *facts_bar;
  NrdTreesView *trees_view;
  NrdParseView *parse_view;
  NrdStepsView *steps_view;
  NrdStatusLine *status_line;
  GtkWidget *error_bar;
  GtkLabel *error_label;
  GtkStackPage *steps_page;
  GtkWidget *sidebar;
  GtkStack *panels;
  NrdRunPanel *run_panel;
  NrdTestsPanel *tests_panel;
  NrdTransformPanel *transform_panel;
  NrdPropertiesPanel *properties_panel;
  NrdRunBar *run_bar;

  NrdDocument *document;
};

G_DEFINE_FINAL_TYPE(NrdPage, nrd_page, ADW_TYPE_BIN)

static guint transformed_signal;

static void
show_first_view(NrdPage *self)
{
  const NrdSnapshot *snapshot = nrd_document_get_snapshot(self->document);
  const char *name = nrd_scene_can_draw(snapshot) ? "diagram" : "table";

  gtk_stack_set_visible_child_name(self->views,
                                   nrd_snapshot_get_machine(snapshot) != NULL ? name : "text");
}

static gboolean
is_showing(NrdPage *self, gpointer view)
{
  return gtk_stack_get_visible_child(self->views) == view;
}

static void
offer_view(NrdPage *self, gpointer view, gboolean applies, gboolean current)
{
  if (!applies && is_showing(self, view))
    gtk_stack_set_visible_child(self->views, GTK_WIDGET(self->text_view));
  gtk_widget_set_visible(view, applies);
  gtk_widget_set_sensitive(view, current);
}

static void
update_facts_bar(NrdPage *self)
{
  const NrdSnapshot *snapshot = nrd_document_get_snapshot(self->document);

  gtk_widget_set_visible(GTK_WIDGET(self->facts_bar), nrd_snapshot_get_grammar(snapshot) != NULL &&
                                                          (is_showing(self, self->text_view) ||
                                                           is_showing(self, self->rules_view)));
  gtk_widget_set_sensitive(GTK_WIDGET(self->facts_bar),
                           nrd_snapshot_get_typing_error(snapshot) == NULL);
}

static void
on_document_changed(NrdPage *self)
{
  const NrdSnapshot *snapshot = nrd_document_get_snapshot(self->document);
  const GError *error = nrd_snapshot_get_typing_error(snapshot);
  g_autofree char *problem = error != NULL ? nrd_describe_problem(error) : NULL;
  gboolean is_machine = nrd_snapshot_get_machine(snapshot) != NULL;
  gboolean is_grammar = nrd_snapshot_get_grammar(snapshot) != NULL;

  offer_view(self, self->diagram_view, is_machine, error == NULL);
  offer_view(self, self->table_view, is_machine, error == NULL);
  offer_view(self, self->rules_view, is_grammar, error == NULL);
  offer_view(self, self->trees_view, is_grammar, error == NULL);
  offer_view(self, self->parse_view, is_grammar, error == NULL);
  update_facts_bar(self);
  nrd_label_show(self->error_label, problem);
  gtk_widget_set_visible(self->error_bar, error != NULL);
  /* Until the text reads again, whatever these show is about an older one. */
  gtk_widget_set_sensitive(GTK_WIDGET(self->panels), error == NULL);
  gtk_widget_set_sensitive(GTK_WIDGET(self->run_bar), error == NULL);
}

/* The panels give their room to the views that have a word or a subject of their own. */
static void
on_view_changed(NrdPage *self)
{
  gboolean shows_steps = is_showing(self, self->steps_view);

  gtk_widget_set_visible(self->sidebar, !shows_steps && nrd_page_get_tree_canvas(self) == NULL);
  gtk_widget_set_visible(GTK_WIDGET(self->status_line), !shows_steps);
  update_facts_bar(self);
  if (shows_steps)
    gtk_stack_page_set_needs_attention(self->steps_page, FALSE);
}

static void
on_run_moved(NrdPage *self)
{
  nrd_canvas_set_highlight(nrd_page_get_canvas(self), nrd_run_bar_get_marks(self->run_bar));
}

static void
on_transformed(NrdPage *self, NrdDocument *result, NrdExplanation *explanation, gboolean is_report)
{
  g_signal_emit(self, transformed_signal, 0, result, explanation, is_report);
}

static void
on_run_word(GtkWidget *widget, const char *action, GVariant *word)
{
  NrdPage *self = NRD_PAGE(widget);

  nrd_page_focus_run(self);
  nrd_run_panel_run_word(self->run_panel, g_variant_get_string(word, NULL));
}

static gboolean
nrd_page_grab_focus(GtkWidget *widget)
{
  return gtk_widget_grab_focus(gtk_stack_get_visible_child(NRD_PAGE(widget)->views));
}

static void
nrd_page_dispose(GObject *object)
{
  NrdPage *self = NRD_PAGE(object);

  if (self->document != NULL)
    g_signal_handlers_disconnect_by_data(self->views, self);
  g_clear_object(&self->document);
  G_OBJECT_CLASS(nrd_page_parent_class)->dispose(object);
}

static void
ensure_child_types(void)
{
  g_type_ensure(NRD_TYPE_DIAGRAM_VIEW);
  g_type_ensure(NRD_TYPE_FACTS_BAR);
  g_type_ensure(NRD_TYPE_PARSE_VIEW);
  g_type_ensure(NRD_TYPE_PROPERTIES_PANEL);
  g_type_ensure(NRD_TYPE_RULES_VIEW);
  g_type_ensure(NRD_TYPE_RUN_BAR);
  g_type_ensure(NRD_TYPE_RUN_PANEL);
  g_type_ensure(NRD_TYPE_STATUS_LINE);
  g_type_ensure(NRD_TYPE_STEPS_VIEW);
  g_type_ensure(NRD_TYPE_TABLE_VIEW);
  g_type_ensure(NRD_TYPE_TESTS_PANEL);
  g_type_ensure(NRD_TYPE_TEXT_VIEW);
  g_type_ensure(NRD_TYPE_TRANSFORM_PANEL);
  g_type_ensure(NRD_TYPE_TREES_VIEW);
}

static void
nrd_page_class_init(NrdPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_page_dispose;
  widget_class->grab_focus = nrd_page_grab_focus;
  transformed_signal =
      g_signal_new("transformed", NRD_TYPE_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                   G_TYPE_NONE, 3, NRD_TYPE_DOCUMENT, G_TYPE_POINTER, G_TYPE_BOOLEAN);
  ensure_child_types();
  gtk_widget_class_set_template_from_resource(widget_class, "/app/nerode/Nerode/ui/page.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdPage, views);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, diagram_view);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, table_view);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, text_view);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, rules_view);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, facts_bar);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, trees_view);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, parse_view);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, steps_view);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, status_line);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, error_bar);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, error_label);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, steps_page);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, sidebar);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, panels);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, run_panel);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, tests_panel);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, transform_panel);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, properties_panel);
  gtk_widget_class_bind_template_child(widget_class, NrdPage, run_bar);
  gtk_widget_class_bind_template_callback(widget_class, on_run_moved);
  gtk_widget_class_bind_template_callback(widget_class, on_transformed);
  gtk_widget_class_bind_template_callback(widget_class, nrd_page_go_to_error);
  gtk_widget_class_bind_template_callback(widget_class, nrd_page_set_warnings);
  gtk_widget_class_install_action(widget_class, "page.run-word", "s", on_run_word);
}

static void
nrd_page_init(NrdPage *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}

NrdPage *
nrd_page_new(NrdDocument *document, GListModel *open_documents)
{
  NrdPage *self = g_object_new(NRD_TYPE_PAGE, NULL);

  self->document = g_object_ref(document);
  nrd_diagram_view_set_document(self->diagram_view, document);
  nrd_table_view_set_document(self->table_view, document);
  nrd_text_view_set_document(self->text_view, document);
  nrd_rules_view_set_document(self->rules_view, document);
  nrd_facts_bar_set_document(self->facts_bar, document);
  nrd_trees_view_set_document(self->trees_view, document);
  nrd_parse_view_set_document(self->parse_view, document);
  nrd_status_line_set_document(self->status_line, document);
  nrd_run_panel_set_document(self->run_panel, document, self->run_bar);
  nrd_tests_panel_set_document(self->tests_panel, document);
  nrd_transform_panel_set_document(self->transform_panel, document, open_documents);
  nrd_properties_panel_set_document(self->properties_panel, document);
  g_signal_connect_object(document, "changed", G_CALLBACK(on_document_changed), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_swapped(self->views, "notify::visible-child", G_CALLBACK(on_view_changed), self);
  show_first_view(self);
  on_document_changed(self);
  return self;
}

NrdDocument *
nrd_page_get_document(NrdPage *self)
{
  return self->document;
}

NrdCanvas *
nrd_page_get_canvas(NrdPage *self)
{
  return nrd_diagram_view_get_canvas(self->diagram_view);
}

NrdTreeCanvas *
nrd_page_get_tree_canvas(NrdPage *self)
{
  if (is_showing(self, self->trees_view))
    return nrd_trees_view_get_canvas(self->trees_view);
  return is_showing(self, self->parse_view) ? nrd_parse_view_get_canvas(self->parse_view) : NULL;
}

NrdViewport *
nrd_page_get_viewport(NrdPage *self)
{
  NrdTreeCanvas *tree_canvas = nrd_page_get_tree_canvas(self);

  if (tree_canvas != NULL)
    return nrd_tree_canvas_get_viewport(tree_canvas);
  return is_showing(self, self->diagram_view) ? nrd_canvas_get_viewport(nrd_page_get_canvas(self))
                                              : NULL;
}

GtkStack *
nrd_page_get_views(NrdPage *self)
{
  return self->views;
}

NrdExplanation *
nrd_page_get_explanation(NrdPage *self)
{
  return nrd_steps_view_get_explanation(self->steps_view);
}

void
nrd_page_set_explanation(NrdPage *self, NrdExplanation *explanation, gboolean is_report)
{
  nrd_steps_view_set_explanation(self->steps_view, explanation, is_report);
  gtk_widget_set_visible(GTK_WIDGET(self->steps_view), TRUE);
  gtk_stack_set_visible_child(self->panels, GTK_WIDGET(self->transform_panel));
  if (is_report)
    gtk_stack_set_visible_child(self->views, GTK_WIDGET(self->steps_view));
}

gboolean
nrd_page_finish_typing(NrdPage *self)
{
  nrd_canvas_finish_typing(nrd_page_get_canvas(self));
  return nrd_rules_view_finish_typing(self->rules_view);
}

void
nrd_page_set_warnings(NrdPage *self, const GPtrArray *warnings)
{
  nrd_status_line_set_warnings(self->status_line, warnings);
}

void
nrd_page_select_sample(NrdPage *self)
{
  nrd_text_view_select_sample(self->text_view);
}

void
nrd_page_focus_run(NrdPage *self)
{
  if (!gtk_widget_get_visible(self->sidebar))
    show_first_view(self);
  gtk_stack_set_visible_child(self->panels, GTK_WIDGET(self->run_panel));
  gtk_widget_grab_focus(GTK_WIDGET(self->run_panel));
}

void
nrd_page_go_to_error(NrdPage *self)
{
  gtk_stack_set_visible_child(self->views, GTK_WIDGET(self->text_view));
  nrd_text_view_go_to_error(self->text_view);
}
