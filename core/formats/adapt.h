/* What the writers of other programs' formats share: fitting a machine to a format that holds less,
 * without changing its language, and saying what was left out.
 *
 * A draft copies its machine only if something must change. */
#pragma once

#include "core/base/budget.h"
#include "core/model/snapshot.h"

/* Replaces several starts by a fresh one with an empty move to each. Returns the only start, or
 * NRD_NO_STATE if there is none. */
NrdState nrd_adapt_join_starts(NrdSnapshot *draft, GPtrArray *warnings);

/* Replaces each move that reads several symbols, SYMBOL among them, by a path through fresh states.
 * NRD_EPSILON stands for any symbol. */
gboolean nrd_adapt_split_reads(NrdSnapshot *draft, NrdSymbol symbol, NrdBudget *budget,
                               GPtrArray *warnings, GError **error);

/* Warns of the document's tests, trees, comments, unknown settings and symbols not in WRITTEN. */
void nrd_adapt_warn_of_losses(const NrdSnapshot *document, const NrdAlphabet *written,
                              GPtrArray *warnings);
