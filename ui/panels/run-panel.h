/* Type a word, and see its verdict as you type. */
#pragma once

#include "core/model/document.h"
#include "ui/panels/run-bar.h"

#define NRD_TYPE_RUN_PANEL (nrd_run_panel_get_type())
G_DECLARE_FINAL_TYPE(NrdRunPanel, nrd_run_panel, NRD, RUN_PANEL, AdwBin)

/* Call it once. Runs are shown in BAR. */
void nrd_run_panel_set_document(NrdRunPanel *self, NrdDocument *document, NrdRunBar *bar);

void nrd_run_panel_run_word(NrdRunPanel *self, const char *word);
