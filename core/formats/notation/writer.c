#include "core/formats/notation/writer.h"

#include "core/base/token.h"

static const char *const hidden_keys[] = {
  "format", "test", "tree", "at", "bend", "loop", "caption", "note", NULL,
};

struct _NrdWriter {
  GString *text;
  gsize line_start;
  GQuark sort; /* of the line in hand */
  gboolean wants_blank_line;
  GArray *comments;    /* NrdComment, borrowed: those to write */
  GHashTable *waiting; /* NrdComment, by its line → GPtrArray of those not yet written there */
};

static guint
hash_anchor(gconstpointer data)
{
  const NrdComment *comment = data;

  return g_direct_hash(GUINT_TO_POINTER(comment->line)) ^ (comment->index << 1 | comment->trailing);
}

static gboolean
anchors_equal(gconstpointer first, gconstpointer second)
{
  const NrdComment *one = first;
  const NrdComment *other = second;

  return one->line == other->line && one->index == other->index && one->trailing == other->trailing;
}

static void
index_comments(NrdWriter *self)
{
  for (guint i = 0; i < self->comments->len; i++) {
    NrdComment *comment = &g_array_index(self->comments, NrdComment, i);
    GPtrArray *texts = g_hash_table_lookup(self->waiting, comment);

    if (texts == NULL) {
      texts = g_ptr_array_new();
      g_hash_table_insert(self->waiting, comment, texts);
    }
    g_ptr_array_add(texts, comment->text);
  }
}

static void
start_line(NrdWriter *self)
{
  if (self->wants_blank_line && self->text->len > 0)
    g_string_append_c(self->text, '\n');
  self->wants_blank_line = FALSE;
  self->line_start = self->text->len;
}

static void
add_space(NrdWriter *self)
{
  if (self->text->len > self->line_start)
    g_string_append_c(self->text, ' ');
}

/* Each comment ends the line that it is on. Returns whether there were any. */
static gboolean
write_comments(NrdWriter *self, const NrdComment *anchor)
{
  const GPtrArray *texts = NULL;

  if (self->comments->len > 0)
    texts = g_hash_table_lookup(self->waiting, anchor);
  if (texts == NULL)
    return FALSE;
  for (guint i = 0; i < texts->len; i++) {
    nrd_writer_add_syntax(self, texts->pdata[i]);
    g_string_append_c(self->text, '\n');
    start_line(self);
  }
  return g_hash_table_remove(self->waiting, anchor);
}

NrdWriter *
nrd_writer_new(const NrdAnnotations *annotations, NrdNotationExtent extent)
{
  NrdWriter *self = g_new0(NrdWriter, 1);

  self->text = g_string_new(NULL);
  self->comments = g_array_new(FALSE, FALSE, sizeof(NrdComment));
  self->waiting =
      g_hash_table_new_full(hash_anchor, anchors_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
  for (guint i = 0; i < annotations->comments->len; i++) {
    NrdComment comment = g_array_index(annotations->comments, NrdComment, i);

    if (extent == NRD_NOTATION_WHOLE || !nrd_line_sort_is_hidden(comment.line))
      g_array_append_val(self->comments, comment);
  }
  index_comments(self);
  return self;
}

char *
nrd_writer_finish(NrdWriter *self)
{
  char *text = NULL;

  if (g_hash_table_size(self->waiting) > 0) {
    nrd_writer_separate(self);
    start_line(self);
  }
  for (guint i = 0; i < self->comments->len; i++)
    write_comments(self, &g_array_index(self->comments, NrdComment, i));
  text = g_string_free(self->text, FALSE);
  g_hash_table_unref(self->waiting);
  g_array_unref(self->comments);
  g_free(self);
  return text;
}

gboolean
nrd_line_sort_is_hidden(GQuark sort)
{
  return g_strv_contains(hidden_keys, g_quark_to_string(sort));
}

void
nrd_writer_separate(NrdWriter *self)
{
  self->wants_blank_line = TRUE;
}

void
nrd_writer_begin(NrdWriter *self, GQuark sort, guint index)
{
  self->sort = sort;
  start_line(self);
  write_comments(self, &(NrdComment){ sort, index, FALSE });
}

void
nrd_writer_end(NrdWriter *self, guint index)
{
  if (!write_comments(self, &(NrdComment){ self->sort, index, TRUE }))
    g_string_append_c(self->text, '\n');
}

void
nrd_writer_begin_setting(NrdWriter *self, const char *key, guint index)
{
  nrd_writer_begin(self, g_quark_from_string(key), index);
  g_string_append_printf(self->text, "%s:", key);
}

void
nrd_writer_add_syntax(NrdWriter *self, const char *text)
{
  add_space(self);
  g_string_append(self->text, text);
}

void
nrd_writer_add_token(NrdWriter *self, const char *text)
{
  add_space(self);
  nrd_token_append(self->text, text);
}

void
nrd_writer_add_quoted(NrdWriter *self, const char *text)
{
  add_space(self);
  nrd_token_append_quoted(self->text, text);
}

void
nrd_writer_add_word(NrdWriter *self, NrdWord word)
{
  if (word.length == 0)
    nrd_writer_add_syntax(self, NRD_EPSILON_TEXT);
  for (guint i = 0; i < word.length; i++)
    nrd_writer_add_token(self, nrd_symbol_text(word.symbols[i]));
}

void
nrd_writer_add_symbols(NrdWriter *self, const char *key, const NrdAlphabet *symbols)
{
  nrd_writer_begin_setting(self, key, 0);
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(symbols); letter++)
    nrd_writer_add_token(self, nrd_symbol_text(nrd_alphabet_get(symbols, letter)));
  nrd_writer_end(self, 0);
}

gboolean
nrd_writer_has_comment(const NrdWriter *self, GQuark sort, guint index, gboolean trailing)
{
  return g_hash_table_contains(self->waiting, &(NrdComment){ sort, index, trailing });
}
