/* The constructions that bring a context-free grammar into some form. Each keeps the language, the
 * empty word included. “No ε-rules” allows S → ε for a start symbol that is on no right side. */
#pragma once

#include "core/grammar/rule-set.h"

typedef void (*NrdConstruction)(NrdRuleSet *rules);

/* Carries out a construction on a copy of GRAMMAR, and fails unless that is context-free. The
 * result declares the same terminals, and has no rule twice. EXPLANATION may be NULL. */
NrdSnapshot *nrd_construct(NrdConstruction construction, const NrdGrammar *grammar,
                           NrdExplanation *explanation, NrdBudget *budget, GError **error);

/* Whether the grammar stays of a modest size under the construction, which is tried on a copy. */
gboolean nrd_construction_is_modest(NrdConstruction construction, const NrdRuleSet *rules);

/* The empty language leaves a start symbol without rules. */
void nrd_remove_useless(NrdRuleSet *rules);

/* The grammar grows by a constant factor at most. */
void nrd_remove_epsilon_rules(NrdRuleSet *rules);

void nrd_remove_unit_rules(NrdRuleSet *rules);

/* No ε-rules, unit rules or useless symbols. */
void nrd_make_proper(NrdRuleSet *rules);

/* Proper, with rules A → B C and A → a. */
void nrd_make_cnf(NrdRuleSet *rules);

/* Proper, with rules of one terminal and then nonterminals only. Its size is polynomial. */
void nrd_make_gnf(NrdRuleSet *rules);

/* Adds no ε-rules, and removes those there are only if they take part in the recursion, or the
 * grammar would otherwise grow too large. Its size is polynomial. */
void nrd_remove_left_recursion(NrdRuleSet *rules);

/* No two rules of a nonterminal begin with the same symbol. It may add ε-rules. */
void nrd_left_factor(NrdRuleSet *rules);
