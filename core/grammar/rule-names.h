/* Names for new nonterminals. Each differs from every symbol that the grammar has ever had. */
#pragma once

#include "core/grammar/rule-set.h"

/* BASE with SUFFIX, such as S0, A' or <list'>; if that is taken, with primes or a number. */
NrdSymbol nrd_name_after(NrdRuleSet *rules, const char *base, const char *suffix);

/* "X_a". It is numbered instead where such a name would need quotes. */
NrdSymbol nrd_name_pair(NrdRuleSet *rules, const char *base, NrdSymbol subscript);

/* D1, D2… */
NrdSymbol nrd_name_numbered(NrdRuleSet *rules, const char *base);
