/* Writing files: -o OUT, with --scale and --transparent. */
#pragma once

#include "app/cli/command.h"
#include "core/model/snapshot.h"
#include "ui/scene/tree-scene.h"

void nrd_output_add_options(GOptionGroup *group);

/* OUT, or NULL if there is no -o. */
const char *nrd_output_get_name(void);

/* Finds, before any slow work, what would keep the result from being written. */
gboolean nrd_output_check_options(NrdCommand *command);
gboolean nrd_output_check_tree_options(NrdCommand *command);
gboolean nrd_output_check_place(NrdCommand *command, const char *name);

/* What OUT is to hold or, without -o, the notation. */
GBytes *nrd_output_encode(NrdCommand *command, const NrdSnapshot *document);

/* Writes all of BYTES or nothing. */
gboolean nrd_output_save(NrdCommand *command, const char *name, GBytes *bytes);

/* Writes the tree's picture to OUT. */
gboolean nrd_output_save_tree(NrdCommand *command, const NrdTree *tree, NrdTreeStyle style);
