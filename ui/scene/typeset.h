/* The conventions of mathematical type: letters lean, digits and signs stand upright, and the index
 * of "q0" or "q_even" is a subscript. */
#pragma once

#include "ui/scene/text.h"

typedef void (*NrdNamePartFunc)(const char *part, gsize length, NrdLevel level, gpointer user_data);

/* Calls FUNC on each stretch of NAME that is on one level, leaving out the "_" or "_{}" that marks
 * a subscript. */
void nrd_name_split(const char *name, NrdNamePartFunc func, gpointer user_data);

/* A name of a state or a symbol. One that is too long to read ends in an ellipsis. */
void nrd_typeset_name(NrdText *text, const char *name);

/* Symbols of one character each, in a row: "a1" has no subscript. */
void nrd_typeset_characters(NrdText *text, const char *characters);

/* A copy of SPELLING, a row of bare and quoted symbols, that is easier to see: a space is ␣, and
 * a lone hyphen or star is the sign of arithmetic. */
char *nrd_typeset_clarify_symbols(const char *spelling);

/* Ordinary words, upright, keeping their line breaks. */
void nrd_typeset_prose(NrdText *text, const char *prose);
