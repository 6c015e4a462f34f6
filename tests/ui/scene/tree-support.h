/* Derivation trees for the tests of this folder. */
#pragma once

#include "tests/ui/scene/scene-support.h"
#include "ui/scene/tree-scene.h"

#define N_TREE_STYLES 4

NrdTreeStyle get_tree_style(guint index);

/* From words like "S [ a S ^ [ ε ] b ]", where ^ collapses the node before it. */
NrdTree *spell_tree(const char *spelling);

/* One root or several, labels of many widths, and a few collapsed nodes. */
NrdTree *new_random_tree(GRand *dice, guint max_nodes);

/* Each node is the only child of the one before. */
NrdTree *new_chain(guint n_nodes);
