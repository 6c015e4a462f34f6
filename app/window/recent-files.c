#include "app/window/recent-files.h"

#define MAX_RECENT_FILES 6

void
nrd_recent_files_add(GSettings *settings, GFile *file)
{
  g_auto(GStrv) old = g_settings_get_strv(settings, "recent-files");
  g_autofree char *uri = g_file_get_uri(file);
  const char *uris[MAX_RECENT_FILES + 1] = { uri };
  guint n_uris = 1;

  for (guint i = 0; old[i] != NULL && n_uris < MAX_RECENT_FILES; i++)
    if (!g_str_equal(old[i], uri))
      uris[n_uris++] = old[i];
  g_settings_set_strv(settings, "recent-files", uris);
}
