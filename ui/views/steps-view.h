/* The one viewer of worked solutions: a step at a time, with its table and its diagram lit. */
#pragma once

#include "core/explain/explanation.h"

#include <adwaita.h>

#define NRD_TYPE_STEPS_VIEW (nrd_steps_view_get_type())
G_DECLARE_FINAL_TYPE(NrdStepsView, nrd_steps_view, NRD, STEPS_VIEW, AdwBin)

/* Call it once, with an explanation that has steps. A report opens at its answer. */
void nrd_steps_view_set_explanation(NrdStepsView *self, NrdExplanation *explanation,
                                    gboolean is_report);

/* NULL until it is set. */
NrdExplanation *nrd_steps_view_get_explanation(NrdStepsView *self);
