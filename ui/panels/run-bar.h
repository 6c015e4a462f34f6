/* The tape and the controls of a run. It is shown only while it has one, and emits "moved" whenever
 * there is something else to light. */
#pragma once

#include "core/run/decider.h"
#include "core/run/run.h"
#include "ui/canvas/marks.h"

#include <adwaita.h>

#define NRD_TYPE_RUN_BAR (nrd_run_bar_get_type())
G_DECLARE_FINAL_TYPE(NrdRunBar, nrd_run_bar, NRD, RUN_BAR, AdwBin)

/* Takes RUN, which is MACHINE's run on the word of JUDGEMENT, and shows its end. With RESUME it
 * stays at the same step instead, unless that was the end. */
void nrd_run_bar_show_run(NrdRunBar *self, const NrdSnapshot *machine,
                          const NrdJudgement *judgement, NrdRun *run, gboolean resume);

/* Emits "closed" too when the user does it. */
void nrd_run_bar_clear(NrdRunBar *self);

void nrd_run_bar_rewind(NrdRunBar *self);

/* From the present step, or from the start if that is the last. */
void nrd_run_bar_play(NrdRunBar *self);

/* What to light in the diagram; NULL without a run. */
NrdMarks *nrd_run_bar_get_marks(NrdRunBar *self);
