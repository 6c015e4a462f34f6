/* What is shown of a derivation tree, set in type: a tree of labels, in which a collapsed node has
 * one child, its frontier. */
#pragma once

#include "ui/scene/text.h"
#include "ui/scene/tree-scene.h"

typedef struct {
  NrdTreeIndex node;    /* of the derivation tree */
  gboolean is_frontier; /* of that node, not its symbol */
  NrdText *text;
  NrdText *address; /* may be NULL */
  NrdRect box;      /* of the text, once it is placed */
} NrdTreeLabel;

typedef struct {
  NrdTreeStyle style;
  NrdTree *outline;     /* how the labels hang together; its symbols mean nothing */
  NrdTreeLabel *labels; /* one for each node of the outline, so in the order of their nodes */
  guint n_labels;
  guint last_row;
} NrdTreeFigure;

NrdTreeFigure *nrd_tree_figure_new(const NrdTree *tree, NrdTreeStyle style);
void nrd_tree_figure_free(NrdTreeFigure *self);
