#include "core/base/symbol.h"

#include <string.h>

#define MAX_UTF8_BYTES 6

NrdSymbol
nrd_symbol_intern(const char *text)
{
  g_return_val_if_fail(text != NULL && *text != '\0', NRD_EPSILON);

  return g_quark_from_string(text);
}

NrdSymbol
nrd_symbol_from_character(gunichar character)
{
  char text[MAX_UTF8_BYTES + 1] = { 0 };

  g_unichar_to_utf8(character, text);
  return nrd_symbol_intern(text);
}

NrdSymbol
nrd_symbol_lookup(const char *text)
{
  return g_quark_try_string(text);
}

const char *
nrd_symbol_text(NrdSymbol symbol)
{
  return symbol == NRD_EPSILON ? NRD_EPSILON_TEXT : g_quark_to_string(symbol);
}

gunichar
nrd_symbol_get_character(NrdSymbol symbol)
{
  const char *text = nrd_symbol_text(symbol);

  return *g_utf8_next_char(text) == '\0' ? g_utf8_get_char(text) : 0;
}

int
nrd_symbol_compare(gconstpointer first, gconstpointer second)
{
  /* UTF-8 sorts bytewise as its code points do. */
  return strcmp(nrd_symbol_text(*(const NrdSymbol *)first),
                nrd_symbol_text(*(const NrdSymbol *)second));
}
