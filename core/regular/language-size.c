#include "core/regular/language-size.h"

#include "core/regular/graph.h"
#include "core/regular/useful-states.h"

#include <string.h>

/* Repeating a finite language makes it infinite, unless it has no word but ε. */
typedef enum {
  NO_WORD,
  EMPTY_WORD_ONLY,
  SOME_WORDS,
  ENDLESS_WORDS,
} Extent;

static Extent
measure_node(NrdRegexNode node, const guint8 *extents)
{
  guint arity = nrd_regex_operator_get_arity(node.op);
  Extent left = arity > 0 ? extents[node.left] : NO_WORD;
  Extent right = arity > 1 ? extents[node.right] : NO_WORD;

  switch (node.op) {
  case NRD_REGEX_EMPTY_SET:
    return NO_WORD;
  case NRD_REGEX_SYMBOL:
    return SOME_WORDS;
  case NRD_REGEX_UNION:
    return MAX(left, right);
  case NRD_REGEX_CONCAT:
    return left == NO_WORD || right == NO_WORD ? NO_WORD : MAX(left, right);
  case NRD_REGEX_STAR:
    return left >= SOME_WORDS ? ENDLESS_WORDS : EMPTY_WORD_ONLY;
  case NRD_REGEX_PLUS:
    return left >= SOME_WORDS ? ENDLESS_WORDS : left;
  case NRD_REGEX_POWER:
    return node.exponent > 0 ? left : EMPTY_WORD_ONLY;
  case NRD_REGEX_EMPTY_WORD:
  case NRD_REGEX_OPTION:
    break;
  }
  return MAX(left, EMPTY_WORD_ONLY);
}

NrdLanguageSize
nrd_automaton_measure_language(const NrdMachine *machine)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(machine);
  guint n_states = nrd_machine_get_n_states(machine);
  g_autofree guint8 *useful = nrd_find_useful_states(machine);
  g_autoptr(GArray) links = nrd_links_new();
  g_autoptr(NrdGraph) graph = NULL;

  if (memchr(useful, TRUE, n_states) == NULL)
    return NRD_LANGUAGE_EMPTY;
  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++) {
    NrdTransition move = transitions[i];

    if (useful[move.from] && useful[move.to])
      nrd_links_add(links, move.from,
                    nrd_machine_get_field(machine, move.label, NRD_FIELD_READ).length, move.to);
  }
  graph = nrd_graph_new(n_states, links);
  return nrd_graph_has_labelled_cycle(graph) ? NRD_LANGUAGE_INFINITE : NRD_LANGUAGE_FINITE;
}

NrdLanguageSize
nrd_regex_measure_language(const NrdRegex *regex)
{
  guint32 root = nrd_regex_get_root(regex);
  g_autofree guint8 *extents = g_new0(guint8, (gsize)root + 1);

  for (guint32 node = 0; node <= root; node++)
    extents[node] = measure_node(nrd_regex_get_node(regex, node), extents);
  if (extents[root] == NO_WORD)
    return NRD_LANGUAGE_EMPTY;
  return extents[root] == ENDLESS_WORDS ? NRD_LANGUAGE_INFINITE : NRD_LANGUAGE_FINITE;
}
