#include "ui/scene/typeset.h"

#include "core/base/token.h"

#include <string.h>

#define MAX_NAME_CHARACTERS 400
#define MAX_PROSE_CHARACTERS 20000
#define ELLIPSIS "…"
#define VISIBLE_SPACE "␣"
#define MINUS "−"
#define ASTERISK "∗"
#define PRIME 0x2032

typedef struct {
  const char *start;
  const char *end;
  const char *rest; /* of the name */
} Subscript;

typedef struct {
  NrdText *text;
  gunichar previous; /* 0 at the start */
} Setter;

static const char *
skip_while(const char *at, gboolean (*belongs)(gunichar character))
{
  while (*at != '\0' && belongs(g_utf8_get_char(at)))
    at = g_utf8_next_char(at);
  return at;
}

/* AT follows a word of N_LETTERS. After a longer word, only an explicit index counts, which leaves
 * "mod3" and "not_found" as they are. */
static gboolean
find_subscript(const char *at, guint n_letters, Subscript *subscript)
{
  const char *start = *at == '_' ? at + 1 : at;
  const char *end = skip_while(start, g_unichar_isdigit);

  if (n_letters == 0 || (*at != '_' && n_letters > 1))
    return FALSE;
  if (g_str_has_prefix(at, "_{")) {
    start++;
    end = start + strcspn(start, "{}");
    *subscript = (Subscript){ start, end, end + 1 };
    return *end == '}' && end > start;
  }
  if (*at == '_' && n_letters == 1)
    end = skip_while(start, g_unichar_isalnum);
  /* "q2_15" has one index, in two parts. */
  while (end > start && *end == '_' && g_ascii_isdigit(end[1]))
    end = skip_while(end + 1, g_unichar_isdigit);
  *subscript = (Subscript){ start, end, end };
  return end > start;
}

static gboolean
has_italic(gunichar character)
{
  GUnicodeScript script = g_unichar_get_script(character);

  return g_unichar_isalpha(character) &&
         (script == G_UNICODE_SCRIPT_LATIN || script == G_UNICODE_SCRIPT_CYRILLIC ||
          (script == G_UNICODE_SCRIPT_GREEK && g_unichar_islower(character)));
}

static gboolean
is_right_to_left(gunichar character)
{
  GUnicodeScript script = g_unichar_get_script(character);

  return script == G_UNICODE_SCRIPT_ARABIC || script == G_UNICODE_SCRIPT_HEBREW;
}

/* Runs are set from left to right, so words that go the other way must stay in one run. */
static gboolean
separates_words(gunichar character, gunichar previous)
{
  return character == ' ' && previous != ' ' && previous != 0 && !is_right_to_left(previous);
}

static void
append_mathematics(const char *part, gsize length, NrdLevel level, gpointer user_data)
{
  Setter *setter = user_data;
  NrdText *text = setter->text;
  /* As in print, a word in a subscript is upright. */
  gboolean may_lean = level == NRD_LEVEL_BASE || g_utf8_strlen(part, (gssize)length) <= 2;

  for (const char *at = part; at < part + length; at = g_utf8_next_char(at)) {
    gunichar character = g_utf8_get_char(at);
    NrdFace face = may_lean && has_italic(character) ? NRD_FACE_ITALIC : NRD_FACE_UPRIGHT;
    gboolean is_prime = character == '\'' && setter->previous != 0 && !g_ascii_isalpha(at[1]);

    if (separates_words(character, setter->previous))
      nrd_text_join(text, NRD_JOINT_SPACE);
    else
      nrd_text_append_character(text, is_prime ? PRIME : character, face, level);
    if (character == ',' && level == NRD_LEVEL_BASE)
      nrd_text_join(text, NRD_JOINT_BREAK);
    setter->previous = character;
  }
}

static char *
shorten(const char *string, glong max_characters)
{
  const char *end = string;

  for (glong i = 0; i < max_characters && *end != '\0'; i++)
    end = g_utf8_next_char(end);
  if (*end == '\0')
    return g_strdup(string);
  return g_strdup_printf("%.*s" ELLIPSIS, (int)(end - string), string);
}

void
nrd_name_split(const char *name, NrdNamePartFunc func, gpointer user_data)
{
  const char *base = name;
  const char *at = name;
  guint n_letters = 0;

  while (*at != '\0') {
    gunichar character = g_utf8_get_char(at);
    Subscript subscript;

    if (find_subscript(at, n_letters, &subscript)) {
      func(base, at - base, NRD_LEVEL_BASE, user_data);
      func(subscript.start, subscript.end - subscript.start, NRD_LEVEL_SUBSCRIPT, user_data);
      base = at = subscript.rest;
      n_letters = 0;
      continue;
    }
    if (!g_unichar_ismark(character))
      n_letters = g_unichar_isalpha(character) ? n_letters + 1 : 0;
    at = g_utf8_next_char(at);
  }
  if (at > base)
    func(base, at - base, NRD_LEVEL_BASE, user_data);
}

void
nrd_typeset_name(NrdText *text, const char *name)
{
  g_autofree char *shown = shorten(name, MAX_NAME_CHARACTERS);

  nrd_name_split(shown, append_mathematics, &(Setter){ text });
}

void
nrd_typeset_characters(NrdText *text, const char *characters)
{
  g_autofree char *shown = shorten(characters, MAX_NAME_CHARACTERS);

  append_mathematics(shown, strlen(shown), NRD_LEVEL_BASE, &(Setter){ text });
}

char *
nrd_typeset_clarify_symbols(const char *spelling)
{
  g_autoptr(GString) symbol = g_string_new(NULL);
  GString *shown = NULL;

  if (g_str_equal(spelling, "-"))
    return g_strdup(MINUS);
  if (g_str_equal(spelling, "*"))
    return g_strdup(ASTERISK);
  shown = g_string_new(NULL);
  for (const char *at = spelling; *at != '\0';) {
    const char *end = *at == '"' ? nrd_token_unquote(at, g_string_truncate(symbol, 0)) : NULL;

    if (end != NULL && g_str_equal(symbol->str, " "))
      g_string_append(shown, VISIBLE_SPACE);
    else
      g_string_append_len(shown, at, end != NULL ? end - at : 1);
    at = end != NULL ? end : at + 1;
  }
  return g_string_free(shown, FALSE);
}

void
nrd_typeset_prose(NrdText *text, const char *prose)
{
  g_autofree char *shown = g_strchomp(shorten(prose, MAX_PROSE_CHARACTERS));
  gunichar previous = 0;

  for (const char *at = shown; *at != '\0'; at = g_utf8_next_char(at)) {
    gunichar character = *at == '\t' ? ' ' : g_utf8_get_char(at);

    if (character == '\r')
      continue;
    /* An empty line needs a run, to take up its height. */
    if (character == '\n' && previous == 0)
      nrd_text_append(text, " ", NRD_FACE_UPRIGHT, NRD_LEVEL_BASE);
    if (character == '\n')
      nrd_text_join(text, NRD_JOINT_NEW_LINE);
    else if (separates_words(character, previous))
      nrd_text_join(text, NRD_JOINT_SPACE);
    else
      nrd_text_append_character(text, character, NRD_FACE_UPRIGHT, NRD_LEVEL_BASE);
    previous = character == '\n' ? 0 : character;
  }
}
