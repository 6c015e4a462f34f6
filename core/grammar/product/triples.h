/* The triple construction: a grammar for what a transducer writes for the words of a grammar. */
#pragma once

#include "core/grammar/product/transducer.h"
#include "core/grammar/rule-set.h"

/* The result has the terminals ALPHABET and no useless symbols, and its size is polynomial. Long
 * rules of SOURCE may be split, and the steps go to its explanation. */
NrdRuleSet *nrd_build_triples(NrdRuleSet *source, const NrdTransducer *transducer,
                              const NrdAlphabet *alphabet, GError **error);
