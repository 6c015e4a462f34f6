#include "core/operations/operations.h"

#include "tests/app/cli/harness.h"

static gboolean
has_line(const Reply *reply, const char *pattern)
{
  return g_regex_match_simple(pattern, reply->out, G_REGEX_MULTILINE, 0);
}

static void
test_text(void)
{
  const Reply *reply = cli("operations");
  g_auto(GStrv) lines = g_strsplit(reply->out, "\n", -1);

  g_assert_cmpint(reply->status, ==, ANSWERED);
  g_assert_cmpuint(g_strv_length(lines), ==, nrd_operations_get_count() + 1);
  for (guint i = 0; i < nrd_operations_get_count(); i++) {
    g_auto(GStrv) fields = g_strsplit(lines[i], "\t", -1);

    g_assert_cmpuint(g_strv_length(fields), ==, 6);
    g_assert_cmpstr(fields[0], ==, nrd_operations_get(i)->name);
    g_assert_cmpstr(fields[5], ==, nrd_operations_get(i)->summary);
    g_assert_false(g_strv_contains((const char *const *)fields, ""));
  }
  g_assert_true(has_line(reply, "^minimize\t1\tfa regex grammar.*\t--trim --explain\t"));
  g_assert_true(has_line(reply, "^to-fa\t1\t[a-z -]+\tthompson"));
}

static const char *
get_first(JsonObject *operation, const char *list)
{
  return json_array_get_string_element(json_object_get_array_member(operation, list), 0);
}

static JsonObject *
find_operation(JsonArray *operations, const char *name)
{
  guint index = 0;

  while (!g_str_equal(nrd_operations_get(index)->name, name))
    index++;
  return json_array_get_object_element(operations, index);
}

static void
test_json(void)
{
  JsonObject *answer = parse_reply(cli("operations", "--json"), ANSWERED);
  JsonArray *operations = json_object_get_array_member(answer, "operations");
  JsonObject *minimize = find_operation(operations, "minimize");
  const NrdOperation *row = nrd_operations_find("minimize");

  g_assert_cmpuint(json_array_get_length(operations), ==, nrd_operations_get_count());
  g_assert_cmpstr(json_object_get_string_member(minimize, "name"), ==, "minimize");
  g_assert_cmpint(json_object_get_int_member(minimize, "operands"), ==, 1);
  g_assert_cmpstr(get_first(minimize, "kinds"), ==, "fa");
  g_assert_cmpstr(get_first(find_operation(operations, "to-fa"), "methods"), ==, "thompson");
  g_assert_cmpstr(get_first(minimize, "switches"), ==, "trim");
  g_assert_true(json_object_get_boolean_member(minimize, "explains"));
  g_assert_cmpstr(json_object_get_string_member(minimize, "title"), ==, row->title);
  g_assert_cmpstr(json_object_get_string_member(minimize, "summary"), ==, row->summary);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_cli_test("/cli/operations/text", test_text);
  add_cli_test("/cli/operations/json", test_json);
  return g_test_run();
}
