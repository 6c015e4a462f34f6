/* The trees of a right-linear grammar are the paths of an automaton that keeps every ε-move, and a
 * left-linear grammar is read backwards. A breadth-first search follows one path, lets it part into
 * two at a nonterminal, and follows both over the same symbols to the end. */
#include "core/grammar/ambiguity.h"
#include "core/grammar/rule-set.h"
#include "core/regular/graph.h"
#include "core/regular/linear-grammar.h"

/* The second state of a pair whose paths have not parted. */
#define TOGETHER G_MAXUINT32

typedef struct {
  guint32 pair;
  NrdSymbol symbol;
} Origin;

typedef struct {
  NrdGraph *graph; /* the nonterminals, the end, and then the places within rules */
  guint32 end;
  NrdSequenceTable *pairs;
  GArray *origins; /* by pair */
  guint64 n_steps;
  NrdBudget *budget;
  GError *error;
} Search;

static gboolean
is_right_linear(const NrdGrammar *grammar)
{
  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    NrdWord side = nrd_grammar_get_rule(grammar, i).right;

    if (side.length > 1 && nrd_grammar_is_nonterminal(grammar, side.symbols[0]))
      return FALSE;
  }
  return TRUE;
}

/* Only nonterminals have several arcs, and all theirs are empty. */
static NrdGraph *
link_rules(const NrdRuleSet *rules, gboolean forwards)
{
  g_autoptr(GArray) links = nrd_links_new();
  guint32 end = nrd_rule_set_get_size(rules);
  guint32 last = end;

  for (guint32 left = 0; left < end; left++) {
    const NrdSides *sides = nrd_rule_set_get_sides(rules, left);

    for (guint i = 0; i < nrd_sides_count(sides); i++) {
      NrdWord side = nrd_sides_get(sides, i);
      guint32 next = NRD_NO_LETTER;

      nrd_links_add(links, left, NRD_EPSILON, ++last);
      for (guint n_read = 0; n_read < side.length; n_read++) {
        guint place = forwards ? n_read : side.length - 1 - n_read;

        next = nrd_rule_set_find_at(rules, side, place);
        if (next == NRD_NO_LETTER) {
          nrd_links_add(links, last, side.symbols[place], last + 1);
          last++;
        }
      }
      nrd_links_add(links, last, NRD_EPSILON, next != NRD_NO_LETTER ? next : end);
    }
  }
  return nrd_graph_new(last + 1, links);
}

static void
visit(Search *self, guint32 first, guint32 second, Origin origin)
{
  guint32 pair[] = { MIN(first, second), MAX(first, second) };

  if (self->error != NULL || !nrd_budget_allow_steps(self->budget, ++self->n_steps, &self->error) ||
      nrd_sequence_table_intern(self->pairs, pair, G_N_ELEMENTS(pair)) < self->origins->len)
    return;
  g_array_append_val(self->origins, origin);
  if (nrd_budget_allow_states(self->budget, self->origins->len, &self->error))
    nrd_budget_allow_bytes(self->budget,
                           nrd_sequence_table_get_bytes(self->pairs) +
                               self->origins->len * sizeof origin,
                           &self->error);
}

static gboolean
moves_freely(const Search *self, guint32 state)
{
  NrdArcs arcs = nrd_graph_get_arcs(self->graph, state);

  return arcs.begin < arcs.end && arcs.begin->label == NRD_EPSILON;
}

/* Empty moves of the two paths commute, so it is enough to take those of one.
 * The other gets its turn when that one must read a symbol, or has ended. */
static void
follow_empty_moves(Search *self, guint32 number)
{
  const guint32 *pair = nrd_sequence_table_get(self->pairs, number, NULL);
  gboolean first_moves = pair[1] == TOGETHER || moves_freely(self, pair[0]);
  guint32 mover = pair[first_moves ? 0 : 1];
  guint32 other = pair[first_moves ? 1 : 0];
  NrdArcs arcs = nrd_graph_get_arcs(self->graph, mover);
  Origin origin = { number, NRD_EPSILON };

  if (!moves_freely(self, mover))
    return;
  for (const NrdArc *arc = arcs.begin; arc < arcs.end && self->error == NULL; arc++) {
    visit(self, arc->to, other, origin);
    for (const NrdArc *rival = arcs.begin; other == TOGETHER && rival < arc; rival++)
      visit(self, arc->to, rival->to, origin);
  }
}

static void
follow_symbol(Search *self, guint32 number)
{
  const guint32 *pair = nrd_sequence_table_get(self->pairs, number, NULL);
  gboolean together = pair[1] == TOGETHER;
  NrdArcs first = nrd_graph_get_arcs(self->graph, pair[0]);
  NrdArcs second = together ? first : nrd_graph_get_arcs(self->graph, pair[1]);

  if (first.begin < first.end && second.begin < second.end && first.begin->label != NRD_EPSILON &&
      first.begin->label == second.begin->label)
    visit(self, first.begin->to, together ? TOGETHER : second.begin->to,
          (Origin){ number, first.begin->label });
}

/* The pair in which both paths have ended, or NRD_NO_SEQUENCE. Each round reads one symbol. */
static guint32
find_ending(Search *self)
{
  const guint32 ending[] = { self->end, self->end };
  guint32 found = NRD_NO_SEQUENCE;
  guint32 first = 0;

  visit(self, NRD_START_LETTER, TOGETHER, (Origin){ 0 });
  while (found == NRD_NO_SEQUENCE && first < self->origins->len && self->error == NULL) {
    guint32 end = first;

    for (; end < self->origins->len && self->error == NULL; end++)
      follow_empty_moves(self, end);
    found = nrd_sequence_table_find(self->pairs, ending, G_N_ELEMENTS(ending));
    for (; first < end; first++)
      follow_symbol(self, first);
  }
  return found;
}

static GArray *
trace_word(const Search *self, guint32 pair, gboolean forwards)
{
  g_autoptr(GArray) backwards = nrd_word_array_new();
  GArray *word = NULL;

  while (pair != 0) {
    Origin origin = g_array_index(self->origins, Origin, pair);

    if (origin.symbol != NRD_EPSILON)
      g_array_append_val(backwards, origin.symbol);
    pair = origin.pair;
  }
  if (!forwards)
    return g_steal_pointer(&backwards);
  word = nrd_word_array_new();
  for (guint i = backwards->len; i > 0; i--)
    g_array_append_val(word, g_array_index(backwards, NrdSymbol, i - 1));
  return word;
}

gboolean
nrd_decide_linear_ambiguity(const NrdGrammar *grammar, NrdAmbiguity *result, NrdBudget *budget,
                            GError **error)
{
  g_autoptr(NrdRuleSet) rules = NULL;
  g_autoptr(NrdGraph) graph = NULL;
  g_autoptr(NrdSequenceTable) pairs = nrd_sequence_table_new();
  g_autoptr(GArray) origins = g_array_new(FALSE, FALSE, sizeof(Origin));
  Search search = { .pairs = pairs, .origins = origins, .budget = budget };
  gboolean forwards = is_right_linear(grammar);
  guint32 ending = NRD_NO_SEQUENCE;

  *result = (NrdAmbiguity){ .verdict = NRD_UNAMBIGUOUS_SO_FAR };
  if (!nrd_check_regular_grammar(grammar, error))
    return FALSE;
  rules = nrd_rule_set_new(grammar, budget);
  graph = link_rules(rules, forwards);
  search.graph = graph;
  search.end = nrd_rule_set_get_size(rules);
  search.error = g_steal_pointer(&rules->error);
  ending = find_ending(&search);
  if (search.error != NULL) {
    g_propagate_error(error, search.error);
    return FALSE;
  }
  result->verdict = ending != NRD_NO_SEQUENCE ? NRD_AMBIGUOUS : NRD_UNAMBIGUOUS;
  if (ending != NRD_NO_SEQUENCE)
    result->word = trace_word(&search, ending, forwards);
  return TRUE;
}
