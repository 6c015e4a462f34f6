/* The choices of an export. The signal "chosen" tells that the user wants to go ahead. */
#pragma once

#include "core/model/kind.h"

#include <gtk/gtk.h>

#define NRD_TYPE_EXPORT_POPOVER (nrd_export_popover_get_type())
G_DECLARE_FINAL_TYPE(NrdExportPopover, nrd_export_popover, NRD, EXPORT_POPOVER, GtkPopover)

typedef struct {
  const char *ending; /* static, without the dot */
  double scale;
  gboolean transparent;
  gboolean steps; /* the worked solution, not the document */
} NrdExportChoices;

/* Shows the formats that suit the document, or only pictures if a tree is in sight. */
void nrd_export_popover_offer(NrdExportPopover *self, NrdKind kind, gboolean has_steps,
                              gboolean shows_tree);

NrdExportChoices nrd_export_popover_get_choices(NrdExportPopover *self);
