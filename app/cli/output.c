#include "app/cli/output.h"

#include "app/cli/input.h"
#include "core/formats/file.h"
#include "core/formats/format.h"
#include "ui/scene/export.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <math.h>
#include <unistd.h>

static char *output_name;
static char *scale_text;
static gboolean transparent;

/* Not a number unless the text is one. */
static double
get_scale(void)
{
  char *end = NULL;
  double scale = 0;

  if (scale_text == NULL)
    return NRD_DEFAULT_EXPORT_SCALE;
  scale = g_ascii_strtod(scale_text, &end);
  return *end == '\0' ? scale : NAN;
}

static gboolean
holds_only_machines(const char *name)
{
  NrdFormat format = NRD_FORMAT_NOTATION;

  return nrd_format_from_file_name(name, &format) &&
         (format == NRD_FORMAT_ATT || format == NRD_FORMAT_DOT);
}

void
nrd_output_add_options(GOptionGroup *group)
{
  static const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output_name,
      N_("Write to OUT, in the format that its ending names"), "OUT" },
    { "scale", 0, 0, G_OPTION_ARG_FILENAME, &scale_text,
      N_("Give a PNG X pixels to a unit of the drawing"), "X" },
    { "transparent", 0, 0, G_OPTION_ARG_NONE, &transparent, N_("Give a picture no background") },
    G_OPTION_ENTRY_NULL,
  };

  g_option_group_add_entries(group, entries);
}

const char *
nrd_output_get_name(void)
{
  return output_name;
}

static gboolean
check_options(NrdCommand *command, gboolean (*check_name)(const char *name, GError **error))
{
  double scale = get_scale();
  g_autoptr(GError) error = NULL;

  if (!isfinite(scale) || scale <= 0)
    return nrd_command_refuse_usage(
        command, _("--scale takes a number above 0, such as 1.5, not “%s”."), scale_text);
  if (output_name == NULL)
    return TRUE;
  if (!check_name(output_name, &error))
    return nrd_command_fail(command, output_name, error);
  return nrd_output_check_place(command, output_name);
}

gboolean
nrd_output_check_options(NrdCommand *command)
{
  return check_options(command, nrd_export_check_name);
}

gboolean
nrd_output_check_tree_options(NrdCommand *command)
{
  return check_options(command, nrd_export_tree_check_name);
}

gboolean
nrd_output_check_place(NrdCommand *command, const char *name)
{
  g_autofree char *folder = g_path_get_dirname(name);
  g_autofree char *inside = g_strconcat(folder, G_DIR_SEPARATOR_S, NULL);
  int cause = 0;

  if (g_file_test(name, G_FILE_TEST_IS_DIR))
    cause = EISDIR;
  else if (g_access(g_file_test(name, G_FILE_TEST_EXISTS) ? name : inside, W_OK) != 0)
    cause = errno;
  if (cause != 0)
    return nrd_command_refuse(command, name, _("The file cannot be written: %s."),
                              g_strerror(cause));
  return TRUE;
}

GBytes *
nrd_output_encode(NrdCommand *command, const NrdSnapshot *document)
{
  g_autoptr(GPtrArray) warnings = nrd_warnings_new();
  g_autoptr(GError) error = NULL;
  g_autoptr(NrdSnapshot) subject = NULL;
  NrdExportOptions options = { get_scale(), transparent, &command->budget, warnings };
  GBytes *bytes = NULL;

  subject = output_name != NULL && holds_only_machines(output_name)
                ? nrd_input_as_machine(command, document, output_name)
                : nrd_snapshot_ref(document);
  if (subject == NULL)
    return NULL;
  if (output_name != NULL)
    bytes = nrd_export(subject, output_name, &options, &error);
  else
    bytes = nrd_format_write(subject, NRD_FORMAT_NOTATION, &command->budget, warnings, &error);
  nrd_report_warnings(output_name, warnings);
  if (bytes == NULL)
    nrd_command_fail(command, output_name, error);
  return bytes;
}

gboolean
nrd_output_save(NrdCommand *command, const char *name, GBytes *bytes)
{
  g_autoptr(GFile) file = nrd_file_for_argument(name);
  g_autoptr(GError) error = NULL;

  return nrd_file_save(file, bytes, &error) || nrd_command_fail(command, name, error);
}

gboolean
nrd_output_save_tree(NrdCommand *command, const NrdTree *tree, NrdTreeStyle style)
{
  g_autoptr(GPtrArray) warnings = nrd_warnings_new();
  g_autoptr(GError) error = NULL;
  NrdExportOptions options = { get_scale(), transparent, &command->budget, warnings };
  g_autoptr(GBytes) bytes = nrd_export_tree(tree, style, output_name, &options, &error);

  nrd_report_warnings(output_name, warnings);
  if (bytes == NULL)
    return nrd_command_fail(command, output_name, error);
  return nrd_output_save(command, output_name, bytes);
}
