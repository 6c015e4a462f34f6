/* The subset construction, as it is written on the board. */
#pragma once

#include "core/explain/explanation.h"
#include "core/regular/dfa.h"

/* SUBSETS are the whole subsets of the automaton SOURCE, and DFA has explored them.
 *
 * *COMPLETE is DFA as a document whose states are called after their subsets. If it is NULL, the
 * steps call the subsets A, B, C…, and it receives the document with those names, unless that is
 * too large to read. */
void nrd_explain_subsets(NrdExplanation *explanation, const NrdSnapshot *source,
                         const NrdSubsets *subsets, const NrdDfa *dfa, NrdSnapshot **complete);
