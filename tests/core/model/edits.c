#include "core/model/edits.h"

#include "core/base/error.h"
#include "core/formats/notation.h"
#include "tests/support/brute-force.h"
#include "tests/support/documents.h"
#include "tests/support/random-documents.h"

#define N_ROUNDS 2000

static void
test_typed_labels(void)
{
  static const char *const cases[][3] = {
    { "0,1", "0, 1", "p 0 -> p\np 1 -> p\n" },
    { "", "ε", "p ε -> p\n" },
    { "\\eps, a, a,", "ε, a", "p ε -> p\np a -> p\n" },
    { "pay", "pay", "p pay -> p\n" },
    { "xy", "xy", "p x y -> p\n" },
    { "\"xy\"", "xy", "p xy -> p\n" },
    { ",", "\",\"", "p , -> p\n" },
    { "1-5", "1–5", "p 1 -> p\np 2 -> p\np 3 -> p\np 4 -> p\np 5 -> p\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdSnapshot) draft = read_document("fa\nstart: p\np x -> p\np y -> p\n");
    g_autofree char *expected = g_strconcat("fa\nstart: p\naccept:\n\n", cases[i][2], NULL);
    g_autofree char *shown = NULL;

    g_assert_true(nrd_edit_label_edge(draft, (NrdEdge){ 0, 0 }, cases[i][0], NULL));
    shown = nrd_edge_get_text(nrd_snapshot_get_machine(draft), (NrdEdge){ 0, 0 });
    g_assert_cmpstr(shown, ==, cases[i][1]);
    assert_definition(draft, expected);
  }
}

static void
test_shown_labels_read_back(void)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr(NrdAlphabet) alphabet = awkward_alphabet(dice);
    g_autoptr(NrdSnapshot) before = random_automaton(dice, alphabet, 2);
    g_autoptr(NrdSnapshot) after = nrd_snapshot_draft(before);
    g_autofree char *text = nrd_edge_get_text(nrd_snapshot_get_machine(before), (NrdEdge){ 0, 0 });

    if (*text != '\0')
      g_assert_true(nrd_edit_label_edge(after, (NrdEdge){ 0, 0 }, text, NULL));
    assert_same_words(before, after, 2);
  }
}

static void
test_removal_keeps_the_rest(void)
{
  g_autoptr(NrdSnapshot) draft = read_document(
      "fa\nstart: p\naccept: r\n// first\np a -> q // gone\nq b -> r\np c -> r // own\n"
      "at: p 1 1\nat: q 2 2\nat: r 3 3\nbend: p q 5\nbend: p r 6\ncaption: r \"end\"\n");
  const guint8 doomed[] = { FALSE, TRUE, FALSE };
  g_autofree char *text = NULL;

  nrd_edit_remove_states(draft, doomed);
  text = nrd_notation_write(draft, NRD_NOTATION_WHOLE);
  g_assert_cmpstr(text, ==,
                  "fa\nformat: 1\nstart: p\naccept: r\n\n// first\n// gone\np c -> r // own\n\n"
                  "at: p 1 1\nat: r 3 3\nbend: p r 6\ncaption: r \"end\"\n");
}

static void
test_reattach_merges(void)
{
  g_autoptr(NrdSnapshot) draft = read_document("fa\nstart: p\np a -> p\np a -> q\np b -> q\n");

  nrd_edit_reattach_edge(draft, (NrdEdge){ 0, 1 }, (NrdEdge){ 0, 0 });
  assert_definition(draft, "fa\nstates: p q\nstart: p\naccept:\n\np a -> p\np b -> p\n");
}

static void
test_alphabet(void)
{
  g_autoptr(NrdSnapshot) draft = read_document("fa\nstart: p\np a -> p\n");
  g_autoptr(GError) error = NULL;

  g_assert_true(nrd_edit_declare_alphabet(draft, "b, a pay", NULL));
  assert_definition(draft, "fa\nalphabet: b a pay\nstart: p\naccept:\n\np a -> p\n");
  g_assert_true(nrd_edit_declare_alphabet(draft, "", NULL));
  assert_definition(draft, "fa\nstart: p\naccept:\n\np a -> p\n");
  g_assert_false(nrd_edit_declare_alphabet(draft, "b", &error));
  g_assert_error(error, NRD_ERROR, NRD_ERROR_INPUT);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/edits/typed-labels", test_typed_labels);
  g_test_add_func("/edits/shown-labels-read-back", test_shown_labels_read_back);
  g_test_add_func("/edits/removal-keeps-the-rest", test_removal_keeps_the_rest);
  g_test_add_func("/edits/reattach-merges", test_reattach_merges);
  g_test_add_func("/edits/alphabet", test_alphabet);
  return g_test_run();
}
