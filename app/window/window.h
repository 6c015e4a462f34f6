#pragma once

#include "app/window/page.h"

#define NRD_TYPE_WINDOW (nrd_window_get_type())
G_DECLARE_FINAL_TYPE(NrdWindow, nrd_window, NRD, WINDOW, AdwApplicationWindow)

/* Opens FILE in a new tab, or goes to the tab that has it. A failure shows in the window. */
void nrd_window_open(NrdWindow *self, GFile *file);

/* The tab in view; NULL on the welcome page. */
NrdPage *nrd_window_get_page(NrdWindow *self);
