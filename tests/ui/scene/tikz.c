#include "core/base/error.h"
#include "tests/ui/scene/scene-support.h"
#include "ui/scene/layout.h"

#include <string.h>

#define N_ROUNDS 2

static void
assert_holds(const char *text, const char *const *lines)
{
  g_autoptr(NrdSnapshot) document = read_document(text);
  g_autofree char *tex = export_text(document, "a.tex");

  for (const char *const *line = lines; *line != NULL; line++)
    if (strstr(tex, *line) == NULL)
      g_error("%s is not in\n%s", *line, tex);
}

static void
test_machine(void)
{
  assert_holds("fa\nstart: q0\naccept: $%\nq0 a -> $%\n$% ε -> q0\nq0 # -> q0\n"
               "at: q0 0 0\nat: $% 100 0\n",
               (const char *[]){ "\\node[state, initial] (q0) at (0, 0) {$q_{0}$};",
                                 "\\node[state, accepting] (state-1) at (2, 0) {$\\$\\%$};",
                                 "(q0) edge[loop above] node {$\\#$} (q0)",
                                 "(q0) edge[bend left=", "node {$\\varepsilon$} (q0)", NULL });
}

static void
test_formulas(void)
{
  assert_holds("regex\n(a+ε)*b^3\n", (const char *[]){ "(a + \\varepsilon)^{*}b^{3}", NULL });
  assert_holds("S->aSb|ε\n", (const char *[]){ "S & \\to & aSb \\mid \\varepsilon", NULL });
}

static void
test_warns_of_foreign_characters(void)
{
  g_autoptr(NrdSnapshot) known = read_document("fa\né ε -> Σ\n");
  g_autoptr(NrdSnapshot) foreign = read_document("fa\nж a -> ж\n");
  g_autoptr(GPtrArray) warnings = nrd_warnings_new();
  NrdExportOptions options = { .warnings = warnings };

  g_bytes_unref(nrd_export(known, "a.tex", &options, NULL));
  g_assert_cmpuint(warnings->len, ==, 0);
  g_bytes_unref(nrd_export(foreign, "a.tex", &options, NULL));
  g_assert_cmpuint(warnings->len, ==, 1);
}

static void
test_too_wide(void)
{
  g_autoptr(NrdSnapshot) document = read_document("fa\np a -> q\nat: p 0 0\nat: q 90000 0\n");

  assert_refused(document, "a.tex", &(NrdExportOptions){ 0 }, NRD_ERROR_LIMIT, "TeX");
}

static void
assert_compiles(const NrdSnapshot *document)
{
  g_autofree char *tex = export_text(document, "a.tex");

  assert_latex_compiles(tex);
}

/* One state, named and captioned with each character from the space to past Greek. */
static NrdSnapshot *
new_character_table(void)
{
  NrdSnapshot *document = nrd_snapshot_new_empty(NRD_KIND_FA);
  g_autoptr(GString) row = g_string_new(NULL);
  int height = 0;

  for (gunichar character = ' '; character < 0x400; character++) {
    g_string_append_unichar(row, character);
    if (character % 32 == 31) {
      NrdState state = nrd_machine_add_named_state(nrd_snapshot_edit_machine(document), row->str);

      height += 200;
      nrd_drawing_set_position(nrd_snapshot_edit_drawing(document), state, (NrdPoint){ 0, height });
      nrd_drawing_set_caption(nrd_snapshot_edit_drawing(document), state, row->str);
      g_string_truncate(row, 0);
    }
  }
  return document;
}

static void
test_compiles(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdSnapshot) table = new_character_table();
  g_autoptr(NrdSnapshot) grammar = read_document("grammar\nS -> [A] | a'\n[A] -> * & | ε\n");

  if (!has_latex("tikz.sty")) {
    g_test_skip("pdflatex, with TikZ and the standalone class, is not installed");
    return;
  }
  assert_compiles(table);
  assert_compiles(grammar);
  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr(NrdAlphabet) alphabet = awkward_alphabet(dice);
    g_autoptr(NrdSnapshot) regex = random_regex(dice, alphabet, 40);
    g_autoptr(NrdSnapshot) wild = new_wild_machine(dice);
    g_autoptr(NrdSnapshot) tamed = nrd_layout_afresh(wild, NULL, NULL);

    assert_compiles(regex);
    assert_compiles(tamed);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/tikz/machine", test_machine);
  g_test_add_func("/tikz/formulas", test_formulas);
  g_test_add_func("/tikz/warns-of-foreign-characters", test_warns_of_foreign_characters);
  g_test_add_func("/tikz/too-wide", test_too_wide);
  g_test_add_func("/tikz/compiles", test_compiles);
  return g_test_run();
}
