/* Tables with a row a state and a column a symbol. */
#pragma once

#include "core/explain/explanation.h"

/* The columns HEADINGS, which ends with NULL, and then one for each symbol. */
NrdTable *nrd_state_table_new(const char *const *headings, const NrdAlphabet *alphabet);

/* NAME after the marks → for a start state and * for an accepting one. */
char *nrd_state_table_mark(const char *name, gboolean start, gboolean accepting);
char *nrd_state_table_mark_state(const NrdMachine *machine, NrdState state);

/* The transition table of a finite automaton of readable size. */
NrdTable *nrd_state_table_of_machine(const NrdMachine *machine);
