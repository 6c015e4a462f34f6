/* The things that sentences name, spelled in the same way in every language. Each is one line, and
 * is cut short with “…” where it would swamp its sentence. */
#pragma once

#include "core/model/grammar.h"
#include "core/model/machine.h"

/* Into the order in which a reader expects their names, and in which the phrases list them. */
void nrd_phrase_sort_states(const NrdMachine *machine, NrdState *states, guint n_states);

/* "first, second" */
char *nrd_phrase_list(const GPtrArray *texts);

/* "q0, q1" */
char *nrd_phrase_states(const NrdMachine *machine, const NrdState *states, guint n_states);

/* "{q0,q1}" or "∅", which also serves as the name of a state. A set of readable size is whole. */
char *nrd_phrase_state_set(const NrdMachine *machine, const NrdState *states, guint n_states);

/* "{a, b}" or "∅" */
char *nrd_phrase_alphabet(const NrdAlphabet *alphabet);

/* For use between quotation marks. A long word loses its middle. */
char *nrd_phrase_symbol(NrdSymbol symbol);
char *nrd_phrase_word(NrdWord word, const NrdAlphabet *alphabet);

/* "a S b" or "ε" */
char *nrd_phrase_side(NrdWord side);

/* "S → a S b" */
char *nrd_phrase_rule(NrdRule rule);

/* A to Z, then A1 to Z1, and so on. */
char *nrd_phrase_short_name(guint index);

/* Stands for the STATES and N_STATES of a call, given a GArray of NrdState. */
#define NRD_STATES_OF(array) (const NrdState *)(array)->data, (array)->len
