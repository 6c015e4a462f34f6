/* Automatic layout. It may start a subprocess and take seconds, so keep it off the main thread. */
#pragma once

#include "core/base/budget.h"
#include "core/model/snapshot.h"

/* Whether the document is a machine, small enough to draw, with a state that has no position. */
gboolean nrd_layout_is_needed(const NrdSnapshot *document);

/* Each returns a draft of DOCUMENT, sharing its definition, in which every state is placed. They
 * fail only when cancelled, or with NRD_ERROR_LIMIT for a machine too large to draw. */

/* Places the states that have no position, and leaves the others where they are. */
NrdSnapshot *nrd_layout_complete(const NrdSnapshot *document, NrdBudget *budget, GError **error);

/* Forgets all positions and bends first. */
NrdSnapshot *nrd_layout_afresh(const NrdSnapshot *document, NrdBudget *budget, GError **error);
