/* One row of the table of operations. Its choices unfold below it: switches, texts, the method, and
 * the other document. The signal "requested" asks for it to be carried out. */
#pragma once

#include "core/model/document.h"
#include "core/operations/operations.h"

#include <gtk/gtk.h>

#define NRD_TYPE_OPERATION_ROW (nrd_operation_row_get_type())
G_DECLARE_FINAL_TYPE(NrdOperationRow, nrd_operation_row, NRD, OPERATION_ROW, GtkListBoxRow)

/* INDEX is in the table of operations. DOCUMENTS lists every tab's NrdDocument, OWN among them. */
GtkWidget *nrd_operation_row_new(guint index, NrdDocument *own, GListModel *documents);
const NrdOperation *nrd_operation_row_get_operation(NrdOperationRow *self);

/* Untranslated. */
const char *nrd_operation_row_get_family(NrdOperationRow *self);

/* Emits "requested", or first unfolds the choices if some must be made. */
void nrd_operation_row_choose(NrdOperationRow *self);

/* A request with the choices as they are set, and nothing else. The caller owns its texts. */
NrdRequest nrd_operation_row_get_choices(NrdOperationRow *self);

/* NULL for an operation on one document. */
NrdDocument *nrd_operation_row_get_other(NrdOperationRow *self);

/* Under the row, where it was asked for. ERROR may be NULL. */
void nrd_operation_row_show_failure(NrdOperationRow *self, const GError *error);

gboolean nrd_operation_row_matches(NrdOperationRow *self, const char *search);
