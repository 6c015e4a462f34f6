/* A homomorphism: a word for each of some symbols. */
#pragma once

#include "core/base/word.h"

typedef struct {
  NrdAlphabet *sources;
  GPtrArray *images; /* an owned word for each letter of the sources */
} NrdSymbolMap;

NrdSymbolMap *nrd_symbol_map_new(void);
void nrd_symbol_map_free(NrdSymbolMap *self);

/* Reads "a -> 01, b -> ε". An image with spaces has a symbol between each two. One without is split
 * into the symbols of ALPHABET, and otherwise into characters. What is quoted is one symbol. */
NrdSymbolMap *nrd_symbol_map_read(const char *text, const NrdAlphabet *alphabet, GError **error);

/* SOURCE has no image yet. */
void nrd_symbol_map_add(NrdSymbolMap *self, NrdSymbol source, NrdWord image);

/* Returns an owned word. A symbol without an image stays. */
GArray *nrd_symbol_map_apply(const NrdSymbolMap *self, NrdWord word);

/* "a ↦ 0 1, b ↦ ε", for use in a sentence. */
char *nrd_symbol_map_phrase(const NrdSymbolMap *self);

static inline NrdWord
nrd_symbol_map_get_image(const NrdSymbolMap *self, guint32 letter)
{
  return nrd_word_of(self->images->pdata[letter]);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdSymbolMap, nrd_symbol_map_free)
