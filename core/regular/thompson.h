/* Thompson's construction: from an expression to an automaton with empty moves. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"

/* The states are numbered from left to right: the first is the start, and the last accepts. */
NrdSnapshot *nrd_thompson(const NrdSnapshot *expression, NrdExplanation *explanation,
                          NrdBudget *budget, GError **error);
