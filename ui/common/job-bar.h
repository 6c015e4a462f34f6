/* Progress and Cancel for a job. It shows itself only once the job has proved slow. */
#pragma once

#include "ui/common/job.h"

#include <adwaita.h>

#define NRD_TYPE_JOB_BAR (nrd_job_bar_get_type())
G_DECLARE_FINAL_TYPE(NrdJobBar, nrd_job_bar, NRD, JOB_BAR, AdwBin)

/* Call it once. TITLE says what is going on until the job has a count to show. */
void nrd_job_bar_watch(NrdJobBar *self, NrdJob *job, const char *title);
