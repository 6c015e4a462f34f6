#include "core/grammar/forest.h"

#include "core/base/error.h"
#include "tests/support/brute-force.h"
#include "tests/support/documents.h"
#include "tests/support/random-documents.h"
#include "tests/support/tree-checks.h"

#include <string.h>

#define N_GRAMMARS 600
#define MAX_LENGTH 3
#define N_PAGES 30
#define MAX_NONTERMINALS 16
#define N_PLACES (MAX_LENGTH + 1)
#define MANY 1e15 /* the twin counts no further */

/* The plain twin: how many trees of at most some height each nonterminal has over each stretch. */
typedef struct {
  double counts[MAX_NONTERMINALS][N_PLACES][N_PLACES];
} Table;

static double
count_symbol(const NrdGrammar *grammar, const Table *table, NrdWord word, NrdSymbol symbol,
             guint start, guint end)
{
  guint32 letter = nrd_alphabet_find(nrd_grammar_get_nonterminals(grammar), symbol);

  if (letter != NRD_NO_LETTER)
    return table->counts[letter][start][end];
  return end == start + 1 && word.symbols[start] == symbol;
}

/* Adds to TOTALS, by where they end, the ways to derive a stretch from START on. */
static void
count_right_side(const NrdGrammar *grammar, const Table *table, NrdWord word, NrdWord right,
                 guint start, double *totals)
{
  double ways[N_PLACES] = { 0 };

  ways[start] = 1;
  for (guint i = 0; i < right.length; i++) {
    double next[N_PLACES] = { 0 };

    for (guint middle = start; middle <= word.length; middle++)
      for (guint end = middle; end <= word.length && ways[middle] > 0; end++)
        next[end] +=
            ways[middle] * count_symbol(grammar, table, word, right.symbols[i], middle, end);
    memcpy(ways, next, sizeof ways);
  }
  for (guint end = start; end <= word.length; end++)
    totals[end] = MIN(totals[end] + ways[end], MANY);
}

static Table
grow_table(const NrdGrammar *grammar, const Table *table, NrdWord word)
{
  Table next = { 0 };

  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    NrdRule rule = nrd_grammar_get_rule(grammar, i);
    guint32 left = nrd_alphabet_find(nrd_grammar_get_nonterminals(grammar), rule.left.symbols[0]);

    if (find_rule(grammar, rule.left.symbols[0], rule.right) == i)
      for (guint start = 0; start <= word.length; start++)
        count_right_side(grammar, table, word, rule.right, start, next.counts[left][start]);
  }
  return next;
}

/* A path that is longer than BOUND repeats a nonterminal over one stretch, and can be pumped. */
static char *
count_plainly(const NrdGrammar *grammar, NrdWord word)
{
  guint n_nonterminals = nrd_alphabet_get_size(nrd_grammar_get_nonterminals(grammar));
  guint bound = n_nonterminals * (word.length + 1);
  Table table = { 0 };
  double low = 0;
  double high = 0;

  g_assert_cmpuint(n_nonterminals, <=, MAX_NONTERMINALS);
  for (guint height = 1; height <= 3 * bound; height++) {
    table = grow_table(grammar, &table, word);
    high = count_symbol(grammar, &table, word, nrd_grammar_get_start(grammar), 0, word.length);
    if (height == bound)
      low = high;
  }
  return high > low || high >= MANY ? NULL : g_strdup_printf("%.0f", high);
}

static void
assert_pages(const NrdGrammar *grammar, const NrdForest *forest, NrdWord word, guint n_pages)
{
  g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  guint least_steps = 0;

  for (guint index = 0; index < n_pages && nrd_forest_has_tree(forest, index); index++) {
    g_autoptr(NrdTree) tree = nrd_forest_get_tree(forest, index, NULL, NULL);

    assert_derives(grammar, tree, word);
    g_assert_true(g_hash_table_add(seen, bracket_tree(tree)));
    if (index == 0)
      least_steps = count_steps(tree);
    g_assert_cmpuint(count_steps(tree), >=, least_steps);
  }
}

static void
test_random(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);
  g_autoptr(GPtrArray) words = all_words(alphabet, MAX_LENGTH);
  guint n_infinite = 0;
  guint n_ambiguous = 0;

  for (guint round = 0; round < N_GRAMMARS; round++) {
    g_autoptr(NrdSnapshot) document = random_grammar(dice, alphabet, CONTEXT_FREE);
    const NrdGrammar *grammar = nrd_snapshot_get_grammar(document);

    for (guint i = 0; i < words->len; i++) {
      NrdWord word = nrd_word_of(words->pdata[i]);
      g_autoptr(NrdForest) forest = nrd_forest_new(grammar, word, NULL, NULL);
      g_autofree char *expected =
          brute_force_accepts(document, word) ? count_plainly(grammar, word) : g_strdup("0");

      g_assert_cmpstr(nrd_forest_get_count(forest), ==, expected);
      assert_pages(grammar, forest, word, N_PAGES);
      n_infinite += expected == NULL;
      n_ambiguous += expected != NULL && nrd_forest_has_tree(forest, 1);
    }
  }
  g_assert_cmpuint(n_infinite, >, 0);
  g_assert_cmpuint(n_ambiguous, >, 0);
}

static NrdForest *
parse(const char *notation, const char *text, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdSnapshot) document = read_document(notation);
  g_autoptr(GArray) word = nrd_word_split(text, nrd_snapshot_get_alphabet(document), NULL);

  return nrd_forest_new(nrd_snapshot_get_grammar(document), nrd_word_of(word), budget, error);
}

static void
assert_count(const char *notation, const char *text, const char *expected)
{
  g_autoptr(NrdForest) forest = parse(notation, text, NULL, NULL);

  g_assert_cmpstr(nrd_forest_get_count(forest), ==, expected);
}

static void
test_counts(void)
{
  g_autofree char *letters = g_strnfill(51, 'a');

  assert_count("S -> S S | a", letters, "1978261657756160653623774456");
  assert_count("S -> a | a", "a", "1");
  assert_count("S -> a", "x", "0");
  assert_count("S -> A A\nA -> a | ε", "a", "2");
  assert_count("S -> S S | ε", "", NULL);
  assert_count("S -> a | A b\nA -> A | a", "a", "1");
  assert_count("S -> a | A b\nA -> A | a", "ab", NULL);
}

static void
test_all_pages(void)
{
  g_autoptr(NrdSnapshot) document = read_document("S -> S S | a");
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(document);
  g_autoptr(GArray) word = nrd_word_split("aaaaaaaa", nrd_grammar_get_terminals(grammar), NULL);
  g_autoptr(NrdForest) forest = nrd_forest_new(grammar, nrd_word_of(word), NULL, NULL);
  g_autoptr(GError) error = NULL;

  assert_pages(grammar, forest, nrd_word_of(word), G_MAXUINT);
  g_assert_true(nrd_forest_has_tree(forest, 428));
  g_assert_null(nrd_forest_get_tree(forest, 429, NULL, &error));
  g_assert_error(error, NRD_ERROR, NRD_ERROR_INPUT);
}

static void
test_far_page(void)
{
  g_autoptr(NrdSnapshot) document = read_document("S -> S S | a | ε");
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(document);
  g_autoptr(GArray) word = nrd_word_split("aaaaaa", nrd_grammar_get_terminals(grammar), NULL);
  g_autoptr(NrdForest) forest = nrd_forest_new(grammar, nrd_word_of(word), NULL, NULL);
  g_autoptr(NrdTree) tree = nrd_forest_get_tree(forest, G_MAXUINT64 - 1, NULL, NULL);

  assert_derives(grammar, tree, nrd_word_of(word));
}

static void
test_deep(gconstpointer notation)
{
  const guint length = 20000;
  g_autofree char *letters = g_strnfill(length, 'a');
  g_autoptr(NrdForest) forest = parse(notation, letters, NULL, NULL);
  g_autoptr(NrdTree) tree = nrd_forest_get_tree(forest, 0, NULL, NULL);

  g_assert_cmpuint(count_steps(tree), ==, length + 1);
}

static void
test_limits(void)
{
  NrdBudget budget = NRD_BUDGET_INIT;
  g_autoptr(NrdForest) forest = parse("S -> S | a", "a", NULL, NULL);
  g_autoptr(GError) error = NULL;

  budget.max_steps = 100;
  g_assert_null(nrd_forest_get_tree(forest, 1000, &budget, &error));
  g_assert_error(error, NRD_ERROR, NRD_ERROR_LIMIT);
  g_clear_error(&error);
  g_assert_null(parse("S -> S S | a", "aaaaaaaaaaaaaaaa", &budget, &error));
  g_assert_error(error, NRD_ERROR, NRD_ERROR_LIMIT);
  g_clear_error(&error);
  g_assert_null(parse("S -> a B\na B -> b", "b", NULL, &error));
  g_assert_error(error, NRD_ERROR, NRD_ERROR_INPUT);
}

/* Each further nonterminal doubles the size of a tree, and squares the number of trees. */
static void
test_explosion(void)
{
  NrdBudget budget = NRD_BUDGET_INIT;
  g_autoptr(GString) notation = g_string_new(NULL);
  g_autoptr(NrdForest) forest = NULL;
  g_autoptr(GError) error = NULL;

  for (guint i = 80; i > 0; i--)
    g_string_append_printf(notation, "<%u> -> <%u> <%u>\n", i, i - 1, i - 1);
  g_string_append(notation, "<0> -> ε\n");
  budget.max_states = 1000;
  budget.max_megabytes = 1;
  forest = parse(notation->str, "", &budget, NULL);
  g_assert_cmpstr(nrd_forest_get_count(forest), ==, "1");
  g_assert_null(nrd_forest_get_tree(forest, 0, &budget, &error));
  g_assert_error(error, NRD_ERROR, NRD_ERROR_LIMIT);
  g_clear_error(&error);
  g_string_append(notation, "<0> -> <e>\n<e> -> ε\n");
  g_assert_null(parse(notation->str, "", &budget, &error));
  g_assert_error(error, NRD_ERROR, NRD_ERROR_LIMIT);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/forest/random", test_random);
  g_test_add_func("/forest/counts", test_counts);
  g_test_add_func("/forest/all-pages", test_all_pages);
  g_test_add_func("/forest/far-page", test_far_page);
  g_test_add_data_func("/forest/deep/left", "S -> S a | ε", test_deep);
  g_test_add_data_func("/forest/deep/right", "S -> a S | ε", test_deep);
  g_test_add_func("/forest/limits", test_limits);
  g_test_add_func("/forest/explosion", test_explosion);
  return g_test_run();
}
