/* Reports on the parsing tables of a context-free grammar. Each writes its steps to EXPLANATION,
 * and the last of them is the answer. WORD may be NULL; otherwise the table goes on to parse it.
 *
 * A rule that is in no derivation of a word has no bearing on whether a grammar is LL(1) or LR(1),
 * so it keeps its number but gets no place in a table. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"

typedef enum {
  NRD_LR_SIMPLE,
  NRD_LR_LOOKAHEAD,
  NRD_LR_CANONICAL,
} NrdLrMethod;

gboolean nrd_report_first_follow(const NrdGrammar *source, NrdExplanation *explanation,
                                 NrdBudget *budget, GError **error);
gboolean nrd_report_ll1(const NrdGrammar *source, const char *word, NrdExplanation *explanation,
                        NrdBudget *budget, GError **error);
gboolean nrd_report_lr(const NrdGrammar *source, NrdLrMethod method, const char *word,
                       NrdExplanation *explanation, NrdBudget *budget, GError **error);
