#include "tests/app/cli/harness.h"

#include <string.h>

/* A DFA of nine states whose letters generate all 9! permutations of them. */
#define PERMUTATIONS                                                                               \
  "fa\nstart: 0\naccept: 0\n"                                                                      \
  "0 a -> 1\n1 a -> 2\n2 a -> 3\n3 a -> 4\n4 a -> 5\n5 a -> 6\n6 a -> 7\n7 a -> 8\n8 a -> 0\n"     \
  "0 b -> 1\n1 b -> 0\n2 b -> 2\n3 b -> 3\n4 b -> 4\n5 b -> 5\n6 b -> 6\n7 b -> 7\n8 b -> 8\n"

static void
test_one_value(void)
{
  assert_answer(cli("info", "nfa.nerode", "kind"), "fa\n");
  assert_answer(cli("info", "nfa.nerode", "deterministic"), "false\n");
  assert_answer(cli("info", "finite.nerode", "finite"), "true\n");
  assert_answer(cli("info", "blow-up.nerode", "min-states"), "1024\n");
  assert_answer(cli("info", "nested.nerode", "useless"), "U V\n");
  assert_answer(cli("info", "linear.nerode", "nullable"), "\n");
}

static void
test_listing_agrees_with_values(void)
{
  const Reply *listing = cli("info", "nfa.nerode");
  g_auto(GStrv) lines = g_strsplit(listing->out, "\n", -1);

  assert_contains(listing->out, "kind\tfa\n");
  assert_contains(listing->out, "\nmin-states\t3\n");
  for (guint i = 0; *lines[i] != '\0'; i++) {
    g_auto(GStrv) fields = g_strsplit(lines[i], "\t", -1);
    g_autofree char *value = g_strconcat(fields[1], "\n", NULL);

    g_assert_cmpuint(g_strv_length(fields), ==, 2);
    assert_answer(cli("info", "nfa.nerode", fields[0]), value);
  }
}

static void
test_no_exact_answer(void)
{
  const Reply *listing = cli("info", "nested.nerode");

  g_assert_cmpint(listing->status, ==, ANSWERED);
  assert_contains(listing->out, "\ntype\t2\n");
  g_assert_null(strstr(listing->out, "min-states"));
  assert_refusal(cli("info", "nested.nerode", "min-states"), "nested.nerode: ");
  assert_refusal(cli("info", "nfa.nerode", "nullable", "--json"), "nfa.nerode: ");
}

static void
test_unknown_key(void)
{
  assert_refusal(cli("info", "nfa.nerode", "colour"), "“colour”. The properties are: kind, ");
}

static void
test_costly_property(void)
{
  const Reply *listing = NULL;

  write_file("group.nerode", PERMUTATIONS);
  listing = cli("info", "group.nerode");
  g_assert_cmpint(listing->status, ==, ANSWERED);
  assert_contains(listing->out, "\nmin-states\t9\n");
  assert_contains(listing->out, "\nmonoid-size\tunknown\n");
  assert_contains(listing->err, "“monoid-size” takes longer");
  assert_answer(cli("info", "group.nerode", "monoid-size"), "362880\n");
  assert_reply(cli("info", "group.nerode", "monoid-size", "--max-memory", "1"), LIMIT, "unknown\n",
               "Raise the limit with --max-memory.");
}

static void
test_chosen_limits(void)
{
  const Reply *listing = cli("info", "blow-up.nerode", "--max-states", "500");

  g_assert_cmpint(listing->status, ==, LIMIT);
  assert_contains(listing->out, "\nmin-states\tunknown\n");
  assert_contains(listing->err, "Raise the limit with --max-states.");
}

static void
test_json(void)
{
  JsonObject *listing = parse_reply(cli("info", "nfa.nerode", "--json"), ANSWERED);

  g_assert_cmpstr(json_object_get_string_member(listing, "kind"), ==, "fa");
  g_assert_cmpint(json_object_get_int_member(listing, "states"), ==, 3);
  assert_answer(cli("info", "nfa.nerode", "empty", "--json"), "{\"empty\":false}\n");
  assert_answer(cli("info", "nested.nerode", "useless", "--json"), "{\"useless\":[\"U\",\"V\"]}\n");
  assert_reply(cli("info", "blow-up.nerode", "min-states", "--json", "--max-states=500"), LIMIT,
               "{\"min-states\":null}\n", "500 states");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_cli_test("/cli/info/one-value", test_one_value);
  add_cli_test("/cli/info/listing-agrees-with-values", test_listing_agrees_with_values);
  add_cli_test("/cli/info/no-exact-answer", test_no_exact_answer);
  add_cli_test("/cli/info/unknown-key", test_unknown_key);
  add_cli_test("/cli/info/costly-property", test_costly_property);
  add_cli_test("/cli/info/chosen-limits", test_chosen_limits);
  add_cli_test("/cli/info/json", test_json);
  return g_test_run();
}
