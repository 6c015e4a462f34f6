/* A machine's run on a word, as frames to step through. Written once for every kind of machine, on
 * top of what stepper.h asks of a kind.
 *
 * A frame holds all configurations after the same number of steps. For a finite automaton a step is
 * a symbol, and empty moves belong to the frame that they start in. */
#pragma once

#include "core/base/budget.h"
#include "core/model/snapshot.h"

typedef struct _NrdRun NrdRun;

/* The arrays belong to the run. */
typedef struct {
  guint position;         /* how many symbols have been read */
  const NrdState *states; /* the active ones, ascending */
  guint n_states;
  const guint32 *transitions; /* those taken since the frame before, by index, ascending */
  guint n_transitions;
} NrdFrame;

/* MACHINE is a snapshot that has one. */
NrdRun *nrd_run_new(const NrdSnapshot *machine, NrdWord word, NrdBudget *budget, GError **error);
void nrd_run_free(NrdRun *self);

/* At least one. The last is at the end of the word, or is the first in which no branch is left:
 * that one has no states and no transitions, and its position is past the symbol that failed. */
guint nrd_run_get_n_frames(const NrdRun *self);
NrdFrame nrd_run_get_frame(const NrdRun *self, guint index);

/* One translated sentence on what happened in a frame. */
char *nrd_run_describe_frame(const NrdRun *self, guint index);

/* The frame as one line of a trace, in textbook notation and never translated. */
char *nrd_run_trace_frame(const NrdRun *self, guint index);

/* The transitions of one accepting run, in order, by index; NULL if the word is not accepted. */
const GArray *nrd_run_get_accepting_path(const NrdRun *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdRun, nrd_run_free)
