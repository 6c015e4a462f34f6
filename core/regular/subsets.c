/* A subset takes one of three forms, by the NFA. If that is deterministic, a subset is one state or
 * none, and an array numbers them. If it is small, a subset is a row of bits, and a move is the OR
 * of rows made beforehand. Otherwise it is a sorted list. */
#include "core/regular/subsets.h"

#include "core/base/sequence-table.h"
#include "core/regular/growth.h"
#include "core/regular/state-set.h"

#include <string.h>

#define WORD_BITS 32
#define MAX_BIT_STATES 512
#define MAX_BIT_TABLE_WORDS (1 << 20)

typedef enum {
  SINGLES,
  BITS,
  LISTS,
} Form;

struct _NrdSubsets {
  const NrdNfa *nfa;
  Form form;
  GArray *accepting; /* a guint8 a subset */
  guint64 n_steps;

  /* For singles. One past the last state stands for none. */
  GArray *origins;  /* subset → state */
  guint32 *numbers; /* state → subset + 1 */

  /* For bits and lists. */
  NrdSequenceTable *table;
  NrdStateSet *set;  /* the subset being made */
  guint8 *essential; /* NULL for whole subsets */

  /* For bits. A block has a row for each letter. */
  guint row_words;
  gsize block_words;
  guint32 *accepting_row;
  guint32 *blocks; /* one a state: where its moves lead */
  guint32 *block;  /* the one being made */

  /* For lists: an array of states a letter. */
  GPtrArray *reached;
};

static guint32
add_subset(NrdSubsets *self, gboolean accepting)
{
  guint8 flag = accepting;

  g_array_append_val(self->accepting, flag);
  return self->accepting->len - 1;
}

static guint32
intern_single(NrdSubsets *self, NrdState state)
{
  if (self->numbers[state] == 0) {
    gboolean accepting = state < self->nfa->n_states && self->nfa->accepting[state];

    g_array_append_val(self->origins, state);
    self->numbers[state] = add_subset(self, accepting) + 1;
  }
  return self->numbers[state] - 1;
}

static void
start_singles(NrdSubsets *self)
{
  const NrdNfa *nfa = self->nfa;

  self->form = SINGLES;
  self->origins = g_array_new(FALSE, FALSE, sizeof(NrdState));
  self->numbers = g_new0(guint32, nfa->n_states + 1);
  intern_single(self,
                nfa->starts->len > 0 ? g_array_index(nfa->starts, NrdState, 0) : nfa->n_states);
}

static void
expand_single(NrdSubsets *self, guint32 subset, guint32 *targets)
{
  const NrdNfa *nfa = self->nfa;
  NrdState state = g_array_index(self->origins, NrdState, subset);
  NrdArcs arcs = state < nfa->n_states ? nrd_graph_get_arcs(nfa->moves, state) : (NrdArcs){ 0 };

  for (guint32 letter = 0; letter < nfa->n_letters; letter++) {
    gboolean moves = arcs.begin != arcs.end && arcs.begin->label == letter;

    targets[letter] = intern_single(self, moves ? arcs.begin++->to : nfa->n_states);
  }
}

static guint8 *
find_essential_states(const NrdNfa *nfa)
{
  guint8 *essential = g_new0(guint8, nfa->n_states + 1);

  for (NrdState state = 0; state < nfa->n_states; state++) {
    NrdArcs arcs = nrd_graph_get_arcs(nfa->moves, state);

    essential[state] = nfa->accepting[state] || arcs.begin != arcs.end;
  }
  return essential;
}

static void
close_set(NrdSubsets *self)
{
  nrd_state_set_close(self->set, self->nfa->empty_moves);
  self->n_steps += self->set->size;
  if (self->essential != NULL)
    nrd_state_set_keep(self->set, self->essential);
}

static void
set_bit(guint32 *row, NrdState state)
{
  row[state / WORD_BITS] |= 1U << (state % WORD_BITS);
}

/* Closes the set that is being made, and empties it into ROW. */
static void
take_set_as_row(NrdSubsets *self, guint32 *row)
{
  close_set(self);
  for (guint i = 0; i < self->set->size; i++)
    set_bit(row, self->set->states[i]);
  nrd_state_set_clear(self->set);
}

static guint32
intern_row(NrdSubsets *self, const guint32 *row)
{
  guint32 subset = nrd_sequence_table_intern(self->table, row, self->row_words);
  guint32 accepting = 0;

  if (subset < self->accepting->len)
    return subset;
  for (guint word = 0; word < self->row_words; word++)
    accepting |= row[word] & self->accepting_row[word];
  return add_subset(self, accepting != 0);
}

static void
start_bits(NrdSubsets *self)
{
  const NrdNfa *nfa = self->nfa;
  g_autofree guint32 *start = g_new0(guint32, self->row_words);

  self->form = BITS;
  self->accepting_row = g_new0(guint32, self->row_words);
  self->blocks = g_new0(guint32, nfa->n_states * self->block_words + 1);
  self->block = g_new0(guint32, self->block_words + 1);
  for (NrdState state = 0; state < nfa->n_states; state++) {
    guint32 *row = self->blocks + state * self->block_words;

    if (nfa->accepting[state])
      set_bit(self->accepting_row, state);
    for (guint32 letter = 0; letter < nfa->n_letters; letter++, row += self->row_words) {
      nrd_state_set_add_targets(self->set, nrd_graph_find_arcs(nfa->moves, state, letter));
      take_set_as_row(self, row);
    }
  }
  nrd_state_set_add_all(self->set, nfa->starts);
  take_set_as_row(self, start);
  intern_row(self, start);
}

static void
expand_row(NrdSubsets *self, guint32 subset, guint32 *targets)
{
  const guint32 *row = nrd_sequence_table_get(self->table, subset, NULL);
  guint32 *restrict block = self->block;
  gsize block_words = self->block_words;

  memset(block, 0, block_words * sizeof *block);
  for (guint word = 0; word < self->row_words; word++) {
    for (guint32 bits = row[word]; bits != 0; bits &= bits - 1) {
      NrdState state = word * WORD_BITS + __builtin_ctz(bits);
      const guint32 *moves = self->blocks + state * block_words;

      for (gsize i = 0; i < block_words; i++)
        block[i] |= moves[i];
    }
  }
  for (guint32 letter = 0; letter < self->nfa->n_letters; letter++)
    targets[letter] = intern_row(self, block + (gsize)letter * self->row_words);
}

/* Numbers the closure of STATES. */
static guint32
intern_list(NrdSubsets *self, const GArray *states)
{
  guint32 subset = 0;

  nrd_state_set_clear(self->set);
  nrd_state_set_add_all(self->set, states);
  close_set(self);
  nrd_state_set_sort(self->set);
  subset = nrd_sequence_table_intern(self->table, self->set->states, self->set->size);
  if (subset < self->accepting->len)
    return subset;
  return add_subset(self, nrd_state_set_meets(self->set, self->nfa->accepting));
}

static void
start_lists(NrdSubsets *self)
{
  self->form = LISTS;
  self->reached = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
  for (guint32 letter = 0; letter < self->nfa->n_letters; letter++)
    g_ptr_array_add(self->reached, g_array_new(FALSE, FALSE, sizeof(NrdState)));
  intern_list(self, self->nfa->starts);
}

static void
gather_targets(NrdSubsets *self, guint32 subset)
{
  guint n_members = 0;
  const NrdState *members = nrd_sequence_table_get(self->table, subset, &n_members);

  for (guint32 letter = 0; letter < self->nfa->n_letters; letter++)
    g_array_set_size(self->reached->pdata[letter], 0);
  for (guint i = 0; i < n_members; i++) {
    NrdArcs arcs = nrd_graph_get_arcs(self->nfa->moves, members[i]);

    for (const NrdArc *arc = arcs.begin; arc < arcs.end; arc++)
      g_array_append_val(self->reached->pdata[arc->label], arc->to);
    self->n_steps += arcs.end - arcs.begin;
  }
}

static gboolean
check_budget(const NrdSubsets *self, gsize other_bytes, NrdBudget *budget, GError **error)
{
  return nrd_budget_allow_states(budget, self->accepting->len, error) &&
         nrd_budget_allow_steps(budget, self->n_steps, error) &&
         nrd_budget_allow_growth(budget, nrd_subsets_get_bytes(self) + other_bytes, error);
}

NrdSubsets *
nrd_subsets_new(const NrdNfa *nfa, NrdSubsetsExtent extent)
{
  NrdSubsets *self = g_new0(NrdSubsets, 1);

  self->nfa = nfa;
  self->accepting = g_array_new(FALSE, FALSE, sizeof(guint8));
  if (nrd_nfa_is_deterministic(nfa)) {
    start_singles(self);
    return self;
  }
  self->table = nrd_sequence_table_new();
  self->set = nrd_state_set_new(nfa->n_states);
  self->essential = extent == NRD_SUBSETS_ESSENTIAL ? find_essential_states(nfa) : NULL;
  self->row_words = (nfa->n_states + WORD_BITS - 1) / WORD_BITS;
  self->block_words = (gsize)self->row_words * nfa->n_letters;
  if (nfa->n_states <= MAX_BIT_STATES && nfa->n_states * self->block_words <= MAX_BIT_TABLE_WORDS)
    start_bits(self);
  else
    start_lists(self);
  return self;
}

void
nrd_subsets_free(NrdSubsets *self)
{
  g_array_unref(self->accepting);
  g_clear_pointer(&self->origins, g_array_unref);
  g_free(self->numbers);
  g_clear_pointer(&self->table, nrd_sequence_table_free);
  g_clear_pointer(&self->set, nrd_state_set_free);
  g_free(self->essential);
  g_free(self->accepting_row);
  g_free(self->blocks);
  g_free(self->block);
  g_clear_pointer(&self->reached, g_ptr_array_unref);
  g_free(self);
}

const NrdNfa *
nrd_subsets_get_nfa(const NrdSubsets *self)
{
  return self->nfa;
}

guint
nrd_subsets_get_size(const NrdSubsets *self)
{
  return self->accepting->len;
}

gsize
nrd_subsets_get_bytes(const NrdSubsets *self)
{
  if (self->form == SINGLES)
    return self->accepting->len + self->origins->len * sizeof(NrdState);
  return self->accepting->len + nrd_sequence_table_get_bytes(self->table);
}

gboolean
nrd_subsets_is_accepting(const NrdSubsets *self, guint32 subset)
{
  return g_array_index(self->accepting, guint8, subset);
}

GArray *
nrd_subsets_list_members(const NrdSubsets *self, guint32 subset)
{
  GArray *members = g_array_new(FALSE, FALSE, sizeof(NrdState));
  const guint32 *items = NULL;
  guint n_items = 0;

  if (self->form == SINGLES) {
    NrdState state = g_array_index(self->origins, NrdState, subset);

    return g_array_append_vals(members, &state, state < self->nfa->n_states ? 1 : 0);
  }
  items = nrd_sequence_table_get(self->table, subset, &n_items);
  if (self->form == LISTS)
    return g_array_append_vals(members, items, n_items);
  for (NrdState state = 0; state < self->nfa->n_states; state++)
    if (items[state / WORD_BITS] & 1U << (state % WORD_BITS))
      g_array_append_val(members, state);
  return members;
}

gboolean
nrd_subsets_expand(NrdSubsets *self, guint32 subset, guint32 *targets, gsize other_bytes,
                   NrdBudget *budget, GError **error)
{
  if (self->form == SINGLES) {
    expand_single(self, subset, targets);
  } else if (self->form == BITS) {
    expand_row(self, subset, targets);
  } else {
    gather_targets(self, subset);
    /* A single list may be as large as the NFA. */
    for (guint32 letter = 0; letter < self->nfa->n_letters; letter++) {
      targets[letter] = intern_list(self, self->reached->pdata[letter]);
      if (!check_budget(self, other_bytes, budget, error))
        return FALSE;
    }
  }
  return check_budget(self, other_bytes, budget, error);
}
