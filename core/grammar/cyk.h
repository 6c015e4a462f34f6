/* The Cocke–Younger–Kasami algorithm. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"
#include "core/grammar/cfg.h"

/* Which nonterminals derive which stretches of a word. */
typedef struct _NrdCyk NrdCyk;

/* The symbols of a word from START up to END. */
typedef struct {
  guint start;
  guint end;
} NrdStretch;

/* Why a nonterminal derives a stretch. */
typedef struct {
  guint rule;
  guint split; /* where the second half begins, if the rule has two */
} NrdCykReason;

/* Rules A → B C and A → a, and S → ε if the start symbol is on no right side. */
gboolean nrd_cfg_is_in_cnf(const NrdCfg *cfg);

/* CFG must be in Chomsky normal form and have a start symbol. It borrows CFG and WORD. */
NrdCyk *nrd_cyk_new(const NrdCfg *cfg, NrdWord word, NrdBudget *budget, GError **error);
void nrd_cyk_free(NrdCyk *self);

/* REASON receives the first one. */
gboolean nrd_cyk_derives(const NrdCyk *self, guint32 nonterminal, NrdStretch stretch,
                         NrdCykReason *reason);

/* GRAMMAR is the one that the table's CFG was made from. NULL if the word has no tree. */
NrdTree *nrd_cyk_get_tree(const NrdCyk *self, const NrdGrammar *grammar);

/* Works the algorithm for any context-free grammar, converting it first if need be. */
gboolean nrd_report_cyk(const NrdGrammar *grammar, NrdWord word, NrdExplanation *explanation,
                        NrdBudget *budget, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdCyk, nrd_cyk_free)
