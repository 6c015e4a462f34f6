#include "ui/views/thumbnail.h"

#include "ui/common/palette.h"

#define MARGIN 10.0
#define MAX_SCALE 0.9

static void
draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer scene)
{
  NrdPalette palette = nrd_palette_for_widget(GTK_WIDGET(area));
  NrdRect bounds = nrd_scene_get_bounds(scene);
  double scale = MIN((width - 2 * MARGIN) / bounds.width, (height - 2 * MARGIN) / bounds.height);

  scale = MIN(scale, MAX_SCALE);
  cairo_translate(cr, width / 2.0, height / 2.0);
  cairo_scale(cr, scale, scale);
  cairo_translate(cr, -bounds.x - bounds.width / 2, -bounds.y - bounds.height / 2);
  nrd_scene_paint(scene, cr, &(NrdPaintOptions){ .palette = &palette });
}

GtkWidget *
nrd_thumbnail_new(NrdScene *scene, int width, int height)
{
  GtkWidget *area =
      g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", width, "content-height", height, NULL);

  gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw, nrd_scene_ref(scene),
                                 (GDestroyNotify)nrd_scene_unref);
  return area;
}
