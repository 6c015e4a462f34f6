/* Open addressing with linear probing. A slot keeps the hash beside the number, so that a probe
 * seldom touches the items, and growing never does. Equal hashes are always compared in full. */
#include "core/base/sequence-table.h"

#include <string.h>

#define FIRST_CAPACITY 16
#define HASH_MULTIPLIER G_GUINT64_CONSTANT(0x9E3779B97F4A7C15)
#define HASH_BITS 32

typedef struct {
  guint32 hash;
  guint32 number; /* plus one; 0 marks a free slot */
} Slot;

struct _NrdSequenceTable {
  guint32 *items;
  gsize items_capacity;
  gsize *starts; /* size + 1 are used; there is room for half of n_slots, plus one */
  guint size;
  Slot *slots;
  gsize n_slots; /* a power of two, at least twice the size */
};

static guint32
hash_items(const guint32 *items, guint length)
{
  guint64 hash = length;

  for (guint i = 0; i < length; i++) {
    hash = (hash ^ items[i]) * HASH_MULTIPLIER;
    hash ^= hash >> HASH_BITS;
  }
  return (hash * HASH_MULTIPLIER) >> HASH_BITS;
}

static gboolean
holds(const NrdSequenceTable *self, guint32 number, const guint32 *items, guint length)
{
  guint own_length = 0;
  const guint32 *own = nrd_sequence_table_get(self, number, &own_length);

  return own_length == length && (length == 0 || memcmp(own, items, length * sizeof *own) == 0);
}

/* The slot that holds the sequence, or the free one where it belongs. */
static Slot *
find_slot(const NrdSequenceTable *self, guint32 hash, const guint32 *items, guint length)
{
  gsize mask = self->n_slots - 1;

  for (gsize index = hash & mask;; index = (index + 1) & mask) {
    Slot *slot = &self->slots[index];

    if (slot->number == 0 || (slot->hash == hash && holds(self, slot->number - 1, items, length)))
      return slot;
  }
}

static gsize
starts_capacity(const NrdSequenceTable *self)
{
  return self->n_slots / 2 + 1;
}

static void
double_slots(NrdSequenceTable *self)
{
  g_autofree Slot *old_slots = self->slots;
  gsize n_old_slots = self->n_slots;

  self->n_slots *= 2;
  self->slots = g_new0(Slot, self->n_slots);
  self->starts = g_renew(gsize, self->starts, starts_capacity(self));
  for (gsize old = 0; old < n_old_slots; old++) {
    gsize index = old_slots[old].hash & (self->n_slots - 1);

    if (old_slots[old].number == 0)
      continue;
    while (self->slots[index].number != 0)
      index = (index + 1) & (self->n_slots - 1);
    self->slots[index] = old_slots[old];
  }
}

static void
append_items(NrdSequenceTable *self, const guint32 *items, guint length)
{
  gsize start = self->starts[self->size];

  if (start + length > self->items_capacity) {
    self->items_capacity = MAX(2 * self->items_capacity, start + length);
    self->items = g_renew(guint32, self->items, self->items_capacity);
  }
  if (length > 0)
    memcpy(self->items + start, items, length * sizeof *items);
  self->size++;
  self->starts[self->size] = start + length;
}

NrdSequenceTable *
nrd_sequence_table_new(void)
{
  NrdSequenceTable *self = g_new0(NrdSequenceTable, 1);

  self->items_capacity = FIRST_CAPACITY;
  self->items = g_new(guint32, self->items_capacity);
  self->n_slots = FIRST_CAPACITY;
  self->slots = g_new0(Slot, self->n_slots);
  self->starts = g_new0(gsize, starts_capacity(self));
  return self;
}

NrdSequenceTable *
nrd_sequence_table_copy(const NrdSequenceTable *self)
{
  NrdSequenceTable *copy = g_memdup2(self, sizeof *self);

  copy->items = g_memdup2(self->items, self->items_capacity * sizeof *self->items);
  copy->starts = g_memdup2(self->starts, starts_capacity(self) * sizeof *self->starts);
  copy->slots = g_memdup2(self->slots, self->n_slots * sizeof *self->slots);
  return copy;
}

void
nrd_sequence_table_free(NrdSequenceTable *self)
{
  g_free(self->items);
  g_free(self->starts);
  g_free(self->slots);
  g_free(self);
}

guint32
nrd_sequence_table_intern(NrdSequenceTable *self, const guint32 *items, guint length)
{
  guint32 hash = hash_items(items, length);
  Slot *slot = find_slot(self, hash, items, length);

  if (slot->number != 0)
    return slot->number - 1;
  if (self->size == self->n_slots / 2) {
    double_slots(self);
    slot = find_slot(self, hash, items, length);
  }
  append_items(self, items, length);
  *slot = (Slot){ hash, self->size };
  return self->size - 1;
}

guint32
nrd_sequence_table_find(const NrdSequenceTable *self, const guint32 *items, guint length)
{
  /* A free slot holds 0, which wraps round to NRD_NO_SEQUENCE. */
  return find_slot(self, hash_items(items, length), items, length)->number - 1;
}

const guint32 *
nrd_sequence_table_get(const NrdSequenceTable *self, guint32 number, guint *length)
{
  if (length != NULL)
    *length = self->starts[number + 1] - self->starts[number];
  return self->items + self->starts[number];
}

guint
nrd_sequence_table_get_size(const NrdSequenceTable *self)
{
  return self->size;
}

gsize
nrd_sequence_table_get_bytes(const NrdSequenceTable *self)
{
  return self->items_capacity * sizeof *self->items + starts_capacity(self) * sizeof *self->starts +
         self->n_slots * sizeof *self->slots;
}
