#include "core/regular/determinize.h"

#include "core/explain/phrase.h"
#include "core/regular/determinize-steps.h"
#include "core/regular/result.h"
#include "core/regular/to-fa.h"

#include <glib/gi18n-lib.h>

#define MAX_NAMED_MEMBERS 32

/* NULL if there are too many subsets, or one is too large, for such names to help. */
static GPtrArray *
name_subsets(const NrdMachine *machine, const NrdSubsets *subsets)
{
  g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);

  if (nrd_subsets_get_size(subsets) > NRD_READABLE_STATES)
    return NULL;
  for (guint32 subset = 0; subset < nrd_subsets_get_size(subsets); subset++) {
    g_autoptr(GArray) members = nrd_subsets_list_members(subsets, subset);

    if (members->len > MAX_NAMED_MEMBERS)
      return NULL;
    g_ptr_array_add(names, nrd_phrase_state_set(machine, NRD_STATES_OF(members)));
  }
  return g_steal_pointer(&names);
}

static void
explain_ending(NrdExplanation *explanation, const NrdSnapshot *complete, const NrdSnapshot *result,
               gboolean trim)
{
  NrdStep *step = NULL;

  if (trim)
    nrd_explain_trimming(explanation, complete);
  step = nrd_explain_result(explanation, result);
  if (!nrd_machine_has_names(nrd_snapshot_get_machine(result)))
    nrd_step_add_sentence(step, _("The states are numbered in the order the subsets were found."));
}

NrdSnapshot *
nrd_determinize(const NrdSnapshot *document, gboolean trim, NrdExplanation *explanation,
                NrdBudget *budget, GError **error)
{
  g_autoptr(NrdSnapshot) source = nrd_to_plain_fa(document, explanation, budget, error);
  g_autoptr(NrdNfa) nfa = source != NULL ? nrd_nfa_new(source, NULL, budget, error) : NULL;
  g_autoptr(NrdSubsets) subsets = nfa != NULL ? nrd_subsets_new(nfa, NRD_SUBSETS_WHOLE) : NULL;
  g_autoptr(NrdDfa) dfa = subsets != NULL ? nrd_dfa_new(subsets, budget, error) : NULL;
  g_autoptr(GPtrArray) names = NULL;
  g_autoptr(NrdSnapshot) complete = NULL;
  NrdSnapshot *result = NULL;

  if (dfa == NULL)
    return NULL;
  if (nrd_snapshot_get_machine(document) != NULL)
    names = name_subsets(nrd_snapshot_get_machine(source), subsets);
  result = nrd_dfa_to_snapshot(dfa, names, trim, budget, error);
  if (result == NULL || explanation == NULL)
    return result;
  if (names != NULL)
    complete = trim ? nrd_dfa_to_snapshot(dfa, names, FALSE, NULL, NULL) : nrd_snapshot_ref(result);
  nrd_explain_subsets(explanation, source, subsets, dfa, &complete);
  explain_ending(explanation, complete, result, trim);
  return result;
}
