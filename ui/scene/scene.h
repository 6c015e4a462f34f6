/* A document as shapes and text. The canvas, hit testing, thumbnails and every picture export read
 * the same scene, so an export is what the screen shows.
 *
 * A scene never changes once built. Any thread may build one, and hand it to another. */
#pragma once

#include "core/model/snapshot.h"

typedef struct _NrdScene NrdScene;

/* A machine with more is not drawn. */
#define NRD_SCENE_MAX_STATES 2000
#define NRD_SCENE_MAX_TRANSITIONS 20000

/* The radius of a state whose name is short. */
#define NRD_STATE_RADIUS 22.0

typedef struct {
  double x;
  double y;
  double width;
  double height;
} NrdRect;

typedef enum {
  NRD_PART_NONE,
  NRD_PART_STATE,
  NRD_PART_EDGE,  /* its line */
  NRD_PART_LABEL, /* of an edge */
  NRD_PART_TAIL,  /* where an edge leaves its source */
  NRD_PART_HEAD,  /* its arrowhead */
  NRD_PART_NOTE,
} NrdPart;

typedef struct {
  NrdPart part;
  NrdState state; /* of NRD_PART_STATE */
  NrdEdge edge;   /* of the parts of an edge */
  guint note;     /* of NRD_PART_NOTE */
} NrdHit;

/* A state is an ellipse, and a circle unless its name is long. */
typedef struct {
  NrdPoint centre;
  double radius_x;
  double radius_y;
} NrdStateGeometry;

typedef struct {
  NrdPoint tail;      /* on the source's rim */
  NrdPoint head;      /* on the target's rim */
  NrdRect label;      /* the box of its text */
  NrdEdgeShape shape; /* as drawn, whether it was chosen or automatic */
} NrdEdgeGeometry;

/* Whether the document is small enough to have a scene. */
gboolean nrd_scene_can_draw(const NrdSnapshot *document);

/* A machine's states must all be placed; see layout.h. An expression or a grammar is set as
 * text. The scene of a document that is too large is empty. */
NrdScene *nrd_scene_new(const NrdSnapshot *document);
NrdScene *nrd_scene_ref(NrdScene *self);
void nrd_scene_unref(NrdScene *self);

/* What the ink covers; empty for an empty machine. */
NrdRect nrd_scene_get_bounds(const NrdScene *self);

NrdStateGeometry nrd_scene_get_state(const NrdScene *self, NrdState state);

/* Returns whether there is such an edge. */
gboolean nrd_scene_get_edge(const NrdScene *self, NrdEdge edge, NrdEdgeGeometry *geometry);

NrdRect nrd_scene_get_note(const NrdScene *self, guint note);

/* What is at POINT, or within TOLERANCE of it for all but states, which come first. */
NrdHit nrd_scene_hit(const NrdScene *self, NrdPoint point, double tolerance);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdScene, nrd_scene_unref)
