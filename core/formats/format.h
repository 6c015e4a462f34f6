/* Every format that holds a document: recognized by content when read, and chosen by a file's
 * ending when written. */
#pragma once

#include "core/base/budget.h"
#include "core/model/snapshot.h"

typedef enum {
  NRD_FORMAT_NOTATION,
  NRD_FORMAT_JFLAP,
  NRD_FORMAT_ATT,
  NRD_FORMAT_DOT, /* written only */
} NrdFormat;

typedef struct {
  const char *const *overrides; /* "KEY=VALUE" settings that replace the file's; may be NULL */
  NrdBudget *budget;
  GPtrArray *warnings; /* may be NULL */
} NrdReadOptions;

/* Returns a draft. FORMAT, if not NULL, receives the format that BYTES were in. */
NrdSnapshot *nrd_format_read(GBytes *bytes, const NrdReadOptions *options, NrdFormat *format,
                             GError **error);

/* What the format cannot hold is converted to an equivalent, or refused by name; what is left out
 * without changing the language goes into WARNINGS, which may be NULL. */
GBytes *nrd_format_write(const NrdSnapshot *document, NrdFormat format, NrdBudget *budget,
                         GPtrArray *warnings, GError **error);

/* Returns whether NAME has the ending of a format, in either case. */
gboolean nrd_format_from_file_name(const char *name, NrdFormat *format);
