/* Whether two automata have the same language. */
#pragma once

#include "core/regular/nfa.h"

/* How far a search for a difference between two languages has come. */
typedef struct {
  GArray *word; /* NrdSymbol: the difference, or NULL while there is none; the caller frees it */
  gboolean first_accepts;
  guint n_lengths; /* the languages agree on all words shorter than this */
} NrdDifference;

/* FIRST and SECOND have one alphabet. Finds the shortest word that just one of them accepts, and of
 * those the first in the alphabet's order. Success without a word proves them equivalent. */
gboolean nrd_nfa_find_difference(const NrdNfa *first, const NrdNfa *second,
                                 NrdDifference *difference, NrdBudget *budget, GError **error);
