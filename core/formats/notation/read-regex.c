#include "core/formats/notation/read.h"

#include "core/base/token.h"
#include "core/base/word.h"
#include "core/formats/regex-builder.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define DECIMAL 10
#define SYNTAX "()+|∪*∗^?∅"

typedef struct {
  NrdRegex *regex;
  NrdRegexBuilder *builder;
  const char *at; /* in the text of a bare token */
  NrdPlace place; /* of AT */
} RegexReader;

static gboolean
is_empty_word_letter(const char *at)
{
  g_autofree char *letter = g_utf8_substring(at, 0, 1);

  return nrd_token_is_empty_word(letter);
}

static gboolean
is_syntax(const char *at)
{
  return g_utf8_strchr(SYNTAX, -1, g_utf8_get_char(at)) != NULL || is_empty_word_letter(at);
}

static void
advance(RegexReader *reader, const char *to)
{
  reader->place.column += g_utf8_pointer_to_offset(reader->at, to);
  reader->at = to;
}

static void
add_constant(RegexReader *reader, NrdRegexOperator op)
{
  nrd_regex_builder_add_atom(reader->builder, (NrdRegexNode){ .op = op });
}

static gboolean
add_symbol(RegexReader *reader, NrdSymbol symbol, NrdPlace place, GError **error)
{
  if (nrd_regex_has_declared_alphabet(reader->regex) &&
      !nrd_alphabet_contains(nrd_regex_get_alphabet(reader->regex), symbol))
    return nrd_fail_at(error, place,
                       _("The symbol “%s” is not in the alphabet. Add it to the “alphabet:” line."),
                       nrd_symbol_text(symbol));
  nrd_regex_builder_add_atom(reader->builder,
                             (NrdRegexNode){ .op = NRD_REGEX_SYMBOL, .symbol = symbol });
  return TRUE;
}

/* Reads up to the next operator. Without a declared alphabet, each character is a symbol. */
static gboolean
read_symbols(RegexReader *reader, GError **error)
{
  g_autoptr(NrdAlphabet) nothing = nrd_alphabet_new();
  gboolean declared = nrd_regex_has_declared_alphabet(reader->regex);
  const char *start = reader->at;
  const char *end = start;
  g_autofree char *text = NULL;
  g_autoptr(GArray) word = NULL;

  while (*end != '\0' && !is_syntax(end))
    end = g_utf8_next_char(end);
  text = g_strndup(start, end - start);
  word = nrd_word_split(text, declared ? nrd_regex_get_alphabet(reader->regex) : nothing, NULL);
  if (word->len == 0)
    add_constant(reader, NRD_REGEX_EMPTY_WORD);
  for (guint i = 0; i < word->len; i++) {
    NrdSymbol symbol = g_array_index(word, NrdSymbol, i);

    if (!add_symbol(reader, symbol, reader->place, error))
      return FALSE;
    reader->place.column += g_utf8_strlen(nrd_symbol_text(symbol), -1);
  }
  reader->place.column += word->len == 0 ? g_utf8_strlen(text, -1) : 0;
  reader->at = end;
  return TRUE;
}

static gboolean
add_postfix(RegexReader *reader, NrdRegexOperator op, NrdPlace place, GError **error)
{
  return nrd_regex_builder_add_postfix(reader->builder, (NrdRegexNode){ .op = op }, place, error);
}

/* Reads what follows the caret at PLACE: +, * or a number, in braces or not. */
static gboolean
read_exponent(RegexReader *reader, NrdPlace place, GError **error)
{
  gboolean braced = *reader->at == '{';
  const char *start = reader->at + braced;
  gboolean is_sign = *start == '+' || *start == '*';
  const char *end = start + (is_sign ? 1 : strspn(start, G_CSET_DIGITS));
  NrdRegexNode node = { .op = NRD_REGEX_POWER };
  guint64 exponent = g_ascii_strtoull(start, NULL, DECIMAL);

  if (end == start || (braced && *end != '}'))
    return nrd_fail_at(error, place, _("After “^” comes “+” or a number, as in “a^3”."));
  advance(reader, end + braced);
  if (is_sign)
    return add_postfix(reader, *start == '+' ? NRD_REGEX_PLUS : NRD_REGEX_STAR, place, error);
  if (exponent > G_MAXUINT32)
    return nrd_fail_at(error, place, _("This exponent is too large; the limit is %u."),
                       G_MAXUINT32);
  node.exponent = exponent;
  return nrd_regex_builder_add_postfix(reader->builder, node, place, error);
}

static gboolean
read_syntax(RegexReader *reader, GError **error)
{
  gunichar character = g_utf8_get_char(reader->at);
  NrdPlace place = reader->place;

  advance(reader, g_utf8_next_char(reader->at));
  if (character == '+' && nrd_regex_get_plus_meaning(reader->regex) == NRD_PLUS_REPEAT)
    return add_postfix(reader, NRD_REGEX_PLUS, place, error);
  switch (character) {
  case '(':
    nrd_regex_builder_open(reader->builder, place);
    return TRUE;
  case ')':
    return nrd_regex_builder_close(reader->builder, place, error);
  case '+':
  case '|':
  case U'∪':
    return nrd_regex_builder_add_union(reader->builder, place, error);
  case '*':
  case U'∗':
    return add_postfix(reader, NRD_REGEX_STAR, place, error);
  case '?':
    return add_postfix(reader, NRD_REGEX_OPTION, place, error);
  case '^':
    return read_exponent(reader, place, error);
  default:
    add_constant(reader, character == U'∅' ? NRD_REGEX_EMPTY_SET : NRD_REGEX_EMPTY_WORD);
    return TRUE;
  }
}

static gboolean
read_token(RegexReader *reader, const NrdToken *token, GError **error)
{
  if (token->quoted && *token->text != '\0')
    return add_symbol(reader, nrd_symbol_intern(token->text), token->place, error);
  if (token->quoted)
    add_constant(reader, NRD_REGEX_EMPTY_WORD);
  reader->at = token->text;
  reader->place = (NrdPlace){ token->place.line, token->place.column, 1 };
  while (*reader->at != '\0')
    if (!(is_syntax(reader->at) ? read_syntax(reader, error) : read_symbols(reader, error)))
      return FALSE;
  return TRUE;
}

static gboolean
read_expression(NrdRegex *regex, const NrdLine *line, GError **error)
{
  g_autoptr(NrdRegexBuilder) builder = nrd_regex_builder_new(regex);
  RegexReader reader = { regex, builder };

  for (guint i = 0; i < line->tokens->len; i++)
    if (!read_token(&reader, nrd_line_get_token(line, i), error))
      return FALSE;
  nrd_regex_set_spelling(regex, line->code);
  return nrd_regex_builder_finish(builder, nrd_line_get_place(line, 0), error);
}

static gboolean
read_settings(NrdSource *source, NrdRegex *regex, GError **error)
{
  g_autoptr(NrdAlphabet) alphabet = NULL;
  const NrdToken *plus = NULL;

  if (!nrd_source_take_symbols(source, "alphabet", &alphabet, error) ||
      !nrd_source_take_value(source, "plus", &plus, error))
    return FALSE;
  if (alphabet != NULL)
    nrd_regex_declare_alphabet(regex, alphabet);
  if (plus == NULL || g_ascii_strcasecmp(plus->text, "union") == 0)
    return TRUE;
  if (g_ascii_strcasecmp(plus->text, "repeat") != 0)
    return nrd_fail_at(error, plus->place, _("“plus:” is “union” or “repeat”, not “%s”."),
                       plus->text);
  nrd_regex_set_plus_meaning(regex, NRD_PLUS_REPEAT);
  return TRUE;
}

NrdSnapshot *
nrd_read_regex(NrdSource *source, guint first_rule, GError **error)
{
  g_autoptr(NrdRegex) regex = nrd_regex_new();
  g_autoptr(NrdLine) line = nrd_line_new();
  const NrdSourceLine *lines = (const NrdSourceLine *)source->body->data;

  if (!read_settings(source, regex, error))
    return NULL;
  if (source->body->len == first_rule) {
    nrd_fail_at(
        error, lines[0].start,
        _("The expression is missing. Write it on a line of its own, such as “(a+b)*abb”."));
    return NULL;
  }
  if (source->body->len > first_rule + 1) {
    nrd_fail_at(error, lines[first_rule + 1].start,
                _("There is an expression on line %u already, and it must stay on one line."),
                lines[first_rule].start.line);
    return NULL;
  }
  if (!nrd_source_scan(source, first_rule, NRD_QUOTES_ANYWHERE, line, error) ||
      !read_expression(regex, line, error))
    return NULL;
  nrd_source_anchor(source, first_rule, line, NRD_LINE_RULE, 0, 0);
  return nrd_snapshot_new_regex(g_steal_pointer(&regex));
}
