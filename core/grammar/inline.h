/* Replacing the uses of a nonterminal by its right sides. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"

/* Fails unless GRAMMAR is context-free, and has a nonterminal NAME that is on none of its own right
 * sides. That nonterminal goes, unless it is the start symbol. EXPLANATION may be NULL. */
NrdSnapshot *nrd_inline(const NrdGrammar *grammar, const char *name, NrdExplanation *explanation,
                        NrdBudget *budget, GError **error);
