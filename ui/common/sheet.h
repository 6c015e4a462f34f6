/* A scrolling table that asks for the cells it shows, and no others. */
#pragma once

#include <adwaita.h>

#define NRD_TYPE_SHEET (nrd_sheet_get_type())
G_DECLARE_FINAL_TYPE(NrdSheet, nrd_sheet, NRD, SHEET, AdwBin)

/* Returns the cell as Pango markup, and may set LIT. */
typedef char *(*NrdCellFunc)(gpointer user_data, guint row, guint column, gboolean *lit);

/* Call it once. USER_DATA must outlive the sheet's contents. */
void nrd_sheet_set_source(NrdSheet *self, NrdCellFunc func, gpointer user_data);

/* Asks for all shown cells again. HEADINGS is a NULL-terminated list of plain texts. */
void nrd_sheet_show(NrdSheet *self, const char *const *headings, guint n_rows);

void nrd_sheet_scroll_to(NrdSheet *self, guint row);
