/* JFLAP's .jff files, from version 4.0 to 7.1. */
#pragma once

#include "core/base/budget.h"
#include "core/model/snapshot.h"

/* TEXT is valid UTF-8 whose lines end in LF. Other XML is refused by name. Returns a draft. */
NrdSnapshot *nrd_jflap_read(const char *text, NrdBudget *budget, GPtrArray *warnings,
                            GError **error);

char *nrd_jflap_write(const NrdSnapshot *document, NrdBudget *budget, GPtrArray *warnings,
                      GError **error);
