/* What the ways of laying a machine out have in common. Each proposes a cell or a point for every
 * state; layout.c keeps the proposal that scores best. */
#pragma once

#include "core/base/budget.h"
#include "ui/scene/diagram.h"

/* Between the rims of neighbouring states, and between their centres if their names are short. */
#define NRD_LAYOUT_GAP 60.0
#define NRD_LAYOUT_PITCH (2 * NRD_STATE_RADIUS + NRD_LAYOUT_GAP)

/* A place on a lattice. Neighbours stand a step apart, and a cell is half a step, so that a state
 * can stand level with the gap between two others. */
typedef struct {
  int column;
  int row;
} NrdCell;

#define NRD_CELLS_PER_STEP 2

/* An arc from FIRST to SECOND, with its opposite if it has one. */
typedef struct {
  NrdState first;
  NrdState second;
  gboolean is_forward; /* it leads away from the start, so it reads best to the right */
  gboolean is_double;
  NrdPoint label_size; /* the larger, if there are two */
} NrdLink;

typedef struct {
  const NrdDiagram *diagram;
  guint n_states;
  NrdLink *links;
  guint n_links;
  guint *depths;         /* moves from a start; what none reaches comes after what it is near */
  guint *ranks;          /* the most moves that lead to each without closing a cycle */
  NrdState *depth_first; /* every state, beginning with the first start, or else state 0 */
} NrdLayoutGraph;

/* DIAGRAM has at least one state, and is borrowed. */
NrdLayoutGraph *nrd_layout_graph_new(const NrdDiagram *diagram);
void nrd_layout_graph_free(NrdLayoutGraph *self);

/* The state that the picture is read from. */
NrdState nrd_layout_graph_get_root(const NrdLayoutGraph *self);

/* Whether each state is one move further from the start than the one before. */
gboolean nrd_layout_graph_is_chain(const NrdLayoutGraph *self);

/* Whether the states, depth first, make one cycle, and there are no other links. */
gboolean nrd_layout_graph_is_ring(const NrdLayoutGraph *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdLayoutGraph, nrd_layout_graph_free)
