/* A grammar of any type. No symbol is both a terminal and a nonterminal, and every left side holds
 * a nonterminal.
 *
 * Whoever builds a grammar may change it. Once it is in a snapshot, it is const. */
#pragma once

#include "core/base/word.h"

typedef struct _NrdGrammar NrdGrammar;

/* Valid until the next rule is added. */
typedef struct {
  NrdWord left;
  NrdWord right;
} NrdRule;

NrdGrammar *nrd_grammar_new(void);
NrdGrammar *nrd_grammar_ref(NrdGrammar *self);
void nrd_grammar_unref(NrdGrammar *self);

const NrdAlphabet *nrd_grammar_get_nonterminals(const NrdGrammar *self);
gboolean nrd_grammar_is_nonterminal(const NrdGrammar *self, NrdSymbol symbol);

/* A nonterminal must be added before a rule uses it. */
void nrd_grammar_add_nonterminal(NrdGrammar *self, NrdSymbol symbol);

/* Adds a nonterminal called NAME, with primes added until no symbol so far has the name. Declare
 * the terminals first. */
NrdSymbol nrd_grammar_add_fresh_nonterminal(NrdGrammar *self, const char *name);

/* The declared terminals, then the others in the order that rules bring them. */
const NrdAlphabet *nrd_grammar_get_terminals(const NrdGrammar *self);
gboolean nrd_grammar_has_declared_terminals(const NrdGrammar *self);
void nrd_grammar_declare_terminals(NrdGrammar *self, const NrdAlphabet *terminals);

/* NRD_EPSILON only in a grammar that has no nonterminals yet; its language is empty. */
NrdSymbol nrd_grammar_get_start(const NrdGrammar *self);
void nrd_grammar_set_start(NrdGrammar *self, NrdSymbol start);

guint nrd_grammar_get_n_rules(const NrdGrammar *self);
NrdRule nrd_grammar_get_rule(const NrdGrammar *self, guint index);

/* Copies both sides, which must not belong to this grammar. What is not a nonterminal becomes a
 * terminal. */
void nrd_grammar_add_rule(NrdGrammar *self, NrdWord left, NrdWord right);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdGrammar, nrd_grammar_unref)
