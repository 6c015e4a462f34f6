/* The rounds of refinement, as they are written on the board. */
#pragma once

#include "core/explain/explanation.h"

/* AUTOMATON is a complete DFA of readable size. */
void nrd_explain_rounds(NrdExplanation *explanation, const NrdSnapshot *automaton);
