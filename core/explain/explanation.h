/* A worked solution, as data. A construction that is handed one records its steps in it; the
 * window's viewer and the writers only read them. All text is plain, never markup. */
#pragma once

#include "core/model/snapshot.h"

typedef struct _NrdExplanation NrdExplanation;

/* A grid of text under a row of headings. Steps may share one, and show more of it as they go. */
typedef struct _NrdTable NrdTable;

/* Belongs to its explanation. Only the sentence is always there. */
typedef struct {
  char *section;  /* starts a part of the solution with this title; NULL within a part */
  char *sentence; /* translated; what is done, and why */
  char *formula;

  NrdTable *table;
  guint n_rows_shown; /* the first so many rows are known by this step */
  GArray *lit_rows;   /* guint; like the other lit arrays, it may be empty but is never NULL */

  NrdSnapshot *diagram;    /* a machine, placed or not; steps that show the same one share it */
  GArray *lit_states;      /* NrdState */
  GArray *lit_transitions; /* guint32, by index */

  NrdTree *tree;     /* a forest, if several are to stand side by side */
  GArray *lit_nodes; /* NrdTreeIndex */
} NrdStep;

/* Takes a NULL-terminated list of headings. */
NrdTable *nrd_table_new(const char *const *headings);
NrdTable *nrd_table_ref(NrdTable *self);
void nrd_table_unref(NrdTable *self);

/* CELLS has one text a column. */
void nrd_table_add_row(NrdTable *self, const char *const *cells);
guint nrd_table_get_n_columns(const NrdTable *self);
guint nrd_table_get_n_rows(const NrdTable *self);
const char *nrd_table_get_heading(const NrdTable *self, guint column);
const char *nrd_table_get_cell(const NrdTable *self, guint row, guint column);

NrdExplanation *nrd_explanation_new(const char *title);
NrdExplanation *nrd_explanation_ref(NrdExplanation *self);
void nrd_explanation_unref(NrdExplanation *self);

const char *nrd_explanation_get_title(const NrdExplanation *self);
guint nrd_explanation_get_n_steps(const NrdExplanation *self);
const NrdStep *nrd_explanation_get_step(const NrdExplanation *self, guint index);

/* Recording. */

/* Past these sizes a reader is lost, so constructions shorten their steps and say so. */
#define NRD_READABLE_STATES 64
#define NRD_READABLE_SYMBOLS 12
#define NRD_READABLE_STEPS 24

/* The next step starts a part with this title. */
void nrd_explanation_begin_section(NrdExplanation *self, const char *title);

/* The step belongs to the explanation; the caller may go on to furnish it. */
NrdStep *nrd_explanation_add_step(NrdExplanation *self, const char *format, ...)
    G_GNUC_PRINTF(2, 3);

/* Adds a whole sentence after those that the step has. */
void nrd_step_add_sentence(NrdStep *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

void nrd_step_set_formula(NrdStep *self, const char *formula);

/* Shows the rows that TABLE has by now. */
void nrd_step_show_table(NrdStep *self, NrdTable *table);
void nrd_step_light_row(NrdStep *self, guint row);

/* Adds a row to TABLE, and shows the table with that row lit. */
void nrd_step_add_row(NrdStep *self, NrdTable *table, const char *const *cells);

/* A machine too large to read is not shown, and then nothing of it is lit. */
gboolean nrd_diagram_is_readable(const NrdSnapshot *diagram);
void nrd_step_show_diagram(NrdStep *self, const NrdSnapshot *diagram);
void nrd_step_light_state(NrdStep *self, NrdState state);
void nrd_step_light_states(NrdStep *self, const NrdState *states, guint n_states);
void nrd_step_light_transition(NrdStep *self, guint32 transition);

void nrd_step_show_tree(NrdStep *self, const NrdTree *tree);
void nrd_step_light_node(NrdStep *self, NrdTreeIndex node);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdTable, nrd_table_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdExplanation, nrd_explanation_unref)
