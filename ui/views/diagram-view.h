/* The canvas with what surrounds it: its buttons, and what it says when there is nothing to show.
 */
#pragma once

#include "ui/canvas/canvas.h"

#include <adwaita.h>

#define NRD_TYPE_DIAGRAM_VIEW (nrd_diagram_view_get_type())
G_DECLARE_FINAL_TYPE(NrdDiagramView, nrd_diagram_view, NRD, DIAGRAM_VIEW, AdwBin)

/* Call it once. */
void nrd_diagram_view_set_document(NrdDiagramView *self, NrdDocument *document);

NrdCanvas *nrd_diagram_view_get_canvas(NrdDiagramView *self);
