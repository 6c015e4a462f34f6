#include "core/regular/determinism.h"

#include "core/regular/graph.h"
#include "core/regular/useful-states.h"

static NrdWord
get_read(const NrdMachine *machine, NrdLabel label)
{
  return nrd_machine_get_field(machine, label, NRD_FIELD_READ);
}

/* As in a dictionary, so that a prefix comes right before a word that it begins. */
static int
compare_reads(gconstpointer first, gconstpointer second, gpointer machine)
{
  NrdWord one = get_read(machine, ((const NrdArc *)first)->label);
  NrdWord other = get_read(machine, ((const NrdArc *)second)->label);

  for (guint i = 0; i < MIN(one.length, other.length); i++)
    if (one.symbols[i] != other.symbols[i])
      return one.symbols[i] < other.symbols[i] ? -1 : 1;
  return (one.length > other.length) - (one.length < other.length);
}

static gboolean
is_prefix(NrdWord prefix, NrdWord word)
{
  return prefix.length <= word.length &&
         nrd_word_equal(prefix, (NrdWord){ word.symbols, prefix.length });
}

/* Reorders the arcs. */
static gboolean
offers_choice(const NrdMachine *machine, NrdArc *arcs, guint n_arcs)
{
  g_qsort_with_data(arcs, (gint)n_arcs, sizeof *arcs, compare_reads, (gpointer)machine);
  for (guint i = 1; i < n_arcs; i++)
    if (is_prefix(get_read(machine, arcs[i - 1].label), get_read(machine, arcs[i].label)))
      return TRUE;
  return n_arcs > 0 && get_read(machine, arcs[0].label).length == 0;
}

gboolean
nrd_automaton_is_deterministic(const NrdMachine *machine)
{
  g_autoptr(GArray) starts = nrd_list_start_states(machine);
  g_autoptr(NrdGraph) moves = nrd_graph_of_machine(machine);

  nrd_graph_sort(moves);
  for (NrdState state = 0; state < moves->n_nodes; state++)
    if (offers_choice(machine, moves->arcs + moves->firsts[state],
                      moves->firsts[state + 1] - moves->firsts[state]))
      return FALSE;
  return starts->len <= 1;
}

gboolean
nrd_automaton_is_complete(const NrdMachine *machine)
{
  g_autoptr(NrdGraph) moves = nrd_graph_of_machine(machine);

  nrd_graph_sort(moves);
  for (NrdState state = 0; state < moves->n_nodes; state++) {
    NrdArcs arcs = nrd_graph_get_arcs(moves, state);
    guint n_symbols = 0;

    for (const NrdArc *arc = arcs.begin; arc < arcs.end; arc++)
      if (arc == arcs.begin || arc->label != arc[-1].label)
        n_symbols += get_read(machine, arc->label).length == 1;
    if (n_symbols < nrd_alphabet_get_size(nrd_machine_get_alphabet(machine)))
      return FALSE;
  }
  return TRUE;
}
