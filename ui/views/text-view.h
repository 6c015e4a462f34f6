/* A document's definition as text to type in. Each change is an edit of the document, even one that
 * leaves the text unreadable: the snapshot then keeps the text, its error and the last definition.
 *
 * The signal "read" passes the warnings, a GPtrArray, on each text that could be read. */
#pragma once

#include "core/model/document.h"

#include <adwaita.h>

#define NRD_TYPE_TEXT_VIEW (nrd_text_view_get_type())
G_DECLARE_FINAL_TYPE(NrdTextView, nrd_text_view, NRD, TEXT_VIEW, AdwBin)

/* Call it once. */
void nrd_text_view_set_document(NrdTextView *self, NrdDocument *document);

/* Selects the last line, so that typing replaces a new document's sample. */
void nrd_text_view_select_sample(NrdTextView *self);

/* Puts the cursor at the typing error. */
void nrd_text_view_go_to_error(NrdTextView *self);
