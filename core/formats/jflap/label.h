/* What the <read> of a finite automaton means: a row of characters or, if it has a “[”, any one
 * character from the first after the bracket to the third. */
#pragma once

#include "core/formats/jflap/parts.h"

/* Adds the moves along EDGE that TRANSITION stands for; an empty range stands for none. */
void nrd_jflap_add_moves(NrdMachine *machine, NrdEdge edge, const NrdXmlElement *transition,
                         NrdJflapReading *reading);

/* Changes the machine, but not its language, so that JFLAP runs its moves on “[” rightly. */
gboolean nrd_jflap_prepare_brackets(NrdSnapshot *draft, NrdJflapWriting *writing, GError **error);

/* The <read> for a label of a prepared machine. */
char *nrd_jflap_spell_label(NrdWord read, NrdJflapWriting *writing, GError **error);
