/* One tab: a document with its views, its panels and its run.
 *
 * The signal "transformed" is the Transform panel's. */
#pragma once

#include "core/explain/explanation.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/tree-canvas.h"

#include <adwaita.h>

#define NRD_TYPE_PAGE (nrd_page_get_type())
G_DECLARE_FINAL_TYPE(NrdPage, nrd_page, NRD, PAGE, AdwBin)

/* OPEN_DOCUMENTS lists every tab's NrdDocument. */
NrdPage *nrd_page_new(NrdDocument *document, GListModel *open_documents);

NrdDocument *nrd_page_get_document(NrdPage *self);
NrdCanvas *nrd_page_get_canvas(NrdPage *self);

/* Each is NULL unless the view in sight has one. */
NrdTreeCanvas *nrd_page_get_tree_canvas(NrdPage *self);
NrdViewport *nrd_page_get_viewport(NrdPage *self);

/* For the switcher in the header bar. */
GtkStack *nrd_page_get_views(NrdPage *self);

/* How the document was made, or NULL. */
NrdExplanation *nrd_page_get_explanation(NrdPage *self);

/* A report is shown at once. */
void nrd_page_set_explanation(NrdPage *self, NrdExplanation *explanation, gboolean is_report);

/* Takes what is being typed in place into the document. Returns whether all of it reads. */
gboolean nrd_page_finish_typing(NrdPage *self);

void nrd_page_set_warnings(NrdPage *self, const GPtrArray *warnings);

/* Readies a new expression or grammar for typing over its sample. */
void nrd_page_select_sample(NrdPage *self);

void nrd_page_focus_run(NrdPage *self);
void nrd_page_go_to_error(NrdPage *self);
