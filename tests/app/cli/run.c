#include "tests/app/cli/harness.h"

static const Reply *
run_list(const char *file, const char *list)
{
  return call_with((Call){ ARGUMENTS("run", file, "--words", "-"), list });
}

static void
test_verdicts(void)
{
  const char *const *files = ARGUMENTS("nfa.nerode", "regex.nerode", "linear.nerode");

  for (; *files != NULL; files++)
    assert_answer(cli("run", *files, "ab", "aba", "b a b"),
                  "accept\tab\nreject\taba\naccept\tb a b\n");
}

static void
test_empty_word(void)
{
  write_file("star.nerode", "regex\na*\n");
  assert_answer(cli("run", "star.nerode", "", "ε", "λ", "\"\""),
                "accept\tε\naccept\tε\naccept\tε\naccept\tε\n");
  write_file("letter.nerode", "fa\nstart: p\naccept: q\np \"ε\" -> q\n");
  assert_answer(cli("run", "letter.nerode", "", "ε"), "reject\t\"\"\naccept\tε\n");
}

static void
test_dashes(void)
{
  write_file("signed.nerode", "fa\nstart: p\naccept: q\np - -> q\nq 1 -> q\n");
  assert_answer(cli("run", "signed.nerode", "-", "--", "-1", "--", "-", ""),
                "accept\t-\naccept\t-1\nreject\t--\naccept\t-\nreject\tε\n");
}

static void
test_any_locale(void)
{
  const char *const *arguments = ARGUMENTS("run", "greek.nerode", "--set", "accept=ω", "α", "ε");

  write_file("greek.nerode", "fa\nstart: p\np α -> ω\n");
  assert_answer(call_with((Call){ arguments, .locale = "C" }), "accept\tα\nreject\tε\n");
  assert_reply(call_with((Call){ ARGUMENTS("run", "nfa.nerode", "β"), .locale = "C" }), ANSWERED,
               "reject\tβ\n", "“β”");
}

static void
test_one_line_a_word(void)
{
  assert_answer(cli("run", "nfa.nerode", "a\tb", "a\nb"), "accept\t\"a\\tb\"\naccept\t\"a\\nb\"\n");
}

static void
test_foreign_symbol(void)
{
  assert_reply(cli("run", "nfa.nerode", "acb", "ab"), ANSWERED, "reject\tacb\naccept\tab\n", "“c”");
  assert_reply(run_list("nfa.nerode", "ab\n  abc\n"), ANSWERED, "accept\tab\nreject\tabc\n",
               "-:2:5: ");
}

static void
test_bad_words(void)
{
  assert_refusal(cli("run", "nfa.nerode", "ab", "a\xff"), "not valid UTF-8");
  assert_refusal(cli("run", "nfa.nerode"), "no words");
  assert_refusal(run_list("nfa.nerode", ""), "no words");
  assert_refusal(cli("run", "nfa.nerode", "ab", "--words", "absent"), "absent: ");
  assert_refusal(run_list("-", "regex\nab\n"), "only once");
}

static void
test_list_lines(void)
{
  const char *two = "accept\tab\nreject\tb\n";

  assert_answer(run_list("nfa.nerode", "ab\nb\n"), two);
  assert_answer(run_list("nfa.nerode", "ab\nb"), two);
  assert_answer(run_list("nfa.nerode", "\uFEFFab\r\nb\r\n"), two);
  assert_answer(run_list("nfa.nerode", " ab\t\n\u00A0b\u200B\n"), two);
  assert_answer(run_list("nfa.nerode", "\n"), "reject\tε\n");
  assert_answer(run_list("nfa.nerode", "ab\n\n \n"), "accept\tab\nreject\tε\nreject\tε\n");
}

static void
test_space_as_symbol(void)
{
  write_file("space.nerode", "fa\nstart: p\naccept: r\np a -> q\nq \" \" -> r\n");
  assert_answer(run_list("space.nerode", "a \na\n\ta \t\n"), "accept\ta \nreject\ta\naccept\ta \n");
}

static void
test_arguments_before_lists(void)
{
  write_file("first", "a\n");
  write_file("second", "b\n");
  assert_answer(cli("run", "--words", "first", "nfa.nerode", "ab", "--words", "second"),
                "accept\tab\nreject\ta\nreject\tb\n");
}

static void
test_limits(void)
{
  assert_reply(cli("run", "nfa.nerode", "abababababababababab", "", "--max-steps", "5"), LIMIT,
               "unknown\tabababababababababab\nreject\tε\n", "Raise the limit with --max-steps.");
  assert_reply(cli("run", "blow-up.nerode", "ab", "", "--max-states", "2"), LIMIT,
               "unknown\tab\nunknown\tε\n", "Raise the limit with --max-states.");
}

static void
test_trace(void)
{
  const char *const *files = ARGUMENTS("nfa.nerode", "regex.nerode", "linear.nerode");

  /* The verdict, a frame for each of the three positions, and the reason. */
  for (; *files != NULL; files++) {
    const Reply *reply = cli("run", *files, "ab", "--trace");

    g_assert_true(g_regex_match_simple("^accept\tab\n(  \\S.*\n){4}$", reply->out, 0, 0));
    g_assert_cmpint(reply->status, ==, ANSWERED);
  }
  assert_contains(cli("run", "nfa.nerode", "ab", "--trace")->out, "\n  ⊢ ({p,q}, b)\n");
  assert_refusal(cli("run", "nested.nerode", "ab", "--trace"), "nested.nerode: ");
}

static JsonObject *
get_result(JsonObject *answer, guint index)
{
  return json_array_get_object_element(json_object_get_array_member(answer, "results"), index);
}

static void
test_json(void)
{
  JsonObject *plain = parse_reply(cli("run", "nfa.nerode", "ab", "", "--json"), ANSWERED);
  JsonObject *traced = parse_reply(cli("run", "nfa.nerode", "ab", "--json", "--trace"), ANSWERED);
  JsonObject *limited =
      parse_reply(cli("run", "blow-up.nerode", "ab", "--json", "--max-states=2"), LIMIT);
  JsonArray *frames = json_object_get_array_member(get_result(traced, 0), "trace");

  g_assert_cmpstr(json_object_get_string_member(get_result(plain, 0), "verdict"), ==, "accept");
  g_assert_cmpstr(json_object_get_string_member(get_result(plain, 0), "word"), ==, "ab");
  g_assert_cmpstr(json_object_get_string_member(get_result(plain, 1), "verdict"), ==, "reject");
  g_assert_cmpstr(json_object_get_string_member(get_result(plain, 1), "word"), ==, "ε");
  g_assert_false(json_object_has_member(get_result(plain, 0), "trace"));
  g_assert_cmpuint(json_array_get_length(frames), ==, 3);
  g_assert_cmpstr(json_object_get_string_member(get_result(limited, 0), "verdict"), ==, "unknown");
  assert_contains(json_object_get_string_member(get_result(limited, 0), "reason"), "2 states");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_cli_test("/cli/run/verdicts", test_verdicts);
  add_cli_test("/cli/run/empty-word", test_empty_word);
  add_cli_test("/cli/run/dashes", test_dashes);
  add_cli_test("/cli/run/any-locale", test_any_locale);
  add_cli_test("/cli/run/one-line-a-word", test_one_line_a_word);
  add_cli_test("/cli/run/foreign-symbol", test_foreign_symbol);
  add_cli_test("/cli/run/bad-words", test_bad_words);
  add_cli_test("/cli/run/list-lines", test_list_lines);
  add_cli_test("/cli/run/space-as-symbol", test_space_as_symbol);
  add_cli_test("/cli/run/arguments-before-lists", test_arguments_before_lists);
  add_cli_test("/cli/run/limits", test_limits);
  add_cli_test("/cli/run/trace", test_trace);
  add_cli_test("/cli/run/json", test_json);
  return g_test_run();
}
