/* From an automaton or an expression to a right-linear grammar. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"

/* The nonterminals are S, A, B…, leaving out those that are terminals. A grammar of any type is
 * copied as it is. */
NrdSnapshot *nrd_to_grammar(const NrdSnapshot *document, NrdExplanation *explanation,
                            NrdBudget *budget, GError **error);
