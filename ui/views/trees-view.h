/* The trees saved in a grammar's document, one at a time, each checked against the rules and
 * against its target word. */
#pragma once

#include "core/model/document.h"
#include "ui/canvas/tree-canvas.h"

#include <adwaita.h>

#define NRD_TYPE_TREES_VIEW (nrd_trees_view_get_type())
G_DECLARE_FINAL_TYPE(NrdTreesView, nrd_trees_view, NRD, TREES_VIEW, AdwBin)

/* Call it once. */
void nrd_trees_view_set_document(NrdTreesView *self, NrdDocument *document);

NrdTreeCanvas *nrd_trees_view_get_canvas(NrdTreesView *self);
