/* Between trees and derivations. */
#pragma once

#include "core/base/budget.h"
#include "core/model/grammar.h"
#include "core/model/tree.h"

typedef enum {
  NRD_LEFTMOST,
  NRD_RIGHTMOST,
} NrdDerivationOrder;

/* The tree's inner nodes, in the order that the derivation rewrites them: an array of
 * NrdTreeIndex. */
GArray *nrd_derivation_list_steps(const NrdTree *tree, NrdDerivationOrder order);

/* The part of TREE that the first N_STEPS of STEPS grow. Its frontier is the sentential form. */
NrdTree *nrd_derivation_grow(const NrdTree *tree, const GArray *steps, guint n_steps);

/* Both the nonterminals and the terminals: what sentential forms are made of. */
NrdAlphabet *nrd_derivation_list_symbols(const NrdGrammar *grammar);

/* The length in bytes of the "=>" or "⇒" that TEXT starts with, or 0. */
gsize nrd_derivation_match_arrow(const char *text);

/* "aSb", or with spaces if some symbol of the grammar has several characters; "ε" if empty. */
char *nrd_derivation_spell_form(const NrdGrammar *grammar, NrdWord form);

/* The tree of a typed derivation, "S => aSb => ab", in any order of rewriting and not necessarily
 * to its end. Fails, with the column, at a form that no one rule makes from the form before. It
 * must begin with the start symbol. Where a step could rewrite several places, it rewrites the
 * first, or the last if the derivation can be read as a rightmost one but not as a leftmost one. */
NrdTree *nrd_derivation_read(const NrdGrammar *grammar, const char *text, GError **error);
