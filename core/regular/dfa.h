/* The working form of a complete deterministic automaton: a dense table, without names. */
#pragma once

#include "core/regular/subsets.h"

typedef struct {
  NrdAlphabet *alphabet;
  guint n_letters;
  guint n_states; /* at least one; with the letters, fewer than 2³¹ cells */
  NrdState start;
  NrdState *targets; /* a row a state, a column a letter */
  guint8 *accepting; /* a flag a state */
} NrdDfa;

/* Explores all subsets. State n is subset n, so the states are in breadth-first order. */
NrdDfa *nrd_dfa_new(NrdSubsets *subsets, NrdBudget *budget, GError **error);

/* MACHINE is deterministic and complete, has a start, and reads one symbol a move. */
NrdDfa *nrd_dfa_of_machine(const NrdMachine *machine);

/* Makes each state s into CLASSES[s]. The classes respect moves and acceptance, and are numbered in
 * the order of their first states, which keeps a breadth-first order. */
NrdDfa *nrd_dfa_merge(const NrdDfa *self, const guint32 *classes);

void nrd_dfa_free(NrdDfa *self);

static inline const NrdState *
nrd_dfa_get_row(const NrdDfa *self, NrdState state)
{
  return self->targets + (gsize)state * self->n_letters;
}

/* NAMES has a string a state, or is NULL. With TRIM, all moves into dead states are dropped, and so
 * are those states, except for the start. */
NrdSnapshot *nrd_dfa_to_snapshot(const NrdDfa *self, const GPtrArray *names, gboolean trim,
                                 NrdBudget *budget, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdDfa, nrd_dfa_free)
