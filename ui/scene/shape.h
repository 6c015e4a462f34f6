/* What a scene is made of. Shapes know nothing of machines: painting, hit testing and the SVG
 * writer read only these. */
#pragma once

#include "ui/scene/text.h"

#define NRD_STROKE_WIDTH 1.25
#define NRD_HEAD_LENGTH 10.5
#define NRD_HEAD_CORNERS 4
#define NRD_ROOF_CORNERS 3

/* How much of the ink a quiet shape has, and how much of the paper a patch. */
#define NRD_QUIET_OPACITY 0.68
#define NRD_PATCH_OPACITY 0.85

typedef enum {
  NRD_SHAPE_DISC,  /* an ellipse, stroked, and filled with paper */
  NRD_SHAPE_RING,  /* an ellipse, stroked */
  NRD_SHAPE_CURVE, /* stroked */
  NRD_SHAPE_HEAD,  /* of an arrow, filled with ink */
  NRD_SHAPE_PATCH, /* a box of paper, which keeps text legible over lines */
  NRD_SHAPE_PLATE, /* a rounded box behind a bare label, seen only when it is marked */
  NRD_SHAPE_ROOF,  /* a triangle, stroked, with its apex in the middle of the top of its box */
  NRD_SHAPE_TEXT,
} NrdShapeKind;

typedef struct {
  NrdPoint tip;
  NrdPoint direction;
} NrdHead;

typedef struct {
  NrdShapeKind kind;
  NrdHit owner;   /* what it is a part of, for marks and hit testing */
  gboolean quiet; /* an aside, in paler ink */
  NrdRect bounds; /* holds its ink */
  union {
    NrdEllipse ellipse;
    NrdCurve curve;
    NrdHead head;
    NrdRect box; /* of a patch, a plate, a roof or text */
  };
  NrdText *text;
} NrdShape;

/* An array of NrdShape, from the bottom to the top. */
GArray *nrd_shapes_new(void);

/* KIND is a disc or a ring. */
void nrd_shapes_add_ellipse(GArray *shapes, NrdShapeKind kind, NrdEllipse ellipse, NrdHit owner);

void nrd_shapes_add_curve(GArray *shapes, NrdCurve curve, NrdHit owner);

/* A curve and a head, whose tip is the end of PATH. */
void nrd_shapes_add_arrow(GArray *shapes, const NrdCurve *path, NrdHit owner);
void nrd_shapes_add_patch(GArray *shapes, NrdRect box);
void nrd_shapes_add_plate(GArray *shapes, NrdRect box, NrdHit owner);
void nrd_shapes_add_roof(GArray *shapes, NrdRect box, NrdHit owner);

/* These keep a reference to TEXT. */
void nrd_shapes_add_text(GArray *shapes, NrdText *text, NrdRect box, NrdHit owner);
void nrd_shapes_add_quiet_text(GArray *shapes, NrdText *text, NrdRect box, NrdHit owner);

/* The outline of the head, enlarged by SCALE about its tip. */
void nrd_head_get_corners(NrdHead head, double scale, NrdPoint corners[NRD_HEAD_CORNERS]);

/* Anticlockwise from the apex. */
void nrd_roof_get_corners(NrdRect box, NrdPoint corners[NRD_ROOF_CORNERS]);
