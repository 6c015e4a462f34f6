#include "core/explain/explanation.h"

struct _NrdTable {
  GStrv headings;
  guint n_columns;
  GPtrArray *cells; /* row by row */
};

static void
clear_table(gpointer data)
{
  NrdTable *self = data;

  g_strfreev(self->headings);
  g_ptr_array_unref(self->cells);
}

NrdTable *
nrd_table_new(const char *const *headings)
{
  NrdTable *self = NULL;

  g_return_val_if_fail(headings[0] != NULL, NULL);

  self = g_atomic_rc_box_new0(NrdTable);
  self->headings = g_strdupv((GStrv)headings);
  self->n_columns = g_strv_length(self->headings);
  self->cells = g_ptr_array_new_with_free_func(g_free);
  return self;
}

NrdTable *
nrd_table_ref(NrdTable *self)
{
  return g_atomic_rc_box_acquire(self);
}

void
nrd_table_unref(NrdTable *self)
{
  g_atomic_rc_box_release_full(self, clear_table);
}

void
nrd_table_add_row(NrdTable *self, const char *const *cells)
{
  for (guint column = 0; column < self->n_columns; column++)
    g_ptr_array_add(self->cells, g_strdup(cells[column]));
}

guint
nrd_table_get_n_columns(const NrdTable *self)
{
  return self->n_columns;
}

guint
nrd_table_get_n_rows(const NrdTable *self)
{
  return self->cells->len / self->n_columns;
}

const char *
nrd_table_get_heading(const NrdTable *self, guint column)
{
  return self->headings[column];
}

const char *
nrd_table_get_cell(const NrdTable *self, guint row, guint column)
{
  return self->cells->pdata[row * self->n_columns + column];
}
