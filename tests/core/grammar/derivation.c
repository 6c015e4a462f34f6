#include "core/grammar/derivation.h"

#include "core/base/error.h"
#include "core/grammar/forest.h"
#include "tests/support/brute-force.h"
#include "tests/support/documents.h"
#include "tests/support/random-documents.h"
#include "tests/support/tree-checks.h"

#define N_GRAMMARS 600
#define MAX_LENGTH 3
#define N_PAGES 4

static char *
spell(const NrdGrammar *grammar, const NrdTree *tree, NrdDerivationOrder order)
{
  g_autoptr(GArray) steps = nrd_derivation_list_steps(tree, order);
  GString *text = g_string_new(NULL);

  for (guint i = 0; i <= steps->len; i++) {
    g_autoptr(NrdTree) part = nrd_derivation_grow(tree, steps, i);
    g_autoptr(GArray) form = nrd_tree_get_frontier(part, NRD_NO_NODE);
    g_autofree char *spelled = nrd_derivation_spell_form(grammar, nrd_word_of(form));

    g_string_append_printf(text, "%s%s", i > 0 ? " ⇒ " : "", spelled);
  }
  return g_string_free(text, FALSE);
}

/* A rightmost derivation may be the leftmost one of another tree, and is then read as that. */
static void
assert_reads_back(const NrdGrammar *grammar, const NrdTree *tree, NrdDerivationOrder order)
{
  g_autofree char *text = spell(grammar, tree, order);
  g_autoptr(GError) error = NULL;
  g_autoptr(NrdTree) read = nrd_derivation_read(grammar, text, &error);
  g_autofree char *expected = bracket_tree(tree);
  g_autofree char *actual = NULL;
  g_autofree char *leftmost = NULL;

  g_assert_no_error(error);
  actual = bracket_tree(read);
  leftmost = spell(grammar, read, NRD_LEFTMOST);
  if (order == NRD_LEFTMOST || !g_str_equal(leftmost, text))
    g_assert_cmpstr(actual, ==, expected);
}

static void
test_random(void)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint round = 0; round < N_GRAMMARS; round++) {
    g_autoptr(NrdAlphabet) alphabet = round % 2 == 0 ? plain_alphabet(2) : awkward_alphabet(dice);
    g_autoptr(GPtrArray) words = all_words(alphabet, MAX_LENGTH);
    g_autoptr(NrdSnapshot) document = random_grammar(dice, alphabet, CONTEXT_FREE);
    const NrdGrammar *grammar = nrd_snapshot_get_grammar(document);

    for (guint i = 0; i < words->len; i++) {
      g_autoptr(NrdForest) forest =
          nrd_forest_new(grammar, nrd_word_of(words->pdata[i]), NULL, NULL);

      for (guint page = 0; page < N_PAGES && nrd_forest_has_tree(forest, page); page++) {
        g_autoptr(NrdTree) tree = nrd_forest_get_tree(forest, page, NULL, NULL);

        assert_reads_back(grammar, tree, NRD_LEFTMOST);
        assert_reads_back(grammar, tree, NRD_RIGHTMOST);
      }
    }
  }
}

static void
assert_read(const char *notation, const char *text, const char *expected)
{
  g_autoptr(NrdSnapshot) document = read_document(notation);
  g_autoptr(GError) error = NULL;
  g_autoptr(NrdTree) tree = nrd_derivation_read(nrd_snapshot_get_grammar(document), text, &error);
  g_autofree char *actual = tree != NULL ? bracket_tree(tree) : nrd_error_describe(error, "text");

  g_assert_cmpstr(actual, ==, expected);
}

static void
test_read(void)
{
  assert_read("S -> a S b | ε", " S", "S");
  assert_read("S -> a S b | ε", "S=>aSb ⇒ a b", "S(a S(ε) b)");
  assert_read("S -> a S b | ε", "S => ε", "S(ε)");
  assert_read("S -> A A A\nA -> a", "S => AAA => AaA => Aaa", "S(A A(a) A(a))");
  assert_read("S -> S S | a", "S => SS => SSS => aSS", "S(S(S(a) S) S)");
  assert_read("S -> S S | a", "S => SS => SSS => SSa", "S(S S(S S(a)))");
  assert_read("grammar\nS -> p \"=>\" S | p", "S => p \"=>\" S", "S(p => S)");
}

static void
test_mistakes(void)
{
  const char *grammar = "S -> a S b | ε";

  assert_read(grammar, "S ⇒ aSb ⇒ aabb", "text:1:11: No rule turns “aSb” into “aabb” in one step.");
  assert_read(grammar, "S => ε\n => a", "text:2:5: No rule turns “ε” into “a” in one step.");
  assert_read(grammar, "S => aSc", "text:1:6: “c” is not a symbol of the grammar.");
  assert_read(grammar, "S =>",
              "text:1:5: A form is missing after the arrow. Write “ε” for the empty word.");
  assert_read(grammar, "aSb => ab",
              "text:1:1: A derivation begins with the start symbol “S”, and has “=>” between its "
              "forms.");
}

static void
test_orders(void)
{
  g_autoptr(NrdSnapshot) document = read_document("grammar\nS -> A B\nA -> if\nB -> b | ε");
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(document);
  g_autoptr(NrdTree) tree = nrd_derivation_read(grammar, "S => AB => ifB => if", NULL);
  g_autofree char *leftmost = spell(grammar, tree, NRD_LEFTMOST);
  g_autofree char *rightmost = spell(grammar, tree, NRD_RIGHTMOST);

  g_assert_cmpstr(leftmost, ==, "S ⇒ A B ⇒ if B ⇒ if");
  g_assert_cmpstr(rightmost, ==, "S ⇒ A B ⇒ A ⇒ if");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/derivation/random", test_random);
  g_test_add_func("/derivation/read", test_read);
  g_test_add_func("/derivation/mistakes", test_mistakes);
  g_test_add_func("/derivation/orders", test_orders);
  return g_test_run();
}
