#include "ui/common/palette.h"

/* libadwaita's names, but for the activity colour, which style.css defines. */
static const char *const mark_colours[NRD_N_MARKS] = {
  [NRD_MARK_NONE] = "view_fg_color",     [NRD_MARK_HOVERED] = "accent_color",
  [NRD_MARK_SELECTED] = "accent_color",  [NRD_MARK_ACTIVE] = "activity_color",
  [NRD_MARK_ACCEPTED] = "success_color", [NRD_MARK_REJECTED] = "error_color",
};

static NrdColour
look_up(GtkWidget *widget, const char *name)
{
  GdkRGBA colour = { .alpha = 1 };

  gtk_style_context_lookup_color(gtk_widget_get_style_context(widget), name, &colour);
  return (NrdColour){ colour.red, colour.green, colour.blue, colour.alpha };
}

/* The style's text is translucent, which would show where strokes cross. */
static NrdColour
flatten(NrdColour top, NrdColour bottom)
{
  return (NrdColour){ top.red * top.alpha + bottom.red * (1 - top.alpha),
                      top.green * top.alpha + bottom.green * (1 - top.alpha),
                      top.blue * top.alpha + bottom.blue * (1 - top.alpha), 1 };
}

NrdPalette
nrd_palette_for_widget(GtkWidget *widget)
{
  NrdPalette palette = { .paper = look_up(widget, "view_bg_color") };

  for (NrdMark mark = 0; mark < NRD_N_MARKS; mark++)
    palette.marks[mark] = flatten(look_up(widget, mark_colours[mark]), palette.paper);
  palette.ink = palette.marks[NRD_MARK_NONE];
  return palette;
}

void
nrd_set_source_colour(cairo_t *cr, NrdColour colour, double opacity)
{
  cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, colour.alpha * opacity);
}
