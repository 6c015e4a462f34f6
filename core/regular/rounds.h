/* The classes of equivalent states, by rounds of refinement: the plain twin of hopcroft.h.
 *
 * After round i, two states share a class when no word shorter than i separates them. */
#pragma once

#include "core/regular/dfa.h"

typedef struct {
  guint number;
  guint n_classes;
  guint32 *classes; /* each state's; numbered in the order of their first states */
} NrdRound;

/* The round after PREVIOUS, or round 1 if that is NULL. The first round that has no more classes
 * than the one before has the final ones. */
NrdRound *nrd_round_new(const NrdDfa *dfa, const NrdRound *previous);
void nrd_round_free(NrdRound *self);

/* The states s below N_STATES for which CLASSES[s] is NUMBER, ascending. */
GArray *nrd_list_class(const guint32 *classes, guint n_states, guint32 number);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdRound, nrd_round_free)
