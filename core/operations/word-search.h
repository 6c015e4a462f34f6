/* Looking for a difference between two languages by trying words, where no proof is to be had. */
#pragma once

#include "core/regular/equivalence.h"
#include "core/run/decider.h"

/* Tries the words over ALPHABET, shortest first and then in its order, up to a modest bound of its
 * own. Success without a word proves nothing beyond the lengths that it reports. */
gboolean nrd_search_difference(const NrdDecider *first, const NrdDecider *second,
                               const NrdAlphabet *alphabet, NrdDifference *difference,
                               NrdBudget *budget, GError **error);
