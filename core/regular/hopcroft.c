/* Hopcroft, "An n log n algorithm for minimizing states in a finite automaton" (1971).
 *
 * The states lie in one array, block by block. To split blocks by a set, its states are moved to
 * the front of their blocks, and each block that was touched is cut there. The smaller part becomes
 * the new block and waits for its turn as a splitter; the larger part waits only if the whole did.
 * So a state is in a splitter at most log n times. */
#include "core/regular/hopcroft.h"

#include <string.h>

typedef struct {
  guint32 first;
  guint32 unmarked; /* the marked states come before this place */
  guint32 end;
} Block;

typedef struct {
  guint32 block;
  guint32 place;
} Whereabouts;

typedef struct {
  guint n_letters;
  guint32 *first_sources; /* by target and letter, like the DFA's table */
  NrdState *sources;

  NrdState *states;
  Whereabouts *whereabouts;
  Block *blocks;
  guint n_blocks;

  guint32 *touched; /* the blocks that have marked states */
  guint n_touched;
  guint32 *waiting;
  guint n_waiting;
  NrdState *splitter;
} Partition;

/* The arrays above, the result, and the DFA's own table. */
#define BYTES_PER_STATE (sizeof(Block) + sizeof(Whereabouts) + 6 * sizeof(guint32))
#define BYTES_PER_CELL (3 * sizeof(guint32))

static void
clear_partition(Partition *self)
{
  g_free(self->first_sources);
  g_free(self->sources);
  g_free(self->states);
  g_free(self->whereabouts);
  g_free(self->blocks);
  g_free(self->touched);
  g_free(self->waiting);
  g_free(self->splitter);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Partition, clear_partition)

static void
invert_moves(Partition *self, const NrdDfa *dfa)
{
  guint n_letters = dfa->n_letters;
  guint n_cells = dfa->n_states * n_letters;

  self->n_letters = n_letters;
  self->first_sources = g_new0(guint32, n_cells + 1);
  self->sources = g_new0(NrdState, n_cells + 1);
  for (NrdState state = 0; state < dfa->n_states; state++)
    for (guint32 letter = 0; letter < n_letters; letter++)
      self->first_sources[nrd_dfa_get_row(dfa, state)[letter] * n_letters + letter]++;
  for (guint cell = 0; cell < n_cells; cell++)
    self->first_sources[cell + 1] += self->first_sources[cell];
  for (NrdState state = 0; state < dfa->n_states; state++) {
    for (guint32 letter = 0; letter < n_letters; letter++) {
      guint cell = nrd_dfa_get_row(dfa, state)[letter] * n_letters + letter;

      self->sources[--self->first_sources[cell]] = state;
    }
  }
}

static void
start_with_one_block(Partition *self, guint n_states)
{
  self->states = g_new0(NrdState, n_states);
  self->whereabouts = g_new0(Whereabouts, n_states);
  self->blocks = g_new0(Block, n_states);
  self->touched = g_new0(guint32, n_states);
  self->waiting = g_new0(guint32, n_states);
  self->splitter = g_new0(NrdState, n_states);
  for (NrdState state = 0; state < n_states; state++) {
    self->states[state] = state;
    self->whereabouts[state].place = state;
  }
  self->blocks[self->n_blocks++] = (Block){ .end = n_states };
}

/* STATE is not marked yet, since it has just one move a letter. */
static inline void
mark(Partition *self, NrdState state)
{
  Whereabouts *whereabouts = &self->whereabouts[state];
  Block *block = &self->blocks[whereabouts->block];
  NrdState displaced = 0;

  if (block->end - block->first == 1)
    return;
  if (block->unmarked == block->first)
    self->touched[self->n_touched++] = whereabouts->block;
  displaced = self->states[block->unmarked];
  self->states[whereabouts->place] = displaced;
  self->whereabouts[displaced].place = whereabouts->place;
  self->states[block->unmarked] = state;
  whereabouts->place = block->unmarked++;
}

static void
split(Partition *self, Block *block)
{
  Block marked = { block->first, block->first, block->unmarked };
  Block unmarked = { block->unmarked, block->unmarked, block->end };
  gboolean few_marked = marked.end - marked.first <= unmarked.end - unmarked.first;
  Block smaller = few_marked ? marked : unmarked;

  *block = few_marked ? unmarked : marked;
  if (smaller.first == smaller.end)
    return;
  for (guint32 place = smaller.first; place < smaller.end; place++)
    self->whereabouts[self->states[place]].block = self->n_blocks;
  self->waiting[self->n_waiting++] = self->n_blocks;
  self->blocks[self->n_blocks++] = smaller;
}

static void
split_touched(Partition *self)
{
  while (self->n_touched > 0)
    split(self, &self->blocks[self->touched[--self->n_touched]]);
}

static void
split_by(Partition *self, Block block)
{
  guint size = block.end - block.first;

  /* Marking reorders the block itself. */
  memcpy(self->splitter, self->states + block.first, size * sizeof(NrdState));
  for (guint32 letter = 0; letter < self->n_letters; letter++) {
    for (guint i = 0; i < size; i++) {
      guint cell = self->splitter[i] * self->n_letters + letter;

      for (guint32 at = self->first_sources[cell]; at < self->first_sources[cell + 1]; at++)
        mark(self, self->sources[at]);
    }
    split_touched(self);
  }
}

static guint32 *
number_classes(const Partition *self, guint n_states)
{
  guint32 *classes = g_new0(guint32, n_states);
  g_autofree guint32 *numbers = g_new0(guint32, self->n_blocks); /* block → class + 1 */
  guint n_classes = 0;

  for (NrdState state = 0; state < n_states; state++) {
    guint32 *number = &numbers[self->whereabouts[state].block];

    if (*number == 0)
      *number = ++n_classes;
    classes[state] = *number - 1;
  }
  return classes;
}

guint32 *
nrd_hopcroft(const NrdDfa *dfa, NrdBudget *budget, GError **error)
{
  g_auto(Partition) partition = { 0 };
  guint64 n_bytes = (guint64)dfa->n_states * (BYTES_PER_STATE + BYTES_PER_CELL * dfa->n_letters);

  if (!nrd_budget_allow_bytes(budget, n_bytes, error))
    return NULL;
  invert_moves(&partition, dfa);
  start_with_one_block(&partition, dfa->n_states);
  for (NrdState state = 0; state < dfa->n_states; state++)
    if (dfa->accepting[state])
      mark(&partition, state);
  split_touched(&partition);
  while (partition.n_waiting > 0 && partition.n_blocks < dfa->n_states) {
    if (!nrd_budget_check(budget, error))
      return NULL;
    split_by(&partition, partition.blocks[partition.waiting[--partition.n_waiting]]);
  }
  return number_classes(&partition, dfa->n_states);
}
