#include "ui/views/trees-view.h"

#include "core/base/error.h"
#include "core/explain/phrase.h"
#include "core/grammar/derivation.h"
#include "core/grammar/hint.h"
#include "core/grammar/tree-check.h"
#include "core/model/tree-edits.h"
#include "ui/common/job-bar.h"
#include "ui/common/widgets.h"
#include "ui/views/tree-editor.h"

#include <glib/gi18n-lib.h>

struct _NrdTreesView {
  AdwBin parent_instance;

  GtkLabel *position;
  GtkEditable *target_entry;
  GtkWidget *derivation_bar;
  GtkEditable *derivation_entry;
  NrdTreeEditor *editor;
  GtkLabel *frontier;
  GtkLabel *summary;
  NrdJobBar *job_bar;

  NrdDocument *document;
  NrdJob *job;
  guint index; /* of the tree in sight. Without any, that is the start symbol, saved once it is
                  edited */
  NrdSnapshot *seen; /* at the last change, so that the tree that changed can be turned to */
  GPtrArray *faults; /* of the tree in sight, or NULL */
  NrdGesture typing; /* of the target */
  gboolean updating;
};

G_DEFINE_FINAL_TYPE(NrdTreesView, nrd_trees_view, ADW_TYPE_BIN)

typedef struct {
  NrdSnapshot *source;
  NrdTree *tree;
  GArray *target; /* NULL if there is none */
  gboolean wants_hint;
  char *frontier;
  NrdTreeCheck *check;
  NrdHint hint;
  gboolean upward; /* the frontier is the target already, so the hint is for the roots */
} Review;

static const NrdGrammar *
get_grammar(NrdTreesView *self)
{
  return nrd_snapshot_get_grammar(nrd_document_get_snapshot(self->document));
}

static const GArray *
get_trees(NrdTreesView *self)
{
  return nrd_snapshot_get_annotations(nrd_document_get_snapshot(self->document))->trees;
}

static const NrdTree *
get_tree(NrdTreesView *self)
{
  return nrd_tree_canvas_get_tree(nrd_trees_view_get_canvas(self));
}

/* NULL if none is set. */
static GArray *
split_target(NrdTreesView *self)
{
  const char *text = gtk_editable_get_text(self->target_entry);

  return *text != '\0' ? nrd_word_split(text, nrd_grammar_get_terminals(get_grammar(self)), NULL)
                       : NULL;
}

static NrdTree *
new_seed(NrdTreesView *self)
{
  NrdSymbol start = nrd_grammar_get_start(get_grammar(self));

  return nrd_tree_new_row((NrdWord){ &start, start != NRD_EPSILON });
}

static void
free_review(gpointer data)
{
  Review *review = data;

  nrd_snapshot_unref(review->source);
  nrd_tree_unref(review->tree);
  g_clear_pointer(&review->target, g_array_unref);
  g_free(review->frontier);
  g_clear_pointer(&review->check, nrd_tree_check_free);
  g_free(review);
}

static gboolean
review_tree(gpointer data, NrdBudget *budget, GError **error)
{
  Review *review = data;
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(review->source);
  NrdWord target = review->target != NULL ? nrd_word_of(review->target) : NRD_EMPTY_WORD;
  g_autoptr(GArray) frontier = nrd_tree_get_frontier(review->tree, NRD_NO_NODE);

  review->frontier = nrd_derivation_spell_form(grammar, nrd_word_of(frontier));
  review->check =
      nrd_tree_check(grammar, review->tree, review->target != NULL ? &target : NULL, budget, error);
  review->upward = nrd_word_equal(nrd_word_of(frontier), target);
  if (review->check == NULL || !review->wants_hint)
    return review->check != NULL;
  return review->upward
             ? nrd_find_upward_hint(grammar, review->tree, &review->hint, budget, error)
             : nrd_find_hint(grammar, review->tree, target, &review->hint, budget, error);
}

static void
say(NrdTreesView *self, const char *text, gboolean good, gboolean bad)
{
  gtk_label_set_text(self->summary, text);
  nrd_widget_set_css_class(self->summary, "success", good);
  nrd_widget_set_css_class(self->summary, "error", bad);
}

static char *
describe_hint(const Review *review, NrdRule rule)
{
  g_autofree char *spelling = nrd_phrase_rule(rule);

  if (!review->upward)
    return g_strdup_printf(_("Try %s at the marked leaf."), spelling);
  if (rule.right.length > 0)
    return g_strdup_printf(_("Try %s above the roots from the marked one on."), spelling);
  if (review->hint.leaf != NRD_NO_NODE)
    return g_strdup_printf(_("Try %s before the marked root."), spelling);
  return g_strdup_printf(_("Try %s after the last root."), spelling);
}

static void
show_hint(NrdTreesView *self, const Review *review, NrdMarks *marks)
{
  g_autofree char *text = NULL;

  if (!review->hint.reachable) {
    say(self,
        review->upward
            ? _("These roots cannot be joined under the start symbol. Undo a step.")
            : _("This frontier cannot become the target any more. Undo a step, or prune a node."),
        FALSE, TRUE);
  } else if (review->upward ? review->hint.rule <
                                  nrd_grammar_get_n_rules(nrd_snapshot_get_grammar(review->source))
                            : review->hint.leaf != NRD_NO_NODE) {
    text = describe_hint(
        review, nrd_grammar_get_rule(nrd_snapshot_get_grammar(review->source), review->hint.rule));
    say(self, text, FALSE, FALSE);
    nrd_marks_set(marks, nrd_hit_state(review->hint.leaf), NRD_MARK_ACTIVE);
  }
}

static void
on_reviewed(gpointer owner, gpointer data, const GError *error)
{
  NrdTreesView *self = owner;
  const Review *review = data;
  const char *target = gtk_editable_get_text(self->target_entry);
  g_autofree char *frontier =
      *target != '\0' ? g_strdup_printf(_("Frontier: %s    Target: %s"), review->frontier, target)
                      : g_strdup_printf(_("Frontier: %s"), review->frontier);
  NrdMarks *marks = NULL;

  gtk_label_set_text(self->frontier, frontier);
  if (error != NULL) {
    say(self, error->message, FALSE, TRUE);
    return;
  }
  marks = nrd_marks_new();
  self->faults = g_ptr_array_ref(review->check->faults);
  for (NrdTreeIndex node = 0; node < self->faults->len; node++)
    if (self->faults->pdata[node] != NULL)
      nrd_marks_set(marks, nrd_hit_state(node), NRD_MARK_REJECTED);
  say(self, review->check->summary, review->check->finished, review->check->n_faults > 0);
  if (review->wants_hint && review->check->n_faults == 0)
    show_hint(self, review, marks);
  if (nrd_tree_get_size(review->tree) > NRD_SCENE_MAX_NODES)
    say(self, _("This tree is too large to draw."), FALSE, FALSE);
  nrd_tree_canvas_set_marks(nrd_trees_view_get_canvas(self), marks);
}

static void
start_review(NrdTreesView *self, gboolean wants_hint)
{
  static const NrdWork work = { review_tree, on_reviewed, free_review };
  Review review = { nrd_snapshot_ref(nrd_document_get_snapshot(self->document)),
                    nrd_tree_ref(get_tree(self)), split_target(self), wants_hint };

  g_clear_pointer(&self->faults, g_ptr_array_unref);
  nrd_job_start(self->job, &work, g_memdup2(&review, sizeof review));
}

static void
update_controls(NrdTreesView *self, const char *target)
{
  GtkWidget *widget = GTK_WIDGET(self);
  guint n_trees = get_trees(self)->len;
  g_autofree char *position = g_strdup_printf(_("Tree %u of %u"), self->index + 1, MAX(n_trees, 1));

  gtk_label_set_text(self->position, position);
  self->updating = TRUE;
  if (!g_str_equal(gtk_editable_get_text(self->target_entry), target))
    gtk_editable_set_text(self->target_entry, target);
  self->updating = FALSE;
  gtk_widget_action_set_enabled(widget, "trees.previous", self->index > 0);
  gtk_widget_action_set_enabled(widget, "trees.next", self->index + 1 < n_trees);
  gtk_widget_action_set_enabled(widget, "trees.delete", n_trees > 0);
  gtk_widget_action_set_enabled(widget, "trees.hint", *target != '\0');
  gtk_widget_action_set_enabled(widget, "trees.bottom-up", *target != '\0');
}

static void
turn_to_change(NrdTreesView *self)
{
  const GArray *before = nrd_snapshot_get_annotations(self->seen)->trees;
  const GArray *after = get_trees(self);
  guint n_same = 0;

  while (n_same < MIN(before->len, after->len) &&
         g_array_index(before, NrdSavedTree, n_same).tree ==
             g_array_index(after, NrdSavedTree, n_same).tree)
    n_same++;
  if (n_same < MAX(before->len, after->len))
    self->index = n_same;
  self->index = MIN(self->index, MAX(after->len, 1) - 1);
  nrd_document_follow(self->document, &self->seen);
}

static void
update(NrdTreesView *self)
{
  const GArray *trees = get_trees(self);
  g_autoptr(NrdTree) seed = NULL;
  NrdSavedTree saved = { NULL, (char *)"" };

  if (!gtk_widget_get_mapped(GTK_WIDGET(self)) || get_grammar(self) == NULL)
    return;
  turn_to_change(self);
  if (trees->len > 0)
    saved = g_array_index(trees, NrdSavedTree, self->index);
  else
    seed = new_seed(self);
  nrd_tree_editor_show(self->editor, nrd_document_get_snapshot(self->document),
                       seed != NULL ? seed : saved.tree);
  update_controls(self, saved.target);
  start_review(self, FALSE);
}

static void
save_tree(NrdTreesView *self, guint index, const NrdTree *tree, NrdGesture gesture)
{
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(self->document);

  nrd_annotations_set_tree(nrd_snapshot_edit_annotations(draft), index, tree,
                           gtk_editable_get_text(self->target_entry));
  nrd_document_commit(self->document, draft, gesture);
}

static void
turn_to(NrdTreesView *self, guint index)
{
  self->index = index;
  self->typing = nrd_document_begin_gesture(self->document);
  nrd_viewport_zoom_to_fit(nrd_tree_canvas_get_viewport(nrd_trees_view_get_canvas(self)));
  update(self);
}

/* Takes TREE. One that is still just its start symbol is not worth keeping beside it. */
static void
add_tree(NrdTreesView *self, NrdTree *tree)
{
  g_autoptr(NrdTree) owned = tree;
  guint index = nrd_tree_get_size(get_tree(self)) <= 1 ? self->index : get_trees(self)->len;

  save_tree(self, index, owned, NRD_NO_GESTURE);
  turn_to(self, index);
}

static void
on_edited(NrdTreesView *self, const NrdTree *tree)
{
  save_tree(self, self->index, tree, NRD_NO_GESTURE);
}

static void
on_target_changed(NrdTreesView *self)
{
  if (!self->updating)
    save_tree(self, self->index, get_tree(self), self->typing);
}

static void
on_derivation_activated(NrdTreesView *self)
{
  g_autoptr(GError) error = NULL;
  NrdTree *tree =
      nrd_derivation_read(get_grammar(self), gtk_editable_get_text(self->derivation_entry), &error);
  NrdPlace place;

  if (tree != NULL) {
    gtk_widget_grab_focus(GTK_WIDGET(nrd_trees_view_get_canvas(self)));
    gtk_widget_set_visible(self->derivation_bar, FALSE);
    add_tree(self, tree);
    return;
  }
  place = nrd_error_get_place(error);
  say(self, error->message, FALSE, TRUE);
  if (place.column > 0)
    gtk_editable_select_region(self->derivation_entry, (int)place.column - 1,
                               (int)(place.column - 1 + place.length));
}

static void
on_previous(GtkWidget *widget, const char *action, GVariant *parameter)
{
  turn_to(NRD_TREES_VIEW(widget), NRD_TREES_VIEW(widget)->index - 1);
}

static void
on_next(GtkWidget *widget, const char *action, GVariant *parameter)
{
  turn_to(NRD_TREES_VIEW(widget), NRD_TREES_VIEW(widget)->index + 1);
}

static void
on_top_down(GtkWidget *widget, const char *action, GVariant *parameter)
{
  add_tree(NRD_TREES_VIEW(widget), new_seed(NRD_TREES_VIEW(widget)));
}

static void
on_bottom_up(GtkWidget *widget, const char *action, GVariant *parameter)
{
  g_autoptr(GArray) target = split_target(NRD_TREES_VIEW(widget));

  add_tree(NRD_TREES_VIEW(widget), nrd_tree_new_row(nrd_word_of(target)));
}

static void
on_derive(GtkWidget *widget, const char *action, GVariant *parameter)
{
  gtk_widget_set_visible(NRD_TREES_VIEW(widget)->derivation_bar, TRUE);
  gtk_widget_grab_focus(GTK_WIDGET(NRD_TREES_VIEW(widget)->derivation_entry));
}

static void
on_delete(GtkWidget *widget, const char *action, GVariant *parameter)
{
  NrdTreesView *self = NRD_TREES_VIEW(widget);
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(self->document);

  nrd_annotations_remove_tree(nrd_snapshot_edit_annotations(draft), self->index);
  nrd_document_commit(self->document, draft, NRD_NO_GESTURE);
}

static void
on_hint(GtkWidget *widget, const char *action, GVariant *parameter)
{
  start_review(NRD_TREES_VIEW(widget), TRUE);
}

static gboolean
on_query_tooltip(NrdTreesView *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  NrdTreeCanvas *canvas = nrd_trees_view_get_canvas(self);
  NrdTreeIndex node = nrd_tree_canvas_find_node(
      canvas, nrd_viewport_to_point(nrd_tree_canvas_get_viewport(canvas), (NrdPoint){ x, y }));
  const char *fault =
      self->faults != NULL && node < self->faults->len ? self->faults->pdata[node] : NULL;

  gtk_tooltip_set_text(tooltip, fault);
  return fault != NULL;
}

static void
nrd_trees_view_dispose(GObject *object)
{
  NrdTreesView *self = NRD_TREES_VIEW(object);

  nrd_job_clear(&self->job);
  g_clear_object(&self->document);
  g_clear_pointer(&self->seen, nrd_snapshot_unref);
  g_clear_pointer(&self->faults, g_ptr_array_unref);
  G_OBJECT_CLASS(nrd_trees_view_parent_class)->dispose(object);
}

static void
nrd_trees_view_class_init(NrdTreesViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_trees_view_dispose;
  g_type_ensure(NRD_TYPE_JOB_BAR);
  g_type_ensure(NRD_TYPE_TREE_EDITOR);
  gtk_widget_class_set_template_from_resource(widget_class, "/app/nerode/Nerode/ui/trees-view.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdTreesView, position);
  gtk_widget_class_bind_template_child(widget_class, NrdTreesView, target_entry);
  gtk_widget_class_bind_template_child(widget_class, NrdTreesView, derivation_bar);
  gtk_widget_class_bind_template_child(widget_class, NrdTreesView, derivation_entry);
  gtk_widget_class_bind_template_child(widget_class, NrdTreesView, editor);
  gtk_widget_class_bind_template_child(widget_class, NrdTreesView, frontier);
  gtk_widget_class_bind_template_child(widget_class, NrdTreesView, summary);
  gtk_widget_class_bind_template_child(widget_class, NrdTreesView, job_bar);
  gtk_widget_class_bind_template_callback(widget_class, on_edited);
  gtk_widget_class_bind_template_callback(widget_class, on_target_changed);
  gtk_widget_class_bind_template_callback(widget_class, on_derivation_activated);
  gtk_widget_class_install_action(widget_class, "trees.previous", NULL, on_previous);
  gtk_widget_class_install_action(widget_class, "trees.next", NULL, on_next);
  gtk_widget_class_install_action(widget_class, "trees.top-down", NULL, on_top_down);
  gtk_widget_class_install_action(widget_class, "trees.bottom-up", NULL, on_bottom_up);
  gtk_widget_class_install_action(widget_class, "trees.derive", NULL, on_derive);
  gtk_widget_class_install_action(widget_class, "trees.delete", NULL, on_delete);
  gtk_widget_class_install_action(widget_class, "trees.hint", NULL, on_hint);
}

static void
nrd_trees_view_init(NrdTreesView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->job = nrd_job_new(self);
  nrd_job_bar_watch(self->job_bar, self->job, _("Checking…"));
  gtk_widget_set_has_tooltip(GTK_WIDGET(self->editor), TRUE);
  g_signal_connect_swapped(self->editor, "query-tooltip", G_CALLBACK(on_query_tooltip), self);
}

void
nrd_trees_view_set_document(NrdTreesView *self, NrdDocument *document)
{
  self->document = g_object_ref(document);
  nrd_document_follow(document, &self->seen);
  self->typing = nrd_document_begin_gesture(document);
  g_signal_connect_object(document, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  g_signal_connect_after(self, "map", G_CALLBACK(update), NULL);
}

NrdTreeCanvas *
nrd_trees_view_get_canvas(NrdTreesView *self)
{
  return nrd_tree_editor_get_canvas(self->editor);
}
