#include "core/regular/useful-states.h"

#include "core/regular/graph.h"

static guint8 *
mark_from(const NrdMachine *machine, gboolean (*is_source)(const NrdMachine *, NrdState),
          const NrdGraph *graph)
{
  guint8 *marks = g_new0(guint8, graph->n_nodes + 1);

  for (NrdState state = 0; state < graph->n_nodes; state++)
    marks[state] = is_source(machine, state);
  nrd_graph_mark_reachable(graph, marks);
  return marks;
}

guint8 *
nrd_find_reachable_states(const NrdMachine *machine)
{
  g_autoptr(NrdGraph) graph = nrd_graph_of_machine(machine);

  return mark_from(machine, nrd_machine_is_start, graph);
}

guint8 *
nrd_find_live_states(const NrdMachine *machine)
{
  g_autoptr(NrdGraph) graph = nrd_graph_of_machine(machine);
  g_autoptr(NrdGraph) reverse = nrd_graph_reverse(graph);

  return mark_from(machine, nrd_machine_is_accepting, reverse);
}

guint8 *
nrd_find_useful_states(const NrdMachine *machine)
{
  g_autofree guint8 *live = nrd_find_live_states(machine);
  guint8 *useful = nrd_find_reachable_states(machine);

  for (NrdState state = 0; state < nrd_machine_get_n_states(machine); state++)
    useful[state] &= live[state];
  return useful;
}

GArray *
nrd_list_other_states(const NrdMachine *machine, const guint8 *flags)
{
  GArray *states = g_array_new(FALSE, FALSE, sizeof(NrdState));

  for (NrdState state = 0; state < nrd_machine_get_n_states(machine); state++)
    if (!flags[state])
      g_array_append_val(states, state);
  return states;
}

GArray *
nrd_list_start_states(const NrdMachine *machine)
{
  GArray *starts = g_array_new(FALSE, FALSE, sizeof(NrdState));

  for (NrdState state = 0; state < nrd_machine_get_n_states(machine); state++)
    if (nrd_machine_is_start(machine, state))
      g_array_append_val(starts, state);
  return starts;
}
