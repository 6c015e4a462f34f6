/* The document's test words, run again on each edit. Choosing one activates "page.run-word". */
#pragma once

#include "core/model/document.h"

#include <adwaita.h>

#define NRD_TYPE_TESTS_PANEL (nrd_tests_panel_get_type())
G_DECLARE_FINAL_TYPE(NrdTestsPanel, nrd_tests_panel, NRD, TESTS_PANEL, AdwBin)

/* Call it once. The property "failing" then tells whether some test fails. */
void nrd_tests_panel_set_document(NrdTestsPanel *self, NrdDocument *document);
