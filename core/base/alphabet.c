#include "core/base/alphabet.h"

#include "core/base/token.h"

#include <string.h>

struct _NrdAlphabet {
  GArray *symbols;
  GHashTable *letters; /* symbol → letter + 1 */
  gsize longest;       /* in bytes */
  gboolean has_long_symbols;
};

static void
index_letter(NrdAlphabet *self, guint32 letter)
{
  NrdSymbol symbol = nrd_alphabet_get(self, letter);

  g_hash_table_insert(self->letters, GUINT_TO_POINTER(symbol), GUINT_TO_POINTER(letter + 1));
}

NrdAlphabet *
nrd_alphabet_new(void)
{
  NrdAlphabet *self = g_new0(NrdAlphabet, 1);

  self->symbols = g_array_new(FALSE, FALSE, sizeof(NrdSymbol));
  self->letters = g_hash_table_new(NULL, NULL);
  return self;
}

NrdAlphabet *
nrd_alphabet_copy(const NrdAlphabet *self)
{
  NrdAlphabet *copy = nrd_alphabet_new();

  nrd_alphabet_add_all(copy, self);
  return copy;
}

void
nrd_alphabet_free(NrdAlphabet *self)
{
  g_array_unref(self->symbols);
  g_hash_table_unref(self->letters);
  g_free(self);
}

guint32
nrd_alphabet_add(NrdAlphabet *self, NrdSymbol symbol)
{
  guint32 letter = nrd_alphabet_find(self, symbol);

  g_return_val_if_fail(symbol != NRD_EPSILON, NRD_NO_LETTER);

  if (letter != NRD_NO_LETTER)
    return letter;
  letter = self->symbols->len;
  g_array_append_val(self->symbols, symbol);
  index_letter(self, letter);
  self->longest = MAX(self->longest, strlen(nrd_symbol_text(symbol)));
  self->has_long_symbols |= nrd_symbol_get_character(symbol) == 0;
  return letter;
}

void
nrd_alphabet_add_all(NrdAlphabet *self, const NrdAlphabet *other)
{
  for (guint32 letter = 0; letter < other->symbols->len; letter++)
    nrd_alphabet_add(self, nrd_alphabet_get(other, letter));
}

void
nrd_alphabet_sort(NrdAlphabet *self)
{
  g_array_sort(self->symbols, nrd_symbol_compare);
  for (guint32 letter = 0; letter < self->symbols->len; letter++)
    index_letter(self, letter);
}

guint
nrd_alphabet_get_size(const NrdAlphabet *self)
{
  return self->symbols->len;
}

NrdSymbol
nrd_alphabet_get(const NrdAlphabet *self, guint32 letter)
{
  return g_array_index(self->symbols, NrdSymbol, letter);
}

guint32
nrd_alphabet_find(const NrdAlphabet *self, NrdSymbol symbol)
{
  /* A missing entry reads as 0, which wraps round to NRD_NO_LETTER. */
  return GPOINTER_TO_UINT(g_hash_table_lookup(self->letters, GUINT_TO_POINTER(symbol))) - 1;
}

gboolean
nrd_alphabet_contains(const NrdAlphabet *self, NrdSymbol symbol)
{
  return nrd_alphabet_find(self, symbol) != NRD_NO_LETTER;
}

gboolean
nrd_alphabet_contains_text(const NrdAlphabet *self, const char *text)
{
  return nrd_alphabet_contains(self, nrd_symbol_lookup(text));
}

gsize
nrd_alphabet_match(const NrdAlphabet *self, const char *text, gsize shorter_than, NrdSymbol *symbol)
{
  gsize length = strnlen(text, MIN(self->longest, shorter_than - 1));
  g_autofree char *candidate = g_strndup(text, length);

  for (; length > 0; length--) {
    candidate[length] = '\0';
    *symbol = nrd_symbol_lookup(candidate);
    if (nrd_alphabet_contains(self, *symbol))
      break;
  }
  return length;
}

gboolean
nrd_alphabet_has_long_symbols(const NrdAlphabet *self)
{
  return self->has_long_symbols;
}

char *
nrd_alphabet_join(const NrdAlphabet *self, const char *separator)
{
  GString *text = g_string_new(NULL);

  for (guint32 letter = 0; letter < self->symbols->len; letter++) {
    if (letter > 0)
      g_string_append(text, separator);
    nrd_token_append(text, nrd_symbol_text(nrd_alphabet_get(self, letter)));
  }
  return g_string_free(text, FALSE);
}
