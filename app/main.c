#include "app/setup-locale.h"
#include "app/window/application.h"

/* A program that is not installed finds its settings schema in the build folder around it. */
static void
find_uninstalled_schema(void)
{
  g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
  g_autofree char *folder = program != NULL ? g_path_get_dirname(program) : g_strdup(".");
  g_autofree char *data = g_build_filename(folder, "..", "data", NULL);
  g_autofree char *schemas = g_build_filename(data, "gschemas.compiled", NULL);

  if (g_file_test(schemas, G_FILE_TEST_EXISTS))
    g_setenv("GSETTINGS_SCHEMA_DIR", data, TRUE);
}

int
main(int argc, char **argv)
{
  g_autoptr(NrdApplication) application = NULL;

  find_uninstalled_schema();
  nrd_setup_locale();
  application = nrd_application_new();
  return g_application_run(G_APPLICATION(application), argc, argv);
}
