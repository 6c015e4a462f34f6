#include "core/base/token.h"

#include <string.h>

#define ZERO_WIDTH_SPACE 0x200B
#define WORD_JOINER 0x2060
#define BYTE_ORDER_MARK 0xFEFF
#define FIRST_NON_ASCII 0x80

static const char *const empty_words[] = { "ε", "λ", "eps", "ϵ", "𝜀", "𝜖", "𝜆", NULL };
static const char *const arrows[] = { "->", "→", "::=", "⟶", "-->", NULL };

/* Each character of the first is written as a backslash and the same place of the second. */
static const char escaped[] = "\"\\\n\r\t";
static const char escapes[] = "\"\\nrt";

gboolean
nrd_token_is_separator(gunichar character)
{
  if (character < FIRST_NON_ASCII)
    return g_ascii_isspace(character);
  return g_unichar_isspace(character) || character == ZERO_WIDTH_SPACE ||
         character == WORD_JOINER || character == BYTE_ORDER_MARK;
}

gboolean
nrd_token_is_empty_word(const char *text)
{
  return g_strv_contains(empty_words, text);
}

gsize
nrd_token_match_arrow(const char *text)
{
  for (const char *const *arrow = arrows; *arrow != NULL; arrow++)
    if (*text == **arrow && strncmp(text, *arrow, strlen(*arrow)) == 0)
      return strlen(*arrow);
  return 0;
}

/* The reader composes the accents of bare tokens. */
static gboolean
is_composed(const char *text)
{
  g_autofree char *composed = NULL;

  if (g_str_is_ascii(text))
    return TRUE;
  composed = g_utf8_normalize(text, -1, G_NORMALIZE_NFC);
  return g_strcmp0(composed, text) == 0;
}

static gboolean
needs_quotes(const char *text)
{
  if (*text == '\0' || g_str_has_prefix(text, "//") || g_str_has_suffix(text, ":") ||
      nrd_token_is_empty_word(text))
    return TRUE;
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at))
    if (*at == '"' || *at == '|' || g_ascii_iscntrl(*at) || g_utf8_get_char(at) == U'∣' ||
        nrd_token_is_separator(g_utf8_get_char(at)) || nrd_token_match_arrow(at) > 0)
      return TRUE;
  return !is_composed(text);
}

void
nrd_token_append(GString *out, const char *text)
{
  if (needs_quotes(text))
    nrd_token_append_quoted(out, text);
  else
    g_string_append(out, text);
}

void
nrd_token_append_quoted(GString *out, const char *text)
{
  g_string_append_c(out, '"');
  for (const char *at = text; *at != '\0'; at++) {
    const char *special = strchr(escaped, *at);

    if (special != NULL)
      g_string_append_c(out, '\\');
    g_string_append_c(out, special != NULL ? escapes[special - escaped] : *at);
  }
  g_string_append_c(out, '"');
}

const char *
nrd_token_unquote(const char *text, GString *out)
{
  const char *at = text + 1;

  for (; *at != '"'; at++) {
    const char *escape = NULL;

    if (*at == '\0' || *at == '\n')
      return NULL;
    if (at[0] == '\\' && at[1] != '\0')
      escape = strchr(escapes, at[1]);
    if (escape != NULL)
      at++;
    g_string_append_c(out, escape != NULL ? escaped[escape - escapes] : *at);
  }
  return at + 1;
}
