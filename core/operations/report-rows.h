/* What the rows that report on a grammar share. */
#pragma once

#include "core/operations/operations.h"

/* Reads the text of the request's parameter INDEX, one of PARAMETERS, as a number from MIN to
 * MAX. NUMBER keeps its value if there is no text. */
gboolean nrd_request_read_number(const NrdRequest *request, const NrdParameter *parameters,
                                 guint index, guint min, guint max, guint *number, GError **error);

/* What the function of a report returns. */
NrdSnapshot *nrd_request_end_report(const NrdRequest *request, gboolean succeeded);
