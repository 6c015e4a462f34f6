#include "app/cli/budget-options.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
  const char *option;
  const char *value_name;
  const char *description;
  glong offset; /* in NrdBudget */
  gboolean (*allow)(NrdBudget *budget, guint64 amount, GError **error);
} Limit;

static const Limit limits[] = {
  { "max-states", "N", N_("Give up on a result with more than N states"),
    G_STRUCT_OFFSET(NrdBudget, max_states), nrd_budget_allow_states },
  { "max-steps", "N", N_("Give up on a run or search after N steps"),
    G_STRUCT_OFFSET(NrdBudget, max_steps), nrd_budget_allow_steps },
  { "max-memory", "MB", N_("Give up when an algorithm’s tables reach MB megabytes"),
    G_STRUCT_OFFSET(NrdBudget, max_megabytes), nrd_budget_allow_bytes },
};

static char *given[G_N_ELEMENTS(limits)];

static gboolean
apply_limit(NrdCommand *command, const Limit *limit, const char *text)
{
  guint64 *value = G_STRUCT_MEMBER_P(&command->budget, limit->offset);

  if (!g_ascii_string_to_unsigned(text, 10, 0, G_MAXUINT64, value, NULL))
    return nrd_command_refuse_usage(command, _("--%s takes a whole number, not “%s”."),
                                    limit->option, text);
  command->chose_limits = TRUE;
  return TRUE;
}

void
nrd_budget_options_add(GOptionGroup *group)
{
  GOptionEntry entries[G_N_ELEMENTS(limits) + 1] = { 0 };

  for (guint i = 0; i < G_N_ELEMENTS(limits); i++)
    entries[i] = (GOptionEntry){ .long_name = limits[i].option,
                                 .arg = G_OPTION_ARG_FILENAME,
                                 .arg_data = &given[i],
                                 .description = limits[i].description,
                                 .arg_description = limits[i].value_name };
  g_option_group_add_entries(group, entries);
}

gboolean
nrd_budget_options_apply(NrdCommand *command)
{
  for (guint i = 0; i < G_N_ELEMENTS(limits); i++)
    if (given[i] != NULL && !apply_limit(command, &limits[i], given[i]))
      return FALSE;
  return TRUE;
}

/* A reason is a translated text, so each limit is asked for its own sentence to look for. */
const char *
nrd_budget_options_find(NrdBudget *budget, const char *reason)
{
  for (guint i = 0; i < G_N_ELEMENTS(limits); i++) {
    g_autoptr(GError) error = NULL;

    if (!limits[i].allow(budget, G_MAXUINT64, &error) && strstr(reason, error->message) != NULL)
      return limits[i].option;
  }
  return NULL;
}
