#include "core/formats/file.h"
#include "core/base/error.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#define MEGABYTE ((gsize)1024 * 1024)
#define SHORT_WAIT (G_USEC_PER_SEC / 50)

static gboolean
save(const char *path, const char *text, GError **error)
{
  g_autoptr(GFile) file = g_file_new_for_path(path);
  g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));

  return nrd_file_save(file, bytes, error);
}

static GBytes *
load(const char *path, NrdBudget *budget, GError **error)
{
  g_autoptr(GFile) file = g_file_new_for_path(path);

  return nrd_file_load(file, budget, error);
}

static void
assert_holds(const char *path, const char *expected)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) bytes = load(path, NULL, &error);

  g_assert_no_error(error);
  g_assert_cmpmem(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), expected,
                  strlen(expected));
}

static void
assert_save_fails(const char *path, const char *text, int code)
{
  g_autoptr(GError) error = NULL;

  g_assert_false(save(path, text, &error));
  g_assert_error(error, G_IO_ERROR, code);
}

static void
assert_load_fails(const char *path, NrdBudget *budget, GQuark domain, int code)
{
  g_autoptr(GError) error = NULL;

  g_assert_null(load(path, budget, &error));
  g_assert_error(error, domain, code);
  g_assert_null(strstr(error->message, path));
}

static guint
count_files(void)
{
  g_autoptr(GDir) folder = g_dir_open(".", 0, NULL);
  guint count = 0;

  while (g_dir_read_name(folder) != NULL)
    count++;
  return count;
}

static GStatBuf
status_of(const char *path)
{
  GStatBuf status = { 0 };

  g_assert_no_errno(g_lstat(path, &status));
  return status;
}

static void
test_save_and_load(void)
{
  g_autofree char *large = g_strnfill(3 * MEGABYTE + 1, 'x');

  g_assert_true(save("work", large, NULL));
  assert_holds("work", large);
  g_assert_true(save("work", "", NULL));
  assert_holds("work", "");
  g_assert_cmpuint(count_files(), ==, 1);
}

static void
test_mode(void)
{
  mode_t mask = umask(0027);

  g_assert_true(save("work", "old", NULL));
  g_assert_cmpuint(status_of("work").st_mode & 0777, ==, 0640);
  g_assert_no_errno(g_chmod("work", 0764));
  g_assert_true(save("work", "new", NULL));
  g_assert_cmpuint(status_of("work").st_mode & 0777, ==, 0764);
  g_assert_no_errno(g_chmod("work", 0444));
  assert_save_fails("work", "newer", G_IO_ERROR_PERMISSION_DENIED);
  assert_holds("work", "new");
  umask(mask);
}

static void
test_links(void)
{
  g_assert_no_errno(g_mkdir("inner", 0700));
  g_assert_no_errno(symlink("inner/second", "first"));
  g_assert_no_errno(symlink("../target", "inner/second"));
  g_assert_true(save("first", "created", NULL));
  assert_holds("target", "created");
  g_assert_true(save("first", "replaced", NULL));
  assert_holds("target", "replaced");
  g_assert_true(S_ISLNK(status_of("first").st_mode));
  g_assert_no_errno(symlink("loop", "loop"));
  assert_save_fails("loop", "text", G_IO_ERROR_TOO_MANY_LINKS);
}

/* A limit on the size of files stands in for a full disk. The second name is what would make GIO
 * overwrite in place. */
static void
test_failed_save(void)
{
  g_autofree char *large = g_strnfill(2 * MEGABYTE, 'x');
  struct rlimit usual = { 0 };
  gboolean saved = FALSE;

  g_assert_true(save("work", "precious", NULL));
  g_assert_no_errno(link("work", "second-name"));
  signal(SIGXFSZ, SIG_IGN);
  g_assert_no_errno(getrlimit(RLIMIT_FSIZE, &usual));
  g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &(struct rlimit){ MEGABYTE, usual.rlim_max }));
  saved = save("work", large, NULL) || save("fresh", large, NULL);
  g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &usual));
  g_assert_false(saved);
  assert_holds("work", "precious");
  g_assert_cmpuint(count_files(), ==, 2);
}

static void
test_wrong_places(void)
{
  g_assert_no_errno(g_mkdir("inner", 0700));
  assert_load_fails("inner", NULL, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY);
  assert_load_fails("absent", NULL, G_IO_ERROR, G_IO_ERROR_NOT_FOUND);
  assert_save_fails("inner", "text", G_IO_ERROR_IS_DIRECTORY);
  assert_save_fails("absent/work", "text", G_IO_ERROR_NOT_FOUND);
  g_assert_cmpuint(count_files(), ==, 1);
}

static void
test_memory_limit(void)
{
  g_autofree char *large = g_strnfill(2 * MEGABYTE, 'x');
  NrdBudget budget = NRD_BUDGET_INIT;

  budget.max_megabytes = 1;
  g_assert_true(save("work", large, NULL));
  assert_load_fails("work", &budget, NRD_ERROR, NRD_ERROR_LIMIT);
  assert_load_fails("/dev/zero", &budget, NRD_ERROR, NRD_ERROR_LIMIT);
}

static gpointer
save_to_pipe(gpointer text)
{
  g_assert_true(save("pipe", text, NULL));
  return NULL;
}

static void
test_pipe(void)
{
  g_autofree char *large = g_strnfill(MEGABYTE, 'x');
  GThread *writer = NULL;

  g_assert_no_errno(mkfifo("pipe", 0600));
  writer = g_thread_new("writer", save_to_pipe, large);
  assert_holds("pipe", large);
  g_thread_join(writer);
  g_assert_true(S_ISFIFO(status_of("pipe").st_mode));
}

static gpointer
cancel_soon(gpointer cancellable)
{
  g_usleep(SHORT_WAIT);
  g_cancellable_cancel(cancellable);
  return NULL;
}

static void
test_silent_pipe(void)
{
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  NrdBudget budget = NRD_BUDGET_INIT;
  GThread *canceller = NULL;

  budget.cancellable = cancellable;
  g_assert_no_errno(mkfifo("pipe", 0600));
  canceller = g_thread_new("canceller", cancel_soon, cancellable);
  assert_load_fails("pipe", &budget, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_thread_join(canceller);
}

typedef struct {
  const char *path;
  GTestFunc func;
} Test;

/* Each test has an empty folder of its own, and works in it. */
static void
run_in_folder(gconstpointer data)
{
  g_autofree char *previous = g_get_current_dir();
  g_autofree char *folder = g_dir_make_tmp("nerode-XXXXXX", NULL);
  const char *removal[] = { "rm", "-rf", "--", folder, NULL };

  g_assert_no_errno(g_chdir(folder));
  ((const Test *)data)->func();
  g_assert_no_errno(g_chdir(previous));
  g_assert_true(g_spawn_sync(NULL, (char **)removal, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL,
                             NULL, NULL, NULL));
}

int
main(int argc, char **argv)
{
  static const Test tests[] = {
    { "/file/save-and-load", test_save_and_load },
    { "/file/mode", test_mode },
    { "/file/links", test_links },
    { "/file/failed-save", test_failed_save },
    { "/file/wrong-places", test_wrong_places },
    { "/file/memory-limit", test_memory_limit },
    { "/file/pipe", test_pipe },
    { "/file/silent-pipe", test_silent_pipe },
  };

  g_setenv("GIO_USE_VFS", "local", TRUE);
  g_test_init(&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS(tests); i++)
    g_test_add_data_func(tests[i].path, &tests[i], run_in_folder);
  return g_test_run();
}
