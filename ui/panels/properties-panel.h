/* The table of properties, answered for the document; and a machine's alphabet, to set. */
#pragma once

#include "core/model/document.h"

#include <adwaita.h>

#define NRD_TYPE_PROPERTIES_PANEL (nrd_properties_panel_get_type())
G_DECLARE_FINAL_TYPE(NrdPropertiesPanel, nrd_properties_panel, NRD, PROPERTIES_PANEL, AdwBin)

/* Call it once. */
void nrd_properties_panel_set_document(NrdPropertiesPanel *self, NrdDocument *document);
