/* A shortest word of a context-free grammar, by Knuth's extension of Dijkstra's algorithm. */
#pragma once

#include "core/grammar/rule-set.h"

/* A shortest word can be exponentially longer than its grammar. */
#define NRD_MAX_SPELLED_LENGTH 100000

/* RULES derive some word. Returns an owned word; NULL if all are too long to spell, or with the
 * error in RULES if the budget fails. */
GArray *nrd_find_shortest_derived(NrdRuleSet *rules);
