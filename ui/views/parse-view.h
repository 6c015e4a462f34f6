/* All derivation trees of a typed word, one at a time, each growing beside its derivation. */
#pragma once

#include "core/model/document.h"
#include "ui/canvas/tree-canvas.h"

#include <adwaita.h>

#define NRD_TYPE_PARSE_VIEW (nrd_parse_view_get_type())
G_DECLARE_FINAL_TYPE(NrdParseView, nrd_parse_view, NRD, PARSE_VIEW, AdwBin)

/* Call it once. */
void nrd_parse_view_set_document(NrdParseView *self, NrdDocument *document);

NrdTreeCanvas *nrd_parse_view_get_canvas(NrdParseView *self);
