#include "core/regular/state-set.h"

#include <stdlib.h>

NrdStateSet *
nrd_state_set_new(guint n_states)
{
  NrdStateSet *self = g_new0(NrdStateSet, 1);

  self->states = g_new(NrdState, n_states + 1);
  self->has = g_new0(guint8, n_states + 1);
  return self;
}

void
nrd_state_set_free(NrdStateSet *self)
{
  g_free(self->states);
  g_free(self->has);
  g_free(self);
}

void
nrd_state_set_add_all(NrdStateSet *self, const GArray *states)
{
  for (guint i = 0; i < states->len; i++)
    nrd_state_set_add(self, g_array_index(states, NrdState, i));
}

void
nrd_state_set_add_targets(NrdStateSet *self, NrdArcs arcs)
{
  for (const NrdArc *arc = arcs.begin; arc < arcs.end; arc++)
    nrd_state_set_add(self, arc->to);
}

void
nrd_state_set_close(NrdStateSet *self, const NrdGraph *graph)
{
  for (guint i = 0; i < self->size; i++)
    nrd_state_set_add_targets(self, nrd_graph_get_arcs(graph, self->states[i]));
}

void
nrd_state_set_keep(NrdStateSet *self, const guint8 *kept)
{
  guint n_kept = 0;

  for (guint i = 0; i < self->size; i++) {
    NrdState state = self->states[i];

    if (kept[state])
      self->states[n_kept++] = state;
    else
      self->has[state] = FALSE;
  }
  self->size = n_kept;
}

gboolean
nrd_state_set_meets(const NrdStateSet *self, const guint8 *marks)
{
  for (guint i = 0; i < self->size; i++)
    if (marks[self->states[i]])
      return TRUE;
  return FALSE;
}

void
nrd_state_set_sort(NrdStateSet *self)
{
  qsort(self->states, self->size, sizeof *self->states, nrd_number_compare);
}

void
nrd_state_set_clear(NrdStateSet *self)
{
  for (guint i = 0; i < self->size; i++)
    self->has[self->states[i]] = FALSE;
  self->size = 0;
}

int
nrd_number_compare(gconstpointer first, gconstpointer second)
{
  guint32 one = *(const guint32 *)first;
  guint32 other = *(const guint32 *)second;

  return (one > other) - (one < other);
}
