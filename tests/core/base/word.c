#include "core/base/word.h"

#include "tests/support/brute-force.h"
#include "tests/support/random-documents.h"

#define N_ROUNDS 2000
#define LONG_WORD 100000

/* SYMBOLS has bars between them. */
static NrdAlphabet *
alphabet_of(const char *symbols)
{
  g_auto(GStrv) texts = g_strsplit(symbols, "|", -1);
  NrdAlphabet *alphabet = nrd_alphabet_new();

  for (guint i = 0; texts[i] != NULL; i++)
    nrd_alphabet_add(alphabet, nrd_symbol_intern(texts[i]));
  return alphabet;
}

static void
test_split(void)
{
  static const char *const cases[][3] = {
    { "a|b", "abba", "a|b|b|a|" },
    { "a|b", " a  b\u00a0a", "a|b|a|" },
    { "a|b", "ab a", "ab|a|" },
    { "a|b", "", "" },
    { "a|b", "ε", "" },
    { "a|b", "\"\"", "" },
    { "a|λ", "λ", "λ|" },
    { "e|p|s", "eps", "e|p|s|" },
    { "a| ", "a a", "a| |a|" },
    { "a|aa", "aaa", "aa|a|" },
    { "a|ab|bc", "abc", "a|bc|" },
    { "a|ab|bc", "abcxab", "a|bc|x|ab|" },
    { "go on|stop", "go onstop", "go on|stop|" },
    { "go on|stop", "stop \"go on\"", "stop|go on|" },
    { "é", "e\u0301é", "é|é|" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdAlphabet) alphabet = alphabet_of(cases[i][0]);
    g_autoptr(GArray) word = nrd_word_split(cases[i][1], alphabet, NULL);
    g_autoptr(GString) found = g_string_new(NULL);

    for (guint k = 0; k < word->len; k++)
      g_string_append_printf(found, "%s|", nrd_symbol_text(g_array_index(word, NrdSymbol, k)));
    g_assert_cmpstr(found->str, ==, cases[i][2]);
  }
}

static void
test_foreign_span(void)
{
  g_autoptr(NrdAlphabet) alphabet = alphabet_of("ż|pay");
  g_autoptr(GArray) spans = g_array_new(FALSE, FALSE, sizeof(NrdSpan));
  g_autoptr(GArray) word = nrd_word_split("żpayąż", alphabet, spans);

  g_assert_cmpuint(nrd_word_find_foreign(nrd_word_of(word), alphabet), ==, 2);
  g_assert_cmpuint(g_array_index(spans, NrdSpan, 2).start, ==, 5);
  g_assert_cmpuint(g_array_index(spans, NrdSpan, 2).end, ==, 7);
}

/* Every way to split the a's is tried in vain, which must not mean trying each. */
static void
test_hopeless_word(void)
{
  g_autoptr(NrdAlphabet) alphabet = alphabet_of("a|aa");
  g_autofree char *text = g_strnfill(LONG_WORD + 1, 'a');
  g_autoptr(GArray) word = NULL;

  text[LONG_WORD] = 'x';
  word = nrd_word_split(text, alphabet, NULL);
  g_assert_cmpuint(nrd_word_find_foreign(nrd_word_of(word), alphabet), ==, word->len - 1);
}

static void
test_text_reads_back(void)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr(NrdAlphabet) alphabet = awkward_alphabet(dice);
    g_autoptr(GPtrArray) words = all_words(alphabet, 3);

    for (guint i = 0; i < words->len; i++) {
      g_autofree char *text = nrd_word_to_text(nrd_word_of(words->pdata[i]), alphabet);
      g_autoptr(GArray) again = nrd_word_split(text, alphabet, NULL);

      if (!nrd_word_equal(nrd_word_of(again), nrd_word_of(words->pdata[i])))
        g_error("“%s” over %s does not read back", text, nrd_alphabet_join(alphabet, " "));
    }
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/word/split", test_split);
  g_test_add_func("/word/foreign-span", test_foreign_span);
  g_test_add_func("/word/hopeless-word", test_hopeless_word);
  g_test_add_func("/word/text-reads-back", test_text_reads_back);
  return g_test_run();
}
