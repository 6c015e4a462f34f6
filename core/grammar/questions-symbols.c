#include "core/explain/phrase.h"
#include "core/grammar/analysis.h"
#include "core/grammar/questions.h"
#include "core/regular/graph.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef enum {
  NULLABLE,
  GENERATING,
  REACHABLE,
  N_QUALITIES,
} Quality;

static const struct {
  const char *title;
  const char *method;
} qualities[N_QUALITIES] = {
  { N_("Nullable symbols"),
    N_("A nonterminal is nullable if it derives ε. Each round adds those with a rule whose right "
       "side has only symbols known to be nullable.") },
  { N_("Generating symbols"),
    N_("A nonterminal is generating if it derives some word. Each round adds those with a rule "
       "whose right side has only terminals and symbols known to be generating.") },
  { N_("Reachable symbols"),
    N_("A symbol is reachable if it is in something that the start symbol derives. Begin with the "
       "start symbol. Each round adds the right sides of the nonterminals known so far.") },
};

typedef struct {
  const NrdGrammar *grammar;
  const NrdCfg *cfg;
  NrdExplanation *explanation;
} Survey;

static NrdSymbol
get_symbol(const Survey *self, guint32 code)
{
  if (nrd_cfg_is_nonterminal(self->cfg, code))
    return nrd_alphabet_get(nrd_grammar_get_nonterminals(self->grammar), code);
  return nrd_alphabet_get(self->cfg->terminals, code - self->cfg->n_nonterminals);
}

/* The symbols among the first N_CODES that are flagged. */
static char *
spell_set(const Survey *self, const guint8 *flags, guint n_codes)
{
  g_autoptr(NrdAlphabet) set = nrd_alphabet_new();

  for (guint32 code = 0; code < n_codes; code++)
    if (flags[code])
      nrd_alphabet_add(set, get_symbol(self, code));
  return nrd_phrase_alphabet(set);
}

/* Flags in KNOWN, and adds to FOUND, what the rule shows given the flags BEFORE. */
static void
apply_rule(const Survey *self, Quality quality, guint rule, const guint8 *before, guint8 *known,
           NrdAlphabet *found)
{
  const NrdCfg *cfg = self->cfg;
  guint32 left = nrd_cfg_get_left(cfg, rule);
  gboolean has_all = TRUE;

  for (guint32 at = cfg->firsts[rule]; at < nrd_cfg_get_end(cfg, rule); at++) {
    guint32 code = cfg->codes[at];

    has_all = has_all && before[code];
    if (quality == REACHABLE && before[left] && !known[code]) {
      known[code] = TRUE;
      nrd_alphabet_add(found, get_symbol(self, code));
    }
  }
  if (quality != REACHABLE && has_all && !known[left]) {
    known[left] = TRUE;
    nrd_alphabet_add(found, get_symbol(self, left));
  }
}

/* Returns whether the round found anything. */
static gboolean
tell_round(const Survey *self, Quality quality, guint round, guint8 *known, NrdTable *table)
{
  g_autofree guint8 *before = g_memdup2(known, self->cfg->first_end + 1);
  g_autoptr(NrdAlphabet) found = nrd_alphabet_new();
  g_autoptr(GPtrArray) rules = g_ptr_array_new_with_free_func(g_free);
  g_autofree char *number = g_strdup_printf("%u", round);
  g_autofree char *set = NULL;
  g_autofree char *reasons = NULL;
  NrdStep *step = NULL;

  for (guint rule = 0; rule < self->cfg->n_rules; rule++) {
    guint n_found = nrd_alphabet_get_size(found);

    apply_rule(self, quality, rule, before, known, found);
    if (nrd_alphabet_get_size(found) > n_found)
      g_ptr_array_add(rules, nrd_phrase_rule(nrd_grammar_get_rule(self->grammar, rule)));
  }
  if (rules->len == 0) {
    nrd_explanation_add_step(self->explanation, _("Round %u adds nothing, so that is all."), round);
    return FALSE;
  }
  set = nrd_phrase_alphabet(found);
  reasons = nrd_phrase_list(rules);
  step = nrd_explanation_add_step(self->explanation, _("Round %u adds %s, by %s."), round, set,
                                  reasons);
  nrd_step_add_row(step, table, (const char *const[]){ number, set, reasons });
  return TRUE;
}

static void
tell_rounds(const Survey *self, Quality quality)
{
  const NrdCfg *cfg = self->cfg;
  g_autofree guint8 *known = g_new0(guint8, cfg->first_end + 1);
  g_autoptr(NrdTable) table =
      nrd_table_new((const char *const[]){ _("Round"), _("New symbols"), _("Rules"), NULL });

  if (quality == GENERATING)
    memset(known + cfg->n_nonterminals, TRUE, cfg->first_end - cfg->n_nonterminals);
  if (quality == REACHABLE && cfg->start != NRD_NO_LETTER)
    known[cfg->start] = TRUE;
  nrd_explanation_begin_section(self->explanation, _(qualities[quality].title));
  nrd_explanation_add_step(self->explanation, "%s", _(qualities[quality].method));
  for (guint round = 1; round <= NRD_READABLE_STEPS; round++)
    if (!tell_round(self, quality, round, known, table))
      return;
  nrd_explanation_add_step(self->explanation,
                           _("The remaining rounds go the same way, and are left out."));
}

/* A flag for each nonterminal and terminal. */
static guint8 *
find_reachable(const NrdCfg *cfg)
{
  g_autoptr(GArray) links = nrd_links_new();
  g_autoptr(NrdGraph) graph = NULL;
  guint8 *reachable = g_new0(guint8, cfg->first_end + 1);

  for (guint rule = 0; rule < cfg->n_rules; rule++)
    for (guint32 at = cfg->firsts[rule]; at < nrd_cfg_get_end(cfg, rule); at++)
      nrd_links_add(links, nrd_cfg_get_left(cfg, rule), rule, cfg->codes[at]);
  graph = nrd_graph_new(cfg->first_end, links);
  if (cfg->start != NRD_NO_LETTER)
    reachable[cfg->start] = TRUE;
  nrd_graph_mark_reachable(graph, reachable);
  return reachable;
}

static const char *
spell_flag(gboolean flag)
{
  return flag ? _("yes") : _("no");
}

static void
tell_answer(const Survey *self)
{
  const NrdCfg *cfg = self->cfg;
  g_autofree guint8 *nullable = nrd_cfg_find_nullable(cfg);
  g_autofree guint8 *generating = nrd_cfg_find_generating(cfg);
  g_autofree guint8 *reachable = find_reachable(cfg);
  g_autofree char *nullable_set = spell_set(self, nullable, cfg->n_nonterminals);
  g_autofree char *generating_set = spell_set(self, generating, cfg->n_nonterminals);
  g_autofree char *reachable_set = spell_set(self, reachable, cfg->first_end);
  g_autoptr(NrdTable) table = nrd_table_new(
      (const char *const[]){ _("Symbol"), _("Nullable"), _("Generating"), _("Reachable"), NULL });
  NrdStep *step = NULL;

  for (guint32 code = 0; code < cfg->first_end; code++) {
    g_autofree char *name = nrd_phrase_symbol(get_symbol(self, code));
    gboolean is_terminal = !nrd_cfg_is_nonterminal(cfg, code);

    nrd_table_add_row(table,
                      (const char *const[]){ name, is_terminal ? "" : spell_flag(nullable[code]),
                                             is_terminal ? "" : spell_flag(generating[code]),
                                             spell_flag(reachable[code]) });
  }
  nrd_explanation_begin_section(self->explanation, _("Result"));
  step = nrd_explanation_add_step(self->explanation,
                                  _("The nullable nonterminals are %s, the generating ones %s, and "
                                    "the reachable symbols %s."),
                                  nullable_set, generating_set, reachable_set);
  nrd_step_show_table(step, table);
}

gboolean
nrd_report_symbols(const NrdGrammar *grammar, NrdExplanation *explanation, NrdBudget *budget,
                   GError **error)
{
  g_autoptr(NrdCfg) cfg = nrd_cfg_new(grammar, error);
  Survey survey = { grammar, cfg, explanation };

  if (cfg == NULL)
    return FALSE;
  for (Quality quality = NULLABLE; quality < N_QUALITIES; quality++) {
    if (!nrd_budget_check(budget, error))
      return FALSE;
    tell_rounds(&survey, quality);
  }
  tell_answer(&survey);
  return TRUE;
}
