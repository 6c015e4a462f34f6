/* Drawing one tree: by rules from the top down or the bottom up, or freely. The signal "edited"
 * passes each new NrdTree; whoever keeps it shows it again. */
#pragma once

#include "core/model/snapshot.h"
#include "ui/canvas/tree-canvas.h"

#include <adwaita.h>

#define NRD_TYPE_TREE_EDITOR (nrd_tree_editor_get_type())
G_DECLARE_FINAL_TYPE(NrdTreeEditor, nrd_tree_editor, NRD, TREE_EDITOR, AdwBin)

/* GRAMMAR is a snapshot that has one. */
void nrd_tree_editor_show(NrdTreeEditor *self, const NrdSnapshot *grammar, const NrdTree *tree);

NrdTreeCanvas *nrd_tree_editor_get_canvas(NrdTreeEditor *self);
