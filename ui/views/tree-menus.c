#include "ui/views/tree-menus.h"

#include "core/explain/phrase.h"
#include "core/model/tree-edits.h"

#include <glib/gi18n-lib.h>

#define MAX_ITEMS 60

/* Takes LABEL. */
static void
add_item(GMenu *menu, char *label, const char *action, GVariant *target)
{
  g_autofree char *owned = label;
  g_autoptr(GString) escaped = g_string_new(owned);
  g_autoptr(GMenuItem) item = NULL;

  /* A lone underscore would make a mnemonic. */
  g_string_replace(escaped, "_", "__", 0);
  item = g_menu_item_new(escaped->str, NULL);
  g_menu_item_set_action_and_target_value(item, action, target);
  if (g_menu_model_get_n_items(G_MENU_MODEL(menu)) < MAX_ITEMS)
    g_menu_append_item(menu, item);
}

static gboolean
covers(NrdWord right, const NrdTree *tree, const GArray *roots, guint first)
{
  for (guint i = 0; i < right.length; i++)
    if (first + i >= roots->len ||
        nrd_tree_get_nodes(tree)[g_array_index(roots, NrdTreeIndex, first + i)].symbol !=
            right.symbols[i])
      return FALSE;
  return TRUE;
}

/* The rule may cover the root at POSITION with any symbol of its right side. */
static void
add_reductions(GMenu *menu, NrdRule rule, guint index, const NrdTree *tree, const GArray *roots,
               guint position)
{
  g_autofree char *spelling = nrd_phrase_rule(rule);
  guint n_found = 0;

  for (guint offset = 0; offset < rule.right.length && offset <= position; offset++) {
    guint first = position - offset;

    if (!covers(rule.right, tree, roots, first))
      continue;
    add_item(menu,
             /* Translators: %s is a rule; %u counts the roots of a forest from the left. */
             n_found++ == 0 ? g_strdup(spelling)
                            : g_strdup_printf(_("%s, from root %u"), spelling, first + 1),
             "tree.reduce",
             g_variant_new("(uu)", index, g_array_index(roots, NrdTreeIndex, first)));
  }
}

static void
add_section(GMenu *menu, const char *title, GMenu *section)
{
  if (g_menu_model_get_n_items(G_MENU_MODEL(section)) > 0)
    g_menu_append_section(menu, title, G_MENU_MODEL(section));
}

GMenu *
nrd_tree_menu_of_rules(const NrdGrammar *grammar, const NrdTree *tree, NrdTreeIndex node)
{
  g_autoptr(GArray) roots = nrd_tree_list_children(tree, NRD_NO_NODE);
  g_autoptr(GMenu) below = g_menu_new();
  g_autoptr(GMenu) above = g_menu_new();
  g_autoptr(GMenu) before = g_menu_new();
  g_autoptr(GMenu) after = g_menu_new();
  gboolean is_seed = roots->len == 1 &&
                     nrd_tree_get_nodes(tree)[0].symbol == nrd_grammar_get_start(grammar) &&
                     nrd_tree_is_leaf(tree, 0);
  GMenu *menu = g_menu_new();
  guint position = 0;

  while (position < roots->len && g_array_index(roots, NrdTreeIndex, position) != node)
    position++;
  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    NrdRule rule = nrd_grammar_get_rule(grammar, i);

    if (rule.left.length != 1)
      continue;
    if (nrd_tree_is_leaf(tree, node) &&
        rule.left.symbols[0] == nrd_tree_get_nodes(tree)[node].symbol)
      add_item(below, nrd_phrase_rule(rule), "tree.grow", g_variant_new_uint32(i));
    if (position < roots->len)
      add_reductions(above, rule, i, tree, roots, position);
    if (position < roots->len && rule.right.length == 0 && !is_seed) {
      NrdTreeIndex next = position + 1 < roots->len ? nrd_tree_get_end(tree, node) : NRD_NO_NODE;

      add_item(before, nrd_phrase_rule(rule), "tree.reduce", g_variant_new("(uu)", i, node));
      add_item(after, nrd_phrase_rule(rule), "tree.reduce", g_variant_new("(uu)", i, next));
    }
  }
  add_section(menu, NULL, below);
  add_section(menu, _("Above It"), above);
  add_section(menu, _("Before It"), before);
  add_section(menu, _("After It"), after);
  return menu;
}
