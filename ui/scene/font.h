/* Measuring and showing short strings. Nothing is hinted, so metrics hold at every size and zoom.
 * Any thread may call these. */
#pragma once

#include "core/model/drawing.h"

#include <cairo.h>

typedef enum {
  NRD_FACE_UPRIGHT,
  NRD_FACE_ITALIC,
  NRD_N_FACES,
} NrdFace;

/* In ems. All but the first are about the ink. */
typedef struct {
  double advance;
  double overhang; /* past the advance */
  double ascent;
  double descent;
} NrdMetrics;

NrdMetrics nrd_font_measure(NrdFace face, const char *string);

/* ORIGIN is the left end of the baseline. */
void nrd_font_show(cairo_t *cr, NrdFace face, const char *string, NrdPoint origin, double size);

/* The families in order of preference, as CSS lists them. */
const char *nrd_font_get_css_families(void);
