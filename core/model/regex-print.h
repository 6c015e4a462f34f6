/* Spelling an expression with no more brackets than it needs. */
#pragma once

#include "core/model/regex.h"

typedef enum {
  NRD_REGEX_PIECE_SYMBOL,   /* the text is the symbol's own, unquoted */
  NRD_REGEX_PIECE_CONSTANT, /* "∅" or "ε" */
  NRD_REGEX_PIECE_UNION,    /* "+" or "|", by the expression's meaning of plus */
  NRD_REGEX_PIECE_BRACKET,  /* "(" or ")" */
  NRD_REGEX_PIECE_POSTFIX,  /* "*" or "?" */
  NRD_REGEX_PIECE_EXPONENT, /* "+" or digits, without the caret */
} NrdRegexPiece;

typedef void (*NrdRegexPieceFunc)(NrdRegexPiece piece, const char *text, gpointer user_data);

/* Calls FUNC on each piece of the expression below NODE, from left to right. Shared nodes are
 * spelled each time, so whoever shares them must keep the full length within a budget. */
void nrd_regex_spell(const NrdRegex *self, guint32 node, NrdRegexPieceFunc func,
                     gpointer user_data);

/* The expression below NODE as the notation writes it. */
char *nrd_regex_to_text(const NrdRegex *self, guint32 node);
