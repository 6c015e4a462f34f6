#include "tests/support/tree-checks.h"

guint
find_rule(const NrdGrammar *grammar, NrdSymbol left, NrdWord right)
{
  guint index = 0;

  for (; index < nrd_grammar_get_n_rules(grammar); index++) {
    NrdRule rule = nrd_grammar_get_rule(grammar, index);

    if (rule.left.symbols[0] == left && nrd_word_equal(rule.right, right))
      break;
  }
  return index;
}

char *
bracket_tree(const NrdTree *tree)
{
  const NrdTreeNode *nodes = nrd_tree_get_nodes(tree);
  guint size = nrd_tree_get_size(tree);
  GString *text = g_string_new(NULL);

  for (NrdTreeIndex node = 0; node < size; node++) {
    guint next_depth = node + 1 < size ? nodes[node + 1].depth : 0;

    g_string_append(text, nrd_symbol_text(nodes[node].symbol));
    for (guint depth = nodes[node].depth; depth > next_depth; depth--)
      g_string_append_c(text, ')');
    if (node + 1 < size)
      g_string_append_c(text, next_depth > nodes[node].depth ? '(' : ' ');
  }
  return g_string_free(text, FALSE);
}

guint
count_steps(const NrdTree *tree)
{
  guint count = 0;

  for (NrdTreeIndex node = 0; node < nrd_tree_get_size(tree); node++)
    count += !nrd_tree_is_leaf(tree, node);
  return count;
}

static void
assert_follows_rule(const NrdGrammar *grammar, const NrdTree *tree, NrdTreeIndex node)
{
  const NrdTreeNode *nodes = nrd_tree_get_nodes(tree);
  NrdTreeIndex end = nrd_tree_get_end(tree, node);
  g_autoptr(GArray) right = nrd_word_array_new();

  if (end > node + 2 || nodes[node + 1].symbol != NRD_EPSILON)
    for (NrdTreeIndex child = node + 1; child < end; child = nrd_tree_get_end(tree, child))
      g_array_append_val(right, nodes[child].symbol);
  g_assert_cmpuint(find_rule(grammar, nodes[node].symbol, nrd_word_of(right)), <,
                   nrd_grammar_get_n_rules(grammar));
}

void
assert_derives(const NrdGrammar *grammar, const NrdTree *tree, NrdWord word)
{
  g_autoptr(GArray) frontier = nrd_tree_get_frontier(tree, NRD_NO_NODE);

  g_assert_cmpuint(nrd_tree_get_nodes(tree)[0].symbol, ==, nrd_grammar_get_start(grammar));
  g_assert_cmpuint(nrd_tree_get_end(tree, 0), ==, nrd_tree_get_size(tree));
  g_assert_true(nrd_word_equal(nrd_word_of(frontier), word));
  for (NrdTreeIndex node = 0; node < nrd_tree_get_size(tree); node++)
    if (!nrd_tree_is_leaf(tree, node))
      assert_follows_rule(grammar, tree, node);
}
