/* The working form of a context-free grammar: dense codes for its symbols, and all right sides end
 * to end, so that a rule with a dot in it is one integer. */
#pragma once

#include "core/model/grammar.h"

/* A nonterminal's code is its letter. The terminals come next, and then, from FIRST_END on, the
 * marks that end a rule: one for each nonterminal that may be its left side. */
typedef struct {
  NrdAlphabet *terminals;
  guint n_nonterminals;
  guint32 first_end;
  guint32 start; /* NRD_NO_LETTER if there is none */
  guint n_rules;
  guint32 *firsts; /* where each rule's codes begin, and one more for the end of the last */
  guint32 *codes;
} NrdCfg;

/* Fails unless the grammar is context-free. */
NrdCfg *nrd_cfg_new(const NrdGrammar *grammar, GError **error);
void nrd_cfg_free(NrdCfg *self);

static inline gboolean
nrd_cfg_is_nonterminal(const NrdCfg *self, guint32 code)
{
  return code < self->n_nonterminals;
}

/* The place of the rule's end mark. */
static inline guint32
nrd_cfg_get_end(const NrdCfg *self, guint rule)
{
  return self->firsts[rule + 1] - 1;
}

static inline guint32
nrd_cfg_get_left(const NrdCfg *self, guint rule)
{
  return self->codes[nrd_cfg_get_end(self, rule)] - self->first_end;
}

/* NRD_NO_LETTER if the symbol is no terminal. */
guint32 nrd_cfg_find_terminal(const NrdCfg *self, NrdSymbol symbol);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdCfg, nrd_cfg_free)
