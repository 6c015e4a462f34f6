/* Where things stand in a machine's diagram. All of it is optional, and none of it changes what the
 * machine means. Units are pixels at 100%, and y grows downward. */
#pragma once

#include "core/model/machine.h"

typedef struct _NrdDrawing NrdDrawing;

/* Coordinates beyond this are refused when read, and clamped when set. */
#define NRD_MAX_COORDINATE 1000000.0

typedef struct {
  double x;
  double y;
} NrdPoint;

/* All transitions from one state to another are drawn as one edge. */
typedef struct {
  NrdState from;
  NrdState to;
} NrdEdge;

/* The shape that someone chose for an edge. An edge without one is shaped by the scene.
 *
 * Between two states it is the quadratic curve from centre to centre that is, at its middle,
 * ALONG of the way down the straight line (0.5 is halfway) and BEND pixels to the left of it, as
 * seen on the screen by someone who travels the edge. A loop has only ANGLE: its direction from the
 * state in degrees, anticlockwise on the screen from the right, so that 90 is up. */
typedef struct {
  NrdEdge edge;
  double bend;
  double along;
  double angle;
} NrdEdgeShape;

#define NRD_HALFWAY 0.5

typedef struct {
  NrdPoint corner; /* top left */
  char *text;      /* may have several lines */
} NrdNote;

NrdDrawing *nrd_drawing_new(void);
NrdDrawing *nrd_drawing_copy(const NrdDrawing *self);
NrdDrawing *nrd_drawing_ref(NrdDrawing *self);
void nrd_drawing_unref(NrdDrawing *self);

/* The memory that the drawing holds, roughly. */
gsize nrd_drawing_get_bytes(const NrdDrawing *self);

/* Returns whether the state has a position. CENTRE may be NULL. */
gboolean nrd_drawing_get_position(const NrdDrawing *self, NrdState state, NrdPoint *centre);
void nrd_drawing_set_position(NrdDrawing *self, NrdState state, NrdPoint centre);

/* Whether each of a machine's N_STATES states has a position. */
gboolean nrd_drawing_places_all(const NrdDrawing *self, guint n_states);

/* Forgets positions and shapes; notes and captions stay. */
void nrd_drawing_clear_layout(NrdDrawing *self);

/* A few words set beside a state; NULL for none. */
const char *nrd_drawing_get_caption(const NrdDrawing *self, NrdState state);
void nrd_drawing_set_caption(NrdDrawing *self, NrdState state, const char *caption);

/* NULL if the edge has no chosen shape. Valid until the shapes change. */
const NrdEdgeShape *nrd_drawing_find_shape(const NrdDrawing *self, NrdEdge edge);
void nrd_drawing_set_shape(NrdDrawing *self, NrdEdgeShape shape);
void nrd_drawing_unset_shape(NrdDrawing *self, NrdEdge edge);

/* Ordered by source, then by target. */
guint nrd_drawing_get_n_shapes(const NrdDrawing *self);
const NrdEdgeShape *nrd_drawing_get_shape(const NrdDrawing *self, guint index);

guint nrd_drawing_get_n_notes(const NrdDrawing *self);
const NrdNote *nrd_drawing_get_note(const NrdDrawing *self, guint index);
void nrd_drawing_add_note(NrdDrawing *self, NrdPoint corner, const char *text);
void nrd_drawing_move_note(NrdDrawing *self, guint index, NrdPoint corner);
void nrd_drawing_remove_note(NrdDrawing *self, guint index);

/* A new drawing in which each state s below N_NUMBERS is NUMBERS[s], or gone if that is
 * NRD_NO_STATE. */
NrdDrawing *nrd_drawing_renumber(const NrdDrawing *self, const NrdState *numbers, guint n_numbers);

gboolean nrd_drawing_is_empty(const NrdDrawing *self);

/* Takes over all that OTHER has. Its notes, if it has any, replace the old ones. */
void nrd_drawing_overlay(NrdDrawing *self, const NrdDrawing *other);

gboolean nrd_edge_equal(NrdEdge first, NrdEdge second);

/* Orders two `NrdEdge *` by source, then by target. */
int nrd_edge_compare(gconstpointer first, gconstpointer second);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdDrawing, nrd_drawing_unref)
