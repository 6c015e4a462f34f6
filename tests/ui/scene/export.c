#include "core/base/error.h"
#include "tests/ui/scene/scene-support.h"

#include <libxml/parser.h>
#include <string.h>

#define N_ROUNDS 40
#define MACHINE "fa\nstart: q0\naccept: q1\nq0 a -> q1\nq0 b -> q1\nq1 a -> q1\n"

#define OPAQUE_WHITE 0xFFFFFFFFU
#define MAX_MARGIN 16

G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlDoc, xmlFreeDoc)

static cairo_status_t
read_bytes(void *stream, unsigned char *data, unsigned int length)
{
  return g_input_stream_read(stream, data, length, NULL, NULL) == length ? CAIRO_STATUS_SUCCESS
                                                                         : CAIRO_STATUS_READ_ERROR;
}

static cairo_surface_t *
export_png(double scale, gboolean transparent)
{
  g_autoptr(NrdSnapshot) document = read_document(MACHINE);
  g_autoptr(GBytes) bytes =
      nrd_export(document, "a.PNG", &(NrdExportOptions){ scale, transparent }, NULL);
  g_autoptr(GInputStream) stream = g_memory_input_stream_new_from_bytes(bytes);
  cairo_surface_t *image = cairo_image_surface_create_from_png_stream(read_bytes, stream);

  g_assert_cmpint(cairo_surface_status(image), ==, CAIRO_STATUS_SUCCESS);
  return image;
}

/* The contents of the SVG's text elements, a line each. Fails the test unless it is well formed. */
static char *
export_svg_texts(const NrdSnapshot *document)
{
  g_autofree char *svg = export_text(document, "a.svg");
  g_autoptr(xmlDoc) tree = xmlReadMemory(svg, (int)strlen(svg), NULL, NULL, XML_PARSE_NONET);
  GString *texts = g_string_new(NULL);

  g_assert_nonnull(tree);
  for (xmlNode *node = xmlDocGetRootElement(tree)->children; node != NULL; node = node->next) {
    if (node->type == XML_ELEMENT_NODE && g_str_equal(node->name, "text")) {
      xmlChar *content = xmlNodeGetContent(node);

      g_string_append_printf(texts, "%s\n", (const char *)content);
      xmlFree(content);
    }
  }
  return g_string_free(texts, FALSE);
}

static void
test_png_scale(void)
{
  g_autoptr(cairo_surface_t) small = export_png(1, FALSE);
  g_autoptr(cairo_surface_t) large = export_png(3, FALSE);

  g_assert_cmpint(cairo_image_surface_get_width(large), ==,
                  (gint64)3 * cairo_image_surface_get_width(small));
  g_assert_cmpint(cairo_image_surface_get_height(large), ==,
                  (gint64)3 * cairo_image_surface_get_height(small));
  g_assert_cmpfloat_with_epsilon(find_ink(large).width, 3 * find_ink(small).width, 6);
}

static void
test_png_background_and_crop(void)
{
  for (gboolean transparent = FALSE; transparent <= TRUE; transparent++) {
    g_autoptr(cairo_surface_t) image = export_png(1, transparent);
    NrdRect ink = find_ink(image);
    const double margins[] = { ink.x, ink.y,
                               cairo_image_surface_get_width(image) - ink.x - ink.width,
                               cairo_image_surface_get_height(image) - ink.y - ink.height };

    g_assert_cmphex(get_pixel(image, 0, 0), ==, transparent ? 0 : OPAQUE_WHITE);
    for (guint i = 0; i < G_N_ELEMENTS(margins); i++) {
      g_assert_cmpfloat(margins[i], >=, 4);
      g_assert_cmpfloat(margins[i], <=, MAX_MARGIN);
    }
  }
}

static void
test_png_refusals(void)
{
  g_autoptr(NrdSnapshot) document = read_document(MACHINE);
  const double bad_scales[] = { 0, -1, NAN, INFINITY };
  NrdBudget budget = NRD_BUDGET_INIT;

  for (guint i = 0; i < G_N_ELEMENTS(bad_scales); i++)
    assert_refused(document, "a.png", &(NrdExportOptions){ bad_scales[i] }, NRD_ERROR_INPUT,
                   "scale");
  assert_refused(document, "a.png", &(NrdExportOptions){ 1000 }, NRD_ERROR_LIMIT, "32767");
  budget.max_megabytes = 1;
  assert_refused(document, "a.png", &(NrdExportOptions){ .scale = 10, .budget = &budget },
                 NRD_ERROR_LIMIT, "memory");
}

static void
test_svg_text(void)
{
  static const char *const cases[][2] = {
    { MACHINE, "q0\nq1\na, b\na\n" },
    { "fa\n\"<b>&\\\"\\\\{$%_\" ]]> -> q_0\n", "<b>&\"\\{$%_\nq0\n]]>\n" },
    { "fa\np \" \" -> p\ncaption: p \"two  spaces\"\nnote: 0 0 \"one\\ntwo\"\n",
      "p\none\ntwo\ntwo  spaces\n␣\n" },
    { "regex\n(a+ε)*b^3\"+\"\n", "(a + ε)∗b3\"+\"\n" },
    { "grammar\nstart: S\nA -> a\nS -> a S\nA -> ε\nS -> A\n", "S\n→\naS | A\nA\n→\na | ε\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdSnapshot) document = read_document(cases[i][0]);
    g_autofree char *texts = export_svg_texts(document);

    g_assert_cmpstr(texts, ==, cases[i][1]);
  }
}

static void
test_wild_machines(void)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr(NrdSnapshot) document = new_wild_machine(dice);
    g_autofree char *texts = export_svg_texts(document);
    g_autofree char *pdf = export_text(document, "a.pdf");

    g_assert_cmpstr(texts, !=, "");
    g_assert_true(g_str_has_prefix(pdf, "%PDF-"));
  }
}

static void
test_pdf_has_text(void)
{
  g_autofree char *program = g_find_program_in_path("pdftotext");
  g_autoptr(NrdSnapshot) document = read_document("fa\nidle coin -> paid\n");
  g_autoptr(GBytes) pdf = nrd_export(document, "a.pdf", &(NrdExportOptions){ 0 }, NULL);
  g_autoptr(GSubprocess) process = NULL;
  g_autoptr(GBytes) output = NULL;

  if (program == NULL) {
    g_test_skip("pdftotext is not installed");
    return;
  }
  process = g_subprocess_new(G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL,
                             program, "-", "-", NULL);
  g_assert_true(g_subprocess_communicate(process, pdf, NULL, &output, NULL, NULL));
  g_assert_nonnull(
      g_strstr_len(g_bytes_get_data(output, NULL), (gssize)g_bytes_get_size(output), "coin"));
}

static NrdSnapshot *
new_exponential_regex(void)
{
  NrdRegex *regex = nrd_regex_new();
  guint32 node = 0;

  for (guint i = 0; i < 100; i++)
    node = nrd_regex_add_node(regex, (NrdRegexNode){ NRD_REGEX_CONCAT, node, node });
  nrd_regex_set_root(regex, node);
  return nrd_snapshot_new_regex(regex);
}

static void
test_refusals(void)
{
  g_autoptr(NrdSnapshot) no_states = nrd_snapshot_new_empty(NRD_KIND_FA);
  g_autoptr(NrdSnapshot) no_rules = nrd_snapshot_new_empty(NRD_KIND_GRAMMAR);
  g_autoptr(NrdSnapshot) large = new_large_machine(NRD_SCENE_MAX_STATES + 1);
  g_autoptr(NrdSnapshot) endless = new_exponential_regex();
  NrdExportOptions options = { .scale = 1 };

  assert_refused(no_states, "a.svg", &options, NRD_ERROR_INPUT, "no states");
  assert_refused(no_rules, "a.pdf", &options, NRD_ERROR_INPUT, "no rules");
  assert_refused(large, "a.png", &options, NRD_ERROR_LIMIT, "too large");
  assert_refused(endless, "a.tex", &options, NRD_ERROR_LIMIT, "too long");
  assert_refused(no_states, "a.gif", &options, NRD_ERROR_INPUT, ".png .svg");
  g_assert_false(nrd_export_check_name("png", NULL));
  g_assert_true(nrd_export_check_name("a.Svg", NULL));
  g_assert_true(nrd_export_check_name("a.jff", NULL));
}

static void
test_documents(void)
{
  g_autoptr(NrdSnapshot) document = read_document(MACHINE);
  g_autofree char *notation = export_text(document, "a.nerode");
  g_autofree char *jflap = export_text(document, "a.jff");

  g_assert_nonnull(strstr(notation, "q0 a -> q1"));
  g_assert_null(strstr(notation, "\nat:"));
  g_assert_nonnull(strstr(jflap, "<automaton>"));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/export/png-scale", test_png_scale);
  g_test_add_func("/export/png-background-and-crop", test_png_background_and_crop);
  g_test_add_func("/export/png-refusals", test_png_refusals);
  g_test_add_func("/export/svg-text", test_svg_text);
  g_test_add_func("/export/wild-machines", test_wild_machines);
  g_test_add_func("/export/pdf-has-text", test_pdf_has_text);
  g_test_add_func("/export/refusals", test_refusals);
  g_test_add_func("/export/documents", test_documents);
  return g_test_run();
}
