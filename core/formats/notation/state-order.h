/* The order of states that a text implies, so that it seldom needs to list them. */
#pragma once

#include "core/model/machine.h"

/* The place of each state in this order: the first N_LISTED, then the start states, the sources of
 * transitions as they come, their targets, and the rest. Free it with g_free(). */
NrdState *nrd_implied_state_order(const NrdMachine *machine, guint n_listed);

gboolean nrd_state_order_is_identity(const NrdState *order, guint n_states);
