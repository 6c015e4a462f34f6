#include "core/formats/att/label.h"

#include <string.h>

static const char *const empty_words[] = {
  NRD_ATT_EPSILON, "@_EPSILON_SYMBOL_@", "<eps>", "<epsilon>", NULL,
};

static const char *const wildcards[] = { "@_IDENTITY_SYMBOL_@", "@_UNKNOWN_SYMBOL_@", NULL };

NrdSymbol
nrd_att_label_get_symbol(const char *text)
{
  if (g_strv_contains(empty_words, text))
    return NRD_EPSILON;
  if (g_str_equal(text, "@_SPACE_@"))
    return nrd_symbol_from_character(' ');
  if (g_str_equal(text, "@_TAB_@"))
    return nrd_symbol_from_character('\t');
  return nrd_symbol_intern(text);
}

gboolean
nrd_att_label_is_special(const char *text)
{
  gboolean is_flag = text[0] == '@' && text[1] != '\0' && strchr("CDENPRU", text[1]) != NULL &&
                     text[2] == '.' && g_str_has_suffix(text, "@");

  return is_flag || g_strv_contains(wildcards, text);
}

gboolean
nrd_att_is_zero_ambiguous(const NrdAlphabet *symbols)
{
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(symbols); letter++) {
    const char *text = nrd_symbol_text(nrd_alphabet_get(symbols, letter));

    if (text[strspn(text, "0123456789")] != '\0')
      return FALSE;
  }
  return nrd_alphabet_contains_text(symbols, "0");
}
