#include "core/grammar/facts.h"

#include "core/explain/phrase.h"
#include "core/grammar/analysis.h"
#include "core/grammar/hierarchy.h"
#include "core/grammar/words.h"

#include <glib/gi18n-lib.h>

#define N_FIRST_WORDS 10

typedef gboolean (*RuleTest)(const NrdGrammar *grammar, NrdRule rule);

static guint
count_nonterminals(const NrdGrammar *grammar, NrdWord side, guint first, guint end)
{
  guint count = 0;

  for (guint i = first; i < end; i++)
    count += nrd_grammar_is_nonterminal(grammar, side.symbols[i]);
  return count;
}

static gboolean
has_context(const NrdGrammar *grammar, NrdRule rule)
{
  return rule.left.length > 1;
}

static gboolean
is_not_linear(const NrdGrammar *grammar, NrdRule rule)
{
  return has_context(grammar, rule) ||
         count_nonterminals(grammar, rule.right, 0, rule.right.length) > 1;
}

static gboolean
is_not_right_linear(const NrdGrammar *grammar, NrdRule rule)
{
  return count_nonterminals(grammar, rule.right, 0, MAX(rule.right.length, 1) - 1) > 0;
}

static gboolean
is_not_left_linear(const NrdGrammar *grammar, NrdRule rule)
{
  return count_nonterminals(grammar, rule.right, 1, rule.right.length) > 0;
}

static gboolean
is_not_one_sided(const NrdGrammar *grammar, NrdRule rule)
{
  return is_not_left_linear(grammar, rule) && is_not_right_linear(grammar, rule);
}

static gboolean
shortens(const NrdGrammar *grammar, NrdRule rule)
{
  return rule.right.length < rule.left.length;
}

/* S → ε is allowed unless S is on a right side, so any other rule is the better witness. */
static gboolean
surely_shortens(const NrdGrammar *grammar, NrdRule rule)
{
  return shortens(grammar, rule) &&
         (has_context(grammar, rule) || rule.left.symbols[0] != nrd_grammar_get_start(grammar));
}

/* The first rule that passes TEST, spelled; NULL if there is none. */
static char *
find_rule(const NrdGrammar *grammar, RuleTest test)
{
  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++)
    if (test(grammar, nrd_grammar_get_rule(grammar, i)))
      return nrd_phrase_rule(nrd_grammar_get_rule(grammar, i));
  return NULL;
}

static char *
describe_context_free(const NrdGrammar *grammar)
{
  g_autofree char *wide = find_rule(grammar, is_not_linear);
  g_autofree char *middle = find_rule(grammar, is_not_one_sided);
  g_autofree char *left = find_rule(grammar, is_not_right_linear);
  g_autofree char *right = find_rule(grammar, is_not_left_linear);

  if (wide != NULL)
    return g_strdup_printf(
        _("Type 2, context-free: %s has several nonterminals, so the grammar is neither linear nor regular."),
        wide);
  if (middle != NULL)
    return g_strdup_printf(
        _("Type 2, context-free and linear: %s has terminals on both sides of its nonterminal, so the grammar is not regular."),
        middle);
  return g_strdup_printf(
      _("Type 2, context-free and linear: %s is left-linear and %s is right-linear, so the grammar is not regular."),
      left, right);
}

static char *
describe_class(const NrdGrammar *grammar)
{
  g_autofree char *rule = NULL;

  switch (nrd_grammar_classify(grammar)) {
  case NRD_GRAMMAR_REGULAR:
    rule = find_rule(grammar, is_not_right_linear);
    return g_strdup(rule == NULL ? _("Type 3, regular: every rule is right-linear.")
                                 : _("Type 3, regular: every rule is left-linear."));
  case NRD_GRAMMAR_CONTEXT_FREE:
    return describe_context_free(grammar);
  case NRD_GRAMMAR_NON_CONTRACTING:
    rule = find_rule(grammar, has_context);
    return g_strdup_printf(
        _("Type 1, non-contracting: %s has several symbols on its left, so the grammar is not context-free."),
        rule);
  default:
    rule = find_rule(grammar, surely_shortens);
    if (rule == NULL)
      rule = find_rule(grammar, shortens);
    return g_strdup_printf(
        _("Type 0, unrestricted: %s shortens what it rewrites, so the grammar is not of type 1."),
        rule);
  }
}

static NrdAlphabet *
find_useless(const NrdGrammar *grammar, const NrdCfg *cfg)
{
  g_autofree guint8 *useful = nrd_cfg_find_useful(cfg);
  NrdAlphabet *useless = nrd_alphabet_new();

  for (guint32 letter = 0; letter < cfg->n_nonterminals; letter++)
    if (!useful[letter])
      nrd_alphabet_add(useless, nrd_alphabet_get(nrd_grammar_get_nonterminals(grammar), letter));
  return useless;
}

/* Takes SYMBOLS. NULL if there are none. */
static char *
spell_unless_empty(NrdAlphabet *symbols)
{
  g_autoptr(NrdAlphabet) owned = symbols;

  return nrd_alphabet_get_size(owned) > 0 ? nrd_phrase_alphabet(owned) : NULL;
}

/* NULL if the budget runs out. */
static char *
describe_words(const NrdGrammar *grammar, NrdBudget *budget)
{
  gboolean is_all = FALSE;
  g_autoptr(GPtrArray) words =
      nrd_grammar_list_words(grammar, N_FIRST_WORDS, &is_all, budget, NULL);
  g_autoptr(GString) list = g_string_new(NULL);

  if (words == NULL)
    return NULL;
  if (words->len == 0)
    return g_strdup(_("The language has no words."));
  for (guint i = 0; i < words->len; i++) {
    g_autofree char *word =
        nrd_phrase_word(nrd_word_of(words->pdata[i]), nrd_grammar_get_terminals(grammar));

    g_string_append_printf(list, "%s%s", i > 0 ? ",  " : "", word);
  }
  return g_strdup_printf(is_all ? _("All its words: %s") : _("Its first words: %s"), list->str);
}

GPtrArray *
nrd_grammar_list_facts(const NrdGrammar *grammar, NrdBudget *budget, GError **error)
{
  g_autoptr(GPtrArray) facts = g_ptr_array_new_null_terminated(1, g_free, TRUE);
  g_autoptr(NrdCfg) cfg = nrd_cfg_new(grammar, NULL);
  g_autofree char *undefined = spell_unless_empty(nrd_grammar_find_undefined(grammar));
  g_autofree char *useless = cfg != NULL ? spell_unless_empty(find_useless(grammar, cfg)) : NULL;
  char *words = NULL;

  g_ptr_array_add(facts, describe_class(grammar));
  if (undefined != NULL)
    g_ptr_array_add(facts,
                    g_strdup_printf(_("Undefined, since no rule rewrites them: %s"), undefined));
  if (useless != NULL)
    g_ptr_array_add(
        facts, g_strdup_printf(_("Useless, since no word is derived through them: %s"), useless));
  words = cfg != NULL ? describe_words(grammar, budget) : NULL;
  if (words != NULL)
    g_ptr_array_add(facts, words);
  return nrd_budget_check(budget, error) ? g_steal_pointer(&facts) : NULL;
}

gboolean
nrd_grammar_is_linear(const NrdGrammar *grammar)
{
  g_autofree char *rule = find_rule(grammar, is_not_linear);

  return rule == NULL;
}

NrdAlphabet *
nrd_grammar_find_undefined(const NrdGrammar *grammar)
{
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(grammar);
  g_autoptr(NrdAlphabet) defined = nrd_alphabet_new();
  NrdAlphabet *undefined = nrd_alphabet_new();

  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++)
    for (guint k = 0; k < nrd_grammar_get_rule(grammar, i).left.length; k++)
      nrd_alphabet_add(defined, nrd_grammar_get_rule(grammar, i).left.symbols[k]);
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(nonterminals); letter++)
    if (!nrd_alphabet_contains(defined, nrd_alphabet_get(nonterminals, letter)))
      nrd_alphabet_add(undefined, nrd_alphabet_get(nonterminals, letter));
  return undefined;
}
