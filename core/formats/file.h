/* Whole files, in and out. Both block, so the window calls them from a worker thread. Their errors
 * give the cause but not the file's name, which the caller knows. */
#pragma once

#include "core/base/budget.h"

GBytes *nrd_file_load(GFile *file, NrdBudget *budget, GError **error);

/* Atomic: after a failure, or a crash, the old file is still whole. */
gboolean nrd_file_save(GFile *file, GBytes *bytes, GError **error);
