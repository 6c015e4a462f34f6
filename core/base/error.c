#include "core/base/error.h"

typedef NrdPlace NrdErrorPrivate;

static void
nrd_error_private_init(NrdErrorPrivate *place)
{
  *place = NRD_NOWHERE;
}

static void
nrd_error_private_copy(const NrdErrorPrivate *place, NrdErrorPrivate *copy)
{
  *copy = *place;
}

static void
nrd_error_private_clear(NrdErrorPrivate *place)
{
}

G_DEFINE_EXTENDED_ERROR(NrdError, nrd_error)

G_GNUC_PRINTF(2, 0)
static GError *
new_input_error(NrdPlace place, const char *format, va_list arguments)
{
  GError *error = g_error_new_valist(NRD_ERROR, NRD_ERROR_INPUT, format, arguments);

  *nrd_error_get_private(error) = place;
  return error;
}

gboolean
nrd_fail_at(GError **error, NrdPlace place, const char *format, ...)
{
  va_list arguments;

  va_start(arguments, format);
  g_propagate_error(error, new_input_error(place, format, arguments));
  va_end(arguments);
  return FALSE;
}

NrdPlace
nrd_error_get_place(const GError *error)
{
  return error->domain == NRD_ERROR ? *nrd_error_get_private(error) : NRD_NOWHERE;
}

char *
nrd_error_describe(const GError *error, const char *source)
{
  NrdPlace place = nrd_error_get_place(error);
  GString *text = g_string_new(NULL);

  if (source != NULL)
    g_string_append_printf(text, "%s:", source);
  if (place.line > 0)
    g_string_append_printf(text, "%u:%u:", place.line, MAX(place.column, 1));
  if (text->len > 0)
    g_string_append_c(text, ' ');
  g_string_append(text, error->message);
  return g_string_free(text, FALSE);
}

GPtrArray *
nrd_warnings_new(void)
{
  return g_ptr_array_new_with_free_func((GDestroyNotify)g_error_free);
}

void
nrd_warn_at(GPtrArray *warnings, NrdPlace place, const char *format, ...)
{
  va_list arguments;

  if (warnings == NULL)
    return;
  va_start(arguments, format);
  g_ptr_array_add(warnings, new_input_error(place, format, arguments));
  va_end(arguments);
}
