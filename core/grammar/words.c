/* Rules are cut into joins of two parts. A join of two words never comes before either, nor before
 * a join of earlier ones. So, as in Dijkstra's algorithm, one queue yields the words of all parts
 * in order, and the first n words of the start symbol need only the first n of any part. */
#include "core/grammar/words.h"

#include "core/grammar/analysis.h"

/* Roughly what a word or a join takes, with its place in a list or in the queue. */
#define ENTRY_BYTES 96

/* A symbol, ε, or the beginning of a right side. */
typedef struct {
  GPtrArray *words;   /* its first ones, in order */
  GPtrArray *waiting; /* the joins that need its next word */
} Part;

/* One word of LEFT followed by one of RIGHT, which makes a word of WHOLE. */
typedef struct {
  Part *whole;
  Part *left;
  Part *right;
  guint left_index;
  guint right_index;
} Join;

struct _NrdWordLister {
  GPtrArray *parts; /* by code, then the others; all that get joins are useful */
  Part *start;
  GSequence *queue; /* owns its joins */
  guint max_kept;   /* words of a part: one more than is asked for, to tell whether that is all */
  guint n_given;
  guint64 n_steps;
  guint64 n_bytes;
  NrdBudget *budget;
};

typedef struct {
  NrdWord head;
  NrdWord tail;
} Halves;

static void
free_part(gpointer data)
{
  Part *part = data;

  g_ptr_array_unref(part->words);
  g_ptr_array_unref(part->waiting);
  g_free(part);
}

static Part *
add_part(NrdWordLister *self)
{
  Part *part = g_new(Part, 1);

  part->words = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
  part->waiting = g_ptr_array_new_with_free_func(g_free);
  g_ptr_array_add(self->parts, part);
  return part;
}

static void
add_word(Part *part, Halves halves)
{
  GArray *word = nrd_word_array_new();

  g_array_append_vals(word, halves.head.symbols, halves.head.length);
  g_array_append_vals(word, halves.tail.symbols, halves.tail.length);
  g_ptr_array_add(part->words, word);
}

static Halves
get_halves(const Join *join)
{
  return (Halves){ nrd_word_of(join->left->words->pdata[join->left_index]),
                   nrd_word_of(join->right->words->pdata[join->right_index]) };
}

static guint
get_length(Halves halves)
{
  return halves.head.length + halves.tail.length;
}

static const NrdSymbol *
get_symbol(const Halves *halves, guint place)
{
  return place < halves->head.length ? &halves->head.symbols[place]
                                     : &halves->tail.symbols[place - halves->head.length];
}

static int
compare_halves(Halves first, Halves second)
{
  guint length = get_length(first);

  if (length != get_length(second))
    return length < get_length(second) ? -1 : 1;
  for (guint place = 0; place < length; place++)
    if (*get_symbol(&first, place) != *get_symbol(&second, place))
      return nrd_symbol_compare(get_symbol(&first, place), get_symbol(&second, place));
  return 0;
}

static int
compare_joins(gconstpointer first, gconstpointer second, gpointer data)
{
  return compare_halves(get_halves(first), get_halves(second));
}

/* Queues a copy of JOIN, or lets it wait for a word that it lacks. */
static void
offer(NrdWordLister *self, Join join)
{
  Join *copy = g_memdup2(&join, sizeof join);

  if (join.left_index >= join.left->words->len)
    g_ptr_array_add(join.left->waiting, copy);
  else if (join.right_index >= join.right->words->len)
    g_ptr_array_add(join.right->waiting, copy);
  else
    g_sequence_insert_sorted(self->queue, copy, compare_joins, NULL);
}

static void
wake(NrdWordLister *self, Part *part)
{
  g_autoptr(GPtrArray) woken = part->waiting;

  part->waiting = g_ptr_array_new_with_free_func(g_free);
  for (guint i = 0; i < woken->len; i++)
    offer(self, *(Join *)woken->pdata[i]);
}

/* Each pair of indices follows exactly one other. */
static void
offer_successors(NrdWordLister *self, Join join)
{
  if (join.right_index == 0) {
    offer(self, (Join){ join.whole, join.left, join.right, join.left_index + 1, 0 });
    self->n_bytes += ENTRY_BYTES;
  }
  join.right_index++;
  offer(self, join);
}

static gboolean
is_repeat(const Part *part, Halves halves)
{
  guint count = part->words->len;

  return count > 0 && compare_halves(halves, (Halves){ nrd_word_of(part->words->pdata[count - 1]),
                                                       NRD_EMPTY_WORD }) == 0;
}

static gboolean
take_join(NrdWordLister *self, GSequenceIter *first, GError **error)
{
  g_autofree Join *join = g_sequence_get(first);
  Halves halves = get_halves(join);

  g_sequence_remove(first);
  if (join->whole->words->len >= self->max_kept)
    return TRUE;
  self->n_steps += get_length(halves) + 1;
  if (!is_repeat(join->whole, halves)) {
    self->n_bytes += ENTRY_BYTES + get_length(halves) * sizeof(NrdSymbol);
    if (!nrd_budget_allow_bytes(self->budget, self->n_bytes, error) ||
        !nrd_budget_allow_states(self->budget, get_length(halves), error))
      return FALSE;
    add_word(join->whole, halves);
    wake(self, join->whole);
  }
  offer_successors(self, *join);
  return nrd_budget_allow_steps(self->budget, self->n_steps, error);
}

static void
add_rule(NrdWordLister *self, const NrdCfg *cfg, guint rule, Part *empty)
{
  Part *whole = self->parts->pdata[nrd_cfg_get_left(cfg, rule)];
  guint32 at = cfg->firsts[rule];
  guint32 end = nrd_cfg_get_end(cfg, rule);
  Part *left = at < end ? self->parts->pdata[cfg->codes[at++]] : empty;

  for (; at + 1 < end; at++) {
    Part *longer = add_part(self);

    offer(self, (Join){ longer, left, self->parts->pdata[cfg->codes[at]], 0, 0 });
    left = longer;
  }
  offer(self, (Join){ whole, left, at < end ? self->parts->pdata[cfg->codes[at]] : empty, 0, 0 });
}

static void
add_grammar(NrdWordLister *self, const NrdCfg *cfg)
{
  g_autofree guint8 *useful = nrd_cfg_find_useful(cfg);
  g_autofree guint8 *generating = nrd_cfg_find_generating_rules(cfg);
  Part *empty = NULL;

  for (guint32 letter = 0; letter < cfg->n_nonterminals; letter++)
    add_part(self);
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(cfg->terminals); letter++) {
    NrdSymbol terminal = nrd_alphabet_get(cfg->terminals, letter);

    add_word(add_part(self), (Halves){ { &terminal, 1 }, NRD_EMPTY_WORD });
  }
  empty = add_part(self);
  add_word(empty, (Halves){ NRD_EMPTY_WORD, NRD_EMPTY_WORD });
  self->start = cfg->start != NRD_NO_LETTER ? self->parts->pdata[cfg->start] : add_part(self);
  for (guint rule = 0; rule < cfg->n_rules; rule++)
    if (generating[rule] && useful[nrd_cfg_get_left(cfg, rule)])
      add_rule(self, cfg, rule, empty);
}

NrdWordLister *
nrd_word_lister_new(const NrdGrammar *grammar, guint max_words, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdCfg) cfg = nrd_cfg_new(grammar, error);
  NrdWordLister *self = NULL;

  if (cfg == NULL)
    return NULL;
  self = g_new0(NrdWordLister, 1);
  self->parts = g_ptr_array_new_with_free_func(free_part);
  self->queue = g_sequence_new(NULL);
  self->max_kept = MIN(max_words, G_MAXUINT - 1) + 1;
  self->budget = budget;
  add_grammar(self, cfg);
  return self;
}

static void
free_join(gpointer join, gpointer data)
{
  g_free(join);
}

void
nrd_word_lister_free(NrdWordLister *self)
{
  g_sequence_foreach(self->queue, free_join, NULL);
  g_sequence_free(self->queue);
  g_ptr_array_unref(self->parts);
  g_free(self);
}

gboolean
nrd_word_lister_next(NrdWordLister *self, guint max_length, GArray **word, GError **error)
{
  *word = NULL;
  while (self->start->words->len == self->n_given) {
    GSequenceIter *first = g_sequence_get_begin_iter(self->queue);

    if (g_sequence_iter_is_end(first) || get_length(get_halves(g_sequence_get(first))) > max_length)
      return TRUE;
    if (!take_join(self, first, error))
      return FALSE;
  }
  *word = self->start->words->pdata[self->n_given++];
  return TRUE;
}

/* Whatever is queued is part of some word of the language. */
gboolean
nrd_word_lister_is_done(const NrdWordLister *self)
{
  return g_sequence_is_empty(self->queue);
}

GPtrArray *
nrd_grammar_list_words(const NrdGrammar *grammar, guint max_words, gboolean *is_all,
                       NrdBudget *budget, GError **error)
{
  g_autoptr(NrdWordLister) lister = nrd_word_lister_new(grammar, max_words, budget, error);
  g_autoptr(GPtrArray) words = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
  GArray *word = NULL;
  guint last_length = 0;

  if (lister == NULL)
    return NULL;
  while (words->len < max_words) {
    if (!nrd_word_lister_next(lister, G_MAXUINT, &word, error))
      return NULL;
    if (word == NULL)
      break;
    last_length = word->len;
    g_ptr_array_add(words, g_array_ref(word));
  }
  /* A longer word, which may be huge, need not be built to know that it is there. */
  if (is_all != NULL) {
    if (!nrd_word_lister_next(lister, last_length, &word, error))
      return NULL;
    *is_all = word == NULL && nrd_word_lister_is_done(lister);
  }
  return g_steal_pointer(&words);
}
