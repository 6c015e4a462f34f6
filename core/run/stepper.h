/* What a kind of machine supplies so that run.c can step it. */
#pragma once

#include "core/regular/graph.h"
#include "core/run/run.h"

/* The state comes first. What follows is the kind's own: a position, a stack, tapes. */
typedef struct {
  const guint32 *items;
  guint length;
} NrdConfiguration;

/* For a branch that fails in the middle of a move. */
#define NRD_NO_CONFIGURATION ((NrdConfiguration){ NULL, 0 })

typedef struct {
  const NrdMachine *machine;
  const NrdGraph *outgoing; /* each state's transitions, labelled with their indices */
  NrdWord word;
} NrdRunInput;

/* A frame, for showing it. */
typedef struct {
  guint step; /* its index */
  gboolean last;
  NrdFrame frame;
  const guint32 *underway; /* those of its transitions that have not arrived yet */
  guint n_underway;
} NrdMoment;

typedef struct {
  /* Both call nrd_run_add_move(), the first with NRD_NO_TRANSITION and no duration. */
  void (*begin)(const NrdRunInput *input, NrdRun *run);
  void (*advance)(const NrdRunInput *input, guint step, NrdConfiguration from, NrdRun *run);

  gboolean (*accepts)(const NrdRunInput *input, guint step, NrdConfiguration configuration);

  /* Whether the run ends with this step, even though branches are left. */
  gboolean (*ends)(const NrdRunInput *input, guint step);

  /* What to show. BEFORE is NULL for the first frame. */
  guint (*get_position)(const NrdRunInput *input, guint step);
  char *(*describe)(const NrdRunInput *input, const NrdMoment *now, const NrdMoment *before);
  char *(*trace)(const NrdRunInput *input, const NrdMoment *now);
} NrdStepper;

/* TRANSITION leads to TO in DURATION steps; with none, it stays within the frame. Copies TO. */
void nrd_run_add_move(NrdRun *self, guint32 transition, guint duration, NrdConfiguration to);

extern const NrdStepper nrd_fa_stepper;
