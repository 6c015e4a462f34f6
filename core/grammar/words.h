/* The words of a context-free grammar in order: by length, then by code point. */
#pragma once

#include "core/base/budget.h"
#include "core/model/grammar.h"

/* The first MAX_WORDS words, or all if there are fewer, each an owned word. IS_ALL, which may be
 * NULL, says that the language has no more. Fails unless the grammar is context-free. */
GPtrArray *nrd_grammar_list_words(const NrdGrammar *grammar, guint max_words, gboolean *is_all,
                                  NrdBudget *budget, GError **error);

/* Hands out the same words one at a time. */
typedef struct _NrdWordLister NrdWordLister;

/* It will be asked for MAX_WORDS words at most; the fewer, the less it stores. */
NrdWordLister *nrd_word_lister_new(const NrdGrammar *grammar, guint max_words, NrdBudget *budget,
                                   GError **error);
void nrd_word_lister_free(NrdWordLister *self);

/* WORD receives the next word, which the lister owns, or NULL if no more have at most MAX_LENGTH
 * symbols. */
gboolean nrd_word_lister_next(NrdWordLister *self, guint max_length, GArray **word, GError **error);

/* Whether the language has no words beyond those handed out. It is exact once
 * nrd_word_lister_next() has given NULL for a length no less than theirs. */
gboolean nrd_word_lister_is_done(const NrdWordLister *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdWordLister, nrd_word_lister_free)
