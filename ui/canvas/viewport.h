/* Which part of a drawing a widget shows: panning, zooming, and keeping it all in view. Points are
 * in the drawing's units unless they are called "spot", which is in the widget's. */
#pragma once

#include "ui/scene/scene.h"

#include <gtk/gtk.h>

/* Embedded in its widget. */
typedef struct {
  GtkWidget *widget;
  double zoom;
  double usual_zoom; /* also the most that fitting enlarges by */
  NrdPoint origin;   /* the point at the widget's top left corner */
  gboolean fitting;  /* keep all in view, until the user takes over */
  int fitted_width;  /* of the widget when the scene was last fitted; 0 for a new scene */
  double pinch_zoom; /* the zoom when a pinch began */
  NrdPoint pointer_spot;
} NrdViewport;

/* Makes WIDGET follow the wheel and pinches. */
void nrd_viewport_init(NrdViewport *self, GtkWidget *widget, double usual_zoom);

NrdPoint nrd_viewport_to_spot(const NrdViewport *self, NrdPoint point);
NrdPoint nrd_viewport_to_point(const NrdViewport *self, NrdPoint spot);

/* Clips CR to the widget, and puts it in the drawing's units. */
void nrd_viewport_apply(const NrdViewport *self, cairo_t *cr);

void nrd_viewport_pan(NrdViewport *self, NrdPoint offset);
void nrd_viewport_zoom_in(NrdViewport *self);
void nrd_viewport_zoom_out(NrdViewport *self);
void nrd_viewport_zoom_to_fit(NrdViewport *self);

/* Call the first when the scene is another, and the second when the widget is allocated. SCENE may
 * be NULL. */
void nrd_viewport_follow_scene(NrdViewport *self);
void nrd_viewport_keep_fitted(NrdViewport *self, const NrdScene *scene);
