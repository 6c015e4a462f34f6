/* The one place where bytes become text. */
#pragma once

#include "core/base/error.h"

/* Returns valid UTF-8 whose lines end in LF, without a byte-order mark.
 *
 * BYTES may be UTF-8, UTF-16 or UTF-32, with a mark or without, or in the encoding that an XML
 * declaration names. Bytes that are not valid UTF-8 are read as Windows-1252, with a warning at the
 * first. A NUL is refused. WARNINGS may be NULL. */
char *nrd_text_decode(GBytes *bytes, GPtrArray *warnings, GError **error);

#define NRD_TEXT_START ((NrdPlace){ 1, 1, 1 })

/* The place of the character at TO, given that the one at FROM is at PLACE. */
NrdPlace nrd_text_advance(NrdPlace place, const char *from, const char *to);
