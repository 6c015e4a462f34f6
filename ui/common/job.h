/* A slot for work in another thread. Starting new work drops what the slot held, so a stale result
 * never arrives. */
#pragma once

#include "core/base/budget.h"

#define NRD_TYPE_JOB (nrd_job_get_type())
G_DECLARE_FINAL_TYPE(NrdJob, nrd_job, NRD, JOB, GObject)

/* DATA holds the input, and receives the result. */
typedef struct {
  /* In a worker thread; it may touch nothing but DATA. */
  gboolean (*work)(gpointer data, NrdBudget *budget, GError **error);
  /* In the main thread, unless the work was dropped. ERROR is NULL on success. */
  void (*done)(gpointer owner, gpointer data, const GError *error);
  GDestroyNotify free_data;
} NrdWork;

/* OWNER is not referenced: it must call nrd_job_clear() when it is disposed of. */
NrdJob *nrd_job_new(gpointer owner);
void nrd_job_clear(NrdJob **job);

/* Takes DATA. WORK is static. */
void nrd_job_start(NrdJob *self, const NrdWork *work, gpointer data);

/* Stops the work, and never reports on it. */
void nrd_job_drop(NrdJob *self);

/* Asks the work to stop; it then ends with G_IO_ERROR_CANCELLED. */
void nrd_job_cancel(NrdJob *self);

/* The signal "changed" tells of a start or an end. */
gboolean nrd_job_is_running(NrdJob *self);

/* See nrd_budget_get_progress(). */
guint nrd_job_get_progress(NrdJob *self);
