/* The files last opened or saved, kept in the setting "recent-files" as URIs. */
#pragma once

#include <gio/gio.h>

void nrd_recent_files_add(GSettings *settings, GFile *file);
