/* One font map serves every thread, behind a lock, so what a worker has measured is ready for the
 * main thread to paint, and no Pango object leaves this file. */
#include "ui/scene/font.h"

#include <pango/pangocairo.h>

/* STIX has true italics, Greek, Cyrillic and the signs of mathematics. Its widths are those of
 * Times, which stands in for it where a picture is opened without it. */
#define FAMILIES "STIX,DejaVu Serif,DejaVu Sans"
#define CSS_FAMILIES "STIX, STIXGeneral, 'Times New Roman', Times, 'DejaVu Serif', serif"

/* Strings are shaped once, at this size, and scaled. */
#define UNITS_PER_EM 64.0
#define MAX_CACHED_STRINGS 8192

typedef struct {
  PangoLayout *layout;
  NrdMetrics metrics;
} Shaped;

static GMutex lock;
static PangoContext *context;
static GHashTable *caches[NRD_N_FACES]; /* string → Shaped */

static void
free_shaped(gpointer data)
{
  Shaped *shaped = data;

  g_object_unref(shaped->layout);
  g_free(shaped);
}

static void
ensure_context(void)
{
  g_autoptr(PangoFontMap) font_map = NULL;
  cairo_font_options_t *options = NULL;

  if (context != NULL)
    return;
  font_map = pango_cairo_font_map_new();
  context = pango_font_map_create_context(font_map);
  options = cairo_font_options_create();
  cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options(context, options);
  cairo_font_options_destroy(options);
  pango_context_set_round_glyph_positions(context, FALSE);
  pango_context_set_language(context, pango_language_from_string("en"));
  for (guint face = 0; face < NRD_N_FACES; face++)
    caches[face] = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_shaped);
}

static double
to_ems(int units)
{
  return pango_units_to_double(units) / UNITS_PER_EM;
}

static Shaped *
shape(NrdFace face, const char *string)
{
  g_autoptr(PangoFontDescription) font = pango_font_description_new();
  Shaped *shaped = g_new(Shaped, 1);
  PangoRectangle ink;
  PangoRectangle logical;

  pango_font_description_set_family_static(font, FAMILIES);
  pango_font_description_set_absolute_size(font, UNITS_PER_EM * PANGO_SCALE);
  if (face == NRD_FACE_ITALIC)
    pango_font_description_set_style(font, PANGO_STYLE_ITALIC);
  shaped->layout = pango_layout_new(context);
  pango_layout_set_font_description(shaped->layout, font);
  pango_layout_set_single_paragraph_mode(shaped->layout, TRUE);
  pango_layout_set_text(shaped->layout, string, -1);
  pango_layout_line_get_extents(pango_layout_get_line_readonly(shaped->layout, 0), &ink, &logical);
  shaped->metrics = (NrdMetrics){
    .advance = to_ems(logical.width),
    .overhang = to_ems(MAX(ink.x + ink.width - logical.width, 0)),
    .ascent = to_ems(-ink.y),
    .descent = to_ems(ink.y + ink.height),
  };
  return shaped;
}

/* Valid while the lock is held. */
static const Shaped *
look_up(NrdFace face, const char *string)
{
  Shaped *shaped = NULL;

  ensure_context();
  shaped = g_hash_table_lookup(caches[face], string);
  if (shaped != NULL)
    return shaped;
  if (g_hash_table_size(caches[face]) >= MAX_CACHED_STRINGS)
    g_hash_table_remove_all(caches[face]);
  shaped = shape(face, string);
  g_hash_table_insert(caches[face], g_strdup(string), shaped);
  return shaped;
}

NrdMetrics
nrd_font_measure(NrdFace face, const char *string)
{
  NrdMetrics metrics;

  g_mutex_lock(&lock);
  metrics = look_up(face, string)->metrics;
  g_mutex_unlock(&lock);
  return metrics;
}

void
nrd_font_show(cairo_t *cr, NrdFace face, const char *string, NrdPoint origin, double size)
{
  cairo_save(cr);
  cairo_translate(cr, origin.x, origin.y);
  cairo_scale(cr, size / UNITS_PER_EM, size / UNITS_PER_EM);
  cairo_move_to(cr, 0, 0);
  g_mutex_lock(&lock);
  pango_cairo_show_layout_line(cr,
                               pango_layout_get_line_readonly(look_up(face, string)->layout, 0));
  g_mutex_unlock(&lock);
  cairo_new_path(cr);
  cairo_restore(cr);
}

const char *
nrd_font_get_css_families(void)
{
  return CSS_FAMILIES;
}
