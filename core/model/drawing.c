#include "core/model/drawing.h"

#include <math.h>

struct _NrdDrawing {
  GArray *positions;    /* NrdPoint; NAN, or past the end, for a state without one */
  GArray *shapes;       /* NrdEdgeShape, sorted by edge */
  GArray *notes;        /* NrdNote */
  GHashTable *captions; /* state → text */
};

static void
clear_note(gpointer data)
{
  g_free(((NrdNote *)data)->text);
}

static void
clear_drawing(gpointer data)
{
  NrdDrawing *self = data;

  g_array_unref(self->positions);
  g_array_unref(self->shapes);
  g_array_unref(self->notes);
  g_hash_table_unref(self->captions);
}

static NrdPoint
clamp_point(NrdPoint point)
{
  return (NrdPoint){ CLAMP(point.x, -NRD_MAX_COORDINATE, NRD_MAX_COORDINATE),
                     CLAMP(point.y, -NRD_MAX_COORDINATE, NRD_MAX_COORDINATE) };
}

/* Returns whether EDGE has a shape; INDEX receives where it is or belongs. */
static gboolean
locate_shape(const NrdDrawing *self, NrdEdge edge, guint *index)
{
  guint low = 0;
  guint high = self->shapes->len;

  while (low < high) {
    guint middle = low + (high - low) / 2;

    if (nrd_edge_compare(&nrd_drawing_get_shape(self, middle)->edge, &edge) < 0)
      low = middle + 1;
    else
      high = middle;
  }
  *index = low;
  return low < self->shapes->len && nrd_edge_equal(nrd_drawing_get_shape(self, low)->edge, edge);
}

static void
copy_notes(NrdDrawing *self, const NrdDrawing *other)
{
  if (other->notes->len > 0)
    g_array_set_size(self->notes, 0);
  for (guint i = 0; i < other->notes->len; i++) {
    const NrdNote *note = nrd_drawing_get_note(other, i);

    nrd_drawing_add_note(self, note->corner, note->text);
  }
}

NrdDrawing *
nrd_drawing_new(void)
{
  NrdDrawing *self = g_atomic_rc_box_new0(NrdDrawing);

  self->positions = g_array_new(FALSE, FALSE, sizeof(NrdPoint));
  self->shapes = g_array_new(FALSE, FALSE, sizeof(NrdEdgeShape));
  self->notes = g_array_new(FALSE, FALSE, sizeof(NrdNote));
  g_array_set_clear_func(self->notes, clear_note);
  self->captions = g_hash_table_new_full(NULL, NULL, NULL, g_free);
  return self;
}

NrdDrawing *
nrd_drawing_copy(const NrdDrawing *self)
{
  NrdDrawing *copy = nrd_drawing_new();

  nrd_drawing_overlay(copy, self);
  return copy;
}

NrdDrawing *
nrd_drawing_ref(NrdDrawing *self)
{
  return g_atomic_rc_box_acquire(self);
}

void
nrd_drawing_unref(NrdDrawing *self)
{
  g_atomic_rc_box_release_full(self, clear_drawing);
}

gsize
nrd_drawing_get_bytes(const NrdDrawing *self)
{
  return self->positions->len * sizeof(NrdPoint) + self->shapes->len * sizeof(NrdEdgeShape);
}

gboolean
nrd_drawing_get_position(const NrdDrawing *self, NrdState state, NrdPoint *centre)
{
  if (state >= self->positions->len || isnan(g_array_index(self->positions, NrdPoint, state).x))
    return FALSE;
  if (centre != NULL)
    *centre = g_array_index(self->positions, NrdPoint, state);
  return TRUE;
}

void
nrd_drawing_set_position(NrdDrawing *self, NrdState state, NrdPoint centre)
{
  const NrdPoint unplaced = { NAN, NAN };

  while (self->positions->len <= state)
    g_array_append_val(self->positions, unplaced);
  g_array_index(self->positions, NrdPoint, state) = clamp_point(centre);
}

gboolean
nrd_drawing_places_all(const NrdDrawing *self, guint n_states)
{
  for (NrdState state = 0; state < n_states; state++)
    if (!nrd_drawing_get_position(self, state, NULL))
      return FALSE;
  return TRUE;
}

void
nrd_drawing_clear_layout(NrdDrawing *self)
{
  g_array_set_size(self->positions, 0);
  g_array_set_size(self->shapes, 0);
}

const char *
nrd_drawing_get_caption(const NrdDrawing *self, NrdState state)
{
  return g_hash_table_lookup(self->captions, GUINT_TO_POINTER(state));
}

void
nrd_drawing_set_caption(NrdDrawing *self, NrdState state, const char *caption)
{
  if (caption == NULL || *caption == '\0')
    g_hash_table_remove(self->captions, GUINT_TO_POINTER(state));
  else
    g_hash_table_insert(self->captions, GUINT_TO_POINTER(state), g_strdup(caption));
}

const NrdEdgeShape *
nrd_drawing_find_shape(const NrdDrawing *self, NrdEdge edge)
{
  guint index = 0;

  return locate_shape(self, edge, &index) ? nrd_drawing_get_shape(self, index) : NULL;
}

void
nrd_drawing_set_shape(NrdDrawing *self, NrdEdgeShape shape)
{
  guint index = 0;

  shape.bend = CLAMP(shape.bend, -NRD_MAX_COORDINATE, NRD_MAX_COORDINATE);
  shape.along = CLAMP(shape.along, -NRD_MAX_COORDINATE, NRD_MAX_COORDINATE);
  if (locate_shape(self, shape.edge, &index))
    g_array_index(self->shapes, NrdEdgeShape, index) = shape;
  else
    g_array_insert_val(self->shapes, index, shape);
}

void
nrd_drawing_unset_shape(NrdDrawing *self, NrdEdge edge)
{
  guint index = 0;

  if (locate_shape(self, edge, &index))
    g_array_remove_index(self->shapes, index);
}

guint
nrd_drawing_get_n_shapes(const NrdDrawing *self)
{
  return self->shapes->len;
}

const NrdEdgeShape *
nrd_drawing_get_shape(const NrdDrawing *self, guint index)
{
  return &g_array_index(self->shapes, NrdEdgeShape, index);
}

guint
nrd_drawing_get_n_notes(const NrdDrawing *self)
{
  return self->notes->len;
}

const NrdNote *
nrd_drawing_get_note(const NrdDrawing *self, guint index)
{
  return &g_array_index(self->notes, NrdNote, index);
}

void
nrd_drawing_add_note(NrdDrawing *self, NrdPoint corner, const char *text)
{
  NrdNote note = { clamp_point(corner), g_strdup(text) };

  g_array_append_val(self->notes, note);
}

void
nrd_drawing_move_note(NrdDrawing *self, guint index, NrdPoint corner)
{
  g_array_index(self->notes, NrdNote, index).corner = clamp_point(corner);
}

void
nrd_drawing_remove_note(NrdDrawing *self, guint index)
{
  g_array_remove_index(self->notes, index);
}

NrdDrawing *
nrd_drawing_renumber(const NrdDrawing *self, const NrdState *numbers, guint n_numbers)
{
  NrdDrawing *result = nrd_drawing_new();

  copy_notes(result, self);
  for (NrdState state = 0; state < n_numbers; state++) {
    NrdPoint centre;

    if (numbers[state] == NRD_NO_STATE)
      continue;
    if (nrd_drawing_get_position(self, state, &centre))
      nrd_drawing_set_position(result, numbers[state], centre);
    nrd_drawing_set_caption(result, numbers[state], nrd_drawing_get_caption(self, state));
  }
  for (guint i = 0; i < self->shapes->len; i++) {
    NrdEdgeShape shape = *nrd_drawing_get_shape(self, i);

    shape.edge = (NrdEdge){ numbers[shape.edge.from], numbers[shape.edge.to] };
    if (shape.edge.from != NRD_NO_STATE && shape.edge.to != NRD_NO_STATE)
      nrd_drawing_set_shape(result, shape);
  }
  return result;
}

gboolean
nrd_drawing_is_empty(const NrdDrawing *self)
{
  return self->positions->len == 0 && self->shapes->len == 0 && self->notes->len == 0 &&
         g_hash_table_size(self->captions) == 0;
}

void
nrd_drawing_overlay(NrdDrawing *self, const NrdDrawing *other)
{
  GHashTableIter captions;
  gpointer owner = NULL;
  gpointer caption = NULL;
  NrdPoint centre;

  for (NrdState state = 0; state < other->positions->len; state++)
    if (nrd_drawing_get_position(other, state, &centre))
      nrd_drawing_set_position(self, state, centre);
  for (guint i = 0; i < other->shapes->len; i++)
    nrd_drawing_set_shape(self, *nrd_drawing_get_shape(other, i));
  g_hash_table_iter_init(&captions, other->captions);
  while (g_hash_table_iter_next(&captions, &owner, &caption))
    nrd_drawing_set_caption(self, GPOINTER_TO_UINT(owner), caption);
  copy_notes(self, other);
}

gboolean
nrd_edge_equal(NrdEdge first, NrdEdge second)
{
  return first.from == second.from && first.to == second.to;
}

int
nrd_edge_compare(gconstpointer first, gconstpointer second)
{
  const NrdEdge *one = first;
  const NrdEdge *other = second;

  if (one->from != other->from)
    return one->from < other->from ? -1 : 1;
  return (one->to > other->to) - (one->to < other->to);
}
