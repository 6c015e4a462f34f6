/* A spatial index: which of many boxes overlap a given one. */
#pragma once

#include "ui/scene/geometry.h"

typedef struct _NrdGrid NrdGrid;

/* A search stops at this many, or a pile of states in one place would cost its square. */
#define NRD_GRID_MAX_FOUND 320

/* It is quickest with about N_EXPECTED boxes inside AREA, but right with any boxes anywhere. */
NrdGrid *nrd_grid_new(NrdRect area, guint n_expected);
void nrd_grid_free(NrdGrid *self);

/* Boxes are numbered from 0, in the order that they come. */
void nrd_grid_add(NrdGrid *self, NrdRect box);

/* The numbers of the boxes that overlap BOX, each once. Valid until the next call. */
const guint *nrd_grid_find(NrdGrid *self, NrdRect box, guint *n_found);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdGrid, nrd_grid_free)
