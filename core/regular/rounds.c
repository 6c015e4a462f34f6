#include "core/regular/rounds.h"

#include "core/base/sequence-table.h"

NrdRound *
nrd_round_new(const NrdDfa *dfa, const NrdRound *previous)
{
  g_autoptr(NrdSequenceTable) signatures = nrd_sequence_table_new();
  g_autofree guint32 *signature = g_new0(guint32, dfa->n_letters + 1);
  NrdRound *self = g_new0(NrdRound, 1);

  self->number = previous != NULL ? previous->number + 1 : 1;
  self->classes = g_new0(guint32, dfa->n_states);
  for (NrdState state = 0; state < dfa->n_states; state++) {
    guint length = 0;

    signature[length++] = dfa->accepting[state];
    for (guint32 letter = 0; previous != NULL && letter < dfa->n_letters; letter++)
      signature[length++] = previous->classes[nrd_dfa_get_row(dfa, state)[letter]];
    self->classes[state] = nrd_sequence_table_intern(signatures, signature, length);
  }
  self->n_classes = nrd_sequence_table_get_size(signatures);
  return self;
}

void
nrd_round_free(NrdRound *self)
{
  g_free(self->classes);
  g_free(self);
}

GArray *
nrd_list_class(const guint32 *classes, guint n_states, guint32 number)
{
  GArray *members = g_array_new(FALSE, FALSE, sizeof(NrdState));

  for (NrdState state = 0; state < n_states; state++)
    if (classes[state] == number)
      g_array_append_val(members, state);
  return members;
}
