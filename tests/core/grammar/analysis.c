/* Against the lengths of the words that each nonterminal derives, found by plain iteration. */
#include "core/grammar/analysis.h"
#include "tests/support/random-documents.h"

#include <string.h>

#define N_TRIALS 5000
#define MAX_NONTERMINALS 4
#define NONE (-1)

/* With four nonterminals and right sides of three symbols, no finite language has a longer word. */
#define ENDLESS (3 * 3 * 3 * 3 + 1)

typedef struct {
  const NrdGrammar *grammar;
  int longest[MAX_NONTERMINALS]; /* NONE, a length, or ENDLESS */
  gboolean nullable[MAX_NONTERMINALS];
  gboolean useful[MAX_NONTERMINALS];
} Facts;

static guint32
find(const Facts *facts, NrdSymbol symbol)
{
  return nrd_alphabet_find(nrd_grammar_get_nonterminals(facts->grammar), symbol);
}

static void
learn_from_rule(Facts *facts, NrdRule rule)
{
  guint32 left = find(facts, rule.left.symbols[0]);
  gboolean nullable = TRUE;
  int length = 0;

  for (guint i = 0; i < rule.right.length; i++) {
    guint32 letter = find(facts, rule.right.symbols[i]);

    if (letter != NRD_NO_LETTER && facts->longest[letter] == NONE)
      return;
    length += letter != NRD_NO_LETTER ? facts->longest[letter] : 1;
    nullable &= letter != NRD_NO_LETTER && facts->nullable[letter];
  }
  facts->longest[left] = CLAMP(length, facts->longest[left], ENDLESS);
  facts->nullable[left] |= nullable;
  facts->useful[left] |= rule.left.symbols[0] == nrd_grammar_get_start(facts->grammar);
  for (guint i = 0; i < rule.right.length; i++)
    if (find(facts, rule.right.symbols[i]) != NRD_NO_LETTER)
      facts->useful[find(facts, rule.right.symbols[i])] |= facts->useful[left];
}

static Facts
learn(const NrdGrammar *grammar)
{
  Facts facts = { grammar, { NONE, NONE, NONE, NONE } };

  for (Facts before = { 0 }; memcmp(&before, &facts, sizeof facts) != 0;) {
    before = facts;
    for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++)
      learn_from_rule(&facts, nrd_grammar_get_rule(grammar, i));
  }
  return facts;
}

static void
test_random(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    g_autoptr(NrdSnapshot) document = random_grammar(dice, alphabet, CONTEXT_FREE);
    g_autoptr(NrdCfg) cfg = nrd_cfg_new(nrd_snapshot_get_grammar(document), NULL);
    g_autofree guint8 *nullable = nrd_cfg_find_nullable(cfg);
    g_autofree guint8 *useful = nrd_cfg_find_useful(cfg);
    NrdLanguageSize size = nrd_cfg_measure_language(cfg);
    Facts facts = learn(nrd_snapshot_get_grammar(document));

    g_assert_cmpint(size == NRD_LANGUAGE_EMPTY, ==, facts.longest[cfg->start] == NONE);
    g_assert_cmpint(size == NRD_LANGUAGE_INFINITE, ==, facts.longest[cfg->start] == ENDLESS);
    for (guint32 letter = 0; letter < cfg->n_nonterminals; letter++) {
      g_assert_cmpint(nullable[letter], ==, facts.nullable[letter]);
      g_assert_cmpint(useful[letter], ==, facts.useful[letter]);
    }
  }
}

/* Each nonterminal leads to the next, and the last back to the first. */
static void
test_long_cycle(void)
{
  const guint length = 100000;
  g_autoptr(NrdGrammar) grammar = nrd_grammar_new();
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(grammar);
  g_autoptr(NrdCfg) cfg = NULL;
  NrdSymbol left = NRD_EPSILON;

  for (guint i = 0; i < length; i++) {
    g_autofree char *name = g_strdup_printf("N%u", i);

    g_assert_cmpstr(nrd_symbol_text(nrd_grammar_add_fresh_nonterminal(grammar, name)), ==, name);
  }
  nrd_grammar_set_start(grammar, nrd_alphabet_get(nonterminals, 0));
  for (guint i = 0; i < length; i++) {
    NrdSymbol right[] = { nrd_alphabet_get(nonterminals, (i + 1) % length),
                          nrd_symbol_intern("a") };

    left = nrd_alphabet_get(nonterminals, i);
    nrd_grammar_add_rule(grammar, (NrdWord){ &left, 1 }, (NrdWord){ right, 2 });
  }
  nrd_grammar_add_rule(grammar, (NrdWord){ &left, 1 }, NRD_EMPTY_WORD);
  cfg = nrd_cfg_new(grammar, NULL);
  g_assert_cmpint(nrd_cfg_measure_language(cfg), ==, NRD_LANGUAGE_INFINITE);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/analysis/random", test_random);
  g_test_add_func("/analysis/long-cycle", test_long_cycle);
  return g_test_run();
}
