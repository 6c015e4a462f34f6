#include "core/regular/result.h"

#include "core/explain/phrase.h"
#include "core/regular/useful-states.h"

#include <glib/gi18n-lib.h>

static gboolean
has_declared_alphabet(const NrdSnapshot *document)
{
  if (nrd_snapshot_get_regex(document) != NULL)
    return nrd_regex_has_declared_alphabet(nrd_snapshot_get_regex(document));
  if (nrd_snapshot_get_grammar(document) != NULL)
    return nrd_grammar_has_declared_terminals(nrd_snapshot_get_grammar(document));
  return nrd_machine_has_declared_alphabet(nrd_snapshot_get_machine(document));
}

static void
explain_dead_states(NrdExplanation *explanation, const NrdSnapshot *complete)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(complete);
  g_autofree guint8 *live = nrd_find_live_states(machine);
  g_autoptr(GArray) dead = nrd_list_other_states(machine, live);
  g_autofree char *names = nrd_phrase_states(machine, NRD_STATES_OF(dead));
  NrdStep *step = NULL;

  if (dead->len == 0)
    step = nrd_explanation_add_step(
        explanation, _("Every state can reach an accepting one, so none is dropped as dead."));
  else if (dead->len == nrd_machine_get_n_states(machine))
    step = nrd_explanation_add_step(
        explanation, _("No state accepts, so all are dead. Only the start is kept."));
  else
    step = nrd_explanation_add_step(
        explanation,
        g_dngettext(GETTEXT_PACKAGE,
                    "No word leads from %s to an accepting state. This dead state is dropped, with "
                    "the moves into it.",
                    "No word leads from %s to an accepting state. These dead states are dropped, "
                    "with the moves into them.",
                    dead->len),
        names);
  nrd_step_show_diagram(step, complete);
  nrd_step_light_states(step, NRD_STATES_OF(dead));
}

NrdAlphabet *
nrd_result_alphabet(const NrdSnapshot *document)
{
  NrdAlphabet *alphabet = nrd_alphabet_copy(nrd_snapshot_get_alphabet(document));

  if (!has_declared_alphabet(document))
    nrd_alphabet_sort(alphabet);
  return alphabet;
}

NrdSnapshot *
nrd_result_copy(const NrdSnapshot *document, NrdExplanation *explanation)
{
  NrdSnapshot *copy = nrd_snapshot_draft(document);

  nrd_drawing_clear_layout(nrd_snapshot_edit_drawing(copy));
  if (explanation != NULL)
    nrd_explanation_add_step(explanation,
                             _("The document is of this kind already, so it is copied as it is."));
  return copy;
}

void
nrd_explain_trimming(NrdExplanation *explanation, const NrdSnapshot *complete)
{
  if (complete != NULL)
    explain_dead_states(explanation, complete);
  else
    nrd_explanation_add_step(
        explanation, _("Any state from which no word leads to an accepting one is dropped."));
}

NrdStep *
nrd_explain_result(NrdExplanation *explanation, const NrdSnapshot *result)
{
  guint n_states = nrd_machine_get_n_states(nrd_snapshot_get_machine(result));
  NrdStep *step = NULL;

  nrd_explanation_begin_section(explanation, _("Result"));
  step = nrd_explanation_add_step(explanation,
                                  g_dngettext(GETTEXT_PACKAGE, "The result has %u state.",
                                              "The result has %u states.", n_states),
                                  n_states);
  nrd_step_show_diagram(step, result);
  if (step->diagram == NULL)
    nrd_step_add_sentence(step, _("It is too large to show here."));
  return step;
}
