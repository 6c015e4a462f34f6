/* The subset construction. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"

/* The reachable subsets, in breadth-first order. The result is complete, unless TRIM drops its dead
 * states. If it is small and DOCUMENT is an automaton, its states are called {q0,q1}. */
NrdSnapshot *nrd_determinize(const NrdSnapshot *document, gboolean trim,
                             NrdExplanation *explanation, NrdBudget *budget, GError **error);
