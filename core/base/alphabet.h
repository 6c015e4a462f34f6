/* An ordered set of symbols. A symbol's index in it is the "letter" that algorithms work with. */
#pragma once

#include "core/base/symbol.h"

typedef struct _NrdAlphabet NrdAlphabet;

#define NRD_NO_LETTER G_MAXUINT32

NrdAlphabet *nrd_alphabet_new(void);
NrdAlphabet *nrd_alphabet_copy(const NrdAlphabet *self);
void nrd_alphabet_free(NrdAlphabet *self);

/* Returns the symbol's letter, whether it was new or not. */
guint32 nrd_alphabet_add(NrdAlphabet *self, NrdSymbol symbol);
void nrd_alphabet_add_all(NrdAlphabet *self, const NrdAlphabet *other);

/* By code point. */
void nrd_alphabet_sort(NrdAlphabet *self);

guint nrd_alphabet_get_size(const NrdAlphabet *self);
NrdSymbol nrd_alphabet_get(const NrdAlphabet *self, guint32 letter);

/* The symbol's letter, or NRD_NO_LETTER. */
guint32 nrd_alphabet_find(const NrdAlphabet *self, NrdSymbol symbol);
gboolean nrd_alphabet_contains(const NrdAlphabet *self, NrdSymbol symbol);
gboolean nrd_alphabet_contains_text(const NrdAlphabet *self, const char *text);

/* The length in bytes of the longest symbol that starts TEXT and is shorter than SHORTER_THAN
 * bytes, or 0 if there is none. SYMBOL receives it. */
gsize nrd_alphabet_match(const NrdAlphabet *self, const char *text, gsize shorter_than,
                         NrdSymbol *symbol);

/* Whether some symbol has several characters, so that words need spaces to be read. */
gboolean nrd_alphabet_has_long_symbols(const NrdAlphabet *self);

/* The symbols in order, quoted where the notation would quote them. */
char *nrd_alphabet_join(const NrdAlphabet *self, const char *separator);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdAlphabet, nrd_alphabet_free)
