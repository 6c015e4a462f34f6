/* From any regular document to a finite automaton.
 *
 * Here and in every other construction, EXPLANATION may be NULL, and a grammar that is neither
 * left- nor right-linear is refused. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"

NrdSnapshot *nrd_to_fa(const NrdSnapshot *document, NrdExplanation *explanation, NrdBudget *budget,
                       GError **error);

/* For a construction that starts from an automaton: DOCUMENT itself if it is one, and otherwise its
 * conversion, which takes a single step. */
NrdSnapshot *nrd_ensure_fa(const NrdSnapshot *document, NrdExplanation *explanation,
                           NrdBudget *budget, GError **error);

/* The same, and no move reads more than one symbol. */
NrdSnapshot *nrd_to_plain_fa(const NrdSnapshot *document, NrdExplanation *explanation,
                             NrdBudget *budget, GError **error);
