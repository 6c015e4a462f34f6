/* The decompositions uvwxy of one tree, and a slider that pumps them. */
#pragma once

#include "core/model/snapshot.h"
#include "ui/canvas/tree-canvas.h"

#include <adwaita.h>

#define NRD_TYPE_PUMP_BOX (nrd_pump_box_get_type())
G_DECLARE_FINAL_TYPE(NrdPumpBox, nrd_pump_box, NRD, PUMP_BOX, AdwBin)

/* Shows TREE, a tree of GRAMMAR, pumped on CANVAS. With NULL for TREE it lets go of the canvas. */
void nrd_pump_box_show(NrdPumpBox *self, const NrdSnapshot *grammar, const NrdTree *tree,
                       NrdTreeCanvas *canvas);
