/* Not GLib's quarks: their table grows by a fixed step and keeps each old copy, so a million names
 * would take gigabytes. Here the texts lie in segments that double in size and never move, which
 * lets any thread read one without the lock. */
#include "core/base/symbol.h"

#include <string.h>

#define MAX_UTF8_BYTES 6
#define N_SEGMENTS 32

static GMutex lock;
static GHashTable *symbols;         /* text → symbol */
static char **segments[N_SEGMENTS]; /* segment n holds the texts of 2ⁿ symbols, from 2ⁿ on */

static char **
locate_text(NrdSymbol symbol)
{
  guint segment = g_bit_storage(symbol) - 1;

  if (segments[segment] == NULL)
    segments[segment] = g_new0(char *, (gsize)1 << segment);
  return &segments[segment][symbol - (1U << segment)];
}

/* Needs the lock. */
static NrdSymbol
find_symbol(const char *text)
{
  if (symbols == NULL)
    symbols = g_hash_table_new(g_str_hash, g_str_equal);
  return GPOINTER_TO_UINT(g_hash_table_lookup(symbols, text));
}

NrdSymbol
nrd_symbol_intern(const char *text)
{
  NrdSymbol symbol = NRD_EPSILON;

  g_return_val_if_fail(text != NULL && *text != '\0', NRD_EPSILON);

  g_mutex_lock(&lock);
  symbol = find_symbol(text);
  if (symbol == NRD_EPSILON) {
    symbol = g_hash_table_size(symbols) + 1;
    *locate_text(symbol) = g_strdup(text);
    g_hash_table_insert(symbols, *locate_text(symbol), GUINT_TO_POINTER(symbol));
  }
  g_mutex_unlock(&lock);
  return symbol;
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
  NrdSymbol symbol = NRD_EPSILON;

  g_mutex_lock(&lock);
  symbol = find_symbol(text);
  g_mutex_unlock(&lock);
  return symbol;
}

const char *
nrd_symbol_text(NrdSymbol symbol)
{
  return symbol == NRD_EPSILON ? NRD_EPSILON_TEXT : *locate_text(symbol);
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
