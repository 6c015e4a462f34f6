#include "core/model/document.h"

#include "core/model/edits.h"

static NrdDocument *
new_document(void)
{
  g_autoptr(NrdSnapshot) empty = nrd_snapshot_new_empty(NRD_KIND_FA);

  return nrd_document_new(empty, "Title");
}

static guint
count_states(const NrdSnapshot *snapshot)
{
  return nrd_machine_get_n_states(nrd_snapshot_get_machine(snapshot));
}

static void
add_state(NrdDocument *document, NrdGesture gesture)
{
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(document);

  nrd_edit_add_state(draft, (NrdPoint){ 0, 0 });
  nrd_document_commit(document, draft, gesture);
}

static void
count_call(guint *count)
{
  (*count)++;
}

static void
test_history(void)
{
  NrdDocument *document = new_document();
  g_autoptr(NrdSnapshot) first = nrd_snapshot_ref(nrd_document_get_snapshot(document));
  guint n_changes = 0;

  g_signal_connect_swapped(document, "changed", G_CALLBACK(count_call), &n_changes);
  add_state(document, NRD_NO_GESTURE);
  add_state(document, NRD_NO_GESTURE);
  g_assert_cmpuint(count_states(first), ==, 0);
  nrd_document_undo(document);
  g_assert_cmpuint(count_states(nrd_document_get_snapshot(document)), ==, 1);
  nrd_document_redo(document);
  g_assert_cmpuint(count_states(nrd_document_get_snapshot(document)), ==, 2);
  nrd_document_undo(document);
  add_state(document, NRD_NO_GESTURE);
  g_assert_false(nrd_document_can_redo(document));
  g_assert_cmpuint(n_changes, ==, 6);
  g_assert_finalize_object(document);
}

static void
test_gestures(void)
{
  NrdDocument *document = new_document();
  NrdGesture kept = nrd_document_begin_gesture(document);
  NrdGesture reverted = nrd_document_begin_gesture(document);

  add_state(document, kept);
  add_state(document, kept);
  add_state(document, reverted);
  nrd_document_revert_gesture(document, kept);
  g_assert_cmpuint(count_states(nrd_document_get_snapshot(document)), ==, 3);
  nrd_document_revert_gesture(document, reverted);
  g_assert_cmpuint(count_states(nrd_document_get_snapshot(document)), ==, 2);
  g_assert_false(nrd_document_can_redo(document));
  nrd_document_undo(document);
  g_assert_false(nrd_document_can_undo(document));
  g_assert_finalize_object(document);
}

static void
test_saving(void)
{
  NrdDocument *document = new_document();
  g_autoptr(GFile) file = g_file_new_for_path("one.two.nerode");
  g_autofree char *stem = NULL;
  guint revision = 0;

  add_state(document, NRD_NO_GESTURE);
  revision = nrd_document_get_revision(document);
  add_state(document, NRD_NO_GESTURE);
  nrd_document_mark_saved(document, revision, file);
  g_assert_true(nrd_document_get_modified(document));
  nrd_document_undo(document);
  g_assert_false(nrd_document_get_modified(document));
  stem = nrd_document_get_stem(document);
  g_assert_cmpstr(stem, ==, "one.two");
  g_assert_finalize_object(document);
}

static void
test_amending(void)
{
  NrdDocument *document = new_document();
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(document);
  g_autoptr(NrdSnapshot) seen = NULL;

  g_assert_true(nrd_document_follow(document, &seen));
  nrd_drawing_add_note(nrd_snapshot_edit_drawing(draft), (NrdPoint){ 0, 0 }, "note");
  nrd_document_amend(document, draft);
  g_assert_false(nrd_document_follow(document, &seen));
  g_assert_true(seen == draft);
  g_assert_false(nrd_document_get_modified(document));
  g_assert_false(nrd_document_can_undo(document));
  g_assert_finalize_object(document);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/document/history", test_history);
  g_test_add_func("/document/gestures", test_gestures);
  g_test_add_func("/document/saving", test_saving);
  g_test_add_func("/document/amending", test_amending);
  return g_test_run();
}
