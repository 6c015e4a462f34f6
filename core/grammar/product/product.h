/* A context-free language combined with a regular one. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"

typedef enum {
  NRD_PRODUCT_INTERSECTION,
  NRD_PRODUCT_DIFFERENCE,
  NRD_PRODUCT_SHUFFLE,
  NRD_PRODUCT_RIGHT_QUOTIENT,
  NRD_PRODUCT_LEFT_QUOTIENT,
} NrdProduct;

/* FIRST is a context-free grammar and SECOND a regular document; for an intersection or a shuffle
 * of two grammars, either may be the regular one. The result is a grammar over both alphabets,
 * without useless symbols. EXPLANATION may be NULL. */
NrdSnapshot *nrd_make_product(NrdProduct product, const NrdSnapshot *first,
                              const NrdSnapshot *second, NrdExplanation *explanation,
                              NrdBudget *budget, GError **error);

/* Decides whether the regular SECOND has every word of the grammar FIRST. The last step is the
 * answer, and its formula, if it has one, is a shortest word that SECOND lacks. */
gboolean nrd_report_inclusion(const NrdSnapshot *first, const NrdSnapshot *second,
                              NrdExplanation *explanation, NrdBudget *budget, GError **error);
