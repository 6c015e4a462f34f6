/* Expressions under construction. Equal terms are equal integers, and a union or a concatenation
 * holds its operands in a flat list. This file only stores them; simplify.h builds good ones. */
#pragma once

#include "core/model/regex.h"

typedef struct _NrdTerms NrdTerms;
typedef guint32 NrdTerm;

#define NRD_TERM_EMPTY_SET ((NrdTerm)0)
#define NRD_TERM_EMPTY_WORD ((NrdTerm)1)

/* A longer list of operands stays nested, so that no operation on terms costs more than this. */
#define NRD_MAX_OPERANDS_FLATTENED 64

/* Has room for the operands of two terms. */
typedef struct {
  guint count;
  NrdTerm terms[2 * NRD_MAX_OPERANDS_FLATTENED];
} NrdOperands;

typedef struct {
  NrdRegexOperator op; /* nothing past NRD_REGEX_STAR */
  gboolean nullable;
  guint64 length; /* in characters, when spelled out */
  guint64 width;  /* in symbols and constants, when spelled out */
} NrdTermFacts;

NrdTerms *nrd_terms_new(const NrdAlphabet *alphabet);
void nrd_terms_free(NrdTerms *self);

gsize nrd_terms_get_bytes(const NrdTerms *self);

NrdTerm nrd_terms_get_symbol(const NrdTerms *self, NrdSymbol symbol);

/* OP is a union, a concatenation or a star. Of no operands a union is ∅ and a concatenation ε, and
 * of one operand both are that one. */
NrdTerm nrd_terms_make(NrdTerms *self, NrdRegexOperator op, const NrdTerm *operands, guint count);

NrdTermFacts nrd_terms_get_facts(const NrdTerms *self, NrdTerm term);

/* Appends what TERM is the union, concatenation or star of, by OP. That may be just TERM. */
void nrd_terms_split(const NrdTerms *self, NrdTerm term, NrdRegexOperator op, NrdOperands *out);

/* The expression declares the alphabet, and shares the nodes of equal terms. */
NrdRegex *nrd_terms_to_regex(const NrdTerms *self, NrdTerm term);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdTerms, nrd_terms_free)
