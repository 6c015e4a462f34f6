/* The labels of an edge, as a diagram shows them and as a person types them: "a, b", "ε", "0–9". */
#pragma once

#include "core/model/machine.h"

/* One string for each of LABELS, in order, except that repeats are dropped and a long run of
 * consecutive characters becomes one range. Returns an array of owned strings. */
GPtrArray *nrd_labels_spell(const NrdMachine *machine, const NrdLabel *labels, guint n_labels);

/* The same, as one line that nrd_labels_parse() reads back. */
char *nrd_labels_to_text(const NrdMachine *machine, const NrdLabel *labels, guint n_labels);

/* Reads alternatives with commas between them, and interns them in MACHINE. Text that splits into
 * symbols of the alphabet reads them in a row; other text is one new symbol. Nothing at all is ε.
 * Returns an array of distinct NrdLabel, or NULL with the column at fault. */
GArray *nrd_labels_parse(NrdMachine *machine, const char *text, GError **error);

/* A set of symbols, typed and spelled like labels: "a, b", "0–9". Spaces separate them too. */
NrdAlphabet *nrd_symbols_parse(const char *text, GError **error);
char *nrd_symbols_to_text(const NrdAlphabet *symbols);
