#include "core/base/word.h"

#include "core/base/token.h"

#include <string.h>

/* In the order they are tried. */
typedef enum {
  SPELL_PLAIN,
  SPELL_QUOTED,
  SPELL_JOINED,
  N_SPELLINGS,
} Spelling;

typedef struct {
  const char *text;
  const NrdAlphabet *alphabet;
  GArray *symbols;
  GArray *spans;
} Split;

static void
push_symbol(Split *split, NrdSymbol symbol, gsize start, gsize end)
{
  NrdSpan span = { start, end };

  g_array_append_val(split->symbols, symbol);
  g_array_append_val(split->spans, span);
}

static void
truncate_split(Split *split, guint length)
{
  g_array_set_size(split->symbols, length);
  g_array_set_size(split->spans, length);
}

/* The symbol that a piece of text spells; a decomposed accent finds its composed symbol. */
static NrdSymbol
symbol_of_piece(const NrdAlphabet *alphabet, const char *piece)
{
  g_autofree char *composed = NULL;

  if (nrd_alphabet_contains_text(alphabet, piece))
    return nrd_symbol_intern(piece);
  composed = g_utf8_normalize(piece, -1, G_NORMALIZE_NFC);
  return nrd_symbol_intern(composed);
}

static const char *
skip_while(const char *at, gboolean separator)
{
  while (*at != '\0' && nrd_token_is_separator(g_utf8_get_char(at)) == separator)
    at = g_utf8_next_char(at);
  return at;
}

/* Reads the piece at START, which is quoted or ends at a space, and returns its end. */
static const char *
read_piece(Split *split, const char *start)
{
  const char *end = skip_while(start, FALSE);
  g_autofree char *bare = g_strndup(start, end - start);
  g_autoptr(GString) unquoted = g_string_new(NULL);
  gboolean known = nrd_alphabet_contains_text(split->alphabet, bare);
  const char *closed = !known && *start == '"' ? nrd_token_unquote(start, unquoted) : NULL;
  const char *piece = closed != NULL ? unquoted->str : bare;

  if (closed != NULL)
    end = closed;
  else if (!known && nrd_token_is_empty_word(bare))
    return end;
  if (*piece != '\0')
    push_symbol(split, symbol_of_piece(split->alphabet, piece), start - split->text,
                end - split->text);
  return end;
}

static void
split_at_spaces(Split *split)
{
  for (const char *at = skip_while(split->text, TRUE); *at != '\0'; at = skip_while(at, TRUE))
    at = read_piece(split, at);
}

/* Depth-first search for a split. A place is tried once only, so backing up stays linear. Stops at
 * GOAL; returns the farthest place that it reached. */
static gsize
search_split(Split *split, gsize goal)
{
  g_autofree guint8 *seen = g_malloc0(strlen(split->text) + 1);
  gsize place = 0;
  gsize farthest = 0;
  gsize shorter_than = G_MAXSIZE;

  while (place != goal) {
    NrdSymbol symbol = NRD_EPSILON;
    gsize length = nrd_alphabet_match(split->alphabet, split->text + place, shorter_than, &symbol);

    if (length > 0 && seen[place + length]) {
      shorter_than = length;
    } else if (length > 0) {
      push_symbol(split, symbol, place, place + length);
      place += length;
      seen[place] = TRUE;
      farthest = MAX(farthest, place);
      shorter_than = G_MAXSIZE;
    } else if (split->spans->len > 0) {
      NrdSpan last = g_array_index(split->spans, NrdSpan, split->spans->len - 1);

      truncate_split(split, split->spans->len - 1);
      place = last.start;
      shorter_than = last.end - last.start;
    } else {
      break;
    }
  }
  return farthest;
}

/* Past the place where splitting fails, takes symbols where it can and characters elsewhere. */
static void
split_rest(Split *split, gsize place)
{
  while (split->text[place] != '\0') {
    const char *at = split->text + place;
    NrdSymbol symbol = NRD_EPSILON;
    gsize length = nrd_alphabet_match(split->alphabet, at, G_MAXSIZE, &symbol);

    if (length == 0) {
      symbol = nrd_symbol_from_character(g_utf8_get_char(at));
      length = g_utf8_next_char(at) - at;
    }
    push_symbol(split, symbol, place, place + length);
    place += length;
  }
}

/* Returns whether every symbol is in the alphabet. */
static gboolean
split_against_alphabet(Split *split)
{
  gsize length = strlen(split->text);
  gsize farthest = search_split(split, length);

  if (farthest == length)
    return TRUE;
  search_split(split, farthest);
  split_rest(split, farthest);
  return FALSE;
}

static gboolean
has_spaces_between_symbols(const char *text, const NrdAlphabet *alphabet)
{
  for (const char *at = skip_while(text, FALSE); *at != '\0'; at = skip_while(at, FALSE)) {
    if (!nrd_alphabet_contains(alphabet, nrd_symbol_from_character(g_utf8_get_char(at))))
      return TRUE;
    at = g_utf8_next_char(at);
  }
  return FALSE;
}

static gboolean
is_whole(const Split *split)
{
  return nrd_word_find_foreign(nrd_word_of(split->symbols), split->alphabet) == split->symbols->len;
}

/* Replaces a split that has foreign symbols by what WAY makes of the text, if that has none. */
static void
fall_back_on(Split *split, void (*way)(Split *))
{
  g_autoptr(GArray) symbols = nrd_word_array_new();
  g_autoptr(GArray) spans = g_array_new(FALSE, FALSE, sizeof(NrdSpan));
  Split other = { split->text, split->alphabet, symbols, spans };

  if (is_whole(split))
    return;
  way(&other);
  if (!is_whole(&other))
    return;
  truncate_split(split, 0);
  g_array_append_vals(split->symbols, symbols->data, symbols->len);
  g_array_append_vals(split->spans, spans->data, spans->len);
}

static void
split_unspaced(Split *split)
{
  split_against_alphabet(split);
}

/* Splits the text with its accents composed. The spans all cover the whole text, since the
 * composed text has other offsets. */
static void
split_composed(Split *split)
{
  g_autofree char *composed = g_utf8_normalize(split->text, -1, G_NORMALIZE_NFC);
  Split other = { composed, split->alphabet, split->symbols, split->spans };

  split_against_alphabet(&other);
  for (guint i = 0; i < split->spans->len; i++)
    g_array_index(split->spans, NrdSpan, i) = (NrdSpan){ 0, strlen(split->text) };
}

static char *
spell(NrdWord word, const NrdAlphabet *alphabet, Spelling spelling)
{
  static const char *const empty_words[N_SPELLINGS] = { NRD_EPSILON_TEXT, "\"\"", "" };
  gboolean spaced = spelling == SPELL_QUOTED ||
                    (spelling == SPELL_PLAIN && nrd_alphabet_has_long_symbols(alphabet));
  GString *text = g_string_new(word.length == 0 ? empty_words[spelling] : "");

  for (guint i = 0; i < word.length; i++) {
    if (spaced && i > 0)
      g_string_append_c(text, ' ');
    if (spelling == SPELL_QUOTED)
      nrd_token_append_quoted(text, nrd_symbol_text(word.symbols[i]));
    else
      g_string_append(text, nrd_symbol_text(word.symbols[i]));
  }
  return g_string_free(text, FALSE);
}

GArray *
nrd_word_array_new(void)
{
  return g_array_new(FALSE, FALSE, sizeof(NrdSymbol));
}

NrdWord
nrd_word_of(const GArray *symbols)
{
  return (NrdWord){ (const NrdSymbol *)symbols->data, symbols->len };
}

gboolean
nrd_word_equal(NrdWord first, NrdWord second)
{
  return first.length == second.length &&
         (first.length == 0 ||
          memcmp(first.symbols, second.symbols, first.length * sizeof(NrdSymbol)) == 0);
}

GArray *
nrd_word_split(const char *text, const NrdAlphabet *alphabet, GArray *spans)
{
  g_autoptr(GArray) own_spans = g_array_new(FALSE, FALSE, sizeof(NrdSpan));
  Split split = { text, alphabet, nrd_word_array_new(), spans != NULL ? spans : own_spans };

  truncate_split(&split, 0);
  if (has_spaces_between_symbols(text, alphabet)) {
    split_at_spaces(&split);
    /* A symbol may hold a space itself. */
    fall_back_on(&split, split_unspaced);
  } else if (!split_against_alphabet(&split)) {
    /* "ε", "" and quoted symbols are read as pieces. */
    fall_back_on(&split, split_at_spaces);
    fall_back_on(&split, split_composed);
  }
  return split.symbols;
}

guint
nrd_word_find_foreign(NrdWord word, const NrdAlphabet *alphabet)
{
  guint index = 0;

  while (index < word.length && nrd_alphabet_contains(alphabet, word.symbols[index]))
    index++;
  return index;
}

char *
nrd_word_to_text(NrdWord word, const NrdAlphabet *alphabet)
{
  for (Spelling spelling = 0; spelling < N_SPELLINGS; spelling++) {
    g_autofree char *text = spell(word, alphabet, spelling);
    g_autoptr(GArray) read_back = nrd_word_split(text, alphabet, NULL);

    if (nrd_word_equal(nrd_word_of(read_back), word))
      return g_steal_pointer(&text);
  }
  return spell(word, alphabet, SPELL_JOINED);
}
