/* A document as the contents of a file: a picture cropped to the drawing, or any format of
 * core/formats. This lays the document out first if it must, so keep it off the main thread. */
#pragma once

#include "core/base/budget.h"
#include "core/model/snapshot.h"

#define NRD_DEFAULT_EXPORT_SCALE 2.0

typedef struct {
  double scale;         /* PNG pixels to a unit of the drawing */
  gboolean transparent; /* no background */
  NrdBudget *budget;
  GPtrArray *warnings; /* may be NULL */
} NrdExportOptions;

/* Fails, listing the endings that there are, unless NAME has one of them. */
gboolean nrd_export_check_name(const char *name, GError **error);

/* NAME's ending picks the format; nothing is written to it. */
GBytes *nrd_export(const NrdSnapshot *document, const char *name, const NrdExportOptions *options,
                   GError **error);
