/* Whether two documents have the same language. */
#pragma once

#include "core/base/budget.h"
#include "core/model/snapshot.h"

typedef enum {
  NRD_COMPARISON_EQUIVALENT, /* proved */
  NRD_COMPARISON_DIFFERENT,
  NRD_COMPARISON_UNKNOWN,
} NrdComparisonOutcome;

typedef struct {
  NrdComparisonOutcome outcome;
  char *word;             /* if different: a shortest word that just one accepts, as text */
  gboolean first_accepts; /* if different: which one that is */
  char *reason;           /* if unknown: how far the search went and why it ended, translated */
} NrdComparison;

/* Reaching a limit is the outcome "unknown", so this fails only when cancelled. */
NrdComparison *nrd_compare(const NrdSnapshot *first, const NrdSnapshot *second, NrdBudget *budget,
                           GError **error);

void nrd_comparison_free(NrdComparison *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdComparison, nrd_comparison_free)
