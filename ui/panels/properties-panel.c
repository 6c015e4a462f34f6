#include "ui/panels/properties-panel.h"

#include "core/base/error.h"
#include "core/model/edits.h"
#include "core/model/label-text.h"
#include "core/operations/properties.h"
#include "ui/common/job-bar.h"
#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

#define MAX_VALUE_CHARACTERS 16

struct _NrdPropertiesPanel {
  AdwBin parent_instance;

  GtkListBox *list;
  GtkWidget *alphabet_box;
  GtkEditable *alphabet_entry;
  GtkLabel *alphabet_failure;
  NrdJobBar *job_bar;

  GPtrArray *values; /* a GtkLabel for each row of the table of properties */
  NrdDocument *document;
  NrdSnapshot *seen;
  NrdJob *job;
};

G_DEFINE_FINAL_TYPE(NrdPropertiesPanel, nrd_properties_panel, ADW_TYPE_BIN)

/* The properties are asked one by one, so that a slow one does not hold back the others. */
typedef struct {
  NrdSnapshot *source;
  guint index;
  GVariant *value;
} Question;

static void ask_from(NrdPropertiesPanel *self, guint index);

static void
free_question(gpointer data)
{
  Question *question = data;

  nrd_snapshot_unref(question->source);
  g_clear_pointer(&question->value, g_variant_unref);
  g_free(question);
}

static gboolean
answer(gpointer data, NrdBudget *budget, GError **error)
{
  Question *question = data;

  question->value =
      nrd_property_compute(nrd_properties_get(question->index), question->source, budget, error);
  return question->value != NULL;
}

static char *
describe_value(GVariant *value)
{
  g_autofree const char **names = NULL;
  NrdKind kind = NRD_KIND_FA;

  if (g_variant_is_of_type(value, G_VARIANT_TYPE_BOOLEAN))
    return g_strdup(g_variant_get_boolean(value) ? _("Yes") : _("No"));
  if (g_variant_is_of_type(value, G_VARIANT_TYPE_UINT64))
    return g_strdup_printf("%'" G_GUINT64_FORMAT, g_variant_get_uint64(value));
  if (g_variant_is_of_type(value, G_VARIANT_TYPE_STRING))
    return nrd_kind_from_keyword(g_variant_get_string(value, NULL), &kind)
               ? g_strdup(nrd_kind_get_title(kind))
               : g_variant_dup_string(value, NULL);
  names = g_variant_get_strv(value, NULL);
  return names[0] != NULL ? g_strjoinv(", ", (char **)names) : g_strdup(_("None"));
}

static void
show_value(NrdPropertiesPanel *self, guint index, const char *text, const char *reason)
{
  GtkWidget *label = self->values->pdata[index];

  gtk_label_set_text(GTK_LABEL(label), text);
  gtk_widget_set_tooltip_text(label, reason != NULL ? reason : text);
}

static gboolean
applies(NrdPropertiesPanel *self, guint index)
{
  return (nrd_properties_get(index)->kinds & NRD_KINDS(nrd_snapshot_get_kind(self->seen))) != 0;
}

static void
on_answered(gpointer owner, gpointer data, const GError *error)
{
  const Question *question = data;
  g_autofree char *text = error == NULL ? describe_value(question->value) : g_strdup(_("Unknown"));

  show_value(owner, question->index, text, error != NULL ? error->message : NULL);
  ask_from(owner, question->index + 1);
}

static void
ask_from(NrdPropertiesPanel *self, guint index)
{
  static const NrdWork work = { answer, on_answered, free_question };
  Question question = { 0 };

  while (index < nrd_properties_get_count() && !applies(self, index))
    index++;
  if (index == nrd_properties_get_count())
    return;
  question = (Question){ nrd_snapshot_ref(self->seen), index };
  nrd_job_start(self->job, &work, g_memdup2(&question, sizeof question));
}

static void
show_alphabet(NrdPropertiesPanel *self)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(self->seen);
  gboolean declared = machine != NULL && nrd_machine_has_declared_alphabet(machine);
  g_autofree char *text = declared ? nrd_symbols_to_text(nrd_machine_get_alphabet(machine)) : NULL;

  gtk_widget_set_visible(self->alphabet_box, machine != NULL);
  gtk_editable_set_text(self->alphabet_entry, declared ? text : "");
  nrd_label_show(self->alphabet_failure, NULL);
}

static void
update(NrdPropertiesPanel *self)
{
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)) || !nrd_document_follow(self->document, &self->seen))
    return;
  for (guint i = 0; i < nrd_properties_get_count(); i++) {
    gtk_widget_set_visible(GTK_WIDGET(gtk_list_box_get_row_at_index(self->list, (int)i)),
                           applies(self, i));
    show_value(self, i, "…", NULL);
  }
  show_alphabet(self);
  ask_from(self, 0);
}

static void
on_alphabet_activated(NrdPropertiesPanel *self)
{
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(self->document);
  g_autoptr(GError) error = NULL;

  if (nrd_edit_declare_alphabet(draft, gtk_editable_get_text(self->alphabet_entry), &error))
    nrd_document_commit(self->document, draft, NRD_NO_GESTURE);
  nrd_label_show_error(self->alphabet_failure, error);
}

static void
add_row(NrdPropertiesPanel *self, const NrdProperty *property)
{
  GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", _(property->title), NULL);
  GtkWidget *value =
      g_object_new(GTK_TYPE_LABEL, "name", property->key, "xalign", 1.0, "ellipsize",
                   PANGO_ELLIPSIZE_END, "max-width-chars", MAX_VALUE_CHARACTERS, NULL);

  gtk_widget_add_css_class(value, "heading");
  adw_action_row_add_suffix(ADW_ACTION_ROW(row), value);
  gtk_list_box_append(self->list, row);
  g_ptr_array_add(self->values, value);
}

static void
nrd_properties_panel_dispose(GObject *object)
{
  NrdPropertiesPanel *self = NRD_PROPERTIES_PANEL(object);

  nrd_job_clear(&self->job);
  g_clear_object(&self->document);
  g_clear_pointer(&self->seen, nrd_snapshot_unref);
  g_clear_pointer(&self->values, g_ptr_array_unref);
  G_OBJECT_CLASS(nrd_properties_panel_parent_class)->dispose(object);
}

static void
nrd_properties_panel_class_init(NrdPropertiesPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_properties_panel_dispose;
  g_type_ensure(NRD_TYPE_JOB_BAR);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/app/nerode/Nerode/ui/properties-panel.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdPropertiesPanel, list);
  gtk_widget_class_bind_template_child(widget_class, NrdPropertiesPanel, alphabet_box);
  gtk_widget_class_bind_template_child(widget_class, NrdPropertiesPanel, alphabet_entry);
  gtk_widget_class_bind_template_child(widget_class, NrdPropertiesPanel, alphabet_failure);
  gtk_widget_class_bind_template_child(widget_class, NrdPropertiesPanel, job_bar);
  gtk_widget_class_bind_template_callback(widget_class, on_alphabet_activated);
}

static void
nrd_properties_panel_init(NrdPropertiesPanel *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->job = nrd_job_new(self);
  nrd_job_bar_watch(self->job_bar, self->job, _("Computing…"));
  self->values = g_ptr_array_new();
  for (guint i = 0; i < nrd_properties_get_count(); i++)
    add_row(self, nrd_properties_get(i));
}

void
nrd_properties_panel_set_document(NrdPropertiesPanel *self, NrdDocument *document)
{
  self->document = g_object_ref(document);
  g_signal_connect_object(document, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  g_signal_connect_after(self, "map", G_CALLBACK(update), NULL);
}
