#include "core/grammar/product/transducer.h"

#include "core/regular/minimize.h"
#include "core/regular/remove-epsilon.h"
#include "core/regular/to-fa.h"

#define COPYING_NAME "c"

/* How many times the states of an automaton its subsets may be, when they are only tried. */
#define MODEST_GROWTH 8

static guint
count_states(const NrdSnapshot *automaton)
{
  return nrd_machine_get_n_states(nrd_snapshot_get_machine(automaton));
}

static NrdSymbol
get_input(const NrdMachine *machine, guint transition)
{
  NrdLabel label = nrd_machine_get_transitions(machine)[transition].label;
  NrdWord read = nrd_machine_get_field(machine, label, NRD_FIELD_READ);

  return read.length > 0 ? read.symbols[0] : NRD_EPSILON;
}

static gboolean
has_empty_moves(const NrdMachine *machine)
{
  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++)
    if (get_input(machine, i) == NRD_EPSILON)
      return TRUE;
  return FALSE;
}

/* The minimal automaton of DOCUMENT, or NULL if it is not quickly found to have at most LIMIT
 * states. */
static NrdSnapshot *
try_minimizing(const NrdSnapshot *document, guint limit, const NrdBudget *budget)
{
  NrdBudget trial = NRD_BUDGET_INIT;
  g_autoptr(NrdSnapshot) minimal = NULL;

  if (budget != NULL) {
    trial.cancellable = budget->cancellable;
    trial.max_states = budget->max_states;
    trial.max_megabytes = budget->max_megabytes;
  }
  trial.max_states = MIN(trial.max_states, (guint64)MODEST_GROWTH * limit);
  minimal = nrd_minimize(document, TRUE, NULL, &trial, NULL);
  return minimal != NULL && count_states(minimal) <= limit ? g_steal_pointer(&minimal) : NULL;
}

/* With the states of READER, and no moves yet. */
static NrdTransducer *
copy_states(const NrdMachine *reader)
{
  NrdTransducer *self = g_new0(NrdTransducer, 1);

  self->machine = nrd_machine_new();
  self->outputs = nrd_word_array_new();
  for (NrdState state = 0; state < nrd_machine_get_n_states(reader); state++) {
    nrd_machine_add_named_state(self->machine, nrd_machine_get_state_name(reader, state));
    nrd_machine_set_start(self->machine, state, nrd_machine_is_start(reader, state));
    nrd_machine_set_accepting(self->machine, state, nrd_machine_is_accepting(reader, state));
  }
  return self;
}

static void
add_move(NrdTransducer *self, NrdState from, NrdSymbol input, NrdSymbol output, NrdState to)
{
  nrd_machine_add_transition(self->machine, from, nrd_machine_intern_symbol(self->machine, input),
                             to);
  g_array_append_val(self->outputs, output);
}

static void
add_copying_moves(NrdTransducer *self, NrdState from, const NrdAlphabet *terminals, NrdState to)
{
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(terminals); letter++) {
    NrdSymbol terminal = nrd_alphabet_get(terminals, letter);

    add_move(self, from, terminal, terminal, to);
  }
}

/* READER, writing nothing, and apart from it a state that copies TERMINALS. */
static NrdTransducer *
new_eraser(const NrdMachine *reader, const NrdAlphabet *terminals)
{
  const NrdTransition *moves = nrd_machine_get_transitions(reader);
  NrdTransducer *self = copy_states(reader);
  NrdState copying = nrd_machine_add_named_state(self->machine, COPYING_NAME);

  for (guint i = 0; i < nrd_machine_get_n_transitions(reader); i++)
    add_move(self, moves[i].from, get_input(reader, i), NRD_EPSILON, moves[i].to);
  add_copying_moves(self, copying, terminals, copying);
  return self;
}

NrdSnapshot *
nrd_make_reader(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdSnapshot) plain = nrd_to_plain_fa(document, NULL, budget, error);
  NrdSnapshot *minimal = NULL;

  if (plain == NULL)
    return NULL;
  if (!has_empty_moves(nrd_snapshot_get_machine(plain)))
    return g_steal_pointer(&plain);
  minimal = try_minimizing(document, count_states(plain), budget);
  return minimal != NULL ? minimal : nrd_remove_epsilon(plain, NULL, budget, error);
}

NrdSnapshot *
nrd_make_complement_reader(const NrdSnapshot *document, const NrdAlphabet *alphabet,
                           NrdBudget *budget, GError **error)
{
  g_autoptr(NrdSnapshot) automaton = nrd_ensure_fa(document, NULL, budget, error);
  g_autoptr(NrdSnapshot) widened = NULL;
  NrdSnapshot *result = NULL;
  NrdMachine *machine = NULL;

  if (automaton == NULL)
    return NULL;
  widened = nrd_snapshot_draft(automaton);
  nrd_machine_declare_alphabet(nrd_snapshot_edit_machine(widened), alphabet);
  result = nrd_minimize(widened, FALSE, NULL, budget, error);
  if (result == NULL)
    return NULL;
  machine = nrd_snapshot_edit_machine(result);
  for (NrdState state = 0; state < nrd_machine_get_n_states(machine); state++)
    nrd_machine_set_accepting(machine, state, !nrd_machine_is_accepting(machine, state));
  return result;
}

NrdTransducer *
nrd_transducer_new_filter(const NrdMachine *reader)
{
  const NrdTransition *moves = nrd_machine_get_transitions(reader);
  NrdTransducer *self = copy_states(reader);

  for (guint i = 0; i < nrd_machine_get_n_transitions(reader); i++)
    add_move(self, moves[i].from, get_input(reader, i), get_input(reader, i), moves[i].to);
  return self;
}

NrdTransducer *
nrd_transducer_new_inserter(const NrdMachine *reader, const NrdAlphabet *terminals,
                            NrdSymbol marker)
{
  const NrdTransition *moves = nrd_machine_get_transitions(reader);
  NrdTransducer *self = copy_states(reader);

  for (guint i = 0; i < nrd_machine_get_n_transitions(reader); i++)
    add_move(self, moves[i].from, marker, get_input(reader, i), moves[i].to);
  for (NrdState state = 0; state < nrd_machine_get_n_states(reader); state++)
    add_copying_moves(self, state, terminals, state);
  return self;
}

NrdTransducer *
nrd_transducer_new_suffix_eraser(const NrdMachine *reader, const NrdAlphabet *terminals)
{
  const NrdTransition *moves = nrd_machine_get_transitions(reader);
  NrdTransducer *self = new_eraser(reader, terminals);
  NrdState copying = nrd_machine_get_n_states(reader);

  for (guint i = 0; i < nrd_machine_get_n_transitions(reader); i++)
    if (nrd_machine_is_start(reader, moves[i].from))
      add_move(self, copying, get_input(reader, i), NRD_EPSILON, moves[i].to);
  for (NrdState state = 0; state < copying; state++) {
    if (nrd_machine_is_start(reader, state) && nrd_machine_is_accepting(reader, state))
      nrd_machine_set_accepting(self->machine, copying, TRUE);
    nrd_machine_set_start(self->machine, state, FALSE);
  }
  nrd_machine_set_start(self->machine, copying, TRUE);
  return self;
}

NrdTransducer *
nrd_transducer_new_prefix_eraser(const NrdMachine *reader, const NrdAlphabet *terminals)
{
  NrdTransducer *self = new_eraser(reader, terminals);
  NrdState copying = nrd_machine_get_n_states(reader);

  for (NrdState state = 0; state < copying; state++)
    if (nrd_machine_is_accepting(reader, state))
      add_copying_moves(self, state, terminals, copying);
  nrd_machine_set_accepting(self->machine, copying, TRUE);
  return self;
}

void
nrd_transducer_free(NrdTransducer *self)
{
  nrd_machine_unref(self->machine);
  g_array_unref(self->outputs);
  g_free(self);
}

NrdSymbol
nrd_transducer_get_input(const NrdTransducer *self, guint transition)
{
  return get_input(self->machine, transition);
}
