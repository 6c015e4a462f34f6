#include "ui/panels/operation-row.h"

#include <glib/gi18n-lib.h>

struct _NrdOperationRow {
  GtkListBoxRow parent_instance;

  GtkLabel *title;
  GtkLabel *summary;
  GtkWidget *options_button;
  GtkBox *switches;
  GtkDropDown *method;
  GtkStringList *methods;

  const NrdOperation *operation;
};

G_DEFINE_FINAL_TYPE(NrdOperationRow, nrd_operation_row, GTK_TYPE_LIST_BOX_ROW)

static void
nrd_operation_row_class_init(NrdOperationRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/app/nerode/Nerode/ui/operation-row.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdOperationRow, title);
  gtk_widget_class_bind_template_child(widget_class, NrdOperationRow, summary);
  gtk_widget_class_bind_template_child(widget_class, NrdOperationRow, options_button);
  gtk_widget_class_bind_template_child(widget_class, NrdOperationRow, switches);
  gtk_widget_class_bind_template_child(widget_class, NrdOperationRow, method);
  gtk_widget_class_bind_template_child(widget_class, NrdOperationRow, methods);
}

static void
nrd_operation_row_init(NrdOperationRow *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *
nrd_operation_row_new(const NrdOperation *operation)
{
  NrdOperationRow *self = g_object_new(NRD_TYPE_OPERATION_ROW, "name", operation->name, NULL);
  gboolean has_choice = FALSE;

  self->operation = operation;
  gtk_label_set_text(self->title, _(operation->title));
  gtk_label_set_text(self->summary, _(operation->summary));
  for (const NrdParameter *each = operation->parameters; each != NULL && each->name != NULL; each++)
    gtk_box_append(self->switches, gtk_check_button_new_with_label(_(each->title)));
  for (const NrdMethod *each = operation->methods; each != NULL && each->name != NULL; each++)
    gtk_string_list_append(self->methods, _(each->title));
  has_choice = g_list_model_get_n_items(G_LIST_MODEL(self->methods)) > 1;
  gtk_widget_set_visible(GTK_WIDGET(self->method), has_choice);
  gtk_widget_set_visible(self->options_button, has_choice || operation->parameters != NULL);
  return GTK_WIDGET(self);
}

const NrdOperation *
nrd_operation_row_get_operation(NrdOperationRow *self)
{
  return self->operation;
}

NrdRequest
nrd_operation_row_get_choices(NrdOperationRow *self)
{
  NrdRequest request = { 0 };
  guint bit = 1;

  if (self->operation->methods != NULL)
    request.method = gtk_drop_down_get_selected(self->method);
  for (GtkWidget *check = gtk_widget_get_first_child(GTK_WIDGET(self->switches)); check != NULL;
       check = gtk_widget_get_next_sibling(check), bit <<= 1)
    if (gtk_check_button_get_active(GTK_CHECK_BUTTON(check)))
      request.switches |= bit;
  return request;
}

gboolean
nrd_operation_row_matches(NrdOperationRow *self, const char *search)
{
  g_autofree char *text = g_strjoin(" ", self->operation->name, _(self->operation->title),
                                    _(self->operation->summary), NULL);

  return g_str_match_string(search, text, TRUE);
}
