/* An open document: its present snapshot, its history, and its file. Main thread only.
 *
 * There is one way to change it: take a draft, edit that, and commit it. Every view then redraws
 * from the signal "changed". */
#pragma once

#include "core/model/snapshot.h"

#include <gio/gio.h>

#define NRD_TYPE_DOCUMENT (nrd_document_get_type())
G_DECLARE_FINAL_TYPE(NrdDocument, nrd_document, NRD, DOCUMENT, GObject)

/* Commits that belong to one gesture, such as a drag, are undone as one edit. */
typedef guint NrdGesture;

#define NRD_NO_GESTURE 0

/* It starts unmodified. */
NrdDocument *nrd_document_new(const NrdSnapshot *snapshot, const char *title);

/* Borrowed until the next change; take a reference to keep it. */
const NrdSnapshot *nrd_document_get_snapshot(NrdDocument *self);

/* Makes SEEN, which may hold NULL, a reference to the present snapshot. Returns whether the
 * definition is another than before: moving a state gives nothing new to compute. */
gboolean nrd_document_follow(NrdDocument *self, NrdSnapshot **seen);

NrdSnapshot *nrd_document_draft(NrdDocument *self);
NrdGesture nrd_document_begin_gesture(NrdDocument *self);

/* DRAFT must not be changed afterwards. */
void nrd_document_commit(NrdDocument *self, const NrdSnapshot *draft, NrdGesture gesture);

/* Takes back the gesture's commits without a trace, if they are the latest. */
void nrd_document_revert_gesture(NrdDocument *self, NrdGesture gesture);

/* Replaces the snapshot without making an edit: for filling in a layout that nobody asked for. */
void nrd_document_amend(NrdDocument *self, const NrdSnapshot *draft);

gboolean nrd_document_can_undo(NrdDocument *self);
gboolean nrd_document_can_redo(NrdDocument *self);
void nrd_document_undo(NrdDocument *self);
void nrd_document_redo(NrdDocument *self);

/* Names the present content. Saving takes time, so note it before and hand it back after. */
guint nrd_document_get_revision(NrdDocument *self);
void nrd_document_mark_saved(NrdDocument *self, guint revision, GFile *file);
gboolean nrd_document_get_modified(NrdDocument *self);

/* Where it was read from or saved to, or NULL. Setting it sets the title too. An IMPORTED file is
 * in a format that cannot hold all of a document, and so is not one to save to. */
GFile *nrd_document_get_file(NrdDocument *self);
void nrd_document_set_file(NrdDocument *self, GFile *file, gboolean imported);
gboolean nrd_document_is_imported(NrdDocument *self);
const char *nrd_document_get_title(NrdDocument *self);

/* The title without the ending of the file's name, to name other things after. */
char *nrd_document_get_stem(NrdDocument *self);
