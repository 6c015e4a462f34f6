/* The options that set a budget: --max-states, --max-steps and --max-memory. */
#pragma once

#include "app/cli/command.h"

void nrd_budget_options_add(GOptionGroup *group);

/* After parsing, puts what was given into the command's budget. */
gboolean nrd_budget_options_apply(NrdCommand *command);

/* The name of the option for the limit of BUDGET that REASON speaks of, or NULL. */
const char *nrd_budget_options_find(NrdBudget *budget, const char *reason);
