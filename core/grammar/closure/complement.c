/* Only a regular grammar is sure to have a grammar for its complement. */
#include "core/base/error.h"
#include "core/explain/phrase.h"
#include "core/grammar/closure/closure.h"
#include "core/regular/linear-grammar.h"
#include "core/regular/minimize.h"
#include "core/regular/to-grammar.h"

#include <glib/gi18n-lib.h>

static gboolean
check_regular(const NrdGrammar *grammar, GError **error)
{
  g_autoptr(GError) reason = NULL;

  if (nrd_check_regular_grammar(grammar, &reason))
    return TRUE;
  /* Translators: %s is a sentence that names a rule. */
  return nrd_fail(error,
                  _("%s Only a regular grammar can be complemented, because context-free languages "
                    "are not closed under complement: the words over {a, b, c} that are not of "
                    "the form aⁿbⁿcⁿ are a context-free language, but its complement, "
                    "{aⁿbⁿcⁿ | n ≥ 0}, is not."),
                  reason->message);
}

static void
explain_automaton(const NrdDfa *dfa, NrdExplanation *explanation)
{
  g_autofree char *alphabet = nrd_phrase_alphabet(dfa->alphabet);
  g_autoptr(NrdSnapshot) diagram = NULL;
  NrdStep *step = nrd_explanation_add_step(
      explanation,
      _("The grammar is regular, so build its minimal deterministic automaton. That is complete: "
        "each word over %s leads to exactly one state."),
      alphabet);

  if (dfa->n_states <= NRD_READABLE_STATES)
    diagram = nrd_dfa_to_snapshot(dfa, NULL, FALSE, NULL, NULL);
  if (diagram != NULL)
    nrd_step_show_diagram(step, diagram);
}

NrdSnapshot *
nrd_closure_complement(const NrdSnapshot *document, NrdExplanation *explanation, NrdBudget *budget,
                       GError **error)
{
  g_autoptr(NrdDfa) dfa = NULL;
  g_autoptr(NrdSnapshot) swapped = NULL;

  if (!check_regular(nrd_snapshot_get_grammar(document), error))
    return NULL;
  dfa = nrd_minimal_dfa(document, budget, error);
  if (dfa == NULL)
    return NULL;
  if (explanation != NULL)
    explain_automaton(dfa, explanation);
  for (NrdState state = 0; state < dfa->n_states; state++)
    dfa->accepting[state] = !dfa->accepting[state];
  swapped = nrd_dfa_to_snapshot(dfa, NULL, TRUE, budget, error);
  if (swapped == NULL)
    return NULL;
  if (explanation != NULL)
    nrd_step_show_diagram(
        nrd_explanation_add_step(explanation,
                                 _("Swap the accepting and the other states, so that exactly the "
                                   "words that were rejected are accepted. Drop any state from "
                                   "which no word is accepted now.")),
        swapped);
  return nrd_to_grammar(swapped, explanation, budget, error);
}
