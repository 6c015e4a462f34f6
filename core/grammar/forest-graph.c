/* Reads a forest off Earley's chart from the root down, so that items which led nowhere cost no
 * more work. */
#include "core/grammar/forest-graph.h"

#include "core/grammar/earley.h"
#include "core/regular/graph.h"
#include "core/regular/growth.h"

#define ENTRY_LENGTH 3

/* An item of the chart, or a nonterminal that some items complete. */
typedef struct {
  guint32 dot; /* for a nonterminal, its code plus the number of dots */
  guint32 start;
  guint32 end;
} Entry;

typedef struct {
  const NrdCfg *cfg;
  const NrdAlphabet *nonterminals;
  guint32 n_dots;
  NrdSequenceTable *entries;
  NrdGraph *endings; /* from a position, by a nonterminal's code, to its entries that end there */
  NrdGraph *completions; /* from a nonterminal's entry to the items that complete it */
  guint32 *entry_nodes;  /* NRD_FOREST_NOTHING for an entry that has no node yet */
  GArray *node_entries;
  GArray *nodes;
  GArray *pairs;
  guint64 n_steps;
} Builder;

static void
clear_builder(Builder *builder)
{
  g_clear_pointer(&builder->entries, nrd_sequence_table_free);
  g_clear_pointer(&builder->endings, nrd_graph_free);
  g_clear_pointer(&builder->completions, nrd_graph_free);
  g_free(builder->entry_nodes);
  g_array_unref(builder->node_entries);
  g_array_unref(builder->nodes);
  g_array_unref(builder->pairs);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Builder, clear_builder)

static Entry
get_entry(const Builder *builder, guint32 number)
{
  const guint32 *entry = nrd_sequence_table_get(builder->entries, number, NULL);

  return (Entry){ entry[0], entry[1], entry[2] };
}

static guint32
find_entry(const Builder *builder, guint32 dot, guint32 start, guint32 end)
{
  return nrd_sequence_table_find(builder->entries, (guint32[]){ dot, start, end }, ENTRY_LENGTH);
}

static gboolean
index_chart(Builder *builder, guint word_length, NrdBudget *budget, GError **error)
{
  guint n_items = nrd_sequence_table_get_size(builder->entries);
  g_autoptr(GArray) endings = nrd_links_new();
  g_autoptr(GArray) completions = nrd_links_new();

  for (guint32 item = 0; item < n_items; item++) {
    Entry entry = get_entry(builder, item);
    guint32 left = builder->cfg->codes[entry.dot] - builder->cfg->first_end;
    guint32 key[ENTRY_LENGTH] = { builder->n_dots + left, entry.start, entry.end };
    guint32 number = 0;

    if (builder->cfg->codes[entry.dot] < builder->cfg->first_end)
      continue;
    number = nrd_sequence_table_intern(builder->entries, key, ENTRY_LENGTH);
    if (number == n_items + endings->len)
      nrd_links_add(endings, entry.end, left, number);
    nrd_links_add(completions, number, 0, item);
    if (!nrd_budget_allow_growth(budget,
                                 nrd_sequence_table_get_bytes(builder->entries) +
                                     (endings->len + completions->len) * sizeof(NrdTransition),
                                 error))
      return FALSE;
  }
  builder->endings = nrd_graph_new(word_length + 1, endings);
  nrd_graph_sort(builder->endings);
  builder->completions = nrd_graph_new(n_items + endings->len, completions);
  builder->entry_nodes = g_new0(guint32, n_items + endings->len + 1);
  return TRUE;
}

static guint32
add_node(Builder *builder, NrdSymbol symbol, guint32 length, guint32 entry)
{
  NrdForestNode node = { .symbol = symbol, .length = length };

  g_array_append_val(builder->nodes, node);
  g_array_append_val(builder->node_entries, entry);
  return builder->nodes->len - 1;
}

static void
add_leaves(Builder *builder)
{
  const NrdAlphabet *terminals = builder->cfg->terminals;

  while (builder->nodes->len < NRD_FOREST_FIRST_TERMINAL)
    add_node(builder, NRD_EPSILON, 0, NRD_NO_SEQUENCE);
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(terminals); letter++)
    add_node(builder, nrd_alphabet_get(terminals, letter), 1, NRD_NO_SEQUENCE);
}

/* The entry's node, which waits for its pairs if it is new. */
static guint32
reach(Builder *builder, guint32 number)
{
  if (builder->entry_nodes[number] == NRD_FOREST_NOTHING) {
    Entry entry = get_entry(builder, number);
    NrdSymbol symbol = entry.dot >= builder->n_dots
                           ? nrd_alphabet_get(builder->nonterminals, entry.dot - builder->n_dots)
                           : NRD_EPSILON;

    builder->entry_nodes[number] = add_node(builder, symbol, entry.end - entry.start, number);
  }
  return builder->entry_nodes[number];
}

static void
add_pair(Builder *builder, guint32 left, guint32 right)
{
  NrdForestPair pair = { left, right };

  g_array_append_val(builder->pairs, pair);
}

static gboolean
begins_rule(const NrdCfg *cfg, guint32 dot)
{
  return dot == 0 || cfg->codes[dot - 1] >= cfg->first_end;
}

/* The node for ITEM without its last symbol, which starts at MIDDLE; or NRD_NO_NODE. */
static guint32
reach_shorter(Builder *builder, Entry item, guint32 middle)
{
  guint32 number = 0;

  if (begins_rule(builder->cfg, item.dot - 1))
    return middle == item.start ? NRD_FOREST_NOTHING : NRD_NO_NODE;
  number = find_entry(builder, item.dot - 1, item.start, middle);
  return number != NRD_NO_SEQUENCE ? reach(builder, number) : NRD_NO_NODE;
}

/* Whether only terminals come before DOT in its rule. *LENGTH then receives their number. */
static gboolean
has_fixed_length(const NrdCfg *cfg, guint32 dot, guint32 *length)
{
  for (*length = 0; !begins_rule(cfg, dot - *length); ++*length)
    if (nrd_cfg_is_nonterminal(cfg, cfg->codes[dot - *length - 1]))
      return FALSE;
  return TRUE;
}

static void
split_at(Builder *builder, Entry item, guint32 code, guint32 middle)
{
  guint32 shorter = reach_shorter(builder, item, middle);
  guint32 last = nrd_cfg_is_nonterminal(builder->cfg, code)
                     ? reach(builder, find_entry(builder, builder->n_dots + code, middle, item.end))
                     : NRD_FOREST_FIRST_TERMINAL + code - builder->cfg->n_nonterminals;

  add_pair(builder, shorter, last);
}

static void
split_anywhere(Builder *builder, Entry item, guint32 code)
{
  NrdArcs endings = nrd_graph_find_arcs(builder->endings, item.end, code);

  builder->n_steps += endings.end - endings.begin;
  for (const NrdArc *ending = endings.begin; ending < endings.end; ending++) {
    guint32 middle = get_entry(builder, ending->to).start;
    guint32 shorter = middle >= item.start ? reach_shorter(builder, item, middle) : NRD_NO_NODE;

    if (shorter != NRD_NO_NODE)
      add_pair(builder, shorter, reach(builder, ending->to));
  }
}

/* Adds a pair for each place where the symbol before the dot can start. Where there can be only
 * one, it does not search, since a right recursion has an ending for every start. */
static void
split_item(Builder *builder, Entry item)
{
  const NrdCfg *cfg = builder->cfg;
  guint32 code = begins_rule(cfg, item.dot) ? NRD_NO_LETTER : cfg->codes[item.dot - 1];
  guint32 length = 0;

  builder->n_steps++;
  if (code == NRD_NO_LETTER)
    add_pair(builder, NRD_FOREST_NOTHING, NRD_FOREST_EPSILON);
  else if (!nrd_cfg_is_nonterminal(cfg, code))
    split_at(builder, item, code, item.end - 1);
  else if (has_fixed_length(cfg, item.dot - 1, &length))
    split_at(builder, item, code, item.start + length);
  else
    split_anywhere(builder, item, code);
}

/* A nonterminal takes the pairs of all its whole right sides, which so need no nodes. */
static void
expand(Builder *builder, guint32 node)
{
  guint32 number = g_array_index(builder->node_entries, guint32, node);
  NrdArcs items = nrd_graph_get_arcs(builder->completions, number);

  g_array_index(builder->nodes, NrdForestNode, node).first_pair = builder->pairs->len;
  if (items.begin == items.end)
    split_item(builder, get_entry(builder, number));
  for (const NrdArc *item = items.begin; item < items.end; item++)
    split_item(builder, get_entry(builder, item->to));
  g_array_index(builder->nodes, NrdForestNode, node).end_pair = builder->pairs->len;
}

static gboolean
allow(const Builder *builder, NrdBudget *budget, GError **error)
{
  guint64 n_bytes = nrd_sequence_table_get_bytes(builder->entries) +
                    builder->nodes->len * sizeof(NrdForestNode) +
                    builder->pairs->len * sizeof(NrdForestPair);

  return nrd_budget_allow_states(budget, builder->nodes->len, error) &&
         nrd_budget_allow_steps(budget, builder->n_steps, error) &&
         nrd_budget_allow_growth(budget, n_bytes, error);
}

static NrdForestGraph *
build(Builder *builder, guint word_length, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdForestGraph) self = g_new0(NrdForestGraph, 1);
  guint32 start = builder->cfg->start;
  guint32 whole = start != NRD_NO_LETTER
                      ? find_entry(builder, builder->n_dots + start, 0, word_length)
                      : NRD_NO_SEQUENCE;

  add_leaves(builder);
  self->root = builder->nodes->len;
  if (whole != NRD_NO_SEQUENCE)
    reach(builder, whole);
  for (guint32 node = self->root; node < builder->nodes->len; node++) {
    expand(builder, node);
    if (!allow(builder, budget, error))
      return NULL;
  }
  self->n_nodes = builder->nodes->len;
  self->nodes = g_array_steal(builder->nodes, NULL);
  self->pairs = g_array_steal(builder->pairs, NULL);
  return g_steal_pointer(&self);
}

NrdForestGraph *
nrd_forest_graph_new(const NrdGrammar *grammar, NrdWord word, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdEarley) earley = nrd_earley_new(grammar, error);
  g_auto(Builder) builder = {
    .nonterminals = nrd_grammar_get_nonterminals(grammar),
    .node_entries = g_array_new(FALSE, FALSE, sizeof(guint32)),
    .nodes = g_array_new(FALSE, FALSE, sizeof(NrdForestNode)),
    .pairs = g_array_new(FALSE, FALSE, sizeof(NrdForestPair)),
  };

  if (earley == NULL)
    return NULL;
  builder.cfg = nrd_earley_get_cfg(earley);
  builder.n_dots = builder.cfg->firsts[builder.cfg->n_rules];
  builder.entries = nrd_earley_list_items(earley, word, budget, error);
  if (builder.entries == NULL || !index_chart(&builder, word.length, budget, error))
    return NULL;
  return build(&builder, word.length, budget, error);
}

void
nrd_forest_graph_free(NrdForestGraph *self)
{
  g_free(self->nodes);
  g_free(self->pairs);
  g_free(self);
}
