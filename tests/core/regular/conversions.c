/* Between automata, expressions and grammars. */
#include "core/model/regex-print.h"
#include "core/operations/compare.h"
#include "core/regular/simplify.h"
#include "tests/core/regular/oracles.h"

#define N_TRIALS 500
#define MAX_LENGTH 5
#define GREAT_DEPTH 30000

typedef struct {
  const char *name;
  void (*assert_form)(const NrdSnapshot *source, const NrdSnapshot *result);
} Conversion;

static void
assert_equivalent(const NrdSnapshot *first, const NrdSnapshot *second)
{
  g_autoptr(NrdComparison) comparison = nrd_compare(first, second, NULL, NULL);

  g_assert_cmpstr(comparison->word, ==, NULL);
  g_assert_cmpint(comparison->outcome, ==, NRD_COMPARISON_EQUIVALENT);
}

static void
assert_single_symbols(const NrdSnapshot *source, const NrdSnapshot *result)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(result);

  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++)
    g_assert_true(get_read(machine, i).length <= 1 || nrd_snapshot_get_machine(source) != NULL);
}

static void
assert_no_empty_moves(const NrdSnapshot *source, const NrdSnapshot *result)
{
  g_autoptr(NrdSnapshot) automaton = apply("to-fa", source, 0);
  const NrdMachine *machine = nrd_snapshot_get_machine(result);

  g_assert_cmpuint(count_states(result), ==, count_states(automaton));
  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++)
    g_assert_cmpuint(get_read(machine, i).length, >, 0);
}

static void
assert_basic_operators(const NrdSnapshot *source, const NrdSnapshot *result)
{
  const NrdRegex *regex = nrd_snapshot_get_regex(result);

  if (nrd_snapshot_get_regex(source) != NULL)
    g_assert_true(nrd_snapshot_shares_definition(source, result));
  else
    for (guint32 node = 0; node < nrd_regex_get_n_nodes(regex); node++)
      g_assert_cmpint(nrd_regex_get_node(regex, node).op, <=, NRD_REGEX_STAR);
}

static void
assert_right_linear(const NrdSnapshot *source, const NrdSnapshot *result)
{
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(result);

  if (nrd_snapshot_get_grammar(source) != NULL) {
    g_assert_true(nrd_snapshot_shares_definition(source, result));
    return;
  }
  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    NrdRule rule = nrd_grammar_get_rule(grammar, i);

    g_assert_cmpuint(rule.left.length, ==, 1);
    for (guint place = 0; place + 1 < rule.right.length; place++)
      g_assert_false(nrd_grammar_is_nonterminal(grammar, rule.right.symbols[place]));
  }
}

static void
test_random(gconstpointer data)
{
  const Conversion *conversion = data;
  g_autoptr(GRand) dice = new_dice();

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    g_autoptr(NrdAlphabet) alphabet = trial % 8 == 0 ? awkward_alphabet(dice) : plain_alphabet(2);
    g_autoptr(NrdSnapshot) source = random_regular_document(dice, alphabet);
    g_autoptr(NrdSnapshot) result = NULL;

    /* For a grammar the name means its ε-rules, which are tested with the normal forms. */
    if (g_str_equal(conversion->name, "remove-epsilon") && nrd_snapshot_get_grammar(source) != NULL)
      continue;
    result = apply(conversion->name, source, 0);
    assert_same_words(source, result, nrd_alphabet_get_size(alphabet) > 2 ? 3 : MAX_LENGTH);
    assert_equivalent(source, result);
    conversion->assert_form(source, result);
  }
}

/* Thompson's automata are where state elimination meets nested stars and empty words. */
static void
test_expressions_come_back(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);

  for (guint trial = 0; trial < 4 * N_TRIALS; trial++) {
    g_autoptr(NrdSnapshot) source = random_regex(dice, alphabet, 12);
    g_autoptr(NrdSnapshot) automaton = apply("to-fa", source, 0);
    g_autoptr(NrdSnapshot) result = apply("to-regex", automaton, 0);

    assert_equivalent(source, result);
  }
}

/* Builds the expression again, through the simplifying operations. */
static char *
simplify(const NrdRegex *regex)
{
  g_autoptr(NrdTerms) terms = nrd_terms_new(nrd_regex_get_alphabet(regex));
  g_autofree NrdTerm *made = g_new0(NrdTerm, nrd_regex_get_n_nodes(regex));
  g_autoptr(NrdRegex) result = NULL;

  for (guint32 i = 0; i < nrd_regex_get_n_nodes(regex); i++) {
    NrdRegexNode node = nrd_regex_get_node(regex, i);

    if (node.op == NRD_REGEX_SYMBOL)
      made[i] = nrd_terms_get_symbol(terms, node.symbol);
    else if (node.op == NRD_REGEX_UNION)
      made[i] = nrd_terms_unite(terms, made[node.left], made[node.right]);
    else if (node.op == NRD_REGEX_CONCAT)
      made[i] = nrd_terms_concatenate(terms, made[node.left], made[node.right]);
    else if (node.op == NRD_REGEX_STAR)
      made[i] = nrd_terms_star(terms, made[node.left]);
    else
      made[i] = node.op == NRD_REGEX_EMPTY_WORD ? NRD_TERM_EMPTY_WORD : NRD_TERM_EMPTY_SET;
  }
  result = nrd_terms_to_regex(terms, made[nrd_regex_get_root(regex)]);
  return nrd_regex_to_text(result, nrd_regex_get_root(result));
}

static void
test_simplifications(void)
{
  static const char *const cases[][2] = {
    { "a∅+b", "b" },
    { "εaε", "a" },
    { "a+a", "a" },
    { "(ε+a)*", "a*" },
    { "ε+aa*", "a*" },
    { "(a*)*", "a*" },
    { "∅*", "ε" },
    { "a*a*", "a*" },
    { "(a*b*)*", "(a+b)*" },
    { "a*(ba*)*", "(a+b)*" },
    { "ab+ac", "a(b+c)" },
    { "b+aa*b", "a*b" },
    { "a+a*", "a*" },
    { "(a+b)*abb", "(a+b)*abb" },
    { "a(ba)*b+ε", "(ab)*" },
    { "(a+b)(b+a)", "(a+b)(a+b)" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *text = g_strdup_printf("regex\n%s\n", cases[i][0]);
    g_autoptr(NrdSnapshot) source = read_document(text);
    g_autofree char *spelled = simplify(nrd_snapshot_get_regex(source));

    g_assert_cmpstr(spelled, ==, cases[i][1]);
  }
}

/* More operands than a term holds in one list. */
static void
test_wide_and_long(void)
{
  g_autoptr(GString) text = g_string_new("fa\nstart: p0\naccept: p300\n");
  g_autoptr(NrdSnapshot) source = NULL;
  g_autoptr(NrdSnapshot) result = NULL;

  for (guint i = 0; i < 300; i++)
    g_string_append_printf(text, "p%u x%u -> p%u\np7 x%u -> p7\np9 x%u -> p10\n", i, i % 7, i + 1,
                           i, i);
  source = read_document(text->str);
  result = apply("to-regex", source, 0);
  assert_equivalent(source, result);
}

static void
test_textbook_expression(void)
{
  assert_result("to-regex", 0,
                "fa\nstart: r0\naccept: r0\nr0 0 -> r0\nr0 1 -> r1\nr1 0 -> r2\nr1 1 -> r0\n"
                "r2 0 -> r1\nr2 1 -> r2\n",
                "regex\nalphabet: 0 1\nplus: union\n\n(0+1(01*0)*1)*\n");
}

static void
test_grid_comes_back(void)
{
  const guint side = 4;
  g_autoptr(GString) text = g_string_new("fa\nstart: 0,0\naccept: 0,0\n");
  g_autoptr(NrdSnapshot) source = NULL;
  g_autoptr(NrdSnapshot) expression = NULL;
  g_autoptr(NrdSnapshot) minimal = NULL;

  for (guint x = 0; x < side; x++)
    for (guint y = 0; y < side; y++)
      g_string_append_printf(text, "%u,%u a -> %u,%u\n%u,%u b -> %u,%u\n", x, y, (x + 1) % side, y,
                             x, y, x, (y + 1) % side);
  source = read_document(text->str);
  expression = apply("to-regex", source, 0);
  minimal = apply("minimize", expression, 0);
  g_assert_cmpuint(count_states(minimal), ==, count_states(source));
  assert_equivalent(source, expression);
}

static void
test_thompson_numbering(void)
{
  assert_result("to-fa", 0, "regex\n(a+b)*a\n",
                "fa\nalphabet: a b\nstates: q0 q1 q2 q3 q4 q5 q6 q7 q8\nstart: q0\naccept: q8\n\n"
                "q0 ε -> q1\nq1 ε -> q2\nq2 a -> q3\nq1 ε -> q4\nq4 b -> q5\nq5 ε -> q6\n"
                "q3 ε -> q6\nq6 ε -> q7\nq6 ε -> q1\nq0 ε -> q7\nq7 a -> q8\n");
}

static void
test_names(void)
{
  assert_result("to-fa", 0, "grammar\nS -> a b F | c\nF -> ε\n",
                "fa\nalphabet: a b c\nstates: S F F' S.1\nstart: S\naccept: F F'\n\n"
                "S a -> S.1\nS c -> F'\nS.1 b -> F\n");
  assert_result("remove-epsilon", 0, "fa\nstart: p\naccept: q\np ε -> q\nq a -> p\n",
                "fa\nstart: p\naccept: p q\n\np a -> p\nq a -> p\n");
  assert_result("to-grammar", 0, "fa\nstart: p\naccept: q\np S -> q\nq A -> p\n",
                "grammar\nalphabet: A S\nnonterminals: S' B\nstart: S'\n\n"
                "S' -> S B\nB -> A S' | ε\n");
}

static void
test_letters_run_out(void)
{
  g_autoptr(NrdSnapshot) source = read_document("regex\na^30\n");
  g_autoptr(NrdSnapshot) result = apply("to-grammar", source, 0);
  const NrdAlphabet *names = nrd_grammar_get_nonterminals(nrd_snapshot_get_grammar(result));

  g_assert_cmpuint(nrd_alphabet_get_size(names), ==, 31);
  g_assert_cmpstr(nrd_symbol_text(nrd_alphabet_get(names, 30)), ==, "E1");
}

static void
test_grammar_stays_small(void)
{
  g_autoptr(NrdSnapshot) source = read_document("regex\n(a+b)*a(a+b)^40\n");
  g_autoptr(NrdSnapshot) result = apply("to-grammar", source, 0);

  g_assert_cmpuint(nrd_grammar_get_n_rules(nrd_snapshot_get_grammar(result)), <, 1000);
  assert_right_linear(source, result);
}

/* ((b*b)*b)*b and so on, which is b⁺. */
static void
test_deep_expression(void)
{
  NrdRegex *regex = nrd_regex_new();
  guint32 b = nrd_regex_add_node(
      regex, (NrdRegexNode){ .op = NRD_REGEX_SYMBOL, .symbol = nrd_symbol_intern("b") });
  g_autoptr(NrdSnapshot) source = NULL;
  g_autoptr(NrdSnapshot) expected = read_document("regex\nb^+\n");
  g_autoptr(NrdSnapshot) automaton = NULL;
  g_autoptr(NrdSnapshot) expression = NULL;
  g_autoptr(NrdSnapshot) minimal = NULL;
  guint32 node = b;

  for (guint depth = 0; depth < GREAT_DEPTH; depth++) {
    node = nrd_regex_add_node(regex, (NrdRegexNode){ NRD_REGEX_STAR, node });
    node = nrd_regex_add_node(regex, (NrdRegexNode){ NRD_REGEX_CONCAT, node, b });
  }
  nrd_regex_set_root(regex, node);
  source = nrd_snapshot_new_regex(regex);
  automaton = apply("to-fa", source, 0);
  expression = apply("to-regex", automaton, 0);
  minimal = apply("minimize", source, 0);
  g_assert_cmpuint(count_states(minimal), ==, 2);
  assert_equivalent(expression, expected);
}

int
main(int argc, char **argv)
{
  static const Conversion conversions[] = {
    { "to-fa", assert_single_symbols },
    { "remove-epsilon", assert_no_empty_moves },
    { "to-regex", assert_basic_operators },
    { "to-grammar", assert_right_linear },
  };

  g_test_init(&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS(conversions); i++) {
    g_autofree char *path = g_strdup_printf("/%s/random", conversions[i].name);

    g_test_add_data_func(path, &conversions[i], test_random);
  }
  g_test_add_func("/to-fa/numbering", test_thompson_numbering);
  g_test_add_func("/to-regex/expressions-come-back", test_expressions_come_back);
  g_test_add_func("/to-regex/simplifications", test_simplifications);
  g_test_add_func("/to-regex/textbook", test_textbook_expression);
  g_test_add_func("/to-regex/wide-and-long", test_wide_and_long);
  g_test_add_func("/to-regex/grid-comes-back", test_grid_comes_back);
  g_test_add_func("/to-grammar/letters-run-out", test_letters_run_out);
  g_test_add_func("/to-grammar/stays-small", test_grammar_stays_small);
  g_test_add_func("/conversions/names", test_names);
  g_test_add_func("/conversions/deep-expression", test_deep_expression);
  return g_test_run();
}
