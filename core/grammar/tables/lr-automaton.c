/* One construction serves all methods. A canonical state is known by its kernel with the
 * lookaheads, the others by the kernel alone. An LALR state whose lookaheads grow is visited again,
 * to hand them on, so the canonical automaton is never built for it. */
#include "core/grammar/tables/lr-automaton.h"

#include "core/base/sequence-table.h"

#define STATE_OVERHEAD 256 /* bytes, roughly */

typedef struct {
  NrdLr *lr;
  NrdAugmented *grammar;
  NrdSequenceTable *kernels;
  GQueue queue;
  GArray *key;
  guint32 *set_of;     /* by nonterminal, in the state at hand; 0 if it is not in the closure */
  GPtrArray *advanced; /* by code: NrdItem, with the dot moved over that symbol; NULL if none */
} Builder;

static void
free_state(gpointer data)
{
  NrdItemSet *state = data;

  g_array_unref(state->items);
  g_array_unref(state->sets);
  g_array_unref(state->arcs);
  g_free(state);
}

static NrdBits *
get_set(const NrdAugmented *grammar, const NrdItemSet *state, guint32 set)
{
  return nrd_bits_at(grammar, (NrdBits *)state->sets->data, set);
}

static void
add_state(Builder *self, const GArray *kernel)
{
  NrdItemSet *state = g_new0(NrdItemSet, 1);
  NrdAugmented *grammar = self->grammar;

  state->n_kernel = kernel->len;
  state->items = g_array_new(FALSE, FALSE, sizeof(NrdItem));
  state->sets = g_array_new(FALSE, TRUE, grammar->width * sizeof(NrdBits));
  state->arcs = g_array_new(FALSE, FALSE, sizeof(NrdArc));
  g_array_set_size(state->sets, kernel->len);
  for (guint i = 0; i < kernel->len; i++) {
    NrdItem item = { g_array_index(kernel, NrdItem, i).dot, i };

    g_array_append_val(state->items, item);
  }
  g_ptr_array_add(self->lr->states, state);
  if (nrd_augmented_reserve(grammar, STATE_OVERHEAD + self->key->len * sizeof(guint32) * 2))
    nrd_budget_allow_states(grammar->budget, self->lr->states->len, &grammar->error);
}

/* The state with this KERNEL, whose lookaheads are among SETS. It is queued if it has news. */
static NrdState
reach(Builder *self, const GArray *kernel, NrdBits *sets)
{
  const NrdAugmented *grammar = self->grammar;
  const NrdItem *items = (const NrdItem *)kernel->data;
  NrdState number = 0;
  NrdItemSet *state = NULL;
  gboolean has_news = FALSE;

  g_array_set_size(self->key, 0);
  for (guint i = 0; i < kernel->len; i++) {
    g_array_append_val(self->key, items[i].dot);
    if (self->lr->method == NRD_LR_CANONICAL)
      g_array_append_vals(self->key, nrd_bits_at(grammar, sets, items[i].set), grammar->width);
  }
  number = nrd_sequence_table_intern(self->kernels, (guint32 *)self->key->data, self->key->len);
  has_news = number == self->lr->states->len;
  if (has_news)
    add_state(self, kernel);
  state = nrd_lr_get_state(self->lr, number);
  for (guint i = 0; i < kernel->len && self->lr->method != NRD_LR_SIMPLE; i++)
    has_news |= nrd_bits_unite(grammar, get_set(grammar, state, i),
                               nrd_bits_at(grammar, sets, items[i].set));
  if (has_news && !state->queued) {
    state->queued = TRUE;
    g_queue_push_tail(&self->queue, state);
  }
  return number;
}

static void
close_items(Builder *self, NrdItemSet *state)
{
  const NrdCfg *cfg = self->grammar->cfg;

  g_array_set_size(state->items, state->n_kernel);
  g_array_set_size(state->sets, state->n_kernel);
  for (guint i = 0; i < state->items->len; i++) {
    guint32 code = cfg->codes[g_array_index(state->items, NrdItem, i).dot];
    NrdArcs rules = { 0 };

    if (!nrd_cfg_is_nonterminal(cfg, code) || self->set_of[code] != 0)
      continue;
    self->set_of[code] = state->sets->len;
    g_array_set_size(state->sets, state->sets->len + 1);
    rules = nrd_graph_get_arcs(self->grammar->rules, code);
    for (const NrdArc *rule = rules.begin; rule < rules.end; rule++) {
      NrdItem item = { cfg->firsts[rule->label], self->set_of[code] };

      g_array_append_val(state->items, item);
    }
  }
}

static gboolean
spread_lookaheads(Builder *self, NrdItemSet *state)
{
  const NrdAugmented *grammar = self->grammar;
  gboolean grew = FALSE;

  for (guint i = 0; i < state->items->len; i++) {
    NrdItem item = g_array_index(state->items, NrdItem, i);
    guint32 code = grammar->cfg->codes[item.dot];
    NrdBits *set = NULL;

    if (!nrd_cfg_is_nonterminal(grammar->cfg, code))
      continue;
    set = get_set(grammar, state, self->set_of[code]);
    grew |= nrd_bits_unite(grammar, set, nrd_bits_at(grammar, grammar->rest_first, item.dot + 1));
    if (grammar->rest_nullable[item.dot + 1])
      grew |= nrd_bits_unite(grammar, set, get_set(grammar, state, item.set));
  }
  return grew;
}

/* Gives the state an arc for each symbol after a dot, in the order of the items. */
static void
advance_items(Builder *self, NrdItemSet *state)
{
  const NrdCfg *cfg = self->grammar->cfg;

  g_array_set_size(state->arcs, 0);
  for (guint i = 0; i < state->items->len; i++) {
    NrdItem item = g_array_index(state->items, NrdItem, i);
    NrdArc arc = { .label = cfg->codes[item.dot++] };

    if (arc.label >= cfg->first_end)
      continue;
    if (self->advanced->pdata[arc.label] == NULL) {
      self->advanced->pdata[arc.label] = g_array_new(FALSE, FALSE, sizeof(NrdItem));
      g_array_append_val(state->arcs, arc);
    }
    g_array_append_val(self->advanced->pdata[arc.label], item);
  }
}

static int
compare_items(gconstpointer first, gconstpointer second)
{
  guint32 one = ((const NrdItem *)first)->dot;
  guint32 other = ((const NrdItem *)second)->dot;

  return (one > other) - (one < other);
}

static void
visit(Builder *self, NrdItemSet *state)
{
  NrdAugmented *grammar = self->grammar;
  gsize n_known = state->items->len;
  gsize n_known_sets = state->sets->len;

  state->queued = FALSE;
  close_items(self, state);
  nrd_augmented_reserve(grammar,
                        (state->items->len - n_known) * (sizeof(NrdItem) + sizeof(NrdArc)) +
                            (state->sets->len - n_known_sets) * grammar->width * sizeof(NrdBits));
  while (nrd_augmented_spend(grammar, (guint64)state->items->len * grammar->width) &&
         self->lr->method != NRD_LR_SIMPLE && spread_lookaheads(self, state))
    continue;
  advance_items(self, state);
  for (guint i = 0; i < state->arcs->len; i++) {
    NrdArc *arc = &g_array_index(state->arcs, NrdArc, i);
    g_autoptr(GArray) kernel = g_steal_pointer(&self->advanced->pdata[arc->label]);

    g_array_sort(kernel, compare_items);
    arc->to = reach(self, kernel, get_set(grammar, state, 0));
    self->set_of[arc->label] = 0;
  }
}

NrdLr *
nrd_lr_new(NrdAugmented *grammar, NrdLrMethod method)
{
  g_autoptr(NrdLr) self = g_new0(NrdLr, 1);
  g_autoptr(NrdSequenceTable) kernels = nrd_sequence_table_new();
  g_autoptr(GArray) key = g_array_new(FALSE, FALSE, sizeof(guint32));
  g_autofree guint32 *set_of = g_new0(guint32, grammar->cfg->first_end);
  g_autoptr(GPtrArray) advanced = g_ptr_array_new();
  g_autoptr(GArray) start = g_array_new(FALSE, TRUE, sizeof(NrdItem));
  Builder builder = { self, grammar, kernels, G_QUEUE_INIT, key, set_of, advanced };

  *self = (NrdLr){ grammar, method, g_ptr_array_new_with_free_func(free_state) };
  g_ptr_array_set_size(advanced, (gint)grammar->cfg->first_end);
  g_array_set_size(start, 1);
  reach(&builder, start, nrd_bits_at(grammar, grammar->follow, grammar->cfg->start));
  while (grammar->error == NULL && !g_queue_is_empty(&builder.queue))
    visit(&builder, g_queue_pop_head(&builder.queue));
  g_queue_clear(&builder.queue);
  return grammar->error == NULL ? g_steal_pointer(&self) : NULL;
}

void
nrd_lr_free(NrdLr *self)
{
  g_ptr_array_unref(self->states);
  g_free(self);
}

const NrdBits *
nrd_lr_get_lookaheads(const NrdLr *self, NrdState state, NrdItem item)
{
  const NrdAugmented *grammar = self->grammar;

  if (self->method != NRD_LR_SIMPLE)
    return get_set(grammar, nrd_lr_get_state(self, state), item.set);
  return nrd_bits_at(grammar, grammar->follow,
                     nrd_cfg_get_left(grammar->cfg, nrd_augmented_find_rule(grammar, item.dot)));
}

NrdState
nrd_lr_go(const NrdLr *self, NrdState state, guint32 code)
{
  const GArray *arcs = nrd_lr_get_state(self, state)->arcs;

  for (guint i = 0; i < arcs->len; i++)
    if (g_array_index(arcs, NrdArc, i).label == code)
      return g_array_index(arcs, NrdArc, i).to;
  return NRD_NO_STATE;
}

guint
nrd_lr_get_cell(const NrdLr *self, NrdState state, guint32 terminal, GArray *actions)
{
  NrdAugmented *grammar = self->grammar;
  const GArray *items = nrd_lr_get_state(self, state)->items;
  NrdAction shift = { TRUE, nrd_lr_go(self, state, terminal) };

  g_array_set_size(actions, 0);
  nrd_augmented_spend(grammar, items->len);
  if (shift.number != NRD_NO_STATE)
    g_array_append_val(actions, shift);
  for (guint i = 0; i < items->len && terminal != NRD_NO_LETTER; i++) {
    NrdItem item = g_array_index(items, NrdItem, i);

    if (grammar->cfg->codes[item.dot] >= grammar->cfg->first_end &&
        nrd_bits_has(grammar, nrd_lr_get_lookaheads(self, state, item), terminal)) {
      NrdAction reduction = { FALSE, nrd_augmented_find_rule(grammar, item.dot) };

      g_array_append_val(actions, reduction);
    }
  }
  return actions->len;
}
