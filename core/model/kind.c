#include "core/model/kind.h"

#include <glib/gi18n-lib.h>

static const struct {
  const char *keyword;
  const char *title;
} kinds[NRD_N_KINDS] = {
  [NRD_KIND_FA] = { "fa", N_("Finite Automaton") },
  [NRD_KIND_REGEX] = { "regex", N_("Regular Expression") },
  [NRD_KIND_GRAMMAR] = { "grammar", N_("Grammar") },
};

const char *
nrd_kind_get_keyword(NrdKind kind)
{
  return kinds[kind].keyword;
}

gboolean
nrd_kind_from_keyword(const char *keyword, NrdKind *kind)
{
  for (NrdKind candidate = 0; candidate < NRD_N_KINDS; candidate++) {
    if (g_ascii_strcasecmp(keyword, kinds[candidate].keyword) == 0) {
      *kind = candidate;
      return TRUE;
    }
  }
  return FALSE;
}

const char *
nrd_kind_get_title(NrdKind kind)
{
  return _(kinds[kind].title);
}
