/* The normal forms of one-sided linear grammars. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"

typedef enum {
  NRD_RIGHT_LINEAR,
  NRD_LEFT_LINEAR,
} NrdLinearSide;

/* As for a right-linear grammar; the left-linear ones are their mirror images. */
typedef enum {
  NRD_LINEAR_AUTOMATON_LIKE, /* A → a B and A → ε */
  NRD_LINEAR_STRICT,         /* A → a B and A → a; S → ε only if S is on no right side */
} NrdLinearForm;

/* Fails unless GRAMMAR is left- or right-linear. The result has the same language, and no useless
 * symbols. EXPLANATION may be NULL. */
NrdSnapshot *nrd_make_linear(const NrdGrammar *grammar, NrdLinearSide side, NrdLinearForm form,
                             NrdExplanation *explanation, NrdBudget *budget, GError **error);
