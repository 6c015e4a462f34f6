#include "core/base/error.h"
#include "core/explain/markdown.h"
#include "core/operations/operations.h"
#include "tests/support/brute-force.h"
#include "tests/support/documents.h"
#include "tests/support/random-documents.h"
#include "tests/support/tree-checks.h"

#include <string.h>

#define EXPRESSIONS "grammar\nE -> E + T | T\nT -> T x F | F\nF -> l E r | i\n"
#define ASSIGNMENTS "grammar\nS -> L e R | R\nL -> p R | i\nR -> L\n"
#define ONLY_CANONICAL "grammar\nS -> a A d | b B d | a B e | b A e\nA -> c\nB -> c\n"
#define BALANCED "grammar\nS -> a S b S | ε\n"
#define DANGLING_ELSE "grammar\nS -> i S E | a\nE -> e S | ε\n"

/* The first three are the methods of "lr". */
typedef enum {
  SLR,
  LALR,
  LR1,
  LL1,
  SETS
} Report;

/* The twin's sets are masks: a bit for each terminal, and these. */
enum {
  N_TERMINALS = 2,
  END = 1 << N_TERMINALS,
  EMPTY = END << 1,
  MAX_NONTERMINALS = 8
};

typedef struct {
  guint first[MAX_NONTERMINALS];
  guint follow[MAX_NONTERMINALS];
} Sets;

static NrdExplanation *
try_report(const NrdSnapshot *document, Report kind, const char *word, NrdBudget *budget,
           GError **error)
{
  static const char *const names[] = { "lr", "lr", "lr", "ll1", "first-follow" };
  g_autoptr(NrdExplanation) explanation = nrd_explanation_new("Report");
  NrdRequest request = { .operands = { document },
                         .method = kind < LL1 ? kind : 0,
                         .values = { word },
                         .explanation = explanation,
                         .budget = budget };
  g_autoptr(NrdSnapshot) result =
      nrd_operation_apply(nrd_operations_find(names[kind]), &request, error);

  return result != NULL ? g_steal_pointer(&explanation) : NULL;
}

static NrdExplanation *
report(const NrdSnapshot *document, Report kind, const char *word)
{
  g_autoptr(GError) error = NULL;
  NrdExplanation *explanation = try_report(document, kind, word, NULL, &error);

  g_assert_no_error(error);
  return explanation;
}

static const NrdStep *
get_answer(const NrdExplanation *explanation)
{
  return nrd_explanation_get_step(explanation, nrd_explanation_get_n_steps(explanation) - 1);
}

static gboolean
is_in_class(const NrdSnapshot *document, Report kind)
{
  g_autoptr(NrdExplanation) explanation = report(document, kind, NULL);

  return g_str_has_prefix(get_answer(explanation)->sentence, "No cell has a conflict");
}

/* The page, without its escapes and padding, must hold EXPECTED. */
static void
assert_says(const char *grammar, Report kind, const char *word, const char *expected)
{
  g_autoptr(NrdSnapshot) document = read_document(grammar);
  g_autoptr(NrdExplanation) explanation = report(document, kind, word);
  g_autofree char *page = nrd_explanation_to_markdown(explanation);
  g_autoptr(GString) plain = g_string_new(NULL);

  for (const char *at = page; *at != '\0'; at++)
    if (*at != '\\' && (at[0] != ' ' || at[1] != ' '))
      g_string_append_c(plain, *at);
  if (strstr(plain->str, expected) == NULL)
    g_error("“%s” is not in:\n%s", expected, page);
}

static guint
first_of(const NrdGrammar *grammar, const Sets *sets, NrdWord side, guint from)
{
  guint set = EMPTY;

  for (guint i = from; i < side.length && (set & EMPTY) != 0; i++) {
    guint32 letter = nrd_alphabet_find(nrd_grammar_get_nonterminals(grammar), side.symbols[i]);

    set &= ~EMPTY;
    if (letter != NRD_NO_LETTER)
      set |= sets->first[letter];
    else
      set |= 1U << nrd_alphabet_find(nrd_grammar_get_terminals(grammar), side.symbols[i]);
  }
  return set;
}

/* In FOLLOW, the bit EMPTY marks a nonterminal that can be reached. */
static void
apply_rule(const NrdGrammar *grammar, Sets *sets, NrdRule rule)
{
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(grammar);
  guint32 left = nrd_alphabet_find(nonterminals, rule.left.symbols[0]);

  sets->first[left] |= first_of(grammar, sets, rule.right, 0);
  for (guint i = 0; i < rule.right.length && sets->follow[left] != 0; i++) {
    guint32 letter = nrd_alphabet_find(nonterminals, rule.right.symbols[i]);
    guint rest = first_of(grammar, sets, rule.right, i + 1);

    if (letter != NRD_NO_LETTER)
      sets->follow[letter] |= EMPTY | rest | ((rest & EMPTY) != 0 ? sets->follow[left] : 0);
  }
}

static Sets
find_sets_plainly(const NrdGrammar *grammar)
{
  Sets sets = { .follow = { END | EMPTY } };
  Sets before;

  do {
    before = sets;
    for (guint rule = 0; rule < nrd_grammar_get_n_rules(grammar); rule++)
      apply_rule(grammar, &sets, nrd_grammar_get_rule(grammar, rule));
  } while (memcmp(&before, &sets, sizeof sets) != 0);
  return sets;
}

static guint
read_set(const char *cell)
{
  static const char *const members[] = { "a", "b", "$", "ε" };
  guint set = 0;

  for (guint i = 0; i < G_N_ELEMENTS(members); i++)
    if (strstr(cell, members[i]) != NULL)
      set |= 1U << i;
  return set;
}

static void
test_sets(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(N_TERMINALS);

  for (guint round = 0; round < 500; round++) {
    g_autoptr(NrdSnapshot) document = random_grammar(dice, alphabet, CONTEXT_FREE);
    const NrdGrammar *grammar = nrd_snapshot_get_grammar(document);
    g_autoptr(NrdExplanation) explanation = report(document, SETS, NULL);
    const NrdTable *table = get_answer(explanation)->table;
    Sets sets = find_sets_plainly(grammar);

    for (guint row = 0; row < nrd_alphabet_get_size(nrd_grammar_get_nonterminals(grammar)); row++) {
      g_assert_cmpuint(read_set(nrd_table_get_cell(table, row, 1)), ==, sets.first[row]);
      g_assert_cmpuint(read_set(nrd_table_get_cell(table, row, 2)), ==, sets.follow[row] & ~EMPTY);
    }
  }
}

/* Returns whether the word was accepted. */
static gboolean
check_parse(const NrdSnapshot *document, Report kind, NrdWord word, gboolean must_decide)
{
  g_autofree char *text = nrd_word_to_text(word, nrd_snapshot_get_alphabet(document));
  g_autoptr(NrdExplanation) explanation = report(document, kind, text);
  const NrdStep *answer = get_answer(explanation);
  gboolean accepted = g_str_has_suffix(answer->sentence, "is accepted.");

  if (accepted || g_str_has_suffix(answer->sentence, "is rejected."))
    g_assert_cmpint(accepted, ==, brute_force_accepts(document, word));
  else
    g_assert_false(must_decide);
  if (accepted)
    assert_derives(nrd_snapshot_get_grammar(document), answer->tree, word);
  return accepted;
}

static void
test_parsers(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(N_TERMINALS);
  g_autoptr(GPtrArray) words = all_words(alphabet, 4);
  guint n_accepted = 0;

  for (guint round = 0; round < 120; round++) {
    g_autoptr(NrdSnapshot) document = random_grammar(dice, alphabet, CONTEXT_FREE);

    for (Report kind = SLR; kind <= LL1; kind++) {
      gboolean must_decide = is_in_class(document, kind);

      for (guint i = 0; i < words->len; i++)
        n_accepted += check_parse(document, kind, nrd_word_of(words->pdata[i]), must_decide);
    }
  }
  g_assert_cmpuint(n_accepted, >, 100);
}

static void
test_inclusions(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(3);

  for (guint round = 0; round < 500; round++) {
    g_autoptr(NrdSnapshot) document = random_grammar(dice, alphabet, CONTEXT_FREE);
    gboolean is_lalr = is_in_class(document, LALR);
    gboolean is_lr = is_in_class(document, LR1);

    g_assert_cmpint(is_in_class(document, SLR), <=, is_lalr);
    g_assert_cmpint(is_lalr, <=, is_lr);
    g_assert_cmpint(is_in_class(document, LL1), <=, is_lr);
  }
}

static void
test_classics(void)
{
  static const struct {
    const char *grammar;
    Report weakest; /* LL1 for none */
    guint n_states[LL1];
  } cases[] = {
    { EXPRESSIONS, SLR, { 12, 12, 22 } },
    { "grammar\nS -> C C\nC -> c C | d\n", SLR, { 7, 7, 10 } },
    { ASSIGNMENTS, LALR, { 10, 10, 14 } },
    { "grammar\nS -> A a A b | B b B a\nA -> ε\nB -> ε\n", LALR, { 10, 10, 10 } },
    { ONLY_CANONICAL, LR1, { 13, 13, 14 } },
    { "grammar\nS -> S | a\n", LL1, { 3, 3, 3 } },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdSnapshot) document = read_document(cases[i].grammar);

    for (Report kind = SLR; kind <= LR1; kind++) {
      g_autofree char *count = g_strdup_printf("has %u states", cases[i].n_states[kind]);

      g_assert_cmpint(is_in_class(document, kind), ==, kind >= cases[i].weakest);
      assert_says(cases[i].grammar, kind, NULL, count);
    }
  }
}

static void
test_tables(void)
{
  assert_says(EXPRESSIONS, SETS, NULL, "| T | {l, i} | {+, x, r, $} |");
  assert_says(EXPRESSIONS, SLR, NULL, "| I0 | | | s4 | | s5 | | 1 | 2 | 3 |");
  assert_says(EXPRESSIONS, SLR, NULL, "| I2 | r2 | s7 | | r2 | | r2 |");
  assert_says(ASSIGNMENTS, LALR, NULL, "| | R → L • | {$} | |");
  assert_says(BALANCED, LL1, NULL, "| S | S → a S b S | S → ε | S → ε |");
  assert_says("grammar\nS -> $ S | ε\n", SETS, NULL, "| S | {$, ε} | {$$} |");
  assert_says("grammar\nS -> a | a | a B\nB -> B\n", LL1, NULL, "the grammar is LL(1).");
}

static void
test_conflicts(void)
{
  assert_says(ASSIGNMENTS, SLR, NULL,
              "The input “i” leads to I2, where the lookahead “e” meets a shift–reduce conflict: "
              "shift to I6, reduce by R → L.");
  assert_says(ONLY_CANONICAL, LALR, NULL,
              "reduce–reduce conflict: reduce by A → c, reduce by B → c");
  assert_says(DANGLING_ELSE, LL1, NULL,
              "After the input “iia”, with E to expand and the lookahead “e”, these rules compete: "
              "E → e S, E → ε.");
  assert_says(DANGLING_ELSE, LR1, NULL, "The input “iia” leads to");
  assert_says(DANGLING_ELSE, LL1, "iaea", "does not tell whether “iaea”");
}

static void
test_failures(void)
{
  assert_says(EXPRESSIONS, SLR, "i+r",
              "symbol 3, “r”. Here the parser expects a symbol from {l, i}");
  assert_says(BALANCED, LL1, "a", "ends too early. Here the parser expects a symbol from {b}");
  for (Report kind = SLR; kind <= LL1; kind++) {
    assert_says(BALANCED, kind, "ab$", "Symbol 3, “$”, is not a terminal");
    assert_says("grammar\n", kind, "", "the grammar derives no word");
  }
  assert_says("grammar\nS -> A S a | b A c\nA -> ε\n", SLR, "c", "reducing for ever");
  assert_says("grammar\nS -> A x | b A c\nA -> B | a\nB -> A\n", SLR, "ac", "reducing for ever");
}

static void
test_long_word(void)
{
  g_autoptr(NrdSnapshot) document = read_document("grammar\nS -> a S | ε\n");
  g_autofree char *word = g_strnfill(20000, 'a');

  for (Report kind = SLR; kind <= LL1; kind++) {
    g_autoptr(NrdExplanation) explanation = report(document, kind, word);

    g_assert_true(g_str_has_suffix(get_answer(explanation)->sentence, "is accepted."));
    g_assert_cmpuint(nrd_explanation_get_n_steps(explanation), <, 250);
  }
}

/* Its one word has 2⁷⁰ symbols, and it has too many symbols for a table. */
static void
test_large_grammar(void)
{
  g_autoptr(GString) text = g_string_new("grammar\nS -> <0> X\nX -> Y | b\nY -> b\n<70> -> a\n");

  for (guint i = 0; i < 70; i++)
    g_string_append_printf(text, "<%u> -> <%u> <%u>\n", i, i + 1, i + 1);
  assert_says(text->str, LL1, NULL, "aaa…”, with X to expand");
  assert_says(text->str, LALR, NULL, "aaa…” leads to");
  assert_says(text->str, LALR, NULL, "too large to draw");
  assert_says(text->str, LALR, NULL, "too wide to show");
  assert_says(text->str, SETS, NULL, "later passes are left out");
}

static void
test_refusals(void)
{
  g_autoptr(NrdSnapshot) document = read_document(EXPRESSIONS);
  g_autoptr(NrdSnapshot) sensitive = read_document("grammar\nS -> a S\na S -> b\n");
  g_autoptr(GError) error = NULL;
  NrdBudget few_states = NRD_BUDGET_INIT;
  NrdBudget few_steps = NRD_BUDGET_INIT;

  few_states.max_states = 12;
  nrd_explanation_unref(try_report(document, LALR, NULL, &few_states, NULL));
  g_assert_null(try_report(document, LR1, NULL, &few_states, &error));
  g_assert_error(error, NRD_ERROR, NRD_ERROR_LIMIT);
  few_steps.max_steps = 30;
  for (Report kind = SLR; kind <= SETS; kind++) {
    g_clear_error(&error);
    g_assert_null(try_report(document, kind, "i", &few_steps, &error));
    g_assert_error(error, NRD_ERROR, NRD_ERROR_LIMIT);
    g_clear_error(&error);
    g_assert_null(try_report(sensitive, kind, NULL, NULL, &error));
    g_assert_error(error, NRD_ERROR, NRD_ERROR_INPUT);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/tables/sets", test_sets);
  g_test_add_func("/tables/parsers", test_parsers);
  g_test_add_func("/tables/inclusions", test_inclusions);
  g_test_add_func("/tables/classics", test_classics);
  g_test_add_func("/tables/tables", test_tables);
  g_test_add_func("/tables/conflicts", test_conflicts);
  g_test_add_func("/tables/failures", test_failures);
  g_test_add_func("/tables/long-word", test_long_word);
  g_test_add_func("/tables/large-grammar", test_large_grammar);
  g_test_add_func("/tables/refusals", test_refusals);
  return g_test_run();
}
