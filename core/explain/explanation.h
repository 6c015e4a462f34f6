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
  GArray *lit_rows;   /* guint */

  NrdSnapshot *diagram;    /* a machine, placed or not; steps that show the same one share it */
  GArray *lit_states;      /* NrdState */
  GArray *lit_transitions; /* guint32, by index */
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

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdTable, nrd_table_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdExplanation, nrd_explanation_unref)
