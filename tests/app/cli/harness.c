#include "tests/app/cli/harness.h"

#include <gio/gio.h>
#include <glib/gstdio.h>
#include <string.h>

static const struct {
  const char *name;
  const char *contents;
} files[] = {
  { "nfa.nerode", "fa\nstart: p\naccept: r\np a -> p\np b -> p\np a -> q\nq b -> r\n" },
  { "regex.nerode", "regex\n(a|b)*ab\n" },
  { "linear.nerode", "grammar\nS -> a S | b S | a b\n" },
  { "finite.nerode", "fa\nstart: p\naccept: r\np a -> q\nq b -> r\n" },
  { "nested.nerode", "grammar\nS -> a S b | ε\nV -> a\nU -> U\n" },
  { "blow-up.nerode", "regex\n(a|b)*a(a|b)^9\n" },
  { "broken.nerode", "regex\nab)\n" },
};

/* What the current test has been handed. */
static GPtrArray *blocks;
static GPtrArray *documents;

static gpointer
keep(gpointer block)
{
  g_ptr_array_add(blocks, block);
  return block;
}

static void
remove_tree(const char *path)
{
  g_autoptr(GSubprocess) rm =
      g_subprocess_new(G_SUBPROCESS_FLAGS_NONE, NULL, "rm", "-r", path, NULL);

  g_assert_true(g_subprocess_wait_check(rm, NULL, NULL));
}

static void
run_in_folder(gconstpointer test)
{
  g_autofree char *folder = g_dir_make_tmp("nerode-test-XXXXXX", NULL);

  g_assert_no_errno(g_chdir(folder));
  for (guint i = 0; i < G_N_ELEMENTS(files); i++)
    write_file(files[i].name, files[i].contents);
  blocks = g_ptr_array_new_with_free_func(g_free);
  documents = g_ptr_array_new_with_free_func((GDestroyNotify)json_node_unref);
  ((GTestFunc)test)();
  g_ptr_array_unref(blocks);
  g_ptr_array_unref(documents);
  g_assert_no_errno(g_chdir(g_get_tmp_dir()));
  remove_tree(folder);
}

static GSubprocess *
spawn(Call call)
{
  g_autoptr(GSubprocessLauncher) launcher =
      g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE |
                                (call.output_path == NULL ? G_SUBPROCESS_FLAGS_STDOUT_PIPE : 0));
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
  g_auto(GStrv) arguments = NULL;
  g_autoptr(GError) error = NULL;
  GSubprocess *process = NULL;

  g_strv_builder_add(builder, NERODE_CLI);
  g_strv_builder_addv(builder, (const char **)call.arguments);
  arguments = g_strv_builder_end(builder);
  g_subprocess_launcher_unsetenv(launcher, "DISPLAY");
  if (call.locale != NULL)
    g_subprocess_launcher_setenv(launcher, "LC_ALL", call.locale, TRUE);
  if (call.output_path != NULL)
    g_subprocess_launcher_set_stdout_file_path(launcher, call.output_path);
  process = g_subprocess_launcher_spawnv(launcher, (const char *const *)arguments, &error);
  g_assert_no_error(error);
  return process;
}

static char *
keep_text(GBytes *bytes)
{
  gsize size = bytes != NULL ? g_bytes_get_size(bytes) : 0;

  return keep(g_strndup(size > 0 ? g_bytes_get_data(bytes, NULL) : "", size));
}

void
add_cli_test(const char *path, GTestFunc test)
{
  g_test_add_data_func(path, test, run_in_folder);
}

const Reply *
call_with(Call call)
{
  const char *input = call.input != NULL ? call.input : "";
  g_autoptr(GSubprocess) process = spawn(call);
  g_autoptr(GBytes) in = g_bytes_new_static(input, strlen(input));
  g_autoptr(GBytes) out = NULL;
  g_autoptr(GBytes) err = NULL;
  g_autoptr(GError) error = NULL;
  Reply *reply = keep(g_new0(Reply, 1));

  g_subprocess_communicate(process, in, NULL, &out, &err, &error);
  g_assert_no_error(error);
  reply->out = keep_text(out);
  reply->err = keep_text(err);
  reply->status = g_subprocess_get_if_exited(process) ? g_subprocess_get_exit_status(process) : -1;
  if (reply->status < ANSWERED || reply->status > LIMIT)
    g_error("nerode-cli crashed: %s", reply->err);
  return reply;
}

void
assert_answer(const Reply *reply, const char *out)
{
  assert_reply(reply, ANSWERED, out, NULL);
}

void
assert_reply(const Reply *reply, int status, const char *out, const char *note)
{
  if (note != NULL)
    assert_contains(reply->err, note);
  else
    g_assert_cmpstr(reply->err, ==, "");
  g_assert_cmpstr(reply->out, ==, out);
  g_assert_cmpint(reply->status, ==, status);
}

void
assert_refusal(const Reply *reply, const char *note)
{
  assert_reply(reply, BAD_INPUT, "", note);
}

void
assert_contains(const char *text, const char *part)
{
  if (strstr(text, part) == NULL)
    g_error("“%s” is not in “%s”", part, text);
}

JsonObject *
parse_reply(const Reply *reply, int status)
{
  g_autoptr(GError) error = NULL;
  JsonNode *root = json_from_string(reply->out, &error);

  g_assert_no_error(error);
  g_assert_cmpint(reply->status, ==, status);
  g_assert_cmpstr(strchr(reply->out, '\n'), ==, "\n");
  g_ptr_array_add(documents, root);
  return json_node_get_object(root);
}

void
write_file(const char *name, const char *contents)
{
  g_assert_true(g_file_set_contents(name, contents, -1, NULL));
}

const char *
read_file(const char *name)
{
  char *contents = NULL;

  g_assert_true(g_file_get_contents(name, &contents, NULL, NULL));
  return keep(contents);
}

void
assert_nothing_written(void)
{
  g_autoptr(GDir) folder = g_dir_open(".", 0, NULL);
  guint n_files = 0;

  while (g_dir_read_name(folder) != NULL)
    n_files++;
  g_assert_cmpuint(n_files, ==, G_N_ELEMENTS(files));
}
