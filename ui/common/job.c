#include "ui/common/job.h"

/* Belongs to its GTask. */
typedef struct {
  const NrdWork *work;
  gpointer data;
  NrdBudget budget;
} Errand;

struct _NrdJob {
  GObject parent_instance;

  gpointer owner;
  Errand *errand; /* the one whose result is wanted, or NULL */
};

G_DEFINE_FINAL_TYPE(NrdJob, nrd_job, G_TYPE_OBJECT)

static guint changed_signal;

static void
free_errand(gpointer data)
{
  Errand *errand = data;

  g_object_unref(errand->budget.cancellable);
  g_free(errand);
}

static void
run_errand(GTask *task, gpointer job, gpointer data, GCancellable *cancellable)
{
  Errand *errand = data;
  GError *error = NULL;

  if (errand->work->work(errand->data, &errand->budget, &error))
    g_task_return_boolean(task, TRUE);
  else
    g_task_return_error(task, error);
}

static void
on_errand_done(GObject *job, GAsyncResult *result, gpointer data)
{
  NrdJob *self = NRD_JOB(job);
  Errand *errand = data;
  g_autoptr(GError) error = NULL;

  g_task_propagate_boolean(G_TASK(result), &error);
  if (errand == self->errand) {
    self->errand = NULL;
    g_signal_emit(self, changed_signal, 0);
    errand->work->done(self->owner, errand->data, error);
  }
  /* Here rather than with the task, which the worker thread may be the last to hold. */
  errand->work->free_data(errand->data);
}

static void
nrd_job_class_init(NrdJobClass *klass)
{
  changed_signal =
      g_signal_new("changed", NRD_TYPE_JOB, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
nrd_job_init(NrdJob *self)
{
}

NrdJob *
nrd_job_new(gpointer owner)
{
  NrdJob *self = g_object_new(NRD_TYPE_JOB, NULL);

  self->owner = owner;
  return self;
}

void
nrd_job_clear(NrdJob **job)
{
  if (*job != NULL)
    nrd_job_drop(*job);
  g_clear_object(job);
}

void
nrd_job_start(NrdJob *self, const NrdWork *work, gpointer data)
{
  Errand *errand = g_new0(Errand, 1);
  g_autoptr(GTask) task = NULL;

  *errand = (Errand){ work, data, NRD_BUDGET_INIT };
  errand->budget.cancellable = g_cancellable_new();
  nrd_job_cancel(self);
  self->errand = errand;
  task = g_task_new(self, errand->budget.cancellable, on_errand_done, errand);
  /* Work that was finished in spite of Cancel, such as a save, counts as done. */
  g_task_set_check_cancellable(task, FALSE);
  g_task_set_task_data(task, errand, free_errand);
  g_task_run_in_thread(task, run_errand);
  g_signal_emit(self, changed_signal, 0);
}

void
nrd_job_drop(NrdJob *self)
{
  if (self->errand == NULL)
    return;
  nrd_job_cancel(self);
  self->errand = NULL;
  g_signal_emit(self, changed_signal, 0);
}

void
nrd_job_cancel(NrdJob *self)
{
  if (self->errand != NULL)
    g_cancellable_cancel(self->errand->budget.cancellable);
}

gboolean
nrd_job_is_running(NrdJob *self)
{
  return self->errand != NULL;
}

guint
nrd_job_get_progress(NrdJob *self)
{
  return self->errand != NULL ? nrd_budget_get_progress(&self->errand->budget) : 0;
}
