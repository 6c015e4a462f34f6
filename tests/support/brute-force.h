/* Membership straight from the definitions, sharing no code with the algorithms under test. */
#pragma once

#include "core/model/snapshot.h"

/* For an automaton, an expression or a context-free grammar, and fewer than 32 symbols. */
gboolean brute_force_accepts(const NrdSnapshot *document, NrdWord word);

/* Every word up to MAX_LENGTH, shortest first and then in the alphabet's order, each a GArray. */
GPtrArray *all_words(const NrdAlphabet *alphabet, guint max_length);

/* Fails the test, printing both documents, unless they agree on every word up to MAX_LENGTH over
 * both alphabets. */
void assert_same_words(const NrdSnapshot *first, const NrdSnapshot *second, guint max_length);
