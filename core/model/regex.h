/* A regular expression, as an array of nodes.
 *
 * Operands come before their operator, so one loop over the array visits them bottom-up and nothing
 * needs to recurse. A node may be the operand of several others, or of none: only what the root
 * reaches counts.
 *
 * Whoever builds an expression may change it. Once it is in a snapshot, it is const. */
#pragma once

#include "core/base/alphabet.h"

typedef struct _NrdRegex NrdRegex;

typedef enum {
  NRD_REGEX_EMPTY_SET,
  NRD_REGEX_EMPTY_WORD,
  NRD_REGEX_SYMBOL,
  NRD_REGEX_UNION,  /* left and right */
  NRD_REGEX_CONCAT, /* left and right */
  NRD_REGEX_STAR,   /* left, like all below */
  NRD_REGEX_PLUS,
  NRD_REGEX_OPTION,
  NRD_REGEX_POWER,
} NrdRegexOperator;

typedef struct {
  NrdRegexOperator op;
  guint32 left;
  guint32 right;
  union {
    NrdSymbol symbol; /* of NRD_REGEX_SYMBOL */
    guint32 exponent; /* of NRD_REGEX_POWER */
  };
} NrdRegexNode;

/* What a bare + means in the expression's text. */
typedef enum {
  NRD_PLUS_UNION,
  NRD_PLUS_REPEAT,
} NrdPlusMeaning;

/* Starts as ∅, which is node 0. */
NrdRegex *nrd_regex_new(void);
NrdRegex *nrd_regex_ref(NrdRegex *self);
void nrd_regex_unref(NrdRegex *self);

/* Returns the new node's index. */
guint32 nrd_regex_add_node(NrdRegex *self, NrdRegexNode node);
guint nrd_regex_get_n_nodes(const NrdRegex *self);
NrdRegexNode nrd_regex_get_node(const NrdRegex *self, guint32 index);

guint32 nrd_regex_get_root(const NrdRegex *self);
void nrd_regex_set_root(NrdRegex *self, guint32 root);

/* 0, 1 (left) or 2 (left and right). */
guint nrd_regex_operator_get_arity(NrdRegexOperator op);

/* The declared symbols, then the others in the order that nodes bring them. */
const NrdAlphabet *nrd_regex_get_alphabet(const NrdRegex *self);
gboolean nrd_regex_has_declared_alphabet(const NrdRegex *self);
void nrd_regex_declare_alphabet(NrdRegex *self, const NrdAlphabet *alphabet);

NrdPlusMeaning nrd_regex_get_plus_meaning(const NrdRegex *self);
void nrd_regex_set_plus_meaning(NrdRegex *self, NrdPlusMeaning meaning);

/* The expression as its author typed it in the notation, or NULL if it came another way. */
const char *nrd_regex_get_spelling(const NrdRegex *self);
void nrd_regex_set_spelling(NrdRegex *self, const char *spelling);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdRegex, nrd_regex_unref)
