/* The CYK table, worked cell by cell. */
#include "core/explain/phrase.h"
#include "core/grammar/cyk.h"
#include "core/grammar/forms.h"
#include "core/grammar/hierarchy.h"
#include "core/grammar/rule-steps.h"

#include <glib/gi18n-lib.h>

/* A longer word gets a step a row, and one longer than NRD_READABLE_STEPS no table. */
#define MAX_SYMBOLS_BY_CELL 10

typedef struct {
  const NrdGrammar *grammar; /* in Chomsky normal form */
  const NrdCyk *cyk;
  NrdWord word;
  NrdExplanation *explanation;
} Work;

static char *
spell_stretch(const Work *work, guint start, guint end)
{
  NrdWord part =
      start < end ? (NrdWord){ work->word.symbols + start, end - start } : NRD_EMPTY_WORD;

  return nrd_phrase_word(part, nrd_grammar_get_terminals(work->grammar));
}

static char *
spell_cell(const Work *work, NrdStretch stretch)
{
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(work->grammar);
  g_autoptr(NrdAlphabet) cell = nrd_alphabet_new();
  g_autofree char *names = NULL;
  NrdCykReason reason = { 0 };

  for (guint32 letter = 0; letter < nrd_alphabet_get_size(nonterminals); letter++)
    if (nrd_cyk_derives(work->cyk, letter, stretch, &reason))
      nrd_alphabet_add(cell, nrd_alphabet_get(nonterminals, letter));
  names = nrd_alphabet_join(cell, ", ");
  return nrd_alphabet_get_size(cell) > 0 ? g_strdup_printf("{%s}", names) : g_strdup("∅");
}

static NrdTable *
new_table(const Work *work)
{
  g_autoptr(GPtrArray) headings = g_ptr_array_new_with_free_func(g_free);

  g_ptr_array_add(headings, g_strdup(_("Length")));
  for (guint place = 0; place < work->word.length; place++) {
    g_autofree char *symbol = nrd_phrase_symbol(work->word.symbols[place]);

    g_ptr_array_add(headings, g_strdup_printf("%u: %s", place + 1, symbol));
  }
  g_ptr_array_add(headings, NULL);
  return nrd_table_new((const char *const *)headings->pdata);
}

static void
add_row(const Work *work, NrdTable *table, guint length)
{
  g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);

  g_ptr_array_add(cells, g_strdup_printf("%u", length));
  for (guint start = 0; start < work->word.length; start++)
    g_ptr_array_add(cells, start + length <= work->word.length
                               ? spell_cell(work, (NrdStretch){ start, start + length })
                               : g_strdup(""));
  nrd_table_add_row(table, (const char *const *)cells->pdata);
}

static void
tell_reason(const Work *work, NrdStep *step, NrdStretch stretch, NrdCykReason reason)
{
  NrdRule rule = nrd_grammar_get_rule(work->grammar, reason.rule);
  g_autofree char *name = nrd_phrase_symbol(rule.left.symbols[0]);
  g_autofree char *text = nrd_phrase_rule(rule);

  if (rule.right.length == 2) {
    g_autofree char *head = spell_stretch(work, stretch.start, reason.split);
    g_autofree char *tail = spell_stretch(work, reason.split, stretch.end);

    nrd_step_add_sentence(step, _("%s comes from %s, with the split into “%s” and “%s”."), name,
                          text, head, tail);
  } else {
    nrd_step_add_sentence(step, _("%s comes from %s."), name, text);
  }
}

static NrdStep *
tell_cell(const Work *work, NrdStretch stretch)
{
  guint n_nonterminals = nrd_alphabet_get_size(nrd_grammar_get_nonterminals(work->grammar));
  guint length = stretch.end - stretch.start;
  g_autofree char *text = spell_stretch(work, stretch.start, stretch.end);
  g_autofree char *cell = spell_cell(work, stretch);
  NrdStep *step = nrd_explanation_add_step(work->explanation,
                                           _("Row %u, column %u stands for “%s”, and holds %s."),
                                           length, stretch.start + 1, text, cell);
  NrdCykReason reason = { 0 };
  guint count = 0;

  for (guint32 letter = 0; letter < n_nonterminals; letter++)
    if (nrd_cyk_derives(work->cyk, letter, stretch, &reason) && ++count <= NRD_READABLE_SYMBOLS)
      tell_reason(work, step, stretch, reason);
  if (count > NRD_READABLE_SYMBOLS)
    nrd_step_add_sentence(step, _("The others come in the same way."));
  else if (count == 0 && length == 1)
    nrd_step_add_sentence(step, _("No rule has this terminal as its right side."));
  else if (count == 0)
    nrd_step_add_sentence(step, _("No rule joins the two halves of any split."));
  return step;
}

static void
tell_table(const Work *work)
{
  g_autoptr(NrdTable) table = new_table(work);
  gboolean by_cell = work->word.length <= MAX_SYMBOLS_BY_CELL;
  NrdStep *step = nrd_explanation_add_step(
      work->explanation,
      _("A cell holds the nonterminals that derive a stretch of the word: its row gives the "
        "length, and its column the start. A rule A → B C puts A there if the stretch splits into "
        "one that B derives and one that C derives."));

  if (!by_cell)
    nrd_step_add_sentence(step, _("The word is long, so only the first cell of each row is "
                                  "explained."));
  for (guint length = 1; length <= work->word.length; length++) {
    guint n_told = by_cell ? work->word.length - length + 1 : 1;

    add_row(work, table, length);
    for (guint start = 0; start < n_told; start++) {
      step = tell_cell(work, (NrdStretch){ start, start + length });
      nrd_step_show_table(step, table);
      nrd_step_light_row(step, length - 1);
    }
  }
}

static void
tell_verdict(const Work *work)
{
  g_autoptr(NrdTree) tree = nrd_cyk_get_tree(work->cyk, work->grammar);
  g_autofree char *start = nrd_phrase_symbol(nrd_grammar_get_start(work->grammar));
  g_autofree char *text = spell_stretch(work, 0, work->word.length);
  guint foreign = nrd_word_find_foreign(work->word, nrd_grammar_get_terminals(work->grammar));

  nrd_explanation_begin_section(work->explanation, _("Verdict"));
  if (tree != NULL) {
    NrdStep *step = nrd_explanation_add_step(
        work->explanation, _("“%s” is in the language: the start symbol %s derives all of it."),
        text, start);

    nrd_step_show_tree(step, tree);
  } else if (foreign < work->word.length) {
    g_autofree char *symbol = nrd_phrase_symbol(work->word.symbols[foreign]);

    nrd_explanation_add_step(work->explanation,
                             _("“%s” is not in the language: “%s” is no terminal of the grammar."),
                             text, symbol);
  } else {
    nrd_explanation_add_step(work->explanation,
                             _("“%s” is not in the language: the start symbol %s does not derive "
                               "all of it."),
                             text, start);
  }
}

static void
tell_work(const Work *work)
{
  nrd_explanation_begin_section(work->explanation, _("Fill the table"));
  if (work->word.length == 0)
    nrd_explanation_add_step(work->explanation,
                             _("The empty word needs no table. In Chomsky normal form, only an "
                               "ε-rule of the start symbol derives it."));
  else if (work->word.length > NRD_READABLE_STEPS)
    nrd_explanation_add_step(work->explanation,
                             _("The word is too long for its table to be shown."));
  else
    tell_table(work);
  tell_verdict(work);
}

static NrdGrammar *
normalize(const NrdGrammar *grammar, NrdExplanation *explanation, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdRuleSet) rules = nrd_rule_set_new(grammar, budget);
  g_autoptr(NrdCfg) cfg = nrd_rule_set_to_cfg(rules);
  gboolean is_ready = nrd_cfg_is_in_cnf(cfg);

  if (!is_ready)
    nrd_make_cnf(rules);
  if (rules->error != NULL) {
    g_propagate_error(error, g_steal_pointer(&rules->error));
    return NULL;
  }
  rules->explanation = explanation;
  nrd_steps_begin(rules, _("Chomsky normal form"));
  if (is_ready)
    nrd_steps_tell(rules, _("The grammar is in Chomsky normal form already."));
  else
    nrd_steps_tell(rules, _("The grammar is not in Chomsky normal form, so it is converted first. "
                            "The table and the tree use the new rules."));
  return nrd_rule_set_to_grammar(rules);
}

gboolean
nrd_report_cyk(const NrdGrammar *grammar, NrdWord word, NrdExplanation *explanation,
               NrdBudget *budget, GError **error)
{
  g_autoptr(NrdGrammar) normal = NULL;
  g_autoptr(NrdCfg) cfg = NULL;
  g_autoptr(NrdCyk) cyk = NULL;

  if (!nrd_check_context_free(grammar, error))
    return FALSE;
  normal = normalize(grammar, explanation, budget, error);
  cfg = normal != NULL ? nrd_cfg_new(normal, error) : NULL;
  cyk = cfg != NULL ? nrd_cyk_new(cfg, word, budget, error) : NULL;
  if (cyk == NULL)
    return FALSE;
  tell_work(&(Work){ normal, cyk, word, explanation });
  return TRUE;
}
