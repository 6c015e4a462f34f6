/* A word in a row of cells, with a head that stands between what is read and what is not. */
#pragma once

#include "core/base/word.h"
#include "ui/scene/paint.h"

#include <gtk/gtk.h>

#define NRD_TYPE_TAPE (nrd_tape_get_type())
G_DECLARE_FINAL_TYPE(NrdTape, nrd_tape, NRD, TAPE, GtkWidget)

/* POSITION symbols have been read, and the last of those is lit with MARK. Takes a reference to
 * WORD, an array of NrdSymbol. */
void nrd_tape_show(NrdTape *self, GArray *word, guint position, NrdMark mark);
