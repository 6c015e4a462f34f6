#include "tests/support/formats.h"

#include "core/base/error.h"
#include "core/formats/notation.h"
#include "tests/support/brute-force.h"
#include "tests/support/documents.h"

#include <string.h>

#define LONGEST_WORD 4

static void
make_report(const GPtrArray *warnings, const GError *error, char **report)
{
  g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);

  for (guint i = 0; i < warnings->len; i++)
    g_ptr_array_add(lines, nrd_error_describe(warnings->pdata[i], NULL));
  if (error != NULL) {
    g_assert_error(error, NRD_ERROR, NRD_ERROR_INPUT);
    g_ptr_array_add(lines, nrd_error_describe(error, NULL));
  }
  g_ptr_array_add(lines, NULL);
  if (report != NULL)
    *report = g_strjoinv("\n", (char **)lines->pdata);
}

NrdSnapshot *
try_read(const char *text, char **report)
{
  g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
  g_autoptr(GPtrArray) warnings = nrd_warnings_new();
  g_autoptr(GError) error = NULL;
  NrdSnapshot *document =
      nrd_format_read(bytes, &(NrdReadOptions){ .warnings = warnings }, NULL, &error);

  g_assert_true((document == NULL) == (error != NULL));
  make_report(warnings, error, report);
  return document;
}

char *
try_write(const NrdSnapshot *document, NrdFormat format, char **report)
{
  g_autoptr(GPtrArray) warnings = nrd_warnings_new();
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) bytes = nrd_format_write(document, format, NULL, warnings, &error);

  g_assert_true((bytes == NULL) == (error != NULL));
  make_report(warnings, error, report);
  return bytes != NULL ? g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes)) : NULL;
}

void
assert_report(const char *report, const char *pattern)
{
  g_auto(GStrv) lines = g_strsplit(report, "\n", -1);
  g_auto(GStrv) patterns = g_strsplit(pattern, "\n", -1);
  gboolean matches = g_strv_length(lines) == g_strv_length(patterns);

  for (guint i = 0; matches && lines[i] != NULL; i++)
    matches = g_pattern_match_simple(patterns[i], lines[i]);
  if (!matches)
    g_error("Expected the report\n%s\nbut it was\n%s", pattern, report);
}

void
assert_reads(const char *text, const char *notation, const char *pattern)
{
  g_autofree char *report = NULL;
  g_autoptr(NrdSnapshot) document = try_read(text, &report);
  g_autoptr(NrdSnapshot) expected = read_document(notation);
  g_autofree char *expected_text = nrd_notation_write(expected, NRD_NOTATION_WHOLE);
  g_autofree char *actual_text = NULL;

  assert_report(report, pattern);
  g_assert_nonnull(document);
  actual_text = nrd_notation_write(document, NRD_NOTATION_WHOLE);
  g_assert_cmpstr(actual_text, ==, expected_text);
}

void
assert_read_fails(const char *text, const char *pattern)
{
  g_autofree char *report = NULL;
  g_autoptr(NrdSnapshot) document = try_read(text, &report);

  assert_report(report, pattern);
  g_assert_null(document);
}

static char *
try_write_notation(const char *notation, NrdFormat format, const char *pattern)
{
  g_autoptr(NrdSnapshot) document = read_document(notation);
  g_autofree char *report = NULL;
  char *text = try_write(document, format, &report);

  assert_report(report, pattern);
  return text;
}

char *
write_notation_as(const char *notation, NrdFormat format, const char *pattern)
{
  char *text = try_write_notation(notation, format, pattern);

  g_assert_nonnull(text);
  return text;
}

void
assert_write_fails(const char *notation, NrdFormat format, const char *pattern)
{
  g_assert_null(try_write_notation(notation, format, pattern));
}

NrdSnapshot *
round_trip(const NrdSnapshot *document, NrdFormat format)
{
  g_autofree char *text = try_write(document, format, NULL);
  g_autofree char *report = NULL;
  NrdSnapshot *copy = NULL;

  if (text == NULL)
    return NULL;
  copy = try_read(text, &report);
  if (copy == NULL)
    g_error("This does not read back (%s):\n%s", report, text);
  assert_same_words(document, copy, LONGEST_WORD);
  return copy;
}
