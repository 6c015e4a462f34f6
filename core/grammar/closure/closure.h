/* The operations under which context-free languages are closed. Each rewrites a rule set into one
 * for another language, and records its steps. */
#pragma once

#include "core/grammar/closure/symbol-map.h"
#include "core/grammar/rule-set.h"

/* Where the two have a name in common, a nonterminal gives way. SECOND is changed too. */
void nrd_closure_union(NrdRuleSet *rules, NrdRuleSet *second);
void nrd_closure_concat(NrdRuleSet *rules, NrdRuleSet *second);

/* Each occurrence of TERMINAL becomes any word of SECOND. */
void nrd_closure_substitute(NrdRuleSet *rules, NrdSymbol terminal, NrdRuleSet *second);

void nrd_closure_star(NrdRuleSet *rules);
void nrd_closure_plus(NrdRuleSet *rules);
void nrd_closure_reverse(NrdRuleSet *rules);

/* MAP maps terminals only. Those that it leaves out stay. */
void nrd_closure_homomorphism(NrdRuleSet *rules, const NrdSymbolMap *map);

/* The words over the symbols that MAP maps whose images are in the language. */
void nrd_closure_inverse_homomorphism(NrdRuleSet *rules, const NrdSymbolMap *map);

/* With these four, the grammar grows by a constant factor at most. */
void nrd_closure_prefixes(NrdRuleSet *rules);
void nrd_closure_suffixes(NrdRuleSet *rules);
void nrd_closure_factors(NrdRuleSet *rules);
void nrd_closure_cyclic_shifts(NrdRuleSet *rules);

/* A right-linear grammar of the other words over the terminals of DOCUMENT, which is a grammar.
 * Fails unless that is one-sided linear. EXPLANATION may be NULL. */
NrdSnapshot *nrd_closure_complement(const NrdSnapshot *document, NrdExplanation *explanation,
                                    NrdBudget *budget, GError **error);
