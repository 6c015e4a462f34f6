/* Words of one length, drawn from a context-free language. */
#pragma once

#include "core/base/budget.h"
#include "core/model/grammar.h"

/* N_WORDS owned words, or none if the language has none of that length. They are drawn one by one,
 * so they may repeat, and each tree of the Chomsky normal form is as likely as any other. */
GPtrArray *nrd_grammar_draw_words(const NrdGrammar *grammar, guint length, guint n_words,
                                  GRand *dice, NrdBudget *budget, GError **error);
