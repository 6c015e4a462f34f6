/* Listing, drawing and parsing words, and finding ambiguous ones, against brute force. */
#include "core/grammar/words.h"

#include "core/base/error.h"
#include "core/grammar/ambiguity.h"
#include "core/grammar/cyk.h"
#include "core/grammar/forest.h"
#include "core/grammar/forms.h"
#include "core/grammar/random-words.h"
#include "tests/support/brute-force.h"
#include "tests/support/documents.h"
#include "tests/support/random-documents.h"
#include "tests/support/tree-checks.h"

#define N_TRIALS 250
#define MAX_LENGTH 5
#define MAX_LISTED 12
#define N_DRAWN 4

typedef struct {
  GRand *dice;
  const NrdSnapshot *document;
  const NrdGrammar *grammar;
  GrammarShape shape;
  const GPtrArray *strings; /* all up to MAX_LENGTH */
  GPtrArray *members;       /* those in the language */
} Trial;

typedef void (*Check)(const Trial *trial);

static void
run_trials(gconstpointer check)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);
  g_autoptr(GPtrArray) strings = all_words(alphabet, MAX_LENGTH);

  for (guint i = 0; i < N_TRIALS; i++) {
    GrammarShape shape = MIN(i % 4, CONTEXT_FREE);
    g_autoptr(NrdSnapshot) document = random_grammar(dice, alphabet, shape);
    g_autoptr(GPtrArray) members = g_ptr_array_new();
    Trial trial = { dice, document, nrd_snapshot_get_grammar(document), shape, strings, members };

    for (guint j = 0; j < strings->len; j++)
      if (brute_force_accepts(document, nrd_word_of(strings->pdata[j])))
        g_ptr_array_add(members, strings->pdata[j]);
    (*(const Check *)check)(&trial);
  }
}

static void
check_listing(const Trial *trial)
{
  guint number = (guint)g_rand_int_range(trial->dice, 0, MAX_LISTED);
  gboolean is_all = FALSE;
  g_autoptr(GPtrArray) words = nrd_grammar_list_words(trial->grammar, number, &is_all, NULL, NULL);
  g_autoptr(GPtrArray) more = nrd_grammar_list_words(trial->grammar, number + 1, NULL, NULL, NULL);

  g_assert_cmpuint(words->len, >=, MIN(number, trial->members->len));
  g_assert_cmpuint(words->len, <=, number);
  g_assert_cmpint(is_all, ==, more->len == words->len);
  for (guint i = 0; i < words->len; i++) {
    NrdWord word = nrd_word_of(words->pdata[i]);

    if (i < trial->members->len)
      g_assert_true(nrd_word_equal(word, nrd_word_of(trial->members->pdata[i])));
    else
      g_assert_cmpuint(word.length, >, MAX_LENGTH);
  }
}

static void
check_drawing(const Trial *trial)
{
  guint length = (guint)g_rand_int_range(trial->dice, 0, MAX_LENGTH + 1);
  g_autoptr(GPtrArray) words =
      nrd_grammar_draw_words(trial->grammar, length, N_DRAWN, trial->dice, NULL, NULL);
  gboolean has_any = FALSE;

  for (guint i = 0; i < trial->members->len; i++)
    has_any |= nrd_word_of(trial->members->pdata[i]).length == length;
  g_assert_cmpuint(words->len, ==, has_any ? N_DRAWN : 0);
  for (guint i = 0; i < words->len; i++) {
    g_assert_cmpuint(nrd_word_of(words->pdata[i]).length, ==, length);
    g_assert_true(brute_force_accepts(trial->document, nrd_word_of(words->pdata[i])));
  }
}

static void
check_cyk(const Trial *trial)
{
  g_autoptr(NrdSnapshot) normal = nrd_construct(nrd_make_cnf, trial->grammar, NULL, NULL, NULL);
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(normal);
  g_autoptr(NrdCfg) cfg = nrd_cfg_new(grammar, NULL);

  g_assert_true(nrd_cfg_is_in_cnf(cfg));
  for (guint i = 0; i < trial->strings->len; i++) {
    NrdWord word = nrd_word_of(trial->strings->pdata[i]);
    g_autoptr(NrdCyk) cyk = nrd_cyk_new(cfg, word, NULL, NULL);
    g_autoptr(NrdTree) tree = nrd_cyk_get_tree(cyk, grammar);
    g_autoptr(NrdForest) earley = nrd_forest_new(trial->grammar, word, NULL, NULL);

    g_assert_cmpint(tree != NULL, ==,
                    g_ptr_array_find(trial->members, trial->strings->pdata[i], NULL));
    g_assert_cmpint(tree != NULL, ==, nrd_forest_has_tree(earley, 0));
    if (tree != NULL)
      assert_derives(grammar, tree, word);
  }
}

static gboolean
is_ambiguous(const NrdGrammar *grammar, const GArray *word)
{
  g_autoptr(NrdForest) forest = nrd_forest_new(grammar, nrd_word_of(word), NULL, NULL);

  return nrd_forest_has_tree(forest, 1);
}

static void
check_ambiguity(const Trial *trial)
{
  g_auto(NrdAmbiguity) found = { 0 };
  g_auto(NrdAmbiguity) exact = { 0 };
  const GArray *first = NULL;

  for (guint i = 0; first == NULL && i < trial->members->len; i++)
    if (is_ambiguous(trial->grammar, trial->members->pdata[i]))
      first = trial->members->pdata[i];
  g_assert_true(nrd_search_ambiguity(trial->grammar, MAX_LENGTH, &found, NULL, NULL));
  g_assert_cmpint(found.verdict == NRD_AMBIGUOUS, ==, first != NULL);
  if (first != NULL)
    g_assert_true(nrd_word_equal(nrd_word_of(found.word), nrd_word_of(first)));
  if (trial->shape == CONTEXT_FREE)
    return;
  g_assert_true(nrd_decide_linear_ambiguity(trial->grammar, &exact, NULL, NULL));
  if (found.verdict != NRD_UNAMBIGUOUS_UP_TO_LENGTH)
    g_assert_cmpint(exact.verdict, ==, found.verdict);
  if (exact.verdict == NRD_AMBIGUOUS) {
    g_assert_true(is_ambiguous(trial->grammar, exact.word));
    g_assert_true(first != NULL ? exact.word->len == first->len : exact.word->len > MAX_LENGTH);
  }
}

/* Its second word has 2⁴⁰ symbols. */
static void
test_huge_word(void)
{
  const guint n_doublings = 40;
  g_autoptr(GString) text = g_string_new("<s> -> a | <n0>\n");
  g_autoptr(NrdSnapshot) document = NULL;
  g_autoptr(GPtrArray) words = NULL;
  g_autoptr(GError) error = NULL;
  NrdBudget budget = NRD_BUDGET_INIT;
  gboolean is_all = TRUE;

  for (guint i = 0; i < n_doublings; i++)
    g_string_append_printf(text, "<n%u> -> <n%u> <n%u>\n", i, i + 1, i + 1);
  g_string_append_printf(text, "<n%u> -> b\n", n_doublings);
  document = read_document(text->str);
  words = nrd_grammar_list_words(nrd_snapshot_get_grammar(document), 1, &is_all, NULL, NULL);
  g_assert_cmpuint(words->len, ==, 1);
  g_assert_false(is_all);
  budget.max_megabytes = 1;
  g_assert_null(
      nrd_grammar_list_words(nrd_snapshot_get_grammar(document), 2, NULL, &budget, &error));
  g_assert_error(error, NRD_ERROR, NRD_ERROR_LIMIT);
}

/* Longer than a block of the table's bits. */
static void
test_long_words(void)
{
  const guint length = 150;
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdSnapshot) document = read_document("S -> S S | A B | A C\nC -> S B\nA -> a\nB -> b");
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(document);
  g_autoptr(NrdCfg) cfg = nrd_cfg_new(grammar, NULL);
  g_autoptr(GPtrArray) words = nrd_grammar_draw_words(grammar, length, N_DRAWN, dice, NULL, NULL);

  g_assert_cmpuint(words->len, ==, N_DRAWN);
  for (guint i = 0; i < words->len; i++) {
    g_autoptr(NrdCyk) cyk = nrd_cyk_new(cfg, nrd_word_of(words->pdata[i]), NULL, NULL);
    g_autoptr(NrdTree) tree = nrd_cyk_get_tree(cyk, grammar);
    NrdCykReason reason = { 0 };

    assert_derives(grammar, tree, nrd_word_of(words->pdata[i]));
    g_assert_false(nrd_cyk_derives(cyk, cfg->start, (NrdStretch){ 1, length }, &reason));
  }
}

int
main(int argc, char **argv)
{
  static const Check checks[] = { check_listing, check_drawing, check_cyk, check_ambiguity };

  g_test_init(&argc, &argv, NULL);
  g_test_add_data_func("/words/listing", &checks[0], run_trials);
  g_test_add_data_func("/words/drawing", &checks[1], run_trials);
  g_test_add_data_func("/words/cyk", &checks[2], run_trials);
  g_test_add_data_func("/words/ambiguity", &checks[3], run_trials);
  g_test_add_func("/words/huge", test_huge_word);
  g_test_add_func("/words/long", test_long_words);
  return g_test_run();
}
