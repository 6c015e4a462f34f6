/* How the parts of an LR report show its automaton and its actions. */
#pragma once

#include "core/grammar/tables/lr-automaton.h"

/* Adds the steps that list the item sets. Returns their diagram, or NULL if it is too large. */
NrdSnapshot *nrd_lr_tell_items(const NrdLr *lr, NrdExplanation *explanation);

/* Shows DIAGRAM, unless it is NULL, with STATE lit. */
void nrd_lr_show_state(NrdStep *step, const NrdSnapshot *diagram, NrdState state);

/* "shift to I3, reduce by A → a" */
char *nrd_lr_spell_actions(const NrdLr *lr, const GArray *actions);

/* DIAGRAM may be NULL. */
void nrd_lr_parse(const NrdLr *lr, const NrdSnapshot *diagram, const char *text,
                  NrdExplanation *explanation);
