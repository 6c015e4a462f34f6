#include "core/regular/to-fa.h"

#include "core/regular/linear-grammar.h"
#include "core/regular/result.h"
#include "core/regular/split-moves.h"
#include "core/regular/thompson.h"

#include <glib/gi18n-lib.h>

NrdSnapshot *
nrd_to_fa(const NrdSnapshot *document, NrdExplanation *explanation, NrdBudget *budget,
          GError **error)
{
  if (nrd_snapshot_get_regex(document) != NULL)
    return nrd_thompson(document, explanation, budget, error);
  if (nrd_snapshot_get_grammar(document) != NULL)
    return nrd_linear_grammar_to_fa(document, explanation, budget, error);
  return nrd_result_copy(document, explanation);
}

NrdSnapshot *
nrd_ensure_fa(const NrdSnapshot *document, NrdExplanation *explanation, NrdBudget *budget,
              GError **error)
{
  NrdSnapshot *automaton = NULL;
  const char *sentence = NULL;

  if (nrd_snapshot_get_machine(document) != NULL)
    return nrd_snapshot_ref(document);
  automaton = nrd_to_fa(document, NULL, budget, error);
  if (automaton == NULL || explanation == NULL)
    return automaton;
  sentence = nrd_snapshot_get_regex(document) != NULL
                 ? _("First, Thompson’s construction turns the expression into an automaton.")
                 : _("First, the grammar is turned into an automaton, with a state for each "
                     "nonterminal and a path for each rule.");
  nrd_step_show_diagram(nrd_explanation_add_step(explanation, "%s", sentence), automaton);
  return automaton;
}

NrdSnapshot *
nrd_to_plain_fa(const NrdSnapshot *document, NrdExplanation *explanation, NrdBudget *budget,
                GError **error)
{
  g_autoptr(NrdSnapshot) automaton = nrd_ensure_fa(document, explanation, budget, error);

  return automaton != NULL ? nrd_split_moves(automaton, explanation, budget, error) : NULL;
}
