/* Derivation trees held against their grammar, straight from the definitions. */
#pragma once

#include "core/model/grammar.h"
#include "core/model/tree.h"

/* The first such rule, or the number of rules. */
guint find_rule(const NrdGrammar *grammar, NrdSymbol left, NrdWord right);

/* "S(a S(ε) b)" */
char *bracket_tree(const NrdTree *tree);

/* The number of inner nodes. */
guint count_steps(const NrdTree *tree);

/* Fails the test unless TREE grows from the start symbol by the rules, and its leaves are WORD. */
void assert_derives(const NrdGrammar *grammar, const NrdTree *tree, NrdWord word);
