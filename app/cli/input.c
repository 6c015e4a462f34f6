#include "app/cli/input.h"

#include "core/formats/file.h"
#include "core/formats/format.h"
#include "core/operations/operations.h"

#include <glib/gi18n-lib.h>
#include <stdlib.h>
#include <string.h>

#define STANDARD_INPUT "-"

static GFile *
choose_file(NrdCommand *command, const char *name, GError **error)
{
  if (!g_str_equal(name, STANDARD_INPUT))
    return nrd_file_for_argument(name);
  if (command->has_read_standard_input) {
    nrd_fail(error, _("Standard input can be read only once."));
    return NULL;
  }
  command->has_read_standard_input = TRUE;
  return g_file_new_for_path("/dev/stdin");
}

/* GIO takes ".." to undo the name before it, which is wrong where that is a symbolic link. */
GFile *
nrd_file_for_argument(const char *name)
{
  const char *slash = strrchr(name, G_DIR_SEPARATOR);
  g_autofree char *folder = g_path_get_dirname(name);
  g_autofree char *real_folder = realpath(folder, NULL);

  if (real_folder == NULL)
    return g_file_new_for_path(name);
  return g_file_new_build_filename(real_folder, slash != NULL ? slash + 1 : name, NULL);
}

GBytes *
nrd_input_load(NrdCommand *command, const char *name)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GFile) file = NULL;
  GBytes *bytes = NULL;

  if (*name == '\0') {
    nrd_command_refuse_usage(command, _("A file name is empty."));
    return NULL;
  }
  file = choose_file(command, name, &error);
  if (file != NULL)
    bytes = nrd_file_load(file, &command->budget, &error);
  if (bytes == NULL)
    nrd_command_fail(command, name, error);
  return bytes;
}

NrdSnapshot *
nrd_input_read_document(NrdCommand *command, const char *name)
{
  g_autoptr(GBytes) bytes = nrd_input_load(command, name);
  g_autoptr(GPtrArray) warnings = nrd_warnings_new();
  g_autoptr(GError) error = NULL;
  NrdReadOptions options = { (const char *const *)command->settings, &command->budget, warnings };
  NrdSnapshot *document = NULL;

  if (bytes == NULL)
    return NULL;
  document = nrd_format_read(bytes, &options, NULL, &error);
  nrd_report_warnings(name, warnings);
  if (document == NULL)
    nrd_command_fail(command, name, error);
  return document;
}

NrdSnapshot *
nrd_input_as_machine(NrdCommand *command, const NrdSnapshot *document, const char *source)
{
  NrdRequest request = { .operands = { document }, .budget = &command->budget };
  g_autoptr(GError) error = NULL;
  NrdSnapshot *machine = NULL;

  if (nrd_snapshot_get_machine(document) != NULL)
    return nrd_snapshot_ref(document);
  machine = nrd_operation_apply(nrd_operations_find("to-fa"), &request, &error);
  if (machine == NULL)
    nrd_command_fail(command, source, error);
  return machine;
}
