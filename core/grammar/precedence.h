/* The unambiguous grammar of expressions, from a table of operators. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"

/* LEVELS is like "left + -; left * /; right ^", loosest first. A level is left, right, none or
 * prefix, and an operator may be quoted as in the notation. The operands are the right sides of
 * GRAMMAR's start symbol that hold no nonterminal, or “a” if there are none. Fails if an operand is
 * empty or holds an operator or a bracket. EXPLANATION may be NULL. */
NrdSnapshot *nrd_make_expression_grammar(const NrdGrammar *grammar, const char *levels,
                                         NrdExplanation *explanation, NrdBudget *budget,
                                         GError **error);
