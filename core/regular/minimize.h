/* The minimal deterministic automaton of a regular document. */
#pragma once

#include "core/explain/explanation.h"
#include "core/regular/dfa.h"

/* The result is complete, unless TRIM drops its dead state, and its states are in breadth-first
 * order. If DOCUMENT is a small DFA, a state keeps its name, a merged one is called {A,E}, and an
 * added dead one ∅. */
NrdSnapshot *nrd_minimize(const NrdSnapshot *document, gboolean trim, NrdExplanation *explanation,
                          NrdBudget *budget, GError **error);

/* The same, complete and in its working form. */
NrdDfa *nrd_minimal_dfa(const NrdSnapshot *document, NrdBudget *budget, GError **error);
