#include "app/cli/word-list.h"

#include "app/cli/input.h"
#include "core/base/token.h"
#include "core/formats/text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef gboolean (*AffixTest)(const char *text, const char *affix);

static void
clear_word(gpointer word)
{
  g_free(((NrdListedWord *)word)->text);
}

/* Whether the character AT is white space that no symbol has at the end that HAS_AFFIX tests. */
static gboolean
is_stray_space(const char *at, const NrdAlphabet *alphabet, AffixTest has_affix)
{
  g_autofree char *space = NULL;

  if (!nrd_token_is_separator(g_utf8_get_char(at)))
    return FALSE;
  space = g_utf8_substring(at, 0, 1);
  for (guint letter = 0; letter < nrd_alphabet_get_size(alphabet); letter++)
    if (has_affix(nrd_symbol_text(nrd_alphabet_get(alphabet, letter)), space))
      return FALSE;
  return TRUE;
}

static NrdListedWord
read_line(const char *start, const char *end, const NrdAlphabet *alphabet)
{
  NrdListedWord word = { .place.column = 1 };

  while (start < end && is_stray_space(start, alphabet, g_str_has_prefix)) {
    start = g_utf8_next_char(start);
    word.place.column++;
  }
  while (start < end && is_stray_space(g_utf8_prev_char(end), alphabet, g_str_has_suffix))
    end = g_utf8_prev_char(end);
  word.text = g_strndup(start, end - start);
  return word;
}

static void
add_lines(GArray *self, const char *text, const char *name, const NrdAlphabet *alphabet)
{
  for (guint line = 1; *text != '\0'; line++) {
    const char *end = text + strcspn(text, "\n");
    NrdListedWord word = read_line(text, end, alphabet);

    word.list = name;
    word.place.line = line;
    g_array_append_val(self, word);
    text = *end == '\n' ? end + 1 : end;
  }
}

GArray *
nrd_word_list_new(void)
{
  GArray *self = g_array_new(FALSE, FALSE, sizeof(NrdListedWord));

  g_array_set_clear_func(self, clear_word);
  return self;
}

gboolean
nrd_word_list_add_argument(GArray *self, NrdCommand *command, const char *text)
{
  NrdListedWord word = { .text = g_utf8_make_valid(text, -1) };

  g_array_append_val(self, word);
  if (!g_str_equal(word.text, text))
    return nrd_command_refuse(command, NULL, _("The word “%s” is not valid UTF-8."), word.text);
  return TRUE;
}

gboolean
nrd_word_list_add_file(GArray *self, NrdCommand *command, const char *name,
                       const NrdAlphabet *alphabet)
{
  g_autoptr(GBytes) bytes = nrd_input_load(command, name);
  g_autoptr(GPtrArray) warnings = nrd_warnings_new();
  g_autoptr(GError) error = NULL;
  g_autofree char *text = NULL;

  if (bytes == NULL)
    return FALSE;
  text = nrd_text_decode(bytes, warnings, &error);
  nrd_report_warnings(name, warnings);
  if (text == NULL)
    return nrd_command_fail(command, name, error);
  add_lines(self, text, name, alphabet);
  return TRUE;
}
