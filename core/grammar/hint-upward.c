/* The roots must be a sentential form. So each nonterminal is given a rule for a terminal that
 * stands for it, the roots are parsed as a word, and the first rule of that tree to be complete is
 * the hint. */
#include "core/grammar/hint.h"

#include "core/grammar/forest.h"
#include "core/model/tree-edits.h"

/* A line break and a space keep it apart from any name that could be typed. */
static NrdSymbol
get_stand_in(NrdSymbol nonterminal)
{
  g_autofree char *text = g_strconcat("\n ", nrd_symbol_text(nonterminal), NULL);

  return nrd_symbol_intern(text);
}

static NrdGrammar *
add_stand_ins(const NrdGrammar *grammar)
{
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(grammar);
  NrdGrammar *wider = nrd_grammar_new();

  for (guint32 letter = 0; letter < nrd_alphabet_get_size(nonterminals); letter++) {
    NrdSymbol symbol = nrd_alphabet_get(nonterminals, letter);
    NrdSymbol stand_in = get_stand_in(symbol);

    nrd_grammar_add_nonterminal(wider, symbol);
    nrd_grammar_add_rule(wider, (NrdWord){ &symbol, 1 }, (NrdWord){ &stand_in, 1 });
    if (symbol == nrd_grammar_get_start(grammar))
      nrd_grammar_set_start(wider, symbol);
  }
  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++)
    nrd_grammar_add_rule(wider, nrd_grammar_get_rule(grammar, i).left,
                         nrd_grammar_get_rule(grammar, i).right);
  return wider;
}

static gboolean
is_root_of_forest(const NrdTree *plan, NrdTreeIndex node)
{
  const NrdTreeNode *nodes = nrd_tree_get_nodes(plan);

  return nrd_tree_is_leaf(plan, node) || nodes[node + 1].symbol == get_stand_in(nodes[node].symbol);
}

/* The rule at NODE, if all its children are in the forest already; otherwise the number of rules.
 */
static guint
find_ready_rule(const NrdGrammar *grammar, const NrdTree *plan, NrdTreeIndex node)
{
  const NrdTreeNode *nodes = nrd_tree_get_nodes(plan);
  g_autoptr(GArray) children = nrd_tree_list_children(plan, node);
  g_autoptr(GArray) right = nrd_word_array_new();
  guint rule = 0;

  for (guint i = 0; i < children->len; i++) {
    NrdTreeIndex child = g_array_index(children, NrdTreeIndex, i);

    if (!is_root_of_forest(plan, child))
      return nrd_grammar_get_n_rules(grammar);
    if (nodes[child].symbol != NRD_EPSILON)
      g_array_append_val(right, nodes[child].symbol);
  }
  while (rule < nrd_grammar_get_n_rules(grammar) &&
         (nrd_grammar_get_rule(grammar, rule).left.symbols[0] != nodes[node].symbol ||
          !nrd_word_equal(nrd_grammar_get_rule(grammar, rule).right, nrd_word_of(right))))
    rule++;
  return rule;
}

static void
follow_plan(const NrdGrammar *grammar, const NrdTree *plan, const GArray *roots, NrdHint *hint)
{
  guint n_passed = 0;

  for (NrdTreeIndex node = 0; node < nrd_tree_get_size(plan); node++) {
    n_passed +=
        nrd_tree_is_leaf(plan, node) && nrd_tree_get_nodes(plan)[node].symbol != NRD_EPSILON;
    if (is_root_of_forest(plan, node))
      continue;
    hint->rule = find_ready_rule(grammar, plan, node);
    if (hint->rule < nrd_grammar_get_n_rules(grammar)) {
      hint->leaf =
          n_passed < roots->len ? g_array_index(roots, NrdTreeIndex, n_passed) : NRD_NO_NODE;
      return;
    }
  }
}

gboolean
nrd_find_upward_hint(const NrdGrammar *grammar, const NrdTree *tree, NrdHint *hint,
                     NrdBudget *budget, GError **error)
{
  g_autoptr(NrdGrammar) wider = add_stand_ins(grammar);
  g_autoptr(GArray) roots = nrd_tree_list_children(tree, NRD_NO_NODE);
  g_autoptr(GArray) word = nrd_word_array_new();
  g_autoptr(NrdForest) forest = NULL;
  g_autoptr(NrdTree) plan = NULL;

  for (guint i = 0; i < roots->len; i++) {
    NrdSymbol symbol = nrd_tree_get_nodes(tree)[g_array_index(roots, NrdTreeIndex, i)].symbol;

    if (symbol == NRD_EPSILON || nrd_grammar_is_nonterminal(grammar, symbol))
      symbol = get_stand_in(symbol);
    g_array_append_val(word, symbol);
  }
  forest = nrd_forest_new(wider, nrd_word_of(word), budget, error);
  if (forest == NULL)
    return FALSE;
  *hint =
      (NrdHint){ nrd_forest_has_tree(forest, 0), NRD_NO_NODE, nrd_grammar_get_n_rules(grammar) };
  plan = hint->reachable ? nrd_forest_get_tree(forest, 0, budget, error) : NULL;
  if (plan != NULL)
    follow_plan(grammar, plan, roots, hint);
  return plan != NULL || !hint->reachable;
}
