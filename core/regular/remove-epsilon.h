/* Removing the empty moves of an automaton. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"

/* Keeps the states, their names and the starts. */
NrdSnapshot *nrd_remove_epsilon(const NrdSnapshot *document, NrdExplanation *explanation,
                                NrdBudget *budget, GError **error);
