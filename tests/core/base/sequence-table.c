#include "core/base/sequence-table.h"

#include "tests/support/random-documents.h"

#define N_ROUNDS 20000
#define MAX_LENGTH 6

static void
test_against_hash_table(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdSequenceTable) table = nrd_sequence_table_new();
  g_autoptr(GHashTable) twin =
      g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);

  for (guint round = 0; round < N_ROUNDS; round++) {
    guint32 items[MAX_LENGTH];
    guint length = g_rand_int_range(dice, 0, MAX_LENGTH + 1);
    g_autoptr(GBytes) key = NULL;
    gpointer number = NULL;
    gboolean known = FALSE;
    const guint32 *stored = NULL;
    guint stored_length = 0;

    for (guint i = 0; i < length; i++)
      items[i] = g_rand_int_range(dice, 0, 4);
    key = g_bytes_new(items, length * sizeof *items);
    known = g_hash_table_lookup_extended(twin, key, NULL, &number);
    if (!known)
      number = GUINT_TO_POINTER(g_hash_table_size(twin));
    g_hash_table_insert(twin, g_bytes_ref(key), number);
    g_assert_cmpuint(nrd_sequence_table_find(table, items, length), ==,
                     known ? GPOINTER_TO_UINT(number) : NRD_NO_SEQUENCE);
    g_assert_cmpuint(nrd_sequence_table_intern(table, items, length), ==, GPOINTER_TO_UINT(number));
    stored = nrd_sequence_table_get(table, GPOINTER_TO_UINT(number), &stored_length);
    g_assert_cmpmem(stored, stored_length * sizeof *stored, items, length * sizeof *items);
  }
  g_assert_cmpuint(nrd_sequence_table_get_size(table), ==, g_hash_table_size(twin));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/sequence-table/against-hash-table", test_against_hash_table);
  return g_test_run();
}
