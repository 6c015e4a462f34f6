/* What the reports on parsing tables say in the same way. */
#pragma once

#include "core/explain/explanation.h"
#include "core/grammar/tables/augmented.h"

/* Tables, and lists within their cells, are cut at these sizes. */
#define NRD_SHOWN_ROWS 200
#define NRD_SHOWN_COLUMNS 64
#define NRD_SHOWN_CONFLICTS 5

/* Valid as long as the process. */
const char *nrd_tell_name(const NrdAugmented *grammar, guint32 code);

char *nrd_tell_rule(const NrdAugmented *grammar, guint rule);

/* "{a, b, ε}" or "∅" */
char *nrd_tell_set(const NrdAugmented *grammar, const NrdBits *set, gboolean with_epsilon);

/* The texts of one row, which the array owns. */
GPtrArray *nrd_cells_new(void);

/* A table with a column headed CORNER, one for each terminal, and one for each of the first
 * N_NONTERMINALS nonterminals. NULL if that is too wide to read. */
NrdTable *nrd_tell_new_grid(const NrdAugmented *grammar, const char *corner, guint n_nonterminals);

/* Shows TABLE, which may be NULL, and says so if it has fewer than N_ROWS rows. */
void nrd_tell_table(NrdStep *step, NrdTable *table, guint n_rows);

/* Shows TABLE with ROW lit, if there is a table and it has that row. */
void nrd_tell_row(NrdStep *step, NrdTable *table, guint row);

/* Lists the rules from FIRST_RULE on, with their numbers. */
void nrd_tell_rules(const NrdAugmented *grammar, NrdStep *step, guint first_rule);

/* Completes the sets, and shows them. */
void nrd_tell_sets(NrdAugmented *grammar, NrdExplanation *explanation);

/* Adds the step that says whether the grammar is of the class called NAME. */
void nrd_tell_verdict(NrdExplanation *explanation, const char *name, guint n_conflicts);
