/* Text as LaTeX. Whatever the characters, it compiles with pdfLaTeX and amssymb. */
#pragma once

#include "ui/scene/text.h"

#define NRD_TEX_NEW_ROW " \\\\\n  "

typedef struct {
  GString *out;
  GArray *foreign; /* gunichar: the characters written so far that pdfLaTeX does not know */
} NrdTexWriter;

/* For use in math mode. SEPARATOR goes between lines. */
void nrd_tex_write_mathematics(NrdTexWriter *self, const NrdText *text, const char *separator);

/* For use in text mode, in a node that allows \\. */
void nrd_tex_write_prose(NrdTexWriter *self, const NrdText *text);

/* Appends to PREAMBLE what makes pdfLaTeX print the number of each foreign character, not stop. */
void nrd_tex_declare_foreign(const NrdTexWriter *self, GString *preamble);
