/* The numbers by which a file calls its states, however large or sparse they are. */
#pragma once

#include "core/model/machine.h"

typedef struct _NrdAttNumbering NrdAttNumbering;

/* Numbers below DIRECT_LIMIT are looked up in an array, which may grow that long. */
NrdAttNumbering *nrd_att_numbering_new(gsize direct_limit);
void nrd_att_numbering_free(NrdAttNumbering *self);

/* A number's arrival is how many distinct numbers came before it. */
guint32 nrd_att_numbering_add(NrdAttNumbering *self, guint64 number);
guint nrd_att_numbering_get_size(const NrdAttNumbering *self);

/* Gives MACHINE, which has no states yet, one for each number, in increasing order. Returns the
 * state of each arrival, in an array to free. */
NrdState *nrd_att_numbering_add_states(const NrdAttNumbering *self, NrdMachine *machine);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdAttNumbering, nrd_att_numbering_free)
