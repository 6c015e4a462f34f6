#include "ui/canvas/marks.h"

#define HASH_MULTIPLIER 65599U

struct _NrdMarks {
  GHashTable *marks; /* NrdHit, as normalize() leaves it → NrdMark */
};

static NrdHit
normalize(NrdHit hit)
{
  if (nrd_hit_is_edge(hit))
    return nrd_hit_edge(hit.edge);
  if (hit.part == NRD_PART_STATE)
    return nrd_hit_state(hit.state);
  return (NrdHit){ .part = hit.part, .note = hit.part == NRD_PART_NOTE ? hit.note : 0 };
}

static guint
hash_item(gconstpointer data)
{
  const NrdHit *item = data;

  return (item->state + item->note + item->edge.from) * HASH_MULTIPLIER + item->edge.to +
         item->part;
}

static gboolean
items_equal(gconstpointer first, gconstpointer second)
{
  return nrd_hit_equal(*(const NrdHit *)first, *(const NrdHit *)second);
}

static int
rank_for_removal(const NrdHit *item)
{
  if (item->part == NRD_PART_STATE)
    return G_MAXINT;
  return item->part == NRD_PART_NOTE ? -(int)item->note : G_MININT;
}

static int
compare_for_removal(gconstpointer first, gconstpointer second)
{
  return (rank_for_removal(first) > rank_for_removal(second)) -
         (rank_for_removal(first) < rank_for_removal(second));
}

NrdMarks *
nrd_marks_new(void)
{
  NrdMarks *self = g_new0(NrdMarks, 1);

  self->marks = g_hash_table_new_full(hash_item, items_equal, g_free, NULL);
  return self;
}

void
nrd_marks_free(NrdMarks *self)
{
  g_hash_table_unref(self->marks);
  g_free(self);
}

void
nrd_marks_clear(NrdMarks *self)
{
  g_hash_table_remove_all(self->marks);
}

guint
nrd_marks_count(const NrdMarks *self)
{
  return g_hash_table_size(self->marks);
}

void
nrd_marks_set(NrdMarks *self, NrdHit item, NrdMark mark)
{
  item = normalize(item);
  if (mark == NRD_MARK_NONE || item.part == NRD_PART_NONE)
    g_hash_table_remove(self->marks, &item);
  else
    g_hash_table_insert(self->marks, g_memdup2(&item, sizeof item), GUINT_TO_POINTER(mark));
}

NrdMark
nrd_marks_get(const NrdMarks *self, NrdHit item)
{
  item = normalize(item);
  return GPOINTER_TO_UINT(g_hash_table_lookup(self->marks, &item));
}

void
nrd_marks_set_states(NrdMarks *self, const NrdState *states, guint n_states, NrdMark mark)
{
  for (guint i = 0; i < n_states; i++)
    nrd_marks_set(self, nrd_hit_state(states[i]), mark);
}

void
nrd_marks_set_transitions(NrdMarks *self, const NrdMachine *machine, const guint32 *indices,
                          guint n_indices, NrdMark mark)
{
  for (guint i = 0; i < n_indices; i++) {
    NrdTransition transition = nrd_machine_get_transitions(machine)[indices[i]];

    nrd_marks_set(self, nrd_hit_edge((NrdEdge){ transition.from, transition.to }), mark);
  }
}

GArray *
nrd_marks_list(const NrdMarks *self)
{
  GArray *items = g_array_new(FALSE, FALSE, sizeof(NrdHit));
  GHashTableIter marks;
  gpointer item = NULL;

  g_hash_table_iter_init(&marks, self->marks);
  while (g_hash_table_iter_next(&marks, &item, NULL))
    g_array_append_vals(items, item, 1);
  g_array_sort(items, compare_for_removal);
  return items;
}

NrdHit
nrd_hit_state(NrdState state)
{
  return (NrdHit){ .part = NRD_PART_STATE, .state = state };
}

NrdHit
nrd_hit_edge(NrdEdge edge)
{
  return (NrdHit){ .part = NRD_PART_EDGE, .edge = edge };
}

gboolean
nrd_hit_is_edge(NrdHit hit)
{
  return hit.part == NRD_PART_EDGE || hit.part == NRD_PART_LABEL || hit.part == NRD_PART_TAIL ||
         hit.part == NRD_PART_HEAD;
}

gboolean
nrd_hit_equal(NrdHit first, NrdHit second)
{
  first = normalize(first);
  second = normalize(second);
  return first.part == second.part && first.state == second.state && first.note == second.note &&
         nrd_edge_equal(first.edge, second.edge);
}
