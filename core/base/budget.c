#include "core/base/budget.h"

#include "core/base/error.h"

#include <glib/gi18n-lib.h>

#define BYTES_PER_MEGABYTE (G_GUINT64_CONSTANT(1024) * 1024)

static const NrdBudget default_budget = NRD_BUDGET_INIT;

static const NrdBudget *
limits_of(const NrdBudget *self)
{
  return self != NULL ? self : &default_budget;
}

gboolean
nrd_budget_check(NrdBudget *self, GError **error)
{
  return self == NULL || self->cancellable == NULL ||
         !g_cancellable_set_error_if_cancelled(self->cancellable, error);
}

gboolean
nrd_budget_allow_states(NrdBudget *self, guint64 n_states, GError **error)
{
  gulong limit = MIN(limits_of(self)->max_states, G_MAXINT32);

  if (n_states > limit) {
    g_set_error(error, NRD_ERROR, NRD_ERROR_LIMIT,
                g_dngettext(GETTEXT_PACKAGE, "The limit of %lu state was reached.",
                            "The limit of %lu states was reached.", limit),
                limit);
    return FALSE;
  }
  if (self != NULL)
    __atomic_store_n(&self->progress, (gint)n_states, __ATOMIC_RELAXED);
  return nrd_budget_check(self, error);
}

gboolean
nrd_budget_allow_steps(NrdBudget *self, guint64 n_steps, GError **error)
{
  gulong limit = MIN(limits_of(self)->max_steps, G_MAXULONG);

  if (n_steps > limit) {
    g_set_error(error, NRD_ERROR, NRD_ERROR_LIMIT,
                g_dngettext(GETTEXT_PACKAGE, "The limit of %lu step was reached.",
                            "The limit of %lu steps was reached.", limit),
                limit);
    return FALSE;
  }
  return nrd_budget_check(self, error);
}

gboolean
nrd_budget_allow_bytes(NrdBudget *self, guint64 n_bytes, GError **error)
{
  gulong limit = MIN(limits_of(self)->max_megabytes, G_MAXULONG);

  if (n_bytes / BYTES_PER_MEGABYTE >= limit) {
    g_set_error(error, NRD_ERROR, NRD_ERROR_LIMIT, _("The limit of %lu MB of memory was reached."),
                limit);
    return FALSE;
  }
  return nrd_budget_check(self, error);
}

guint
nrd_budget_get_progress(NrdBudget *self)
{
  return self != NULL ? (guint)g_atomic_int_get(&self->progress) : 0;
}
