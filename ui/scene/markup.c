#include "ui/scene/markup.h"

#include "ui/scene/typeset.h"

/* Not <sub>, about which Pango 1.50 warns in a label that is ellipsized. */
#define SUBSCRIPT "<span size='smaller' rise='-2500'>%s</span>"

static void
append_part(const char *part, gsize length, NrdLevel level, gpointer user_data)
{
  GString *markup = user_data;
  g_autofree char *escaped = g_markup_escape_text(part, (gssize)length);

  if (level == NRD_LEVEL_SUBSCRIPT)
    g_string_append_printf(markup, SUBSCRIPT, escaped);
  else
    g_string_append(markup, escaped);
}

char *
nrd_name_to_markup(const char *name)
{
  GString *markup = g_string_new(NULL);

  nrd_name_split(name, append_part, markup);
  return g_string_free(markup, FALSE);
}
