/* One line of the notation, as tokens. */
#pragma once

#include "core/base/error.h"

typedef struct {
  const char *text; /* without quotes; belongs to the line */
  NrdPlace place;
  gboolean quoted;
  gboolean glued; /* no white space comes before it */
} NrdToken;

typedef enum {
  NRD_QUOTES_START_TOKENS, /* a quote inside a token is an ordinary character */
  NRD_QUOTES_ANYWHERE,     /* for expressions and grammars, which are typed without spaces */
} NrdQuoting;

/* Scanning again reuses the memory, and ends the life of the earlier tokens. */
typedef struct {
  GArray *tokens;
  GStringChunk *texts;
  const char *code;    /* the line without its comment and outer white space */
  const char *comment; /* or NULL */
  NrdPlace end;        /* just past the last token */
} NrdLine;

NrdLine *nrd_line_new(void);
void nrd_line_free(NrdLine *self);

/* Reads from TEXT, which stands at START, to the end of its line. */
gboolean nrd_line_scan(NrdLine *self, const char *text, NrdPlace start, NrdQuoting quoting,
                       GError **error);

const NrdToken *nrd_line_get_token(const NrdLine *self, guint index);

/* The place of a token, or of the line's end if there are not that many. */
NrdPlace nrd_line_get_place(const NrdLine *self, guint index);

gboolean nrd_token_is_arrow(const NrdToken *token);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdLine, nrd_line_free)
