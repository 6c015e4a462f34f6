/* Why a word is accepted or not, in translated sentences. Verdicts and stepped runs share them. */
#pragma once

#include "core/model/machine.h"

/* Where the branches of a finite automaton's run are. */
typedef struct {
  const NrdState *states; /* ascending */
  guint n_states;
  gboolean midway; /* some branch is within a move that reads several symbols */
} NrdBranches;

char *nrd_reason_foreign(NrdWord word, guint index, const NrdAlphabet *alphabet);
char *nrd_reason_no_start(void);

/* No branch can read the symbol at INDEX. */
char *nrd_reason_stuck(const NrdMachine *machine, NrdBranches branches, NrdWord word, guint index);

/* The whole word has been read. */
char *nrd_reason_ended(const NrdMachine *machine, NrdBranches branches);

/* What a grammar allows at INDEX, after the symbols before it. */
char *nrd_reason_expected(const NrdAlphabet *expected, guint index);
