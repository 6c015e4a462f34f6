#include "core/grammar/ambiguity.h"

#include "core/base/error.h"
#include "core/explain/phrase.h"
#include "core/grammar/analysis.h"
#include "core/grammar/forest.h"
#include "core/grammar/words.h"

#include <glib/gi18n-lib.h>

/* How far a search goes unless it is given a length. */
#define QUICK_WORDS 5000
#define QUICK_LENGTH 40
#define QUICK_FINITE_LENGTH 1000

void
nrd_ambiguity_clear(NrdAmbiguity *self)
{
  g_clear_pointer(&self->word, g_array_unref);
}

/* Leaves the verdict alone if it stops early. */
static void
try_words(const NrdGrammar *grammar, guint max_words, guint max_length, NrdAmbiguity *result,
          NrdBudget *budget, GError **error)
{
  g_autoptr(NrdWordLister) lister = nrd_word_lister_new(grammar, max_words + 1, budget, error);
  GArray *word = NULL;

  while (lister != NULL && nrd_word_lister_next(lister, max_length, &word, error)) {
    g_autoptr(NrdForest) forest = NULL;

    if (word == NULL) {
      result->verdict =
          nrd_word_lister_is_done(lister) ? NRD_UNAMBIGUOUS : NRD_UNAMBIGUOUS_UP_TO_LENGTH;
      result->length = max_length;
      return;
    }
    if (result->n_words < max_words)
      forest = nrd_forest_new(grammar, nrd_word_of(word), budget, error);
    if (forest == NULL)
      return;
    if (nrd_forest_has_tree(forest, 1)) {
      result->verdict = NRD_AMBIGUOUS;
      result->word = g_array_ref(word);
      return;
    }
    result->n_words++;
    result->length = word->len;
  }
}

gboolean
nrd_search_ambiguity(const NrdGrammar *grammar, guint max_length, NrdAmbiguity *result,
                     NrdBudget *budget, GError **error)
{
  g_autoptr(NrdCfg) cfg = nrd_cfg_new(grammar, error);
  g_autoptr(GError) failure = NULL;
  guint max_words = G_MAXINT;

  *result = (NrdAmbiguity){ .verdict = NRD_UNAMBIGUOUS_SO_FAR };
  if (cfg == NULL)
    return FALSE;
  if (max_length == NRD_ANY_LENGTH) {
    max_words = QUICK_WORDS;
    max_length =
        nrd_cfg_measure_language(cfg) == NRD_LANGUAGE_INFINITE ? QUICK_LENGTH : QUICK_FINITE_LENGTH;
  }
  try_words(grammar, max_words, max_length, result, budget, &failure);
  /* What was searched before the budget ran out is still worth telling. */
  if (failure == NULL ||
      (result->n_words > 0 && g_error_matches(failure, NRD_ERROR, NRD_ERROR_LIMIT)))
    return TRUE;
  g_propagate_error(error, g_steal_pointer(&failure));
  return FALSE;
}

/* Shows the first two trees side by side. */
static gboolean
tell_trees(const NrdGrammar *grammar, NrdWord word, NrdExplanation *explanation, NrdBudget *budget,
           GError **error)
{
  g_autoptr(NrdForest) forest = nrd_forest_new(grammar, word, budget, error);
  g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(NrdTreeNode));
  g_autofree char *text = nrd_phrase_word(word, nrd_grammar_get_terminals(grammar));
  g_autoptr(NrdTree) both = NULL;
  NrdStep *step = NULL;

  if (forest == NULL)
    return FALSE;
  for (guint i = 0; i < 2; i++) {
    g_autoptr(NrdTree) tree = nrd_forest_get_tree(forest, i, budget, error);

    if (tree == NULL)
      return FALSE;
    g_array_append_vals(nodes, nrd_tree_get_nodes(tree), nrd_tree_get_size(tree));
  }
  both = nrd_tree_new((const NrdTreeNode *)nodes->data, nodes->len);
  step = nrd_explanation_add_step(explanation,
                                  _("The grammar is ambiguous: “%s” has these two derivation "
                                    "trees, and no shorter word has two."),
                                  text);
  nrd_step_show_tree(step, both);
  return TRUE;
}

static void
tell_search(const NrdAmbiguity *result, NrdExplanation *explanation)
{
  guint count = result->n_words;

  if (result->verdict == NRD_UNAMBIGUOUS)
    nrd_explanation_add_step(
        explanation,
        g_dngettext(GETTEXT_PACKAGE,
                    "The grammar is unambiguous: its language has %u word, and that has one tree.",
                    "The grammar is unambiguous: its language has %u words, and none has two "
                    "trees.",
                    count),
        count);
  else if (result->verdict == NRD_UNAMBIGUOUS_UP_TO_LENGTH)
    nrd_explanation_add_step(explanation,
                             _("Whether the grammar is ambiguous is unknown: no word up to the "
                               "length %u has two trees, but a longer one may."),
                             result->length);
  else
    nrd_explanation_add_step(explanation,
                             _("Whether the grammar is ambiguous is unknown: the search reached "
                               "its limit after word number %u, which has the length %u. No word "
                               "up to that one has two trees, but a later one may."),
                             count, result->length);
}

gboolean
nrd_report_ambiguity(const NrdGrammar *grammar, guint max_length, NrdExplanation *explanation,
                     NrdBudget *budget, GError **error)
{
  g_auto(NrdAmbiguity) result = { 0 };
  /* The search is left with linear grammars that are too large, and repeats any other failure. */
  gboolean is_decided = nrd_decide_linear_ambiguity(grammar, &result, budget, NULL);

  if (is_decided)
    nrd_explanation_add_step(explanation,
                             _("The grammar is regular, so a derivation is a path through an "
                               "automaton. Follow all pairs of paths that part ways and read the "
                               "same word. This decides the question for words of any length."));
  else if (nrd_search_ambiguity(grammar, max_length, &result, budget, error))
    nrd_explanation_add_step(explanation,
                             _("No method decides ambiguity for every context-free grammar. Take "
                               "the words of the language, shortest first, and count the "
                               "derivation trees of each."));
  else
    return FALSE;
  if (result.verdict == NRD_AMBIGUOUS)
    return tell_trees(grammar, nrd_word_of(result.word), explanation, budget, error);
  if (is_decided)
    nrd_explanation_add_step(explanation, _("The grammar is unambiguous: no two different paths "
                                            "read the same word to its end."));
  else
    tell_search(&result, explanation);
  return TRUE;
}
