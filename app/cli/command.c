#include "app/cli/command.h"

#include "app/cli/answer.h"
#include "app/cli/budget-options.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>

G_GNUC_PRINTF(3, 0)
static void
refuse(NrdCommand *self, const char *source, const char *format, va_list arguments)
{
  g_autofree char *message = g_strdup_vprintf(format, arguments);

  nrd_report_note(source, NRD_NOWHERE, message);
  self->status = NRD_EXIT_BAD_INPUT;
}

void
nrd_command_clear(NrdCommand *self)
{
  g_clear_pointer(&self->operands, g_strfreev);
  g_clear_pointer(&self->settings, g_strfreev);
}

gboolean
nrd_command_fail(NrdCommand *self, const char *source, const GError *error)
{
  if (g_error_matches(error, NRD_ERROR, NRD_ERROR_LIMIT)) {
    nrd_command_report_limit(self, source, nrd_error_get_place(error), error->message);
  } else {
    nrd_report_note(source, nrd_error_get_place(error), error->message);
    self->status = NRD_EXIT_BAD_INPUT;
  }
  return FALSE;
}

gboolean
nrd_command_refuse(NrdCommand *self, const char *source, const char *format, ...)
{
  va_list arguments;

  va_start(arguments, format);
  refuse(self, source, format, arguments);
  va_end(arguments);
  return FALSE;
}

gboolean
nrd_command_refuse_usage(NrdCommand *self, const char *format, ...)
{
  va_list arguments;

  va_start(arguments, format);
  refuse(self, NULL, format, arguments);
  va_end(arguments);
  fprintf(stderr, _("Try “%s --help”.\n"), g_get_prgname());
  return FALSE;
}

void
nrd_command_report_limit(NrdCommand *self, const char *source, NrdPlace place, const char *reason)
{
  const char *option = nrd_budget_options_find(&self->budget, reason);
  g_autoptr(GString) message = g_string_new(reason);

  if (option != NULL) {
    g_string_append_c(message, ' ');
    /* Translators: follows a sentence that names a limit. %s is an option such as max-states. */
    g_string_append_printf(message, _("Raise the limit with --%s."), option);
  }
  nrd_report_note(source, place, message->str);
  self->status = NRD_EXIT_LIMIT;
}

void
nrd_report_note(const char *source, NrdPlace place, const char *message)
{
  g_autoptr(GError) note = NULL;
  g_autofree char *line = NULL;

  nrd_fail_at(&note, source != NULL ? place : NRD_NOWHERE, "%s", message);
  line = nrd_error_describe(note, source != NULL ? source : NRD_CLI_NAME);
  /* Where both streams go to one place, a note stays under the answer that it is about. */
  nrd_answer_flush(NULL);
  fprintf(stderr, "%s\n", line);
}

void
nrd_report_warnings(const char *source, const GPtrArray *warnings)
{
  for (guint i = 0; i < warnings->len; i++) {
    const GError *warning = g_ptr_array_index(warnings, i);
    g_autofree char *message = g_strdup_printf(_("warning: %s"), warning->message);

    nrd_report_note(source, nrd_error_get_place(warning), message);
  }
}
