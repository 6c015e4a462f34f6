#include "core/grammar/hierarchy.h"

#include "core/base/error.h"
#include "core/explain/phrase.h"
#include "core/regular/linear-grammar.h"

#include <glib/gi18n-lib.h>

static gboolean
is_non_contracting(const NrdGrammar *grammar)
{
  NrdSymbol start = nrd_grammar_get_start(grammar);
  gboolean start_vanishes = FALSE;
  gboolean start_recurs = FALSE;

  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    NrdRule rule = nrd_grammar_get_rule(grammar, i);

    if (rule.right.length == 0 && nrd_word_equal(rule.left, (NrdWord){ &start, 1 }))
      start_vanishes = TRUE;
    else if (rule.right.length < rule.left.length)
      return FALSE;
    for (guint place = 0; place < rule.right.length; place++)
      start_recurs |= rule.right.symbols[place] == start;
  }
  return !(start_vanishes && start_recurs);
}

NrdGrammarType
nrd_grammar_classify(const NrdGrammar *grammar)
{
  if (nrd_check_regular_grammar(grammar, NULL))
    return NRD_GRAMMAR_REGULAR;
  if (nrd_check_context_free(grammar, NULL))
    return NRD_GRAMMAR_CONTEXT_FREE;
  return is_non_contracting(grammar) ? NRD_GRAMMAR_NON_CONTRACTING : NRD_GRAMMAR_UNRESTRICTED;
}

gboolean
nrd_check_context_free(const NrdGrammar *grammar, GError **error)
{
  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    NrdRule rule = nrd_grammar_get_rule(grammar, i);

    if (rule.left.length > 1) {
      g_autofree char *text = nrd_phrase_rule(rule);

      return nrd_fail(
          error,
          _("The grammar is not context-free: the rule “%s” has several symbols on its left."),
          text);
    }
  }
  return TRUE;
}
