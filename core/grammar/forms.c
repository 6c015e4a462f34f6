#include "core/grammar/forms.h"

#include "core/grammar/hierarchy.h"
#include "core/grammar/rule-steps.h"

#include <glib/gi18n-lib.h>

/* A modest result has at most so many rules, or so many times those that there were. */
#define MODEST_RULES 128
#define MODEST_GROWTH 8

NrdSnapshot *
nrd_construct(NrdConstruction construction, const NrdGrammar *grammar, NrdExplanation *explanation,
              NrdBudget *budget, GError **error)
{
  g_autoptr(NrdRuleSet) rules = NULL;
  g_autofree char *start = NULL;

  if (!nrd_check_context_free(grammar, error))
    return NULL;
  rules = nrd_rule_set_new(grammar, budget);
  rules->explanation = explanation;
  start = nrd_steps_name(rules, NRD_START_LETTER);
  nrd_steps_tell(rules, _("Begin with the given grammar, whose start symbol is %s."), start);
  construction(rules);
  return nrd_rule_set_finish(rules, error);
}

gboolean
nrd_construction_is_modest(NrdConstruction construction, const NrdRuleSet *rules)
{
  NrdBudget budget = NRD_BUDGET_INIT;
  g_autoptr(NrdGrammar) grammar = NULL;
  g_autoptr(NrdRuleSet) trial = NULL;

  if (rules->error != NULL)
    return FALSE;
  if (rules->budget != NULL) {
    budget.cancellable = rules->budget->cancellable;
    budget.max_steps = rules->budget->max_steps;
    budget.max_megabytes = rules->budget->max_megabytes;
  }
  budget.max_states = MAX(MODEST_RULES, MODEST_GROWTH * rules->n_rules);
  grammar = nrd_rule_set_to_grammar(rules);
  trial = nrd_rule_set_new(grammar, &budget);
  construction(trial);
  return trial->error == NULL;
}

void
nrd_make_proper(NrdRuleSet *rules)
{
  /* Each may make work for those after it, but none for those before. */
  nrd_remove_epsilon_rules(rules);
  nrd_remove_unit_rules(rules);
  nrd_remove_useless(rules);
}
