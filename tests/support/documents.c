#include "tests/support/documents.h"

#include "core/formats/notation.h"

NrdSnapshot *
read_document(const char *text)
{
  g_autoptr(GError) error = NULL;
  NrdSnapshot *document = nrd_notation_read(text, NULL, NULL, &error);

  g_assert_no_error(error);
  return document;
}

void
assert_definition(const NrdSnapshot *document, const char *expected)
{
  g_autofree char *text = nrd_notation_write(document, NRD_NOTATION_DEFINITION);

  g_assert_cmpstr(text, ==, expected);
}
