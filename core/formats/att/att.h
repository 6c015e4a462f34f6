/* AT&T text, as OpenFst and foma exchange it. docs/formats.md says where they differ, and what is
 * done about it. */
#pragma once

#include "core/base/budget.h"
#include "core/model/snapshot.h"

/* Whether the first line of TEXT is one of this format. */
gboolean nrd_att_recognize(const char *text);

/* TEXT is valid UTF-8 whose lines end in LF. Returns a draft. */
NrdSnapshot *nrd_att_read(const char *text, NrdBudget *budget, GPtrArray *warnings, GError **error);

char *nrd_att_write(const NrdSnapshot *document, NrdBudget *budget, GPtrArray *warnings,
                    GError **error);
