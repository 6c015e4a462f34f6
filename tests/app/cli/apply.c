#include "core/operations/operations.h"
#include "tests/app/cli/harness.h"

#include <glib/gstdio.h>

static const Reply *
ask_about(const Reply *result, const char *key)
{
  g_assert_cmpint(result->status, ==, ANSWERED);
  return call_with((Call){ ARGUMENTS("info", "-", key), result->out });
}

static void
assert_language_kept(const Reply *result)
{
  g_assert_cmpint(result->status, ==, ANSWERED);
  assert_answer(call_with((Call){ ARGUMENTS("equiv", "-", "nfa.nerode"), result->out }),
                "equivalent\n");
}

static void
test_conversions(void)
{
  const char *const *operations =
      ARGUMENTS("determinize", "minimize", "remove-epsilon", "to-fa", "to-regex", "to-grammar");

  for (; *operations != NULL; operations++)
    assert_language_kept(cli("apply", *operations, "regex.nerode"));
  assert_answer(ask_about(cli("apply", "determinize", "nfa.nerode"), "deterministic"), "true\n");
  assert_answer(ask_about(cli("apply", "to-regex", "nfa.nerode"), "kind"), "regex\n");
}

static void
test_switches(void)
{
  assert_answer(ask_about(cli("apply", "minimize", "finite.nerode"), "states"), "4\n");
  assert_answer(ask_about(cli("apply", "--trim", "minimize", "finite.nerode"), "states"), "3\n");
  assert_answer(
      ask_about(cli("apply", "minimize", "finite.nerode", "--max-states=9", "--trim"), "states"),
      "3\n");
  assert_refusal(cli("apply", "to-regex", "nfa.nerode", "--trim"),
                 "“to-regex” does not take --trim.");
  assert_refusal(cli("apply", "minimize", "nfa.nerode", "--trim=no"), "--trim takes no value.");
}

static void
test_methods(void)
{
  for (const NrdMethod *row = nrd_operations_find("to-fa")->methods; row->name != NULL; row++)
    assert_language_kept(cli("apply", "to-fa", "regex.nerode", "--method", row->name));
  assert_refusal(cli("apply", "to-fa", "regex.nerode", "--method=luck"),
                 "no method “luck”. Its methods are: thompson");
  assert_refusal(cli("apply", "remove-epsilon", "nfa.nerode", "--method=luck"), "no choice");
}

static void
test_output(void)
{
  assert_answer(cli("apply", "minimize", "nfa.nerode", "-o", "out.nerode"), "");
  assert_answer(cli("apply", "minimize", "nfa.nerode"), read_file("out.nerode"));
  assert_answer(cli("apply", "minimize", "nfa.nerode", "--output=out.svg"), "");
  assert_contains(read_file("out.svg"), "<svg");
  assert_answer(cli("apply", "minimize", "nfa.nerode", "-o", "nfa.nerode"), "");
  g_assert_cmpstr(read_file("nfa.nerode"), ==, read_file("out.nerode"));
}

static void
test_explanation(void)
{
  assert_language_kept(cli("apply", "determinize", "nfa.nerode", "--explain", "steps.MD"));
  g_assert_true(g_str_has_prefix(read_file("steps.MD"), "# "));
  assert_contains(read_file("steps.MD"), "{p,q}");
}

static void
test_explanation_follows_table(void)
{
  for (guint i = 0; i < nrd_operations_get_count(); i++) {
    const NrdOperation *row = nrd_operations_get(i);
    const char *second = row->n_operands > 1 ? "regex.nerode" : NULL;
    const Reply *reply = cli("apply", "--explain=steps.md", row->name, "regex.nerode", second);

    if (!row->explains)
      assert_refusal(reply, "has no steps to explain");
    else if (row->gives == NRD_GIVES_EQUIVALENT && (row->kinds & NRD_KINDS(NRD_KIND_REGEX)) != 0)
      g_assert_no_errno(g_remove("steps.md"));
  }
}

static void
test_reports(void)
{
  const Reply *reply = cli("apply", "pump", "nested.nerode", "--word", "aabb", "-o", "report.md");

  assert_answer(reply, "");
  assert_contains(read_file("report.md"), "“aaabbb”");
  assert_refusal(cli("apply", "pump", "nested.nerode"), "needs a value for “word”");
  assert_refusal(cli("apply", "pump", "nested.nerode", "--word=ab", "-o", "a.png"),
                 "must end in .md");
  assert_refusal(cli("apply", "cnf", "nested.nerode", "--word=ab"), "does not take --word");
}

static void
test_refusals_write_nothing(void)
{
  assert_refusal(cli("apply", "polish", "nfa.nerode"), "There is no operation “polish”.");
  assert_refusal(cli("apply", "minimize", "nfa.nerode", "nfa.nerode"), "“minimize” takes 1 file.");
  assert_refusal(cli("apply", "minimize", "nested.nerode", "-o", "out.nerode"), "nested.nerode: ");
  assert_refusal(cli("apply", "minimize", "nfa.nerode", "--explain", "steps.txt"),
                 "must end in .md");
  assert_refusal(cli("apply", "minimize", "nfa.nerode", "--explain=steps.md", "-o", "no/out.att"),
                 "no/out.att: ");
  assert_refusal(cli("apply", "minimize", "nfa.nerode", "--explain=no/steps.md", "-o", "out.att"),
                 "no/steps.md: ");
  assert_nothing_written();
}

static void
test_ending_is_checked_first(void)
{
  assert_refusal(cli("apply", "minimize", "blow-up.nerode", "--max-states=9", "-o", "out.txt"),
                 "out.txt: ");
}

static void
test_limit(void)
{
  assert_reply(cli("apply", "minimize", "blow-up.nerode", "--max-states=500", "-o", "out.nerode"),
               LIMIT, "", "500 states was reached. Raise the limit with --max-states.");
  assert_nothing_written();
}

static void
test_json(void)
{
  JsonObject *answer = parse_reply(cli("apply", "to-regex", "nfa.nerode", "--json"), ANSWERED);

  g_assert_cmpstr(json_object_get_string_member(answer, "kind"), ==, "regex");
  assert_answer(cli("apply", "to-regex", "nfa.nerode"),
                json_object_get_string_member(answer, "document"));
  assert_answer(cli("apply", "minimize", "nfa.nerode", "--json", "-o", "m.jff", "--explain=m.md"),
                "{\"kind\":\"fa\",\"output\":\"m.jff\",\"explanation\":\"m.md\"}\n");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_cli_test("/cli/apply/conversions", test_conversions);
  add_cli_test("/cli/apply/switches", test_switches);
  add_cli_test("/cli/apply/methods", test_methods);
  add_cli_test("/cli/apply/output", test_output);
  add_cli_test("/cli/apply/explanation", test_explanation);
  add_cli_test("/cli/apply/explanation-follows-table", test_explanation_follows_table);
  add_cli_test("/cli/apply/refusals-write-nothing", test_refusals_write_nothing);
  add_cli_test("/cli/apply/reports", test_reports);
  add_cli_test("/cli/apply/ending-is-checked-first", test_ending_is_checked_first);
  add_cli_test("/cli/apply/limit", test_limit);
  add_cli_test("/cli/apply/json", test_json);
  return g_test_run();
}
