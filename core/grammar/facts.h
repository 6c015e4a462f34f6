/* What the author of a grammar wants to know at once. */
#pragma once

#include "core/base/budget.h"
#include "core/model/grammar.h"

/* Translated sentences: the rule that keeps the grammar out of the next smaller class, its
 * undefined and useless nonterminals, and the first words of its language. Returns a
 * NULL-terminated array, or NULL if cancelled. */
GPtrArray *nrd_grammar_list_facts(const NrdGrammar *grammar, NrdBudget *budget, GError **error);

/* Context-free, with at most one nonterminal on each right side. */
gboolean nrd_grammar_is_linear(const NrdGrammar *grammar);

/* The nonterminals that are on no left side. */
NrdAlphabet *nrd_grammar_find_undefined(const NrdGrammar *grammar);
