/* The worked steps of a construction on a rule set. Without an explanation, nothing is recorded. */
#pragma once

#include "core/grammar/rule-set.h"

/* Starts a part of the solution. */
void nrd_steps_begin(NrdRuleSet *rules, const char *title);

/* Ends it. If steps were left out, it says so, and shows what they led to. */
void nrd_steps_end(NrdRuleSet *rules);

/* Adds a step, with the table of rules if they have changed since the last one, and the changed
 * rows lit. Returns NULL if the step is not wanted, or this part has too many. */
NrdStep *nrd_steps_tell(NrdRuleSet *rules, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Adds the steps that find, round by round, the nonterminals that derive some word, or with
 * ONLY_EMPTY the empty one. A large grammar gets none. */
void nrd_steps_tell_rounds(NrdRuleSet *rules, gboolean only_empty);

/* For use in sentences. */
char *nrd_steps_name(const NrdRuleSet *rules, guint32 letter);
char *nrd_steps_rule(const NrdRuleSet *rules, guint32 left, NrdWord side);

/* "{A, B}": the nonterminals n for which FLAGS[n] is WANTED. NULL if there are none. */
char *nrd_steps_set(const NrdRuleSet *rules, const guint8 *flags, gboolean wanted);
