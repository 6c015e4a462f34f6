#include "ui/views/rules-view.h"

#include "core/formats/notation.h"
#include "core/formats/rule-lines.h"
#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

/* Each row is widgets, and each change reads the text again. */
#define MAX_RULES 500
#define LEFT_CHARACTERS 10
#define SPACING 8

struct _NrdRulesView {
  AdwBin parent_instance;

  GtkBox *rows_box;
  GtkLabel *problem;

  NrdDocument *document;
  NrdSnapshot *seen;
  gboolean committing;
  NrdRuleLines *lines; /* NULL if there is no table to show */
  GPtrArray *rows; /* a box of a left entry, an arrow and a right entry; spare ones are hidden */
};

G_DEFINE_FINAL_TYPE(NrdRulesView, nrd_rules_view, ADW_TYPE_BIN)

static GtkEditable *
get_left(NrdRulesView *self, guint row)
{
  return GTK_EDITABLE(gtk_widget_get_first_child(self->rows->pdata[row]));
}

static GtkEditable *
get_right(NrdRulesView *self, guint row)
{
  return GTK_EDITABLE(gtk_widget_get_last_child(self->rows->pdata[row]));
}

static guint
count_rows(NrdRulesView *self)
{
  return self->lines != NULL ? nrd_rule_lines_get_count(self->lines) + 1 : 0;
}

/* The widgets of the rows below keep their rules, so that typing goes on in the one it began in. */
static void
retire_row(NrdRulesView *self, guint row)
{
  GtkWidget *box = g_ptr_array_remove_index(self->rows, row);

  gtk_box_reorder_child_after(self->rows_box, box, self->rows->pdata[self->rows->len - 1]);
  g_ptr_array_add(self->rows, box);
}

static gboolean
is_faulty(NrdRulesView *self, guint row)
{
  return gtk_widget_has_css_class(self->rows->pdata[row], "error");
}

static gboolean
has_faulty_row(NrdRulesView *self)
{
  for (guint row = 0; row < count_rows(self); row++)
    if (is_faulty(self, row))
      return TRUE;
  return FALSE;
}

/* Returns whether the row reads. */
static gboolean
take_row(NrdRulesView *self, guint row)
{
  g_autofree char *left = g_strstrip(g_strdup(gtk_editable_get_text(get_left(self, row))));
  g_autofree char *right = g_strstrip(g_strdup(gtk_editable_get_text(get_right(self, row))));
  g_autoptr(GError) error = NULL;
  g_autoptr(NrdSnapshot) draft = NULL;
  g_autofree char *text = NULL;

  if (row >= count_rows(self) || self->committing)
    return TRUE;
  if (!g_str_equal(left, nrd_rule_lines_get_left(self->lines, row)) ||
      !g_str_equal(right, nrd_rule_lines_get_right(self->lines, row))) {
    text = nrd_rule_lines_replace(self->lines, row, left, right);
    draft = nrd_notation_retype(nrd_document_get_snapshot(self->document), text, NULL, &error);
  }
  nrd_widget_set_css_class(self->rows->pdata[row], "error", error != NULL);
  if (error != NULL || !has_faulty_row(self))
    nrd_label_show_error(self->problem, error);
  if (draft == NULL)
    return error == NULL;
  if (*left == '\0' && *right == '\0')
    retire_row(self, row);
  self->committing = TRUE;
  nrd_document_commit(self->document, draft, NRD_NO_GESTURE);
  self->committing = FALSE;
  return TRUE;
}

static guint
find_row(NrdRulesView *self, GtkWidget *box)
{
  guint row = 0;

  g_ptr_array_find(self->rows, box, &row);
  return row;
}

static void
on_row_left(NrdRulesView *self, GtkEventController *focus)
{
  if (self->document != NULL)
    take_row(self, find_row(self, gtk_event_controller_get_widget(focus)));
}

static void
on_activate(NrdRulesView *self, GtkWidget *entry)
{
  guint row = find_row(self, gtk_widget_get_parent(entry));

  if (GTK_EDITABLE(entry) == get_left(self, row))
    gtk_widget_grab_focus(GTK_WIDGET(get_right(self, row)));
  else if (take_row(self, row) && row + 1 < count_rows(self))
    gtk_widget_grab_focus(GTK_WIDGET(get_left(self, row + 1)));
}

static void
add_entry(NrdRulesView *self, GtkWidget *box, GtkWidget *entry, const char *name)
{
  gtk_widget_add_css_class(entry, "word");
  gtk_accessible_update_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  g_signal_connect_swapped(entry, "activate", G_CALLBACK(on_activate), self);
  gtk_box_append(GTK_BOX(box), entry);
}

static void
add_row(NrdRulesView *self)
{
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, SPACING);

  add_entry(self, box,
            g_object_new(GTK_TYPE_ENTRY, "name", "left_entry", "xalign", 1.0, "width-chars",
                         LEFT_CHARACTERS, "max-width-chars", LEFT_CHARACTERS, NULL),
            _("Left Side"));
  gtk_box_append(GTK_BOX(box), gtk_label_new("→"));
  add_entry(
      self, box,
      g_object_new(GTK_TYPE_ENTRY, "hexpand", TRUE, "placeholder-text", NRD_EPSILON_TEXT, NULL),
      _("Right Sides"));
  nrd_widget_add_controller(box, gtk_event_controller_focus_new(), "leave", G_CALLBACK(on_row_left),
                            self);
  gtk_box_append(self->rows_box, box);
  g_ptr_array_add(self->rows, box);
}

static void
set_text(GtkEditable *entry, const char *text)
{
  if (!g_str_equal(gtk_editable_get_text(entry), text))
    gtk_editable_set_text(entry, text);
}

static void
show_rows(NrdRulesView *self)
{
  while (self->rows->len < count_rows(self))
    add_row(self);
  for (guint row = 0; row < count_rows(self); row++) {
    if (self->committing && is_faulty(self, row))
      continue;
    set_text(get_left(self, row), nrd_rule_lines_get_left(self->lines, row));
    set_text(get_right(self, row), nrd_rule_lines_get_right(self->lines, row));
    gtk_widget_remove_css_class(self->rows->pdata[row], "error");
  }
  for (guint row = 0; row < self->rows->len; row++)
    gtk_widget_set_visible(self->rows->pdata[row], row < count_rows(self));
}

static void
update(NrdRulesView *self)
{
  const NrdSnapshot *snapshot = nrd_document_get_snapshot(self->document);
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(snapshot);
  gboolean fits = grammar != NULL && nrd_grammar_get_n_rules(grammar) <= MAX_RULES;

  if (!gtk_widget_get_mapped(GTK_WIDGET(self)) || nrd_snapshot_get_typing_error(snapshot) != NULL ||
      !nrd_document_follow(self->document, &self->seen))
    return;
  g_clear_pointer(&self->lines, nrd_rule_lines_free);
  if (fits)
    self->lines = nrd_rule_lines_new(snapshot);
  if (!self->committing || !fits)
    nrd_label_show(self->problem,
                   fits ? NULL
                        : _("This grammar has too many rules for the table. The text has them."));
  show_rows(self);
}

static void
nrd_rules_view_dispose(GObject *object)
{
  NrdRulesView *self = NRD_RULES_VIEW(object);

  g_clear_object(&self->document);
  G_OBJECT_CLASS(nrd_rules_view_parent_class)->dispose(object);
  g_clear_pointer(&self->seen, nrd_snapshot_unref);
  g_clear_pointer(&self->lines, nrd_rule_lines_free);
  g_clear_pointer(&self->rows, g_ptr_array_unref);
}

static void
nrd_rules_view_class_init(NrdRulesViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_rules_view_dispose;
  gtk_widget_class_set_template_from_resource(widget_class, "/app/nerode/Nerode/ui/rules-view.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdRulesView, rows_box);
  gtk_widget_class_bind_template_child(widget_class, NrdRulesView, problem);
}

static void
nrd_rules_view_init(NrdRulesView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->rows = g_ptr_array_new();
}

void
nrd_rules_view_set_document(NrdRulesView *self, NrdDocument *document)
{
  self->document = g_object_ref(document);
  g_signal_connect_object(document, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  g_signal_connect_after(self, "map", G_CALLBACK(update), NULL);
}

gboolean
nrd_rules_view_finish_typing(NrdRulesView *self)
{
  GtkWidget *box = gtk_widget_get_focus_child(GTK_WIDGET(self->rows_box));

  if (box != NULL && gtk_widget_get_mapped(box))
    take_row(self, find_row(self, box));
  return !gtk_widget_get_mapped(GTK_WIDGET(self)) || !has_faulty_row(self);
}
