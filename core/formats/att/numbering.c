/* A number below the limit is its own key, and costs one bit. That keeps the usual file, whose
 * numbers have no gaps, within the processor's cache. Larger numbers get the keys from the limit
 * on, as they come. */
#include "core/formats/att/numbering.h"

/* Where numbers have gaps, default names would differ from them. Up to this size, at which someone
 * may still compare diagram and file, states are named after their numbers. */
#define MAX_NAMED_STATES 1000

typedef struct {
  guint64 number;
  guint32 key;
} Entry;

struct _NrdAttNumbering {
  guint32 direct_limit;
  guint8 *seen;      /* a bit for each number below the limit */
  GHashTable *large; /* a set of Entry, by number */
  guint size;
  guint64 highest;
  NrdState *states; /* by key; NULL if each key is its own state */
};

static gboolean
has_seen(const NrdAttNumbering *self, guint32 number)
{
  return (self->seen[number / CHAR_BIT] & 1U << number % CHAR_BIT) != 0;
}

/* g_int64_hash() drops the upper half. */
static guint
hash_number(gconstpointer key)
{
  return (guint)(*(const guint64 *)key % G_MAXINT32);
}

static guint32
add_large(NrdAttNumbering *self, guint64 number)
{
  Entry entry = { number, self->direct_limit + g_hash_table_size(self->large) };
  const Entry *known = g_hash_table_lookup(self->large, &number);

  if (known != NULL)
    return known->key;
  g_hash_table_add(self->large, g_memdup2(&entry, sizeof entry));
  self->size++;
  return entry.key;
}

static int
compare_entries(gconstpointer first, gconstpointer second)
{
  guint64 one = ((const Entry *)first)->number;
  guint64 other = ((const Entry *)second)->number;

  return (one > other) - (one < other);
}

static void
add_state(NrdAttNumbering *self, NrdMachine *machine, Entry entry)
{
  g_autofree char *name = NULL;

  if (self->size > MAX_NAMED_STATES) {
    self->states[entry.key] = nrd_machine_add_states(machine, 1);
    return;
  }
  name = g_strdup_printf("q%" G_GUINT64_FORMAT, entry.number);
  self->states[entry.key] = nrd_machine_add_named_state(machine, name);
}

static void
add_sparse_states(NrdAttNumbering *self, NrdMachine *machine)
{
  g_autoptr(GList) large = g_list_sort(g_hash_table_get_keys(self->large), compare_entries);

  self->states = g_new0(NrdState, self->direct_limit + g_hash_table_size(self->large));
  for (guint32 number = 0; number < self->direct_limit && number <= self->highest; number++)
    if (has_seen(self, number))
      add_state(self, machine, (Entry){ number, number });
  for (const GList *link = large; link != NULL; link = link->next)
    add_state(self, machine, *(const Entry *)link->data);
}

NrdAttNumbering *
nrd_att_numbering_new(gsize direct_limit)
{
  NrdAttNumbering *self = g_new0(NrdAttNumbering, 1);

  self->direct_limit = MIN(direct_limit, G_MAXINT32 / 2);
  self->seen = g_malloc0(self->direct_limit / CHAR_BIT + 1);
  self->large = g_hash_table_new_full(hash_number, g_int64_equal, g_free, NULL);
  return self;
}

void
nrd_att_numbering_free(NrdAttNumbering *self)
{
  g_free(self->seen);
  g_hash_table_unref(self->large);
  g_free(self->states);
  g_free(self);
}

guint32
nrd_att_numbering_add(NrdAttNumbering *self, guint64 number)
{
  self->highest = MAX(self->highest, number);
  if (number >= self->direct_limit)
    return add_large(self, number);
  self->size += !has_seen(self, number);
  self->seen[number / CHAR_BIT] |= 1U << number % CHAR_BIT;
  return number;
}

guint
nrd_att_numbering_get_size(const NrdAttNumbering *self)
{
  return self->size;
}

void
nrd_att_numbering_add_states(NrdAttNumbering *self, NrdMachine *machine)
{
  if (self->highest + 1 == self->size && self->highest < self->direct_limit)
    nrd_machine_add_states(machine, self->size);
  else
    add_sparse_states(self, machine);
}

NrdState
nrd_att_numbering_get_state(const NrdAttNumbering *self, guint32 key)
{
  return self->states != NULL ? self->states[key] : key;
}
