#include "tests/app/cli/harness.h"

static void
test_equivalent(void)
{
  assert_answer(cli("equiv", "nfa.nerode", "regex.nerode"), "equivalent\n");
  assert_answer(call_with((Call){ ARGUMENTS("equiv", "linear.nerode", "-"), "regex\n(b*a)^+b\n" }),
                "equivalent\n");
}

static void
test_different(void)
{
  const char *answer = "different\taab\naccepted-by\tnfa.nerode\n";

  write_file("short.nerode", "regex\nb?ab\n");
  write_file("optional.nerode", "regex\n(ab)?\n");
  assert_reply(cli("equiv", "nfa.nerode", "short.nerode"), DIFFERENT, answer, NULL);
  assert_reply(cli("equiv", "short.nerode", "nfa.nerode"), DIFFERENT, answer, NULL);
  assert_reply(cli("equiv", "finite.nerode", "optional.nerode"), DIFFERENT,
               "different\tε\naccepted-by\toptional.nerode\n", NULL);
}

static void
test_unknown(void)
{
  const Reply *reply = cli("equiv", "blow-up.nerode", "nfa.nerode", "--max-states=2");

  g_assert_cmpint(reply->status, ==, LIMIT);
  g_assert_true(g_regex_match_simple("^unknown\t.*2 states.*\n$", reply->out, 0, 0));
  assert_contains(reply->err, "Raise the limit with --max-states.");
}

static void
test_bad_file(void)
{
  assert_refusal(cli("equiv", "broken.nerode", "nfa.nerode"), "broken.nerode:2:3: ");
  assert_refusal(cli("equiv", "nfa.nerode", "broken.nerode"), "broken.nerode:2:3: ");
}

static void
test_json(void)
{
  JsonObject *unknown =
      parse_reply(cli("equiv", "blow-up.nerode", "nfa.nerode", "--max-states=2", "--json"), LIMIT);

  g_assert_cmpstr(json_object_get_string_member(unknown, "verdict"), ==, "unknown");
  assert_contains(json_object_get_string_member(unknown, "reason"), "2 states");
  assert_answer(cli("equiv", "nfa.nerode", "regex.nerode", "--json"),
                "{\"verdict\":\"equivalent\"}\n");
  write_file("\"\xff", "regex\nab|b\n");
  assert_reply(cli("equiv", "finite.nerode", "\"\xff", "--json"), DIFFERENT,
               "{\"verdict\":\"different\",\"word\":\"b\",\"accepted-by\":\"\\\"\uFFFD\"}\n", NULL);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_cli_test("/cli/equiv/equivalent", test_equivalent);
  add_cli_test("/cli/equiv/different", test_different);
  add_cli_test("/cli/equiv/unknown", test_unknown);
  add_cli_test("/cli/equiv/bad-file", test_bad_file);
  add_cli_test("/cli/equiv/json", test_json);
  return g_test_run();
}
