#include "core/base/error.h"
#include "tests/support/documents.h"
#include "tests/support/formats.h"

#include <string.h>

#define JFLAP_SAMPLE                                                                               \
  "<structure><type>fa</type><state id='0'><x>5</x><y>6</y><initial/></state>"                     \
  "<state id='1'/></structure>"

static NrdSnapshot *
read_with(const char *text, const NrdReadOptions *options, NrdFormat *format, GError **error)
{
  g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));

  return nrd_format_read(bytes, options, format, error);
}

static void
test_recognition(void)
{
  static const struct {
    const char *text;
    NrdFormat format;
  } samples[] = {
    { "fa\nstart: 0\n0 1 -> 0\n", NRD_FORMAT_NOTATION },
    { "<page> ::= \"<p>\" \"</p>\"\n", NRD_FORMAT_NOTATION },
    { "<structure> -> a\n", NRD_FORMAT_NOTATION },
    { "digraph -> a { }\n", NRD_FORMAT_NOTATION },
    { JFLAP_SAMPLE, NRD_FORMAT_JFLAP },
    { "\n <?xml version='1.0'?><!-- a -> b -->" JFLAP_SAMPLE, NRD_FORMAT_JFLAP },
    { "\n0 1 a\n", NRD_FORMAT_ATT },
    { "0\t1\t->\t->\n", NRD_FORMAT_ATT },
    { "0", NRD_FORMAT_ATT },
  };

  for (guint i = 0; i < G_N_ELEMENTS(samples); i++) {
    g_autoptr(GError) error = NULL;
    NrdFormat format = NRD_FORMAT_DOT;
    g_autoptr(NrdSnapshot) document = read_with(samples[i].text, NULL, &format, &error);

    g_assert_no_error(error);
    g_assert_nonnull(document);
    g_assert_cmpint(format, ==, samples[i].format);
  }
}

static void
test_strangers(void)
{
  assert_read_fails("", "The file is empty.");
  assert_read_fails("\xEF\xBB\xBF \r\n\t", "The file is empty.");
  assert_read_fails("\x89PNG\r\n", "This is a picture.*");
  assert_read_fails("%PDF-1.5", "*PDF*");
  assert_read_fails("PK\x03\x04", "*ZIP*");
  assert_read_fails("\xD6\xFD\xB2\x7E", "*fstprint*");
  assert_read_fails("digraph G {\n a -> b\n}", "*Graphviz*");
  assert_read_fails("<?xml version='1.0'?><svg/>", "*SVG picture*");
  assert_read_fails("<!DOCTYPE html><html><br></html>", "*web page*");
  assert_read_fails("<project><name/></project>", "*not JFLAP’s*“project”*");
}

static void
test_overrides(void)
{
  g_autoptr(GError) error = NULL;
  NrdReadOptions options = { .overrides = (const char *[]){ "accept=q1", NULL } };
  g_autoptr(NrdSnapshot) document = read_with(JFLAP_SAMPLE, &options, NULL, &error);

  g_assert_no_error(error);
  g_assert_true(nrd_machine_is_accepting(nrd_snapshot_get_machine(document), 1));
  g_assert_true(nrd_drawing_get_position(nrd_snapshot_get_drawing(document), 0, NULL));

  options.overrides = (const char *[]){ "alphabet=b", NULL };
  g_assert_null(read_with("0 1 a\n", &options, NULL, &error));
  g_assert_error(error, NRD_ERROR, NRD_ERROR_INPUT);
  g_assert_cmpuint(nrd_error_get_place(error).line, ==, 0);
}

static void
test_budget(void)
{
  static const char *const texts[] = { JFLAP_SAMPLE, "0 1 a\n" };
  g_autoptr(GCancellable) cancellable = g_cancellable_new();

  g_cancellable_cancel(cancellable);
  for (guint i = 0; i < G_N_ELEMENTS(texts); i++) {
    g_autoptr(GError) error = NULL;
    NrdBudget budget = NRD_BUDGET_INIT;
    NrdReadOptions options = { .budget = &budget };

    budget.max_states = 1;
    g_assert_null(read_with(texts[i], &options, NULL, &error));
    g_assert_error(error, NRD_ERROR, NRD_ERROR_LIMIT);
    g_clear_error(&error);
    budget.cancellable = cancellable;
    g_assert_null(read_with(texts[i], &options, NULL, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  }
}

static void
test_writers_heed_the_budget(void)
{
  g_autoptr(NrdSnapshot) document = read_document("fa\nstart: p\np a -> p\n");
  NrdBudget budget = NRD_BUDGET_INIT;

  budget.max_megabytes = 0;
  for (NrdFormat format = NRD_FORMAT_JFLAP; format <= NRD_FORMAT_DOT; format++) {
    g_autoptr(GError) error = NULL;

    g_assert_null(nrd_format_write(document, format, &budget, NULL, &error));
    g_assert_error(error, NRD_ERROR, NRD_ERROR_LIMIT);
  }
}

static void
test_endings(void)
{
  NrdFormat format = NRD_FORMAT_NOTATION;

  g_assert_true(nrd_format_from_file_name("week.1/Answer.JFF", &format));
  g_assert_cmpint(format, ==, NRD_FORMAT_JFLAP);
  g_assert_true(nrd_format_from_file_name("a.jff.nerode", &format));
  g_assert_cmpint(format, ==, NRD_FORMAT_NOTATION);
  g_assert_false(nrd_format_from_file_name("a.att/b", &format));
  g_assert_false(nrd_format_from_file_name("dot", &format));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/format/recognition", test_recognition);
  g_test_add_func("/format/strangers", test_strangers);
  g_test_add_func("/format/overrides", test_overrides);
  g_test_add_func("/format/budget", test_budget);
  g_test_add_func("/format/writers-heed-the-budget", test_writers_heed_the_budget);
  g_test_add_func("/format/endings", test_endings);
  return g_test_run();
}
