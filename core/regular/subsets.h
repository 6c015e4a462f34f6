/* The subset automaton of an NFA, made as it is explored. Subsets are numbered in the order in
 * which they are first reached, so the start is 0. */
#pragma once

#include "core/regular/nfa.h"

typedef struct _NrdSubsets NrdSubsets;

typedef enum {
  NRD_SUBSETS_WHOLE, /* as in the textbook */
  /* May leave out states that neither accept nor read. The language is the same, and the subsets
   * are smaller and fewer. */
  NRD_SUBSETS_ESSENTIAL,
} NrdSubsetsExtent;

/* Borrows NFA. */
NrdSubsets *nrd_subsets_new(const NrdNfa *nfa, NrdSubsetsExtent extent);
void nrd_subsets_free(NrdSubsets *self);

const NrdNfa *nrd_subsets_get_nfa(const NrdSubsets *self);

/* How many have been reached. */
guint nrd_subsets_get_size(const NrdSubsets *self);

/* The memory that they hold. */
gsize nrd_subsets_get_bytes(const NrdSubsets *self);

gboolean nrd_subsets_is_accepting(const NrdSubsets *self, guint32 subset);

/* An array of NrdState, ascending. */
GArray *nrd_subsets_list_members(const NrdSubsets *self, guint32 subset);

/* Sets TARGETS[l] to the subset that each letter l leads to. OTHER_BYTES is what the caller's own
 * growing tables hold, which shares the budget. */
gboolean nrd_subsets_expand(NrdSubsets *self, guint32 subset, guint32 *targets, gsize other_bytes,
                            NrdBudget *budget, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdSubsets, nrd_subsets_free)
