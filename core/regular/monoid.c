/* An element is the map of states that some word causes. All are found breadth first. */
#include "core/regular/monoid.h"

#include "core/base/sequence-table.h"
#include "core/regular/growth.h"

gboolean
nrd_dfa_count_monoid(const NrdDfa *dfa, guint *size, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdSequenceTable) elements = nrd_sequence_table_new();
  g_autofree NrdState *product = g_new0(NrdState, dfa->n_states);
  guint64 n_steps = 0;

  for (NrdState state = 0; state < dfa->n_states; state++)
    product[state] = state;
  nrd_sequence_table_intern(elements, product, dfa->n_states);
  for (guint32 element = 0; element < nrd_sequence_table_get_size(elements); element++) {
    for (guint32 letter = 0; letter < dfa->n_letters; letter++) {
      const NrdState *map = nrd_sequence_table_get(elements, element, NULL);

      for (NrdState state = 0; state < dfa->n_states; state++)
        product[state] = nrd_dfa_get_row(dfa, map[state])[letter];
      nrd_sequence_table_intern(elements, product, dfa->n_states);
      n_steps += dfa->n_states;
      if (!nrd_budget_allow_states(budget, nrd_sequence_table_get_size(elements), error) ||
          !nrd_budget_allow_steps(budget, n_steps, error) ||
          !nrd_budget_allow_growth(budget, nrd_sequence_table_get_bytes(elements), error))
        return FALSE;
    }
  }
  *size = nrd_sequence_table_get_size(elements);
  return TRUE;
}
