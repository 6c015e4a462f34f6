/* The form of an automaton's moves. */
#pragma once

#include "core/model/machine.h"

/* At most one start, no empty move, and no two different moves from a state of which one reads a
 * prefix of what the other does. Moves may be missing. */
gboolean nrd_automaton_is_deterministic(const NrdMachine *machine);

/* Each state has, for each symbol, a move that reads just that symbol. */
gboolean nrd_automaton_is_complete(const NrdMachine *machine);
