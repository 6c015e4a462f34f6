#include "core/grammar/closure/symbol-map.h"

#include "core/base/error.h"
#include "core/base/token.h"
#include "core/explain/phrase.h"

#include <glib/gi18n-lib.h>

/* One side of an entry, as it was typed. */
typedef struct {
  GArray *symbols; /* one a token, but none for ε */
  guint n_tokens;
  gboolean has_quotes;
} Side;

typedef struct {
  const char *at;
  const NrdAlphabet *alphabet;
  NrdSymbolMap *map;
} Reader;

static void
clear_side(Side *side)
{
  g_array_unref(side->symbols);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Side, clear_side)

static gboolean
ends_side(const char *at)
{
  return *at == '\0' || *at == ',' || nrd_token_match_arrow(at) > 0;
}

static void
skip_spaces(Reader *self)
{
  while (nrd_token_is_separator(g_utf8_get_char(self->at)))
    self->at = g_utf8_next_char(self->at);
}

static void
add_token(Side *side, const char *text)
{
  NrdSymbol symbol = nrd_symbol_intern(text);

  g_array_append_val(side->symbols, symbol);
}

static gboolean
read_quoted(Reader *self, Side *side, GError **error)
{
  g_autoptr(GString) text = g_string_new(NULL);
  const char *end = nrd_token_unquote(self->at, text);

  if (end == NULL)
    return nrd_fail(error, _("The map does not close the quotation mark in “%s”."), self->at);
  if (text->len > 0)
    add_token(side, text->str);
  side->has_quotes = TRUE;
  self->at = end;
  return TRUE;
}

static void
read_bare(Reader *self, Side *side)
{
  const char *start = self->at;
  g_autofree char *text = NULL;

  while (!ends_side(self->at) && !nrd_token_is_separator(g_utf8_get_char(self->at)))
    self->at = g_utf8_next_char(self->at);
  text = g_utf8_normalize(start, self->at - start, G_NORMALIZE_NFC);
  if (!nrd_token_is_empty_word(text))
    add_token(side, text);
}

static gboolean
read_side(Reader *self, Side *side, GError **error)
{
  for (skip_spaces(self); !ends_side(self->at); skip_spaces(self)) {
    if (*self->at != '"')
      read_bare(self, side);
    else if (!read_quoted(self, side, error))
      return FALSE;
    side->n_tokens++;
  }
  return TRUE;
}

static gboolean
add_entry(Reader *self, const char *entry, const Side *source, const Side *image, GError **error)
{
  NrdWord word = nrd_word_of(image->symbols);
  g_autoptr(GArray) split = NULL;
  NrdSymbol symbol = NRD_EPSILON;

  if (source->n_tokens != 1 || source->symbols->len != 1)
    return nrd_fail(error, _("In the map, “%s” needs exactly one symbol before its arrow."), entry);
  if (image->n_tokens == 0)
    return nrd_fail(error, _("In the map, “%s” has no image. Write ε for the empty word."), entry);
  symbol = g_array_index(source->symbols, NrdSymbol, 0);
  if (nrd_alphabet_contains(self->map->sources, symbol))
    return nrd_fail(error, _("The map gives “%s” more than one image."), nrd_symbol_text(symbol));
  if (image->n_tokens == 1 && word.length == 1 && !image->has_quotes)
    split = nrd_word_split(nrd_symbol_text(word.symbols[0]), self->alphabet, NULL);
  nrd_symbol_map_add(self->map, symbol, split != NULL ? nrd_word_of(split) : word);
  return TRUE;
}

/* Stops at the comma after the entry, or at the end. */
static gboolean
read_entry(Reader *self, GError **error)
{
  g_auto(Side) source = { nrd_word_array_new() };
  g_auto(Side) image = { nrd_word_array_new() };
  const char *start = self->at;
  g_autofree char *entry = NULL;
  gsize arrow = 0;

  if (!read_side(self, &source, error))
    return FALSE;
  arrow = nrd_token_match_arrow(self->at);
  self->at += arrow;
  if (!read_side(self, &image, error))
    return FALSE;
  entry = g_strstrip(g_strndup(start, self->at - start + nrd_token_match_arrow(self->at)));
  if (*entry == '\0')
    return nrd_fail(error, _("The map has an empty entry. Write entries such as “a -> 01” with "
                             "commas between them, and put a comma that is a symbol in quotes."));
  if (arrow == 0)
    return nrd_fail(error, _("In the map, “%s” has no arrow. Write it like “a -> 01”."), entry);
  if (nrd_token_match_arrow(self->at) > 0)
    return nrd_fail(error, _("In the map, “%s” has a second arrow. Put commas between entries."),
                    entry);
  return add_entry(self, entry, &source, &image, error);
}

NrdSymbolMap *
nrd_symbol_map_new(void)
{
  NrdSymbolMap *self = g_new0(NrdSymbolMap, 1);

  self->sources = nrd_alphabet_new();
  self->images = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
  return self;
}

void
nrd_symbol_map_free(NrdSymbolMap *self)
{
  nrd_alphabet_free(self->sources);
  g_ptr_array_unref(self->images);
  g_free(self);
}

NrdSymbolMap *
nrd_symbol_map_read(const char *text, const NrdAlphabet *alphabet, GError **error)
{
  g_autoptr(NrdSymbolMap) map = nrd_symbol_map_new();

  for (Reader reader = { text, alphabet, map }; read_entry(&reader, error); reader.at++)
    if (*reader.at == '\0')
      return g_steal_pointer(&map);
  return NULL;
}

void
nrd_symbol_map_add(NrdSymbolMap *self, NrdSymbol source, NrdWord image)
{
  nrd_alphabet_add(self->sources, source);
  g_ptr_array_add(self->images,
                  g_array_append_vals(nrd_word_array_new(), image.symbols, image.length));
}

GArray *
nrd_symbol_map_apply(const NrdSymbolMap *self, NrdWord word)
{
  GArray *result = nrd_word_array_new();

  for (guint place = 0; place < word.length; place++) {
    guint32 letter = nrd_alphabet_find(self->sources, word.symbols[place]);
    NrdWord image = letter != NRD_NO_LETTER ? nrd_symbol_map_get_image(self, letter)
                                            : (NrdWord){ word.symbols + place, 1 };

    g_array_append_vals(result, image.symbols, image.length);
  }
  return result;
}

char *
nrd_symbol_map_phrase(const NrdSymbolMap *self)
{
  g_autoptr(GPtrArray) entries = g_ptr_array_new_with_free_func(g_free);

  for (guint32 letter = 0; letter < self->images->len; letter++) {
    g_autofree char *source = nrd_phrase_symbol(nrd_alphabet_get(self->sources, letter));
    g_autofree char *image = nrd_phrase_side(nrd_symbol_map_get_image(self, letter));

    g_ptr_array_add(entries, g_strdup_printf("%s ↦ %s", source, image));
  }
  return nrd_phrase_list(entries);
}
