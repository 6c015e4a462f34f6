/* The LL(1) table, whose cells are worked out when they are asked for. */
#pragma once

#include "core/grammar/tables/telling.h"

/* Sets RULES (guint) to those in the cell, and returns their number. TERMINAL may be
 * NRD_NO_LETTER. */
guint nrd_ll1_get_cell(NrdAugmented *grammar, guint32 nonterminal, guint32 terminal, GArray *rules);

/* "A → a, A → a b" */
char *nrd_ll1_spell_cell(const NrdAugmented *grammar, const GArray *rules);

void nrd_ll1_parse(NrdAugmented *grammar, const char *text, NrdExplanation *explanation);
