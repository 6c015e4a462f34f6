#include "ui/scene/export.h"

#include "core/base/error.h"
#include "core/formats/format.h"
#include "ui/scene/layout.h"
#include "ui/scene/picture.h"
#include "ui/scene/tree-scene.h"

#include <glib/gi18n-lib.h>

#define PICTURE_ENDINGS ".png .svg .pdf .tex"
#define ALL_ENDINGS PICTURE_ENDINGS " .dot .jff .att .nerode"

typedef GBytes *(*WriteFunc)(const NrdScene *scene, const NrdExportOptions *options,
                             GError **error);

typedef struct {
  const char *ending;
  WriteFunc write;
  WriteFunc write_tree;
} PictureFormat;

static const PictureFormat picture_formats[] = {
  { ".png", nrd_png_write, nrd_png_write },
  { ".svg", nrd_svg_write, nrd_svg_write },
  { ".pdf", nrd_pdf_write, nrd_pdf_write },
  { ".tex", nrd_tikz_write, nrd_forest_write },
};

static const PictureFormat *
find_picture_format(const char *name)
{
  g_autofree char *lower = g_ascii_strdown(name, -1);

  for (guint i = 0; i < G_N_ELEMENTS(picture_formats); i++)
    if (g_str_has_suffix(lower, picture_formats[i].ending))
      return &picture_formats[i];
  return NULL;
}

/* A machine that is too large is refused by its layout. */
static gboolean
check_drawable(const NrdSnapshot *document, GError **error)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(document);
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(document);

  if (machine != NULL && nrd_machine_get_n_states(machine) == 0)
    return nrd_fail(error, _("There is nothing to draw: the machine has no states."));
  if (grammar != NULL && nrd_grammar_get_n_rules(grammar) == 0)
    return nrd_fail(error, _("There is nothing to draw: the grammar has no rules."));
  if (machine != NULL || nrd_scene_can_draw(document))
    return TRUE;
  g_set_error_literal(error, NRD_ERROR, NRD_ERROR_LIMIT,
                      grammar != NULL ? _("This grammar is too long to draw.")
                                      : _("This expression is too long to draw."));
  return FALSE;
}

static GBytes *
write_picture(const NrdSnapshot *document, const PictureFormat *format,
              const NrdExportOptions *options, GError **error)
{
  g_autoptr(NrdSnapshot) placed = NULL;
  g_autoptr(NrdScene) scene = NULL;

  if (!check_drawable(document, error))
    return NULL;
  placed = nrd_layout_complete(document, options->budget, error);
  if (placed == NULL)
    return NULL;
  scene = nrd_scene_new(placed);
  return format->write(scene, options, error);
}

static GBytes *
write_document(const NrdSnapshot *document, NrdFormat format, const NrdExportOptions *options,
               GError **error)
{
  /* Only JFLAP cannot do without positions. */
  g_autoptr(NrdSnapshot) placed = format == NRD_FORMAT_JFLAP && nrd_layout_is_needed(document)
                                      ? nrd_layout_complete(document, options->budget, error)
                                      : nrd_snapshot_ref(document);

  if (placed == NULL)
    return NULL;
  return nrd_format_write(placed, format, options->budget, options->warnings, error);
}

static gboolean
refuse_name(const char *name, const char *endings, GError **error)
{
  g_autofree char *shown = g_filename_display_name(name);

  return nrd_fail(error,
                  _("The name “%s” does not say which format to write. End it in one of: %s"),
                  shown, endings);
}

gboolean
nrd_export_check_name(const char *name, GError **error)
{
  NrdFormat format = NRD_FORMAT_NOTATION;

  return find_picture_format(name) != NULL || nrd_format_from_file_name(name, &format) ||
         refuse_name(name, ALL_ENDINGS, error);
}

GBytes *
nrd_export(const NrdSnapshot *document, const char *name, const NrdExportOptions *options,
           GError **error)
{
  const PictureFormat *picture_format = find_picture_format(name);
  NrdFormat format = NRD_FORMAT_NOTATION;

  if (picture_format != NULL)
    return write_picture(document, picture_format, options, error);
  if (nrd_format_from_file_name(name, &format))
    return write_document(document, format, options, error);
  nrd_export_check_name(name, error);
  return NULL;
}

static gboolean
check_tree_size(guint size, GError **error)
{
  if (size == 0)
    return nrd_fail(error, _("There is nothing to draw: the tree has no nodes."));
  if (size <= NRD_SCENE_MAX_NODES)
    return TRUE;
  g_set_error(error, NRD_ERROR, NRD_ERROR_LIMIT,
              g_dngettext(GETTEXT_PACKAGE,
                          "This tree is too large to draw: it has %u node, and the limit is %u.",
                          "This tree is too large to draw: it has %u nodes, and the limit is %u.",
                          size),
              size, (guint)NRD_SCENE_MAX_NODES);
  return FALSE;
}

gboolean
nrd_export_tree_check_name(const char *name, GError **error)
{
  return find_picture_format(name) != NULL || refuse_name(name, PICTURE_ENDINGS, error);
}

GBytes *
nrd_export_tree(const NrdTree *tree, NrdTreeStyle style, const char *name,
                const NrdExportOptions *options, GError **error)
{
  const PictureFormat *format = find_picture_format(name);
  g_autoptr(NrdScene) scene = NULL;

  if (format == NULL) {
    refuse_name(name, PICTURE_ENDINGS, error);
    return NULL;
  }
  if (!check_tree_size(nrd_tree_get_size(tree), error) || !nrd_budget_check(options->budget, error))
    return NULL;
  scene = nrd_tree_scene_new(tree, style);
  return format->write_tree(scene, options, error);
}
