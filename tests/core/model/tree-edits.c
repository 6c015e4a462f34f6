#include "core/model/tree-edits.h"

#include "core/formats/notation.h"
#include "core/grammar/tree-check.h"
#include "tests/support/documents.h"
#include "tests/support/random-documents.h"

#define N_ROUNDS 3000
#define MAX_NODES 40

static NrdSnapshot *
read_with_tree(const char *tree)
{
  g_autofree char *text = g_strconcat("S -> a S b | ε\ntree: ", tree, NULL);

  return read_document(text);
}

static const NrdTree *
get_tree(const NrdSnapshot *document)
{
  return g_array_index(nrd_snapshot_get_annotations(document)->trees, NrdSavedTree, 0).tree;
}

static void
assert_equal_trees(const NrdTree *first, const NrdTree *second)
{
  g_assert_cmpmem(nrd_tree_get_nodes(first), nrd_tree_get_size(first) * sizeof(NrdTreeNode),
                  nrd_tree_get_nodes(second), nrd_tree_get_size(second) * sizeof(NrdTreeNode));
}

/* Takes TREE. */
static void
assert_tree(NrdTree *tree, const char *expected)
{
  g_autoptr(NrdTree) owned = tree;
  g_autoptr(NrdSnapshot) document = read_with_tree(expected);

  assert_equal_trees(owned, get_tree(document));
}

static void
test_edits(void)
{
  g_autoptr(NrdSnapshot) document = read_with_tree("[ S a [+ S x ] b ] c");
  const NrdTree *tree = get_tree(document);
  g_autoptr(NrdTree) branch = nrd_tree_extract(tree, 2);
  NrdSymbol symbol = nrd_symbol_intern("N");
  NrdTreeIndex moved = 0;

  assert_tree(nrd_tree_grow(tree, 2, NRD_EMPTY_WORD), "[ S a [+ S ε ] b ] c");
  assert_tree(nrd_tree_prune(tree, 2), "[ S a S b ] c");
  assert_tree(nrd_tree_remove(tree, 2), "[ S a b ] c");
  assert_tree(nrd_tree_relabel(tree, 5, symbol), "[ S a [+ S x ] b ] N");
  assert_tree(nrd_tree_add_parent(tree, 1, 4, symbol), "[ S [ N a [+ S x ] ] b ] c");
  assert_tree(nrd_tree_graft(tree, 0, branch), "[+ S x ] c");
  assert_tree(nrd_tree_graft(tree, 5, branch), "[ S a [+ S x ] b ] [ c [+ S x ] ]");
  assert_tree(nrd_tree_move(tree, 1, (NrdTreePlace){ 0, 4 }, &moved), "[ S [+ S x ] a b ] c");
  g_assert_cmpuint(moved, ==, 3);
  g_assert_null(nrd_tree_move(tree, 0, (NrdTreePlace){ 2, NRD_NO_NODE }, &moved));
}

static NrdTree *
add_random_leaf(GRand *dice, const NrdTree *tree)
{
  g_autoptr(NrdAlphabet) alphabet = awkward_alphabet(dice);
  NrdSymbol symbol = nrd_alphabet_get(alphabet, 0);
  g_autoptr(NrdTree) leaf = nrd_tree_new_row((NrdWord){ &symbol, 1 });
  NrdTreePlace place = { g_rand_int_range(dice, -1, (gint32)nrd_tree_get_size(tree)), NRD_NO_NODE };

  return nrd_tree_insert(tree, place, leaf);
}

/* A moved subtree arrives whole under its new parent, and leaves the rest as it was. */
static void
check_random_move(GRand *dice, const NrdTree *tree)
{
  NrdTreeIndex node = g_rand_int_range(dice, 0, (gint32)nrd_tree_get_size(tree));
  NrdTreePlace place = { g_rand_int_range(dice, -1, (gint32)nrd_tree_get_size(tree)), NRD_NO_NODE };
  NrdTreeIndex moved = NRD_NO_NODE;
  g_autoptr(NrdTree) after = nrd_tree_move(tree, node, place, &moved);
  g_autoptr(NrdTree) rest_before = nrd_tree_remove(tree, node);
  g_autoptr(NrdTree) rest_after = after != NULL ? nrd_tree_remove(after, moved) : NULL;

  g_assert_true((after == NULL) ==
                (place.parent >= node && place.parent < nrd_tree_get_end(tree, node)));
  if (after == NULL)
    return;
  assert_equal_trees(rest_before, rest_after);
  if (place.parent != NRD_NO_NODE && place.parent > node)
    place.parent -= nrd_tree_get_end(tree, node) - node;
  g_assert_cmpuint(nrd_tree_get_parent(after, moved), ==, place.parent);
}

static void
check_round_trip(const NrdTree *tree)
{
  g_autoptr(NrdSnapshot) draft = read_with_tree("S");
  g_autoptr(NrdSnapshot) again = NULL;
  g_autofree char *text = NULL;

  nrd_annotations_set_tree(nrd_snapshot_edit_annotations(draft), 0, tree, "");
  text = nrd_notation_write(draft, NRD_NOTATION_WHOLE);
  again = read_document(text);
  assert_equal_trees(tree, get_tree(again));
}

static void
test_random_trees(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdTree) empty = nrd_tree_new(NULL, 0);
  g_autoptr(NrdTree) tree = nrd_tree_ref(empty);

  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr(NrdTree) old = tree;

    tree = add_random_leaf(dice, nrd_tree_get_size(old) < MAX_NODES ? old : empty);
    check_random_move(dice, tree);
    check_round_trip(tree);
  }
}

static void
test_check(void)
{
  static const char *const cases[][2] = {
    { "[ S a [ S ε ] b ]", "This is a derivation tree of “ab”." },
    { "[ S ε ]", "This tree derives “ε”, which is not the target." },
    { "[ S a S b ]", "Click a nonterminal leaf*" },
    { "a [ S ε ] b", "Click a root*" },
    { "[ S a b ]", "The grammar has no rule S → a b." },
    { "[ S a S ε b ]", "An ε leaf must be*" },
    { "[ a b ]", "“a” is not a nonterminal*" },
    { "x", "“x” is not a symbol*" },
  };
  const NrdSymbol symbols[] = { nrd_symbol_intern("a"), nrd_symbol_intern("b") };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdSnapshot) document = read_with_tree(cases[i][0]);
    g_autoptr(NrdTreeCheck) check =
        nrd_tree_check(nrd_snapshot_get_grammar(document), get_tree(document),
                       &(NrdWord){ symbols, 2 }, NULL, NULL);

    g_assert_true(g_pattern_match_simple(cases[i][1], check->summary));
    g_assert_true(check->finished == (i == 0));
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/tree/edits", test_edits);
  g_test_add_func("/tree/random-trees", test_random_trees);
  g_test_add_func("/tree/check", test_check);
  return g_test_run();
}
