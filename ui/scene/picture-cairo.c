/* PNG and PDF, which the painter of the screen paints too. */
#include "core/base/error.h"
#include "ui/scene/paint.h"
#include "ui/scene/picture.h"

#include <cairo-pdf.h>
#include <glib/gi18n-lib.h>

#define MAX_PNG_SIDE 32767
#define BYTES_PER_PIXEL 4

/* A unit is a pixel at 96 to the inch. Viewers refuse a page with a longer side than this. */
#define POINTS_PER_UNIT 0.75
#define MAX_PDF_SIDE 14400.0

typedef struct {
  GByteArray *bytes;
  NrdBudget *budget;
} Sink;

static cairo_status_t
append_bytes(void *user_data, const unsigned char *data, unsigned int length)
{
  Sink *sink = user_data;

  g_byte_array_append(sink->bytes, data, length);
  return nrd_budget_check(sink->budget, NULL) ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_WRITE_ERROR;
}

static cairo_status_t
paint(const NrdScene *scene, cairo_surface_t *surface, double scale, gboolean transparent)
{
  NrdPaintOptions options = { .palette = nrd_palette_get_print() };
  NrdColour paper = options.palette->paper;
  NrdRect frame = nrd_picture_get_frame(scene);
  cairo_t *cr = cairo_create(surface);
  cairo_status_t status = CAIRO_STATUS_SUCCESS;

  if (!transparent) {
    cairo_set_source_rgb(cr, paper.red, paper.green, paper.blue);
    cairo_paint(cr);
  }
  cairo_scale(cr, scale, scale);
  cairo_translate(cr, -frame.x, -frame.y);
  nrd_scene_paint(scene, cr, &options);
  status = cairo_status(cr);
  cairo_destroy(cr);
  return status;
}

/* Takes the sink's bytes. */
static GBytes *
finish(Sink *sink, cairo_status_t status, GError **error)
{
  g_autoptr(GBytes) bytes = g_byte_array_free_to_bytes(sink->bytes);

  if (!nrd_budget_check(sink->budget, error))
    return NULL;
  if (status == CAIRO_STATUS_SUCCESS)
    return g_steal_pointer(&bytes);
  g_set_error(error, NRD_ERROR, NRD_ERROR_LIMIT, _("The picture could not be made: %s."),
              cairo_status_to_string(status));
  return NULL;
}

static gboolean
check_png_size(double width, double height, NrdBudget *budget, GError **error)
{
  if (MAX(width, height) > MAX_PNG_SIDE) {
    g_set_error(error, NRD_ERROR, NRD_ERROR_LIMIT,
                _("A PNG of %.0f × %.0f pixels is too large: no side may exceed %u. Choose a "
                  "smaller scale, or SVG or PDF."),
                width, height, MAX_PNG_SIDE);
    return FALSE;
  }
  if (nrd_budget_allow_bytes(budget, (guint64)(width * height) * BYTES_PER_PIXEL, NULL))
    return TRUE;
  if (nrd_budget_check(budget, error))
    g_set_error(error, NRD_ERROR, NRD_ERROR_LIMIT,
                _("A PNG of %.0f × %.0f pixels needs more memory than the limit allows. Choose a "
                  "smaller scale, or SVG or PDF."),
                width, height);
  return FALSE;
}

GBytes *
nrd_png_write(const NrdScene *scene, const NrdExportOptions *options, GError **error)
{
  NrdRect frame = nrd_picture_get_frame(scene);
  double width = ceil(frame.width * options->scale);
  double height = ceil(frame.height * options->scale);
  Sink sink = { .budget = options->budget };
  cairo_surface_t *surface = NULL;
  cairo_status_t status = CAIRO_STATUS_SUCCESS;

  if (!isfinite(options->scale) || options->scale <= 0) {
    nrd_fail(error, _("The scale of a PNG must be a number above zero."));
    return NULL;
  }
  if (!check_png_size(width, height, options->budget, error))
    return NULL;
  sink.bytes = g_byte_array_new();
  surface = cairo_image_surface_create(
      options->transparent ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24, (int)width, (int)height);
  status = paint(scene, surface, options->scale, options->transparent);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_write_to_png_stream(surface, append_bytes, &sink);
  cairo_surface_destroy(surface);
  return finish(&sink, status, error);
}

GBytes *
nrd_pdf_write(const NrdScene *scene, const NrdExportOptions *options, GError **error)
{
  NrdRect frame = nrd_picture_get_frame(scene);
  double scale = MIN(POINTS_PER_UNIT, MAX_PDF_SIDE / MAX(frame.width, frame.height));
  Sink sink = { g_byte_array_new(), options->budget };
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(
      append_bytes, &sink, frame.width * scale, frame.height * scale);
  cairo_status_t status = CAIRO_STATUS_SUCCESS;

  cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Nerode");
  status = paint(scene, surface, scale, options->transparent);
  cairo_surface_finish(surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status(surface);
  cairo_surface_destroy(surface);
  return finish(&sink, status, error);
}
