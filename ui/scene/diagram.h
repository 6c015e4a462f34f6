/* A machine as nodes, arcs and labels.
 *
 * Making a diagram measures its text, which does not depend on where the states are. Arranging it
 * then works out the rest from the nodes' centres and the chosen shapes; automatic layout does that
 * many times over. Every choice depends on those alone, and ties are broken the same way each time,
 * so nothing flickers while a state is dragged. */
#pragma once

#include "ui/scene/obstacles.h"
#include "ui/scene/text.h"

/* Between the two rings of an accepting state. */
#define NRD_RING_GAP 3.8
#define NRD_START_ARROW_LENGTH 28.0

/* How hard to look for good places. */
typedef enum {
  NRD_EFFORT_LOW,
  NRD_EFFORT_MEDIUM,
  NRD_EFFORT_FULL,
} NrdEffort;

typedef struct {
  NrdText *text; /* NULL if there is none */
  NrdRect box;
  NrdClash clash;
} NrdTag;

typedef struct _NrdArc NrdArc;

typedef struct {
  NrdEllipse ellipse;
  char *identifier; /* the name as it is typed */
  NrdText *name;
  gboolean is_start;
  gboolean is_accepting;
  NrdArc *loop;  /* or NULL */
  NrdArc **arcs; /* that begin or end here, except the loop */
  guint n_arcs;
  NrdTag caption;
  double start_angle; /* the side that the start arrow comes from */
} NrdNode;

struct _NrdArc {
  NrdEdgeShape shape;
  gboolean is_chosen; /* the shape is given, not automatic */
  gboolean is_routed; /* the path is final */
  NrdArc *opposite;   /* or NULL */
  NrdCurve path;      /* from rim to rim */
  NrdTag label;
  double label_time; /* where along the path the label is */
  gboolean label_is_left;
};

typedef struct {
  NrdNode *nodes; /* one a state */
  guint n_nodes;
  NrdArc *arcs; /* ordered by source, then by target */
  guint n_arcs;
  NrdTag *notes;
  guint n_notes;
  NrdEffort effort;

  /*< private >*/
  NrdArc **incidence;
} NrdDiagram;

/* States that DRAWING does not place stand at the origin. */
NrdDiagram *nrd_diagram_new(const NrdMachine *machine, const NrdDrawing *drawing);
void nrd_diagram_free(NrdDiagram *self);

void nrd_diagram_arrange(NrdDiagram *self);

/* Adds the shapes of an arranged diagram. */
void nrd_diagram_draw(const NrdDiagram *self, GArray *shapes);

/* NULL if there is none. */
NrdArc *nrd_diagram_find_arc(const NrdDiagram *self, NrdEdge edge);

/* Around the states alone. */
NrdRect nrd_diagram_get_area(const NrdDiagram *self);

/* With the states, and nothing else yet. */
NrdObstacles *nrd_diagram_new_obstacles(const NrdDiagram *self);

gboolean nrd_arc_is_loop(const NrdArc *self);

/* The state at the other end from STATE. */
NrdState nrd_arc_get_far_state(const NrdArc *self, NrdState state);

/* The end of the path that is on the rim of STATE. */
NrdPoint nrd_arc_get_end(const NrdArc *self, NrdState state);

NrdCurve nrd_node_get_start_arrow(const NrdNode *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdDiagram, nrd_diagram_free)
