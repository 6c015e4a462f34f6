#include "core/formats/text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define UTF8_MARK "\xEF\xBB\xBF"
#define FIRST_NON_ASCII 0x80
#define CONTINUATION_MASK 0xC0

/* How much of a file is looked at to tell its encoding. */
#define SAMPLE_SIZE 4096

/* Latin, Greek, Cyrillic, Hebrew and Arabic lie below this. Two bytes of UTF-8 text, taken for one
 * wide character, do not, since the lowest byte in text is the tab. */
#define END_OF_ALPHABETS 0x0900
#define BYTE_ORDER_MARK 0xFEFF

typedef struct {
  const char *name;
  guint width;
  gboolean big_endian;
} WideEncoding;

/* The wider come first, since a file in UTF-32 also starts as one in UTF-16 does. */
static const WideEncoding wide_encodings[] = {
  { "UTF-32LE", 4, FALSE },
  { "UTF-32BE", 4, TRUE },
  { "UTF-16LE", 2, FALSE },
  { "UTF-16BE", 2, TRUE },
};

static guint32
read_unit(const WideEncoding *encoding, const char *data)
{
  guint32 unit = 0;

  for (guint i = 0; i < encoding->width; i++)
    unit = unit << CHAR_BIT | (guchar)data[encoding->big_endian ? i : encoding->width - 1 - i];
  return unit;
}

static gboolean
is_in_encoding(const WideEncoding *encoding, const char *data, gsize size)
{
  gsize n_units = MIN(size, SAMPLE_SIZE) / encoding->width;
  gsize n_letters = 0;

  if (n_units > 0 && read_unit(encoding, data) == BYTE_ORDER_MARK)
    return TRUE;
  for (gsize i = 0; i < n_units; i++) {
    guint32 unit = read_unit(encoding, data + i * encoding->width);

    if (unit < '\t')
      return FALSE;
    n_letters += unit < END_OF_ALPHABETS;
  }
  return n_letters > n_units / 2;
}

/* A declaration that can be read as ASCII is mistaken if it names a wide encoding. */
static char *
find_declared_encoding(const char *data, gsize size)
{
  g_autofree char *head = g_strndup(data, MIN(size, SAMPLE_SIZE));
  g_autoptr(GRegex) pattern = NULL;
  g_autoptr(GMatchInfo) match = NULL;

  if (!g_str_has_prefix(head, "<?xml"))
    return NULL;
  pattern = g_regex_new("^[^>]*\\sencoding\\s*=\\s*[\"'](?!utf|ucs|unicode)([-a-z0-9._]+)[\"']",
                        G_REGEX_RAW | G_REGEX_CASELESS, G_REGEX_MATCH_DEFAULT, NULL);
  if (!g_regex_match(pattern, head, G_REGEX_MATCH_DEFAULT, &match))
    return NULL;
  return g_match_info_fetch(match, 1);
}

/* NULL for UTF-8. */
static char *
find_encoding(const char *data, gsize size)
{
  for (guint i = 0; i < G_N_ELEMENTS(wide_encodings); i++)
    if (is_in_encoding(&wide_encodings[i], data, size))
      return g_strdup(wide_encodings[i].name);
  return find_declared_encoding(data, size);
}

/* Copies DATA without its byte-order marks, and with every line end as LF. */
static GString *
copy_lines(const char *data, gsize size)
{
  const char *end = data + size;
  GString *text = g_string_sized_new(size);

  while ((gsize)(end - data) >= strlen(UTF8_MARK) &&
         memcmp(data, UTF8_MARK, strlen(UTF8_MARK)) == 0)
    data += strlen(UTF8_MARK);
  while (data < end) {
    const char *line_end = memchr(data, '\r', end - data);

    g_string_append_len(text, data, (line_end != NULL ? line_end : end) - data);
    if (line_end == NULL)
      break;
    data = line_end + 1;
    if (data == end || *data != '\n')
      g_string_append_c(text, '\n');
  }
  return text;
}

static GString *
convert(const char *data, gsize size, const char *encoding, GError **error)
{
  g_autoptr(GError) cause = NULL;
  g_autoptr(GString) text = NULL;
  gsize n_read = 0;
  gsize n_written = 0;
  g_autofree char *converted =
      g_convert(data, (gssize)size, "UTF-8", encoding, &n_read, &n_written, &cause);

  if (g_error_matches(cause, G_CONVERT_ERROR, G_CONVERT_ERROR_NO_CONVERSION)) {
    nrd_fail(error, _("The encoding “%s” is not known. Save the file as UTF-8."), encoding);
    return NULL;
  }
  if (converted == NULL)
    converted = g_convert(data, (gssize)n_read, "UTF-8", encoding, NULL, &n_written, NULL);
  text = copy_lines(converted != NULL ? converted : "", n_written);
  if (cause == NULL && n_read == size)
    return g_steal_pointer(&text);
  nrd_fail_at(error, nrd_text_advance(NRD_TEXT_START, text->str, text->str + text->len),
              _("From here on the text is not valid %s. The file is damaged or cut short."),
              encoding);
  return NULL;
}

/* The five bytes that Windows-1252 leaves out are their own code points, as they are to Windows. */
static gunichar
read_legacy_byte(char byte)
{
  g_autofree char *text = g_convert(&byte, 1, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);

  return text != NULL ? g_utf8_get_char(text) : (guchar)byte;
}

/* What is valid stays, so that one pasted byte does not garble every ε in the file. */
static GString *
mend(const GString *text)
{
  gunichar characters[G_MAXUINT8 + 1] = { 0 };
  GString *mended = g_string_sized_new(text->len);
  const char *end = text->str + text->len;

  for (const char *at = text->str; at < end;) {
    const char *stray = NULL;
    gboolean valid = g_utf8_validate_len(at, end - at, &stray);
    gunichar *character = &characters[(guchar)*stray];

    g_string_append_len(mended, at, stray - at);
    if (valid)
      break;
    if (*character == 0)
      *character = read_legacy_byte(*stray);
    g_string_append_unichar(mended, *character);
    at = stray + 1;
  }
  return mended;
}

/* Takes a word at a time, which g_utf8_validate() does not. */
static const char *
skip_ascii(const char *at, const char *end)
{
  const guint64 high_bits = G_MAXUINT64 / G_MAXUINT8 * FIRST_NON_ASCII;

  for (guint64 word = 0; (gsize)(end - at) >= sizeof word; at += sizeof word) {
    memcpy(&word, at, sizeof word);
    if ((word & high_bits) != 0)
      break;
  }
  return at;
}

static gboolean
check_has_no_nul(const GString *text, GError **error)
{
  const char *nul = memchr(text->str, '\0', text->len);

  if (nul == NULL)
    return TRUE;
  return nrd_fail_at(error, nrd_text_advance(NRD_TEXT_START, text->str, nul),
                     _("There is a NUL byte here, so the file is not text, or is damaged."));
}

/* Takes TEXT. */
static char *
make_valid(GString *text, GPtrArray *warnings)
{
  const char *stray = NULL;
  GString *mended = NULL;

  if (g_utf8_validate(skip_ascii(text->str, text->str + text->len), -1, &stray))
    return g_string_free(text, FALSE);
  nrd_warn_at(warnings, nrd_text_advance(NRD_TEXT_START, text->str, stray),
              _("The file is not valid UTF-8. This byte and others like it were read as "
                "Windows-1252; if they look wrong, save the file as UTF-8."));
  mended = mend(text);
  g_string_free(text, TRUE);
  return g_string_free(mended, FALSE);
}

char *
nrd_text_decode(GBytes *bytes, GPtrArray *warnings, GError **error)
{
  gsize size = 0;
  const char *data = g_bytes_get_data(bytes, &size);
  g_autofree char *encoding = NULL;
  g_autoptr(GString) text = NULL;

  if (size == 0)
    return g_strdup("");
  encoding = find_encoding(data, size);
  text = encoding != NULL ? convert(data, size, encoding, error) : copy_lines(data, size);
  if (text == NULL || !check_has_no_nul(text, error))
    return NULL;
  return make_valid(g_steal_pointer(&text), warnings);
}

NrdPlace
nrd_text_advance(NrdPlace place, const char *from, const char *to)
{
  for (const char *at = from; at < to; at++) {
    if (*at == '\n') {
      place.line++;
      place.column = 1;
    } else if (((guchar)*at & CONTINUATION_MASK) != FIRST_NON_ASCII) {
      place.column++;
    }
  }
  return place;
}
