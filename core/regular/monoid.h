/* The transition monoid of a DFA. That of the minimal one is its language's syntactic monoid. */
#pragma once

#include "core/regular/dfa.h"

gboolean nrd_dfa_count_monoid(const NrdDfa *dfa, guint *size, NrdBudget *budget, GError **error);
