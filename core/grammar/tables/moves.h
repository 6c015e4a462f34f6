/* The input of a table-driven parser, and the steps that tell its moves: a row each of one table.
 */
#pragma once

#include "core/grammar/tables/telling.h"

/* A stack shows so many entries from its top, and a tree is shown up to so many nodes. */
#define NRD_SHOWN_DEPTH 24
#define NRD_SHOWN_NODES 400

typedef struct {
  NrdAugmented *grammar;
  NrdExplanation *explanation;
  GArray *word;
  guint n_read;
  guint64 n_moves;
  NrdTable *table;
} NrdMoves;

/* Starts the part of the explanation that parses TEXT. */
NrdMoves *nrd_moves_new(NrdAugmented *grammar, const char *text, NrdExplanation *explanation);
void nrd_moves_free(NrdMoves *self);

/* The next terminal, the end marker, or NRD_NO_LETTER for a symbol that the grammar lacks. */
guint32 nrd_moves_peek(const NrdMoves *self);

/* Counts a move that is not the last, and returns whether it is to have a step. */
gboolean nrd_moves_count(NrdMoves *self);

/* Gives STEP its row. Call it before the move is made. */
void nrd_moves_add_row(NrdMoves *self, NrdStep *step, const char *stack, const char *action);

/* Each adds the last step. CHOICES lists what competes in a cell. */
NrdStep *nrd_moves_accept(NrdMoves *self, const char *stack);
NrdStep *nrd_moves_reject(NrdMoves *self, const char *stack, const NrdBits *expected);
NrdStep *nrd_moves_stop_at_conflict(NrdMoves *self, const char *stack, const char *choices);
NrdStep *nrd_moves_stop_at_loop(NrdMoves *self, const char *stack);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdMoves, nrd_moves_free)
