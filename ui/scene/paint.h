/* Painting a scene with cairo. */
#pragma once

#include "ui/scene/scene.h"

#include <cairo.h>

typedef struct {
  double red;
  double green;
  double blue;
  double alpha;
} NrdColour;

/* Why something stands out. Each mark changes strokes as well as colour, so colour is never
 * alone. */
typedef enum {
  NRD_MARK_NONE,
  NRD_MARK_HOVERED,
  NRD_MARK_SELECTED,
  NRD_MARK_ACTIVE,   /* in the current step of a run or an explanation */
  NRD_MARK_ACCEPTED, /* where a run ends well, and its path */
  NRD_MARK_REJECTED, /* where a run ends badly */
  NRD_N_MARKS,
} NrdMark;

typedef struct {
  NrdColour ink;
  NrdColour paper;              /* the inside of states; the caller paints the background */
  NrdColour marks[NRD_N_MARKS]; /* the first is not used */
} NrdPalette;

typedef struct {
  const NrdPalette *palette;
  /* Either may be NULL, for no marks. They are asked only about what is in view. */
  NrdMark (*mark_state)(NrdState state, gpointer user_data);
  NrdMark (*mark_edge)(NrdEdge edge, gpointer user_data);
  gpointer user_data;
} NrdPaintOptions;

/* Black on white, as in print. */
const NrdPalette *nrd_palette_get_print(void);

/* Paints in CR's user space. What lies outside its clip is skipped, and so is detail too small to
 * see at its scale. */
void nrd_scene_paint(const NrdScene *scene, cairo_t *cr, const NrdPaintOptions *options);

/* A straight arrow in the style of an edge and in CR's source colour, for one that is being
 * drawn. */
void nrd_paint_arrow(cairo_t *cr, NrdPoint tail, NrdPoint head);
