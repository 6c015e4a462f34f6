#include "core/grammar/tables/augmented.h"

#include "core/base/sequence-table.h"
#include "core/grammar/analysis.h"
#include "core/grammar/hierarchy.h"

#define BITS_PER_UNIT 32

static NrdSymbol
choose_end_marker(const NrdGrammar *source)
{
  g_autoptr(GString) name = g_string_new("$");

  while (nrd_alphabet_contains_text(nrd_grammar_get_terminals(source), name->str) ||
         nrd_alphabet_contains_text(nrd_grammar_get_nonterminals(source), name->str))
    g_string_append_c(name, '$');
  return nrd_symbol_intern(name->str);
}

static NrdGrammar *
augment(const NrdGrammar *source)
{
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(source);
  g_autoptr(NrdAlphabet) terminals = nrd_alphabet_copy(nrd_grammar_get_terminals(source));
  NrdGrammar *grammar = nrd_grammar_new();
  NrdSymbol old_start = nrd_grammar_get_start(source);
  NrdSymbol start = NRD_EPSILON;

  nrd_alphabet_add(terminals, choose_end_marker(source));
  nrd_grammar_declare_terminals(grammar, terminals);
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(nonterminals); letter++)
    nrd_grammar_add_nonterminal(grammar, nrd_alphabet_get(nonterminals, letter));
  if (old_start == NRD_EPSILON)
    old_start = nrd_grammar_add_fresh_nonterminal(grammar, "S");
  start = nrd_grammar_add_fresh_nonterminal(grammar, nrd_symbol_text(old_start));
  nrd_grammar_set_start(grammar, start);
  nrd_grammar_add_rule(grammar, (NrdWord){ &start, 1 }, (NrdWord){ &old_start, 1 });
  for (guint i = 0; i < nrd_grammar_get_n_rules(source); i++) {
    NrdRule rule = nrd_grammar_get_rule(source, i);

    nrd_grammar_add_rule(grammar, rule.left, rule.right);
  }
  return grammar;
}

/* A rule that is written twice is one rule, and does not compete with itself. */
static void
keep_rules(NrdAugmented *self, gboolean only_useful)
{
  const NrdCfg *cfg = self->cfg;
  g_autofree guint8 *useful = nrd_cfg_find_useful(cfg);
  g_autofree guint8 *generating = nrd_cfg_find_generating_rules(cfg);
  g_autoptr(NrdSequenceTable) seen = nrd_sequence_table_new();
  g_autoptr(GArray) links = nrd_links_new();

  self->kept = g_new0(guint8, cfg->n_rules);
  for (guint rule = 0; rule < cfg->n_rules; rule++) {
    guint32 left = nrd_cfg_get_left(cfg, rule);
    guint n_seen = nrd_sequence_table_get_size(seen);
    gboolean is_new =
        nrd_sequence_table_intern(seen, cfg->codes + cfg->firsts[rule],
                                  cfg->firsts[rule + 1] - cfg->firsts[rule]) == n_seen;

    self->kept[rule] = is_new && (rule == 0 || !only_useful || (useful[left] && generating[rule]));
    if (self->kept[rule])
      nrd_links_add(links, left, rule, left);
  }
  self->rules = nrd_graph_new(cfg->n_nonterminals, links);
}

static gboolean
start_sets(NrdAugmented *self)
{
  const NrdCfg *cfg = self->cfg;
  gsize n_dots = cfg->firsts[cfg->n_rules];
  gsize n_nonterminals = cfg->n_nonterminals;

  self->width = (self->end - cfg->n_nonterminals) / BITS_PER_UNIT + 1;
  if (!nrd_augmented_reserve(self, (n_dots + 2 * n_nonterminals) * self->width * sizeof(NrdBits)))
    return FALSE;
  self->first = g_new0(NrdBits, n_nonterminals * self->width);
  self->follow = g_new0(NrdBits, n_nonterminals * self->width);
  self->nullable = g_new0(guint8, n_nonterminals);
  self->reached = g_new0(guint8, n_nonterminals);
  self->rest_first = g_new0(NrdBits, n_dots * self->width);
  self->rest_nullable = g_new0(guint8, n_dots);
  self->reached[cfg->start] = TRUE;
  nrd_bits_add(self, nrd_bits_at(self, self->follow, cfg->start), self->end);
  return TRUE;
}

static gboolean
raise_flag(guint8 *flag)
{
  gboolean was_down = !*flag;

  *flag = TRUE;
  return was_down;
}

static gboolean
grow_first_by(NrdAugmented *self, guint rule)
{
  const NrdCfg *cfg = self->cfg;
  guint32 left = nrd_cfg_get_left(cfg, rule);
  guint32 dot = nrd_cfg_get_end(cfg, rule);
  gboolean grew = FALSE;

  self->rest_nullable[dot] = TRUE;
  while (dot > cfg->firsts[rule]) {
    guint32 code = cfg->codes[--dot];
    NrdBits *rest = nrd_bits_at(self, self->rest_first, dot);

    if (!nrd_cfg_is_nonterminal(cfg, code)) {
      nrd_bits_add(self, rest, code);
      continue;
    }
    nrd_bits_unite(self, rest, nrd_bits_at(self, self->first, code));
    if (self->nullable[code]) {
      nrd_bits_unite(self, rest, nrd_bits_at(self, self->rest_first, dot + 1));
      self->rest_nullable[dot] = self->rest_nullable[dot + 1];
    }
  }
  grew = self->rest_nullable[dot] && raise_flag(&self->nullable[left]);
  grew |= nrd_bits_unite(self, nrd_bits_at(self, self->first, left),
                         nrd_bits_at(self, self->rest_first, dot));
  return grew;
}

static gboolean
grow_follow_by(NrdAugmented *self, guint rule)
{
  const NrdCfg *cfg = self->cfg;
  guint32 left = nrd_cfg_get_left(cfg, rule);
  gboolean grew = FALSE;

  if (!self->reached[left])
    return FALSE;
  for (guint32 dot = cfg->firsts[rule]; dot < nrd_cfg_get_end(cfg, rule); dot++) {
    NrdBits *follow = NULL;

    if (!nrd_cfg_is_nonterminal(cfg, cfg->codes[dot]))
      continue;
    follow = nrd_bits_at(self, self->follow, cfg->codes[dot]);
    grew |= raise_flag(&self->reached[cfg->codes[dot]]);
    grew |= nrd_bits_unite(self, follow, nrd_bits_at(self, self->rest_first, dot + 1));
    if (self->rest_nullable[dot + 1])
      grew |= nrd_bits_unite(self, follow, nrd_bits_at(self, self->follow, left));
  }
  return grew;
}

static gboolean
grow(NrdAugmented *self, gboolean (*grow_by)(NrdAugmented *, guint))
{
  gboolean grew = FALSE;

  if (!nrd_augmented_spend(self, (guint64)self->cfg->firsts[self->cfg->n_rules] * self->width))
    return FALSE;
  for (guint rule = 0; rule < self->cfg->n_rules; rule++)
    if (self->kept[rule])
      grew |= grow_by(self, rule);
  return grew;
}

NrdAugmented *
nrd_augmented_new(const NrdGrammar *source, gboolean only_useful, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdAugmented) self = NULL;

  if (!nrd_check_context_free(source, error))
    return NULL;
  self = g_new0(NrdAugmented, 1);
  self->source = source;
  self->budget = budget;
  self->grammar = augment(source);
  self->cfg = nrd_cfg_new(self->grammar, NULL);
  self->end = self->cfg->first_end - 1;
  keep_rules(self, only_useful);
  if (start_sets(self))
    return g_steal_pointer(&self);
  nrd_augmented_finish(self, error);
  return NULL;
}

void
nrd_augmented_free(NrdAugmented *self)
{
  nrd_grammar_unref(self->grammar);
  nrd_cfg_free(self->cfg);
  g_free(self->kept);
  nrd_graph_free(self->rules);
  g_free(self->first);
  g_free(self->follow);
  g_free(self->nullable);
  g_free(self->reached);
  g_free(self->rest_first);
  g_free(self->rest_nullable);
  g_clear_error(&self->error);
  g_free(self);
}

gboolean
nrd_augmented_spend(NrdAugmented *self, guint64 n_steps)
{
  self->n_steps += n_steps;
  return self->error == NULL && nrd_budget_allow_steps(self->budget, self->n_steps, &self->error);
}

gboolean
nrd_augmented_reserve(NrdAugmented *self, guint64 n_bytes)
{
  self->n_bytes += n_bytes;
  return self->error == NULL && nrd_budget_allow_bytes(self->budget, self->n_bytes, &self->error);
}

gboolean
nrd_augmented_finish(NrdAugmented *self, GError **error)
{
  if (self->error == NULL)
    return TRUE;
  g_propagate_error(error, g_steal_pointer(&self->error));
  return FALSE;
}

gboolean
nrd_augmented_grow_first(NrdAugmented *self)
{
  return grow(self, grow_first_by);
}

gboolean
nrd_augmented_grow_follow(NrdAugmented *self)
{
  return grow(self, grow_follow_by);
}

NrdSymbol
nrd_augmented_get_symbol(const NrdAugmented *self, guint32 code)
{
  if (nrd_cfg_is_nonterminal(self->cfg, code))
    return nrd_alphabet_get(nrd_grammar_get_nonterminals(self->grammar), code);
  return nrd_alphabet_get(self->cfg->terminals, code - self->cfg->n_nonterminals);
}

guint
nrd_augmented_find_rule(const NrdAugmented *self, guint32 dot)
{
  guint low = 0;
  guint high = self->cfg->n_rules;

  while (high - low > 1) {
    guint middle = low + (high - low) / 2;

    if (self->cfg->firsts[middle] <= dot)
      low = middle;
    else
      high = middle;
  }
  return low;
}

gboolean
nrd_bits_has(const NrdAugmented *grammar, const NrdBits *set, guint32 terminal)
{
  guint32 bit = terminal - grammar->cfg->n_nonterminals;

  return (set[bit / BITS_PER_UNIT] & 1U << bit % BITS_PER_UNIT) != 0;
}

gboolean
nrd_bits_add(const NrdAugmented *grammar, NrdBits *set, guint32 terminal)
{
  guint32 bit = terminal - grammar->cfg->n_nonterminals;
  gboolean is_new = !nrd_bits_has(grammar, set, terminal);

  set[bit / BITS_PER_UNIT] |= 1U << bit % BITS_PER_UNIT;
  return is_new;
}

gboolean
nrd_bits_unite(const NrdAugmented *grammar, NrdBits *set, const NrdBits *other)
{
  NrdBits news = 0;

  for (guint i = 0; i < grammar->width; i++) {
    news |= other[i] & ~set[i];
    set[i] |= other[i];
  }
  return news != 0;
}
