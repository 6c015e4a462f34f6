/* Which symbols the pieces of a typed grammar hold, and which of those are nonterminals.
 *
 * People write "S -> aSb" and "Expr -> Expr + id" alike, so "aSb" is three symbols and "id" is one.
 * docs/notation.md gives the rules; declaring the symbols leaves nothing to them. */
#pragma once

#include "core/formats/notation/grammar-pieces.h"

typedef struct _NrdGrammarSymbols NrdGrammarSymbols;

/* Borrows all three. NONTERMINALS and TERMINALS are as declared, or NULL. */
NrdGrammarSymbols *nrd_grammar_symbols_new(const NrdTypedGrammar *typed,
                                           const NrdAlphabet *nonterminals,
                                           const NrdAlphabet *terminals);
void nrd_grammar_symbols_free(NrdGrammarSymbols *self);

/* Appends the symbols of PIECE to WORD. */
void nrd_grammar_symbols_split(const NrdGrammarSymbols *self, const NrdToken *piece, GArray *word);

/* For a symbol that came from PIECE. */
gboolean nrd_grammar_symbols_is_nonterminal(const NrdGrammarSymbols *self, const NrdToken *piece,
                                            NrdSymbol symbol);

/* Whether PIECE is read as one terminal although it seems to hold a nonterminal. */
gboolean nrd_grammar_symbols_is_doubtful(const NrdGrammarSymbols *self, const NrdToken *piece);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdGrammarSymbols, nrd_grammar_symbols_free)
