/* The readers of each kind. They take the body from its line FIRST_RULE on, and return a draft. */
#pragma once

#include "core/formats/notation/source.h"
#include "core/model/snapshot.h"

NrdSnapshot *nrd_read_machine(NrdSource *source, guint first_rule, GError **error);
NrdSnapshot *nrd_read_regex(NrdSource *source, guint first_rule, GError **error);
NrdSnapshot *nrd_read_grammar(NrdSource *source, guint first_rule, GError **error);

/* Reads positions, bends, captions and notes into DRAFT, which has a machine. */
gboolean nrd_read_drawing(NrdSource *source, NrdSnapshot *draft, GError **error);

/* Reads a grammar's trees into the source's annotations. */
gboolean nrd_read_trees(NrdSource *source, GError **error);
