/* Laying a whole machine out: several methods make proposals, and the best-looking one wins. */
#pragma once

#include "ui/scene/layout-graph.h"

/* Sets the centres of DIAGRAM's nodes, and chooses shapes for the arcs that are better with one.
 * The work is bounded by counts, not by time, so the result is always the same unless Graphviz
 * overruns its limit. Fails only when cancelled. */
gboolean nrd_layout_hold_contest(NrdDiagram *diagram, NrdBudget *budget, GError **error);
