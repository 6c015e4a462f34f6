#include "core/run/decider.h"
#include "tests/core/regular/oracles.h"

#define N_TRIALS 300
#define MAX_LENGTH 5

static NrdJudgement *
judge(const char *definition, const char *text, NrdBudget *budget)
{
  g_autoptr(NrdSnapshot) document = read_document(definition);
  g_autoptr(NrdDecider) decider = nrd_decider_new(document, NULL, NULL);

  return nrd_decider_judge(decider, text, budget, NULL);
}

static void
check_document(const NrdSnapshot *document, const GPtrArray *words)
{
  g_autoptr(NrdDecider) decider = nrd_decider_new(document, NULL, NULL);

  for (guint i = 0; i < words->len; i++) {
    NrdWord word = nrd_word_of(words->pdata[i]);
    g_autofree char *text = nrd_word_to_text(word, nrd_snapshot_get_alphabet(document));
    g_autoptr(NrdJudgement) judgement = nrd_decider_judge(decider, text, NULL, NULL);

    g_assert_cmpint(judgement->verdict, ==,
                    brute_force_accepts(document, word) ? NRD_VERDICT_ACCEPT : NRD_VERDICT_REJECT);
    g_assert_false(judgement->foreign);
    g_assert_cmpuint(judgement->spans->len, ==, word.length);
    g_assert_true(g_str_has_suffix(judgement->reason, "."));
  }
}

static void
test_random(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);
  g_autoptr(GPtrArray) words = all_words(alphabet, MAX_LENGTH);

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    g_autoptr(NrdSnapshot) regular = random_regular_document(dice, alphabet);
    g_autoptr(NrdSnapshot) grammar = random_grammar(dice, alphabet, CONTEXT_FREE);

    check_document(regular, words);
    check_document(grammar, words);
  }
}

static void
test_reasons(void)
{
  static const char dfa[] = "fa\nstart: q0\naccept: q1\nq0 a -> q1\nq0 b -> q2\nq2 a -> q2\n";
  static const char nfa[] = "fa\nstart: p\naccept: r\np a -> p\np a -> q\nq b -> r\nq b -> p\n"
                            "r c -> r\n";
  static const char nested[] = "S -> a S b | c | d T\nT -> T d\n";
  static const struct {
    const char *definition;
    const char *text;
    guint fault;
    const char *reason;
  } cases[] = {
    { dfa, "a", 1, "The word ends in q1, which is accepting." },
    { dfa, "ba", 2, "The word ends in q2, which is not accepting." },
    { dfa, "aba", 1, "There is no move from q1 on “b” (symbol 2)." },
    { dfa, "abx", 2, "“x” (symbol 3) is not in the alphabet {a, b}." },
    { nfa, "ab", 2, "The word can end in r, which is accepting." },
    { nfa, "a", 1, "The word can end in p, q, none of which is accepting." },
    { nfa, "ac", 1, "There is no move from any of p, q on “c” (symbol 2)." },
    { "fa\np a -> p\n", "a", 0, "There is no start state." },
    { "regex\nabc+aba∅\n", "abab", 2, "No word of the language begins with “aba”." },
    { "regex\nabc\n", "ab", 2, "The word ends too early: it only begins a word of the language." },
    { "regex\nabc\n", "", 0, "The empty word is not in the language." },
    { "regex\na∅\n", "a", 0, "The language is empty: the expression matches no word at all." },
    { "regex\na+b+c+d+e+f+g+h+i+j+k+l\n", "z", 0,
      "“z” (symbol 1) is not in the alphabet {a, b, c, d, e, f, g, h, i, j, …}." },
    { nested, "acb", 3, "The grammar derives the word." },
    { nested, "acbba", 3,
      "No word of the language begins with “acbb”. "
      "The word would have to end before symbol 4." },
    { nested, "add", 1,
      "No word of the language begins with “ad”. "
      "As symbol 2, the grammar allows only one of {a, c}." },
    { nested, "ac", 2,
      "The word ends too early: it only begins a word of the language. "
      "As symbol 3, the grammar allows only “b”." },
    { "S -> a A\nA -> c | B | a D\nB -> b\nD -> a D\n", "aa", 1,
      "No word of the language begins with “aa”. "
      "As symbol 2, the grammar allows only one of {b, c}." },
    { "S -> x S | S y\n", "xy", 0,
      "The language is empty: no derivation from the start symbol ever ends in a word." },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdJudgement) judgement = judge(cases[i].definition, cases[i].text, NULL);

    g_assert_cmpstr(judgement->reason, ==, cases[i].reason);
    g_assert_cmpuint(judgement->fault, ==, cases[i].fault);
  }
}

static void
test_beyond_context_free(void)
{
  const char *definition = "S -> a A\na A -> a b\n";
  g_autoptr(NrdJudgement) unknown = judge(definition, "ab", NULL);
  g_autoptr(NrdJudgement) foreign = judge(definition, "ax", NULL);

  g_assert_cmpint(unknown->verdict, ==, NRD_VERDICT_UNKNOWN);
  g_assert_true(g_str_has_prefix(unknown->reason, "The grammar is not context-free"));
  g_assert_cmpint(foreign->verdict, ==, NRD_VERDICT_REJECT);
  g_assert_true(foreign->foreign);
}

static void
test_budget(gconstpointer definition)
{
  g_autoptr(NrdSnapshot) document = read_document(definition);
  g_autoptr(NrdDecider) decider = nrd_decider_new(document, NULL, NULL);
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autofree char *text = g_strnfill(50000, 'a');
  g_autoptr(NrdJudgement) unlimited = nrd_decider_judge(decider, text, NULL, NULL);
  g_autoptr(NrdJudgement) limited = NULL;
  g_autoptr(GError) error = NULL;
  NrdBudget budget = NRD_BUDGET_INIT;

  g_assert_cmpint(unlimited->verdict, ==, NRD_VERDICT_ACCEPT);
  budget.max_steps = 10;
  budget.cancellable = cancellable;
  limited = nrd_decider_judge(decider, text, &budget, NULL);
  g_assert_cmpint(limited->verdict, ==, NRD_VERDICT_UNKNOWN);
  g_assert_cmpstr(limited->reason, ==, "The limit of 10 steps was reached.");
  g_cancellable_cancel(cancellable);
  g_assert_null(nrd_decider_judge(decider, text, &budget, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/decider/random", test_random);
  g_test_add_func("/decider/reasons", test_reasons);
  g_test_add_func("/decider/beyond-context-free", test_beyond_context_free);
  g_test_add_data_func("/decider/budget/regular", "regex\na*\n", test_budget);
  g_test_add_data_func("/decider/budget/context-free", "S -> S A | ε\nA -> a\n", test_budget);
  return g_test_run();
}
