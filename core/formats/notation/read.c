/* What every kind of document has: the format, the kind and the tests. */
#include "core/formats/notation/read.h"

#include "core/base/token.h"
#include "core/formats/notation.h"

#include <glib/gi18n-lib.h>

#define DECIMAL 10

typedef NrdSnapshot *(*KindReader)(NrdSource *source, guint first_rule, GError **error);

static const KindReader kind_readers[NRD_N_KINDS] = {
  [NRD_KIND_FA] = nrd_read_machine,
  [NRD_KIND_REGEX] = nrd_read_regex,
  [NRD_KIND_GRAMMAR] = nrd_read_grammar,
};

static gboolean
check_format(NrdSource *source, GError **error)
{
  const NrdToken *value = NULL;
  guint64 version = 0;

  if (!nrd_source_take_value(source, "format", &value, error))
    return FALSE;
  if (value == NULL)
    return TRUE;
  if (!g_ascii_string_to_unsigned(value->text, DECIMAL, 1, G_MAXUINT64, &version, NULL))
    return nrd_fail_at(error, value->place, _("There is no format “%s”."), value->text);
  if (version > NRD_FORMAT_VERSION)
    return nrd_fail_at(error, value->place,
                       _("This file is in format %s, which needs a later Nerode. This one reads "
                         "format %d."),
                       value->text, NRD_FORMAT_VERSION);
  return TRUE;
}

static gboolean
has_setting(const NrdSource *source, const char *key)
{
  for (guint i = 0; i < source->settings->len; i++)
    if (g_str_equal(((NrdSetting *)source->settings->pdata[i])->key, key))
      return TRUE;
  return FALSE;
}

/* A grammar may go without a header. Its first rule has one thing before the arrow; a machine's has
 * more. */
static gboolean
starts_grammar(const NrdSource *source, const NrdLine *line)
{
  if (has_setting(source, "accept"))
    return FALSE;
  for (guint i = 0; i < line->tokens->len; i++) {
    const NrdToken *token = nrd_line_get_token(line, i);

    for (const char *at = token->text; !token->quoted && *at != '\0'; at++)
      if (nrd_token_match_arrow(at) > 0)
        return i <= 1 || has_setting(source, "start") || has_setting(source, "nonterminals");
  }
  return FALSE;
}

/* N_LINES receives how many lines of the body the header takes. */
static gboolean
read_kind(NrdSource *source, NrdKind *kind, guint *n_lines, GError **error)
{
  g_autoptr(NrdLine) line = nrd_line_new();
  const NrdToken *first = NULL;

  if (source->body->len == 0)
    return nrd_fail_at(error, (NrdPlace){ 1, 1, 0 },
                       _("The first line must name the kind of document: fa, regex or grammar."));
  if (!nrd_source_scan(source, 0, NRD_QUOTES_ANYWHERE, line, error))
    return FALSE;
  first = nrd_line_get_token(line, 0);
  if (starts_grammar(source, line)) {
    *kind = NRD_KIND_GRAMMAR;
    *n_lines = 0;
    return TRUE;
  }
  if (line->tokens->len > 1)
    return nrd_fail_at(error, first->place,
                       _("The first line must name the kind of document: fa, regex or grammar."));
  if (first->quoted || !nrd_kind_from_keyword(first->text, kind))
    return nrd_fail_at(error, first->place,
                       _("“%s” is not a kind of document that this version reads. The first line "
                         "must be fa, regex or grammar."),
                       first->text);
  nrd_source_anchor(source, 0, line, NRD_LINE_KIND, 0, 0);
  *n_lines = 1;
  return TRUE;
}

static gboolean
read_verdict(const NrdLine *line, NrdVerdict *verdict)
{
  for (*verdict = 0; line->tokens->len > 0 && *verdict < NRD_VERDICT_UNKNOWN; (*verdict)++)
    if (g_ascii_strcasecmp(nrd_line_get_token(line, 0)->text, nrd_verdict_get_keyword(*verdict)) ==
        0)
      return TRUE;
  return FALSE;
}

static gboolean
read_test(NrdAnnotations *annotations, const NrdLine *line, GError **error)
{
  NrdVerdict expected = NRD_VERDICT_ACCEPT;
  const NrdToken *word = NULL;

  if (!read_verdict(line, &expected))
    return nrd_fail_at(error, nrd_line_get_place(line, 0),
                       _("A test is “accept” or “reject”, then a word."));
  if (line->tokens->len != 2)
    return nrd_fail_at(error, nrd_line_get_place(line, 2),
                       _("A test has one word. Write ε for the empty word, and put a word with "
                         "spaces in quotes."));
  word = nrd_line_get_token(line, 1);
  nrd_annotations_add_test(annotations,
                           !word->quoted && nrd_token_is_empty_word(word->text) ? "" : word->text,
                           expected);
  return TRUE;
}

static gboolean
read_tests(NrdSource *source, GError **error)
{
  g_autoptr(GPtrArray) lines = nrd_source_take_each(source, "test");

  for (guint i = 0; i < lines->len; i++)
    if (!read_test(source->annotations, lines->pdata[i], error))
      return FALSE;
  return TRUE;
}

NrdSnapshot *
nrd_notation_read(const char *text, const char *const *overrides, GPtrArray *warnings,
                  GError **error)
{
  g_autoptr(NrdSource) source = nrd_source_new(text, overrides, warnings, error);
  g_autoptr(NrdSnapshot) draft = NULL;
  NrdKind kind = NRD_KIND_FA;
  guint n_header_lines = 0;

  if (source == NULL || !check_format(source, error) ||
      !read_kind(source, &kind, &n_header_lines, error))
    return NULL;
  draft = kind_readers[kind](source, n_header_lines, error);
  if (draft == NULL || !read_tests(source, error) ||
      !nrd_source_keep_foreign_settings(source, error))
    return NULL;
  nrd_snapshot_take_annotations(draft, g_steal_pointer(&source->annotations));
  return g_steal_pointer(&draft);
}
