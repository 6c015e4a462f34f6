/* A hint is the first step of a shortest derivation from the frontier. Taking it leaves a frontier
 * whose shortest derivation is one step shorter, so hints never go round in circles. */
#include "core/grammar/hint.h"

#include "core/grammar/forest.h"
#include "core/grammar/hierarchy.h"

/* GRAMMAR with a new start symbol, whose only rule makes FORM. */
static NrdGrammar *
start_from(const NrdGrammar *grammar, NrdWord form)
{
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(grammar);
  g_autoptr(NrdAlphabet) terminals = nrd_alphabet_copy(nrd_grammar_get_terminals(grammar));
  NrdGrammar *result = nrd_grammar_new();
  NrdSymbol start = NRD_EPSILON;

  for (guint i = 0; i < form.length; i++)
    if (!nrd_grammar_is_nonterminal(grammar, form.symbols[i]))
      nrd_alphabet_add(terminals, form.symbols[i]);
  nrd_grammar_declare_terminals(result, terminals);
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(nonterminals); letter++)
    nrd_grammar_add_nonterminal(result, nrd_alphabet_get(nonterminals, letter));
  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    NrdRule rule = nrd_grammar_get_rule(grammar, i);

    nrd_grammar_add_rule(result, rule.left, rule.right);
  }
  start = nrd_grammar_add_fresh_nonterminal(result, "S");
  nrd_grammar_set_start(result, start);
  nrd_grammar_add_rule(result, (NrdWord){ &start, 1 }, form);
  return result;
}

static NrdTreeIndex
find_open_leaf(const NrdGrammar *grammar, const NrdTree *tree)
{
  for (NrdTreeIndex node = 0; node < nrd_tree_get_size(tree); node++)
    if (nrd_tree_is_leaf(tree, node) &&
        nrd_grammar_is_nonterminal(grammar, nrd_tree_get_nodes(tree)[node].symbol))
      return node;
  return NRD_NO_NODE;
}

static gboolean
applies_rule(const NrdTree *tree, NrdTreeIndex node, NrdRule rule)
{
  const NrdTreeNode *nodes = nrd_tree_get_nodes(tree);
  g_autoptr(GArray) children = nrd_word_array_new();

  if (rule.left.symbols[0] != nodes[node].symbol)
    return FALSE;
  for (NrdTreeIndex child = node + 1; child < nrd_tree_get_end(tree, node);
       child = nrd_tree_get_end(tree, child))
    if (nodes[child].symbol != NRD_EPSILON)
      g_array_append_val(children, nodes[child].symbol);
  return nrd_word_equal(nrd_word_of(children), rule.right);
}

/* The rule of the first inner node below the root. There must be one. */
static guint
find_first_rule(const NrdGrammar *grammar, const NrdTree *tree)
{
  NrdTreeIndex node = 1;
  guint rule = 0;

  while (nrd_tree_is_leaf(tree, node))
    node++;
  while (!applies_rule(tree, node, nrd_grammar_get_rule(grammar, rule)))
    rule++;
  return rule;
}

gboolean
nrd_find_hint(const NrdGrammar *grammar, const NrdTree *tree, NrdWord word, NrdHint *hint,
              NrdBudget *budget, GError **error)
{
  g_autoptr(GArray) frontier = nrd_tree_get_frontier(tree, NRD_NO_NODE);
  g_autoptr(NrdGrammar) onward = NULL;
  g_autoptr(NrdForest) forest = NULL;
  g_autoptr(NrdTree) shortest = NULL;

  *hint = (NrdHint){ .leaf = NRD_NO_NODE };
  if (!nrd_check_context_free(grammar, error))
    return FALSE;
  onward = start_from(grammar, nrd_word_of(frontier));
  forest = nrd_forest_new(onward, word, budget, error);
  if (forest == NULL)
    return FALSE;
  hint->reachable = nrd_forest_has_tree(forest, 0);
  if (hint->reachable)
    hint->leaf = find_open_leaf(grammar, tree);
  if (hint->leaf == NRD_NO_NODE)
    return TRUE;
  shortest = nrd_forest_get_tree(forest, 0, budget, error);
  if (shortest == NULL)
    return FALSE;
  hint->rule = find_first_rule(grammar, shortest);
  return TRUE;
}
