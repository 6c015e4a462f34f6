#include "core/explain/explanation.h"

#define READABLE_TRANSITIONS (NRD_READABLE_STATES * NRD_READABLE_SYMBOLS)

struct _NrdExplanation {
  char *title;
  GPtrArray *steps;
  char *next_section;
};

static void
free_step(gpointer data)
{
  NrdStep *step = data;

  g_free(step->section);
  g_free(step->sentence);
  g_free(step->formula);
  g_clear_pointer(&step->table, nrd_table_unref);
  g_array_unref(step->lit_rows);
  g_clear_pointer(&step->diagram, nrd_snapshot_unref);
  g_array_unref(step->lit_states);
  g_array_unref(step->lit_transitions);
  g_clear_pointer(&step->tree, nrd_tree_unref);
  g_array_unref(step->lit_nodes);
  g_free(step);
}

static void
clear_explanation(gpointer data)
{
  NrdExplanation *self = data;

  g_free(self->title);
  g_ptr_array_unref(self->steps);
  g_free(self->next_section);
}

static void
light(GArray *lit, guint32 number)
{
  for (guint i = 0; i < lit->len; i++)
    if (g_array_index(lit, guint32, i) == number)
      return;
  g_array_append_val(lit, number);
}

NrdExplanation *
nrd_explanation_new(const char *title)
{
  NrdExplanation *self = g_atomic_rc_box_new0(NrdExplanation);

  self->title = g_strdup(title);
  self->steps = g_ptr_array_new_with_free_func(free_step);
  return self;
}

NrdExplanation *
nrd_explanation_ref(NrdExplanation *self)
{
  return g_atomic_rc_box_acquire(self);
}

void
nrd_explanation_unref(NrdExplanation *self)
{
  g_atomic_rc_box_release_full(self, clear_explanation);
}

const char *
nrd_explanation_get_title(const NrdExplanation *self)
{
  return self->title;
}

guint
nrd_explanation_get_n_steps(const NrdExplanation *self)
{
  return self->steps->len;
}

const NrdStep *
nrd_explanation_get_step(const NrdExplanation *self, guint index)
{
  return self->steps->pdata[index];
}

void
nrd_explanation_begin_section(NrdExplanation *self, const char *title)
{
  g_free(self->next_section);
  self->next_section = g_strdup(title);
}

NrdStep *
nrd_explanation_add_step(NrdExplanation *self, const char *format, ...)
{
  NrdStep *step = g_new0(NrdStep, 1);
  va_list arguments;

  va_start(arguments, format);
  step->sentence = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  step->section = g_steal_pointer(&self->next_section);
  step->lit_rows = g_array_new(FALSE, FALSE, sizeof(guint));
  step->lit_states = g_array_new(FALSE, FALSE, sizeof(NrdState));
  step->lit_nodes = g_array_new(FALSE, FALSE, sizeof(NrdTreeIndex));
  step->lit_transitions = g_array_new(FALSE, FALSE, sizeof(guint32));
  g_ptr_array_add(self->steps, step);
  return step;
}

void
nrd_step_add_sentence(NrdStep *self, const char *format, ...)
{
  g_autofree char *before = self->sentence;
  g_autofree char *sentence = NULL;
  va_list arguments;

  va_start(arguments, format);
  sentence = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  self->sentence = g_strjoin(" ", before, sentence, NULL);
}

void
nrd_step_set_formula(NrdStep *self, const char *formula)
{
  g_free(self->formula);
  self->formula = g_strdup(formula);
}

void
nrd_step_show_table(NrdStep *self, NrdTable *table)
{
  g_return_if_fail(self->table == NULL);

  self->table = nrd_table_ref(table);
  self->n_rows_shown = nrd_table_get_n_rows(table);
}

void
nrd_step_light_row(NrdStep *self, guint row)
{
  g_return_if_fail(row < self->n_rows_shown);

  light(self->lit_rows, row);
}

void
nrd_step_add_row(NrdStep *self, NrdTable *table, const char *const *cells)
{
  nrd_table_add_row(table, cells);
  nrd_step_show_table(self, table);
  nrd_step_light_row(self, self->n_rows_shown - 1);
}

gboolean
nrd_diagram_is_readable(const NrdSnapshot *diagram)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(diagram);

  return nrd_machine_get_n_states(machine) <= NRD_READABLE_STATES &&
         nrd_machine_get_n_transitions(machine) <= READABLE_TRANSITIONS;
}

void
nrd_step_show_diagram(NrdStep *self, const NrdSnapshot *diagram)
{
  g_return_if_fail(self->diagram == NULL);

  if (nrd_diagram_is_readable(diagram))
    self->diagram = nrd_snapshot_ref(diagram);
}

void
nrd_step_light_state(NrdStep *self, NrdState state)
{
  if (self->diagram != NULL)
    light(self->lit_states, state);
}

void
nrd_step_light_states(NrdStep *self, const NrdState *states, guint n_states)
{
  for (guint i = 0; i < n_states; i++)
    nrd_step_light_state(self, states[i]);
}

void
nrd_step_light_transition(NrdStep *self, guint32 transition)
{
  if (self->diagram != NULL)
    light(self->lit_transitions, transition);
}

void
nrd_step_show_tree(NrdStep *self, const NrdTree *tree)
{
  g_return_if_fail(self->tree == NULL);

  self->tree = nrd_tree_ref(tree);
}

void
nrd_step_light_node(NrdStep *self, NrdTreeIndex node)
{
  light(self->lit_nodes, node);
}
