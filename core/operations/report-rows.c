#include "core/operations/report-rows.h"

#include "core/base/error.h"

#include <glib/gi18n-lib.h>

#define DECIMAL 10

gboolean
nrd_request_read_number(const NrdRequest *request, const NrdParameter *parameters, guint index,
                        guint min, guint max, guint *number, GError **error)
{
  g_autofree char *text = g_strdup(request->values[index]);
  guint64 value = 0;

  if (text == NULL)
    return TRUE;
  if (!g_ascii_string_to_unsigned(g_strstrip(text), DECIMAL, min, max, &value, NULL))
    return nrd_fail(error, _("The value of “%s” must be a whole number from %u to %u, not “%s”."),
                    parameters[index].name, min, max, text);
  *number = (guint)value;
  return TRUE;
}

NrdSnapshot *
nrd_request_end_report(const NrdRequest *request, gboolean succeeded)
{
  return succeeded ? nrd_snapshot_draft(request->operands[0]) : NULL;
}
