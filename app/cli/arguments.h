/* Reading what follows the verb. */
#pragma once

#include "app/cli/verbs.h"

/* ARGUMENTS starts with the verb. Fills in COMMAND, and returns whether to carry it out: not after
 * bad usage, nor after --help. */
gboolean nrd_arguments_parse(NrdCommand *command, const NrdVerb *verb, char **arguments);
