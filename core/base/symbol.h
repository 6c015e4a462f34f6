/* A symbol is a nonempty string, interned for the whole process. Equal symbols are equal integers
 * in every document and thread, so words pass between documents unchanged. */
#pragma once

#include <glib.h>

typedef guint32 NrdSymbol;

/* No symbol: what an empty move reads. It is never part of a word or an alphabet. */
#define NRD_EPSILON ((NrdSymbol)0)
#define NRD_EPSILON_TEXT "ε"

NrdSymbol nrd_symbol_intern(const char *text);
NrdSymbol nrd_symbol_from_character(gunichar character);

/* The symbol with this text if there is one yet, or NRD_EPSILON. */
NrdSymbol nrd_symbol_lookup(const char *text);

/* Lives as long as the process. "ε" for NRD_EPSILON. */
const char *nrd_symbol_text(NrdSymbol symbol);

/* The symbol's only character, or 0 if it has several. */
gunichar nrd_symbol_get_character(NrdSymbol symbol);

/* Orders two `NrdSymbol *` by code point. */
int nrd_symbol_compare(gconstpointer first, gconstpointer second);
