#include "tests/app/cli/harness.h"

#include <cairo.h>
#include <glib/gstdio.h>

typedef struct {
  int width;
  guint corner_alpha;
} Picture;

static Picture
export_png(const char *option)
{
  cairo_surface_t *surface = NULL;
  Picture picture = { .corner_alpha = G_MAXUINT8 };

  assert_answer(cli("export", "nfa.nerode", "-o", "out.png", option), "");
  surface = cairo_image_surface_create_from_png("out.png");
  g_assert_cmpint(cairo_surface_status(surface), ==, CAIRO_STATUS_SUCCESS);
  picture.width = cairo_image_surface_get_width(surface);
  if (cairo_image_surface_get_format(surface) == CAIRO_FORMAT_ARGB32)
    picture.corner_alpha = *(const guint32 *)cairo_image_surface_get_data(surface) >> 24;
  cairo_surface_destroy(surface);
  return picture;
}

static void
test_documents_read_back(void)
{
  const char *const *files = ARGUMENTS("nfa.nerode", "regex.nerode", "linear.nerode");
  const char *const outputs[] = { "out.nerode", "out.JFF", "out.att" };

  for (; *files != NULL; files++)
    for (guint i = 0; i < G_N_ELEMENTS(outputs); i++) {
      g_assert_cmpint(cli("export", *files, "-o", outputs[i])->status, ==, ANSWERED);
      assert_answer(cli("equiv", outputs[i], "nfa.nerode"), "equivalent\n");
    }
  assert_answer(cli("info", "out.JFF", "kind"), "grammar\n");
}

static void
test_endings(void)
{
  assert_answer(cli("export", "nfa.nerode", "-o", "out.svg"), "");
  assert_contains(read_file("out.svg"), "</text>");
  assert_answer(cli("export", "nfa.nerode", "-o", "out.pdf"), "");
  g_assert_true(g_str_has_prefix(read_file("out.pdf"), "%PDF-"));
  assert_answer(cli("export", "nfa.nerode", "-o", "out.tex"), "");
  assert_contains(read_file("out.tex"), "tikzpicture");
  assert_answer(cli("export", "regex.nerode", "-o", "out.dot"), "");
  assert_contains(read_file("out.dot"), "digraph");
}

static void
test_warnings(void)
{
  assert_reply(cli("export", "nfa.nerode", "-o", "out.att"), ANSWERED, "", "out.att: warning: ");
}

static void
test_picture_options(void)
{
  Picture plain = export_png(NULL);

  g_assert_cmpuint(plain.corner_alpha, ==, G_MAXUINT8);
  g_assert_cmpuint(export_png("--transparent").corner_alpha, ==, 0);
  g_assert_cmpint(export_png("--scale=2").width, ==, plain.width);
  g_assert_cmpfloat_with_epsilon(export_png("--scale=0.5").width, plain.width / 4.0, 2);
}

static void
test_bad_scale(void)
{
  const char *const *scales = ARGUMENTS("0", "-1", "1,5", "nan", "inf", "big", "");

  for (; *scales != NULL; scales++)
    assert_refusal(cli("export", "nfa.nerode", "-o", "out.png", "--scale", *scales),
                   "--scale takes a number above 0");
  assert_nothing_written();
}

static void
test_bad_output(void)
{
  assert_refusal(cli("export", "nfa.nerode"), "with -o.");
  assert_refusal(cli("export", "nfa.nerode", "-o", "out.bmp"), ".png");
  assert_refusal(cli("export", "nfa.nerode", "-o", "no/out.png"), "no/out.png: ");
  assert_refusal(cli("export", "nfa.nerode", "-o", "nfa.nerode/out.png"), "nfa.nerode/out.png: ");
  assert_nothing_written();
  g_assert_no_errno(g_mkdir("folder.png", 0700));
  assert_refusal(cli("export", "nfa.nerode", "-o", "folder.png"), "folder.png: ");
}

static void
test_failure_keeps_old_file(void)
{
  write_file("out.att", "old");
  assert_refusal(cli("export", "broken.nerode", "-o", "out.att"), "broken.nerode:2:3: ");
  assert_refusal(cli("export", "nested.nerode", "-o", "out.att"), "out.att: ");
  g_assert_cmpstr(read_file("out.att"), ==, "old");
}

static void
test_json(void)
{
  assert_answer(cli("export", "nfa.nerode", "-o", "ε.jff", "--json"), "{\"output\":\"ε.jff\"}\n");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_cli_test("/cli/export/documents-read-back", test_documents_read_back);
  add_cli_test("/cli/export/endings", test_endings);
  add_cli_test("/cli/export/warnings", test_warnings);
  add_cli_test("/cli/export/picture-options", test_picture_options);
  add_cli_test("/cli/export/bad-scale", test_bad_scale);
  add_cli_test("/cli/export/bad-output", test_bad_output);
  add_cli_test("/cli/export/failure-keeps-old-file", test_failure_keeps_old_file);
  add_cli_test("/cli/export/json", test_json);
  return g_test_run();
}
