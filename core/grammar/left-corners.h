/* The left corners of a nonterminal are the nonterminals with which what it derives can begin. It
 * is left-recursive if it is one of its own. */
#pragma once

#include "core/grammar/rule-set.h"
#include "core/regular/graph.h"

/* Has an arc from A to B for each rule A → α B β in which α derives ε. Its label is 1 if ε plays a
 * part: α is not empty, or A or a β that is not empty derives ε. Otherwise it is 0. */
NrdGraph *nrd_link_left_corners(const NrdRuleSet *rules);

/* Removes left recursion by ordered substitution, which may grow exponentially. No cycle of left
 * corners may have a label. */
void nrd_substitute_in_order(NrdRuleSet *rules);

/* The left-corner transform: rebuilds each nonterminal so that none of its rules begins with one of
 * its own group, and drops those that only began such rules. GROUPS has a number a nonterminal.
 * There must be no ε-rules or unit rules. The rules grow by a factor of twice the largest group at
 * most. */
void nrd_turn_left_corners(NrdRuleSet *rules, const guint32 *groups);
