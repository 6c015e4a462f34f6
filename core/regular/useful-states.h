/* Which states of a machine matter. The first three functions return a flag a state. */
#pragma once

#include "core/model/machine.h"

/* Those that a start state reaches. */
guint8 *nrd_find_reachable_states(const NrdMachine *machine);

/* Those that reach an accepting state. The others are dead. */
guint8 *nrd_find_live_states(const NrdMachine *machine);

/* Those that are both. */
guint8 *nrd_find_useful_states(const NrdMachine *machine);

/* The states whose flag is not set, ascending. */
GArray *nrd_list_other_states(const NrdMachine *machine, const guint8 *flags);

/* Ascending. */
GArray *nrd_list_start_states(const NrdMachine *machine);
