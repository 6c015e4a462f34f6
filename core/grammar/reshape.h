/* Rewritings of right sides that several constructions share. */
#pragma once

#include "core/grammar/rule-set.h"

/* Splits long rules into chains of rules with two symbols. Rules that end alike share a chain. */
typedef struct _NrdSplitter NrdSplitter;

/* Whether to split a rule. It must be FALSE for fewer than three symbols. */
typedef gboolean (*NrdSideTest)(const NrdRuleSet *rules, NrdWord side, gconstpointer data);

NrdSplitter *nrd_splitter_new(NrdRuleSet *rules, NrdSideTest test, gconstpointer data);
void nrd_splitter_free(NrdSplitter *self);

/* Splits the rules of LEFT that pass the test. Returns the phrase for the first, or NULL. */
char *nrd_splitter_split(NrdSplitter *self, guint32 left);

/* In right sides of several symbols, replaces each terminal from the place FIRST on by a new
 * nonterminal that derives it alone. Returns whether there was any. */
gboolean nrd_wrap_terminals(NrdRuleSet *rules, guint first);

/* Where a rule of LEFT begins with LEADER, puts each right side of LEADER in its place. With
 * NRD_NO_LETTER, any nonterminal is a leader. LEFT itself must not be one. */
void nrd_substitute_leader(NrdRuleSet *rules, guint32 left, guint32 leader);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdSplitter, nrd_splitter_free)
