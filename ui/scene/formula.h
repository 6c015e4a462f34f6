/* Expressions and grammars, set as displayed mathematics. Each becomes text shapes that are the
 * cells of a table, row by row. */
#pragma once

#include "core/model/snapshot.h"
#include "ui/scene/text.h"

/* In symbols and signs. A longer expression or grammar is not drawn. */
#define NRD_FORMULA_MAX_LENGTH 20000

/* The left side, the arrow or bar, and the alternatives. An expression has one cell. */
#define NRD_GRAMMAR_COLUMNS 3

gboolean nrd_formula_can_draw_regex(const NrdRegex *regex);
gboolean nrd_formula_can_draw_grammar(const NrdGrammar *grammar);

void nrd_formula_draw_regex(const NrdRegex *regex, GArray *shapes);
void nrd_formula_draw_grammar(const NrdGrammar *grammar, GArray *shapes);

/* Whether it can be told from its neighbours without spaces: "a", "S'" and "A1" can. */
gboolean nrd_formula_can_set_close(NrdSymbol symbol);

/* WORD on one line, as a grammar has it, but without the middle of a long one. */
NrdText *nrd_formula_set_label(NrdWord word, gboolean spaced);
