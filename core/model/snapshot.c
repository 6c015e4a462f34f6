#include "core/model/snapshot.h"

/* A parsed expression or grammar is about this many times the size of its text. */
#define BYTES_PER_TYPED_BYTE 32

struct _NrdSnapshot {
  NrdKind kind;
  NrdMachine *machine;
  NrdRegex *regex;
  NrdGrammar *grammar;
  NrdDrawing *drawing;
  NrdAnnotations *annotations;
  char *typed_text; /* a GRefString */
  GError *typing_error;

  /* Parts that belong to an earlier snapshot too, and must be copied before they are changed. */
  gboolean borrows_machine;
  gboolean borrows_drawing;
  gboolean borrows_annotations;
};

static void
clear_snapshot(gpointer data)
{
  NrdSnapshot *self = data;

  g_clear_pointer(&self->machine, nrd_machine_unref);
  g_clear_pointer(&self->regex, nrd_regex_unref);
  g_clear_pointer(&self->grammar, nrd_grammar_unref);
  g_clear_pointer(&self->drawing, nrd_drawing_unref);
  g_clear_pointer(&self->annotations, nrd_annotations_unref);
  nrd_snapshot_set_typed_text(self, NULL, NULL);
}

static NrdSnapshot *
new_snapshot(NrdKind kind)
{
  NrdSnapshot *self = g_atomic_rc_box_new0(NrdSnapshot);

  self->kind = kind;
  self->drawing = nrd_drawing_new();
  self->annotations = nrd_annotations_new();
  return self;
}

NrdSnapshot *
nrd_snapshot_new_machine(NrdKind kind, NrdMachine *machine)
{
  NrdSnapshot *self = new_snapshot(kind);

  nrd_machine_tidy_alphabet(machine);
  self->machine = machine;
  return self;
}

NrdSnapshot *
nrd_snapshot_new_regex(NrdRegex *regex)
{
  NrdSnapshot *self = new_snapshot(NRD_KIND_REGEX);

  self->regex = regex;
  return self;
}

NrdSnapshot *
nrd_snapshot_new_grammar(NrdGrammar *grammar)
{
  NrdSnapshot *self = new_snapshot(NRD_KIND_GRAMMAR);

  self->grammar = grammar;
  return self;
}

NrdSnapshot *
nrd_snapshot_new_empty(NrdKind kind)
{
  switch (kind) {
  case NRD_KIND_REGEX:
    return nrd_snapshot_new_regex(nrd_regex_new());
  case NRD_KIND_GRAMMAR:
    return nrd_snapshot_new_grammar(nrd_grammar_new());
  default:
    return nrd_snapshot_new_machine(kind, nrd_machine_new());
  }
}

NrdSnapshot *
nrd_snapshot_draft(const NrdSnapshot *self)
{
  NrdSnapshot *draft = g_atomic_rc_box_new0(NrdSnapshot);

  *draft = (NrdSnapshot){
    .kind = self->kind,
    .machine = self->machine != NULL ? nrd_machine_ref(self->machine) : NULL,
    .regex = self->regex != NULL ? nrd_regex_ref(self->regex) : NULL,
    .grammar = self->grammar != NULL ? nrd_grammar_ref(self->grammar) : NULL,
    .drawing = nrd_drawing_ref(self->drawing),
    .annotations = nrd_annotations_ref(self->annotations),
    .typed_text = self->typed_text != NULL ? g_ref_string_acquire(self->typed_text) : NULL,
    .typing_error = self->typing_error != NULL ? g_error_copy(self->typing_error) : NULL,
    .borrows_machine = TRUE,
    .borrows_drawing = TRUE,
    .borrows_annotations = TRUE,
  };
  return draft;
}

NrdSnapshot *
nrd_snapshot_ref(const NrdSnapshot *self)
{
  return g_atomic_rc_box_acquire((NrdSnapshot *)self);
}

void
nrd_snapshot_unref(NrdSnapshot *self)
{
  g_atomic_rc_box_release_full(self, clear_snapshot);
}

NrdKind
nrd_snapshot_get_kind(const NrdSnapshot *self)
{
  return self->kind;
}

const NrdMachine *
nrd_snapshot_get_machine(const NrdSnapshot *self)
{
  return self->machine;
}

const NrdRegex *
nrd_snapshot_get_regex(const NrdSnapshot *self)
{
  return self->regex;
}

const NrdGrammar *
nrd_snapshot_get_grammar(const NrdSnapshot *self)
{
  return self->grammar;
}

const NrdAlphabet *
nrd_snapshot_get_alphabet(const NrdSnapshot *self)
{
  if (self->regex != NULL)
    return nrd_regex_get_alphabet(self->regex);
  if (self->grammar != NULL)
    return nrd_grammar_get_terminals(self->grammar);
  return nrd_machine_get_alphabet(self->machine);
}

const NrdDrawing *
nrd_snapshot_get_drawing(const NrdSnapshot *self)
{
  return self->drawing;
}

const NrdAnnotations *
nrd_snapshot_get_annotations(const NrdSnapshot *self)
{
  return self->annotations;
}

gboolean
nrd_snapshot_shares_definition(const NrdSnapshot *self, const NrdSnapshot *other)
{
  return self != NULL && other != NULL && self->machine == other->machine &&
         self->regex == other->regex && self->grammar == other->grammar;
}

gsize
nrd_snapshot_get_own_bytes(const NrdSnapshot *self, const NrdSnapshot *other)
{
  gsize bytes = sizeof *self;

  if (self->machine != NULL && self->machine != other->machine)
    bytes += nrd_machine_get_bytes(self->machine);
  if (self->drawing != other->drawing)
    bytes += nrd_drawing_get_bytes(self->drawing);
  if (self->typed_text != NULL && self->typed_text != other->typed_text)
    bytes += g_ref_string_length(self->typed_text) * BYTES_PER_TYPED_BYTE;
  return bytes;
}

const char *
nrd_snapshot_get_typed_text(const NrdSnapshot *self)
{
  return self->typed_text;
}

const GError *
nrd_snapshot_get_typing_error(const NrdSnapshot *self)
{
  return self->typing_error;
}

NrdMachine *
nrd_snapshot_edit_machine(NrdSnapshot *self)
{
  g_return_val_if_fail(self->machine != NULL, NULL);

  if (self->borrows_machine) {
    g_autoptr(NrdMachine) borrowed = self->machine;

    self->machine = nrd_machine_copy(borrowed);
    self->borrows_machine = FALSE;
  }
  nrd_snapshot_set_typed_text(self, NULL, NULL);
  return self->machine;
}

NrdDrawing *
nrd_snapshot_edit_drawing(NrdSnapshot *self)
{
  if (self->borrows_drawing)
    nrd_snapshot_take_drawing(self, nrd_drawing_copy(self->drawing));
  return self->drawing;
}

NrdAnnotations *
nrd_snapshot_edit_annotations(NrdSnapshot *self)
{
  if (self->borrows_annotations)
    nrd_snapshot_take_annotations(self, nrd_annotations_copy(self->annotations));
  return self->annotations;
}

void
nrd_snapshot_take_drawing(NrdSnapshot *self, NrdDrawing *drawing)
{
  nrd_drawing_unref(self->drawing);
  self->drawing = drawing;
  self->borrows_drawing = FALSE;
}

void
nrd_snapshot_take_annotations(NrdSnapshot *self, NrdAnnotations *annotations)
{
  nrd_annotations_unref(self->annotations);
  self->annotations = annotations;
  self->borrows_annotations = FALSE;
}

void
nrd_snapshot_set_typed_text(NrdSnapshot *self, const char *text, const GError *error)
{
  g_clear_pointer(&self->typed_text, g_ref_string_release);
  g_clear_error(&self->typing_error);
  if (error != NULL)
    self->typing_error = g_error_copy(error);
  if (text != NULL)
    self->typed_text = g_ref_string_new(text);
}
