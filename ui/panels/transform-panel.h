/* The operations that apply to the document, and comparison with another tab.
 *
 * The signal "transformed" passes each result: an NrdDocument, its NrdExplanation or NULL, and
 * whether that is the answer itself. */
#pragma once

#include "core/model/document.h"

#include <adwaita.h>

#define NRD_TYPE_TRANSFORM_PANEL (nrd_transform_panel_get_type())
G_DECLARE_FINAL_TYPE(NrdTransformPanel, nrd_transform_panel, NRD, TRANSFORM_PANEL, AdwBin)

/* Call it once. OPEN_DOCUMENTS lists every tab's NrdDocument. */
void nrd_transform_panel_set_document(NrdTransformPanel *self, NrdDocument *document,
                                      GListModel *open_documents);
