#include "ui/scene/markup.h"

#include "ui/scene/typeset.h"

#include <string.h>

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

char *
nrd_sentence_to_markup(const char *sentence)
{
  g_auto(GStrv) parts = g_regex_split_simple("([“„«].*?[”“»])", sentence, 0, 0);
  GString *markup = g_string_new(NULL);

  /* The quotations are the parts with odd indices. */
  for (guint i = 0; parts[i] != NULL; i++) {
    if (i % 2 == 0)
      nrd_name_split(parts[i], append_part, markup);
    else
      append_part(parts[i], strlen(parts[i]), NRD_LEVEL_BASE, markup);
  }
  return g_string_free(markup, FALSE);
}
