/* How a name or symbol is spelled in text: bare where that reads back, otherwise in quotes. */
#pragma once

#include <glib.h>

/* What separates tokens: white space, and the invisible characters that pasting brings along. */
gboolean nrd_token_is_separator(gunichar character);

/* Whether bare TEXT spells the empty word: ε, λ, eps, or a typographic form of those letters. */
gboolean nrd_token_is_empty_word(const char *text);

/* The length in bytes of the arrow that TEXT starts with, or 0. */
gsize nrd_token_match_arrow(const char *text);

/* Appends TEXT as one token that reads back as TEXT and is never taken for syntax. */
void nrd_token_append(GString *out, const char *text);
void nrd_token_append_quoted(GString *out, const char *text);

/* Appends the contents of the quoted token that TEXT starts with to OUT. Returns what follows the
 * closing quote, or NULL if the line ends first. */
const char *nrd_token_unquote(const char *text, GString *out);
