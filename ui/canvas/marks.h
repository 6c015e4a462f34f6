/* A set of states and edges, each with the reason it stands out: a selection, or what a run or an
 * explanation lights. */
#pragma once

#include "ui/scene/paint.h"

typedef struct _NrdMarks NrdMarks;

NrdMarks *nrd_marks_new(void);
void nrd_marks_free(NrdMarks *self);
void nrd_marks_clear(NrdMarks *self);
guint nrd_marks_count(const NrdMarks *self);

/* NRD_MARK_NONE takes one out of the set. All parts of an edge are that edge. */
void nrd_marks_set(NrdMarks *self, NrdHit item, NrdMark mark);
NrdMark nrd_marks_get(const NrdMarks *self, NrdHit item);

void nrd_marks_set_states(NrdMarks *self, const NrdState *states, guint n_states, NrdMark mark);

/* Marks the edges that the transitions with these indices lie on. */
void nrd_marks_set_transitions(NrdMarks *self, const NrdMachine *machine, const guint32 *indices,
                               guint n_indices, NrdMark mark);

/* An array of NrdHit: edges, then notes from last to first, then states. That is an order in which
 * they can be removed. */
GArray *nrd_marks_list(const NrdMarks *self);

NrdHit nrd_hit_state(NrdState state);
NrdHit nrd_hit_edge(NrdEdge edge);
gboolean nrd_hit_is_edge(NrdHit hit);

/* Whether they are the same state, edge or note. */
gboolean nrd_hit_equal(NrdHit first, NrdHit second);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdMarks, nrd_marks_free)
