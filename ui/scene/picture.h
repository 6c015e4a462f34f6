/* The picture formats. Each writes a scene that is not empty, cropped to its frame. */
#pragma once

#include "ui/scene/export.h"
#include "ui/scene/scene-private.h"

GBytes *nrd_png_write(const NrdScene *scene, const NrdExportOptions *options, GError **error);
GBytes *nrd_pdf_write(const NrdScene *scene, const NrdExportOptions *options, GError **error);
GBytes *nrd_svg_write(const NrdScene *scene, const NrdExportOptions *options, GError **error);
GBytes *nrd_tikz_write(const NrdScene *scene, const NrdExportOptions *options, GError **error);

/* Only for the scene of a tree, which nrd_tikz_write() does not take. */
GBytes *nrd_forest_write(const NrdScene *scene, const NrdExportOptions *options, GError **error);

/* The bounds with a small margin, in whole units. */
NrdRect nrd_picture_get_frame(const NrdScene *scene);

/* With at most two decimals, and a point in every locale. */
void nrd_picture_append_number(GString *out, double number);
