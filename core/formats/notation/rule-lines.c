#include "core/formats/rule-lines.h"

#include "core/base/token.h"
#include "core/formats/notation.h"
#include "core/formats/notation/source.h"

#include <string.h>

typedef struct {
  gsize start; /* of the line's code in the text */
  gsize end;
  char *left;
  char *right;
} Row;

struct _NrdRuleLines {
  char *text;
  GArray *rows;
};

static void
clear_row(gpointer data)
{
  g_free(((Row *)data)->left);
  g_free(((Row *)data)->right);
}

/* The first arrow outside quotes, or NULL. */
static const char *
find_arrow(const char *code)
{
  g_autoptr(GString) skipped = g_string_new(NULL);
  const char *at = code;

  while (at != NULL && *at != '\0' && nrd_token_match_arrow(at) == 0)
    at = *at == '"' ? nrd_token_unquote(at, skipped) : at + 1;
  return at != NULL && *at != '\0' ? at : NULL;
}

static void
add_row(NrdRuleLines *self, const char *start, const char *code)
{
  const char *arrow = *code != '|' ? find_arrow(code) : NULL;
  Row row = { start - self->text, start - self->text + strlen(code) };

  if (arrow == NULL && *code != '|')
    return;
  row.left = g_strstrip(g_strndup(code, arrow != NULL ? arrow - code : 0));
  row.right = g_strstrip(g_strdup(arrow != NULL ? arrow + nrd_token_match_arrow(arrow) : code + 1));
  g_array_append_val(self->rows, row);
}

NrdRuleLines *
nrd_rule_lines_new(const NrdSnapshot *document)
{
  NrdRuleLines *self = g_new0(NrdRuleLines, 1);
  const char *typed = nrd_snapshot_get_typed_text(document);
  g_autoptr(NrdSource) source = NULL;
  g_autoptr(NrdLine) line = nrd_line_new();

  self->text = typed != NULL ? g_strdup(typed) : nrd_notation_write_for_typing(document);
  self->rows = g_array_new(FALSE, FALSE, sizeof(Row));
  g_array_set_clear_func(self->rows, clear_row);
  source = nrd_source_new(self->text, NULL, NULL, NULL);
  for (guint i = 0; source != NULL && i < source->body->len; i++)
    if (nrd_source_scan(source, i, NRD_QUOTES_ANYWHERE, line, NULL))
      add_row(self, g_array_index(source->body, NrdSourceLine, i).text, line->code);
  return self;
}

void
nrd_rule_lines_free(NrdRuleLines *self)
{
  g_free(self->text);
  g_array_unref(self->rows);
  g_free(self);
}

guint
nrd_rule_lines_get_count(const NrdRuleLines *self)
{
  return self->rows->len;
}

const char *
nrd_rule_lines_get_left(const NrdRuleLines *self, guint row)
{
  return row < self->rows->len ? g_array_index(self->rows, Row, row).left : "";
}

const char *
nrd_rule_lines_get_right(const NrdRuleLines *self, guint row)
{
  return row < self->rows->len ? g_array_index(self->rows, Row, row).right : "";
}

char *
nrd_rule_lines_replace(const NrdRuleLines *self, guint row, const char *left, const char *right)
{
  GString *text = g_string_new(self->text);
  g_autofree char *code = NULL;
  Row old;

  if (*left != '\0')
    code = g_strconcat(left, " -> ", *right != '\0' ? right : NRD_EPSILON_TEXT, NULL);
  else
    code = g_strconcat(*right != '\0' ? "| " : "", right, NULL);
  if (row >= self->rows->len) {
    g_string_append_printf(text, "%s%s\n", g_str_has_suffix(self->text, "\n") ? "" : "\n", code);
    return g_string_free(text, FALSE);
  }
  old = g_array_index(self->rows, Row, row);
  old.end += *code == '\0' && self->text[old.end] == '\n';
  g_string_erase(text, (gssize)old.start, (gssize)(old.end - old.start));
  return g_string_free(g_string_insert(text, (gssize)old.start, code), FALSE);
}
