#include "core/grammar/product/shortest.h"

#include "core/regular/graph.h"

#define TOO_LONG (NRD_MAX_SPELLED_LENGTH + 1)

typedef struct {
  guint length;    /* of its shortest word, as far as that is known; at most TOO_LONG */
  guint n_unknown; /* uses of nonterminals that LENGTH does not count yet */
} Tally;

typedef struct {
  NrdRuleSet *rules;
  const NrdCfg *cfg;
  Tally *tallies;     /* by rule */
  const Tally **best; /* by nonterminal: that of a rule with a shortest word, or NULL */
  GSequence *ready;   /* the tallies without unknowns, shortest first */
} Search;

static int
compare_tallies(gconstpointer first, gconstpointer second, gpointer data)
{
  const Tally *one = first;
  const Tally *other = second;

  if (one->length != other->length)
    return one->length < other->length ? -1 : 1;
  return (one > other) - (one < other);
}

static void
count(Search *self, Tally *tally, guint length)
{
  tally->length = MIN(tally->length + length, TOO_LONG);
  if (--tally->n_unknown == 0)
    g_sequence_insert_sorted(self->ready, tally, compare_tallies, NULL);
}

/* Returns a graph from each nonterminal to the rules that use it, once for each use. */
static NrdGraph *
count_terminals(Search *self)
{
  const NrdCfg *cfg = self->cfg;
  g_autoptr(GArray) uses = nrd_links_new();

  for (guint rule = 0; rule < cfg->n_rules; rule++) {
    guint n_before = uses->len;
    guint n_uses = 0;

    for (guint32 place = cfg->firsts[rule]; place < nrd_cfg_get_end(cfg, rule); place++)
      if (nrd_cfg_is_nonterminal(cfg, cfg->codes[place]))
        nrd_links_add(uses, cfg->codes[place], 0, rule);
    n_uses = uses->len - n_before;
    self->tallies[rule].n_unknown = n_uses + 1;
    count(self, &self->tallies[rule], nrd_cfg_get_end(cfg, rule) - cfg->firsts[rule] - n_uses);
  }
  return nrd_graph_new(cfg->n_nonterminals, uses);
}

static void
choose_rules(Search *self)
{
  g_autoptr(NrdGraph) uses = count_terminals(self);

  while (!g_sequence_is_empty(self->ready) && nrd_rule_set_spend(self->rules, 1)) {
    GSequenceIter *first = g_sequence_get_begin_iter(self->ready);
    const Tally *tally = g_sequence_get(first);
    guint32 left = nrd_cfg_get_left(self->cfg, tally - self->tallies);
    NrdArcs users = nrd_graph_get_arcs(uses, left);

    g_sequence_remove(first);
    if (self->best[left] != NULL)
      continue;
    self->best[left] = tally;
    for (const NrdArc *user = users.begin; user < users.end; user++)
      count(self, &self->tallies[user->to], tally->length);
  }
}

static GArray *
spell(const Search *self)
{
  const NrdCfg *cfg = self->cfg;
  g_autoptr(GArray) pending = g_array_new(FALSE, FALSE, sizeof(guint32));
  g_autoptr(GArray) word = nrd_word_array_new();

  g_array_append_val(pending, cfg->start);
  while (pending->len > 0 && nrd_rule_set_spend(self->rules, 1)) {
    guint32 code = g_array_index(pending, guint32, pending->len - 1);

    g_array_set_size(pending, pending->len - 1);
    if (!nrd_cfg_is_nonterminal(cfg, code)) {
      NrdSymbol symbol = nrd_alphabet_get(cfg->terminals, code - cfg->n_nonterminals);

      g_array_append_val(word, symbol);
    } else if (self->best[code] != NULL && self->best[code]->length > 0) {
      guint rule = self->best[code] - self->tallies;

      for (guint32 place = nrd_cfg_get_end(cfg, rule); place-- > cfg->firsts[rule];)
        g_array_append_val(pending, cfg->codes[place]);
    }
  }
  return self->rules->error == NULL ? g_steal_pointer(&word) : NULL;
}

GArray *
nrd_find_shortest_derived(NrdRuleSet *rules)
{
  g_autoptr(NrdCfg) cfg = nrd_rule_set_to_cfg(rules);
  g_autofree Tally *tallies = g_new0(Tally, cfg->n_rules);
  g_autofree const Tally **best = g_new0(const Tally *, cfg->n_nonterminals);
  g_autoptr(GSequence) ready = g_sequence_new(NULL);
  Search search = { rules, cfg, tallies, best, ready };

  choose_rules(&search);
  return best[cfg->start] != NULL && best[cfg->start]->length < TOO_LONG ? spell(&search) : NULL;
}
