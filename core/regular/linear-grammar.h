/* Regular grammars: those whose rules are all right-linear (A → w B or A → w, for any word w of
 * terminals), or all left-linear. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"

/* Fails, naming a rule that is in the way, unless the grammar is regular. */
gboolean nrd_check_regular_grammar(const NrdGrammar *grammar, GError **error);

/* Whether the document is an automaton, an expression or a regular grammar. */
gboolean nrd_is_regular_document(const NrdSnapshot *document);

/* State n is nonterminal n, and has its name. No move reads more than one symbol. */
NrdSnapshot *nrd_linear_grammar_to_fa(const NrdSnapshot *document, NrdExplanation *explanation,
                                      NrdBudget *budget, GError **error);
