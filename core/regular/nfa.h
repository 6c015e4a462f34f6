/* The working form of a finite automaton: no names, dense letters, and one letter a move. */
#pragma once

#include "core/base/budget.h"
#include "core/model/snapshot.h"
#include "core/regular/graph.h"

typedef struct {
  NrdAlphabet *alphabet;
  guint n_letters;
  guint n_states;
  GArray *starts;        /* NrdState, ascending */
  guint8 *accepting;     /* a flag a state */
  NrdGraph *moves;       /* sorted; labelled by letter */
  NrdGraph *empty_moves; /* sorted */
} NrdNfa;

/* DOCUMENT is an automaton, an expression or a one-sided linear grammar. The states are those of
 * nrd_to_plain_fa(), so an automaton's own states keep their numbers. ALPHABET must hold the
 * document's symbols; NULL stands for just those. */
NrdNfa *nrd_nfa_new(const NrdSnapshot *document, const NrdAlphabet *alphabet, NrdBudget *budget,
                    GError **error);
void nrd_nfa_free(NrdNfa *self);

/* At most one start, no empty moves, and at most one move for a state and a letter. */
gboolean nrd_nfa_is_deterministic(const NrdNfa *self);

/* Cuts off the dead states, so that whatever can be read begins a word of the language, and
 * shortens paths of empty moves. */
void nrd_nfa_prune(NrdNfa *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdNfa, nrd_nfa_free)
