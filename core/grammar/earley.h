/* Membership for any context-free grammar, as it is written. */
#pragma once

#include "core/base/budget.h"
#include "core/base/sequence-table.h"
#include "core/grammar/cfg.h"
#include "core/regular/recognition.h"

/* A grammar, prepared once for any number of words. Threads may share it. */
typedef struct _NrdEarley NrdEarley;

/* Fails unless the grammar is context-free. */
NrdEarley *nrd_earley_new(const NrdGrammar *grammar, GError **error);
void nrd_earley_free(NrdEarley *self);

gboolean nrd_earley_has_words(const NrdEarley *self);

/* The symbols that count as read are the longest prefix that begins some word of the language. */
gboolean nrd_earley_recognize(const NrdEarley *self, NrdWord word, NrdRecognition *recognition,
                              NrdBudget *budget, GError **error);

/* The same, and adds to EXPECTED each terminal with which that prefix can go on. */
gboolean nrd_earley_diagnose(const NrdEarley *self, NrdWord word, NrdRecognition *recognition,
                             NrdAlphabet *expected, NrdBudget *budget, GError **error);

/* The chart, with at least the items that are in some tree of WORD. An item is three numbers: its
 * dot, which is a place among the codes of nrd_earley_get_cfg(), and the positions in WORD where it
 * starts and ends. */
NrdSequenceTable *nrd_earley_list_items(const NrdEarley *self, NrdWord word, NrdBudget *budget,
                                        GError **error);
const NrdCfg *nrd_earley_get_cfg(const NrdEarley *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdEarley, nrd_earley_free)
