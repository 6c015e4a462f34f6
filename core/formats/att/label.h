/* The labels that mean something other than themselves in AT&T text. */
#pragma once

#include "core/base/alphabet.h"

#define NRD_ATT_EPSILON "@0@"

/* What the label TEXT reads, which may be NRD_EPSILON. */
NrdSymbol nrd_att_label_get_symbol(const char *text);

/* Whether TEXT is a wildcard or a flag diacritic, which a finite automaton does not have. */
gboolean nrd_att_label_is_special(const char *text);

/* Whether OpenFst would take these symbols for its own numbers, of which 0 is the empty word. */
gboolean nrd_att_is_zero_ambiguous(const NrdAlphabet *symbols);
