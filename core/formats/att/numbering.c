#include "core/formats/att/numbering.h"

/* Where numbers have gaps, default names would differ from them. Up to this size, at which someone
 * may still compare diagram and file, states are named after their numbers. */
#define MAX_NAMED_STATES 1000

struct _NrdAttNumbering {
  gsize direct_limit;
  GArray *direct;    /* number → arrival + 1 */
  GHashTable *large; /* the same, from the limit on */
  GArray *numbers;   /* arrival → number */
  guint64 highest;
};

static guint64
number_of(const NrdAttNumbering *self, guint32 arrival)
{
  return g_array_index(self->numbers, guint64, arrival);
}

/* Returns the arrival + 1. */
static guint32
append(NrdAttNumbering *self, guint64 number)
{
  self->highest = MAX(self->highest, number);
  g_array_append_val(self->numbers, number);
  return self->numbers->len;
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
  guint32 entry = GPOINTER_TO_UINT(g_hash_table_lookup(self->large, &number));

  if (entry == 0) {
    entry = append(self, number);
    g_hash_table_insert(self->large, g_memdup2(&number, sizeof number), GUINT_TO_POINTER(entry));
  }
  return entry - 1;
}

static int
compare_arrivals(gconstpointer first, gconstpointer second, gpointer user_data)
{
  guint64 one = number_of(user_data, *(const guint32 *)first);
  guint64 other = number_of(user_data, *(const guint32 *)second);

  return (one > other) - (one < other);
}

static void
add_sparse_states(const NrdAttNumbering *self, NrdMachine *machine, NrdState *states)
{
  guint size = self->numbers->len;
  g_autofree guint32 *arrivals = g_new0(guint32, size + 1);

  for (guint32 arrival = 0; arrival < size; arrival++)
    arrivals[arrival] = arrival;
  g_qsort_with_data(arrivals, (int)size, sizeof *arrivals, compare_arrivals, (gpointer)self);
  for (NrdState state = 0; state < size; state++)
    states[arrivals[state]] = state;
  if (size > MAX_NAMED_STATES) {
    nrd_machine_add_states(machine, size);
    return;
  }
  for (NrdState state = 0; state < size; state++) {
    g_autofree char *name =
        g_strdup_printf("q%" G_GUINT64_FORMAT, number_of(self, arrivals[state]));

    nrd_machine_add_named_state(machine, name);
  }
}

NrdAttNumbering *
nrd_att_numbering_new(gsize direct_limit)
{
  NrdAttNumbering *self = g_new0(NrdAttNumbering, 1);

  self->direct_limit = MIN(direct_limit, G_MAXINT32);
  self->direct = g_array_new(FALSE, TRUE, sizeof(guint32));
  self->large = g_hash_table_new_full(hash_number, g_int64_equal, g_free, NULL);
  self->numbers = g_array_new(FALSE, FALSE, sizeof(guint64));
  return self;
}

void
nrd_att_numbering_free(NrdAttNumbering *self)
{
  g_array_unref(self->direct);
  g_hash_table_unref(self->large);
  g_array_unref(self->numbers);
  g_free(self);
}

guint32
nrd_att_numbering_add(NrdAttNumbering *self, guint64 number)
{
  guint32 *entry = NULL;

  if (number >= self->direct_limit)
    return add_large(self, number);
  if (number >= self->direct->len)
    g_array_set_size(self->direct, number + 1);
  entry = &g_array_index(self->direct, guint32, number);
  if (*entry == 0)
    *entry = append(self, number);
  return *entry - 1;
}

guint
nrd_att_numbering_get_size(const NrdAttNumbering *self)
{
  return self->numbers->len;
}

NrdState *
nrd_att_numbering_add_states(const NrdAttNumbering *self, NrdMachine *machine)
{
  guint size = self->numbers->len;
  NrdState *states = g_new0(NrdState, size + 1);

  if (self->highest + 1 != size) {
    add_sparse_states(self, machine, states);
    return states;
  }
  nrd_machine_add_states(machine, size);
  for (guint32 arrival = 0; arrival < size; arrival++)
    states[arrival] = number_of(self, arrival);
  return states;
}
