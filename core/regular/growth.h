/* Setting growing tables against a budget. */
#pragma once

#include "core/base/budget.h"
#include "core/model/machine.h"

/* For tables that hold N_BYTES and grow by doubling. The next doubling must fit too, since it comes
 * before the next check. */
static inline gboolean
nrd_budget_allow_growth(NrdBudget *budget, guint64 n_bytes, GError **error)
{
  return nrd_budget_allow_bytes(budget, 2 * n_bytes, error);
}

/* For a machine that is to have so many states and transitions. */
static inline gboolean
nrd_budget_allow_machine(NrdBudget *budget, guint64 n_states, guint64 n_transitions, GError **error)
{
  return nrd_budget_allow_states(budget, n_states, error) &&
         nrd_budget_allow_growth(budget, n_states + n_transitions * sizeof(NrdTransition), error);
}
