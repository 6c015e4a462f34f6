/* The end of a construction on a rule set. */
#pragma once

#include "core/grammar/rule-set.h"

/* The rules as a draft; NULL, with their error, if their budget has failed. */
static inline NrdSnapshot *
nrd_rule_set_finish(NrdRuleSet *rules, GError **error)
{
  if (rules->error == NULL)
    return nrd_snapshot_new_grammar(nrd_rule_set_to_grammar(rules));
  g_propagate_error(error, g_steal_pointer(&rules->error));
  return NULL;
}
