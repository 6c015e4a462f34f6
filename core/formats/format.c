#include "core/formats/format.h"

#include "core/base/token.h"
#include "core/formats/att/att.h"
#include "core/formats/dot.h"
#include "core/formats/jflap/jflap.h"
#include "core/formats/notation.h"
#include "core/formats/text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define BLANKS " \t\n"

static const struct {
  const char *ending;
  NrdFormat format;
} endings[] = {
  { ".nerode", NRD_FORMAT_NOTATION }, { ".jff", NRD_FORMAT_JFLAP }, { ".att", NRD_FORMAT_ATT },
  { ".dot", NRD_FORMAT_DOT },         { ".gv", NRD_FORMAT_DOT },
};

static const char picture[] =
    N_("This is a picture. Nerode cannot read a machine back from its picture.");

/* Files that people open by mistake, by their first bytes. */
static const struct {
  const char *signature;
  const char *message;
} strangers[] = {
  { "\x89PNG", picture },
  { "\xFF\xD8\xFF", picture },
  { "GIF87a", picture },
  { "GIF89a", picture },
  { "%PDF-", N_("This is a PDF document. Nerode cannot read a machine back from its picture.") },
  { "PK\x03\x04", N_("This is a ZIP archive or an office document. Unpack it, or save it as plain "
                     "text.") },
  { "{\\rtf", N_("This is rich text. Save it as plain text.") },
  { "\x1F\x8B", N_("This file is compressed. Unpack it; if foma saved it, use foma’s “write att” "
                   "instead.") },
  { "\xD6\xFD\xB2\x7E",
    N_("This is a compiled OpenFst machine. Turn it into text with fstprint.") },
  { "\xAC\xED", N_("This is a serialized Java object. If JFLAP saved it, open it there and save it "
                   "as a .jff file.") },
};

static gboolean
check_is_no_stranger(GBytes *bytes, GError **error)
{
  gsize size = 0;
  const char *data = g_bytes_get_data(bytes, &size);

  for (guint i = 0; i < G_N_ELEMENTS(strangers); i++) {
    gsize length = strlen(strangers[i].signature);

    if (size >= length && memcmp(data, strangers[i].signature, length) == 0)
      return nrd_fail(error, "%s", _(strangers[i].message));
  }
  return TRUE;
}

/* A grammar may start with a bracket too, as in “<expr> ::= …”, but its arrow comes before anything
 * that only XML has. */
static gboolean
is_xml(const char *text)
{
  static const char *const marks[] = { "<?xml", "<!--", "<!DOCTYPE", "<!doctype", "</", "/>" };

  if (*text != '<')
    return FALSE;
  for (const char *at = text; *at != '\0'; at++) {
    if (nrd_token_match_arrow(at) > 0)
      return FALSE;
    for (guint i = 0; i < G_N_ELEMENTS(marks); i++)
      if (*at == *marks[i] && strncmp(at, marks[i], strlen(marks[i])) == 0)
        return TRUE;
  }
  return g_str_has_prefix(text, "<structure");
}

static NrdFormat
recognize(const char *text)
{
  text += strspn(text, BLANKS);
  if (is_xml(text))
    return NRD_FORMAT_JFLAP;
  if (nrd_att_recognize(text))
    return NRD_FORMAT_ATT;
  return nrd_dot_recognize(text) ? NRD_FORMAT_DOT : NRD_FORMAT_NOTATION;
}

static NrdSnapshot *
read_text(const char *text, NrdFormat format, const NrdReadOptions *options, GError **error)
{
  switch (format) {
  case NRD_FORMAT_JFLAP:
    return nrd_jflap_read(text, options->budget, options->warnings, error);
  case NRD_FORMAT_ATT:
    return nrd_att_read(text, options->budget, options->warnings, error);
  case NRD_FORMAT_DOT:
    nrd_fail(error, _("This is a Graphviz drawing, which Nerode writes but does not read."));
    return NULL;
  default:
    return nrd_notation_read(text, options->overrides, options->warnings, error);
  }
}

/* Settings are defined by the notation, so a document from another format passes through it. Places
 * in that text would mean nothing to the user, and are left out. */
static NrdSnapshot *
apply_overrides(const NrdSnapshot *document, const NrdReadOptions *options, GError **error)
{
  g_autofree char *text = nrd_notation_write(document, NRD_NOTATION_WHOLE);
  g_autoptr(GPtrArray) warnings = nrd_warnings_new();
  g_autoptr(GError) cause = NULL;
  NrdSnapshot *result = nrd_notation_read(text, options->overrides, warnings, &cause);

  for (guint i = 0; i < warnings->len; i++)
    nrd_warn(options->warnings, "%s", ((GError *)warnings->pdata[i])->message);
  if (result == NULL)
    g_set_error_literal(error, cause->domain, cause->code, cause->message);
  return result;
}

NrdSnapshot *
nrd_format_read(GBytes *bytes, const NrdReadOptions *options, NrdFormat *format, GError **error)
{
  static const NrdReadOptions no_options = { 0 };
  g_autofree char *text = NULL;
  g_autoptr(NrdSnapshot) document = NULL;
  NrdFormat found = NRD_FORMAT_NOTATION;

  if (options == NULL)
    options = &no_options;
  if (!nrd_budget_check(options->budget, error) || !check_is_no_stranger(bytes, error))
    return NULL;
  text = nrd_text_decode(bytes, options->warnings, error);
  if (text == NULL)
    return NULL;
  if (text[strspn(text, BLANKS)] == '\0') {
    nrd_fail(error, _("The file is empty."));
    return NULL;
  }
  found = recognize(text);
  if (format != NULL)
    *format = found;
  document = read_text(text, found, options, error);
  if (document != NULL && found != NRD_FORMAT_NOTATION && options->overrides != NULL &&
      options->overrides[0] != NULL)
    return apply_overrides(document, options, error);
  return g_steal_pointer(&document);
}

static char *
write_text(const NrdSnapshot *document, NrdFormat format, NrdBudget *budget, GPtrArray *warnings,
           GError **error)
{
  switch (format) {
  case NRD_FORMAT_JFLAP:
    return nrd_jflap_write(document, budget, warnings, error);
  case NRD_FORMAT_ATT:
    return nrd_att_write(document, budget, warnings, error);
  case NRD_FORMAT_DOT:
    return nrd_dot_write(document, budget, error);
  default:
    return nrd_notation_write(document, NRD_NOTATION_WHOLE);
  }
}

GBytes *
nrd_format_write(const NrdSnapshot *document, NrdFormat format, NrdBudget *budget,
                 GPtrArray *warnings, GError **error)
{
  guint n_earlier_warnings = warnings != NULL ? warnings->len : 0;
  char *text = NULL;

  if (nrd_budget_check(budget, error))
    text = write_text(document, format, budget, warnings, error);
  if (text != NULL)
    return g_bytes_new_take(text, strlen(text));
  /* They would describe a file that was never written. */
  if (warnings != NULL)
    g_ptr_array_set_size(warnings, (int)n_earlier_warnings);
  return NULL;
}

gboolean
nrd_format_from_file_name(const char *name, NrdFormat *format)
{
  const char *ending = strrchr(name, '.');

  for (guint i = 0; ending != NULL && i < G_N_ELEMENTS(endings); i++) {
    if (g_ascii_strcasecmp(ending, endings[i].ending) == 0) {
      if (format != NULL)
        *format = endings[i].format;
      return TRUE;
    }
  }
  return FALSE;
}
