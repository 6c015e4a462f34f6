/* What a grammar is, said under its rules as they are typed. */
#pragma once

#include "core/model/document.h"

#include <adwaita.h>

#define NRD_TYPE_FACTS_BAR (nrd_facts_bar_get_type())
G_DECLARE_FINAL_TYPE(NrdFactsBar, nrd_facts_bar, NRD, FACTS_BAR, AdwBin)

/* Call it once. */
void nrd_facts_bar_set_document(NrdFactsBar *self, NrdDocument *document);
