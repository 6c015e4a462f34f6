/* Numbers distinct sequences of integers from 0, in the order they first come: subsets of states,
 * labels, configurations, elements of a monoid. All live end to end in one block. */
#pragma once

#include <glib.h>

typedef struct _NrdSequenceTable NrdSequenceTable;

#define NRD_NO_SEQUENCE G_MAXUINT32

NrdSequenceTable *nrd_sequence_table_new(void);
NrdSequenceTable *nrd_sequence_table_copy(const NrdSequenceTable *self);
void nrd_sequence_table_free(NrdSequenceTable *self);

/* The sequence's number; it is new if that equals the size before the call. ITEMS must not point
 * into the table. */
guint32 nrd_sequence_table_intern(NrdSequenceTable *self, const guint32 *items, guint length);

/* The sequence's number, or NRD_NO_SEQUENCE. */
guint32 nrd_sequence_table_find(const NrdSequenceTable *self, const guint32 *items, guint length);

/* Valid until the next call of nrd_sequence_table_intern(). LENGTH may be NULL. */
const guint32 *nrd_sequence_table_get(const NrdSequenceTable *self, guint32 number, guint *length);

guint nrd_sequence_table_get_size(const NrdSequenceTable *self);

/* The memory that the table holds, to set against a budget. */
gsize nrd_sequence_table_get_bytes(const NrdSequenceTable *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdSequenceTable, nrd_sequence_table_free)
