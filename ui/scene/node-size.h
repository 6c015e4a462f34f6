/* How a state grows to fit its name: first as a circle, then as an ellipse, then by taking more
 * lines. */
#pragma once

#include "ui/scene/diagram.h"

/* Sets the name, and the radii. */
void nrd_node_set_name(NrdNode *self, const char *name);

/* Gives all circles that have grown one size, as a draughtsman would. */
void nrd_nodes_even_out(NrdNode *nodes, guint n_nodes);

NrdRect nrd_node_get_name_box(const NrdNode *self);
