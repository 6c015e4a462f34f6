/* A grammar's place in the Chomsky hierarchy, by the form of its rules. */
#pragma once

#include "core/model/grammar.h"

typedef enum {
  NRD_GRAMMAR_UNRESTRICTED = 0,
  NRD_GRAMMAR_NON_CONTRACTING = 1, /* S → ε is allowed if S is on no right side */
  NRD_GRAMMAR_CONTEXT_FREE = 2,
  NRD_GRAMMAR_REGULAR = 3,
} NrdGrammarType;

/* The highest type that it has. */
NrdGrammarType nrd_grammar_classify(const NrdGrammar *grammar);

/* Fails, naming a rule that is in the way, unless the grammar is context-free. */
gboolean nrd_check_context_free(const NrdGrammar *grammar, GError **error);
