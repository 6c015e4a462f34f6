/* Whole files, in and out. Both block, so the window calls them from a worker thread. Their errors
 * give the cause but not the file's name, which the caller knows. */
#pragma once

#include "core/base/budget.h"

/* FILE may be a pipe or a device, such as /dev/stdin. */
GBytes *nrd_file_load(GFile *file, NrdBudget *budget, GError **error);

/* Atomic: after a failure, or a crash, the old file is still whole. Links are followed and the mode
 * is kept. A pipe or a device is written to, never replaced. */
gboolean nrd_file_save(GFile *file, GBytes *bytes, GError **error);
