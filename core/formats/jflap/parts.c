#include "core/formats/jflap/parts.h"

#include "core/base/token.h"

#include <glib/gi18n-lib.h>

/* Upper case to Java, though they are not letters: Roman numerals and circled capitals. */
static const gunichar other_capitals[][2] = { { 0x2160, 0x216F }, { 0x24B6, 0x24CF } };

gboolean
nrd_jflap_is_new_label(NrdJflapReading *reading, const char *label)
{
  return !g_hash_table_contains(reading->judged, label) &&
         g_hash_table_add(reading->judged, g_strdup(label));
}

void
nrd_jflap_split(const char *text, GArray *word)
{
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
    NrdSymbol symbol = nrd_symbol_from_character(g_utf8_get_char(at));

    g_array_append_val(word, symbol);
  }
}

gboolean
nrd_jflap_has_empty_word_sign(const char *text)
{
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at))
    if (nrd_token_is_empty_word(nrd_symbol_text(nrd_symbol_from_character(g_utf8_get_char(at)))))
      return TRUE;
  return FALSE;
}

gboolean
nrd_jflap_use_symbol(NrdJflapWriting *writing, NrdSymbol symbol, GError **error)
{
  if (nrd_symbol_get_character(symbol) == 0)
    return nrd_fail(error,
                    _("In JFLAP a symbol is one character, so “%s” cannot be written. Rename it."),
                    nrd_symbol_text(symbol));
  nrd_alphabet_add(writing->symbols, symbol);
  return TRUE;
}

gboolean
nrd_jflap_is_variable(gunichar character)
{
  for (guint i = 0; i < G_N_ELEMENTS(other_capitals); i++)
    if (character >= other_capitals[i][0] && character <= other_capitals[i][1])
      return TRUE;
  return character <= NRD_JFLAP_LAST_CHARACTER && g_unichar_isupper(character);
}
