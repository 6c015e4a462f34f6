/* Finding room for a few states among others that stay where they are. */
#pragma once

#include "ui/scene/layout-graph.h"

/* Sets the centre of each node of DIAGRAM that DRAWING does not place; it must place at least one.
 * Fails only when cancelled. */
gboolean nrd_layout_fill(NrdDiagram *diagram, const NrdDrawing *drawing, NrdBudget *budget,
                         GError **error);
