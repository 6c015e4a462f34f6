/* Turning each move that reads several symbols into a path through new states. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"

/* Returns AUTOMATON itself if it has no such move. The new states come after the others; where
 * states have names, those on the paths from p are called p.1, p.2 and so on. */
NrdSnapshot *nrd_split_moves(const NrdSnapshot *automaton, NrdExplanation *explanation,
                             NrdBudget *budget, GError **error);
