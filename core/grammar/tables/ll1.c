#include "core/grammar/tables/ll1.h"

#include "core/explain/phrase.h"
#include "core/grammar/tables/examples.h"
#include "core/grammar/tables/tables.h"

#include <glib/gi18n-lib.h>

/* By nonterminal: a shortest input that a leftmost derivation yields before it. */
typedef struct {
  NrdExample *anywhere;
  NrdExample *followed; /* where the lookahead can come straight after it */
  guint32 lookahead;
  const NrdExample *yields;
} Prefixes;

static gboolean
can_begin(const NrdAugmented *grammar, guint32 dot, guint32 terminal)
{
  return nrd_bits_has(grammar, nrd_bits_at(grammar, grammar->rest_first, dot), terminal);
}

guint
nrd_ll1_get_cell(NrdAugmented *grammar, guint32 nonterminal, guint32 terminal, GArray *rules)
{
  NrdArcs arcs = nrd_graph_get_arcs(grammar->rules, nonterminal);
  const NrdBits *follow = nrd_bits_at(grammar, grammar->follow, nonterminal);

  g_array_set_size(rules, 0);
  nrd_augmented_spend(grammar, 1 + arcs.end - arcs.begin);
  for (const NrdArc *arc = arcs.begin; arc < arcs.end && terminal != NRD_NO_LETTER; arc++) {
    guint rule = arc->label;
    guint32 dot = grammar->cfg->firsts[rule];

    if (can_begin(grammar, dot, terminal) ||
        (grammar->rest_nullable[dot] && nrd_bits_has(grammar, follow, terminal)))
      g_array_append_val(rules, rule);
  }
  return rules->len;
}

char *
nrd_ll1_spell_cell(const NrdAugmented *grammar, const GArray *rules)
{
  g_autoptr(GPtrArray) texts = nrd_cells_new();

  for (guint i = 0; i < MIN(rules->len, NRD_SHOWN_COLUMNS); i++)
    g_ptr_array_add(texts, nrd_tell_rule(grammar, g_array_index(rules, guint, i)));
  return nrd_phrase_list(texts);
}

static NrdTable *
tabulate(NrdAugmented *grammar)
{
  NrdTable *table = nrd_tell_new_grid(grammar, _("Nonterminal"), 0);
  g_autoptr(GArray) rules = g_array_new(FALSE, FALSE, sizeof(guint));

  for (guint32 row = 0; table != NULL && row < MIN(grammar->cfg->start, NRD_SHOWN_ROWS); row++) {
    g_autoptr(GPtrArray) cells = nrd_cells_new();

    g_ptr_array_add(cells, g_strdup(nrd_tell_name(grammar, row)));
    for (guint32 terminal = grammar->cfg->n_nonterminals; terminal <= grammar->end; terminal++) {
      nrd_ll1_get_cell(grammar, row, terminal, rules);
      g_ptr_array_add(cells, nrd_ll1_spell_cell(grammar, rules));
    }
    nrd_table_add_row(table, (const char *const *)cells->pdata);
  }
  return table;
}

static gboolean
improve_prefixes(const NrdAugmented *grammar, Prefixes *prefixes, guint rule)
{
  const NrdCfg *cfg = grammar->cfg;
  NrdExample anywhere = prefixes->anywhere[nrd_cfg_get_left(cfg, rule)];
  NrdExample followed = prefixes->followed[nrd_cfg_get_left(cfg, rule)];
  gboolean improved = FALSE;

  for (guint32 dot = cfg->firsts[rule]; dot < nrd_cfg_get_end(cfg, rule); dot++) {
    guint32 code = cfg->codes[dot];

    if (nrd_cfg_is_nonterminal(cfg, code)) {
      improved |= nrd_example_improve(&prefixes->anywhere[code], &anywhere);
      if (can_begin(grammar, dot + 1, prefixes->lookahead))
        improved |= nrd_example_improve(&prefixes->followed[code], &anywhere);
      if (grammar->rest_nullable[dot + 1])
        improved |= nrd_example_improve(&prefixes->followed[code], &followed);
    }
    nrd_example_append(&anywhere, &prefixes->yields[code]);
    nrd_example_append(&followed, &prefixes->yields[code]);
  }
  return improved;
}

/* A shortest input after which two rules of the cell can both lead on to LOOKAHEAD. */
static char *
find_prefix(NrdAugmented *grammar, guint32 nonterminal, guint32 lookahead, gboolean needs_follow)
{
  const NrdCfg *cfg = grammar->cfg;
  g_autofree NrdExample *yields = nrd_examples_find_yields(grammar);
  g_autofree NrdExample *anywhere = g_new0(NrdExample, cfg->n_nonterminals);
  g_autofree NrdExample *followed = g_new0(NrdExample, cfg->n_nonterminals);
  Prefixes prefixes = { anywhere, followed, lookahead, yields };
  gboolean improved = TRUE;

  anywhere[cfg->start].exists = TRUE;
  followed[cfg->start].exists = lookahead == grammar->end;
  while (improved && nrd_augmented_spend(grammar, cfg->firsts[cfg->n_rules])) {
    improved = FALSE;
    for (guint rule = 0; rule < cfg->n_rules; rule++)
      if (grammar->kept[rule])
        improved |= improve_prefixes(grammar, &prefixes, rule);
  }
  return nrd_example_to_text(&(needs_follow ? followed : anywhere)[nonterminal], grammar);
}

static NrdStep *
tell_conflict(NrdAugmented *grammar, NrdExplanation *explanation, guint32 nonterminal,
              guint32 lookahead, const GArray *rules)
{
  g_autofree char *choices = nrd_ll1_spell_cell(grammar, rules);
  g_autofree char *prefix = NULL;
  guint n_beginning = 0;
  NrdStep *step = NULL;

  for (guint i = 0; i < rules->len; i++)
    n_beginning +=
        can_begin(grammar, grammar->cfg->firsts[g_array_index(rules, guint, i)], lookahead);
  prefix = find_prefix(grammar, nonterminal, lookahead, n_beginning < 2);
  step = nrd_explanation_add_step(
      explanation,
      _("After the input “%s”, with %s to expand and the lookahead “%s”, these rules compete: %s."),
      prefix, nrd_tell_name(grammar, nonterminal), nrd_tell_name(grammar, lookahead), choices);
  if (n_beginning >= 2)
    nrd_step_add_sentence(step, _("More than one right side can begin with the lookahead."));
  else
    nrd_step_add_sentence(step, _("A right side derives ε, and the lookahead is in FOLLOW(%s)."),
                          nrd_tell_name(grammar, nonterminal));
  return step;
}

static guint
tell_conflicts(NrdAugmented *grammar, NrdExplanation *explanation, NrdTable *table)
{
  g_autoptr(GArray) rules = g_array_new(FALSE, FALSE, sizeof(guint));
  guint n_conflicts = 0;

  for (guint32 row = 0; row < grammar->cfg->start && grammar->error == NULL; row++)
    for (guint32 lookahead = grammar->cfg->n_nonterminals; lookahead <= grammar->end; lookahead++)
      if (nrd_ll1_get_cell(grammar, row, lookahead, rules) > 1 &&
          n_conflicts++ < NRD_SHOWN_CONFLICTS)
        nrd_tell_row(tell_conflict(grammar, explanation, row, lookahead, rules), table, row);
  return n_conflicts;
}

gboolean
nrd_report_ll1(const NrdGrammar *source, const char *word, NrdExplanation *explanation,
               NrdBudget *budget, GError **error)
{
  g_autoptr(NrdAugmented) grammar = nrd_augmented_new(source, TRUE, budget, error);
  g_autoptr(NrdTable) table = NULL;
  NrdStep *step = NULL;

  if (grammar == NULL)
    return FALSE;
  nrd_explanation_begin_section(explanation, _("The Grammar"));
  nrd_tell_rules(grammar, nrd_explanation_add_step(explanation, _("These are the rules.")), 1);
  nrd_tell_sets(grammar, explanation);
  nrd_explanation_begin_section(explanation, _("The Table"));
  step = nrd_explanation_add_step(
      explanation, _("A rule A → α goes into the row of A under each terminal of FIRST(α), and if "
                     "α derives ε, under each symbol of FOLLOW(A) too."));
  table = tabulate(grammar);
  nrd_tell_table(step, table, grammar->cfg->start);
  nrd_tell_verdict(explanation, "LL(1)", tell_conflicts(grammar, explanation, table));
  if (word != NULL)
    nrd_ll1_parse(grammar, word, explanation);
  return nrd_augmented_finish(grammar, error);
}
