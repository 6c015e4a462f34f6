#include "core/run/reasons.h"

#include "core/explain/phrase.h"

#include <glib/gi18n-lib.h>

static NrdState
find_accepting_state(const NrdMachine *machine, NrdBranches branches)
{
  for (guint i = 0; i < branches.n_states; i++)
    if (nrd_machine_is_accepting(machine, branches.states[i]))
      return branches.states[i];
  return NRD_NO_STATE;
}

char *
nrd_reason_foreign(NrdWord word, guint index, const NrdAlphabet *alphabet)
{
  g_autofree char *symbol = nrd_phrase_symbol(word.symbols[index]);
  g_autofree char *symbols = nrd_phrase_alphabet(alphabet);

  return g_strdup_printf(_("“%s” (symbol %u) is not in the alphabet %s."), symbol, index + 1,
                         symbols);
}

char *
nrd_reason_no_start(void)
{
  return g_strdup(_("There is no start state."));
}

char *
nrd_reason_stuck(const NrdMachine *machine, NrdBranches branches, NrdWord word, guint index)
{
  g_autofree char *symbol = nrd_phrase_symbol(word.symbols[index]);
  g_autofree char *states = nrd_phrase_states(machine, branches.states, branches.n_states);

  if (branches.midway)
    return g_strdup_printf(_("No move goes on with “%s” (symbol %u)."), symbol, index + 1);
  return g_strdup_printf(
      g_dngettext(GETTEXT_PACKAGE, "There is no move from %s on “%s” (symbol %u).",
                  "There is no move from any of %s on “%s” (symbol %u).", branches.n_states),
      states, symbol, index + 1);
}

char *
nrd_reason_ended(const NrdMachine *machine, NrdBranches branches)
{
  NrdState accepting = find_accepting_state(machine, branches);
  g_autofree char *states = NULL;

  if (accepting != NRD_NO_STATE) {
    states = nrd_phrase_states(machine, &accepting, 1);
    return g_strdup_printf(branches.n_states == 1
                               ? _("The word ends in %s, which is accepting.")
                               : _("The word can end in %s, which is accepting."),
                           states);
  }
  if (branches.n_states == 0)
    return g_strdup(_("The word ends in the middle of a move that reads several symbols."));
  states = nrd_phrase_states(machine, branches.states, branches.n_states);
  return g_strdup_printf(
      g_dngettext(GETTEXT_PACKAGE, "The word ends in %s, which is not accepting.",
                  "The word can end in %s, none of which is accepting.", branches.n_states),
      states);
}

char *
nrd_reason_expected(const NrdAlphabet *expected, guint index)
{
  g_autofree char *symbols = NULL;

  if (nrd_alphabet_get_size(expected) == 0)
    return g_strdup_printf(_("The word would have to end before symbol %u."), index + 1);
  if (nrd_alphabet_get_size(expected) == 1) {
    symbols = nrd_phrase_symbol(nrd_alphabet_get(expected, 0));
    return g_strdup_printf(_("As symbol %u, the grammar allows only “%s”."), index + 1, symbols);
  }
  symbols = nrd_phrase_alphabet(expected);
  return g_strdup_printf(_("As symbol %u, the grammar allows only one of %s."), index + 1, symbols);
}
