#include "core/formats/adapt.h"

#include "core/base/error.h"

#include <glib/gi18n-lib.h>

/* How many fresh states a move with LABEL needs. */
static guint
count_stops(const NrdMachine *machine, NrdLabel label, NrdSymbol symbol)
{
  NrdWord read = nrd_machine_get_field(machine, label, NRD_FIELD_READ);

  for (guint i = 0; i < read.length; i++)
    if (symbol == NRD_EPSILON || read.symbols[i] == symbol)
      return read.length - 1;
  return 0;
}

/* The path goes through the states from FRESH on. */
static void
split_move(NrdMachine *machine, guint index, NrdState fresh)
{
  NrdTransition move = nrd_machine_get_transitions(machine)[index];
  NrdWord read = nrd_machine_get_field(machine, move.label, NRD_FIELD_READ);
  g_autofree NrdSymbol *symbols = g_memdup2(read.symbols, read.length * sizeof(NrdSymbol));
  NrdLabel first = nrd_machine_intern_symbol(machine, symbols[0]);

  nrd_machine_set_transition(machine, index, (NrdTransition){ move.from, fresh, first });
  for (guint i = 1; i < read.length; i++, fresh++)
    nrd_machine_add_transition(machine, fresh, nrd_machine_intern_symbol(machine, symbols[i]),
                               i + 1 < read.length ? fresh + 1 : move.to);
}

/* N_STOPS is by label, and adds up to N_FRESH over all moves. */
static void
split_moves(NrdMachine *machine, const guint *n_stops, guint n_fresh)
{
  guint n_moves = nrd_machine_get_n_transitions(machine);
  NrdState fresh = nrd_machine_add_states(machine, n_fresh);

  for (guint i = 0; i < n_moves; i++) {
    guint count = n_stops[nrd_machine_get_transitions(machine)[i].label];

    if (count > 0)
      split_move(machine, i, fresh);
    fresh += count;
  }
}

static NrdState
add_common_start(NrdMachine *machine, const GArray *starts)
{
  NrdState fresh = nrd_machine_add_states(machine, 1);
  NrdLabel empty = nrd_machine_intern_symbol(machine, NRD_EPSILON);

  nrd_machine_set_start(machine, fresh, TRUE);
  for (guint i = 0; i < starts->len; i++) {
    nrd_machine_set_start(machine, g_array_index(starts, NrdState, i), FALSE);
    nrd_machine_add_transition(machine, fresh, empty, g_array_index(starts, NrdState, i));
  }
  return fresh;
}

static void
warn_of_unused_symbols(const NrdAlphabet *alphabet, const NrdAlphabet *written, GPtrArray *warnings)
{
  g_autoptr(NrdAlphabet) unused = nrd_alphabet_new();
  g_autofree char *list = NULL;

  for (guint32 letter = 0; letter < nrd_alphabet_get_size(alphabet); letter++)
    if (!nrd_alphabet_contains(written, nrd_alphabet_get(alphabet, letter)))
      nrd_alphabet_add(unused, nrd_alphabet_get(alphabet, letter));
  if (nrd_alphabet_get_size(unused) == 0)
    return;
  list = nrd_alphabet_join(unused, " ");
  nrd_warn(warnings,
           g_dngettext(GETTEXT_PACKAGE,
                       "The format stores no alphabet, so the unused symbol “%s” is left out.",
                       "The format stores no alphabet, so the unused symbols “%s” are left out.",
                       nrd_alphabet_get_size(unused)),
           list);
}

NrdState
nrd_adapt_join_starts(NrdSnapshot *draft, GPtrArray *warnings)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(draft);
  g_autoptr(GArray) starts = g_array_new(FALSE, FALSE, sizeof(NrdState));

  for (NrdState state = 0; state < nrd_machine_get_n_states(machine); state++)
    if (nrd_machine_is_start(machine, state))
      g_array_append_val(starts, state);
  if (starts->len <= 1)
    return starts->len == 1 ? g_array_index(starts, NrdState, 0) : NRD_NO_STATE;
  nrd_warn(warnings, _("The format allows one start state, so a new one was added, with an empty "
                       "move to each of the old ones."));
  return add_common_start(nrd_snapshot_edit_machine(draft), starts);
}

gboolean
nrd_adapt_split_reads(NrdSnapshot *draft, NrdSymbol symbol, NrdBudget *budget, GPtrArray *warnings,
                      GError **error)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(draft);
  const NrdTransition *moves = nrd_machine_get_transitions(machine);
  guint n_moves = nrd_machine_get_n_transitions(machine);
  g_autofree guint *n_stops = g_new0(guint, nrd_machine_get_n_labels(machine) + 1);
  guint64 n_fresh = 0;

  for (NrdLabel label = 0; label < nrd_machine_get_n_labels(machine); label++)
    n_stops[label] = count_stops(machine, label, symbol);
  for (guint i = 0; i < n_moves; i++)
    n_fresh += n_stops[moves[i].label];
  if (n_fresh == 0)
    return TRUE;
  if (!nrd_budget_allow_states(budget, nrd_machine_get_n_states(machine) + n_fresh, error))
    return FALSE;
  split_moves(nrd_snapshot_edit_machine(draft), n_stops, n_fresh);
  nrd_warn(warnings, _("Moves that read several symbols became paths through new states."));
  return TRUE;
}

void
nrd_adapt_warn_of_losses(const NrdSnapshot *document, const NrdAlphabet *written,
                         GPtrArray *warnings)
{
  const NrdAnnotations *annotations = nrd_snapshot_get_annotations(document);

  if (annotations->tests->len > 0)
    nrd_warn(warnings, _("The format has no place for tests, so they are left out."));
  if (annotations->trees->len > 0)
    nrd_warn(warnings, _("The format has no place for derivation trees, so they are left out."));
  if (annotations->comments->len > 0)
    nrd_warn(warnings, _("The format has no place for comments, so they are left out."));
  if (annotations->foreign_settings->len > 0)
    nrd_warn(warnings, _("Settings that this version does not know are left out."));
  warn_of_unused_symbols(nrd_snapshot_get_alphabet(document), written, warnings);
}
