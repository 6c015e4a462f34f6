#include "tests/app/cli/harness.h"

#define SUMS "sums.nerode"

static void
write_sums(void)
{
  write_file(SUMS, "E -> E + E | a\n");
}

static void
test_derivation(void)
{
  write_sums();
  assert_answer(cli("parse", SUMS, "a+a"), "E ⇒ E+E ⇒ a+E ⇒ a+a\n");
  assert_answer(cli("parse", SUMS, "a+a", "--rightmost"), "E ⇒ E+E ⇒ E+a ⇒ a+a\n");
  assert_answer(call_with((Call){ ARGUMENTS("parse", "-", ""), "S -> S S | ε\n" }), "S ⇒ ε\n");
}

static void
test_other_tree(void)
{
  write_sums();
  g_assert_cmpstr(cli("parse", SUMS, "a+a+a", "--tree=2")->out, !=,
                  cli("parse", SUMS, "a+a+a")->out);
  assert_answer(call_with((Call){ ARGUMENTS("parse", "-", "a", "--tree=3"), "S -> S | a\n" }),
                "S ⇒ S ⇒ S ⇒ a\n");
  assert_refusal(cli("parse", SUMS, "a+a+a", "--tree=3"), "last tree is number 2.");
  assert_refusal(cli("parse", SUMS, "a", "--tree=0"), "from 1");
}

static void
test_count(void)
{
  write_sums();
  assert_answer(cli("parse", SUMS, "a+a+a+a", "--count"), "5\n");
  assert_answer(cli("parse", SUMS, "a+", "--count"), "0\n");
  assert_answer(call_with((Call){ ARGUMENTS("parse", "-", "a", "--count"), "S -> S | a\n" }),
                "infinite\n");
}

static void
test_rejection(void)
{
  const Reply *reply = cli("parse", "nested.nerode", "aba", "-o", "tree.svg");

  g_assert_cmpint(reply->status, ==, ANSWERED);
  assert_contains(reply->out, "reject\tNo word of the language begins with “aba”.");
  assert_nothing_written();
}

static void
test_json(void)
{
  write_sums();
  assert_answer(cli("parse", SUMS, "a", "--json", "-o", "tree.svg"),
                "{\"verdict\":\"accept\",\"count\":\"1\",\"derivation\":[\"E\",\"a\"],"
                "\"output\":\"tree.svg\"}\n");
  assert_answer(cli("parse", SUMS, "a+a+a", "--json", "--count"),
                "{\"verdict\":\"accept\",\"count\":\"2\"}\n");
  assert_answer(cli("parse", SUMS, "", "--json"),
                "{\"verdict\":\"reject\",\"count\":\"0\","
                "\"reason\":\"The empty word is not in the language.\"}\n");
}

static void
test_picture(void)
{
  const char *derivation = "E ⇒ E+E ⇒ a+E ⇒ a+a\n";

  write_sums();
  assert_answer(cli("parse", SUMS, "a+a", "-o", "plain.svg"), derivation);
  assert_answer(cli("parse", SUMS, "a+a", "-o", "aligned.svg", "--align-leaves"), derivation);
  assert_answer(cli("parse", SUMS, "a+a", "-o", "addressed.svg", "--addresses"), derivation);
  assert_contains(read_file("plain.svg"), "<svg");
  assert_contains(read_file("addressed.svg"), "3.1");
  g_assert_cmpstr(read_file("aligned.svg"), !=, read_file("plain.svg"));
}

static void
test_refusals(void)
{
  assert_refusal(cli("parse", "nfa.nerode", "ab"), "Only a grammar");
  assert_refusal(call_with((Call){ ARGUMENTS("parse", "-", "b"), "S -> a B\na B -> b\n" }),
                 "not context-free");
  assert_refusal(cli("parse", "nested.nerode", "ab", "--count", "-o", "tree.png"), "--count");
  assert_refusal(cli("parse", "nested.nerode", "ab", "--addresses"), "-o");
  assert_refusal(cli("parse", "nested.nerode", "ab", "-o", "tree.jff"), ".svg");
  assert_reply(cli("parse", "nested.nerode", "aabb", "--max-steps=2"), LIMIT, "", "--max-steps");
  assert_nothing_written();
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_cli_test("/cli/parse/derivation", test_derivation);
  add_cli_test("/cli/parse/other-tree", test_other_tree);
  add_cli_test("/cli/parse/count", test_count);
  add_cli_test("/cli/parse/rejection", test_rejection);
  add_cli_test("/cli/parse/json", test_json);
  add_cli_test("/cli/parse/picture", test_picture);
  add_cli_test("/cli/parse/refusals", test_refusals);
  return g_test_run();
}
