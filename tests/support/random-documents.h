/* Small random documents for property tests. */
#pragma once

#include "core/model/snapshot.h"

/* The same dice on every run, unless NERODE_TEST_SEED names other ones. */
GRand *new_dice(void);

/* "a", "b", "c"… */
NrdAlphabet *plain_alphabet(guint size);

/* A few symbols that are syntax somewhere: quotes, arrows, markup, spaces, a literal ε. */
NrdAlphabet *awkward_alphabet(GRand *dice);

/* Anything from a complete DFA to an NFA with empty moves, several starts or none, and moves that
 * read two symbols. */
NrdSnapshot *random_automaton(GRand *dice, const NrdAlphabet *alphabet, guint max_states);

/* Uses every operator. */
NrdSnapshot *random_regex(GRand *dice, const NrdAlphabet *alphabet, guint max_operators);

typedef enum {
  RIGHT_LINEAR,
  LEFT_LINEAR,
  CONTEXT_FREE,
} GrammarShape;

/* With empty rules, unit rules, cycles and useless symbols. */
NrdSnapshot *random_grammar(GRand *dice, const NrdAlphabet *alphabet, GrammarShape shape);

/* An automaton, an expression or a one-sided linear grammar. */
NrdSnapshot *random_regular_document(GRand *dice, const NrdAlphabet *alphabet);
