/* The edits of a rule set that the closure operations share. */
#pragma once

#include "core/grammar/closure/symbol-map.h"
#include "core/grammar/rule-set.h"

/* S0 after S, and S1 after S0 or S'. */
NrdSymbol nrd_name_new_start(NrdRuleSet *rules);

/* Puts a start symbol without rules before the others, whose letters grow by one. */
NrdSymbol nrd_add_new_start(NrdRuleSet *rules);

/* Adds LEFT → FIRST SECOND. Either may be NRD_EPSILON. */
void nrd_add_short_rule(NrdRuleSet *rules, guint32 left, NrdSymbol first, NrdSymbol second);

/* Replaces every right side by its image. */
void nrd_map_sides(NrdRuleSet *rules, const NrdSymbolMap *map);

/* Gives new names to the nonterminals that are in SYMBOLS, and keeps all later names clear of
 * SYMBOLS. Returns the phrase for the renaming, or NULL if there was none. */
char *nrd_rename_apart(NrdRuleSet *rules, const NrdAlphabet *symbols);

/* The same for symbols that are about to become terminals, with a step. */
void nrd_make_room_for_terminals(NrdRuleSet *rules, const NrdAlphabet *terminals);

/* Makes the terminals their images under MAP. */
void nrd_map_terminals(NrdRuleSet *rules, const NrdSymbolMap *map);

/* Splits the rules of more than MAX_LENGTH symbols, which is at least 2, with a step. */
void nrd_split_longer_rules(NrdRuleSet *rules, guint max_length);
