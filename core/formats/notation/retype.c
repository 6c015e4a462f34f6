#include "core/formats/notation.h"

#include "core/formats/notation/writer.h"

/* Tests and positions may be typed or pasted too, though the definition's text never shows them. */
static gboolean
has_hidden_lines(const NrdSnapshot *draft)
{
  return !nrd_drawing_is_empty(nrd_snapshot_get_drawing(draft)) ||
         nrd_snapshot_get_annotations(draft)->tests->len > 0 ||
         nrd_snapshot_get_annotations(draft)->trees->len > 0;
}

static void
carry_drawing(const NrdSnapshot *base, NrdSnapshot *draft)
{
  const NrdMachine *before = nrd_snapshot_get_machine(base);
  const NrdMachine *after = nrd_snapshot_get_machine(draft);
  g_autofree NrdState *numbers = NULL;
  NrdDrawing *drawing = NULL;
  guint n_states = 0;

  if (before == NULL || after == NULL)
    return;
  n_states = nrd_machine_get_n_states(before);
  numbers = g_new(NrdState, n_states);
  for (NrdState state = 0; state < n_states; state++)
    numbers[state] = nrd_machine_find_state(after, nrd_machine_get_state_name(before, state));
  drawing = nrd_drawing_renumber(nrd_snapshot_get_drawing(base), numbers, n_states);
  nrd_drawing_overlay(drawing, nrd_snapshot_get_drawing(draft));
  nrd_snapshot_take_drawing(draft, drawing);
}

static gboolean
has_test(const GArray *tests, guint n_tests, const NrdTest *wanted)
{
  for (guint i = 0; i < n_tests; i++)
    if (g_str_equal(g_array_index(tests, NrdTest, i).word, wanted->word))
      return TRUE;
  return FALSE;
}

static void
carry_annotations(const NrdAnnotations *before, NrdAnnotations *after)
{
  guint n_typed_tests = after->tests->len;

  for (guint i = 0; i < before->tests->len; i++) {
    const NrdTest *test = &g_array_index(before->tests, NrdTest, i);

    if (!has_test(after->tests, n_typed_tests, test))
      nrd_annotations_add_test(after, test->word, test->expected);
  }
  nrd_annotations_add_trees(after, before);
  for (guint i = 0; i < before->comments->len; i++) {
    const NrdComment *comment = &g_array_index(before->comments, NrdComment, i);

    if (nrd_line_sort_is_hidden(comment->line))
      nrd_annotations_add_comment(after, comment);
  }
}

NrdSnapshot *
nrd_notation_retype(const NrdSnapshot *base, const char *text, GPtrArray *warnings, GError **error)
{
  NrdSnapshot *draft = nrd_notation_read(text, NULL, warnings, error);

  if (draft == NULL)
    return NULL;
  /* Such lines are taken in once. Kept in the text, they would undo later changes to them. */
  if (!has_hidden_lines(draft))
    nrd_snapshot_set_typed_text(draft, text, NULL);
  carry_drawing(base, draft);
  carry_annotations(nrd_snapshot_get_annotations(base), nrd_snapshot_edit_annotations(draft));
  return draft;
}

char *
nrd_notation_write_for_typing(const NrdSnapshot *document)
{
  g_autofree char *text = nrd_notation_write(document, NRD_NOTATION_DEFINITION);
  g_autoptr(GRegex) declaration = g_regex_new("^nonterminals:.*\n", G_REGEX_MULTILINE, 0, NULL);
  g_autofree char *loose = g_regex_replace_literal(declaration, text, -1, 0, "", 0, NULL);
  g_autoptr(NrdSnapshot) reread =
      g_str_equal(loose, text) ? NULL : nrd_notation_read(loose, NULL, NULL, NULL);
  g_autofree char *again =
      reread != NULL ? nrd_notation_write(reread, NRD_NOTATION_DEFINITION) : NULL;

  return g_strcmp0(again, text) == 0 ? g_steal_pointer(&loose) : g_steal_pointer(&text);
}
