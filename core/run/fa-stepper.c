/* A finite automaton reads one symbol a step, so its configuration is just its state. */
#include "core/explain/phrase.h"
#include "core/run/reasons.h"
#include "core/run/stepper.h"

#include <glib/gi18n-lib.h>

static NrdWord
get_unread(const NrdRunInput *input, guint step)
{
  if (step == input->word.length)
    return NRD_EMPTY_WORD;
  return (NrdWord){ input->word.symbols + step, input->word.length - step };
}

static NrdBranches
get_branches(const NrdMoment *moment)
{
  return (NrdBranches){ moment->frame.states, moment->frame.n_states, moment->n_underway > 0 };
}

static void
begin(const NrdRunInput *input, NrdRun *run)
{
  for (NrdState state = 0; state < nrd_machine_get_n_states(input->machine); state++)
    if (nrd_machine_is_start(input->machine, state))
      nrd_run_add_move(run, NRD_NO_TRANSITION, 0, (NrdConfiguration){ &state, 1 });
}

static void
advance(const NrdRunInput *input, guint step, NrdConfiguration from, NrdRun *run)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(input->machine);
  NrdArcs arcs = nrd_graph_get_arcs(input->outgoing, from.items[0]);
  NrdWord unread = get_unread(input, step);

  for (const NrdArc *arc = arcs.begin; arc < arcs.end; arc++) {
    NrdWord read =
        nrd_machine_get_field(input->machine, transitions[arc->label].label, NRD_FIELD_READ);
    guint n_matched = 0;

    while (n_matched < MIN(read.length, unread.length) &&
           read.symbols[n_matched] == unread.symbols[n_matched])
      n_matched++;
    if (n_matched == read.length)
      nrd_run_add_move(run, arc->label, n_matched, (NrdConfiguration){ &arc->to, 1 });
    else if (n_matched > 0)
      nrd_run_add_move(run, arc->label, n_matched, NRD_NO_CONFIGURATION);
  }
}

static gboolean
ends(const NrdRunInput *input, guint step)
{
  return step == input->word.length;
}

static gboolean
accepts(const NrdRunInput *input, guint step, NrdConfiguration configuration)
{
  return ends(input, step) && nrd_machine_is_accepting(input->machine, configuration.items[0]);
}

static guint
get_position(const NrdRunInput *input, guint step)
{
  return step;
}

static char *
describe_failure(const NrdRunInput *input, const NrdMoment *before)
{
  const NrdAlphabet *alphabet = nrd_machine_get_alphabet(input->machine);

  if (before == NULL)
    return nrd_reason_no_start();
  if (!nrd_alphabet_contains(alphabet, input->word.symbols[before->step]))
    return nrd_reason_foreign(input->word, before->step, alphabet);
  return nrd_reason_stuck(input->machine, get_branches(before), input->word, before->step);
}

static char *
describe(const NrdRunInput *input, const NrdMoment *now, const NrdMoment *before)
{
  NrdFrame frame = now->frame;
  g_autofree char *states = nrd_phrase_states(input->machine, frame.states, frame.n_states);
  g_autofree char *symbol = NULL;

  if (frame.n_states == 0 && now->n_underway == 0)
    return describe_failure(input, before);
  if (now->last)
    return nrd_reason_ended(input->machine, get_branches(now));
  if (before == NULL)
    return g_strdup_printf(frame.n_transitions == 0
                               ? _("The run starts in %s.")
                               : _("With the empty moves, the run starts in %s."),
                           states);
  symbol = nrd_phrase_symbol(input->word.symbols[before->step]);
  if (frame.n_states == 0)
    return g_strdup_printf(_("“%s” is read as part of a longer move."), symbol);
  return g_strdup_printf(_("Reading “%s” leads to %s."), symbol, states);
}

/* A branch within a move from p to q is written p→q. */
static char *
spell_branches(const NrdMachine *machine, const NrdMoment *moment)
{
  g_autoptr(GString) list = g_string_new(NULL);

  for (guint i = 0; i < moment->frame.n_states; i++)
    g_string_append_printf(list, "%s%s", i > 0 ? "," : "",
                           nrd_machine_get_state_name(machine, moment->frame.states[i]));
  for (guint i = 0; i < moment->n_underway; i++) {
    NrdTransition move = nrd_machine_get_transitions(machine)[moment->underway[i]];

    g_string_append_printf(list, "%s%s→%s", list->len > 0 ? "," : "",
                           nrd_machine_get_state_name(machine, move.from),
                           nrd_machine_get_state_name(machine, move.to));
  }
  if (moment->frame.n_states + moment->n_underway > 1)
    return g_strdup_printf("{%s}", list->str);
  return g_strdup(list->len > 0 ? list->str : "∅");
}

static char *
trace(const NrdRunInput *input, const NrdMoment *now)
{
  g_autofree char *branches = spell_branches(input->machine, now);
  g_autofree char *unread =
      nrd_word_to_text(get_unread(input, now->step), nrd_machine_get_alphabet(input->machine));
  char *line = g_strdup_printf("%s(%s, %s)", now->step > 0 ? "⊢ " : "", branches, unread);

  return g_strdelimit(line, "\r\n", ' ');
}

const NrdStepper nrd_fa_stepper = {
  .begin = begin,
  .advance = advance,
  .accepts = accepts,
  .ends = ends,
  .get_position = get_position,
  .describe = describe,
  .trace = trace,
};
