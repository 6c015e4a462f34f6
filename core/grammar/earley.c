/* Earley's recognizer, with the treatment of empty rules from Aycock and Horspool, "Practical
 * Earley parsing" (2002): an item that waits for a nullable nonterminal also steps over it at once.
 *
 * Only the current set of items and the next are kept whole. Of earlier sets, completion needs just
 * the items that wait for a nonterminal, and these are kept sorted by it. */
#include "core/grammar/earley.h"

#include "core/grammar/analysis.h"
#include "core/grammar/follow.h"
#include "core/regular/growth.h"
#include "core/regular/state-set.h"

#include <stdlib.h>

struct _NrdEarley {
  NrdCfg *cfg;
  guint8 *nullable;
  /* Each nonterminal's rules, as labels that are their first dots. Rules that derive no word are
   * left out, so that every item can still be completed, and so are repeats. */
  NrdGraph *rules;
};

typedef struct {
  guint32 dot;
  guint32 origin;
} Item;

typedef struct {
  guint32 nonterminal; /* first, for nrd_number_compare() */
  Item advanced;
} Waiter;

typedef struct {
  const NrdEarley *earley;
  NrdWord word;
  NrdRecognition *recognition;
  guint32 position;
  guint32 terminal; /* the code of the symbol there */
  NrdSequenceTable *items;
  NrdSequenceTable *next_items;
  NrdStateSet *predicted;
  GArray *waiters;
  guint32 *first_waiters;      /* by position */
  NrdSequenceTable *all_items; /* borrowed; NULL unless they are wanted */
  GHashTable *lookaheads;      /* nrd_cfg_find_followed() by terminal; NULL for no lookahead */
  const guint8 *followed;      /* that of the terminal here, or NULL to complete everything */
} Chart;

static void
clear_chart(Chart *chart)
{
  g_clear_pointer(&chart->items, nrd_sequence_table_free);
  nrd_sequence_table_free(chart->next_items);
  nrd_state_set_free(chart->predicted);
  g_array_unref(chart->waiters);
  g_free(chart->first_waiters);
  g_clear_pointer(&chart->lookaheads, g_hash_table_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Chart, clear_chart)

static void
add_item(Chart *chart, NrdSequenceTable *items, Item item)
{
  nrd_sequence_table_intern(items, (guint32[]){ item.dot, item.origin }, 2);
  chart->recognition->n_steps++;
}

static void
predict(Chart *chart, guint32 nonterminal)
{
  NrdArcs rules = nrd_graph_get_arcs(chart->earley->rules, nonterminal);

  if (chart->predicted->has[nonterminal])
    return;
  nrd_state_set_add(chart->predicted, nonterminal);
  for (const NrdArc *rule = rules.begin; rule < rules.end; rule++)
    add_item(chart, chart->items, (Item){ rule->label, chart->position });
}

static void
complete(Chart *chart, guint32 nonterminal, guint32 origin)
{
  const Waiter *waiters = (const Waiter *)chart->waiters->data;
  guint32 end = chart->first_waiters[origin + 1];
  guint32 low = chart->first_waiters[origin];

  for (guint32 high = end; low < high;) {
    guint32 middle = low + (high - low) / 2;

    if (waiters[middle].nonterminal < nonterminal)
      low = middle + 1;
    else
      high = middle;
  }
  for (; low < end && waiters[low].nonterminal == nonterminal; low++)
    add_item(chart, chart->items, waiters[low].advanced);
}

static void
process(Chart *chart, Item item)
{
  const NrdCfg *cfg = chart->earley->cfg;
  guint32 code = cfg->codes[item.dot];
  Waiter waiter = { code, { item.dot + 1, item.origin } };

  if (nrd_cfg_is_nonterminal(cfg, code)) {
    g_array_append_val(chart->waiters, waiter);
    predict(chart, code);
    if (chart->earley->nullable[code])
      add_item(chart, chart->items, waiter.advanced);
  } else if (code == chart->terminal) {
    add_item(chart, chart->next_items, waiter.advanced);
  } else if (code >= cfg->first_end) {
    guint32 left = code - cfg->first_end;

    if (item.origin < chart->position && (chart->followed == NULL || chart->followed[left]))
      complete(chart, left, item.origin);
    if (item.origin == 0 && left == cfg->start)
      chart->recognition->accepted |= chart->position == chart->word.length;
  }
}

/* Completing only what the next terminal can follow keeps the chart of most right-recursive
 * grammars linear. */
static const guint8 *
look_ahead(Chart *chart)
{
  gpointer key = GUINT_TO_POINTER(chart->terminal);

  if (chart->lookaheads == NULL || chart->terminal == NRD_NO_LETTER)
    return NULL;
  if (!g_hash_table_contains(chart->lookaheads, key))
    g_hash_table_insert(
        chart->lookaheads, key,
        nrd_cfg_find_followed(chart->earley->cfg, chart->earley->nullable, chart->terminal));
  return g_hash_table_lookup(chart->lookaheads, key);
}

static void
begin_set(Chart *chart)
{
  const NrdCfg *cfg = chart->earley->cfg;

  g_clear_pointer(&chart->items, nrd_sequence_table_free);
  chart->items = chart->next_items;
  chart->next_items = nrd_sequence_table_new();
  nrd_state_set_clear(chart->predicted);
  chart->terminal = chart->position < chart->word.length
                        ? nrd_cfg_find_terminal(cfg, chart->word.symbols[chart->position])
                        : NRD_NO_LETTER;
  chart->followed = look_ahead(chart);
  if (chart->position == 0 && cfg->start != NRD_NO_LETTER)
    predict(chart, cfg->start);
}

static gsize
measure_chart(const Chart *chart)
{
  gsize n_bytes = chart->waiters->len * sizeof(Waiter) +
                  nrd_sequence_table_get_bytes(chart->items) +
                  nrd_sequence_table_get_bytes(chart->next_items);

  if (chart->all_items != NULL)
    n_bytes += nrd_sequence_table_get_bytes(chart->all_items);
  if (chart->lookaheads != NULL)
    n_bytes += (gsize)g_hash_table_size(chart->lookaheads) * chart->earley->cfg->first_end;
  return n_bytes;
}

static gboolean
fill_set(Chart *chart, NrdBudget *budget, GError **error)
{
  guint32 first_waiter = chart->waiters->len;

  begin_set(chart);
  for (guint32 index = 0; index < nrd_sequence_table_get_size(chart->items); index++) {
    const guint32 *item = nrd_sequence_table_get(chart->items, index, NULL);

    if (chart->all_items != NULL)
      nrd_sequence_table_intern(chart->all_items, (guint32[]){ item[0], item[1], chart->position },
                                3);
    process(chart, (Item){ item[0], item[1] });
    if (!nrd_budget_allow_steps(budget, chart->recognition->n_steps, error) ||
        !nrd_budget_allow_growth(budget, measure_chart(chart), error))
      return FALSE;
  }
  if (chart->waiters->len > first_waiter)
    qsort(&g_array_index(chart->waiters, Waiter, first_waiter), chart->waiters->len - first_waiter,
          sizeof(Waiter), nrd_number_compare);
  chart->first_waiters[chart->position + 1] = chart->waiters->len;
  return TRUE;
}

static NrdGraph *
link_rules(const NrdCfg *cfg)
{
  g_autofree guint8 *generating = nrd_cfg_find_generating_rules(cfg);
  g_autoptr(GArray) links = nrd_links_new();
  g_autoptr(NrdSequenceTable) seen = nrd_sequence_table_new();

  for (guint rule = 0; rule < cfg->n_rules; rule++) {
    guint32 first = cfg->firsts[rule];
    guint length = cfg->firsts[rule + 1] - first;

    if (generating[rule] &&
        nrd_sequence_table_intern(seen, cfg->codes + first, length) == links->len)
      nrd_links_add(links, nrd_cfg_get_left(cfg, rule), first, 0);
  }
  return nrd_graph_new(cfg->n_nonterminals, links);
}

NrdEarley *
nrd_earley_new(const NrdGrammar *grammar, GError **error)
{
  NrdCfg *cfg = nrd_cfg_new(grammar, error);
  NrdEarley *self = NULL;

  if (cfg == NULL)
    return NULL;
  self = g_new0(NrdEarley, 1);
  self->cfg = cfg;
  self->nullable = nrd_cfg_find_nullable(cfg);
  self->rules = link_rules(cfg);
  return self;
}

void
nrd_earley_free(NrdEarley *self)
{
  nrd_cfg_free(self->cfg);
  g_free(self->nullable);
  nrd_graph_free(self->rules);
  g_free(self);
}

gboolean
nrd_earley_has_words(const NrdEarley *self)
{
  guint32 start = self->cfg->start;

  return start != NRD_NO_LETTER && self->rules->firsts[start] < self->rules->firsts[start + 1];
}

const NrdCfg *
nrd_earley_get_cfg(const NrdEarley *self)
{
  return self->cfg;
}

static Chart
begin_chart(const NrdEarley *self, NrdWord word, NrdRecognition *recognition)
{
  *recognition = (NrdRecognition){ 0 };
  return (Chart){
    .earley = self,
    .word = word,
    .recognition = recognition,
    .next_items = nrd_sequence_table_new(),
    .predicted = nrd_state_set_new(self->cfg->n_nonterminals),
    .waiters = g_array_new(FALSE, FALSE, sizeof(Waiter)),
    .first_waiters = g_new0(guint32, (gsize)word.length + 2),
  };
}

static gboolean
fill_chart(Chart *chart, NrdBudget *budget, GError **error)
{
  for (;; chart->position++) {
    if (!fill_set(chart, budget, error))
      return FALSE;
    chart->recognition->n_read = chart->position;
    if (nrd_sequence_table_get_size(chart->next_items) == 0)
      return TRUE;
  }
}

static void
add_awaited_terminals(const Chart *chart, NrdAlphabet *terminals)
{
  const NrdCfg *cfg = chart->earley->cfg;

  for (guint32 index = 0; index < nrd_sequence_table_get_size(chart->items); index++) {
    guint32 code = cfg->codes[nrd_sequence_table_get(chart->items, index, NULL)[0]];

    if (!nrd_cfg_is_nonterminal(cfg, code) && code < cfg->first_end)
      nrd_alphabet_add(terminals, nrd_alphabet_get(cfg->terminals, code - cfg->n_nonterminals));
  }
}

gboolean
nrd_earley_recognize(const NrdEarley *self, NrdWord word, NrdRecognition *recognition,
                     NrdBudget *budget, GError **error)
{
  return nrd_earley_diagnose(self, word, recognition, NULL, budget, error);
}

gboolean
nrd_earley_diagnose(const NrdEarley *self, NrdWord word, NrdRecognition *recognition,
                    NrdAlphabet *expected, NrdBudget *budget, GError **error)
{
  g_auto(Chart) chart = begin_chart(self, word, recognition);

  if (!fill_chart(&chart, budget, error))
    return FALSE;
  if (expected != NULL)
    add_awaited_terminals(&chart, expected);
  return TRUE;
}

NrdSequenceTable *
nrd_earley_list_items(const NrdEarley *self, NrdWord word, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdSequenceTable) items = nrd_sequence_table_new();
  NrdRecognition recognition = { 0 };
  g_auto(Chart) chart = begin_chart(self, word, &recognition);

  chart.all_items = items;
  chart.lookaheads = g_hash_table_new_full(NULL, NULL, NULL, g_free);
  return fill_chart(&chart, budget, error) ? g_steal_pointer(&items) : NULL;
}
