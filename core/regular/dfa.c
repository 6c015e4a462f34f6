#include "core/regular/dfa.h"

#include "core/base/error.h"
#include "core/regular/growth.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Has no table yet. */
static NrdDfa *
new_dfa(const NrdAlphabet *alphabet, guint n_states)
{
  NrdDfa *self = g_new0(NrdDfa, 1);

  self->alphabet = nrd_alphabet_copy(alphabet);
  self->n_letters = nrd_alphabet_get_size(alphabet);
  self->n_states = n_states;
  self->accepting = g_new0(guint8, n_states + 1);
  return self;
}

static NrdDfa *
new_blank_dfa(const NrdAlphabet *alphabet, guint n_states)
{
  NrdDfa *self = new_dfa(alphabet, n_states);

  self->targets = g_new0(NrdState, (gsize)n_states * self->n_letters + 1);
  return self;
}

static gboolean
allow_cells(guint64 n_cells, NrdBudget *budget, GError **error)
{
  if (!nrd_budget_allow_growth(budget, n_cells * sizeof(NrdState), error))
    return FALSE;
  if (n_cells > G_MAXINT32)
    g_set_error_literal(error, NRD_ERROR, NRD_ERROR_LIMIT,
                        _("The table of moves would be larger than Nerode can hold."));
  return n_cells <= G_MAXINT32;
}

static guint8 *
find_kept_states(const NrdDfa *self, gboolean trim)
{
  guint8 *kept = g_memdup2(self->accepting, self->n_states);
  g_autoptr(GArray) links = nrd_links_new();
  g_autoptr(NrdGraph) reverse = NULL;

  if (!trim)
    return memset(kept, TRUE, self->n_states);
  for (NrdState state = 0; state < self->n_states; state++)
    for (guint32 letter = 0; letter < self->n_letters; letter++)
      nrd_links_add(links, nrd_dfa_get_row(self, state)[letter], letter, state);
  reverse = nrd_graph_new(self->n_states, links);
  nrd_graph_mark_reachable(reverse, kept);
  return kept;
}

/* Returns what each state has become. */
static NrdState *
add_states(NrdMachine *machine, const NrdDfa *self, const GPtrArray *names, const guint8 *kept)
{
  NrdState *numbers = g_new0(NrdState, self->n_states);

  for (NrdState state = 0; state < self->n_states; state++) {
    if (!kept[state] && state != self->start)
      continue;
    numbers[state] = names != NULL ? nrd_machine_add_named_state(machine, names->pdata[state])
                                   : nrd_machine_add_states(machine, 1);
    nrd_machine_set_accepting(machine, numbers[state], self->accepting[state]);
  }
  nrd_machine_set_start(machine, numbers[self->start], TRUE);
  return numbers;
}

static void
add_transitions(NrdMachine *machine, const NrdDfa *self, const NrdState *numbers,
                const guint8 *kept)
{
  g_autofree NrdLabel *labels = g_new0(NrdLabel, self->n_letters + 1);

  for (guint32 letter = 0; letter < self->n_letters; letter++)
    labels[letter] = nrd_machine_intern_symbol(machine, nrd_alphabet_get(self->alphabet, letter));
  for (NrdState state = 0; state < self->n_states; state++) {
    const NrdState *row = nrd_dfa_get_row(self, state);

    for (guint32 letter = 0; letter < self->n_letters; letter++)
      if (kept[row[letter]])
        nrd_machine_add_transition(machine, numbers[state], labels[letter], numbers[row[letter]]);
  }
}

NrdDfa *
nrd_dfa_new(NrdSubsets *subsets, NrdBudget *budget, GError **error)
{
  const NrdNfa *nfa = nrd_subsets_get_nfa(subsets);
  g_autoptr(GArray) targets = g_array_sized_new(FALSE, FALSE, sizeof(NrdState), 1);
  NrdDfa *self = NULL;

  for (guint32 subset = 0; subset < nrd_subsets_get_size(subsets); subset++) {
    guint row = targets->len;

    /* Every subset that has been reached will need its row. */
    if (!allow_cells((guint64)nrd_subsets_get_size(subsets) * nfa->n_letters, budget, error))
      return NULL;
    g_array_set_size(targets, row + nfa->n_letters);
    if (!nrd_subsets_expand(subsets, subset, &g_array_index(targets, NrdState, row),
                            targets->len * sizeof(NrdState), budget, error))
      return NULL;
  }
  self = new_dfa(nfa->alphabet, nrd_subsets_get_size(subsets));
  self->targets = g_array_steal(targets, NULL);
  for (NrdState state = 0; state < self->n_states; state++)
    self->accepting[state] = nrd_subsets_is_accepting(subsets, state);
  return self;
}

NrdDfa *
nrd_dfa_of_machine(const NrdMachine *machine)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(machine);
  NrdDfa *self =
      new_blank_dfa(nrd_machine_get_alphabet(machine), nrd_machine_get_n_states(machine));

  for (NrdState state = 0; state < self->n_states; state++) {
    self->accepting[state] = nrd_machine_is_accepting(machine, state);
    if (nrd_machine_is_start(machine, state))
      self->start = state;
  }
  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++) {
    NrdWord read = nrd_machine_get_field(machine, transitions[i].label, NRD_FIELD_READ);
    guint32 letter = nrd_alphabet_find(self->alphabet, read.symbols[0]);

    self->targets[transitions[i].from * self->n_letters + letter] = transitions[i].to;
  }
  return self;
}

NrdDfa *
nrd_dfa_merge(const NrdDfa *self, const guint32 *classes)
{
  guint n_classes = 0;
  NrdDfa *merged = NULL;
  guint32 next = 0;

  for (NrdState state = 0; state < self->n_states; state++)
    n_classes = MAX(n_classes, classes[state] + 1);
  merged = new_blank_dfa(self->alphabet, n_classes);
  merged->start = classes[self->start];
  for (NrdState state = 0; state < self->n_states; state++) {
    const NrdState *row = nrd_dfa_get_row(self, state);

    if (classes[state] != next)
      continue;
    for (guint32 letter = 0; letter < self->n_letters; letter++)
      merged->targets[next * self->n_letters + letter] = classes[row[letter]];
    merged->accepting[next++] = self->accepting[state];
  }
  return merged;
}

void
nrd_dfa_free(NrdDfa *self)
{
  nrd_alphabet_free(self->alphabet);
  g_free(self->targets);
  g_free(self->accepting);
  g_free(self);
}

NrdSnapshot *
nrd_dfa_to_snapshot(const NrdDfa *self, const GPtrArray *names, gboolean trim, NrdBudget *budget,
                    GError **error)
{
  g_autofree guint8 *kept = NULL;
  g_autofree NrdState *numbers = NULL;
  NrdMachine *machine = NULL;

  if (!nrd_budget_allow_machine(budget, self->n_states, (guint64)self->n_states * self->n_letters,
                                error))
    return NULL;
  kept = find_kept_states(self, trim);
  machine = nrd_machine_new();
  nrd_machine_declare_alphabet(machine, self->alphabet);
  numbers = add_states(machine, self, names, kept);
  add_transitions(machine, self, numbers, kept);
  return nrd_snapshot_new_machine(NRD_KIND_FA, machine);
}
