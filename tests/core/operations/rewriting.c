/* The linear forms, inlining, and grammars from a table of operators. */
#include "core/grammar/forest.h"
#include "tests/core/operations/grammar-checks.h"

#define N_TRIALS 80
#define N_TABLES 60
#define N_LEVELS 3
#define MAX_LENGTH 4

enum {
  AUTOMATON_LIKE,
  STRICT
};
enum {
  LEFT,
  RIGHT,
  NONE,
  PREFIX,
  N_FIXITIES
};

/* One operator a level. */
typedef struct {
  guint fixities[N_LEVELS];
  const char *operators;
} Table;

static gboolean
is_used(const NrdGrammar *grammar, NrdSymbol symbol, NrdSymbol only_by)
{
  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    NrdRule rule = nrd_grammar_get_rule(grammar, i);

    for (guint place = 0; place < rule.right.length; place++)
      if (rule.right.symbols[place] == symbol &&
          (only_by == NRD_EPSILON || rule.left.symbols[0] == only_by))
        return TRUE;
  }
  return FALSE;
}

static gboolean
fits_form(const NrdGrammar *grammar, NrdRule rule, gboolean leftward, guint method)
{
  NrdSymbol start = nrd_grammar_get_start(grammar);
  const NrdSymbol *symbols = rule.right.symbols;

  if (rule.right.length == 0)
    return method == AUTOMATON_LIKE ||
           (rule.left.symbols[0] == start && !is_used(grammar, start, NRD_EPSILON));
  if (rule.right.length == 1)
    return method == STRICT && !nrd_grammar_is_nonterminal(grammar, symbols[0]);
  return rule.right.length == 2 && nrd_grammar_is_nonterminal(grammar, symbols[leftward ? 0 : 1]) &&
         !nrd_grammar_is_nonterminal(grammar, symbols[leftward ? 1 : 0]);
}

static void
check_linear_forms(const NrdSnapshot *source, guint length)
{
  for (guint variant = 0; variant < 4; variant++) {
    gboolean leftward = variant >= 2;
    NrdRequest request = { .operands = { source }, .method = variant % 2 };
    g_autoptr(NrdSnapshot) result =
        apply_and_reread(leftward ? "left-linear" : "right-linear", request);
    const NrdGrammar *grammar = nrd_snapshot_get_grammar(result);

    assert_same_words(source, result, length);
    assert_no_useless_symbols(result);
    for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++)
      g_assert_true(fits_form(grammar, nrd_grammar_get_rule(grammar, i), leftward, request.method));
  }
}

static void
test_linear_forms(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdSnapshot) right = read_document("S -> a b b S | b a a | A\nA -> a b | ε\n");
  g_autoptr(NrdSnapshot) left = read_document("S -> S a b b | b a a | A\nA -> a b | ε\n");

  check_linear_forms(right, 6);
  check_linear_forms(left, 6);
  for (guint trial = 0; trial < N_TRIALS; trial++) {
    gboolean awkward = trial % 5 == 0;
    g_autoptr(NrdAlphabet) alphabet = awkward ? awkward_alphabet(dice) : plain_alphabet(2);
    g_autoptr(NrdSnapshot) source =
        random_grammar(dice, alphabet, trial % 2 == 0 ? RIGHT_LINEAR : LEFT_LINEAR);

    check_linear_forms(source, awkward ? 2 : MAX_LENGTH);
  }
}

static void
check_inline(const NrdSnapshot *source, NrdSymbol symbol)
{
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(source);
  NrdRequest request = { .operands = { source }, .values = { nrd_symbol_text(symbol) } };
  g_autoptr(NrdSnapshot) result = NULL;

  if (is_used(grammar, symbol, symbol)) {
    assert_refused("inline", request, NRD_ERROR_INPUT, "is recursive");
    return;
  }
  result = apply_and_reread("inline", request);
  assert_same_words(source, result, MAX_LENGTH);
  g_assert_false(is_used(nrd_snapshot_get_grammar(result), symbol, NRD_EPSILON));
  g_assert_cmpint(nrd_grammar_is_nonterminal(nrd_snapshot_get_grammar(result), symbol), ==,
                  symbol == nrd_grammar_get_start(grammar));
}

static void
test_inline(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    g_autoptr(NrdSnapshot) source = random_grammar(dice, alphabet, CONTEXT_FREE);
    const NrdAlphabet *names = nrd_grammar_get_nonterminals(nrd_snapshot_get_grammar(source));

    for (guint32 letter = 0; letter < nrd_alphabet_get_size(names); letter++)
      check_inline(source, nrd_alphabet_get(names, letter));
  }
}

/* Whether the operator at AT may stand there, given the tokens before it within its brackets. A
 * prefix operator follows none that binds tighter; one that does not chain follows no other of its
 * level unless a looser one is between. */
static gboolean
may_stand(const Table *table, const char *text, const char *at)
{
  const char *own = strchr(table->operators, *at);
  guint fixity = table->fixities[own - table->operators];
  int depth = 0;

  if (fixity == PREFIX)
    return at == text || at[-1] == '(' || strchr(table->operators, at[-1]) <= own;
  for (; fixity == NONE && at > text && depth >= 0; at--) {
    const char *other = strchr(table->operators, at[-1]);

    depth += (at[-1] == ')') - (at[-1] == '(');
    if (depth == 0 && other != NULL && other <= own)
      return other < own;
  }
  return TRUE;
}

static gboolean
is_expression(const Table *table, const char *text)
{
  gboolean after_operand = FALSE;
  int depth = 0;

  for (const char *at = text; *at != '\0'; at++) {
    const char *own = strchr(table->operators, *at);
    gboolean binary = own != NULL && table->fixities[own - table->operators] != PREFIX;

    depth += (*at == '(') - (*at == ')');
    if (depth < 0 || after_operand != (binary || *at == ')') ||
        (own != NULL && !may_stand(table, text, at)))
      return FALSE;
    after_operand = *at == 'a' || *at == ')';
  }
  return after_operand && depth == 0;
}

/* Operands and operators in their turns, with no heed to the levels. */
static GString *
roll_expression(GRand *dice, const Table *table)
{
  GString *text = g_string_new(NULL);
  gboolean after_operand = FALSE;
  guint depth = 0;

  for (guint roll = 0; roll < 16; roll++) {
    gint level = g_rand_int_range(dice, 0, N_LEVELS + 2);

    if (level < N_LEVELS && after_operand == (table->fixities[level] != PREFIX))
      g_string_append_c(text, table->operators[level]);
    else if (level == N_LEVELS && (!after_operand || depth > 0))
      g_string_append_c(text, after_operand ? ')' : '(');
    else if (!after_operand)
      g_string_append_c(text, 'a');
    else
      continue;
    depth += g_str_has_suffix(text->str, "(") - g_str_has_suffix(text->str, ")");
    after_operand = g_str_has_suffix(text->str, "a") || g_str_has_suffix(text->str, ")");
  }
  g_string_append(text, after_operand ? "" : "a");
  for (; depth > 0; depth--)
    g_string_append_c(text, ')');
  return text;
}

static void
check_expressions(GRand *dice, const Table *table, const NrdSnapshot *result)
{
  for (guint trial = 0; trial < N_TRIALS; trial++) {
    g_autoptr(GString) text = roll_expression(dice, table);
    g_autoptr(GArray) word = NULL;
    g_autoptr(NrdForest) forest = NULL;

    if (trial % 4 == 0 && text->len > 1)
      g_string_erase(text, g_rand_int_range(dice, 0, (gint32)text->len), 1);
    word = nrd_word_split(text->str, nrd_snapshot_get_alphabet(result), NULL);
    forest = nrd_forest_new(nrd_snapshot_get_grammar(result), nrd_word_of(word), NULL, NULL);
    g_assert_cmpstr(nrd_forest_get_count(forest), ==, is_expression(table, text->str) ? "1" : "0");
  }
}

static void
test_precedence(void)
{
  static const char *const keywords[] = { "left", "right", "none", "prefix" };
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdSnapshot) source = nrd_snapshot_new_empty(NRD_KIND_GRAMMAR);

  for (guint trial = 0; trial < N_TABLES; trial++) {
    Table table = { .operators = "+*^" };
    g_autoptr(GString) levels = g_string_new(NULL);
    g_autoptr(NrdSnapshot) result = NULL;

    for (guint level = 0; level < N_LEVELS; level++) {
      table.fixities[level] = g_rand_int_range(dice, 0, N_FIXITIES);
      g_string_append_printf(levels, "%s %c; ", keywords[table.fixities[level]],
                             table.operators[level]);
    }
    result = apply_and_reread("precedence", (NrdRequest){ { source }, .values = { levels->str } });
    check_expressions(dice, &table, result);
  }
}

static void
test_precedence_rules(void)
{
  g_autoptr(NrdSnapshot) source = read_document("E -> E + E | id | num\nT -> x\n");
  g_autoptr(NrdSnapshot) result = apply_and_reread(
      "precedence",
      (NrdRequest){ { source }, .values = { "none \";\"; left + -;prefix -; right ^" } });

  assert_rules(result, "E -> E1 ; E1 | E1\nE1 -> E1 + E2 | E1 - E2 | E2\nE2 -> - E2 | E3\n"
                       "E3 -> E4 ^ E3 | E4\nE4 -> ( E ) | id | num\n");
}

static void
test_refusals(void)
{
  static const char *const cases[][4] = {
    { "right-linear", "S -> a S b | ε\n", NULL, "“S → a S b” is neither" },
    { "left-linear", "S -> a S | S b | ε\n", NULL, "mixes" },
    { "inline", "S -> A\nA -> a A | b\n", "A", "“A” is recursive, by the rule “A → a A”" },
    { "inline", "S -> a\n", "a", "no nonterminal “a”" },
    { "inline", "S -> a\n", "", "no nonterminal “”" },
    { "inline", "S -> a A\na A -> b\n", "A", "“a A → b”" },
    { "precedence", "S -> a\n", " ; ", "no levels" },
    { "precedence", "S -> a\n", "left +; lefty *", "Level 2 begins with “lefty”" },
    { "precedence", "S -> a\n", "left; right ^", "Level 1 has no operators" },
    { "precedence", "S -> a\n", "left +; right +", "“+” of level 2 is already in level 1" },
    { "precedence", "S -> a\n", "left (", "bracket “(”" },
    { "precedence", "S -> a\n", "left ε", "empty word" },
    { "precedence", "S -> a\n", "left \"+", "closing quotation" },
    { "precedence", "S -> a | a + a\n", "left +", "operand “a + a”" },
    { "precedence", "S -> a | ε\n", "left +", "cannot be an operand" },
  };
  g_autoptr(NrdSnapshot) wide = read_document("S -> A A A A A A A A A A\nA -> a | b\n");
  NrdBudget budget = NRD_BUDGET_INIT;

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdSnapshot) source = read_document(cases[i][1]);

    assert_refused(cases[i][0], (NrdRequest){ { source }, .values = { cases[i][2] } },
                   NRD_ERROR_INPUT, cases[i][3]);
  }
  budget.max_states = 100;
  assert_refused("inline", (NrdRequest){ { wide }, .values = { "A" }, .budget = &budget },
                 NRD_ERROR_LIMIT, "100");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/rewriting/linear-forms", test_linear_forms);
  g_test_add_func("/rewriting/inline", test_inline);
  g_test_add_func("/rewriting/precedence", test_precedence);
  g_test_add_func("/rewriting/precedence-rules", test_precedence_rules);
  g_test_add_func("/rewriting/refusals", test_refusals);
  return g_test_run();
}
