#include "core/regular/minimize.h"

#include "core/explain/phrase.h"
#include "core/regular/hopcroft.h"
#include "core/regular/minimize-steps.h"
#include "core/regular/result.h"
#include "core/regular/to-fa.h"

#include <glib/gi18n-lib.h>

/* The one member of each subset of a deterministic automaton; NRD_NO_STATE for the empty one. */
static GArray *
list_origins(const NrdSubsets *subsets)
{
  GArray *origins = g_array_new(FALSE, FALSE, sizeof(NrdState));

  for (guint32 subset = 0; subset < nrd_subsets_get_size(subsets); subset++) {
    g_autoptr(GArray) members = nrd_subsets_list_members(subsets, subset);
    NrdState origin = members->len > 0 ? g_array_index(members, NrdState, 0) : NRD_NO_STATE;

    g_array_append_val(origins, origin);
  }
  return origins;
}

/* If DOCUMENT is a small DFA, *ORIGINS receives the state that each state of the result is. */
static NrdDfa *
make_deterministic(const NrdSnapshot *document, GArray **origins, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdNfa) nfa = nrd_nfa_new(document, NULL, budget, error);
  g_autoptr(NrdSubsets) subsets = NULL;
  gboolean deterministic = nfa != NULL && nrd_nfa_is_deterministic(nfa);
  NrdDfa *dfa = NULL;

  if (nfa == NULL)
    return NULL;
  if (!deterministic)
    nrd_nfa_prune(nfa);
  subsets = nrd_subsets_new(nfa, NRD_SUBSETS_ESSENTIAL);
  dfa = nrd_dfa_new(subsets, budget, error);
  if (dfa != NULL && deterministic && nfa->n_states <= NRD_READABLE_STATES)
    *origins = list_origins(subsets);
  return dfa;
}

static char *
name_class(const NrdMachine *machine, const GArray *origins, const guint32 *classes, guint32 number)
{
  g_autoptr(GArray) members = g_array_new(FALSE, FALSE, sizeof(NrdState));

  for (NrdState state = 0; state < origins->len; state++)
    if (classes[state] == number && g_array_index(origins, NrdState, state) != NRD_NO_STATE)
      g_array_append_val(members, g_array_index(origins, NrdState, state));
  if (members->len == 1)
    return g_strdup(nrd_machine_get_state_name(machine, g_array_index(members, NrdState, 0)));
  return nrd_phrase_state_set(machine, NRD_STATES_OF(members));
}

/* Unless NAMES is NULL, DOCUMENT is a plain automaton, and if it is a small DFA, *NAMES receives
 * the names of the result's states. */
static NrdDfa *
minimize(const NrdSnapshot *document, GPtrArray **names, NrdBudget *budget, GError **error)
{
  g_autoptr(GArray) origins = NULL;
  g_autoptr(NrdDfa) dfa = make_deterministic(document, &origins, budget, error);
  g_autofree guint32 *classes = dfa != NULL ? nrd_hopcroft(dfa, budget, error) : NULL;
  NrdDfa *minimal = classes != NULL ? nrd_dfa_merge(dfa, classes) : NULL;

  if (minimal == NULL || names == NULL || origins == NULL)
    return minimal;
  *names = g_ptr_array_new_with_free_func(g_free);
  for (guint32 number = 0; number < minimal->n_states; number++)
    g_ptr_array_add(*names,
                    name_class(nrd_snapshot_get_machine(document), origins, classes, number));
  return minimal;
}

NrdSnapshot *
nrd_minimize(const NrdSnapshot *document, gboolean trim, NrdExplanation *explanation,
             NrdBudget *budget, GError **error)
{
  g_autoptr(NrdSnapshot) source = nrd_to_plain_fa(document, explanation, budget, error);
  gboolean keeps_names = nrd_snapshot_get_machine(document) != NULL;
  g_autoptr(GPtrArray) names = NULL;
  g_autoptr(NrdDfa) minimal =
      source != NULL ? minimize(source, keeps_names ? &names : NULL, budget, error) : NULL;
  NrdSnapshot *result =
      minimal != NULL ? nrd_dfa_to_snapshot(minimal, names, trim, budget, error) : NULL;
  g_autoptr(NrdSnapshot) complete = NULL;

  if (result == NULL || explanation == NULL)
    return result;
  if (!trim)
    complete = nrd_snapshot_ref(result);
  else if (minimal->n_states <= NRD_READABLE_STATES)
    complete = nrd_dfa_to_snapshot(minimal, names, FALSE, NULL, NULL);
  nrd_explain_minimization(explanation, source, complete);
  if (trim)
    nrd_explain_trimming(explanation, complete);
  nrd_step_add_sentence(nrd_explain_result(explanation, result),
                        _("It is minimal: each state can be reached, and some word separates any "
                          "two."));
  return result;
}

NrdDfa *
nrd_minimal_dfa(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  return minimize(document, NULL, budget, error);
}
