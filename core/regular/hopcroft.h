/* The classes of equivalent states, in time n log n. */
#pragma once

#include "core/regular/dfa.h"

/* Returns each state's class. Classes are numbered in the order of their first states. */
guint32 *nrd_hopcroft(const NrdDfa *dfa, NrdBudget *budget, GError **error);
