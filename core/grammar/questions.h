/* Worked answers to questions about a grammar. Each fails unless it is context-free. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"

/* The nullable, generating and reachable symbols, round by round. */
gboolean nrd_report_symbols(const NrdGrammar *grammar, NrdExplanation *explanation,
                            NrdBudget *budget, GError **error);

/* Whether the language is empty, finite or infinite, why, and a shortest word. */
gboolean nrd_report_language_size(const NrdGrammar *grammar, NrdExplanation *explanation,
                                  NrdBudget *budget, GError **error);
