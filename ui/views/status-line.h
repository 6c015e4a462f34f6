/* A document in a few words: "DFA · 3 states · {0, 1} · 1 warning". */
#pragma once

#include "core/model/document.h"

#include <adwaita.h>

#define NRD_TYPE_STATUS_LINE (nrd_status_line_get_type())
G_DECLARE_FINAL_TYPE(NrdStatusLine, nrd_status_line, NRD, STATUS_LINE, AdwBin)

/* Call it once. */
void nrd_status_line_set_document(NrdStatusLine *self, NrdDocument *document);

/* What the reader of the document's file or text had to say. */
void nrd_status_line_set_warnings(NrdStatusLine *self, const GPtrArray *warnings);
