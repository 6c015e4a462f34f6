/* Whether some word has two derivation trees. A rule that is written twice counts once. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"

/* As a greatest length: search as many words as are quickly done. */
#define NRD_ANY_LENGTH G_MAXUINT

typedef enum {
  NRD_AMBIGUOUS,
  NRD_UNAMBIGUOUS,
  NRD_UNAMBIGUOUS_UP_TO_LENGTH, /* longer words were not tried */
  NRD_UNAMBIGUOUS_SO_FAR,       /* the search stopped at a limit */
} NrdAmbiguityVerdict;

typedef struct {
  NrdAmbiguityVerdict verdict;
  GArray *word;  /* a shortest ambiguous one, or NULL */
  guint n_words; /* that a search found to have one tree: the first so many */
  guint length;  /* up to which it searched; if it stopped, that of the last of those words */
} NrdAmbiguity;

void nrd_ambiguity_clear(NrdAmbiguity *self);

/* Tries the words of a context-free grammar in order. */
gboolean nrd_search_ambiguity(const NrdGrammar *grammar, guint max_length, NrdAmbiguity *result,
                              NrdBudget *budget, GError **error);

/* Exact. Fails unless the grammar is right-linear or left-linear. */
gboolean nrd_decide_linear_ambiguity(const NrdGrammar *grammar, NrdAmbiguity *result,
                                     NrdBudget *budget, GError **error);

/* Decides where it can, and searches otherwise. */
gboolean nrd_report_ambiguity(const NrdGrammar *grammar, guint max_length,
                              NrdExplanation *explanation, NrdBudget *budget, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(NrdAmbiguity, nrd_ambiguity_clear)
