/* A grammar's lines, cut at arrows and bars. Which symbols the pieces between them hold is decided
 * afterwards, once all are known; see grammar-symbols.h. */
#pragma once

#include "core/formats/notation/source.h"

/* A range of the pieces. */
typedef struct {
  guint first;
  guint length;
} NrdSide;

typedef struct {
  NrdSide left;
  NrdSide right;
} NrdTypedRule;

typedef struct {
  GArray *pieces; /* NrdToken */
  GArray *rules;  /* NrdTypedRule */
  GStringChunk *texts;
} NrdTypedGrammar;

/* The symbols in DECLARED are never cut. */
NrdTypedGrammar *nrd_typed_grammar_read(NrdSource *source, guint first_rule,
                                        const NrdAlphabet *declared, GError **error);
void nrd_typed_grammar_free(NrdTypedGrammar *self);

const NrdToken *nrd_typed_grammar_get_piece(const NrdTypedGrammar *self, guint index);
NrdTypedRule nrd_typed_grammar_get_rule(const NrdTypedGrammar *self, guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdTypedGrammar, nrd_typed_grammar_free)
