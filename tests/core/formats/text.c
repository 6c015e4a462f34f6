#include "core/formats/text.h"
#include "tests/support/formats.h"

#include <string.h>

/* A string literal with its size, so that it may hold NULs. */
#define RAW(literal) literal, sizeof(literal) - 1

/* EXPECTED is NULL for a refusal. */
static void
assert_decodes(const char *data, gsize size, const char *expected, const char *pattern)
{
  g_autoptr(GBytes) bytes = g_bytes_new(data, size);
  g_autoptr(GPtrArray) warnings = nrd_warnings_new();
  g_autoptr(GError) error = NULL;
  g_autofree char *text = nrd_text_decode(bytes, warnings, &error);
  const GError *remark = warnings->len > 0 ? warnings->pdata[0] : error;
  g_autofree char *report = remark != NULL ? nrd_error_describe(remark, NULL) : g_strdup("");

  g_assert_cmpstr(text, ==, expected);
  g_assert_cmpuint(warnings->len + (error != NULL), <=, 1);
  assert_report(report, pattern);
}

static void
test_line_ends(void)
{
  assert_decodes(RAW(""), "", "");
  assert_decodes(RAW("a\r\nb\rc\n\r\r\nd\r"), "a\nb\nc\n\n\nd\n", "");
  assert_decodes(RAW("\xEF\xBB\xBF\xEF\xBB\xBFε\r\n"), "ε\n", "");
  assert_decodes(RAW("\xEF\xBB\xBF"), "", "");
}

static void
test_wide_encodings(void)
{
  static const char *const encodings[] = { "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE" };
  static const char *const texts[][2] = {
    { "fa\r\np ε → 𝜀\r\n", "fa\np ε → 𝜀\n" },
    { "\uFEFF語語", "語語" },
    { "да\nнет", "да\nнет" },
    { "a", "a" },
    { "<?xml version='1.0' encoding='ISO-8859-1'?>é",
      "<?xml version='1.0' encoding='ISO-8859-1'?>é" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(encodings); i++) {
    for (guint j = 0; j < G_N_ELEMENTS(texts); j++) {
      gsize size = 0;
      g_autofree char *data = g_convert(texts[j][0], -1, encodings[i], "UTF-8", NULL, &size, NULL);

      assert_decodes(data, size, texts[j][1], "");
    }
  }
}

static void
test_damaged_wide_text(void)
{
  assert_decodes(RAW("\xFF\xFEx\0\n\0y\0z"), NULL, "2:2: *not valid UTF-16LE*");
  assert_decodes(RAW("\xFF\xFEx\0\x00\xDCy\0"), NULL, "1:2: *not valid UTF-16LE*");
}

static void
test_declared_encoding(void)
{
  assert_decodes(RAW("<?xml encoding=\"ISO-8859-7\"?>\xEB"), "<?xml encoding=\"ISO-8859-7\"?>λ",
                 "");
  assert_decodes(RAW("<?xml encoding='utf-16'?>λ"), "<?xml encoding='utf-16'?>λ", "");
  assert_decodes(RAW("<?xml encoding='runes'?>"), NULL, "*“runes” is not known*");
}

static void
test_legacy_bytes(void)
{
  assert_decodes(RAW("one\r\nna\xEFve \x80\x81"), "one\nnaïve €\xC2\x81", "2:3: *Windows-1252*");
  assert_decodes(RAW("εε \xE9"), "εε é", "1:4: *Windows-1252*");
}

static void
test_stray_byte_at_each_offset(void)
{
  for (guint offset = 0; offset < 3 * sizeof(guint64); offset++) {
    g_autofree char *padding = g_strnfill(offset, 'x');
    g_autofree char *data = g_strconcat(padding, "\xE9", padding, NULL);
    g_autofree char *expected = g_strconcat(padding, "é", padding, NULL);
    g_autofree char *pattern = g_strdup_printf("1:%u: *", offset + 1);

    assert_decodes(data, strlen(data), expected, pattern);
  }
}

static void
test_nul(void)
{
  assert_decodes(RAW("fa\r\nε \0 more"), NULL, "2:3: *NUL*");
  assert_decodes(RAW("fa\0x"), NULL, "1:3: *NUL*");
  assert_decodes(RAW("\0\0\0\0\0\0\0\0"), NULL, "1:1: *NUL*");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/text/line-ends", test_line_ends);
  g_test_add_func("/text/wide-encodings", test_wide_encodings);
  g_test_add_func("/text/damaged-wide-text", test_damaged_wide_text);
  g_test_add_func("/text/declared-encoding", test_declared_encoding);
  g_test_add_func("/text/legacy-bytes", test_legacy_bytes);
  g_test_add_func("/text/stray-byte-at-each-offset", test_stray_byte_at_each_offset);
  g_test_add_func("/text/nul", test_nul);
  return g_test_run();
}
