#include "core/grammar/tree-check.h"

#include "core/explain/phrase.h"
#include "core/model/tree-edits.h"

#include <glib/gi18n-lib.h>

static gboolean
has_rule(const NrdGrammar *grammar, NrdRule wanted)
{
  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    NrdRule rule = nrd_grammar_get_rule(grammar, i);

    if (nrd_word_equal(rule.left, wanted.left) && nrd_word_equal(rule.right, wanted.right))
      return TRUE;
  }
  return FALSE;
}

static char *
check_children(const NrdGrammar *grammar, const NrdTree *tree, NrdTreeIndex node)
{
  const NrdTreeNode *nodes = nrd_tree_get_nodes(tree);
  g_autoptr(GArray) children = nrd_tree_list_children(tree, node);
  g_autoptr(GArray) right = nrd_word_array_new();
  g_autofree char *spelling = NULL;
  NrdRule rule = { { &nodes[node].symbol, 1 } };

  for (guint i = 0; i < children->len; i++) {
    NrdSymbol symbol = nodes[g_array_index(children, NrdTreeIndex, i)].symbol;

    if (symbol != NRD_EPSILON)
      g_array_append_val(right, symbol);
    else if (children->len > 1)
      return g_strdup(_("An ε leaf must be the only child of its parent."));
  }
  rule.right = nrd_word_of(right);
  if (has_rule(grammar, rule))
    return NULL;
  spelling = nrd_phrase_rule(rule);
  return g_strdup_printf(_("The grammar has no rule %s."), spelling);
}

static char *
check_node(const NrdGrammar *grammar, const NrdTree *tree, NrdTreeIndex node)
{
  NrdSymbol symbol = nrd_tree_get_nodes(tree)[node].symbol;
  gboolean is_leaf = nrd_tree_is_leaf(tree, node);

  if (nrd_grammar_is_nonterminal(grammar, symbol))
    return is_leaf ? NULL : check_children(grammar, tree, node);
  if (symbol != NRD_EPSILON && !nrd_alphabet_contains(nrd_grammar_get_terminals(grammar), symbol))
    return g_strdup_printf(_("“%s” is not a symbol of the grammar."), nrd_symbol_text(symbol));
  if (!is_leaf)
    return g_strdup_printf(_("“%s” is not a nonterminal, so it cannot have children."),
                           nrd_symbol_text(symbol));
  return NULL;
}

static const char *
get_first_fault(const NrdTreeCheck *self)
{
  guint node = 0;

  while (self->faults->pdata[node] == NULL)
    node++;
  return self->faults->pdata[node];
}

static char *
summarize(NrdTreeCheck *self, const NrdGrammar *grammar, const NrdTree *tree, const NrdWord *target)
{
  const NrdAlphabet *terminals = nrd_grammar_get_terminals(grammar);
  g_autoptr(GArray) frontier = nrd_tree_get_frontier(tree, NRD_NO_NODE);
  g_autofree char *word = nrd_phrase_word(nrd_word_of(frontier), terminals);

  if (self->n_faults > 0)
    return g_strdup(get_first_fault(self));
  if (nrd_tree_get_size(tree) == 0)
    return g_strdup(_("Double-click to add a node."));
  if (nrd_word_find_foreign(nrd_word_of(frontier), terminals) < frontier->len)
    return g_strdup(_("Click a nonterminal leaf, and choose a rule for it."));
  if (nrd_tree_get_end(tree, 0) < nrd_tree_get_size(tree) ||
      nrd_tree_get_nodes(tree)[0].symbol != nrd_grammar_get_start(grammar))
    return g_strdup(_("Click a root and choose a rule to put above it, until only the start symbol "
                      "is left."));
  self->finished = target == NULL || nrd_word_equal(*target, nrd_word_of(frontier));
  if (!self->finished)
    return g_strdup_printf(_("This tree derives “%s”, which is not the target."), word);
  return g_strdup_printf(_("This is a derivation tree of “%s”."), word);
}

NrdTreeCheck *
nrd_tree_check(const NrdGrammar *grammar, const NrdTree *tree, const NrdWord *target,
               NrdBudget *budget, GError **error)
{
  g_autoptr(NrdTreeCheck) self = g_new0(NrdTreeCheck, 1);

  self->faults = g_ptr_array_new_with_free_func(g_free);
  for (NrdTreeIndex node = 0; node < nrd_tree_get_size(tree); node++) {
    g_ptr_array_add(self->faults, check_node(grammar, tree, node));
    self->n_faults += self->faults->pdata[node] != NULL;
    if (!nrd_budget_check(budget, error))
      return NULL;
  }
  self->summary = summarize(self, grammar, tree, target);
  return g_steal_pointer(&self);
}

void
nrd_tree_check_free(NrdTreeCheck *self)
{
  g_ptr_array_unref(self->faults);
  g_free(self->summary);
  g_free(self);
}
