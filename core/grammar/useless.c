/* Nonterminals that derive no word go first, since that can put others out of reach. */
#include "core/grammar/analysis.h"
#include "core/grammar/forms.h"
#include "core/grammar/rule-steps.h"

#include <glib/gi18n-lib.h>

static guint8 *
find_generating(const NrdRuleSet *rules)
{
  g_autoptr(NrdCfg) cfg = nrd_rule_set_to_cfg(rules);

  return nrd_cfg_find_generating(cfg);
}

/* Returns whether the language has a word. */
static gboolean
keep_generating(NrdRuleSet *rules)
{
  g_autofree guint8 *generating = find_generating(rules);
  g_autofree char *others = nrd_steps_set(rules, generating, FALSE);
  g_autofree char *start = nrd_steps_name(rules, NRD_START_LETTER);

  if (others == NULL) {
    nrd_steps_tell(rules, _("Every nonterminal is generating: it derives some word."));
    return TRUE;
  }
  nrd_steps_tell_rounds(rules, FALSE);
  if (!generating[NRD_START_LETTER]) {
    g_autofree guint8 *none = g_new0(guint8, nrd_rule_set_get_size(rules));

    nrd_rule_set_keep(rules, none);
    nrd_steps_tell(rules,
                   _("No derivation from the start symbol %s ever ends in a word, so the language "
                     "is empty and every rule is useless."),
                   start);
    return FALSE;
  }
  nrd_rule_set_keep(rules, generating);
  nrd_steps_tell(rules,
                 _("The nonterminals in %s are not generating: a derivation that uses one never "
                   "ends in a word. Remove them, with every rule that holds one."),
                 others);
  return TRUE;
}

/* Once all nonterminals are generating, the useful ones are those that can be reached. */
static void
keep_reachable(NrdRuleSet *rules)
{
  g_autoptr(NrdCfg) cfg = nrd_rule_set_to_cfg(rules);
  g_autofree guint8 *reachable = nrd_cfg_find_useful(cfg);
  g_autofree char *reached = nrd_steps_set(rules, reachable, TRUE);
  g_autofree char *others = nrd_steps_set(rules, reachable, FALSE);
  g_autofree char *start = nrd_steps_name(rules, NRD_START_LETTER);

  if (others == NULL) {
    nrd_steps_tell(rules, _("Every nonterminal here can be reached from %s, so all are useful."),
                   start);
    return;
  }
  nrd_rule_set_keep(rules, reachable);
  nrd_steps_tell(rules,
                 _("Following the rules from %s reaches only %s. No derivation uses the "
                   "nonterminals in %s, so remove them with their rules."),
                 start, reached, others);
}

void
nrd_remove_useless(NrdRuleSet *rules)
{
  nrd_steps_begin(rules, _("Remove useless symbols"));
  if (rules->error == NULL && keep_generating(rules) && rules->error == NULL)
    keep_reachable(rules);
  nrd_steps_end(rules);
}
