#include "ui/views/pump-box.h"

#include "core/grammar/derivation.h"
#include "core/grammar/pumping.h"
#include "ui/common/job.h"
#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>
#include <math.h>

struct _NrdPumpBox {
  AdwBin parent_instance;

  GtkEditable *marks_entry;
  GtkCheckButton *linear_button;
  GtkLabel *problem;
  GtkWidget *found_box;
  GtkLabel *position;
  GtkLabel *parts;
  GtkAdjustment *power;
  GtkLabel *pumped;

  NrdJob *job;
  NrdSnapshot *grammar;
  NrdTree *tree;
  NrdTreeCanvas *canvas;
  GArray *pumps; /* NULL while there are none to show */
  guint index;
};

G_DEFINE_FINAL_TYPE(NrdPumpBox, nrd_pump_box, ADW_TYPE_BIN)

typedef struct {
  NrdTree *tree;
  char *marked;
  NrdPumpOrder order;
  GArray *pumps;
} Search;

static void
free_search(gpointer data)
{
  Search *search = data;

  nrd_tree_unref(search->tree);
  g_free(search->marked);
  g_clear_pointer(&search->pumps, g_array_unref);
  g_free(search);
}

static gboolean
find_pumps(gpointer data, NrdBudget *budget, GError **error)
{
  Search *search = data;
  g_autoptr(GArray) word = nrd_tree_get_frontier(search->tree, NRD_NO_NODE);
  g_autofree guint8 *marks = NULL;

  if (nrd_pump_parse_marks(search->marked, word->len, &marks, error))
    search->pumps = nrd_pumps_list(search->tree, marks, search->order);
  return search->pumps != NULL;
}

/* The two nodes between which the copies lie, and the leaves of the copies of v and x. */
static NrdMarks *
mark_pumped(const NrdTree *tree, NrdTreeIndex upper, NrdTreeIndex lower)
{
  NrdMarks *marks = nrd_marks_new();

  for (NrdTreeIndex node = upper; node < nrd_tree_get_end(tree, upper); node++)
    if (nrd_tree_is_leaf(tree, node) && (node < lower || node >= nrd_tree_get_end(tree, lower)))
      nrd_marks_set(marks, nrd_hit_state(node), NRD_MARK_ACTIVE);
  nrd_marks_set(marks, nrd_hit_state(upper), NRD_MARK_SELECTED);
  nrd_marks_set(marks, nrd_hit_state(lower), NRD_MARK_SELECTED);
  return marks;
}

static void
show_pumped(NrdPumpBox *self, const NrdPump *pump)
{
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(self->grammar);
  guint n = (guint)lround(gtk_adjustment_get_value(self->power));
  NrdTreeIndex lower = 0;
  g_autoptr(NrdTree) tree = nrd_pump_apply(self->tree, pump, n, &lower);
  g_autoptr(GArray) word = nrd_tree_get_frontier(tree, NRD_NO_NODE);
  g_autofree char *spelling = nrd_derivation_spell_form(grammar, nrd_word_of(word));
  g_autofree char *formula =
      g_markup_printf_escaped("uv<sup>%u</sup>wx<sup>%u</sup>y = %s", n, n, spelling);
  g_autofree char *parts = nrd_pump_spell(grammar, self->tree, pump);

  gtk_label_set_text(self->parts, parts);
  gtk_label_set_markup(self->pumped, formula);
  nrd_tree_canvas_set_tree(self->canvas, tree);
  nrd_tree_canvas_set_marks(self->canvas, mark_pumped(tree, pump->upper, lower));
}

static void
update(NrdPumpBox *self)
{
  g_autofree char *position = NULL;

  if (self->pumps == NULL)
    return;
  position = g_strdup_printf(_("Decomposition %u of %u"), self->index + 1, self->pumps->len);
  gtk_label_set_text(self->position, position);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "pump.previous", self->index > 0);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "pump.next", self->index + 1 < self->pumps->len);
  show_pumped(self, &g_array_index(self->pumps, NrdPump, self->index));
}

static void
on_pumps_found(gpointer owner, gpointer data, const GError *error)
{
  NrdPumpBox *self = owner;
  Search *search = data;

  nrd_label_show_error(self->problem, error);
  if (error == NULL && search->pumps->len > 0)
    self->pumps = g_steal_pointer(&search->pumps);
  else if (error == NULL)
    nrd_label_show(
        self->problem,
        _("No nonterminal stands above itself here with a symbol, or a marked symbol, to pump. Try a longer word."));
  gtk_widget_set_visible(self->found_box, self->pumps != NULL);
  self->index = 0;
  nrd_tree_canvas_set_tree(self->canvas, self->tree);
  update(self);
}

static void
search_again(NrdPumpBox *self)
{
  static const NrdWork work = { find_pumps, on_pumps_found, free_search };
  Search search = { 0 };

  nrd_job_drop(self->job);
  g_clear_pointer(&self->pumps, g_array_unref);
  if (self->tree == NULL)
    return;
  search = (Search){ nrd_tree_ref(self->tree), g_strdup(gtk_editable_get_text(self->marks_entry)),
                     gtk_check_button_get_active(self->linear_button) ? NRD_PUMP_SHORT_ENDS
                                                                      : NRD_PUMP_SHORT_MIDDLE };
  nrd_job_start(self->job, &work, g_memdup2(&search, sizeof search));
}

static void
on_turn(GtkWidget *widget, const char *action, GVariant *parameter)
{
  NrdPumpBox *self = NRD_PUMP_BOX(widget);

  self->index = g_str_equal(action, "pump.next") ? self->index + 1 : self->index - 1;
  update(self);
}

static void
nrd_pump_box_dispose(GObject *object)
{
  NrdPumpBox *self = NRD_PUMP_BOX(object);

  nrd_job_clear(&self->job);
  g_clear_pointer(&self->grammar, nrd_snapshot_unref);
  g_clear_pointer(&self->tree, nrd_tree_unref);
  g_clear_pointer(&self->pumps, g_array_unref);
  G_OBJECT_CLASS(nrd_pump_box_parent_class)->dispose(object);
}

static void
nrd_pump_box_class_init(NrdPumpBoxClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_pump_box_dispose;
  gtk_widget_class_set_template_from_resource(widget_class, "/app/nerode/Nerode/ui/pump-box.ui");
  gtk_widget_class_bind_template_child(widget_class, NrdPumpBox, marks_entry);
  gtk_widget_class_bind_template_child(widget_class, NrdPumpBox, linear_button);
  gtk_widget_class_bind_template_child(widget_class, NrdPumpBox, problem);
  gtk_widget_class_bind_template_child(widget_class, NrdPumpBox, found_box);
  gtk_widget_class_bind_template_child(widget_class, NrdPumpBox, position);
  gtk_widget_class_bind_template_child(widget_class, NrdPumpBox, parts);
  gtk_widget_class_bind_template_child(widget_class, NrdPumpBox, power);
  gtk_widget_class_bind_template_child(widget_class, NrdPumpBox, pumped);
  gtk_widget_class_bind_template_callback(widget_class, update);
  gtk_widget_class_bind_template_callback(widget_class, search_again);
  gtk_widget_class_install_action(widget_class, "pump.previous", NULL, on_turn);
  gtk_widget_class_install_action(widget_class, "pump.next", NULL, on_turn);
}

static void
nrd_pump_box_init(NrdPumpBox *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->job = nrd_job_new(self);
}

void
nrd_pump_box_show(NrdPumpBox *self, const NrdSnapshot *grammar, const NrdTree *tree,
                  NrdTreeCanvas *canvas)
{
  g_clear_pointer(&self->grammar, nrd_snapshot_unref);
  g_clear_pointer(&self->tree, nrd_tree_unref);
  self->canvas = canvas;
  if (tree != NULL) {
    self->grammar = nrd_snapshot_ref(grammar);
    self->tree = nrd_tree_ref(tree);
  }
  search_again(self);
}
