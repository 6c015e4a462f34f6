/* The table is kept twice, as rows of bits: the ends of what a nonterminal derives from a place,
 * and the starts of what it derives up to one. A bit that two rows share is a split. */
#include "core/grammar/cyk.h"

#include "core/regular/graph.h"

#define BLOCK_BITS (GLIB_SIZEOF_LONG * 8)

struct _NrdCyk {
  const NrdCfg *cfg;
  NrdWord word;
  NrdGraph *rules; /* each nonterminal has an arc for each of its rules, labelled with it */
  gsize n_blocks;  /* in a row */
  gulong *ends;
  gulong *starts;
};

/* A node of the tree that is yet to be written. */
typedef struct {
  guint32 nonterminal;
  NrdStretch stretch;
  guint depth;
} Goal;

static guint
get_rule_length(const NrdCfg *cfg, guint rule)
{
  return nrd_cfg_get_end(cfg, rule) - cfg->firsts[rule];
}

static gsize
find_row(const NrdCyk *self, guint32 nonterminal, guint place)
{
  return ((gsize)nonterminal * (self->word.length + 1) + place) * self->n_blocks;
}

static void
set_bit(gulong *row, guint place)
{
  row[place / BLOCK_BITS] |= 1UL << (place % BLOCK_BITS);
}

static gboolean
rule_derives(const NrdCyk *self, guint rule, NrdStretch stretch, guint *split)
{
  const guint32 *side = self->cfg->codes + self->cfg->firsts[rule];
  guint length = get_rule_length(self->cfg, rule);
  const gulong *ends = NULL;
  const gulong *starts = NULL;

  if (length != MIN(stretch.end - stretch.start, 2))
    return FALSE;
  if (length < 2)
    return length == 0 ||
           side[0] == nrd_cfg_find_terminal(self->cfg, self->word.symbols[stretch.start]);
  ends = self->ends + find_row(self, side[0], stretch.start);
  starts = self->starts + find_row(self, side[1], stretch.end);
  for (guint block = stretch.start / BLOCK_BITS; block <= stretch.end / BLOCK_BITS; block++) {
    if ((ends[block] & starts[block]) != 0) {
      *split = block * BLOCK_BITS + (guint)g_bit_nth_lsf(ends[block] & starts[block], -1);
      return TRUE;
    }
  }
  return FALSE;
}

static void
fill_cell(NrdCyk *self, NrdStretch stretch)
{
  NrdCykReason reason = { 0 };

  for (guint32 nonterminal = 0; nonterminal < self->cfg->n_nonterminals; nonterminal++) {
    if (nrd_cyk_derives(self, nonterminal, stretch, &reason)) {
      set_bit(self->ends + find_row(self, nonterminal, stretch.start), stretch.end);
      set_bit(self->starts + find_row(self, nonterminal, stretch.end), stretch.start);
    }
  }
}

static gboolean
fill_table(NrdCyk *self, NrdBudget *budget, GError **error)
{
  guint64 cell_size = (guint64)self->cfg->n_rules + self->cfg->n_nonterminals;
  guint64 n_steps = 0;

  for (guint length = 1; length <= self->word.length; length++) {
    for (guint start = 0; start + length <= self->word.length; start++) {
      n_steps += cell_size * (length / BLOCK_BITS + 1);
      if (!nrd_budget_allow_steps(budget, n_steps, error))
        return FALSE;
      fill_cell(self, (NrdStretch){ start, start + length });
    }
  }
  return TRUE;
}

gboolean
nrd_cfg_is_in_cnf(const NrdCfg *cfg)
{
  gboolean start_is_used = FALSE;
  gboolean start_vanishes = FALSE;

  for (guint rule = 0; rule < cfg->n_rules; rule++) {
    const guint32 *side = cfg->codes + cfg->firsts[rule];
    guint length = get_rule_length(cfg, rule);

    if (length > 2 || (length == 0 && nrd_cfg_get_left(cfg, rule) != cfg->start))
      return FALSE;
    start_vanishes |= length == 0;
    for (guint place = 0; place < length; place++) {
      if (nrd_cfg_is_nonterminal(cfg, side[place]) != (length == 2))
        return FALSE;
      start_is_used |= side[place] == cfg->start;
    }
  }
  return !(start_is_used && start_vanishes);
}

NrdCyk *
nrd_cyk_new(const NrdCfg *cfg, NrdWord word, NrdBudget *budget, GError **error)
{
  g_autoptr(GArray) links = nrd_links_new();
  g_autoptr(NrdCyk) self = NULL;
  gsize n_blocks = word.length / BLOCK_BITS + 1;
  guint64 size = (guint64)cfg->n_nonterminals * (word.length + 1) * n_blocks;

  if (!nrd_budget_allow_bytes(budget, 2 * size * sizeof(gulong), error))
    return NULL;
  for (guint rule = 0; rule < cfg->n_rules; rule++)
    nrd_links_add(links, nrd_cfg_get_left(cfg, rule), rule, 0);
  self = g_new0(NrdCyk, 1);
  self->cfg = cfg;
  self->word = word;
  self->rules = nrd_graph_new(cfg->n_nonterminals, links);
  self->n_blocks = n_blocks;
  self->ends = g_new0(gulong, size);
  self->starts = g_new0(gulong, size);
  return fill_table(self, budget, error) ? g_steal_pointer(&self) : NULL;
}

void
nrd_cyk_free(NrdCyk *self)
{
  nrd_graph_free(self->rules);
  g_free(self->ends);
  g_free(self->starts);
  g_free(self);
}

gboolean
nrd_cyk_derives(const NrdCyk *self, guint32 nonterminal, NrdStretch stretch, NrdCykReason *reason)
{
  NrdArcs arcs = nrd_graph_get_arcs(self->rules, nonterminal);

  for (const NrdArc *arc = arcs.begin; arc < arcs.end; arc++) {
    reason->rule = arc->label;
    if (rule_derives(self, arc->label, stretch, &reason->split))
      return TRUE;
  }
  return FALSE;
}

NrdTree *
nrd_cyk_get_tree(const NrdCyk *self, const NrdGrammar *grammar)
{
  g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(NrdTreeNode));
  g_autoptr(GArray) goals = g_array_new(FALSE, FALSE, sizeof(Goal));
  Goal goal = { self->cfg->start, { 0, self->word.length }, 0 };

  g_array_append_val(goals, goal);
  while (goals->len > 0) {
    NrdCykReason reason = { 0 };
    NrdTreeNode node = { 0 };
    NrdRule rule;

    goal = g_array_index(goals, Goal, goals->len - 1);
    g_array_set_size(goals, goals->len - 1);
    if (!nrd_cyk_derives(self, goal.nonterminal, goal.stretch, &reason))
      return NULL;
    rule = nrd_grammar_get_rule(grammar, reason.rule);
    node = (NrdTreeNode){ .symbol = rule.left.symbols[0], .depth = goal.depth };
    g_array_append_val(nodes, node);
    node.depth++;
    if (rule.right.length == 2) {
      const guint32 *side = self->cfg->codes + self->cfg->firsts[reason.rule];
      Goal halves[] = { { side[1], { reason.split, goal.stretch.end }, node.depth },
                        { side[0], { goal.stretch.start, reason.split }, node.depth } };

      g_array_append_vals(goals, halves, G_N_ELEMENTS(halves));
    } else {
      node.symbol = rule.right.length > 0 ? rule.right.symbols[0] : NRD_EPSILON;
      g_array_append_val(nodes, node);
    }
  }
  return nrd_tree_new((const NrdTreeNode *)nodes->data, nodes->len);
}
