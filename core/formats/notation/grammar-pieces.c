#include "core/formats/notation/grammar-pieces.h"

#include "core/base/token.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define TEXTS_CHUNK_SIZE 1024
#define TALL_BAR "∣"

/* The state of one line. */
typedef struct {
  NrdTypedGrammar *grammar;
  const NrdAlphabet *declared;
  gboolean has_lone_arrow; /* then arrows inside other tokens are not syntax */
  gboolean past_arrow;
  NrdSide left;
  guint side_start;
} Cutter;

static gsize
match_bar(const char *at)
{
  if (*at == '|')
    return 1;
  return strncmp(at, TALL_BAR, strlen(TALL_BAR)) == 0 ? strlen(TALL_BAR) : 0;
}

static NrdSide
end_side(Cutter *cutter)
{
  NrdSide side = { cutter->side_start, cutter->grammar->pieces->len - cutter->side_start };

  cutter->side_start = cutter->grammar->pieces->len;
  return side;
}

static void
add_piece(Cutter *cutter, NrdToken piece, gsize length)
{
  piece.text = g_string_chunk_insert_len(cutter->grammar->texts, piece.text, (gssize)length);
  g_array_append_val(cutter->grammar->pieces, piece);
}

static gboolean
end_alternative(Cutter *cutter, NrdPlace place, GError **error)
{
  NrdTypedRule rule = { cutter->left, end_side(cutter) };

  if (rule.right.length == 0)
    return nrd_fail_at(error, place, _("This alternative is empty. Write ε for the empty word."));
  g_array_append_val(cutter->grammar->rules, rule);
  return TRUE;
}

static gboolean
read_arrow(Cutter *cutter, NrdPlace place, GError **error)
{
  if (cutter->past_arrow)
    return nrd_fail_at(error, place,
                       _("A rule has one arrow. Start a new line, or put this one in quotes to use "
                         "it as a symbol."));
  cutter->left = end_side(cutter);
  cutter->past_arrow = TRUE;
  return cutter->left.length > 0 || nrd_fail_at(error, place, _("This rule has no left side."));
}

/* A line that starts with a bar goes on with the rule above it. */
static gboolean
read_bar(Cutter *cutter, NrdPlace place, GError **error)
{
  const GArray *rules = cutter->grammar->rules;

  if (cutter->past_arrow)
    return end_alternative(cutter, place, error);
  if (cutter->side_start < cutter->grammar->pieces->len || rules->len == 0)
    return nrd_fail_at(error, place, _("Alternatives belong after the arrow."));
  cutter->left = nrd_typed_grammar_get_rule(cutter->grammar, rules->len - 1).left;
  cutter->past_arrow = TRUE;
  return TRUE;
}

static gboolean
is_whole(const Cutter *cutter, const NrdToken *token)
{
  gsize length = strlen(token->text);

  if (token->quoted || (cutter->past_arrow && g_str_equal(token->text, "::=")))
    return TRUE;
  if (nrd_token_is_arrow(token) || match_bar(token->text) == length)
    return FALSE;
  return nrd_alphabet_contains_text(cutter->declared, token->text) ||
         (cutter->has_lone_arrow && strspn(token->text, "|") == length);
}

static gboolean
cut_token(Cutter *cutter, const NrdToken *token, GError **error)
{
  gboolean cuts_arrows = !cutter->has_lone_arrow || nrd_token_is_arrow(token);
  NrdToken piece = { token->text, { token->place.line, token->place.column }, FALSE, token->glued };

  for (const char *at = token->text;;) {
    gsize bar = match_bar(at);
    gsize arrow = cuts_arrows ? nrd_token_match_arrow(at) : 0;
    NrdPlace sign = { piece.place.line, piece.place.column + piece.place.length,
                      g_utf8_strlen(at, (gssize)(bar + arrow)) };

    if (*at != '\0' && bar + arrow == 0) {
      at = g_utf8_next_char(at);
      piece.place.length++;
      continue;
    }
    if (at > piece.text)
      add_piece(cutter, piece, at - piece.text);
    if (*at == '\0')
      return TRUE;
    if (!(bar > 0 ? read_bar(cutter, sign, error) : read_arrow(cutter, sign, error)))
      return FALSE;
    at += bar + arrow;
    piece = (NrdToken){ at, { sign.line, sign.column + sign.length }, FALSE, TRUE };
  }
}

static gboolean
cut_line(NrdTypedGrammar *self, const NrdLine *line, const NrdAlphabet *declared, GError **error)
{
  Cutter cutter = { .grammar = self, .declared = declared, .side_start = self->pieces->len };

  for (guint i = 0; i < line->tokens->len; i++)
    cutter.has_lone_arrow |= nrd_token_is_arrow(nrd_line_get_token(line, i));
  for (guint i = 0; i < line->tokens->len; i++) {
    const NrdToken *token = nrd_line_get_token(line, i);

    if (is_whole(&cutter, token))
      add_piece(&cutter, *token, strlen(token->text));
    else if (!cut_token(&cutter, token, error))
      return FALSE;
  }
  if (!cutter.past_arrow)
    return nrd_fail_at(error, nrd_line_get_place(line, 0),
                       _("This line has no arrow. A rule looks like “S -> a S b | ε”."));
  return end_alternative(&cutter, line->end, error);
}

NrdTypedGrammar *
nrd_typed_grammar_read(NrdSource *source, guint first_rule, const NrdAlphabet *declared,
                       GError **error)
{
  g_autoptr(NrdTypedGrammar) self = g_new0(NrdTypedGrammar, 1);
  g_autoptr(NrdLine) line = nrd_line_new();

  self->pieces = g_array_new(FALSE, FALSE, sizeof(NrdToken));
  self->rules = g_array_new(FALSE, FALSE, sizeof(NrdTypedRule));
  self->texts = g_string_chunk_new(TEXTS_CHUNK_SIZE);
  for (guint i = first_rule; i < source->body->len; i++) {
    guint first = self->rules->len;

    if (!nrd_source_scan(source, i, NRD_QUOTES_ANYWHERE, line, error) ||
        !cut_line(self, line, declared, error))
      return NULL;
    nrd_source_anchor(source, i, line, NRD_LINE_RULE, first, self->rules->len - 1);
  }
  return g_steal_pointer(&self);
}

void
nrd_typed_grammar_free(NrdTypedGrammar *self)
{
  g_array_unref(self->pieces);
  g_array_unref(self->rules);
  g_string_chunk_free(self->texts);
  g_free(self);
}

const NrdToken *
nrd_typed_grammar_get_piece(const NrdTypedGrammar *self, guint index)
{
  return &g_array_index(self->pieces, NrdToken, index);
}

NrdTypedRule
nrd_typed_grammar_get_rule(const NrdTypedGrammar *self, guint index)
{
  return g_array_index(self->rules, NrdTypedRule, index);
}
