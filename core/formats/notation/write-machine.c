#include "core/formats/notation/writer.h"

#include "core/formats/notation/state-order.h"

static gboolean
is_any(const NrdMachine *machine, NrdState state)
{
  return TRUE;
}

/* Default names never need quotes, and a large machine has millions to write. */
static void
add_state(NrdWriter *writer, const NrdMachine *machine, NrdState state)
{
  if (nrd_machine_has_names(machine))
    nrd_writer_add_token(writer, nrd_machine_get_state_name(machine, state));
  else
    nrd_writer_add_syntax(writer, nrd_machine_get_state_name(machine, state));
}

static void
write_states(NrdWriter *writer, const char *key, const NrdMachine *machine,
             gboolean (*belongs)(const NrdMachine *, NrdState))
{
  nrd_writer_begin_setting(writer, key, 0);
  for (NrdState state = 0; state < nrd_machine_get_n_states(machine); state++)
    if (belongs(machine, state))
      add_state(writer, machine, state);
  nrd_writer_end(writer, 0);
}

/* Whether the rules alone bring every state, in its order. */
static gboolean
rules_imply_states(const NrdMachine *machine)
{
  guint n_states = nrd_machine_get_n_states(machine);
  const NrdTransition *transitions = nrd_machine_get_transitions(machine);
  g_autofree NrdState *order = nrd_implied_state_order(machine, 0);
  g_autofree guint8 *in_rule = g_malloc0(n_states + 1);

  if (n_states == 1 && nrd_machine_is_start(machine, 0))
    return TRUE;
  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++) {
    in_rule[transitions[i].from] = TRUE;
    in_rule[transitions[i].to] = TRUE;
  }
  for (NrdState state = 0; state < n_states; state++)
    if (!in_rule[state])
      return FALSE;
  return nrd_state_order_is_identity(order, n_states);
}

/* The reader numbers several starts as the rules bring them, which may not be their own order. */
static gboolean
has_several_starts(const NrdMachine *machine)
{
  guint n_starts = 0;

  for (NrdState state = 0; state < nrd_machine_get_n_states(machine); state++)
    n_starts += nrd_machine_is_start(machine, state);
  return n_starts > 1;
}

void
nrd_write_machine_settings(NrdWriter *writer, const NrdSnapshot *document)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(document);

  if (nrd_machine_has_declared_alphabet(machine))
    nrd_writer_add_symbols(writer, "alphabet", nrd_machine_get_alphabet(machine));
  if (has_several_starts(machine) || !rules_imply_states(machine))
    write_states(writer, "states", machine, is_any);
  write_states(writer, "start", machine, nrd_machine_is_start);
  write_states(writer, "accept", machine, nrd_machine_is_accepting);
}

void
nrd_write_machine_rules(NrdWriter *writer, const NrdSnapshot *document)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(document);
  const NrdTransition *transitions = nrd_machine_get_transitions(machine);
  GQuark rule = NRD_LINE_RULE;

  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++) {
    nrd_writer_begin(writer, rule, i);
    add_state(writer, machine, transitions[i].from);
    nrd_writer_add_word(writer,
                        nrd_machine_get_field(machine, transitions[i].label, NRD_FIELD_READ));
    nrd_writer_add_syntax(writer, "->");
    add_state(writer, machine, transitions[i].to);
    nrd_writer_end(writer, i);
  }
}
