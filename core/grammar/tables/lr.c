#include "core/explain/phrase.h"
#include "core/grammar/tables/examples.h"
#include "core/grammar/tables/lr-steps.h"
#include "core/grammar/tables/telling.h"

#include <glib/gi18n-lib.h>

static const char *const class_names[] = {
  [NRD_LR_SIMPLE] = "SLR(1)",
  [NRD_LR_LOOKAHEAD] = "LALR(1)",
  [NRD_LR_CANONICAL] = "LR(1)",
};

static char *
spell_action(const NrdLr *lr, NrdAction action)
{
  g_autofree char *rule = NULL;

  if (action.shifts)
    return g_strdup_printf(_("shift to I%u"), action.number);
  if (action.number == 0)
    return g_strdup(_("accept"));
  rule = nrd_tell_rule(lr->grammar, action.number);
  return g_strdup_printf(_("reduce by %s"), rule);
}

char *
nrd_lr_spell_actions(const NrdLr *lr, const GArray *actions)
{
  g_autoptr(GPtrArray) texts = nrd_cells_new();

  for (guint i = 0; i < MIN(actions->len, NRD_SHOWN_COLUMNS); i++)
    g_ptr_array_add(texts, spell_action(lr, g_array_index(actions, NrdAction, i)));
  return nrd_phrase_list(texts);
}

/* "s3, r2" */
static char *
abbreviate_actions(const GArray *actions)
{
  g_autoptr(GPtrArray) texts = nrd_cells_new();

  for (guint i = 0; i < MIN(actions->len, NRD_SHOWN_COLUMNS); i++) {
    NrdAction action = g_array_index(actions, NrdAction, i);

    if (action.shifts || action.number > 0)
      g_ptr_array_add(texts, g_strdup_printf(action.shifts ? "s%u" : "r%u", action.number));
    else
      g_ptr_array_add(texts, g_strdup("acc"));
  }
  return nrd_phrase_list(texts);
}

static NrdTable *
tabulate(const NrdLr *lr)
{
  const NrdAugmented *grammar = lr->grammar;
  NrdTable *table = nrd_tell_new_grid(grammar, _("State"), grammar->cfg->start);
  g_autoptr(GArray) actions = g_array_new(FALSE, FALSE, sizeof(NrdAction));

  for (NrdState state = 0; table != NULL && state < MIN(lr->states->len, NRD_SHOWN_ROWS); state++) {
    g_autoptr(GPtrArray) cells = nrd_cells_new();

    g_ptr_array_add(cells, g_strdup_printf("I%u", state));
    for (guint32 terminal = grammar->cfg->n_nonterminals; terminal <= grammar->end; terminal++) {
      nrd_lr_get_cell(lr, state, terminal, actions);
      g_ptr_array_add(cells, abbreviate_actions(actions));
    }
    for (guint32 nonterminal = 0; nonterminal < grammar->cfg->start; nonterminal++) {
      NrdState target = nrd_lr_go(lr, state, nonterminal);

      g_ptr_array_add(cells, target != NRD_NO_STATE ? g_strdup_printf("%u", target) : g_strdup(""));
    }
    nrd_table_add_row(table, (const char *const *)cells->pdata);
  }
  return table;
}

static void
tell_table(const NrdLr *lr, NrdExplanation *explanation, NrdTable *table)
{
  NrdStep *step = NULL;

  nrd_explanation_begin_section(explanation, _("ACTION and GOTO"));
  step = nrd_explanation_add_step(
      explanation, _("Under the terminals stands ACTION: s3 shifts and goes to I3, r2 reduces by "
                     "rule 2, and acc accepts. Under the nonterminals stands GOTO."));
  if (lr->method == NRD_LR_SIMPLE)
    nrd_step_add_sentence(step, _("An item A → α • reduces under the symbols of FOLLOW(A)."));
  else
    nrd_step_add_sentence(step, _("An item A → α • reduces under its lookaheads."));
  nrd_tell_table(step, table, lr->states->len);
}

/* By state: a shortest input that leads there. NULL if the budget fails. */
static NrdExample *
find_prefixes(const NrdLr *lr)
{
  g_autofree NrdExample *yields = nrd_examples_find_yields(lr->grammar);
  NrdExample *prefixes = NULL;
  gboolean improved = TRUE;

  if (!nrd_augmented_reserve(lr->grammar, lr->states->len * sizeof *prefixes))
    return NULL;
  prefixes = g_new0(NrdExample, lr->states->len);
  prefixes[0].exists = TRUE;
  while (improved) {
    improved = FALSE;
    for (NrdState state = 0; state < lr->states->len; state++) {
      const GArray *arcs = nrd_lr_get_state(lr, state)->arcs;

      for (guint i = 0; i < arcs->len && nrd_augmented_spend(lr->grammar, 1); i++) {
        NrdArc arc = g_array_index(arcs, NrdArc, i);
        NrdExample offer = prefixes[state];

        nrd_example_append(&offer, &yields[arc.label]);
        improved |= nrd_example_improve(&prefixes[arc.to], &offer);
      }
    }
  }
  return prefixes;
}

static NrdStep *
tell_conflict(const NrdLr *lr, NrdExplanation *explanation, NrdState state, guint32 lookahead,
              const GArray *actions, const NrdExample *example)
{
  g_autofree char *prefix = nrd_example_to_text(example, lr->grammar);
  g_autofree char *choices = nrd_lr_spell_actions(lr, actions);

  return nrd_explanation_add_step(
      explanation,
      g_array_index(actions, NrdAction, 0).shifts
          ? _("The input “%s” leads to I%u, where the lookahead “%s” meets a shift–reduce "
              "conflict: %s.")
          : _("The input “%s” leads to I%u, where the lookahead “%s” meets a reduce–reduce "
              "conflict: %s."),
      prefix, state, nrd_tell_name(lr->grammar, lookahead), choices);
}

static guint
tell_conflicts(const NrdLr *lr, NrdExplanation *explanation, NrdTable *table,
               const NrdSnapshot *diagram)
{
  const NrdAugmented *grammar = lr->grammar;
  g_autoptr(GArray) actions = g_array_new(FALSE, FALSE, sizeof(NrdAction));
  g_autofree NrdExample *prefixes = NULL;
  guint n_conflicts = 0;

  for (NrdState state = 0; state < lr->states->len && grammar->error == NULL; state++) {
    for (guint32 terminal = grammar->cfg->n_nonterminals; terminal <= grammar->end; terminal++) {
      NrdStep *step = NULL;

      if (nrd_lr_get_cell(lr, state, terminal, actions) < 2 || n_conflicts++ >= NRD_SHOWN_CONFLICTS)
        continue;
      if (prefixes == NULL)
        prefixes = find_prefixes(lr);
      if (prefixes == NULL)
        break;
      step = tell_conflict(lr, explanation, state, terminal, actions, &prefixes[state]);
      nrd_tell_row(step, table, state);
      nrd_lr_show_state(step, diagram, state);
    }
  }
  return n_conflicts;
}

static void
tell_automaton(const NrdLr *lr, const char *word, NrdExplanation *explanation)
{
  g_autoptr(NrdSnapshot) diagram = nrd_lr_tell_items(lr, explanation);
  g_autoptr(NrdTable) table = tabulate(lr);

  tell_table(lr, explanation, table);
  nrd_tell_verdict(explanation, class_names[lr->method],
                   tell_conflicts(lr, explanation, table, diagram));
  if (word != NULL)
    nrd_lr_parse(lr, diagram, word, explanation);
}

gboolean
nrd_report_lr(const NrdGrammar *source, NrdLrMethod method, const char *word,
              NrdExplanation *explanation, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdAugmented) grammar = nrd_augmented_new(source, TRUE, budget, error);
  g_autoptr(NrdLr) lr = NULL;
  NrdStep *step = NULL;

  if (grammar == NULL)
    return FALSE;
  nrd_explanation_begin_section(explanation, _("The Augmented Grammar"));
  step = nrd_explanation_add_step(
      explanation, _("Rule 0 brings a new start symbol, %s, so that reducing by it is accepting."),
      nrd_tell_name(grammar, grammar->cfg->start));
  nrd_tell_rules(grammar, step, 0);
  nrd_tell_sets(grammar, explanation);
  lr = nrd_lr_new(grammar, method);
  if (lr != NULL)
    tell_automaton(lr, word, explanation);
  return nrd_augmented_finish(grammar, error);
}
