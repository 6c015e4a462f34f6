#include "core/regular/simulate.h"

static void
read_letter(const NrdNfa *nfa, const NrdStateSet *active, guint32 letter, NrdStateSet *next)
{
  nrd_state_set_clear(next);
  for (guint i = 0; i < active->size; i++)
    nrd_state_set_add_targets(next, nrd_graph_find_arcs(nfa->moves, active->states[i], letter));
  nrd_state_set_close(next, nfa->empty_moves);
}

NrdStateSet *
nrd_nfa_simulate(const NrdNfa *nfa, NrdWord word, NrdRecognition *recognition, NrdBudget *budget,
                 GError **error)
{
  g_autoptr(NrdStateSet) active = nrd_state_set_new(nfa->n_states);
  g_autoptr(NrdStateSet) next = nrd_state_set_new(nfa->n_states);

  *recognition = (NrdRecognition){ 0 };
  nrd_state_set_add_all(active, nfa->starts);
  nrd_state_set_close(active, nfa->empty_moves);
  for (; recognition->n_read < word.length; recognition->n_read++) {
    NrdStateSet *before = active;

    recognition->n_steps += active->size;
    if (!nrd_budget_allow_steps(budget, recognition->n_steps, error))
      return NULL;
    read_letter(nfa, active, nrd_alphabet_find(nfa->alphabet, word.symbols[recognition->n_read]),
                next);
    if (next->size == 0)
      return g_steal_pointer(&active);
    active = next;
    next = before;
  }
  recognition->accepted = nrd_state_set_meets(active, nfa->accepting);
  return g_steal_pointer(&active);
}
