/* A derivation tree, to look at and to point at. It changes nothing itself, but tells of gestures:
 *
 *   "clicked" (node), "double-clicked" (node), "menu" (node): NRD_NO_NODE for the blank canvas;
 *   "dropped" (node): it was dragged, and let go at the pointer. */
#pragma once

#include "ui/canvas/marks.h"
#include "ui/canvas/viewport.h"
#include "ui/scene/tree-scene.h"

#define NRD_TYPE_TREE_CANVAS (nrd_tree_canvas_get_type())
G_DECLARE_FINAL_TYPE(NrdTreeCanvas, nrd_tree_canvas, NRD, TREE_CANVAS, GtkWidget)

/* TREE may be NULL, for an empty one. Marks and the selection are dropped. */
void nrd_tree_canvas_set_tree(NrdTreeCanvas *self, const NrdTree *tree);
const NrdTree *nrd_tree_canvas_get_tree(NrdTreeCanvas *self);

/* Takes MARKS, which may be NULL. Node n is the state n in them. */
void nrd_tree_canvas_set_marks(NrdTreeCanvas *self, NrdMarks *marks);

/* Without this, dragging anywhere pans. */
void nrd_tree_canvas_allow_picking(NrdTreeCanvas *self);

NrdTreeIndex nrd_tree_canvas_get_selected(NrdTreeCanvas *self);
void nrd_tree_canvas_select(NrdTreeCanvas *self, NrdTreeIndex node);

/* Both find nothing until a new tree has been laid out. */
NrdTreeIndex nrd_tree_canvas_find_node(NrdTreeCanvas *self, NrdPoint point);
gboolean nrd_tree_canvas_get_node(NrdTreeCanvas *self, NrdTreeIndex node, NrdRect *box);

NrdTreeStyle nrd_tree_canvas_get_style(NrdTreeCanvas *self);
NrdViewport *nrd_tree_canvas_get_viewport(NrdTreeCanvas *self);
