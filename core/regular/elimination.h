/* An automaton whose edges carry terms, from which states are eliminated one by one. */
#pragma once

#include "core/base/budget.h"
#include "core/regular/graph.h"
#include "core/regular/terms.h"

typedef struct _NrdElimination NrdElimination;

/* Borrows TERMS. */
NrdElimination *nrd_elimination_new(NrdTerms *terms, guint n_states, NrdBudget *budget,
                                    GError **error);
void nrd_elimination_free(NrdElimination *self);

/* Unites TERM with what the edge has. The length of all edges together is held to the budget. */
gboolean nrd_elimination_add(NrdElimination *self, NrdState from, NrdTerm term, NrdState to,
                             GError **error);

/* ∅ if there is no edge. */
NrdTerm nrd_elimination_get(const NrdElimination *self, NrdState from, NrdState to);

/* Puts STATE among those to be eliminated, once all edges are there. */
void nrd_elimination_schedule(NrdElimination *self, NrdState state);

/* The scheduled state whose going is likely to add least to the result, or NRD_NO_STATE. */
NrdState nrd_elimination_choose(const NrdElimination *self);

/* Leads every path through the scheduled STATE past it. CHANGED, unless NULL, receives a link for
 * each edge that this adds to, labelled with its new term. */
gboolean nrd_elimination_remove(NrdElimination *self, NrdState state, GArray *changed,
                                GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdElimination, nrd_elimination_free)
