/* The graph that every kind of machine shares.
 *
 * A state is an index and costs one byte; a transition costs twelve. Names are optional: a machine
 * without them calls its states q0, q1 and so on. Kinds differ in what a label holds: it is a row
 * of fields, each a word. A finite automaton has one field, what it reads: nothing, one symbol, or
 * several in a row.
 *
 * Whoever builds a machine may change it. Once it is in a snapshot, it is const. */
#pragma once

#include "core/base/word.h"

typedef struct _NrdMachine NrdMachine;

typedef guint32 NrdState;
typedef guint32 NrdLabel;

#define NRD_NO_STATE G_MAXUINT32
#define NRD_NO_TRANSITION G_MAXUINT32

/* The field that every kind has. */
#define NRD_FIELD_READ 0

typedef struct {
  NrdState from;
  NrdState to;
  NrdLabel label;
} NrdTransition;

NrdMachine *nrd_machine_new(void);
NrdMachine *nrd_machine_copy(const NrdMachine *self);
NrdMachine *nrd_machine_ref(NrdMachine *self);
void nrd_machine_unref(NrdMachine *self);

/* The memory that the machine holds, roughly. */
gsize nrd_machine_get_bytes(const NrdMachine *self);

/* Alphabet. It holds every symbol that is read. A declared one keeps its order and its unused
 * symbols; any other is just the symbols read, by code point, after nrd_machine_tidy_alphabet(). */

const NrdAlphabet *nrd_machine_get_alphabet(const NrdMachine *self);
gboolean nrd_machine_has_declared_alphabet(const NrdMachine *self);

/* Copies ALPHABET, or goes back to an undeclared one if it is NULL. */
void nrd_machine_declare_alphabet(NrdMachine *self, const NrdAlphabet *alphabet);

/* Call this after the last change to the transitions. */
void nrd_machine_tidy_alphabet(NrdMachine *self);

/* States */

guint nrd_machine_get_n_states(const NrdMachine *self);

/* Adds COUNT states with default names, and returns the first. */
NrdState nrd_machine_add_states(NrdMachine *self, guint count);

/* If NAME is taken, primes are added to it until it is free. */
NrdState nrd_machine_add_named_state(NrdMachine *self, const char *name);

/* The state called NAME, or NRD_NO_STATE. */
NrdState nrd_machine_find_state(const NrdMachine *self, const char *name);

/* Fails if another state has the name. */
gboolean nrd_machine_rename_state(NrdMachine *self, NrdState state, const char *name);

gboolean nrd_machine_has_names(const NrdMachine *self);

#define NRD_DEFAULT_NAME_SIZE 12

const char *nrd_machine_spell_state(const NrdMachine *self, NrdState state, char *buffer);

/* Valid until the end of the enclosing block, or until the machine changes. */
#define nrd_machine_get_state_name(self, state)                                                    \
  nrd_machine_spell_state(self, state, (char[NRD_DEFAULT_NAME_SIZE]){ 0 })

gboolean nrd_machine_is_start(const NrdMachine *self, NrdState state);
void nrd_machine_set_start(NrdMachine *self, NrdState state, gboolean start);
gboolean nrd_machine_is_accepting(const NrdMachine *self, NrdState state);
void nrd_machine_set_accepting(NrdMachine *self, NrdState state, gboolean accepting);

/* Makes each state s into NUMBERS[s]. Those that become NRD_NO_STATE go, with their transitions;
 * the others must fill 0 to N_STATES - 1, once each. */
void nrd_machine_renumber_states(NrdMachine *self, const NrdState *numbers, guint n_states);

/* Labels. Equal labels of one machine are equal integers, numbered from 0. */

guint nrd_machine_get_n_labels(const NrdMachine *self);
NrdLabel nrd_machine_intern_label(NrdMachine *self, const NrdWord *fields, guint n_fields);

/* The label that reads SYMBOL, which may be NRD_EPSILON. */
NrdLabel nrd_machine_intern_symbol(NrdMachine *self, NrdSymbol symbol);

/* Valid until the next label is interned. */
NrdWord nrd_machine_get_field(const NrdMachine *self, NrdLabel label, guint field);

/* Transitions. They keep the order they were added in, and may repeat. */

guint nrd_machine_get_n_transitions(const NrdMachine *self);

/* Valid until the transitions change. */
const NrdTransition *nrd_machine_get_transitions(const NrdMachine *self);

void nrd_machine_add_transition(NrdMachine *self, NrdState from, NrdLabel label, NrdState to);
void nrd_machine_set_transition(NrdMachine *self, guint index, NrdTransition transition);

/* Removes each transition t for which DOOMED[t] is set. */
void nrd_machine_remove_transitions(NrdMachine *self, const guint8 *doomed);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdMachine, nrd_machine_unref)
