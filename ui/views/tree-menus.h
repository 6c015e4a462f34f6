/* The rules that fit at a node of a tree, as a menu. */
#pragma once

#include "core/model/grammar.h"
#include "core/model/tree.h"

#include <gio/gio.h>

/* For a nonterminal leaf, items that activate "tree.grow" with a rule's index. For a root, items
 * that activate "tree.reduce" with a rule's index and a first root, for nrd_tree_reduce(). */
GMenu *nrd_tree_menu_of_rules(const NrdGrammar *grammar, const NrdTree *tree, NrdTreeIndex node);
