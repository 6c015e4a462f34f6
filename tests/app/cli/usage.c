/* What all verbs share: arguments, help, reading files, and the standard streams. */
#include "config.h"
#include "tests/app/cli/harness.h"

#include <glib/gstdio.h>
#include <unistd.h>

static void
test_help(void)
{
  const char *const *verbs =
      ARGUMENTS("run", "info", "apply", "operations", "equiv", "parse", "export");
  const Reply *overview = cli("--help");

  assert_answer(cli("-h"), overview->out);
  for (; *verbs != NULL; verbs++) {
    g_autofree char *row = g_strdup_printf("\n  %s ", *verbs);
    g_autofree char *usage = g_strdup_printf("nerode-cli %s [OPTION…]", *verbs);
    const Reply *help = cli(*verbs, "--help");

    assert_contains(overview->out, row);
    assert_contains(help->out, usage);
    assert_contains(help->out, "--json");
    assert_answer(call_with((Call){ ARGUMENTS(*verbs, "-h"), .locale = "C" }), help->out);
  }
}

static void
test_version(void)
{
  assert_answer(cli("--version"), "nerode-cli " NRD_VERSION "\n");
}

static void
test_bad_verb(void)
{
  assert_refusal(cli(NULL), "A verb is missing.\nTry “nerode-cli --help”.");
  assert_refusal(cli("walk", "nfa.nerode"), "There is no verb “walk”.");
  assert_refusal(cli("--json", "operations"), "A verb must come first");
}

static void
test_bad_options(void)
{
  assert_refusal(cli("run", "nfa.nerode", "-1"), "goes after “--”.\nTry “nerode-cli run --help”.");
  assert_refusal(cli("info", "nfa.nerode", "--trace"), "--trace");
  assert_refusal(cli("run", "nfa.nerode", "--words"), "--words");
  assert_refusal(cli("info", "nfa.nerode", "--json=no"), "--json takes no value.");
  assert_refusal(cli("info", "nfa.nerode", "--max-states", "-1"), "takes a whole number, not “-1”");
  assert_refusal(cli("info", "nfa.nerode", "--max-steps="), "--max-steps takes a whole number");
  assert_refusal(cli("info", "nfa.nerode", "--max-memory=1G"), "--max-memory takes a whole number");
}

static void
test_operand_count(void)
{
  assert_refusal(cli("equiv", "nfa.nerode"), "“equiv” takes FILE FILE.");
  assert_refusal(cli("info"), "An argument is missing");
  assert_refusal(cli("info", "nfa.nerode", "kind", "states"), "“states” is one argument too many.");
  assert_refusal(cli("operations", "x"), "“x” is one argument too many.");
}

static void
test_options_anywhere(void)
{
  const char *json = "{\"states\":3}\n";

  assert_answer(cli("info", "--json", "nfa.nerode", "states"), json);
  assert_answer(cli("info", "nfa.nerode", "--json", "states"), json);
  assert_answer(cli("info", "nfa.nerode", "states", "--json"), json);
  assert_refusal(cli("info", "--", "nfa.nerode", "--json"), "no property “--json”");
}

static void
test_settings(void)
{
  write_file("plus.nerode", "regex\na+b\n");
  assert_answer(cli("run", "plus.nerode", "aab"), "reject\taab\n");
  assert_answer(cli("run", "plus.nerode", "aab", "--set", "plus=repeat"), "accept\taab\n");
  assert_answer(cli("run", "finite.nerode", "--set=start=q", "--set", "accept=q r", "", "b", "ab"),
                "accept\tε\naccept\tb\nreject\tab\n");
  assert_refusal(cli("info", "nfa.nerode", "--set", "plus"), "KEY=VALUE, not “plus”");
  assert_refusal(cli("info", "nfa.nerode", "--set", "start=\xff"), "not valid UTF-8");
  assert_refusal(cli("info", "nfa.nerode", "--set", "colour=red"), "“colour”");
}

static void
test_standard_input(void)
{
  assert_answer(call_with((Call){ ARGUMENTS("info", "-", "kind"), "regex\nab\n" }), "regex\n");
  assert_refusal(call_with((Call){ ARGUMENTS("info", "-"), "regex\nab)\n" }), "-:2:3: ");
  assert_refusal(call_with((Call){ ARGUMENTS("equiv", "-", "-"), "regex\nab\n" }), "only once");
}

static void
test_bad_files(void)
{
  assert_refusal(cli("info", "broken.nerode"), "broken.nerode:2:3: ");
  assert_refusal(cli("info", "broken.nerode", "--json"), "broken.nerode:2:3: ");
  assert_refusal(cli("info", "absent.nerode"), "absent.nerode: ");
  assert_refusal(cli("info", "."), ".: ");
  assert_refusal(cli("info", ""), "A file name is empty.");
}

static void
test_warnings(void)
{
  write_file("odd.nerode", "regex\ncolour: red\nab\n");
  assert_reply(cli("run", "odd.nerode", "ab"), ANSWERED, "accept\tab\n",
               "odd.nerode:2:1: warning: ");
}

static void
test_file_names(void)
{
  const char *const *names = ARGUMENTS("caf\xe9", "-x", "file:ε", "no ending");

  for (; *names != NULL; names++) {
    write_file(*names, "regex\nab\n");
    assert_answer(call_with((Call){ ARGUMENTS("info", "--", *names, "kind"), .locale = "C" }),
                  "regex\n");
  }
}

static void
test_parent_of_link(void)
{
  g_assert_no_errno(g_mkdir_with_parents("outer/inner", 0700));
  g_assert_no_errno(symlink("outer/inner", "link"));
  write_file("outer/nfa.nerode", "regex\nab\n");
  assert_answer(cli("info", "link/../nfa.nerode", "kind"), "regex\n");
}

static void
test_failed_write(void)
{
  const char *const *const calls[] = {
    ARGUMENTS("--version"),
    ARGUMENTS("run", "--help"),
    ARGUMENTS("run", "nfa.nerode", "ab"),
    ARGUMENTS("equiv", "nfa.nerode", "finite.nerode", "--json"),
    ARGUMENTS("apply", "minimize", "blow-up.nerode"),
  };

  for (guint i = 0; i < G_N_ELEMENTS(calls); i++)
    assert_refusal(call_with((Call){ calls[i], .output_path = "/dev/full" }),
                   "The answer could not be written");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_cli_test("/cli/usage/help", test_help);
  add_cli_test("/cli/usage/version", test_version);
  add_cli_test("/cli/usage/bad-verb", test_bad_verb);
  add_cli_test("/cli/usage/bad-options", test_bad_options);
  add_cli_test("/cli/usage/operand-count", test_operand_count);
  add_cli_test("/cli/usage/options-anywhere", test_options_anywhere);
  add_cli_test("/cli/usage/settings", test_settings);
  add_cli_test("/cli/usage/standard-input", test_standard_input);
  add_cli_test("/cli/usage/bad-files", test_bad_files);
  add_cli_test("/cli/usage/warnings", test_warnings);
  add_cli_test("/cli/usage/file-names", test_file_names);
  add_cli_test("/cli/usage/parent-of-link", test_parent_of_link);
  add_cli_test("/cli/usage/failed-write", test_failed_write);
  return g_test_run();
}
