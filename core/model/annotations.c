#include "core/model/annotations.h"

static const char *const verdict_keywords[] = {
  [NRD_VERDICT_ACCEPT] = "accept",
  [NRD_VERDICT_REJECT] = "reject",
  [NRD_VERDICT_LOOP] = "loop",
  [NRD_VERDICT_UNKNOWN] = "unknown",
};

static void
clear_test(gpointer data)
{
  g_free(((NrdTest *)data)->word);
}

static void
clear_tree(gpointer data)
{
  NrdSavedTree *saved = data;

  nrd_tree_unref(saved->tree);
  g_free(saved->target);
}

static void
remove_line(NrdAnnotations *self, GArray *lines, GQuark sort, guint index)
{
  g_autofree guint8 *doomed = NULL;

  g_return_if_fail(index < lines->len);

  doomed = g_malloc0(lines->len);
  doomed[index] = TRUE;
  nrd_annotations_follow_removal(self, sort, doomed, lines->len);
  g_array_remove_index(lines, index);
}

static void
clear_comment(gpointer data)
{
  g_free(((NrdComment *)data)->text);
}

static void
clear_annotations(gpointer data)
{
  NrdAnnotations *self = data;

  g_array_unref(self->tests);
  g_array_unref(self->trees);
  g_array_unref(self->comments);
  g_ptr_array_unref(self->foreign_settings);
}

const char *
nrd_verdict_get_keyword(NrdVerdict verdict)
{
  return verdict_keywords[verdict];
}

NrdAnnotations *
nrd_annotations_new(void)
{
  NrdAnnotations *self = g_atomic_rc_box_new0(NrdAnnotations);

  self->tests = g_array_new(FALSE, FALSE, sizeof(NrdTest));
  g_array_set_clear_func(self->tests, clear_test);
  self->trees = g_array_new(FALSE, FALSE, sizeof(NrdSavedTree));
  g_array_set_clear_func(self->trees, clear_tree);
  self->comments = g_array_new(FALSE, FALSE, sizeof(NrdComment));
  g_array_set_clear_func(self->comments, clear_comment);
  self->foreign_settings = g_ptr_array_new_with_free_func(g_free);
  return self;
}

NrdAnnotations *
nrd_annotations_copy(const NrdAnnotations *self)
{
  NrdAnnotations *copy = nrd_annotations_new();

  for (guint i = 0; i < self->tests->len; i++) {
    const NrdTest *test = &g_array_index(self->tests, NrdTest, i);

    nrd_annotations_add_test(copy, test->word, test->expected);
  }
  nrd_annotations_add_trees(copy, self);
  for (guint i = 0; i < self->comments->len; i++)
    nrd_annotations_add_comment(copy, &g_array_index(self->comments, NrdComment, i));
  for (guint i = 0; i < self->foreign_settings->len; i++)
    g_ptr_array_add(copy->foreign_settings, g_strdup(self->foreign_settings->pdata[i]));
  return copy;
}

NrdAnnotations *
nrd_annotations_ref(NrdAnnotations *self)
{
  return g_atomic_rc_box_acquire(self);
}

void
nrd_annotations_unref(NrdAnnotations *self)
{
  g_atomic_rc_box_release_full(self, clear_annotations);
}

void
nrd_annotations_add_test(NrdAnnotations *self, const char *word, NrdVerdict expected)
{
  NrdTest test = { g_strdup(word), expected };

  g_array_append_val(self->tests, test);
}

void
nrd_annotations_remove_test(NrdAnnotations *self, guint index)
{
  remove_line(self, self->tests, NRD_LINE_TEST, index);
}

void
nrd_annotations_set_tree(NrdAnnotations *self, guint index, const NrdTree *tree, const char *target)
{
  NrdSavedTree saved = { nrd_tree_ref(tree), g_strdup(target) };

  if (index < self->trees->len)
    g_array_remove_index(self->trees, index);
  g_array_insert_val(self->trees, index, saved);
}

void
nrd_annotations_remove_tree(NrdAnnotations *self, guint index)
{
  remove_line(self, self->trees, NRD_LINE_TREE, index);
}

void
nrd_annotations_add_trees(NrdAnnotations *self, const NrdAnnotations *other)
{
  for (guint i = 0; i < other->trees->len; i++) {
    const NrdSavedTree *saved = &g_array_index(other->trees, NrdSavedTree, i);

    nrd_annotations_set_tree(self, self->trees->len, saved->tree, saved->target);
  }
}

void
nrd_annotations_add_comment(NrdAnnotations *self, const NrdComment *comment)
{
  NrdComment copy = *comment;

  copy.text = g_strdup(comment->text);
  g_array_append_val(self->comments, copy);
}

void
nrd_annotations_add_heading(NrdAnnotations *self, const char *sentence)
{
  g_autofree char *text = g_strdelimit(g_strconcat("// ", sentence, NULL), "\n\r", ' ');

  nrd_annotations_add_comment(self, &(NrdComment){ .line = NRD_LINE_KIND, .text = text });
}

void
nrd_annotations_follow_removal(NrdAnnotations *self, GQuark line, const guint8 *doomed,
                               guint n_lines)
{
  g_autofree guint *kept_before = g_new0(guint, n_lines + 1);

  for (guint i = 0; i < n_lines; i++)
    kept_before[i + 1] = kept_before[i] + !doomed[i];
  for (guint i = 0; i < self->comments->len; i++) {
    NrdComment *comment = &g_array_index(self->comments, NrdComment, i);

    if (comment->line != line)
      continue;
    if (comment->index < n_lines && doomed[comment->index])
      comment->trailing = FALSE;
    comment->index = kept_before[MIN(comment->index, n_lines)];
  }
}
