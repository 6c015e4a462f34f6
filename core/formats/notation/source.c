#include "core/formats/notation/source.h"

#include "core/base/token.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define KEY_CHARACTERS G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_"

/* These are taken for settings even when no space follows their colon. */
static const char *const everyday_keys[] = { "alphabet", "start", "accept", "nonterminals", NULL };

/* One override may be given for two documents of different kinds. */
static const char *const keys_of_some_kind[] = { "states", "start",        "accept",
                                                 "plus",   "nonterminals", NULL };

static void
free_setting(gpointer data)
{
  NrdSetting *setting = data;

  nrd_line_free(setting->values);
  g_free(setting);
}

static gboolean
line_has_arrow(const char *at)
{
  for (; *at != '\0' && *at != '\n'; at++)
    if (nrd_token_match_arrow(at) > 0)
      return TRUE;
  return FALSE;
}

static const char *
intern_key(const char *text, gsize length)
{
  g_autofree char *key = g_ascii_strdown(text, (gssize)length);

  return g_intern_string(key);
}

/* The key of the setting that TEXT starts, or NULL if it starts none. */
static const char *
find_key(const char *text)
{
  gsize length = 0;
  const char *after_colon = NULL;
  const char *key = NULL;

  while (text[length] != '\0' && strchr(KEY_CHARACTERS, text[length]) != NULL)
    length++;
  if (!g_ascii_isalpha(*text) || text[length] != ':')
    return NULL;
  after_colon = text + length + 1;
  key = intern_key(text, length);
  if (*after_colon == '\0' || nrd_token_is_separator(g_utf8_get_char(after_colon)))
    return key;
  return g_strv_contains(everyday_keys, key) && !line_has_arrow(text) ? key : NULL;
}

static NrdSetting *
add_setting(NrdSource *self, const char *key, NrdSourceLine origin)
{
  NrdSetting *setting = g_new0(NrdSetting, 1);

  *setting = (NrdSetting){ .key = key, .origin = origin, .values = nrd_line_new() };
  g_ptr_array_add(self->settings, setting);
  return setting;
}

static gboolean
add_line(NrdSource *self, NrdSourceLine line, GError **error)
{
  const char *key = find_key(line.text);
  NrdPlace after_key = line.start;

  if (key == NULL) {
    g_array_append_val(self->body, line);
    return TRUE;
  }
  after_key.column += strlen(key) + 1;
  line.start.length = strlen(key) + 1;
  return nrd_line_scan(add_setting(self, key, line)->values, line.text + strlen(key) + 1, after_key,
                       NRD_QUOTES_START_TOKENS, error);
}

/* Until a line claims it, a comment stands at the end of the document. */
static void
add_comment(NrdSource *self, const char *start, const char *end)
{
  g_autofree char *text = g_strchomp(g_strndup(start, end - start));

  nrd_annotations_add_comment(self->annotations, &(NrdComment){ NRD_LINE_END, 0, FALSE, text });
}

static gboolean
sort_lines(NrdSource *self, const char *text, GError **error)
{
  guint n_claimed = 0;

  for (guint number = 1; *text != '\0'; number++) {
    const char *end = text + strcspn(text, "\n");
    NrdSourceLine line = { .text = text, .start = { number, 1, 0 }, .first_comment = n_claimed };

    for (; line.text < end && nrd_token_is_separator(g_utf8_get_char(line.text));
         line.text = g_utf8_next_char(line.text))
      line.start.column++;
    text = *end == '\n' ? end + 1 : end;
    if (line.text[0] == '/' && line.text[1] == '/') {
      add_comment(self, line.text, end);
    } else if (line.text < end) {
      line.n_comments = self->annotations->comments->len - n_claimed;
      n_claimed += line.n_comments;
      if (!add_line(self, line, error))
        return FALSE;
    }
  }
  return TRUE;
}

static gboolean
apply_override(NrdSource *self, const char *override, GError **error)
{
  const char *equals = strchr(override, '=');
  NrdSourceLine origin = { 0 };
  NrdSetting *setting = NULL;
  const char *key = NULL;

  if (equals == NULL || equals == override || !g_utf8_validate(override, -1, NULL))
    return nrd_fail(error, _("A setting is given as KEY=VALUE."));
  key = intern_key(override, equals - override);
  for (guint i = self->settings->len; i > 0; i--) {
    const NrdSetting *replaced = self->settings->pdata[i - 1];

    if (replaced->key == key) {
      origin.first_comment = replaced->origin.first_comment;
      origin.n_comments = replaced->origin.n_comments;
      g_ptr_array_remove_index(self->settings, i - 1);
    }
  }
  setting = add_setting(self, key, origin);
  setting->is_override = TRUE;
  return nrd_line_scan(setting->values, equals + 1, NRD_NOWHERE, NRD_QUOTES_START_TOKENS, error);
}

static void
anchor(NrdSource *self, NrdSourceLine origin, const NrdLine *line, NrdComment above, guint last)
{
  for (guint i = 0; i < origin.n_comments; i++) {
    NrdComment *comment =
        &g_array_index(self->annotations->comments, NrdComment, origin.first_comment + i);

    comment->line = above.line;
    comment->index = above.index;
  }
  if (line->comment != NULL)
    nrd_annotations_add_comment(self->annotations,
                                &(NrdComment){ above.line, last, TRUE, (char *)line->comment });
}

/* Returns the NrdSetting of each. A list's lines are written as one, and so share their comments.
 */
static GPtrArray *
take_settings(NrdSource *self, const char *key, gboolean is_list)
{
  GPtrArray *taken = g_ptr_array_new();

  key = g_intern_string(key);
  for (guint i = 0; i < self->settings->len; i++) {
    NrdSetting *setting = self->settings->pdata[i];
    guint index = is_list ? 0 : taken->len;

    if (setting->key != key)
      continue;
    setting->taken = TRUE;
    anchor(self, setting->origin, setting->values,
           (NrdComment){ .line = g_quark_from_string(key), .index = index }, index);
    g_ptr_array_add(taken, setting);
  }
  return taken;
}

NrdSource *
nrd_source_new(const char *text, const char *const *overrides, GPtrArray *warnings, GError **error)
{
  g_autoptr(NrdSource) self = g_new0(NrdSource, 1);

  self->body = g_array_new(FALSE, FALSE, sizeof(NrdSourceLine));
  self->settings = g_ptr_array_new_with_free_func(free_setting);
  self->annotations = nrd_annotations_new();
  self->warnings = warnings;
  if (!sort_lines(self, text, error))
    return NULL;
  for (; overrides != NULL && *overrides != NULL; overrides++)
    if (!apply_override(self, *overrides, error))
      return NULL;
  return g_steal_pointer(&self);
}

void
nrd_source_free(NrdSource *self)
{
  g_array_unref(self->body);
  g_ptr_array_unref(self->settings);
  g_clear_pointer(&self->annotations, nrd_annotations_unref);
  g_free(self);
}

gboolean
nrd_source_scan(const NrdSource *self, guint index, NrdQuoting quoting, NrdLine *line,
                GError **error)
{
  const NrdSourceLine *origin = &g_array_index(self->body, NrdSourceLine, index);

  return nrd_line_scan(line, origin->text, origin->start, quoting, error);
}

void
nrd_source_anchor(NrdSource *self, guint index, const NrdLine *line, GQuark sort, guint first,
                  guint last)
{
  anchor(self, g_array_index(self->body, NrdSourceLine, index), line,
         (NrdComment){ .line = sort, .index = first }, last);
}

GPtrArray *
nrd_source_take_each(NrdSource *self, const char *key)
{
  GPtrArray *lines = take_settings(self, key, FALSE);

  for (guint i = 0; i < lines->len; i++)
    lines->pdata[i] = ((NrdSetting *)lines->pdata[i])->values;
  return lines;
}

GArray *
nrd_source_take_list(NrdSource *self, const char *key)
{
  g_autoptr(GPtrArray) settings = take_settings(self, key, TRUE);
  GArray *tokens = NULL;

  if (settings->len == 0)
    return NULL;
  tokens = g_array_new(FALSE, FALSE, sizeof(NrdToken));
  for (guint i = 0; i < settings->len; i++) {
    const GArray *values = ((NrdSetting *)settings->pdata[i])->values->tokens;

    g_array_append_vals(tokens, values->data, values->len);
  }
  return tokens;
}

gboolean
nrd_source_take_value(NrdSource *self, const char *key, const NrdToken **value, GError **error)
{
  g_autoptr(GPtrArray) settings = take_settings(self, key, TRUE);
  const NrdLine *values = NULL;

  *value = NULL;
  if (settings->len == 0)
    return TRUE;
  if (settings->len > 1)
    return nrd_fail_at(error, ((NrdSetting *)settings->pdata[1])->origin.start,
                       _("The setting “%s:” is given twice."), key);
  values = ((NrdSetting *)settings->pdata[0])->values;
  if (values->tokens->len != 1)
    return nrd_fail_at(error, nrd_line_get_place(values, 1),
                       _("The setting “%s:” takes exactly one value."), key);
  *value = nrd_line_get_token(values, 0);
  return TRUE;
}

gboolean
nrd_source_take_symbols(NrdSource *self, const char *key, NrdAlphabet **alphabet, GError **error)
{
  g_autoptr(GArray) tokens = nrd_source_take_list(self, key);
  g_autoptr(NrdAlphabet) symbols = tokens != NULL ? nrd_alphabet_new() : NULL;

  for (guint i = 0; tokens != NULL && i < tokens->len; i++) {
    const NrdToken *token = &g_array_index(tokens, NrdToken, i);
    gboolean is_letter = g_utf8_strlen(token->text, -1) == 1;

    if (*token->text == '\0' ||
        (!token->quoted && is_letter && nrd_token_is_empty_word(token->text)))
      return nrd_fail_at(error, token->place,
                         _("The empty word is not a symbol, and needs no declaring."));
    nrd_alphabet_add(symbols, nrd_symbol_intern(token->text));
  }
  *alphabet = g_steal_pointer(&symbols);
  return TRUE;
}

gboolean
nrd_source_keep_foreign_settings(NrdSource *self, GError **error)
{
  GPtrArray *kept = self->annotations->foreign_settings;

  for (guint i = 0; i < self->settings->len; i++) {
    const NrdSetting *setting = self->settings->pdata[i];

    if (setting->taken)
      continue;
    if (setting->is_override) {
      if (!g_strv_contains(keys_of_some_kind, setting->key))
        return nrd_fail(error, _("There is no setting “%s”."), setting->key);
      nrd_warn(self->warnings, _("This kind of document has no setting “%s”."), setting->key);
      continue;
    }
    nrd_warn_at(self->warnings, setting->origin.start,
                _("This kind of document has no setting “%s:”. It is kept, but has no effect."),
                setting->key);
    anchor(self, setting->origin, setting->values,
           (NrdComment){ .line = NRD_LINE_FOREIGN, .index = kept->len }, kept->len);
    g_ptr_array_add(kept, g_strchomp(g_strconcat(setting->key, ": ", setting->values->code, NULL)));
  }
  return TRUE;
}
