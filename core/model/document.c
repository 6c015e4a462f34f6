#include "core/model/document.h"

#include <string.h>

/* Past this, the oldest edits are forgotten. */
#define MAX_HISTORY_BYTES ((gsize)256 * 1024 * 1024)

typedef struct {
  NrdSnapshot *snapshot;
  guint revision;
  gsize bytes; /* beyond what the version before holds */
} Version;

struct _NrdDocument {
  GObject parent_instance;

  GArray *versions;
  guint present;
  gsize history_bytes;
  guint last_revision;
  guint saved_revision;
  NrdGesture last_gesture;
  NrdGesture open_gesture; /* the one that made the present version, while it may go on */
  GFile *file;
  gboolean imported;
  char *title;
};

G_DEFINE_FINAL_TYPE(NrdDocument, nrd_document, G_TYPE_OBJECT)

enum {
  PROP_TITLE = 1,
  PROP_MODIFIED,
  N_PROPS,
};

static GParamSpec *properties[N_PROPS];
static guint changed_signal;

static void
clear_version(gpointer data)
{
  nrd_snapshot_unref(((Version *)data)->snapshot);
}

static Version *
get_version(NrdDocument *self, guint index)
{
  return &g_array_index(self->versions, Version, index);
}

static void
forget_versions(NrdDocument *self, guint first, guint count)
{
  for (guint i = first; i < first + count; i++)
    self->history_bytes -= get_version(self, i)->bytes;
  g_array_remove_range(self->versions, first, count);
}

static void
forget_future(NrdDocument *self)
{
  forget_versions(self, self->present + 1, self->versions->len - self->present - 1);
}

static void
append_version(NrdDocument *self, const NrdSnapshot *snapshot)
{
  Version version = { nrd_snapshot_ref(snapshot), ++self->last_revision };

  if (self->versions->len > 0)
    version.bytes = nrd_snapshot_get_own_bytes(snapshot, nrd_document_get_snapshot(self));
  g_array_append_val(self->versions, version);
  self->history_bytes += version.bytes;
  while (self->history_bytes > MAX_HISTORY_BYTES && self->versions->len > 2)
    forget_versions(self, 0, 1);
  self->present = self->versions->len - 1;
}

static void
notify_modified(NrdDocument *self, gboolean was_modified)
{
  if (was_modified != nrd_document_get_modified(self))
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_MODIFIED]);
}

static void
announce(NrdDocument *self, gboolean was_modified)
{
  g_signal_emit(self, changed_signal, 0);
  notify_modified(self, was_modified);
}

static void
go_to_version(NrdDocument *self, guint index)
{
  gboolean was_modified = nrd_document_get_modified(self);

  self->present = index;
  self->open_gesture = NRD_NO_GESTURE;
  announce(self, was_modified);
}

static void
nrd_document_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  NrdDocument *self = NRD_DOCUMENT(object);

  if (id == PROP_TITLE)
    g_value_set_string(value, self->title);
  else if (id == PROP_MODIFIED)
    g_value_set_boolean(value, nrd_document_get_modified(self));
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
}

static void
nrd_document_finalize(GObject *object)
{
  NrdDocument *self = NRD_DOCUMENT(object);

  g_array_unref(self->versions);
  g_clear_object(&self->file);
  g_free(self->title);
  G_OBJECT_CLASS(nrd_document_parent_class)->finalize(object);
}

static void
nrd_document_class_init(NrdDocumentClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS(klass);
  GParamFlags flags = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;

  object_class->get_property = nrd_document_get_property;
  object_class->finalize = nrd_document_finalize;
  properties[PROP_TITLE] = g_param_spec_string("title", NULL, NULL, NULL, flags);
  properties[PROP_MODIFIED] = g_param_spec_boolean("modified", NULL, NULL, FALSE, flags);
  g_object_class_install_properties(object_class, N_PROPS, properties);
  changed_signal = g_signal_new("changed", NRD_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);
}

static void
nrd_document_init(NrdDocument *self)
{
  self->versions = g_array_new(FALSE, FALSE, sizeof(Version));
  g_array_set_clear_func(self->versions, clear_version);
}

NrdDocument *
nrd_document_new(const NrdSnapshot *snapshot, const char *title)
{
  NrdDocument *self = g_object_new(NRD_TYPE_DOCUMENT, NULL);

  append_version(self, snapshot);
  self->saved_revision = self->last_revision;
  self->title = g_strdup(title);
  return self;
}

const NrdSnapshot *
nrd_document_get_snapshot(NrdDocument *self)
{
  return get_version(self, self->present)->snapshot;
}

gboolean
nrd_document_follow(NrdDocument *self, NrdSnapshot **seen)
{
  g_autoptr(NrdSnapshot) before = *seen;

  *seen = nrd_snapshot_ref(nrd_document_get_snapshot(self));
  return !nrd_snapshot_shares_definition(before, *seen);
}

NrdSnapshot *
nrd_document_draft(NrdDocument *self)
{
  return nrd_snapshot_draft(nrd_document_get_snapshot(self));
}

NrdGesture
nrd_document_begin_gesture(NrdDocument *self)
{
  return ++self->last_gesture;
}

void
nrd_document_commit(NrdDocument *self, const NrdSnapshot *draft, NrdGesture gesture)
{
  gboolean was_modified = nrd_document_get_modified(self);
  g_autoptr(NrdSnapshot) held = nrd_snapshot_ref(draft);

  if (gesture != NRD_NO_GESTURE && gesture == self->open_gesture)
    self->present--;
  forget_future(self);
  append_version(self, held);
  self->open_gesture = gesture;
  announce(self, was_modified);
}

void
nrd_document_revert_gesture(NrdDocument *self, NrdGesture gesture)
{
  gboolean was_modified = nrd_document_get_modified(self);

  if (gesture == NRD_NO_GESTURE || gesture != self->open_gesture)
    return;
  self->present--;
  self->open_gesture = NRD_NO_GESTURE;
  forget_future(self);
  announce(self, was_modified);
}

void
nrd_document_amend(NrdDocument *self, const NrdSnapshot *draft)
{
  Version *version = get_version(self, self->present);
  NrdSnapshot *replaced = version->snapshot;

  g_return_if_fail(nrd_snapshot_shares_definition(replaced, draft));

  version->snapshot = nrd_snapshot_ref(draft);
  nrd_snapshot_unref(replaced);
  g_signal_emit(self, changed_signal, 0);
}

gboolean
nrd_document_can_undo(NrdDocument *self)
{
  return self->present > 0;
}

gboolean
nrd_document_can_redo(NrdDocument *self)
{
  return self->present + 1 < self->versions->len;
}

void
nrd_document_undo(NrdDocument *self)
{
  if (nrd_document_can_undo(self))
    go_to_version(self, self->present - 1);
}

void
nrd_document_redo(NrdDocument *self)
{
  if (nrd_document_can_redo(self))
    go_to_version(self, self->present + 1);
}

guint
nrd_document_get_revision(NrdDocument *self)
{
  return get_version(self, self->present)->revision;
}

void
nrd_document_mark_saved(NrdDocument *self, guint revision, GFile *file)
{
  gboolean was_modified = nrd_document_get_modified(self);

  self->saved_revision = revision;
  /* Undo must be able to come back to what was saved. */
  self->open_gesture = NRD_NO_GESTURE;
  nrd_document_set_file(self, file, FALSE);
  notify_modified(self, was_modified);
}

gboolean
nrd_document_get_modified(NrdDocument *self)
{
  return nrd_document_get_revision(self) != self->saved_revision;
}

GFile *
nrd_document_get_file(NrdDocument *self)
{
  return self->file;
}

void
nrd_document_set_file(NrdDocument *self, GFile *file, gboolean imported)
{
  g_autofree char *name = g_file_get_basename(file);

  self->imported = imported;
  if (!g_set_object(&self->file, file))
    return;
  g_free(self->title);
  self->title = g_filename_display_name(name);
  g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_TITLE]);
}

gboolean
nrd_document_is_imported(NrdDocument *self)
{
  return self->imported;
}

const char *
nrd_document_get_title(NrdDocument *self)
{
  return self->title;
}

char *
nrd_document_get_stem(NrdDocument *self)
{
  const char *dot = self->file != NULL ? strrchr(self->title, '.') : NULL;

  return dot != NULL && dot > self->title ? g_strndup(self->title, dot - self->title)
                                          : g_strdup(self->title);
}
