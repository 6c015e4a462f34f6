/* Graphviz's DOT language, for machines. It is written, never read. */
#pragma once

#include "core/base/budget.h"
#include "core/model/snapshot.h"

/* Whether TEXT starts as a graph in DOT does. */
gboolean nrd_dot_recognize(const char *text);

char *nrd_dot_write(const NrdSnapshot *document, NrdBudget *budget, GError **error);
