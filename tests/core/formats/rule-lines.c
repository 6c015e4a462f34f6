#include "core/formats/rule-lines.h"

#include "core/formats/notation.h"
#include "tests/support/documents.h"
#include "tests/support/random-documents.h"

#define N_ROUNDS 500

static void
assert_replaced(const NrdRuleLines *lines, guint row, const char *left, const char *right,
                const char *expected)
{
  g_autofree char *text = nrd_rule_lines_replace(lines, row, left, right);

  g_assert_cmpstr(text, ==, expected);
}

static void
test_replace(void)
{
  g_autoptr(NrdSnapshot) empty = nrd_snapshot_new_empty(NRD_KIND_GRAMMAR);
  g_autoptr(NrdSnapshot) typed =
      nrd_notation_retype(empty, "// a\nS→aS // b\n  | c\nT::=d", NULL, NULL);
  g_autoptr(NrdRuleLines) lines = nrd_rule_lines_new(typed);

  g_assert_cmpuint(nrd_rule_lines_get_count(lines), ==, 3);
  g_assert_cmpstr(nrd_rule_lines_get_left(lines, 1), ==, "");
  g_assert_cmpstr(nrd_rule_lines_get_right(lines, 2), ==, "d");
  assert_replaced(lines, 0, "S", "", "// a\nS -> ε // b\n  | c\nT::=d");
  assert_replaced(lines, 1, "", "", "// a\nS→aS // b\n  T::=d");
  assert_replaced(lines, 3, "U", "e", "// a\nS→aS // b\n  | c\nT::=d\nU -> e\n");
}

static void
test_rows_read_back(void)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr(NrdAlphabet) alphabet = awkward_alphabet(dice);
    g_autoptr(NrdSnapshot) document = random_grammar(dice, alphabet, CONTEXT_FREE);
    g_autoptr(NrdRuleLines) lines = nrd_rule_lines_new(document);
    guint row = g_rand_int_range(dice, 0, (gint32)nrd_rule_lines_get_count(lines));
    g_autofree char *text = nrd_rule_lines_replace(lines, row, nrd_rule_lines_get_left(lines, row),
                                                   nrd_rule_lines_get_right(lines, row));
    g_autofree char *expected = nrd_notation_write(document, NRD_NOTATION_DEFINITION);
    g_autoptr(NrdSnapshot) again = read_document(text);

    assert_definition(again, expected);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/rule-lines/replace", test_replace);
  g_test_add_func("/rule-lines/rows-read-back", test_rows_read_back);
  return g_test_run();
}
