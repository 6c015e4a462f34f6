/* The colours of the present style: light, dark or high-contrast. */
#pragma once

#include "ui/scene/paint.h"

#include <gtk/gtk.h>

NrdPalette nrd_palette_for_widget(GtkWidget *widget);

void nrd_set_source_colour(cairo_t *cr, NrdColour colour, double opacity);
