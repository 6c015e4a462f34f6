/* A derivation tree as a scene. Node n is the part NRD_PART_STATE with the state n, so painting,
 * marks and hit testing serve it as they do a machine; the line to it from its parent p is the
 * edge from p to n. */
#pragma once

#include "core/model/tree.h"
#include "ui/scene/export.h"
#include "ui/scene/scene.h"

/* A tree with more is not drawn. */
#define NRD_SCENE_MAX_NODES 5000

typedef struct {
  gboolean addresses;      /* beside each node: ε for the root, then 1, 2, 1.1… */
  gboolean aligned_leaves; /* all on one line */
  gboolean numbered_root;  /* addresses begin with 1 for the root, then 1.1, 1.2… */
} NrdTreeStyle;

/* The trees of a forest stand side by side. The scene of a tree that is empty or too large is
 * empty. */
NrdScene *nrd_tree_scene_new(const NrdTree *tree, NrdTreeStyle style);

/* The box of a node's label. Returns FALSE for a node inside a collapsed subtree. */
gboolean nrd_tree_scene_get_node(const NrdScene *scene, NrdTreeIndex node, NrdRect *box);

/* Fails, listing the endings that a tree can have, unless NAME has one of them. */
gboolean nrd_export_tree_check_name(const char *name, GError **error);

/* Like nrd_export(): NAME ends in .png, .svg, .pdf, or .tex for LaTeX's forest package. */
GBytes *nrd_export_tree(const NrdTree *tree, NrdTreeStyle style, const char *name,
                        const NrdExportOptions *options, GError **error);
