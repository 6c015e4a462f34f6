/* A machine's diagram, to look at and to draw in. */
#pragma once

#include "core/model/document.h"
#include "ui/canvas/marks.h"
#include "ui/canvas/viewport.h"
#include "ui/common/job.h"

#include <gtk/gtk.h>

#define NRD_TYPE_CANVAS (nrd_canvas_get_type())
G_DECLARE_FINAL_TYPE(NrdCanvas, nrd_canvas, NRD, CANVAS, GtkWidget)

/* The canvas lays out the states that have no position. Unless EDITABLE, it only pans and zooms. */
void nrd_canvas_set_document(NrdCanvas *self, NrdDocument *document, gboolean editable);

/* Takes HIGHLIGHT, which may be NULL. */
void nrd_canvas_set_highlight(NrdCanvas *self, NrdMarks *highlight);

/* NULL while there is nothing to show. Borrowed until the document changes. */
const NrdScene *nrd_canvas_get_scene(NrdCanvas *self);

/* For showing its progress. */
NrdJob *nrd_canvas_get_layout_job(NrdCanvas *self);

/* Lays the whole machine out again, as an edit. */
void nrd_canvas_arrange(NrdCanvas *self);

/* Ends a name or label that is being typed: keeps it if it is valid, and drops it if not. */
void nrd_canvas_finish_typing(NrdCanvas *self);

/* Drops it, with the transition that it was to label if that is new. Returns whether there was one.
 */
gboolean nrd_canvas_abandon_typing(NrdCanvas *self);

NrdViewport *nrd_canvas_get_viewport(NrdCanvas *self);
