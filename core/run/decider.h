/* Exact verdicts on words, for every kind of document. */
#pragma once

#include "core/base/budget.h"
#include "core/model/snapshot.h"
#include "core/regular/recognition.h"

/* A document, prepared once for any number of words. It is never changed after that, so threads
 * may share it. */
typedef struct _NrdDecider NrdDecider;

typedef struct {
  NrdVerdict verdict;
  GArray *word;  /* NrdSymbol: the text as it was split */
  GArray *spans; /* NrdSpan: where each symbol stands in the text */
  /* The first symbol that is not in the alphabet or, failing that, the one that could not be read.
   * The word's length if there is neither. */
  guint fault;
  gboolean foreign; /* the symbol at FAULT is not in the alphabet */
  char *reason;     /* why: one or two translated sentences, never NULL */
} NrdJudgement;

NrdDecider *nrd_decider_new(const NrdSnapshot *document, NrdBudget *budget, GError **error);
NrdDecider *nrd_decider_ref(NrdDecider *self);
void nrd_decider_unref(NrdDecider *self);

/* TEXT is valid UTF-8. Reaching a limit is the verdict "unknown", with the limit as its reason, so
 * this fails only when cancelled. */
NrdJudgement *nrd_decider_judge(const NrdDecider *self, const char *text, NrdBudget *budget,
                                GError **error);

/* Membership alone, for a search through many words. Fails at a limit, and with NRD_ERROR_INPUT if
 * no exact method applies. */
gboolean nrd_decider_recognize(const NrdDecider *self, NrdWord word, NrdRecognition *recognition,
                               NrdBudget *budget, GError **error);

void nrd_judgement_free(NrdJudgement *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdDecider, nrd_decider_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdJudgement, nrd_judgement_free)
