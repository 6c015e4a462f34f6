#include "core/grammar/analysis.h"

#include "core/regular/state-set.h"

#include <string.h>

/* Each nonterminal has an arc for each time that it stands on a right side, labelled with the rule
 * and leading to its left side. Unless RULES is NULL, only the flagged rules count. */
static NrdGraph *
link_occurrences(const NrdCfg *cfg, const guint8 *rules)
{
  g_autoptr(GArray) links = nrd_links_new();

  for (guint rule = 0; rule < cfg->n_rules; rule++)
    for (guint32 at = cfg->firsts[rule]; at < nrd_cfg_get_end(cfg, rule); at++)
      if (nrd_cfg_is_nonterminal(cfg, cfg->codes[at]) && (rules == NULL || rules[rule]))
        nrd_links_add(links, cfg->codes[at], rule, nrd_cfg_get_left(cfg, rule));
  return nrd_graph_new(cfg->n_nonterminals, links);
}

static guint
count_terminals(const NrdCfg *cfg, guint rule)
{
  guint count = 0;

  for (guint32 at = cfg->firsts[rule]; at < nrd_cfg_get_end(cfg, rule); at++)
    count += !nrd_cfg_is_nonterminal(cfg, cfg->codes[at]);
  return count;
}

/* Flags the rules whose right side derives a word of terminals, or with ONLY_EMPTY the empty one.
 * Each rule counts down the symbols that it still waits for. */
static guint8 *
find_deriving_rules(const NrdCfg *cfg, gboolean only_empty)
{
  g_autoptr(NrdGraph) occurrences = link_occurrences(cfg, NULL);
  g_autoptr(NrdStateSet) deriving = nrd_state_set_new(cfg->n_nonterminals);
  g_autofree guint *n_awaited = g_new0(guint, cfg->n_rules + 1);
  guint8 *rules = g_new0(guint8, cfg->n_rules + 1);

  for (guint rule = 0; rule < cfg->n_rules; rule++) {
    guint length = nrd_cfg_get_end(cfg, rule) - cfg->firsts[rule];

    n_awaited[rule] = only_empty ? length : length - count_terminals(cfg, rule);
    if (n_awaited[rule] == 0)
      nrd_state_set_add(deriving, nrd_cfg_get_left(cfg, rule));
  }
  for (guint i = 0; i < deriving->size; i++) {
    NrdArcs arcs = nrd_graph_get_arcs(occurrences, deriving->states[i]);

    for (const NrdArc *arc = arcs.begin; arc < arcs.end; arc++)
      if (--n_awaited[arc->label] == 0)
        nrd_state_set_add(deriving, arc->to);
  }
  for (guint rule = 0; rule < cfg->n_rules; rule++)
    rules[rule] = n_awaited[rule] == 0;
  return rules;
}

static guint8 *
flag_left_sides(const NrdCfg *cfg, const guint8 *rules)
{
  guint8 *flags = g_new0(guint8, cfg->n_nonterminals + 1);

  for (guint rule = 0; rule < cfg->n_rules; rule++)
    flags[nrd_cfg_get_left(cfg, rule)] |= rules[rule];
  return flags;
}

/* Flags the rules that appear in the derivation of some word from the start. */
static guint8 *
find_useful_rules(const NrdCfg *cfg)
{
  guint8 *rules = nrd_cfg_find_generating_rules(cfg);
  g_autoptr(NrdGraph) occurrences = link_occurrences(cfg, rules);
  g_autoptr(NrdGraph) uses = nrd_graph_reverse(occurrences);
  g_autofree guint8 *reachable = g_new0(guint8, cfg->n_nonterminals + 1);

  if (cfg->start != NRD_NO_LETTER)
    reachable[cfg->start] = TRUE;
  nrd_graph_mark_reachable(uses, reachable);
  for (guint rule = 0; rule < cfg->n_rules; rule++)
    rules[rule] &= reachable[nrd_cfg_get_left(cfg, rule)];
  return rules;
}

/* Flags the nonterminals that derive, by RULES, a word that is not empty. */
static guint8 *
find_solid(const NrdCfg *cfg, const guint8 *rules, const NrdGraph *occurrences)
{
  guint8 *solid = g_new0(guint8, cfg->n_nonterminals + 1);

  for (guint rule = 0; rule < cfg->n_rules; rule++)
    if (rules[rule] && count_terminals(cfg, rule) > 0)
      solid[nrd_cfg_get_left(cfg, rule)] = TRUE;
  nrd_graph_mark_reachable(occurrences, solid);
  return solid;
}

guint8 *
nrd_cfg_find_nullable(const NrdCfg *cfg)
{
  g_autofree guint8 *rules = find_deriving_rules(cfg, TRUE);

  return flag_left_sides(cfg, rules);
}

guint8 *
nrd_cfg_find_generating(const NrdCfg *cfg)
{
  g_autofree guint8 *rules = find_deriving_rules(cfg, FALSE);

  return flag_left_sides(cfg, rules);
}

guint8 *
nrd_cfg_find_generating_rules(const NrdCfg *cfg)
{
  return find_deriving_rules(cfg, FALSE);
}

guint8 *
nrd_cfg_find_useful(const NrdCfg *cfg)
{
  g_autofree guint8 *rules = find_useful_rules(cfg);

  return flag_left_sides(cfg, rules);
}

/* The language is infinite if a useful nonterminal derives itself beside something not empty. */
NrdLanguageSize
nrd_cfg_measure_language(const NrdCfg *cfg)
{
  g_autofree guint8 *rules = find_useful_rules(cfg);
  g_autoptr(NrdGraph) occurrences = link_occurrences(cfg, rules);
  g_autofree guint8 *solid = find_solid(cfg, rules, occurrences);
  g_autofree guint *n_solid = g_new0(guint, cfg->n_rules + 1);

  if (memchr(rules, TRUE, cfg->n_rules) == NULL)
    return NRD_LANGUAGE_EMPTY;
  for (guint rule = 0; rule < cfg->n_rules; rule++)
    for (guint32 at = cfg->firsts[rule]; at < nrd_cfg_get_end(cfg, rule); at++)
      n_solid[rule] += !nrd_cfg_is_nonterminal(cfg, cfg->codes[at]) || solid[cfg->codes[at]];
  /* Relabels each occurrence with the number of solid symbols beside it. */
  for (guint32 nonterminal = 0; nonterminal < cfg->n_nonterminals; nonterminal++)
    for (guint32 i = occurrences->firsts[nonterminal]; i < occurrences->firsts[nonterminal + 1];
         i++)
      occurrences->arcs[i].label = n_solid[occurrences->arcs[i].label] - solid[nonterminal];
  return nrd_graph_has_labelled_cycle(occurrences) ? NRD_LANGUAGE_INFINITE : NRD_LANGUAGE_FINITE;
}
