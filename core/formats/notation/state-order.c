#include "core/formats/notation/state-order.h"

typedef struct {
  NrdState *places;
  guint n_placed;
} Order;

static void
place(Order *order, NrdState state)
{
  if (order->places[state] == NRD_NO_STATE)
    order->places[state] = order->n_placed++;
}

NrdState *
nrd_implied_state_order(const NrdMachine *machine, guint n_listed)
{
  guint n_states = nrd_machine_get_n_states(machine);
  guint n_transitions = nrd_machine_get_n_transitions(machine);
  const NrdTransition *transitions = nrd_machine_get_transitions(machine);
  Order order = { g_new0(NrdState, n_states + 1), n_listed };

  for (NrdState state = 0; state < n_states; state++)
    order.places[state] = state < n_listed ? state : NRD_NO_STATE;
  for (NrdState state = 0; state < n_states; state++)
    if (nrd_machine_is_start(machine, state))
      place(&order, state);
  for (guint i = 0; i < n_transitions; i++)
    place(&order, transitions[i].from);
  for (guint i = 0; i < n_transitions; i++)
    place(&order, transitions[i].to);
  for (NrdState state = 0; state < n_states; state++)
    place(&order, state);
  return order.places;
}

gboolean
nrd_state_order_is_identity(const NrdState *order, guint n_states)
{
  for (NrdState state = 0; state < n_states; state++)
    if (order[state] != state)
      return FALSE;
  return TRUE;
}
