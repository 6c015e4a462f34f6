#include "core/grammar/pumping.h"

#include "core/grammar/forest.h"
#include "core/grammar/tree-check.h"
#include "tests/support/brute-force.h"
#include "tests/support/documents.h"
#include "tests/support/random-documents.h"

#define N_GRAMMARS 150
#define LONGEST_WORD 4
#define MAX_POWER 3

static GArray *
raise_parts(NrdWord word, const NrdPump *pump, guint n)
{
  GArray *pumped = nrd_word_array_new();

  for (guint part = 0; part < NRD_N_PUMP_PARTS; part++) {
    guint start = part > 0 ? pump->ends[part - 1] : 0;

    for (guint copy = 0; copy < (part % 2 == 1 ? n : 1); copy++)
      g_array_append_vals(pumped, word.symbols + start, pump->ends[part] - start);
  }
  return pumped;
}

static void
check_pump(const NrdSnapshot *document, const NrdTree *tree, NrdWord word, const NrdPump *pump)
{
  for (guint n = 0; n <= MAX_POWER; n++) {
    NrdTreeIndex lower = 0;
    g_autoptr(NrdTree) pumped = nrd_pump_apply(tree, pump, n, &lower);
    g_autoptr(GArray) expected = raise_parts(word, pump, n);
    NrdWord target = nrd_word_of(expected);
    g_autoptr(NrdTreeCheck) check =
        nrd_tree_check(nrd_snapshot_get_grammar(document), pumped, &target, NULL, NULL);

    g_assert_true(check->finished);
    g_assert_true(brute_force_accepts(document, target));
    g_assert_true(n == 1 || target.length != word.length);
  }
}

static NrdTree *
find_tree(const NrdSnapshot *document, NrdWord word)
{
  g_autoptr(NrdForest) forest =
      nrd_forest_new(nrd_snapshot_get_grammar(document), word, NULL, NULL);

  return nrd_forest_has_tree(forest, 0) ? nrd_forest_get_tree(forest, 0, NULL, NULL) : NULL;
}

static void
test_random(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);
  g_autoptr(GPtrArray) words = all_words(alphabet, LONGEST_WORD);
  guint n_checked = 0;

  for (guint round = 0; round < N_GRAMMARS; round++) {
    g_autoptr(NrdSnapshot) document = random_grammar(dice, alphabet, CONTEXT_FREE);

    for (guint i = 0; i < words->len; i++) {
      NrdWord word = nrd_word_of(words->pdata[i]);
      g_autoptr(NrdTree) tree = find_tree(document, word);
      g_autoptr(GArray) pumps = tree != NULL ? nrd_pumps_list(tree, NULL, round % 2) : NULL;

      for (guint k = 0; pumps != NULL && k < pumps->len; k++, n_checked++)
        check_pump(document, tree, word, &g_array_index(pumps, NrdPump, k));
    }
  }
  g_assert_cmpuint(n_checked, >, N_GRAMMARS);
}

static void
assert_best(const char *marked, NrdPumpOrder order, const char *expected)
{
  g_autoptr(NrdSnapshot) document = read_document("S -> aSb | T\nT -> cT | ε");
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(document);
  g_autoptr(GArray) word = nrd_word_split("aacbb", nrd_grammar_get_terminals(grammar), NULL);
  g_autoptr(NrdTree) tree = find_tree(document, nrd_word_of(word));
  g_autofree guint8 *marks = NULL;
  g_autoptr(GArray) pumps = NULL;
  g_autofree char *parts = NULL;

  g_assert_true(nrd_pump_parse_marks(marked, word->len, &marks, NULL));
  pumps = nrd_pumps_list(tree, marks, order);
  parts = g_strdelimit(nrd_pump_spell(grammar, tree, &g_array_index(pumps, NrdPump, 0)), "\n", ',');
  g_assert_cmpstr(parts, ==, expected);
}

static void
test_variants(void)
{
  assert_best("", NRD_PUMP_SHORT_MIDDLE, "u = aa,v = c,w = ε,x = ε,y = bb");
  assert_best("", NRD_PUMP_SHORT_ENDS, "u = ε,v = a,w = acb,x = b,y = ε");
  assert_best("4-5", NRD_PUMP_SHORT_MIDDLE, "u = a,v = a,w = c,x = b,y = b");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/pumping/random", test_random);
  g_test_add_func("/pumping/variants", test_variants);
  return g_test_run();
}
