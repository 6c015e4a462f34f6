#include "ui/canvas/viewport.h"

#include "ui/common/widgets.h"
#include "ui/scene/geometry.h"

#include <math.h>

#define MIN_ZOOM 0.02
#define MAX_ZOOM 8.0
#define ZOOM_STEP 1.2
#define FIT_MARGIN 28.0
#define PIXELS_PER_WHEEL_CLICK 48.0

static NrdPoint
get_middle_spot(NrdViewport *self)
{
  return (NrdPoint){ gtk_widget_get_width(self->widget) / 2.0,
                     gtk_widget_get_height(self->widget) / 2.0 };
}

static void
put_point_at(NrdViewport *self, NrdPoint point, NrdPoint spot, double zoom)
{
  self->zoom = CLAMP(zoom, MIN_ZOOM, MAX_ZOOM);
  self->origin = (NrdPoint){ point.x - spot.x / self->zoom, point.y - spot.y / self->zoom };
}

static void
show_new_view(NrdViewport *self, gboolean fitting)
{
  self->fitting = fitting;
  self->fitted_width = 0;
  gtk_widget_queue_allocate(self->widget);
  gtk_widget_queue_draw(self->widget);
}

static void
zoom_at(NrdViewport *self, NrdPoint spot, double zoom)
{
  put_point_at(self, nrd_viewport_to_point(self, spot), spot, zoom);
  show_new_view(self, FALSE);
}

static gboolean
on_scroll(NrdViewport *self, double dx, double dy, GtkEventControllerScroll *scroll)
{
  GdkModifierType modifiers =
      gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(scroll));
  gboolean is_wheel = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_WHEEL;
  double pixels = is_wheel ? PIXELS_PER_WHEEL_CLICK : 1;
  double units = pixels / self->zoom;

  if (modifiers & GDK_CONTROL_MASK)
    zoom_at(self, self->pointer_spot,
            self->zoom * pow(ZOOM_STEP, -dy * pixels / PIXELS_PER_WHEEL_CLICK));
  else if (modifiers & GDK_SHIFT_MASK)
    nrd_viewport_pan(self, (NrdPoint){ dy * units, dx * units });
  else
    nrd_viewport_pan(self, (NrdPoint){ dx * units, dy * units });
  return GDK_EVENT_STOP;
}

static void
on_motion(NrdViewport *self, double x, double y)
{
  self->pointer_spot = (NrdPoint){ x, y };
}

static void
on_pinch_begin(NrdViewport *self)
{
  self->pinch_zoom = self->zoom;
}

static void
on_pinch(NrdViewport *self, double scale, GtkGesture *pinch)
{
  NrdPoint spot = self->pointer_spot;

  gtk_gesture_get_bounding_box_center(pinch, &spot.x, &spot.y);
  zoom_at(self, spot, self->pinch_zoom * scale);
}

void
nrd_viewport_init(NrdViewport *self, GtkWidget *widget, double usual_zoom)
{
  GtkGesture *pinch = nrd_widget_add_controller(widget, gtk_gesture_zoom_new(), "scale-changed",
                                                G_CALLBACK(on_pinch), self);

  *self = (NrdViewport){
    .widget = widget, .zoom = usual_zoom, .usual_zoom = usual_zoom, .fitting = TRUE
  };
  nrd_widget_add_controller(widget, gtk_event_controller_motion_new(), "motion",
                            G_CALLBACK(on_motion), self);
  g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), self);
  nrd_widget_add_controller(widget,
                            gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES),
                            "scroll", G_CALLBACK(on_scroll), self);
}

NrdPoint
nrd_viewport_to_spot(const NrdViewport *self, NrdPoint point)
{
  return (NrdPoint){ (point.x - self->origin.x) * self->zoom,
                     (point.y - self->origin.y) * self->zoom };
}

NrdPoint
nrd_viewport_to_point(const NrdViewport *self, NrdPoint spot)
{
  return (NrdPoint){ self->origin.x + spot.x / self->zoom, self->origin.y + spot.y / self->zoom };
}

void
nrd_viewport_pan(NrdViewport *self, NrdPoint offset)
{
  self->origin.x += offset.x;
  self->origin.y += offset.y;
  show_new_view(self, FALSE);
}

void
nrd_viewport_keep_fitted(NrdViewport *self, const NrdScene *scene)
{
  NrdPoint middle = get_middle_spot(self);
  NrdRect bounds = { 0 };
  double zoom = 0;

  if (!self->fitting || scene == NULL)
    return;
  bounds = nrd_scene_get_bounds(scene);
  if (bounds.width <= 0 || bounds.height <= 0) {
    put_point_at(self, (NrdPoint){ 0, 0 }, (NrdPoint){ 0, 0 }, self->usual_zoom);
    return;
  }
  /* The run bar comes and goes below; the diagram moves only if that would cover it. */
  if (self->fitted_width == gtk_widget_get_width(self->widget) &&
      nrd_viewport_to_spot(self, (NrdPoint){ 0, bounds.y + bounds.height }).y < 2 * middle.y)
    return;
  self->fitted_width = gtk_widget_get_width(self->widget);
  zoom = 2 * MIN((middle.x - FIT_MARGIN) / bounds.width, (middle.y - FIT_MARGIN) / bounds.height);
  put_point_at(self, nrd_rect_get_centre(bounds), middle, MIN(zoom, self->usual_zoom));
}

void
nrd_viewport_zoom_in(NrdViewport *self)
{
  zoom_at(self, get_middle_spot(self), self->zoom * ZOOM_STEP);
}

void
nrd_viewport_zoom_out(NrdViewport *self)
{
  zoom_at(self, get_middle_spot(self), self->zoom / ZOOM_STEP);
}

void
nrd_viewport_zoom_to_fit(NrdViewport *self)
{
  show_new_view(self, TRUE);
}

void
nrd_viewport_follow_scene(NrdViewport *self)
{
  show_new_view(self, self->fitting);
}

void
nrd_viewport_apply(const NrdViewport *self, cairo_t *cr)
{
  cairo_rectangle(cr, 0, 0, gtk_widget_get_width(self->widget),
                  gtk_widget_get_height(self->widget));
  cairo_clip(cr);
  cairo_scale(cr, self->zoom, self->zoom);
  cairo_translate(cr, -self->origin.x, -self->origin.y);
}
