/* Names as a textbook sets them, for widgets that show them outside a scene. */
#pragma once

#include <glib.h>

/* Pango markup for a state's name: "q0" and "q_0" get a subscript, also inside "{q0,q1}". All other
 * characters are escaped. */
char *nrd_name_to_markup(const char *name);
