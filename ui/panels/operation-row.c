#include "ui/panels/operation-row.h"

#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

struct _NrdOperationRow {
  GtkListBoxRow parent_instance;

  GtkLabel *title;
  GtkLabel *summary;
  GtkToggleButton *options_button;
  GtkBox *choices;
  GtkLabel *failure;

  guint index;
  NrdDocument *own; /* only to compare with */
  GListModel *documents;
  /* These are made when the choices first unfold. */
  GtkWidget *parameters[NRD_MAX_PARAMETERS]; /* a check button or an entry each */
  GtkDropDown *method;
  GtkDropDown *other;
};

G_DEFINE_FINAL_TYPE(NrdOperationRow, nrd_operation_row, GTK_TYPE_LIST_BOX_ROW)

static guint requested_signal;

static guint
count_parameters(const NrdOperation *operation)
{
  guint count = 0;

  while (operation->parameters != NULL && operation->parameters[count].name != NULL)
    count++;
  return count;
}

static gboolean
has_methods(const NrdOperation *operation)
{
  return operation->methods != NULL && operation->methods[1].name != NULL;
}

static gboolean
needs_choices(const NrdOperation *operation)
{
  for (guint i = 0; i < count_parameters(operation); i++)
    if (operation->parameters[i].required)
      return TRUE;
  return operation->n_operands > 1;
}

static void
request(NrdOperationRow *self)
{
  g_signal_emit(self, requested_signal, 0);
}

/* Returns WIDGET. */
static gpointer
add_titled(NrdOperationRow *self, const char *title, GtkWidget *widget)
{
  GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, "wrap", TRUE,
                                  "mnemonic-widget", widget, NULL);

  gtk_widget_add_css_class(label, "caption");
  gtk_box_append(self->choices, label);
  gtk_box_append(self->choices, widget);
  return widget;
}

static GtkWidget *
add_parameter(NrdOperationRow *self, const NrdParameter *parameter)
{
  GtkWidget *widget = NULL;

  if (parameter->example == NULL) {
    widget = gtk_check_button_new_with_label(_(parameter->title));
    gtk_box_append(self->choices, widget);
    return widget;
  }
  widget = g_object_new(GTK_TYPE_ENTRY, "name", parameter->name, "placeholder-text",
                        parameter->example, NULL);
  g_signal_connect_swapped(widget, "activate", G_CALLBACK(request), self);
  return add_titled(self, _(parameter->title), widget);
}

static GtkWidget *
new_method_chooser(const NrdMethod *methods)
{
  GtkStringList *titles = gtk_string_list_new(NULL);

  for (; methods->name != NULL; methods++)
    gtk_string_list_append(titles, _(methods->title));
  return gtk_drop_down_new(G_LIST_MODEL(titles), NULL);
}

static GtkWidget *
new_document_chooser(GListModel *documents, NrdDocument *own)
{
  g_autoptr(NrdDocument) first = g_list_model_get_item(documents, 0);
  guint other = first == own && g_list_model_get_n_items(documents) > 1 ? 1 : 0;
  g_autoptr(GtkListItemFactory) factory = gtk_builder_list_item_factory_new_from_resource(
      NULL, "/app/nerode/Nerode/ui/document-item.ui");

  return g_object_new(GTK_TYPE_DROP_DOWN, "factory", factory, "model", documents, "selected", other,
                      NULL);
}

static void
make_choices(NrdOperationRow *self)
{
  const NrdOperation *operation = nrd_operation_row_get_operation(self);
  GtkWidget *button =
      g_object_new(GTK_TYPE_BUTTON, "name", "apply_button", "label", _("Apply"), NULL);

  if (operation->n_operands > 1)
    self->other =
        add_titled(self, _("Second document"), new_document_chooser(self->documents, self->own));
  for (guint i = 0; i < count_parameters(operation); i++)
    self->parameters[i] = add_parameter(self, &operation->parameters[i]);
  if (has_methods(operation))
    self->method = add_titled(self, _("Method"), new_method_chooser(operation->methods));
  gtk_widget_add_css_class(button, "suggested-action");
  g_signal_connect_swapped(button, "clicked", G_CALLBACK(request), self);
  gtk_box_append(self->choices, button);
}

static void
on_options_toggled(NrdOperationRow *self)
{
  gboolean unfolded = gtk_toggle_button_get_active(self->options_button);

  if (gtk_widget_get_first_child(GTK_WIDGET(self->choices)) == NULL)
    make_choices(self);
  gtk_widget_set_visible(GTK_WIDGET(self->choices), unfolded);
  if (unfolded)
    gtk_widget_child_focus(GTK_WIDGET(self->choices), GTK_DIR_TAB_FORWARD);
}

static void
nrd_operation_row_finalize(GObject *object)
{
  g_clear_object(&NRD_OPERATION_ROW(object)->documents);
  G_OBJECT_CLASS(nrd_operation_row_parent_class)->finalize(object);
}

static void
nrd_operation_row_class_init(NrdOperationRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = nrd_operation_row_finalize;
  requested_signal = g_signal_new("requested", NRD_TYPE_OPERATION_ROW, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/app/nerode/Nerode/ui/operation-row.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdOperationRow, title);
  gtk_widget_class_bind_template_child(widget_class, NrdOperationRow, summary);
  gtk_widget_class_bind_template_child(widget_class, NrdOperationRow, options_button);
  gtk_widget_class_bind_template_child(widget_class, NrdOperationRow, choices);
  gtk_widget_class_bind_template_child(widget_class, NrdOperationRow, failure);
  gtk_widget_class_bind_template_callback(widget_class, on_options_toggled);
}

static void
nrd_operation_row_init(NrdOperationRow *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *
nrd_operation_row_new(guint index, NrdDocument *own, GListModel *documents)
{
  const NrdOperation *operation = nrd_operations_get(index);
  NrdOperationRow *self = g_object_new(NRD_TYPE_OPERATION_ROW, "name", operation->name, NULL);

  self->index = index;
  self->own = own;
  self->documents = g_object_ref(documents);
  gtk_label_set_text(self->title, _(operation->title));
  gtk_label_set_text(self->summary, _(operation->summary));
  gtk_widget_set_visible(GTK_WIDGET(self->options_button), has_methods(operation) ||
                                                               operation->parameters != NULL ||
                                                               needs_choices(operation));
  return GTK_WIDGET(self);
}

const NrdOperation *
nrd_operation_row_get_operation(NrdOperationRow *self)
{
  return nrd_operations_get(self->index);
}

const char *
nrd_operation_row_get_family(NrdOperationRow *self)
{
  return nrd_operations_get_family_title(self->index);
}

void
nrd_operation_row_choose(NrdOperationRow *self)
{
  if (gtk_toggle_button_get_active(self->options_button))
    return;
  if (needs_choices(nrd_operation_row_get_operation(self)))
    gtk_toggle_button_set_active(self->options_button, TRUE);
  else
    request(self);
}

NrdRequest
nrd_operation_row_get_choices(NrdOperationRow *self)
{
  NrdRequest choices = { .method =
                             self->method != NULL ? gtk_drop_down_get_selected(self->method) : 0 };

  for (guint i = 0; i < NRD_MAX_PARAMETERS && self->parameters[i] != NULL; i++) {
    GtkWidget *widget = self->parameters[i];

    if (GTK_IS_CHECK_BUTTON(widget))
      choices.switches |= (guint)gtk_check_button_get_active(GTK_CHECK_BUTTON(widget)) << i;
    else if (gtk_entry_get_text_length(GTK_ENTRY(widget)) > 0)
      choices.values[i] = g_strdup(gtk_editable_get_text(GTK_EDITABLE(widget)));
  }
  return choices;
}

NrdDocument *
nrd_operation_row_get_other(NrdOperationRow *self)
{
  return self->other != NULL ? gtk_drop_down_get_selected_item(self->other) : NULL;
}

void
nrd_operation_row_show_failure(NrdOperationRow *self, const GError *error)
{
  nrd_label_show_error(self->failure, error);
}

gboolean
nrd_operation_row_matches(NrdOperationRow *self, const char *search)
{
  const NrdOperation *operation = nrd_operation_row_get_operation(self);
  g_autofree char *text =
      g_strjoin(" ", operation->name, _(operation->title), _(operation->summary),
                _(nrd_operation_row_get_family(self)), NULL);

  return g_str_match_string(search, text, TRUE);
}
