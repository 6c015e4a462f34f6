#include "core/explain/state-table.h"

#include "core/explain/phrase.h"

#include <glib/gi18n-lib.h>

#define NO_MOVE "–"

static NrdWord
get_read(const NrdMachine *machine, NrdLabel label)
{
  return nrd_machine_get_field(machine, label, NRD_FIELD_READ);
}

/* Single symbols come in the alphabet's order, and everything else after them. */
static int
compare_labels(gconstpointer first, gconstpointer second, gpointer machine)
{
  const NrdAlphabet *alphabet = nrd_machine_get_alphabet(machine);
  NrdWord one = get_read(machine, *(const NrdLabel *)first);
  NrdWord other = get_read(machine, *(const NrdLabel *)second);

  if (one.length != 1 || other.length != 1)
    return (other.length == 1) - (one.length == 1);
  return (int)nrd_alphabet_find(alphabet, one.symbols[0]) -
         (int)nrd_alphabet_find(alphabet, other.symbols[0]);
}

static GArray *
list_used_labels(const NrdMachine *machine)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(machine);
  g_autofree guint8 *seen = g_new0(guint8, nrd_machine_get_n_labels(machine) + 1);
  GArray *labels = g_array_new(FALSE, FALSE, sizeof(NrdLabel));

  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++) {
    if (!seen[transitions[i].label])
      g_array_append_val(labels, transitions[i].label);
    seen[transitions[i].label] = TRUE;
  }
  g_array_sort_with_data(labels, compare_labels, (gpointer)machine);
  return labels;
}

static char *
spell_targets(const NrdMachine *machine, NrdState from, NrdLabel label)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(machine);
  g_autoptr(GString) targets = g_string_new(NULL);

  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++)
    if (transitions[i].from == from && transitions[i].label == label)
      g_string_append_printf(targets, "%s%s", targets->len > 0 ? ", " : "",
                             nrd_machine_get_state_name(machine, transitions[i].to));
  return g_strdup(targets->len > 0 ? targets->str : NO_MOVE);
}

static NrdTable *
new_table_of_labels(const NrdMachine *machine, const GArray *labels)
{
  g_autoptr(GPtrArray) headings = g_ptr_array_new_null_terminated(1, g_free, TRUE);

  g_ptr_array_add(headings, g_strdup(_("State")));
  for (guint i = 0; i < labels->len; i++)
    g_ptr_array_add(headings, nrd_phrase_word(get_read(machine, g_array_index(labels, NrdLabel, i)),
                                              nrd_machine_get_alphabet(machine)));
  return nrd_table_new((const char *const *)headings->pdata);
}

NrdTable *
nrd_state_table_new(const char *const *headings, const NrdAlphabet *alphabet)
{
  g_autoptr(GPtrArray) all = g_ptr_array_new_null_terminated(1, g_free, TRUE);

  for (const char *const *heading = headings; *heading != NULL; heading++)
    g_ptr_array_add(all, g_strdup(*heading));
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(alphabet); letter++)
    g_ptr_array_add(all, nrd_phrase_symbol(nrd_alphabet_get(alphabet, letter)));
  return nrd_table_new((const char *const *)all->pdata);
}

char *
nrd_state_table_mark(const char *name, gboolean start, gboolean accepting)
{
  return g_strconcat(start ? "→ " : "", accepting ? "* " : "", name, NULL);
}

char *
nrd_state_table_mark_state(const NrdMachine *machine, NrdState state)
{
  return nrd_state_table_mark(nrd_machine_get_state_name(machine, state),
                              nrd_machine_is_start(machine, state),
                              nrd_machine_is_accepting(machine, state));
}

NrdTable *
nrd_state_table_of_machine(const NrdMachine *machine)
{
  g_autoptr(GArray) labels = list_used_labels(machine);
  NrdTable *table = new_table_of_labels(machine, labels);

  for (NrdState state = 0; state < nrd_machine_get_n_states(machine); state++) {
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);

    g_ptr_array_add(cells, nrd_state_table_mark_state(machine, state));
    for (guint i = 0; i < labels->len; i++)
      g_ptr_array_add(cells, spell_targets(machine, state, g_array_index(labels, NrdLabel, i)));
    nrd_table_add_row(table, (const char *const *)cells->pdata);
  }
  return table;
}
