#include "ui/views/parse-view.h"

#include "core/grammar/derivation.h"
#include "core/grammar/forest.h"
#include "core/run/decider.h"
#include "ui/common/job-bar.h"
#include "ui/common/sheet.h"
#include "ui/common/widgets.h"
#include "ui/views/pump-box.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* The choice after the two orders of derivation. */
#define PUMPING (NRD_RIGHTMOST + 1)

struct _NrdParseView {
  AdwBin parent_instance;

  GtkEditable *parse_entry;
  GtkWidget *pager;
  GtkLabel *position;
  GtkLabel *outcome;
  NrdTreeCanvas *canvas;
  GtkWidget *derivation_box;
  GtkDropDown *order;
  NrdPumpBox *pump_box;
  NrdSheet *sheet;
  GtkAdjustment *step;
  NrdJobBar *job_bar;

  NrdDocument *document;
  NrdSnapshot *seen;
  NrdJob *job;
  NrdForest *forest; /* of the word in the entry, once known */
  guint index;
  NrdTree *tree;      /* the one in sight, whole; NULL if there is none to draw */
  NrdSnapshot *owner; /* of the grammar that made TREE */
  GArray *steps;
};

G_DEFINE_FINAL_TYPE(NrdParseView, nrd_parse_view, ADW_TYPE_BIN)

typedef struct {
  NrdSnapshot *source;
  char *text;
  guint index;
  NrdForest *forest;
  NrdTree *tree;
  char *reason; /* why there is no tree */
} Parse;

static void
free_parse(gpointer data)
{
  Parse *parse = data;

  nrd_snapshot_unref(parse->source);
  g_free(parse->text);
  g_clear_pointer(&parse->forest, nrd_forest_unref);
  g_clear_pointer(&parse->tree, nrd_tree_unref);
  g_free(parse->reason);
  g_free(parse);
}

static gboolean
find_reason(Parse *parse, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdDecider) decider = nrd_decider_new(parse->source, budget, error);
  g_autoptr(NrdJudgement) judgement =
      decider != NULL ? nrd_decider_judge(decider, parse->text, budget, error) : NULL;

  if (judgement != NULL)
    parse->reason = g_strdup(judgement->reason);
  return judgement != NULL;
}

static gboolean
parse_word(gpointer data, NrdBudget *budget, GError **error)
{
  Parse *parse = data;
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(parse->source);
  g_autoptr(GArray) word = nrd_word_split(parse->text, nrd_grammar_get_terminals(grammar), NULL);

  if (parse->forest == NULL)
    parse->forest = nrd_forest_new(grammar, nrd_word_of(word), budget, error);
  if (parse->forest == NULL)
    return FALSE;
  if (!nrd_forest_has_tree(parse->forest, parse->index))
    return find_reason(parse, budget, error);
  parse->tree = nrd_forest_get_tree(parse->forest, parse->index, budget, error);
  return parse->tree != NULL;
}

static guint
get_step(NrdParseView *self)
{
  return (guint)lround(gtk_adjustment_get_value(self->step));
}

static char *
get_cell(gpointer data, guint row, guint column, gboolean *lit)
{
  NrdParseView *self = data;
  g_autoptr(NrdTree) grown = nrd_derivation_grow(self->tree, self->steps, row);
  g_autoptr(GArray) form = nrd_tree_get_frontier(grown, NRD_NO_NODE);
  g_autofree char *text =
      nrd_derivation_spell_form(nrd_snapshot_get_grammar(self->owner), nrd_word_of(form));

  *lit = row == get_step(self);
  return g_markup_printf_escaped("<span alpha='%s'>⇒</span>  %s", row > 0 ? "100%" : "1", text);
}

/* The node that the last step rewrote, by its index in the tree as it has grown so far. */
static NrdTreeIndex
find_rewritten(NrdParseView *self, guint n_steps)
{
  NrdTreeIndex node = g_array_index(self->steps, NrdTreeIndex, n_steps - 1);
  g_autofree guint8 *rewritten = g_malloc0(nrd_tree_get_size(self->tree));
  NrdTreeIndex n_before = 0;

  for (guint i = 0; i < n_steps; i++)
    rewritten[g_array_index(self->steps, NrdTreeIndex, i)] = TRUE;
  for (NrdTreeIndex other = 0; other < node; other++)
    n_before += other == 0 || rewritten[nrd_tree_get_parent(self->tree, other)];
  return n_before;
}

static void
show_step(NrdParseView *self)
{
  const char *const headings[] = { _("Sentential Form"), NULL };
  GtkWidget *widget = GTK_WIDGET(self);
  guint step = get_step(self);
  g_autoptr(NrdTree) grown = NULL;
  NrdMarks *marks = NULL;

  if (self->steps == NULL)
    return;
  grown = nrd_derivation_grow(self->tree, self->steps, step);
  nrd_tree_canvas_set_tree(self->canvas, grown);
  marks = nrd_marks_new();
  if (step > 0 && step < self->steps->len)
    nrd_marks_set(marks, nrd_hit_state(find_rewritten(self, step)), NRD_MARK_ACTIVE);
  nrd_tree_canvas_set_marks(self->canvas, marks);
  nrd_sheet_show(self->sheet, headings, self->steps->len + 1);
  nrd_sheet_scroll_to(self->sheet, step);
  gtk_widget_action_set_enabled(widget, "derivation.first", step > 0);
  gtk_widget_action_set_enabled(widget, "derivation.back", step > 0);
  gtk_widget_action_set_enabled(widget, "derivation.next", step < self->steps->len);
  gtk_widget_action_set_enabled(widget, "derivation.last", step < self->steps->len);
}

static void
forget_steps(NrdParseView *self)
{
  const char *const headings[] = { _("Sentential Form"), NULL };

  nrd_sheet_show(self->sheet, headings, 0);
  g_clear_pointer(&self->steps, g_array_unref);
}

static void
on_order_changed(NrdParseView *self)
{
  gboolean pumping = gtk_drop_down_get_selected(self->order) == PUMPING;
  g_autoptr(GArray) steps = NULL;

  if (self->document == NULL)
    return;
  forget_steps(self);
  gtk_widget_set_visible(GTK_WIDGET(self->pump_box), pumping);
  nrd_pump_box_show(self->pump_box, self->owner, pumping ? self->tree : NULL, self->canvas);
  if (self->tree == NULL || pumping)
    return;
  steps = nrd_derivation_list_steps(self->tree, gtk_drop_down_get_selected(self->order));
  gtk_adjustment_set_upper(self->step, steps->len);
  gtk_adjustment_set_value(self->step, steps->len);
  self->steps = g_steal_pointer(&steps);
  show_step(self);
}

static char *
describe_parse(const Parse *parse)
{
  const char *count = nrd_forest_get_count(parse->forest);

  if (parse->tree == NULL)
    return g_strdup(parse->reason);
  if (nrd_tree_get_size(parse->tree) > NRD_SCENE_MAX_NODES)
    return g_strdup(_("The word is in the language, but this tree is too large to draw."));
  if (count == NULL)
    return g_strdup(_("The word has infinitely many trees, so the grammar is ambiguous."));
  if (nrd_forest_has_tree(parse->forest, 1))
    return g_strdup_printf(
        _("The word has more than one tree, so the grammar is ambiguous. The exact number is %s."),
        count);
  return g_strdup(_("The word has exactly one tree."));
}

static void
show_position(NrdParseView *self, gboolean found)
{
  const char *count = found ? nrd_forest_get_count(self->forest) : NULL;
  g_autofree char *text =
      g_strdup_printf(_("Tree %u of %s"), self->index + 1, count != NULL ? count : "∞");

  gtk_label_set_text(self->position, text);
  gtk_widget_set_visible(self->pager, found);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "parse.previous", found && self->index > 0);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "parse.next",
                                found && nrd_forest_has_tree(self->forest, self->index + 1));
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "parse.keep", self->tree != NULL);
}

static void
on_parsed(gpointer owner, gpointer data, const GError *error)
{
  NrdParseView *self = owner;
  Parse *parse = data;
  g_autofree char *outcome = error != NULL ? g_strdup(error->message) : describe_parse(parse);

  forget_steps(self);
  g_clear_pointer(&self->tree, nrd_tree_unref);
  g_clear_pointer(&self->owner, nrd_snapshot_unref);
  self->owner = nrd_snapshot_ref(parse->source);
  if (self->forest == NULL)
    self->forest = g_steal_pointer(&parse->forest);
  if (parse->tree != NULL && nrd_tree_get_size(parse->tree) <= NRD_SCENE_MAX_NODES)
    self->tree = nrd_tree_ref(parse->tree);
  gtk_label_set_text(self->outcome, outcome);
  nrd_widget_set_css_class(self->outcome, "error", parse->tree == NULL && *parse->text != '\0');
  gtk_widget_set_sensitive(self->derivation_box, self->tree != NULL);
  show_position(self, parse->tree != NULL);
  nrd_tree_canvas_set_tree(self->canvas, NULL);
  nrd_viewport_zoom_to_fit(nrd_tree_canvas_get_viewport(self->canvas));
  on_order_changed(self);
}

static void
turn_to(NrdParseView *self, guint index)
{
  static const NrdWork work = { parse_word, on_parsed, free_parse };
  Parse parse = { nrd_snapshot_ref(self->seen), g_strdup(gtk_editable_get_text(self->parse_entry)),
                  index };

  self->index = index;
  if (self->forest != NULL)
    parse.forest = nrd_forest_ref(self->forest);
  /* Until the answer is in, the tree in sight belongs to another word or place. */
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "parse.previous", FALSE);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "parse.next", FALSE);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "parse.keep", FALSE);
  nrd_job_start(self->job, &work, g_memdup2(&parse, sizeof parse));
}

static void
on_word_changed(NrdParseView *self)
{
  g_clear_pointer(&self->forest, nrd_forest_unref);
  turn_to(self, 0);
}

static void
update(NrdParseView *self)
{
  if (gtk_widget_get_mapped(GTK_WIDGET(self)) && nrd_document_follow(self->document, &self->seen) &&
      nrd_snapshot_get_grammar(self->seen) != NULL)
    on_word_changed(self);
}

static void
on_turn(GtkWidget *widget, const char *action, GVariant *parameter)
{
  NrdParseView *self = NRD_PARSE_VIEW(widget);

  turn_to(self, g_str_equal(action, "parse.next") ? self->index + 1 : self->index - 1);
}

static void
on_keep(GtkWidget *widget, const char *action, GVariant *parameter)
{
  NrdParseView *self = NRD_PARSE_VIEW(widget);
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(self->document);
  NrdAnnotations *annotations = nrd_snapshot_edit_annotations(draft);

  nrd_annotations_set_tree(annotations, annotations->trees->len,
                           nrd_tree_canvas_get_tree(self->canvas),
                           self->steps != NULL ? gtk_editable_get_text(self->parse_entry) : "");
  nrd_document_commit(self->document, draft, NRD_NO_GESTURE);
  gtk_label_set_text(self->outcome, _("The tree is kept in the document. Find it under “Trees”."));
}

static const struct {
  const char *action;
  int distance;
} strides[] = {
  { "derivation.first", -NRD_SCENE_MAX_NODES },
  { "derivation.back", -1 },
  { "derivation.next", 1 },
  { "derivation.last", NRD_SCENE_MAX_NODES },
};

static void
on_stride(GtkWidget *widget, const char *action, GVariant *parameter)
{
  NrdParseView *self = NRD_PARSE_VIEW(widget);

  for (guint i = 0; i < G_N_ELEMENTS(strides); i++)
    if (g_str_equal(strides[i].action, action))
      gtk_adjustment_set_value(self->step, (double)get_step(self) + strides[i].distance);
}

static void
nrd_parse_view_dispose(GObject *object)
{
  NrdParseView *self = NRD_PARSE_VIEW(object);

  nrd_job_clear(&self->job);
  g_clear_object(&self->document);
  G_OBJECT_CLASS(nrd_parse_view_parent_class)->dispose(object);
  g_clear_pointer(&self->seen, nrd_snapshot_unref);
  g_clear_pointer(&self->owner, nrd_snapshot_unref);
  g_clear_pointer(&self->forest, nrd_forest_unref);
  g_clear_pointer(&self->tree, nrd_tree_unref);
  g_clear_pointer(&self->steps, g_array_unref);
}

static void
nrd_parse_view_class_init(NrdParseViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_parse_view_dispose;
  g_type_ensure(NRD_TYPE_JOB_BAR);
  g_type_ensure(NRD_TYPE_PUMP_BOX);
  g_type_ensure(NRD_TYPE_SHEET);
  g_type_ensure(NRD_TYPE_TREE_CANVAS);
  gtk_widget_class_set_template_from_resource(widget_class, "/app/nerode/Nerode/ui/parse-view.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdParseView, parse_entry);
  gtk_widget_class_bind_template_child(widget_class, NrdParseView, pager);
  gtk_widget_class_bind_template_child(widget_class, NrdParseView, position);
  gtk_widget_class_bind_template_child(widget_class, NrdParseView, outcome);
  gtk_widget_class_bind_template_child(widget_class, NrdParseView, canvas);
  gtk_widget_class_bind_template_child(widget_class, NrdParseView, derivation_box);
  gtk_widget_class_bind_template_child(widget_class, NrdParseView, order);
  gtk_widget_class_bind_template_child(widget_class, NrdParseView, pump_box);
  gtk_widget_class_bind_template_child(widget_class, NrdParseView, sheet);
  gtk_widget_class_bind_template_child(widget_class, NrdParseView, step);
  gtk_widget_class_bind_template_child(widget_class, NrdParseView, job_bar);
  gtk_widget_class_bind_template_callback(widget_class, on_word_changed);
  gtk_widget_class_bind_template_callback(widget_class, on_order_changed);
  gtk_widget_class_bind_template_callback(widget_class, show_step);
  gtk_widget_class_install_action(widget_class, "parse.previous", NULL, on_turn);
  gtk_widget_class_install_action(widget_class, "parse.next", NULL, on_turn);
  gtk_widget_class_install_action(widget_class, "parse.keep", NULL, on_keep);
  for (guint i = 0; i < G_N_ELEMENTS(strides); i++)
    gtk_widget_class_install_action(widget_class, strides[i].action, NULL, on_stride);
}

static void
nrd_parse_view_init(NrdParseView *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->job = nrd_job_new(self);
  nrd_job_bar_watch(self->job_bar, self->job, _("Parsing…"));
  nrd_sheet_set_source(self->sheet, get_cell, self);
}

void
nrd_parse_view_set_document(NrdParseView *self, NrdDocument *document)
{
  self->document = g_object_ref(document);
  g_signal_connect_object(document, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  g_signal_connect_after(self, "map", G_CALLBACK(update), NULL);
}

NrdTreeCanvas *
nrd_parse_view_get_canvas(NrdParseView *self)
{
  return self->canvas;
}
