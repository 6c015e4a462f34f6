/* Verdicts on any context-free grammar are held against brute force in the decider's tests. */
#include "core/grammar/earley.h"
#include "core/run/decider.h"
#include "tests/support/brute-force.h"
#include "tests/support/documents.h"
#include "tests/support/random-documents.h"

#define N_TRIALS 500
#define MAX_LENGTH 5

/* On a regular grammar, the NFA is a twin that also tells how far a word can be read. */
static void
test_against_automaton(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);
  g_autoptr(GPtrArray) words = all_words(alphabet, MAX_LENGTH);

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    g_autoptr(NrdSnapshot) document =
        random_grammar(dice, alphabet, trial % 2 ? LEFT_LINEAR : RIGHT_LINEAR);
    g_autoptr(NrdEarley) earley = nrd_earley_new(nrd_snapshot_get_grammar(document), NULL);
    g_autoptr(NrdDecider) automaton = nrd_decider_new(document, NULL, NULL);

    for (guint i = 0; i < words->len; i++) {
      NrdWord word = nrd_word_of(words->pdata[i]);
      NrdRecognition found = { 0 };
      NrdRecognition expected = { 0 };

      g_assert_true(nrd_earley_recognize(earley, word, &found, NULL, NULL));
      g_assert_true(nrd_decider_recognize(automaton, word, &expected, NULL, NULL));
      g_assert_cmpint(found.accepted, ==, expected.accepted);
      g_assert_cmpuint(found.n_read, ==, expected.n_read);
    }
  }
}

static void
test_deep_nesting(void)
{
  const guint depth = 50000;
  g_autoptr(NrdSnapshot) document = read_document("S -> a S b | ε\n");
  g_autoptr(NrdEarley) earley = nrd_earley_new(nrd_snapshot_get_grammar(document), NULL);
  g_autoptr(GArray) word = nrd_word_array_new();
  NrdRecognition recognition = { 0 };

  for (guint i = 0; i <= 2 * depth; i++) {
    NrdSymbol symbol = nrd_symbol_intern(i < depth ? "a" : "b");

    g_array_append_val(word, symbol);
  }
  g_assert_true(nrd_earley_recognize(earley, nrd_word_of(word), &recognition, NULL, NULL));
  g_assert_false(recognition.accepted);
  g_assert_cmpuint(recognition.n_read, ==, word->len - 1);
  g_array_set_size(word, word->len - 1);
  g_assert_true(nrd_earley_recognize(earley, nrd_word_of(word), &recognition, NULL, NULL));
  g_assert_true(recognition.accepted);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/earley/against-automaton", test_against_automaton);
  g_test_add_func("/earley/deep-nesting", test_deep_nesting);
  return g_test_run();
}
