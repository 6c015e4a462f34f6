/* A machine's transition table. */
#pragma once

#include "core/model/document.h"

#include <adwaita.h>

#define NRD_TYPE_TABLE_VIEW (nrd_table_view_get_type())
G_DECLARE_FINAL_TYPE(NrdTableView, nrd_table_view, NRD, TABLE_VIEW, AdwBin)

/* Call it once. */
void nrd_table_view_set_document(NrdTableView *self, NrdDocument *document);
