/* A breadth-first search through configurations, a frame at a time. Branches that meet in a frame
 * are merged, and each keeps the way by which it came first. */
#include "core/run/run.h"

#include "core/base/sequence-table.h"
#include "core/regular/growth.h"
#include "core/regular/state-set.h"
#include "core/run/stepper.h"

#include <stdlib.h>

#define NO_BRANCH G_MAXUINT32

static const NrdStepper *const steppers[NRD_N_KINDS] = {
  [NRD_KIND_FA] = &nrd_fa_stepper,
};

/* A configuration in a frame, and how it was reached. */
typedef struct {
  guint32 configuration; /* NRD_NO_SEQUENCE for a move that fails */
  guint32 parent;
  guint32 transition;
} Branch;

typedef struct {
  Branch branch;
  guint arrival;
} Move;

/* What a frame lists. */
typedef enum {
  STATES,
  TRANSITIONS,
  UNDERWAY,
  N_LISTS,
} List;

typedef struct {
  guint ends[N_LISTS];
} Frame;

struct _NrdRun {
  const NrdStepper *stepper;
  NrdSnapshot *document;
  GArray *word;
  NrdGraph *outgoing;
  NrdRunInput input;

  GArray *frames;
  GArray *lists[N_LISTS]; /* guint32: those of all frames, end to end */
  GArray *accepting_path;

  /* The search. */
  NrdSequenceTable *configurations;
  GArray *last_seen; /* configuration → frame + 1 */
  GArray *branches;
  GArray *moves;   /* that have not arrived yet */
  GArray *scratch; /* the configuration that is being advanced */
  guint32 advancing;
};

static GArray *
new_numbers(void)
{
  return g_array_sized_new(FALSE, TRUE, sizeof(guint32), 1);
}

static NrdGraph *
link_outgoing(const NrdMachine *machine)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(machine);
  g_autoptr(GArray) links = nrd_links_new();

  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++)
    nrd_links_add(links, transitions[i].from, i, transitions[i].to);
  return nrd_graph_new(nrd_machine_get_n_states(machine), links);
}

static guint
get_list_start(const NrdRun *self, guint index, List list)
{
  return index > 0 ? g_array_index(self->frames, Frame, index - 1).ends[list] : 0;
}

static const guint32 *
get_list(const NrdRun *self, guint index, List list, guint *length)
{
  guint start = get_list_start(self, index, list);

  *length = get_list_start(self, index + 1, list) - start;
  return &g_array_index(self->lists[list], guint32, start);
}

/* Sorts the numbers from START on, and drops their repeats. */
static void
tidy_tail(GArray *list, guint start)
{
  guint32 *numbers = (guint32 *)list->data;
  guint end = start;

  qsort(numbers + start, list->len - start, sizeof *numbers, nrd_number_compare);
  for (guint i = start; i < list->len; i++)
    if (end == start || numbers[i] != numbers[end - 1])
      numbers[end++] = numbers[i];
  g_array_set_size(list, end);
}

static void
arrive(NrdRun *self, Branch branch)
{
  guint32 *last_seen = &g_array_index(self->last_seen, guint32, branch.configuration);

  if (*last_seen == self->frames->len + 1)
    return;
  *last_seen = self->frames->len + 1;
  g_array_append_val(self->branches, branch);
  g_array_append_vals(self->lists[STATES],
                      nrd_sequence_table_get(self->configurations, branch.configuration, NULL), 1);
}

static void
carry_moves_on(NrdRun *self)
{
  guint step = self->frames->len;
  guint n_kept = 0;

  for (guint i = 0; i < self->moves->len; i++) {
    Move move = g_array_index(self->moves, Move, i);

    g_array_append_val(self->lists[TRANSITIONS], move.branch.transition);
    if (move.arrival == step && move.branch.configuration != NRD_NO_SEQUENCE)
      arrive(self, move.branch);
    else
      g_array_append_val(self->lists[UNDERWAY], move.branch.transition);
    if (move.arrival > step)
      g_array_index(self->moves, Move, n_kept++) = move;
  }
  g_array_set_size(self->moves, n_kept);
}

static GArray *
trace_back(const NrdRun *self, guint32 index)
{
  g_autoptr(GArray) backward = new_numbers();
  GArray *path = new_numbers();

  for (Branch branch = g_array_index(self->branches, Branch, index); branch.parent != NO_BRANCH;
       branch = g_array_index(self->branches, Branch, branch.parent))
    g_array_append_val(backward, branch.transition);
  for (guint i = backward->len; i-- > 0;)
    g_array_append_val(path, g_array_index(backward, guint32, i));
  return path;
}

static void
advance(NrdRun *self, guint32 index)
{
  guint step = self->frames->len;
  NrdConfiguration from = { 0 };
  const guint32 *items = nrd_sequence_table_get(
      self->configurations, g_array_index(self->branches, Branch, index).configuration,
      &from.length);

  /* The table may move while the stepper adds to it. */
  g_array_append_vals(g_array_set_size(self->scratch, 0), items, from.length);
  from.items = (const guint32 *)self->scratch->data;
  if (self->accepting_path == NULL && self->stepper->accepts(&self->input, step, from))
    self->accepting_path = trace_back(self, index);
  self->advancing = index;
  self->stepper->advance(&self->input, step, from, self);
}

static gboolean
check_budget(const NrdRun *self, NrdBudget *budget, GError **error)
{
  gsize n_bytes = nrd_sequence_table_get_bytes(self->configurations) +
                  self->branches->len * sizeof(Branch) + self->moves->len * sizeof(Move) +
                  self->frames->len * sizeof(Frame);

  for (List list = 0; list < N_LISTS; list++)
    n_bytes += self->lists[list]->len * sizeof(guint32);
  return nrd_budget_allow_growth(budget, n_bytes, error);
}

static gboolean
add_frame(NrdRun *self, NrdBudget *budget, GError **error)
{
  guint step = self->frames->len;
  guint first = self->branches->len;
  Frame frame = { 0 };

  if (step == 0)
    self->stepper->begin(&self->input, self);
  carry_moves_on(self);
  /* As in a verdict, a step is one branch moving on from an earlier frame. */
  if (!nrd_budget_allow_steps(budget, first, error) || !check_budget(self, budget, error))
    return FALSE;
  for (guint32 index = first; index < self->branches->len; index++) {
    advance(self, index);
    if (!check_budget(self, budget, error))
      return FALSE;
  }
  for (List list = 0; list < N_LISTS; list++) {
    tidy_tail(self->lists[list], get_list_start(self, step, list));
    frame.ends[list] = self->lists[list]->len;
  }
  g_array_append_val(self->frames, frame);
  return TRUE;
}

static gboolean
has_ended(const NrdRun *self)
{
  guint step = self->frames->len - 1;
  NrdFrame frame = nrd_run_get_frame(self, step);

  return (frame.n_states == 0 && frame.n_transitions == 0) ||
         self->stepper->ends(&self->input, step);
}

static NrdMoment
get_moment(const NrdRun *self, guint index)
{
  NrdMoment moment = { index, index + 1 == self->frames->len, nrd_run_get_frame(self, index) };

  moment.underway = get_list(self, index, UNDERWAY, &moment.n_underway);
  return moment;
}

static NrdRun *
new_run(const NrdSnapshot *document, NrdWord word)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(document);
  NrdRun *self = g_new0(NrdRun, 1);

  self->stepper = steppers[nrd_snapshot_get_kind(document)];
  self->document = nrd_snapshot_ref(document);
  self->word = g_array_append_vals(nrd_word_array_new(), word.symbols, word.length);
  self->outgoing = link_outgoing(machine);
  self->input = (NrdRunInput){ machine, self->outgoing, nrd_word_of(self->word) };
  self->frames = g_array_new(FALSE, FALSE, sizeof(Frame));
  for (List list = 0; list < N_LISTS; list++)
    self->lists[list] = new_numbers();
  self->configurations = nrd_sequence_table_new();
  self->last_seen = new_numbers();
  self->branches = g_array_new(FALSE, FALSE, sizeof(Branch));
  self->moves = g_array_new(FALSE, FALSE, sizeof(Move));
  self->scratch = new_numbers();
  self->advancing = NO_BRANCH;
  return self;
}

NrdRun *
nrd_run_new(const NrdSnapshot *machine, NrdWord word, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdRun) self = NULL;

  g_return_val_if_fail(steppers[nrd_snapshot_get_kind(machine)] != NULL, NULL);

  self = new_run(machine, word);
  do {
    if (!add_frame(self, budget, error))
      return NULL;
  } while (!has_ended(self));
  return g_steal_pointer(&self);
}

void
nrd_run_free(NrdRun *self)
{
  nrd_snapshot_unref(self->document);
  g_array_unref(self->word);
  nrd_graph_free(self->outgoing);
  g_array_unref(self->frames);
  for (List list = 0; list < N_LISTS; list++)
    g_array_unref(self->lists[list]);
  g_clear_pointer(&self->accepting_path, g_array_unref);
  nrd_sequence_table_free(self->configurations);
  g_array_unref(self->last_seen);
  g_array_unref(self->branches);
  g_array_unref(self->moves);
  g_array_unref(self->scratch);
  g_free(self);
}

void
nrd_run_add_move(NrdRun *self, guint32 transition, guint duration, NrdConfiguration to)
{
  Move move = { { NRD_NO_SEQUENCE, self->advancing, transition }, self->frames->len + duration };

  g_return_if_fail(to.length > 0 || duration > 0);

  if (to.length > 0)
    move.branch.configuration =
        nrd_sequence_table_intern(self->configurations, to.items, to.length);
  g_array_set_size(self->last_seen, nrd_sequence_table_get_size(self->configurations));
  if (duration > 0) {
    g_array_append_val(self->moves, move);
    return;
  }
  if (transition != NRD_NO_TRANSITION)
    g_array_append_val(self->lists[TRANSITIONS], transition);
  arrive(self, move.branch);
}

guint
nrd_run_get_n_frames(const NrdRun *self)
{
  return self->frames->len;
}

NrdFrame
nrd_run_get_frame(const NrdRun *self, guint index)
{
  NrdFrame frame = { self->stepper->get_position(&self->input, index) };

  frame.states = get_list(self, index, STATES, &frame.n_states);
  frame.transitions = get_list(self, index, TRANSITIONS, &frame.n_transitions);
  return frame;
}

char *
nrd_run_describe_frame(const NrdRun *self, guint index)
{
  NrdMoment now = get_moment(self, index);
  NrdMoment before = index > 0 ? get_moment(self, index - 1) : now;

  return self->stepper->describe(&self->input, &now, index > 0 ? &before : NULL);
}

char *
nrd_run_trace_frame(const NrdRun *self, guint index)
{
  NrdMoment now = get_moment(self, index);

  return self->stepper->trace(&self->input, &now);
}

const GArray *
nrd_run_get_accepting_path(const NrdRun *self)
{
  return self->accepting_path;
}
