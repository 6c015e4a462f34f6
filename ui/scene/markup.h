/* Names as a textbook sets them, for widgets that show them outside a scene. */
#pragma once

#include <glib.h>

/* Pango markup for a state's name: "q0" and "q_0" get a subscript, also inside "{q0,q1}". All other
 * characters are escaped. */
char *nrd_name_to_markup(const char *name);

/* The same for the names in a sentence. What stands in quotation marks is a word, and is left as it
 * is: “a1” is two symbols. */
char *nrd_sentence_to_markup(const char *sentence);
