/* A list model of so many blank rows, made on demand. A list widget over it reads its real data by
 * position, so a million rows cost nothing. */
#pragma once

#include <gio/gio.h>

#define NRD_TYPE_INDEX_MODEL (nrd_index_model_get_type())
G_DECLARE_FINAL_TYPE(NrdIndexModel, nrd_index_model, NRD, INDEX_MODEL, GObject)

NrdIndexModel *nrd_index_model_new(void);

/* Adds or removes rows at the end. The others stay, and so does the scroll position. */
void nrd_index_model_set_size(NrdIndexModel *self, guint size);

/* Emits "refresh", on which rows that are shown read their data again. */
void nrd_index_model_refresh(NrdIndexModel *self);
