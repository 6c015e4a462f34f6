/* Compares a document with another tab's, and offers a shortest word that tells them apart. */
#pragma once

#include "core/model/document.h"

#include <adwaita.h>

#define NRD_TYPE_COMPARE_BOX (nrd_compare_box_get_type())
G_DECLARE_FINAL_TYPE(NrdCompareBox, nrd_compare_box, NRD, COMPARE_BOX, AdwBin)

/* Call it once. OPEN_DOCUMENTS lists every tab's NrdDocument. */
void nrd_compare_box_set_document(NrdCompareBox *self, NrdDocument *document,
                                  GListModel *open_documents);
