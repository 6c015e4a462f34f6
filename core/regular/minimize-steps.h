/* Minimization, as it is written on the board. */
#pragma once

#include "core/explain/explanation.h"

/* SOURCE is a plain automaton, and MINIMAL its complete minimal DFA, which may be NULL if it is too
 * large to read. The work is bounded, whatever their size. */
void nrd_explain_minimization(NrdExplanation *explanation, const NrdSnapshot *source,
                              const NrdSnapshot *minimal);
