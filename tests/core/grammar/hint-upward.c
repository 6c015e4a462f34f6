#include "core/grammar/hint.h"

#include "core/model/tree-edits.h"
#include "tests/support/brute-force.h"
#include "tests/support/random-documents.h"
#include "tests/support/tree-checks.h"

#define N_GRAMMARS 120
#define LONGEST_WORD 3
#define MAX_HINTS 500

static void
follow_hints(const NrdSnapshot *document, NrdWord word)
{
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(document);
  g_autoptr(NrdTree) tree = nrd_tree_new_row(word);
  NrdHint hint;

  for (guint n_hints = 0;; n_hints++) {
    g_autoptr(NrdTree) old = nrd_tree_ref(tree);

    g_assert_cmpuint(n_hints, <, MAX_HINTS);
    g_assert_true(nrd_find_upward_hint(grammar, old, &hint, NULL, NULL));
    g_assert_true(hint.reachable == brute_force_accepts(document, word));
    if (hint.rule == nrd_grammar_get_n_rules(grammar))
      break;
    nrd_tree_unref(tree);
    tree = nrd_tree_reduce(old, hint.leaf, nrd_grammar_get_rule(grammar, hint.rule).left.symbols[0],
                           nrd_grammar_get_rule(grammar, hint.rule).right.length);
  }
  if (hint.reachable)
    assert_derives(grammar, tree, word);
}

static void
test_hints_lead_to_the_start(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);
  g_autoptr(GPtrArray) words = all_words(alphabet, LONGEST_WORD);

  for (guint round = 0; round < N_GRAMMARS; round++) {
    g_autoptr(NrdSnapshot) document = random_grammar(dice, alphabet, CONTEXT_FREE);

    for (guint i = 0; i < words->len; i++)
      follow_hints(document, nrd_word_of(words->pdata[i]));
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/hint-upward/lead-to-the-start", test_hints_lead_to_the_start);
  return g_test_run();
}
