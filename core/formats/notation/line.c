#include "core/formats/notation/line.h"

#include "core/base/token.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define USUAL_LINE_SIZE 64

static gboolean
ends_line(const char *at)
{
  return *at == '\0' || *at == '\n';
}

static gboolean
is_separator(const char *at)
{
  return nrd_token_is_separator(g_utf8_get_char(at));
}

/* Returns the end of the token, or NULL if its quote is never closed. */
static const char *
scan_quoted(NrdLine *self, const char *start, NrdToken *token)
{
  g_autoptr(GString) text = g_string_new(NULL);
  const char *end = nrd_token_unquote(start, text);

  token->text = g_string_chunk_insert(self->texts, text->str);
  token->quoted = TRUE;
  return end;
}

static const char *
scan_bare(NrdLine *self, const char *start, NrdQuoting quoting, NrdToken *token)
{
  const char *end = start;

  while (!ends_line(end) && !is_separator(end) && (*end != '"' || quoting != NRD_QUOTES_ANYWHERE))
    end = g_utf8_next_char(end);
  token->text = g_string_chunk_insert_len(self->texts, start, end - start);
  if (!g_str_is_ascii(token->text)) {
    g_autofree char *composed = g_utf8_normalize(token->text, -1, G_NORMALIZE_NFC);

    token->text = g_string_chunk_insert(self->texts, composed);
  }
  return end;
}

static gboolean
check_printable(const NrdToken *token, GError **error)
{
  for (const char *at = token->text; !token->quoted && *at != '\0'; at++)
    if (g_ascii_iscntrl(*at))
      return nrd_fail_at(error, token->place,
                         _("There is an invisible control character here, U+%04X."), (guint)*at);
  return TRUE;
}

static void
keep_comment(NrdLine *self, const char *start)
{
  self->comment =
      g_strchomp(g_string_chunk_insert_len(self->texts, start, (gssize)strcspn(start, "\n")));
}

NrdLine *
nrd_line_new(void)
{
  NrdLine *self = g_new0(NrdLine, 1);

  self->tokens = g_array_new(FALSE, FALSE, sizeof(NrdToken));
  self->texts = g_string_chunk_new(USUAL_LINE_SIZE);
  return self;
}

void
nrd_line_free(NrdLine *self)
{
  g_array_unref(self->tokens);
  g_string_chunk_free(self->texts);
  g_free(self);
}

gboolean
nrd_line_scan(NrdLine *self, const char *text, NrdPlace start, NrdQuoting quoting, GError **error)
{
  const char *at = text;
  const char *code_start = text;
  const char *code_end = text;
  guint column = start.column;

  g_array_set_size(self->tokens, 0);
  g_string_chunk_clear(self->texts);
  self->comment = NULL;
  self->end = start;
  for (;;) {
    NrdToken token = { 0 };

    for (; !ends_line(at) && is_separator(at); at = g_utf8_next_char(at))
      column++;
    if (ends_line(at) || (at[0] == '/' && at[1] == '/'))
      break;
    token.glued = self->tokens->len > 0 && at == code_end;
    token.place = (NrdPlace){ start.line, column, 1 };
    if (self->tokens->len == 0)
      code_start = at;
    code_end = *at == '"' ? scan_quoted(self, at, &token) : scan_bare(self, at, quoting, &token);
    if (code_end == NULL)
      return nrd_fail_at(error, token.place, _("This quote is never closed."));
    token.place.length = g_utf8_pointer_to_offset(at, code_end);
    if (!check_printable(&token, error))
      return FALSE;
    g_array_append_val(self->tokens, token);
    column += token.place.length;
    self->end = (NrdPlace){ start.line, column, 0 };
    at = code_end;
  }
  if (!ends_line(at))
    keep_comment(self, at);
  self->code = g_string_chunk_insert_len(self->texts, code_start, code_end - code_start);
  return TRUE;
}

const NrdToken *
nrd_line_get_token(const NrdLine *self, guint index)
{
  return &g_array_index(self->tokens, NrdToken, index);
}

NrdPlace
nrd_line_get_place(const NrdLine *self, guint index)
{
  return index < self->tokens->len ? nrd_line_get_token(self, index)->place : self->end;
}

gboolean
nrd_token_is_arrow(const NrdToken *token)
{
  gsize length = nrd_token_match_arrow(token->text);

  return !token->quoted && length > 0 && token->text[length] == '\0';
}
