#include "tests/ui/scene/tree-support.h"

NrdTreeStyle
get_tree_style(guint index)
{
  return (NrdTreeStyle){ .addresses = index % 2 == 1, .aligned_leaves = index / 2 % 2 == 1 };
}

static NrdSymbol
read_symbol(const char *name)
{
  return g_str_equal(name, NRD_EPSILON_TEXT) ? NRD_EPSILON : nrd_symbol_intern(name);
}

NrdTree *
spell_tree(const char *spelling)
{
  g_auto(GStrv) words = g_strsplit(spelling, " ", -1);
  g_autofree NrdTreeNode *nodes = g_new0(NrdTreeNode, g_strv_length(words) + 1);
  guint n_nodes = 0;
  guint depth = 0;

  for (char **word = words; *word != NULL; word++) {
    if (g_str_equal(*word, "["))
      depth++;
    else if (g_str_equal(*word, "]"))
      depth--;
    else if (g_str_equal(*word, "^"))
      nodes[n_nodes - 1].collapsed = TRUE;
    else
      nodes[n_nodes++] = (NrdTreeNode){ read_symbol(*word), depth };
  }
  return nrd_tree_new(nodes, n_nodes);
}

NrdTree *
new_random_tree(GRand *dice, guint max_nodes)
{
  static const char *const names[] = { "S", "a", "ε", "+", "A1", "É", "Statement_list", "(" };
  guint n_nodes = g_rand_int_range(dice, 1, (int)max_nodes + 1);
  int least_depth = g_rand_int_range(dice, 0, 3) > 0;
  g_autofree NrdTreeNode *nodes = g_new0(NrdTreeNode, n_nodes);

  for (guint i = 0; i < n_nodes; i++) {
    int rise = g_rand_boolean(dice) ? 0 : g_rand_int_range(dice, 1, 4);

    nodes[i].symbol = read_symbol(names[g_rand_int_range(dice, 0, G_N_ELEMENTS(names))]);
    nodes[i].depth = i > 0 ? MAX((int)nodes[i - 1].depth + 1 - rise, least_depth) : 0;
    nodes[i].collapsed = g_rand_int_range(dice, 0, 15) == 0;
  }
  return nrd_tree_new(nodes, n_nodes);
}

NrdTree *
new_chain(guint n_nodes)
{
  g_autofree NrdTreeNode *nodes = g_new0(NrdTreeNode, n_nodes);

  for (guint i = 0; i < n_nodes; i++)
    nodes[i] = (NrdTreeNode){ nrd_symbol_intern("S"), i };
  return nrd_tree_new(nodes, n_nodes);
}
