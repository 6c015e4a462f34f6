/* What the results of all constructions have in common. */
#pragma once

#include "core/explain/explanation.h"

/* The alphabet that a result declares: the document's, sorted unless its order was chosen. */
NrdAlphabet *nrd_result_alphabet(const NrdSnapshot *document);

/* The result for a document that already is what was asked for: a draft of it, without positions.
 * EXPLANATION may be NULL. */
NrdSnapshot *nrd_result_copy(const NrdSnapshot *document, NrdExplanation *explanation);

/* Records which states of COMPLETE are dead, for a result that drops them. COMPLETE is NULL if it
 * is too large to read. */
void nrd_explain_trimming(NrdExplanation *explanation, const NrdSnapshot *complete);

/* Records the last step of a construction that gives an automaton. */
NrdStep *nrd_explain_result(NrdExplanation *explanation, const NrdSnapshot *result);
