/* A set of states that is filled, listed and cleared in time proportional to its size. */
#pragma once

#include "core/regular/graph.h"

typedef struct {
  NrdState *states; /* in the order they came, until sorted */
  guint size;
  guint8 *has; /* a flag a state */
} NrdStateSet;

/* An empty set, for the states below N_STATES. */
NrdStateSet *nrd_state_set_new(guint n_states);
void nrd_state_set_free(NrdStateSet *self);

static inline void
nrd_state_set_add(NrdStateSet *self, NrdState state)
{
  if (!self->has[state])
    self->states[self->size++] = state;
  self->has[state] = TRUE;
}

void nrd_state_set_add_all(NrdStateSet *self, const GArray *states);
void nrd_state_set_add_targets(NrdStateSet *self, NrdArcs arcs);

/* Adds all that the members reach in GRAPH. */
void nrd_state_set_close(NrdStateSet *self, const NrdGraph *graph);

/* Drops each member s for which KEPT[s] is not set. */
void nrd_state_set_keep(NrdStateSet *self, const guint8 *kept);

/* Whether MARKS[s] is set for some member s. */
gboolean nrd_state_set_meets(const NrdStateSet *self, const guint8 *marks);

void nrd_state_set_sort(NrdStateSet *self);
void nrd_state_set_clear(NrdStateSet *self);

/* Orders two `guint32 *`. */
int nrd_number_compare(gconstpointer first, gconstpointer second);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdStateSet, nrd_state_set_free)
