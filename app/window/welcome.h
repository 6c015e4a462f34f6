/* What the window shows without tabs: a button a kind, recent files, and examples. */
#pragma once

#include <adwaita.h>

#define NRD_TYPE_WELCOME (nrd_welcome_get_type())
G_DECLARE_FINAL_TYPE(NrdWelcome, nrd_welcome, NRD, WELCOME, AdwBin)
