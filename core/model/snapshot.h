/* Everything that a document holds at one moment.
 *
 * A snapshot begins as a draft, which only its maker sees and may change. Once shared it never
 * changes, so any thread may read it. A draft of a snapshot shares its parts until it edits them:
 * moving a state copies the drawing, but not the machine. */
#pragma once

#include "core/model/annotations.h"
#include "core/model/drawing.h"
#include "core/model/grammar.h"
#include "core/model/kind.h"
#include "core/model/machine.h"
#include "core/model/regex.h"

typedef struct _NrdSnapshot NrdSnapshot;

/* Each returns a draft, and takes the caller's reference to the definition. */
NrdSnapshot *nrd_snapshot_new_machine(NrdKind kind, NrdMachine *machine);
NrdSnapshot *nrd_snapshot_new_regex(NrdRegex *regex);
NrdSnapshot *nrd_snapshot_new_grammar(NrdGrammar *grammar);

NrdSnapshot *nrd_snapshot_new_empty(NrdKind kind);
NrdSnapshot *nrd_snapshot_draft(const NrdSnapshot *self);

NrdSnapshot *nrd_snapshot_ref(const NrdSnapshot *self);
void nrd_snapshot_unref(NrdSnapshot *self);

NrdKind nrd_snapshot_get_kind(const NrdSnapshot *self);

/* One of these three is the definition; the others are NULL. */
const NrdMachine *nrd_snapshot_get_machine(const NrdSnapshot *self);
const NrdRegex *nrd_snapshot_get_regex(const NrdSnapshot *self);
const NrdGrammar *nrd_snapshot_get_grammar(const NrdSnapshot *self);

/* The symbols that the language's words are made of. */
const NrdAlphabet *nrd_snapshot_get_alphabet(const NrdSnapshot *self);

/* Never NULL. */
const NrdDrawing *nrd_snapshot_get_drawing(const NrdSnapshot *self);
const NrdAnnotations *nrd_snapshot_get_annotations(const NrdSnapshot *self);

/* Whether the two share one definition, so that what was computed from one holds for the other.
 * Either may be NULL. */
gboolean nrd_snapshot_shares_definition(const NrdSnapshot *self, const NrdSnapshot *other);

/* The memory that SELF holds and OTHER does not share, roughly. */
gsize nrd_snapshot_get_own_bytes(const NrdSnapshot *self, const NrdSnapshot *other);

/* The text that the definition was typed as, or NULL. Editing the definition drops it. */
const char *nrd_snapshot_get_typed_text(const NrdSnapshot *self);

/* What is wrong with the typed text, or NULL. While there is something, the definition is the last
 * one that could be read. */
const GError *nrd_snapshot_get_typing_error(const NrdSnapshot *self);

/* The rest is for drafts only. The parts stay the draft's own. */

NrdMachine *nrd_snapshot_edit_machine(NrdSnapshot *self);
NrdDrawing *nrd_snapshot_edit_drawing(NrdSnapshot *self);
NrdAnnotations *nrd_snapshot_edit_annotations(NrdSnapshot *self);

/* Each takes the caller's reference. */
void nrd_snapshot_take_drawing(NrdSnapshot *self, NrdDrawing *drawing);
void nrd_snapshot_take_annotations(NrdSnapshot *self, NrdAnnotations *annotations);

/* Copies both; either may be NULL. */
void nrd_snapshot_set_typed_text(NrdSnapshot *self, const char *text, const GError *error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdSnapshot, nrd_snapshot_unref)
