#include "ui/views/table-view.h"

#include "core/model/label-text.h"
#include "ui/common/job.h"
#include "ui/common/sheet.h"
#include "ui/common/widgets.h"
#include "ui/scene/markup.h"

#include <glib/gi18n-lib.h>

/* With more labels than this, each transition gets a row instead. */
#define MAX_COLUMNS 24
#define MAX_TARGETS_SHOWN 24

enum {
  COLUMN_FROM,
  COLUMN_READS,
  COLUMN_TO,
};

/* A machine's transitions, grouped by their source. */
typedef struct {
  NrdSnapshot *source;
  GPtrArray *headings; /* NULL if each transition has a row */
  guint *columns;      /* of each of the machine's labels */
  guint *starts;       /* of each state's part of BY_SOURCE */
  guint *by_source;
} Table;

struct _NrdTableView {
  AdwBin parent_instance;

  NrdSheet *sheet;
  NrdDocument *document;
  NrdSnapshot *seen;
  NrdJob *job;
  Table *table;
};

G_DEFINE_FINAL_TYPE(NrdTableView, nrd_table_view, ADW_TYPE_BIN)

static void
free_table(gpointer data)
{
  Table *table = data;

  g_clear_pointer(&table->source, nrd_snapshot_unref);
  g_clear_pointer(&table->headings, g_ptr_array_unref);
  g_free(table->columns);
  g_free(table->starts);
  g_free(table->by_source);
  g_free(table);
}

static char *
spell_label(const NrdMachine *machine, NrdLabel label)
{
  return nrd_labels_to_text(machine, &label, 1);
}

/* The alphabet's symbols, then ε and longer reads as they come. */
static void
choose_columns(Table *table, const NrdMachine *machine)
{
  const NrdAlphabet *alphabet = nrd_machine_get_alphabet(machine);
  g_autoptr(NrdMachine) columns = nrd_machine_new();

  for (guint32 letter = 0; letter < nrd_alphabet_get_size(alphabet); letter++)
    nrd_machine_intern_symbol(columns, nrd_alphabet_get(alphabet, letter));
  table->columns = g_new0(guint, nrd_machine_get_n_labels(machine) + 1);
  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++) {
    NrdLabel label = nrd_machine_get_transitions(machine)[i].label;
    NrdWord read = nrd_machine_get_field(machine, label, NRD_FIELD_READ);

    if (table->columns[label] == 0)
      table->columns[label] = 1 + nrd_machine_intern_label(columns, &read, 1);
  }
  if (nrd_machine_get_n_labels(columns) > MAX_COLUMNS)
    return;
  table->headings = g_ptr_array_new_null_terminated(1, g_free, TRUE);
  g_ptr_array_add(table->headings, g_strdup(_("State")));
  for (NrdLabel label = 0; label < nrd_machine_get_n_labels(columns); label++)
    g_ptr_array_add(table->headings, spell_label(columns, label));
}

static gboolean
build_table(gpointer data, NrdBudget *budget, GError **error)
{
  Table *table = data;
  const NrdMachine *machine = nrd_snapshot_get_machine(table->source);
  const NrdTransition *transitions = nrd_machine_get_transitions(machine);
  guint n_transitions = nrd_machine_get_n_transitions(machine);
  guint n_states = nrd_machine_get_n_states(machine);

  choose_columns(table, machine);
  table->starts = g_new0(guint, n_states + 1);
  table->by_source = g_new(guint, n_transitions);
  for (guint i = 0; i < n_transitions; i++)
    table->starts[transitions[i].from]++;
  for (NrdState state = 0; state < n_states; state++)
    table->starts[state + 1] += table->starts[state];
  for (guint i = n_transitions; i > 0; i--)
    table->by_source[--table->starts[transitions[i - 1].from]] = i - 1;
  return TRUE;
}

/* Marks that do not apply are kept but unseen, so that the names line up. */
static char *
spell_state(const NrdMachine *machine, NrdState state)
{
  g_autofree char *name = nrd_name_to_markup(nrd_machine_get_state_name(machine, state));

  return g_strdup_printf("<span alpha='%s'>→</span><span alpha='%s'>*</span> <b>%s</b>",
                         nrd_machine_is_start(machine, state) ? "100%" : "1",
                         nrd_machine_is_accepting(machine, state) ? "100%" : "1", name);
}

static char *
spell_targets(const Table *table, NrdState state, guint column)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(table->source);
  g_autoptr(GString) names = g_string_new(NULL);
  guint n_targets = 0;

  for (guint i = table->starts[state]; i < table->starts[state + 1]; i++) {
    NrdTransition transition = nrd_machine_get_transitions(machine)[table->by_source[i]];

    if (table->columns[transition.label] != column || n_targets++ > MAX_TARGETS_SHOWN)
      continue;
    g_string_append_printf(
        names, "%s%s", n_targets > 1 ? ", " : "",
        n_targets > MAX_TARGETS_SHOWN ? "…" : nrd_machine_get_state_name(machine, transition.to));
  }
  if (n_targets == 0)
    return g_strdup("<span alpha='40%'>—</span>");
  if (n_targets > 1)
    g_string_append_c(g_string_prepend_c(names, '{'), '}');
  return nrd_name_to_markup(names->str);
}

static char *
spell_transition(const Table *table, guint row, guint column)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(table->source);
  NrdTransition transition = nrd_machine_get_transitions(machine)[table->by_source[row]];
  g_autofree char *label = NULL;

  if (column != COLUMN_READS)
    return spell_state(machine, column == COLUMN_FROM ? transition.from : transition.to);
  label = spell_label(machine, transition.label);
  return g_markup_escape_text(label, -1);
}

static char *
get_cell(gpointer data, guint row, guint column, gboolean *lit)
{
  const Table *table = NRD_TABLE_VIEW(data)->table;

  *lit = FALSE;
  if (table->headings == NULL)
    return spell_transition(table, row, column);
  if (column == 0)
    return spell_state(nrd_snapshot_get_machine(table->source), row);
  return spell_targets(table, row, column);
}

static void
on_table_built(gpointer owner, gpointer data, const GError *error)
{
  NrdTableView *self = owner;
  const char *const by_transition[] = { _("From"), _("Reads"), _("To"), NULL };
  const NrdMachine *machine = nrd_snapshot_get_machine(((Table *)data)->source);
  Table old = *self->table;

  /* The job frees the old table in the new one's stead. */
  *self->table = *(Table *)data;
  *(Table *)data = old;
  if (self->table->headings != NULL)
    nrd_sheet_show(self->sheet, (const char *const *)self->table->headings->pdata,
                   nrd_machine_get_n_states(machine));
  else
    nrd_sheet_show(self->sheet, by_transition, nrd_machine_get_n_transitions(machine));
}

static void
update(NrdTableView *self)
{
  static const NrdWork work = { build_table, on_table_built, free_table };
  Table table = { 0 };

  if (!gtk_widget_get_mapped(GTK_WIDGET(self)) ||
      !nrd_document_follow(self->document, &self->seen) ||
      nrd_snapshot_get_machine(self->seen) == NULL)
    return;
  table.source = nrd_snapshot_ref(self->seen);
  nrd_job_start(self->job, &work, g_memdup2(&table, sizeof table));
}

static void
nrd_table_view_dispose(GObject *object)
{
  NrdTableView *self = NRD_TABLE_VIEW(object);

  nrd_job_clear(&self->job);
  G_OBJECT_CLASS(nrd_table_view_parent_class)->dispose(object);
  g_clear_object(&self->document);
  g_clear_pointer(&self->seen, nrd_snapshot_unref);
  g_clear_pointer(&self->table, free_table);
}

static void
nrd_table_view_class_init(NrdTableViewClass *klass)
{
  G_OBJECT_CLASS(klass)->dispose = nrd_table_view_dispose;
}

static void
nrd_table_view_init(NrdTableView *self)
{
  self->job = nrd_job_new(self);
  self->table = g_new0(Table, 1);
  self->sheet = g_object_new(NRD_TYPE_SHEET, NULL);
  nrd_sheet_set_source(self->sheet, get_cell, self);
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->sheet));
}

void
nrd_table_view_set_document(NrdTableView *self, NrdDocument *document)
{
  self->document = g_object_ref(document);
  g_signal_connect_object(document, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  g_signal_connect_after(self, "map", G_CALLBACK(update), NULL);
}
