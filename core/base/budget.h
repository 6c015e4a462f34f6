/* What a computation may spend, how it is stopped, and how far it has come.
 *
 * Every function here takes NULL for a budget with the default limits that nobody cancels. */
#pragma once

#include <gio/gio.h>

#define NRD_DEFAULT_MAX_STATES 5000000
#define NRD_DEFAULT_MAX_STEPS 1000000000
#define NRD_DEFAULT_MAX_MEGABYTES 512

typedef struct {
  GCancellable *cancellable; /* borrowed; may be NULL */
  guint64 max_states;        /* states, nodes, rules or elements that one result may have */
  guint64 max_steps;         /* steps of one run or search */
  guint64 max_megabytes;     /* the tables of one algorithm */
  gint progress;             /* atomic; see nrd_budget_get_progress() */
} NrdBudget;

#define NRD_BUDGET_INIT                                                                            \
  {                                                                                                \
    .max_states = NRD_DEFAULT_MAX_STATES, .max_steps = NRD_DEFAULT_MAX_STEPS,                      \
    .max_megabytes = NRD_DEFAULT_MAX_MEGABYTES                                                     \
  }

/* Fails with G_IO_ERROR_CANCELLED once the work is no longer wanted. Cheap enough for loops. */
gboolean nrd_budget_check(NrdBudget *self, GError **error);

/* Each takes the total so far, fails with NRD_ERROR_LIMIT past its limit, and checks for
 * cancellation too. Counts of states are never allowed to outgrow 31 bits. */
gboolean nrd_budget_allow_states(NrdBudget *self, guint64 n_states, GError **error);
gboolean nrd_budget_allow_steps(NrdBudget *self, guint64 n_steps, GError **error);
gboolean nrd_budget_allow_bytes(NrdBudget *self, guint64 n_bytes, GError **error);

/* The number of states last asked for. Any thread may read it while the work goes on. */
guint nrd_budget_get_progress(NrdBudget *self);
