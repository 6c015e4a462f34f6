#include "core/model/edits.h"

#include "core/base/error.h"
#include "core/model/label-text.h"

#include <glib/gi18n-lib.h>

static gboolean
lies_on(NrdTransition transition, NrdEdge edge)
{
  return transition.from == edge.from && transition.to == edge.to;
}

static gboolean
take_label(GArray *labels, NrdLabel label)
{
  for (guint i = 0; i < labels->len; i++) {
    if (g_array_index(labels, NrdLabel, i) == label) {
      g_array_remove_index(labels, i);
      return TRUE;
    }
  }
  return FALSE;
}

static void
remove_transitions(NrdSnapshot *draft, const guint8 *doomed)
{
  NrdMachine *machine = nrd_snapshot_edit_machine(draft);

  nrd_annotations_follow_removal(nrd_snapshot_edit_annotations(draft), NRD_LINE_RULE, doomed,
                                 nrd_machine_get_n_transitions(machine));
  nrd_machine_remove_transitions(machine, doomed);
  nrd_machine_tidy_alphabet(machine);
}

/* The edge's transitions take LABELS in turn, so they keep their places in the file. */
static void
set_labels(NrdSnapshot *draft, NrdEdge edge, const GArray *labels)
{
  NrdMachine *machine = nrd_snapshot_edit_machine(draft);
  guint n_transitions = nrd_machine_get_n_transitions(machine);
  g_autofree guint8 *doomed = g_malloc0(n_transitions + labels->len + 1);
  guint n_used = 0;

  for (guint i = 0; i < n_transitions; i++) {
    NrdTransition transition = nrd_machine_get_transitions(machine)[i];

    if (!lies_on(transition, edge))
      continue;
    doomed[i] = n_used == labels->len;
    if (!doomed[i])
      transition.label = g_array_index(labels, NrdLabel, n_used++);
    nrd_machine_set_transition(machine, i, transition);
  }
  for (; n_used < labels->len; n_used++)
    nrd_machine_add_transition(machine, edge.from, g_array_index(labels, NrdLabel, n_used),
                               edge.to);
  remove_transitions(draft, doomed);
}

NrdState
nrd_edit_add_state(NrdSnapshot *draft, NrdPoint centre)
{
  NrdMachine *machine = nrd_snapshot_edit_machine(draft);
  NrdState state = nrd_machine_add_states(machine, 1);

  nrd_machine_set_start(machine, state, state == 0);
  nrd_drawing_set_position(nrd_snapshot_edit_drawing(draft), state, centre);
  return state;
}

void
nrd_edit_remove_states(NrdSnapshot *draft, const guint8 *doomed)
{
  NrdMachine *machine = nrd_snapshot_edit_machine(draft);
  guint n_states = nrd_machine_get_n_states(machine);
  guint n_transitions = nrd_machine_get_n_transitions(machine);
  const NrdTransition *transitions = nrd_machine_get_transitions(machine);
  g_autofree NrdState *numbers = g_new(NrdState, n_states);
  g_autofree guint8 *doomed_transitions = g_malloc0(n_transitions + 1);
  guint n_kept = 0;

  for (NrdState state = 0; state < n_states; state++)
    numbers[state] = doomed[state] ? NRD_NO_STATE : n_kept++;
  for (guint i = 0; i < n_transitions; i++)
    doomed_transitions[i] = doomed[transitions[i].from] || doomed[transitions[i].to];
  remove_transitions(draft, doomed_transitions);
  nrd_machine_renumber_states(machine, numbers, n_kept);
  nrd_snapshot_take_drawing(
      draft, nrd_drawing_renumber(nrd_snapshot_get_drawing(draft), numbers, n_states));
}

gboolean
nrd_edit_rename_state(NrdSnapshot *draft, NrdState state, const char *name, GError **error)
{
  g_autofree char *trimmed = g_strstrip(g_strdup(name));

  if (*trimmed == '\0')
    return nrd_fail(error, _("A state needs a name."));
  if (!nrd_machine_rename_state(nrd_snapshot_edit_machine(draft), state, trimmed))
    return nrd_fail(error, _("Another state is called “%s” already."), trimmed);
  return TRUE;
}

void
nrd_edit_make_only_start(NrdSnapshot *draft, NrdState state)
{
  NrdMachine *machine = nrd_snapshot_edit_machine(draft);

  for (NrdState other = 0; other < nrd_machine_get_n_states(machine); other++)
    nrd_machine_set_start(machine, other, other == state);
}

GArray *
nrd_edge_get_labels(const NrdMachine *machine, NrdEdge edge)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(machine);
  GArray *labels = g_array_new(FALSE, FALSE, sizeof(NrdLabel));

  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++)
    if (lies_on(transitions[i], edge))
      g_array_append_val(labels, transitions[i].label);
  return labels;
}

char *
nrd_edge_get_text(const NrdMachine *machine, NrdEdge edge)
{
  g_autoptr(GArray) labels = nrd_edge_get_labels(machine, edge);

  return nrd_labels_to_text(machine, (const NrdLabel *)labels->data, labels->len);
}

gboolean
nrd_edit_label_edge(NrdSnapshot *draft, NrdEdge edge, const char *text, GError **error)
{
  g_autoptr(GArray) labels = nrd_labels_parse(nrd_snapshot_edit_machine(draft), text, error);

  if (labels != NULL)
    set_labels(draft, edge, labels);
  return labels != NULL;
}

void
nrd_edit_remove_edge(NrdSnapshot *draft, NrdEdge edge)
{
  g_autoptr(GArray) none = g_array_new(FALSE, FALSE, sizeof(NrdLabel));

  set_labels(draft, edge, none);
  nrd_drawing_unset_shape(nrd_snapshot_edit_drawing(draft), edge);
}

void
nrd_edit_reattach_edge(NrdSnapshot *draft, NrdEdge edge, NrdEdge target)
{
  NrdMachine *machine = nrd_snapshot_edit_machine(draft);
  g_autoptr(GArray) there = nrd_edge_get_labels(machine, target);
  g_autofree guint8 *doomed = g_malloc0(nrd_machine_get_n_transitions(machine) + 1);

  if (nrd_edge_equal(edge, target))
    return;
  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++) {
    NrdTransition transition = nrd_machine_get_transitions(machine)[i];

    if (!lies_on(transition, edge))
      continue;
    doomed[i] = take_label(there, transition.label);
    nrd_machine_set_transition(machine, i,
                               (NrdTransition){ target.from, target.to, transition.label });
  }
  remove_transitions(draft, doomed);
  nrd_drawing_unset_shape(nrd_snapshot_edit_drawing(draft), edge);
}

gboolean
nrd_edit_declare_alphabet(NrdSnapshot *draft, const char *text, GError **error)
{
  NrdMachine *machine = nrd_snapshot_edit_machine(draft);
  g_autoptr(NrdAlphabet) wanted = nrd_symbols_parse(text, error);
  const NrdAlphabet *got = NULL;

  if (wanted == NULL)
    return FALSE;
  nrd_machine_declare_alphabet(machine, nrd_alphabet_get_size(wanted) > 0 ? wanted : NULL);
  got = nrd_machine_get_alphabet(machine);
  if (nrd_alphabet_get_size(wanted) > 0 &&
      nrd_alphabet_get_size(got) > nrd_alphabet_get_size(wanted))
    return nrd_fail(error, _("A transition reads “%s”, so it must stay in the alphabet."),
                    nrd_symbol_text(nrd_alphabet_get(got, nrd_alphabet_get_size(wanted))));
  return TRUE;
}
