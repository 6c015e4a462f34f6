#include "core/formats/notation/grammar-symbols.h"

#include "core/base/token.h"
#include "core/base/word.h"

#include <string.h>

#define NAME_MARKS "'′’₀₁₂₃₄₅₆₇₈₉"

/* "Else" is a word, not E and three terminals. */
#define SHORTEST_CAPITALIZED_WORD 4

struct _NrdGrammarSymbols {
  const NrdAlphabet *declared_nonterminals;
  const NrdAlphabet *declared_terminals;
  NrdAlphabet *nonterminals; /* the declared ones, or else those that are a left side */
  NrdAlphabet *names;        /* the nonterminals and the declared terminals: never split */
  NrdAlphabet *letters;      /* terminals of one character that are certainly in use */
  gboolean spaced;           /* the author puts spaces between symbols */
};

static gboolean
is_capital(const char *at)
{
  return g_unichar_isupper(g_utf8_get_char(at));
}

static gboolean
is_single_character(const char *text)
{
  return *text != '\0' && *g_utf8_next_char(text) == '\0';
}

/* The length of the "<name>" at AT, or 0. */
static gsize
match_bracketed_name(const char *at)
{
  gsize length = 0;

  if (*at != '<' || !g_unichar_isalpha(g_utf8_get_char(at + 1)))
    return 0;
  length = 1 + strcspn(at + 1, "<>");
  return at[length] == '>' ? length + 1 : 0;
}

/* The length of the capital at AT with its primes and subscripts, or 0. In "0A1" the digit is a
 * terminal, so digits count only when WITH_DIGITS is set. */
static gsize
match_capital_name(const char *at, gboolean with_digits)
{
  const char *end = g_utf8_next_char(at);

  if (!is_capital(at))
    return 0;
  while (*end != '\0') {
    if (*end == '_' && g_ascii_isalnum(end[1]))
      end += 2;
    else if ((with_digits && g_ascii_isdigit(*end)) ||
             g_utf8_strchr(NAME_MARKS, -1, g_utf8_get_char(end)) != NULL)
      end = g_utf8_next_char(end);
    else
      break;
  }
  return end - at;
}

static gboolean
is_shaped_like_nonterminal(const char *text)
{
  return *text != '\0' &&
         MAX(match_bracketed_name(text), match_capital_name(text, TRUE)) == strlen(text);
}

static gboolean
is_capitalized_word(const char *text)
{
  for (const char *at = g_utf8_next_char(text); *at != '\0'; at = g_utf8_next_char(at))
    if (!g_unichar_islower(g_utf8_get_char(at)))
      return FALSE;
  return g_utf8_strlen(text, -1) >= SHORTEST_CAPITALIZED_WORD;
}

/* Takes the longest name at each place, and otherwise a character. */
static void
split_compactly(const NrdGrammarSymbols *self, const char *text, GArray *word)
{
  for (const char *at = text; *at != '\0';) {
    NrdSymbol symbol = NRD_EPSILON;
    gsize length = nrd_alphabet_match(self->names, at, G_MAXSIZE, &symbol);
    g_autofree char *name = NULL;

    if (self->declared_nonterminals == NULL)
      length = MAX(length, MAX(match_bracketed_name(at), match_capital_name(at, FALSE)));
    length = MAX(length, (gsize)(g_utf8_next_char(at) - at));
    name = g_strndup(at, length);
    symbol = nrd_symbol_intern(name);
    if (!is_single_character(name) || !nrd_token_is_empty_word(name))
      g_array_append_val(word, symbol);
    at += length;
  }
}

/* What splitting a piece would give. */
typedef struct {
  gboolean has_nonterminal;
  gboolean has_stray_capital; /* one that is no nonterminal, as in "SELECT" */
  gboolean has_new_letter;    /* a terminal that is not in use elsewhere */
} Makeup;

static Makeup
examine(const NrdGrammarSymbols *self, const char *text)
{
  g_autoptr(GArray) word = nrd_word_array_new();
  Makeup makeup = { 0 };

  split_compactly(self, text, word);
  for (guint i = 0; i < word->len; i++) {
    NrdSymbol symbol = g_array_index(word, NrdSymbol, i);
    const char *name = nrd_symbol_text(symbol);

    if (nrd_alphabet_contains(self->nonterminals, symbol) || match_bracketed_name(name) > 0) {
      makeup.has_nonterminal = TRUE;
    } else if (!nrd_alphabet_contains(self->names, symbol)) {
      makeup.has_stray_capital |= is_capital(name);
      makeup.has_new_letter |= !nrd_alphabet_contains(self->letters, symbol);
    }
  }
  return makeup;
}

static gboolean
seems_to_hold_nonterminal(const NrdGrammarSymbols *self, const char *text)
{
  Makeup makeup = examine(self, text);

  return makeup.has_nonterminal && !makeup.has_stray_capital && !is_capitalized_word(text);
}

static gboolean
is_fixed(const NrdGrammarSymbols *self, const NrdToken *piece)
{
  return piece->quoted || is_single_character(piece->text) ||
         nrd_alphabet_contains_text(self->names, piece->text);
}

/* With spaces between symbols, a piece is split only where it plainly is several. */
static gboolean
holds_several(const NrdGrammarSymbols *self, const char *text)
{
  Makeup makeup = examine(self, text);

  if (!self->spaced)
    return TRUE;
  if (self->declared_terminals != NULL && !makeup.has_new_letter)
    return TRUE;
  return self->declared_nonterminals == NULL &&
         (seems_to_hold_nonterminal(self, text) || !makeup.has_new_letter);
}

static gboolean
has_space(const NrdTypedGrammar *typed, NrdSide side)
{
  for (guint i = 1; i < side.length; i++)
    if (!nrd_typed_grammar_get_piece(typed, side.first + i)->glued)
      return TRUE;
  return FALSE;
}

static gboolean
has_spaced_side(const NrdTypedGrammar *typed)
{
  for (guint i = 0; i < typed->rules->len; i++) {
    NrdTypedRule rule = nrd_typed_grammar_get_rule(typed, i);

    if (has_space(typed, rule.left) || has_space(typed, rule.right))
      return TRUE;
  }
  return FALSE;
}

static gboolean
has_compact_piece(const NrdGrammarSymbols *self, const NrdTypedGrammar *typed)
{
  for (guint i = 0; i < typed->pieces->len; i++) {
    const NrdToken *piece = nrd_typed_grammar_get_piece(typed, i);

    if (!is_fixed(self, piece) && seems_to_hold_nonterminal(self, piece->text))
      return TRUE;
  }
  return FALSE;
}

/* The first left side is the start symbol, so if it is a word then names are words. */
static gboolean
starts_with_word(const NrdTypedGrammar *typed)
{
  const char *text = typed->pieces->len > 0 ? nrd_typed_grammar_get_piece(typed, 0)->text : "";

  return g_utf8_strlen(text, -1) > 1 && !is_shaped_like_nonterminal(text);
}

/* A short left side with a capital, such as "AB" or "bB", is several symbols unless it is used as
 * one. */
static gboolean
may_be_context(const char *text)
{
  glong length = g_utf8_strlen(text, -1);
  gboolean has_capital = FALSE;

  for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at))
    has_capital |= is_capital(at);
  return has_capital && length > 1 && length < SHORTEST_CAPITALIZED_WORD &&
         !is_shaped_like_nonterminal(text);
}

/* The start, and the pieces that stand on the right of a rule whose own left side is surely a name.
 */
static GHashTable *
collect_mentions(const NrdTypedGrammar *typed)
{
  GHashTable *mentions = g_hash_table_new(g_str_hash, g_str_equal);

  if (typed->pieces->len > 0)
    g_hash_table_add(mentions, (gpointer)nrd_typed_grammar_get_piece(typed, 0)->text);
  for (guint i = 0; i < typed->rules->len; i++) {
    NrdTypedRule rule = nrd_typed_grammar_get_rule(typed, i);
    const char *left = nrd_typed_grammar_get_piece(typed, rule.left.first)->text;

    if (may_be_context(left) && !g_hash_table_contains(mentions, left))
      continue;
    for (guint k = 0; k < rule.right.length; k++)
      g_hash_table_add(mentions,
                       (gpointer)nrd_typed_grammar_get_piece(typed, rule.right.first + k)->text);
  }
  return mentions;
}

static void
collect_left_sides(NrdGrammarSymbols *self, const NrdTypedGrammar *typed)
{
  g_autoptr(GHashTable) mentions = collect_mentions(typed);

  for (guint i = 0; i < typed->rules->len; i++) {
    NrdSide left = nrd_typed_grammar_get_rule(typed, i).left;
    const NrdToken *piece = nrd_typed_grammar_get_piece(typed, left.first);
    const char *text = piece->text;

    if (left.length > 1 || *text == '\0' || nrd_alphabet_contains_text(self->names, text) ||
        (!piece->quoted && nrd_token_is_empty_word(text)))
      continue;
    if ((self->spaced && (!may_be_context(text) || g_hash_table_contains(mentions, text))) ||
        piece->quoted || is_shaped_like_nonterminal(text) || is_single_character(text))
      nrd_alphabet_add(self->nonterminals, nrd_symbol_intern(text));
  }
}

static void
collect_letters(NrdGrammarSymbols *self, const NrdTypedGrammar *typed)
{
  g_autoptr(GArray) word = nrd_word_array_new();

  for (guint i = 0; i < typed->pieces->len; i++) {
    const NrdToken *piece = nrd_typed_grammar_get_piece(typed, i);

    if (is_single_character(piece->text) ||
        (self->declared_nonterminals == NULL && !is_fixed(self, piece) &&
         seems_to_hold_nonterminal(self, piece->text)))
      split_compactly(self, piece->text, word);
  }
  for (guint i = 0; i < word->len; i++)
    nrd_alphabet_add(self->letters, g_array_index(word, NrdSymbol, i));
}

NrdGrammarSymbols *
nrd_grammar_symbols_new(const NrdTypedGrammar *typed, const NrdAlphabet *nonterminals,
                        const NrdAlphabet *terminals)
{
  NrdGrammarSymbols *self = g_new0(NrdGrammarSymbols, 1);

  self->declared_nonterminals = nonterminals;
  self->declared_terminals = terminals;
  self->nonterminals = nonterminals != NULL ? nrd_alphabet_copy(nonterminals) : nrd_alphabet_new();
  self->names = terminals != NULL ? nrd_alphabet_copy(terminals) : nrd_alphabet_new();
  self->letters = nrd_alphabet_new();
  self->spaced = has_spaced_side(typed) || (nonterminals == NULL && starts_with_word(typed));
  if (nonterminals == NULL)
    collect_left_sides(self, typed);
  nrd_alphabet_add_all(self->names, self->nonterminals);
  if (nonterminals != NULL && !self->spaced)
    self->spaced = !has_compact_piece(self, typed);
  if (terminals == NULL)
    collect_letters(self, typed);
  return self;
}

void
nrd_grammar_symbols_free(NrdGrammarSymbols *self)
{
  nrd_alphabet_free(self->nonterminals);
  nrd_alphabet_free(self->names);
  nrd_alphabet_free(self->letters);
  g_free(self);
}

void
nrd_grammar_symbols_split(const NrdGrammarSymbols *self, const NrdToken *piece, GArray *word)
{
  const char *text = piece->text;
  gboolean is_declared_eps = g_str_is_ascii(text) && nrd_alphabet_contains_text(self->names, text);
  NrdSymbol symbol = NRD_EPSILON;

  if (*text == '\0' || (!piece->quoted && nrd_token_is_empty_word(text) && !is_declared_eps))
    return;
  if (!is_fixed(self, piece) && holds_several(self, text)) {
    split_compactly(self, text, word);
    return;
  }
  symbol = nrd_symbol_intern(text);
  g_array_append_val(word, symbol);
}

gboolean
nrd_grammar_symbols_is_nonterminal(const NrdGrammarSymbols *self, const NrdToken *piece,
                                   NrdSymbol symbol)
{
  if (nrd_alphabet_contains(self->names, symbol))
    return nrd_alphabet_contains(self->nonterminals, symbol);
  return self->declared_nonterminals == NULL && !piece->quoted &&
         is_shaped_like_nonterminal(nrd_symbol_text(symbol));
}

gboolean
nrd_grammar_symbols_is_doubtful(const NrdGrammarSymbols *self, const NrdToken *piece)
{
  return !is_fixed(self, piece) && !holds_several(self, piece->text) &&
         seems_to_hold_nonterminal(self, piece->text);
}
