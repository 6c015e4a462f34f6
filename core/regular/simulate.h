/* Running an NFA on a word, along all its branches at once. */
#pragma once

#include "core/regular/nfa.h"
#include "core/regular/recognition.h"
#include "core/regular/state-set.h"

/* Returns the states that are active after the symbols that could be read. */
NrdStateSet *nrd_nfa_simulate(const NrdNfa *nfa, NrdWord word, NrdRecognition *recognition,
                              NrdBudget *budget, GError **error);
