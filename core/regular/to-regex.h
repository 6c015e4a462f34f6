/* From any regular document to an expression, by state elimination. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"

/* Uses only union, concatenation and star. An expression is copied as it is. */
NrdSnapshot *nrd_to_regex(const NrdSnapshot *document, NrdExplanation *explanation,
                          NrdBudget *budget, GError **error);
