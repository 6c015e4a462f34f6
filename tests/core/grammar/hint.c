#include "core/grammar/hint.h"

#include "core/base/error.h"
#include "core/grammar/derivation.h"
#include "core/grammar/forest.h"
#include "tests/support/brute-force.h"
#include "tests/support/documents.h"
#include "tests/support/random-documents.h"
#include "tests/support/tree-checks.h"

#define N_GRAMMARS 600
#define MAX_LENGTH 3
#define N_PAGES 4

static NrdTree *
take_hint(const NrdGrammar *grammar, const NrdTree *tree, NrdHint hint)
{
  NrdRule rule = nrd_grammar_get_rule(grammar, hint.rule);
  NrdTreeNode leaf = nrd_tree_get_nodes(tree)[hint.leaf];
  g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(NrdTreeNode));

  g_assert_true(nrd_tree_is_leaf(tree, hint.leaf));
  g_assert_cmpuint(rule.left.symbols[0], ==, leaf.symbol);
  g_array_append_vals(nodes, nrd_tree_get_nodes(tree), nrd_tree_get_size(tree));
  for (guint i = 0; i < MAX(rule.right.length, 1); i++) {
    NrdTreeNode child = { rule.right.length > 0 ? rule.right.symbols[i] : NRD_EPSILON,
                          leaf.depth + 1, FALSE };

    g_array_insert_val(nodes, hint.leaf + 1 + i, child);
  }
  return nrd_tree_new((const NrdTreeNode *)nodes->data, nodes->len);
}

/* From a part of WHOLE, hints must reach the word in no more steps than WHOLE has. */
static void
assert_hints_finish(const NrdGrammar *grammar, const NrdTree *whole, NrdWord word, GRand *dice)
{
  g_autoptr(GArray) steps = nrd_derivation_list_steps(whole, NRD_RIGHTMOST);
  g_autoptr(NrdTree) tree =
      nrd_derivation_grow(whole, steps, g_rand_int_range(dice, 0, (gint32)steps->len));

  for (;;) {
    NrdHint hint = { 0 };
    g_autoptr(NrdTree) before = NULL;

    g_assert_true(nrd_find_hint(grammar, tree, word, &hint, NULL, NULL));
    g_assert_true(hint.reachable);
    if (hint.leaf == NRD_NO_NODE)
      break;
    before = g_steal_pointer(&tree);
    tree = take_hint(grammar, before, hint);
    g_assert_cmpuint(count_steps(tree), <=, steps->len);
  }
  assert_derives(grammar, tree, word);
}

static void
test_random(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);
  g_autoptr(GPtrArray) words = all_words(alphabet, MAX_LENGTH);

  for (guint round = 0; round < N_GRAMMARS; round++) {
    g_autoptr(NrdSnapshot) document = random_grammar(dice, alphabet, CONTEXT_FREE);
    const NrdGrammar *grammar = nrd_snapshot_get_grammar(document);

    for (guint i = 0; i < words->len; i++) {
      NrdWord word = nrd_word_of(words->pdata[i]);
      g_autoptr(NrdForest) forest = nrd_forest_new(grammar, word, NULL, NULL);

      for (guint page = 0; page < N_PAGES && nrd_forest_has_tree(forest, page); page++) {
        g_autoptr(NrdTree) tree = nrd_forest_get_tree(forest, page, NULL, NULL);

        assert_hints_finish(grammar, tree, word, dice);
      }
    }
  }
}

static NrdHint
find_hint(const char *derivation, const char *text)
{
  g_autoptr(NrdSnapshot) document = read_document("S -> S | S S | a S b | ε");
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(document);
  g_autoptr(NrdTree) tree = nrd_derivation_read(grammar, derivation, NULL);
  g_autoptr(GArray) word = nrd_word_split(text, nrd_grammar_get_terminals(grammar), NULL);
  NrdHint hint = { 0 };

  g_assert_true(nrd_find_hint(grammar, tree, nrd_word_of(word), &hint, NULL, NULL));
  return hint;
}

static void
test_examples(void)
{
  NrdHint onward = find_hint("S => aSb", "aabb");
  NrdHint astray = find_hint("S => aSb => aaSbb", "abab");

  g_assert_true(onward.reachable);
  g_assert_cmpuint(onward.leaf, ==, 2);
  g_assert_cmpuint(onward.rule, ==, 2);
  g_assert_false(astray.reachable);
  g_assert_cmpuint(astray.leaf, ==, NRD_NO_NODE);
  g_assert_false(find_hint("S => ε", "ab").reachable);
  g_assert_false(find_hint("S", "S").reachable);
}

static void
test_not_context_free(void)
{
  g_autoptr(NrdSnapshot) document = read_document("S -> a B\na B -> b");
  g_autoptr(NrdTree) tree = nrd_tree_new(&(NrdTreeNode){ nrd_symbol_intern("S") }, 1);
  g_autoptr(GError) error = NULL;
  NrdHint hint = { 0 };

  g_assert_false(
      nrd_find_hint(nrd_snapshot_get_grammar(document), tree, NRD_EMPTY_WORD, &hint, NULL, &error));
  g_assert_error(error, NRD_ERROR, NRD_ERROR_INPUT);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/hint/random", test_random);
  g_test_add_func("/hint/examples", test_examples);
  g_test_add_func("/hint/not-context-free", test_not_context_free);
  return g_test_run();
}
