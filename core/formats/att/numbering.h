/* The numbers by which a file calls its states, however large or sparse they are. */
#pragma once

#include "core/model/machine.h"

typedef struct _NrdAttNumbering NrdAttNumbering;

/* Takes up to four bytes for each number below DIRECT_LIMIT; larger ones are hashed. */
NrdAttNumbering *nrd_att_numbering_new(gsize direct_limit);
void nrd_att_numbering_free(NrdAttNumbering *self);

/* Returns a key that stands for the number until the states are known. */
guint32 nrd_att_numbering_add(NrdAttNumbering *self, guint64 number);

/* How many distinct numbers there are. */
guint nrd_att_numbering_get_size(const NrdAttNumbering *self);

/* Gives MACHINE, which has no states yet, one for each number, in increasing order. */
void nrd_att_numbering_add_states(NrdAttNumbering *self, NrdMachine *machine);

/* Only after nrd_att_numbering_add_states(). */
NrdState nrd_att_numbering_get_state(const NrdAttNumbering *self, guint32 key);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdAttNumbering, nrd_att_numbering_free)
