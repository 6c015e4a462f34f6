/* Words, and how they are read from and shown as text. */
#pragma once

#include "core/base/alphabet.h"

/* A view of symbols that something else owns. An owned word is a GArray of NrdSymbol. */
typedef struct {
  const NrdSymbol *symbols;
  guint length;
} NrdWord;

#define NRD_EMPTY_WORD ((NrdWord){ NULL, 0 })

/* Where a symbol stands in the text it was read from, in bytes. */
typedef struct {
  guint start;
  guint end;
} NrdSpan;

GArray *nrd_word_array_new(void);

/* Valid until SYMBOLS changes. */
NrdWord nrd_word_of(const GArray *symbols);

gboolean nrd_word_equal(NrdWord first, NrdWord second);

/* Reads TEXT, which is valid UTF-8, as a word. It is split at spaces if it has any and the space is
 * no symbol, otherwise against ALPHABET, longest symbol first, backing up where that fails.
 *
 * This never fails: what ALPHABET lacks becomes a symbol all the same, so that the caller can point
 * at it. SPANS, if not NULL, receives an NrdSpan a symbol. Returns an owned word. */
GArray *nrd_word_split(const char *text, const NrdAlphabet *alphabet, GArray *spans);

/* The index of the first symbol that ALPHABET lacks, or the word's length. */
guint nrd_word_find_foreign(NrdWord word, const NrdAlphabet *alphabet);

/* The text that nrd_word_split() reads as WORD: "abb", "coin coin pay" or "ε". */
char *nrd_word_to_text(NrdWord word, const NrdAlphabet *alphabet);
