/* Text as LaTeX. Whatever the characters, it compiles with pdfLaTeX and amssymb. */
#pragma once

#include "ui/scene/text.h"

#define NRD_TEX_NEW_ROW " \\\\\n  "

/* At this scale the scene's type comes out at LaTeX's 10 points. */
#define NRD_TEX_CM_PER_UNIT 0.02

typedef struct {
  GString *out;
  GArray *foreign; /* gunichar: the characters written so far that pdfLaTeX does not know */
} NrdTexWriter;

/* For use in math mode. SEPARATOR goes between lines. */
void nrd_tex_write_mathematics(NrdTexWriter *self, const NrdText *text, const char *separator);

/* For use in text mode, in a node that allows \\. */
void nrd_tex_write_prose(NrdTexWriter *self, const NrdText *text);

/* Fails if a picture with these bounds is too large for TeX. */
gboolean nrd_tex_check_size(NrdRect bounds, GError **error);

/* A standalone document round what has been written, with PREAMBLE after the usual packages. It
 * warns of foreign characters. */
GBytes *nrd_tex_make_document(const NrdTexWriter *self, const char *preamble, GPtrArray *warnings);
