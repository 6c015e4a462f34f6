/* A grammar as a table of rules to type in. A row is taken when Enter is pressed or the focus
 * leaves it; one that does not read stays in place with its error. */
#pragma once

#include "core/model/document.h"

#include <adwaita.h>

#define NRD_TYPE_RULES_VIEW (nrd_rules_view_get_type())
G_DECLARE_FINAL_TYPE(NrdRulesView, nrd_rules_view, NRD, RULES_VIEW, AdwBin)

/* Call it once. */
void nrd_rules_view_set_document(NrdRulesView *self, NrdDocument *document);

/* Takes the row that is being typed, if it reads. Returns whether all rows in sight do. */
gboolean nrd_rules_view_finish_typing(NrdRulesView *self);
