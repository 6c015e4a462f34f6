#include "core/grammar/derivation.h"

#include "core/base/token.h"

#include <string.h>

/* Pushes the siblings from FIRST up to END, so that the last comes off first. */
static void
push_siblings(const NrdTree *tree, NrdTreeIndex first, NrdTreeIndex end, GArray *stack)
{
  for (NrdTreeIndex node = first; node < end; node = nrd_tree_get_end(tree, node))
    if (!nrd_tree_is_leaf(tree, node))
      g_array_append_val(stack, node);
}

static void
list_from_right(const NrdTree *tree, GArray *steps)
{
  g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(NrdTreeIndex));

  push_siblings(tree, 0, nrd_tree_get_size(tree), stack);
  while (stack->len > 0) {
    NrdTreeIndex node = g_array_index(stack, NrdTreeIndex, stack->len - 1);

    g_array_set_size(stack, stack->len - 1);
    g_array_append_val(steps, node);
    push_siblings(tree, node + 1, nrd_tree_get_end(tree, node), stack);
  }
}

GArray *
nrd_derivation_list_steps(const NrdTree *tree, NrdDerivationOrder order)
{
  GArray *steps = g_array_new(FALSE, FALSE, sizeof(NrdTreeIndex));

  if (order == NRD_RIGHTMOST) {
    list_from_right(tree, steps);
    return steps;
  }
  for (NrdTreeIndex node = 0; node < nrd_tree_get_size(tree); node++)
    if (!nrd_tree_is_leaf(tree, node))
      g_array_append_val(steps, node);
  return steps;
}

NrdTree *
nrd_derivation_grow(const NrdTree *tree, const GArray *steps, guint n_steps)
{
  guint size = nrd_tree_get_size(tree);
  g_autofree guint8 *rewritten = g_new0(guint8, size + 1);
  g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(NrdTreeNode));

  for (guint i = 0; i < MIN(n_steps, steps->len); i++)
    rewritten[g_array_index(steps, NrdTreeIndex, i)] = TRUE;
  for (NrdTreeIndex at = 0; at < size; at = rewritten[at] ? at + 1 : nrd_tree_get_end(tree, at)) {
    NrdTreeNode node = nrd_tree_get_nodes(tree)[at];

    node.collapsed = node.collapsed && rewritten[at];
    g_array_append_val(nodes, node);
  }
  return nrd_tree_new((const NrdTreeNode *)nodes->data, nodes->len);
}

NrdAlphabet *
nrd_derivation_list_symbols(const NrdGrammar *grammar)
{
  NrdAlphabet *symbols = nrd_alphabet_copy(nrd_grammar_get_nonterminals(grammar));

  nrd_alphabet_add_all(symbols, nrd_grammar_get_terminals(grammar));
  return symbols;
}

gsize
nrd_derivation_match_arrow(const char *text)
{
  static const char *const arrows[] = { "=>", "⇒", "⟹" };

  for (guint i = 0; i < G_N_ELEMENTS(arrows); i++)
    if (strncmp(text, arrows[i], strlen(arrows[i])) == 0)
      return strlen(arrows[i]);
  return 0;
}

/* Whether TEXT, between two arrows, would lose a space at its edge or be taken for two forms. */
static gboolean
needs_quotes(const char *text)
{
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
    gboolean at_edge = at == text || *g_utf8_next_char(at) == '\0';

    if (nrd_derivation_match_arrow(at) > 0 ||
        (at_edge && nrd_token_is_separator(g_utf8_get_char(at))))
      return TRUE;
  }
  return FALSE;
}

char *
nrd_derivation_spell_form(const NrdGrammar *grammar, NrdWord form)
{
  g_autoptr(NrdAlphabet) symbols = nrd_derivation_list_symbols(grammar);
  g_autofree char *plain = nrd_word_to_text(form, symbols);
  GString *quoted = NULL;

  if (!needs_quotes(plain) || nrd_alphabet_contains_text(symbols, "\""))
    return g_steal_pointer(&plain);
  quoted = g_string_new(NULL);
  for (guint i = 0; i < form.length; i++) {
    if (i > 0)
      g_string_append_c(quoted, ' ');
    nrd_token_append_quoted(quoted, nrd_symbol_text(form.symbols[i]));
  }
  return g_string_free(quoted, FALSE);
}
