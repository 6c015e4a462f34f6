/* One row of the table of operations, with its switches and its choice of method. */
#pragma once

#include "core/operations/operations.h"

#include <gtk/gtk.h>

#define NRD_TYPE_OPERATION_ROW (nrd_operation_row_get_type())
G_DECLARE_FINAL_TYPE(NrdOperationRow, nrd_operation_row, NRD, OPERATION_ROW, GtkListBoxRow)

GtkWidget *nrd_operation_row_new(const NrdOperation *operation);
const NrdOperation *nrd_operation_row_get_operation(NrdOperationRow *self);

/* A request with the method and switches as they are set, and nothing else. */
NrdRequest nrd_operation_row_get_choices(NrdOperationRow *self);

gboolean nrd_operation_row_matches(NrdOperationRow *self, const char *search);
