#include "core/regular/to-grammar.h"

#include "core/explain/phrase.h"
#include "core/explain/state-table.h"
#include "core/regular/graph.h"
#include "core/regular/minimize.h"
#include "core/regular/result.h"
#include "core/regular/to-fa.h"
#include "core/regular/useful-states.h"

#include <glib/gi18n-lib.h>

#define START_NAME "S"

/* With its name, and its entries in the tables of symbols. */
#define BYTES_PER_NONTERMINAL 96
#define BYTES_PER_RULE 48

/* How much the search for an expression's DFA may cost before Thompson's automaton is used. */
#define MAX_TRIAL_STEPS 10000000
#define MAX_TRIAL_GROWTH 2

typedef struct {
  const NrdSnapshot *source;
  const NrdMachine *machine;
  const NrdGraph *moves;
  const GArray *starts;
  NrdGrammar *grammar;
  NrdSymbol *nonterminals; /* one a state */
  guint n_short_names;     /* that have been tried */
} Converter;

static NrdSymbol
add_nonterminal(Converter *self)
{
  for (;;) {
    g_autofree char *name = nrd_phrase_short_name(self->n_short_names++);

    if (!nrd_alphabet_contains_text(nrd_grammar_get_terminals(self->grammar), name) &&
        !nrd_alphabet_contains_text(nrd_grammar_get_nonterminals(self->grammar), name))
      return nrd_grammar_add_fresh_nonterminal(self->grammar, name);
  }
}

/* NEXT may be NRD_EPSILON. */
static void
add_rule(Converter *self, NrdSymbol left, NrdWord read, NrdSymbol next)
{
  g_autoptr(GArray) right = g_array_append_vals(nrd_word_array_new(), read.symbols, read.length);

  if (next != NRD_EPSILON)
    g_array_append_val(right, next);
  nrd_grammar_add_rule(self->grammar, (NrdWord){ &left, 1 }, nrd_word_of(right));
}

static void
add_state_rules(Converter *self, NrdState state)
{
  NrdArcs arcs = nrd_graph_get_arcs(self->moves, state);

  for (const NrdArc *arc = arcs.begin; arc < arcs.end; arc++)
    add_rule(self, self->nonterminals[state],
             nrd_machine_get_field(self->machine, arc->label, NRD_FIELD_READ),
             self->nonterminals[arc->to]);
  if (nrd_machine_is_accepting(self->machine, state))
    add_rule(self, self->nonterminals[state], NRD_EMPTY_WORD, NRD_EPSILON);
}

static gboolean
build(Converter *self, NrdBudget *budget, GError **error)
{
  guint n_states = nrd_machine_get_n_states(self->machine);
  const NrdState *starts = (const NrdState *)self->starts->data;
  NrdState only_start = self->starts->len == 1 ? starts[0] : NRD_NO_STATE;
  NrdSymbol start = nrd_grammar_add_fresh_nonterminal(self->grammar, START_NAME);

  nrd_grammar_set_start(self->grammar, start);
  for (NrdState state = 0; state < n_states; state++) {
    if (!nrd_budget_allow_states(budget, state + 1, error))
      return FALSE;
    self->nonterminals[state] = state == only_start ? start : add_nonterminal(self);
  }
  if (only_start != NRD_NO_STATE)
    add_state_rules(self, only_start);
  else
    for (guint i = 0; i < self->starts->len; i++)
      add_rule(self, start, NRD_EMPTY_WORD, self->nonterminals[starts[i]]);
  for (NrdState state = 0; state < n_states; state++) {
    if (state != only_start)
      add_state_rules(self, state);
    if (!nrd_budget_check(budget, error))
      return FALSE;
  }
  return TRUE;
}

static char *
spell_rules(const NrdGrammar *grammar, NrdSymbol left)
{
  g_autoptr(GPtrArray) rules = g_ptr_array_new_with_free_func(g_free);

  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++)
    if (nrd_grammar_get_rule(grammar, i).left.symbols[0] == left)
      g_ptr_array_add(rules, nrd_phrase_rule(nrd_grammar_get_rule(grammar, i)));
  return nrd_phrase_list(rules);
}

static void
explain_states(const Converter *self, NrdExplanation *explanation)
{
  g_autoptr(NrdTable) table =
      nrd_table_new((const char *[]){ _("State"), _("Nonterminal"), _("Rules"), NULL });
  NrdStep *step = nrd_explanation_add_step(
      explanation, _("A move from X to Y that reads w gives the rule X → w Y, and an accepting "
                     "state X gives the rule X → ε."));

  nrd_step_show_diagram(step, self->source);
  if (step->diagram == NULL) {
    nrd_step_add_sentence(step, _("The automaton is too large to list the rules here."));
    return;
  }
  for (NrdState state = 0; state < nrd_machine_get_n_states(self->machine); state++) {
    NrdSymbol nonterminal = self->nonterminals[state];
    g_autofree char *name = nrd_state_table_mark_state(self->machine, state);
    g_autofree char *rules = spell_rules(self->grammar, nonterminal);

    nrd_table_add_row(table, (const char *[]){ name, nrd_symbol_text(nonterminal), rules });
  }
  nrd_step_show_table(step, table);
}

static void
explain(const Converter *self, NrdExplanation *explanation)
{
  const char *start = nrd_symbol_text(nrd_grammar_get_start(self->grammar));
  NrdStep *step = nrd_explanation_add_step(
      explanation, _("Each state becomes a nonterminal, which derives the words that lead from the "
                     "state to acceptance."));

  if (self->starts->len == 1)
    nrd_step_add_sentence(step, _("The start state becomes the start symbol, %s."), start);
  else if (self->starts->len == 0)
    nrd_step_add_sentence(step, _("There is no start state, so the start symbol %s has no rules."),
                          start);
  else
    nrd_step_add_sentence(step,
                          _("There are several start states, so a new start symbol %s has a rule "
                            "that leads to each."),
                          start);
  nrd_step_show_diagram(step, self->source);
  nrd_step_light_states(step, NRD_STATES_OF(self->starts));
  explain_states(self, explanation);
}

static NrdSnapshot *
convert(const NrdSnapshot *source, NrdExplanation *explanation, NrdBudget *budget, GError **error)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(source);
  guint64 n_states = nrd_machine_get_n_states(machine);
  guint64 n_rules = n_states + nrd_machine_get_n_transitions(machine);
  g_autoptr(NrdGraph) moves = nrd_graph_of_machine(machine);
  g_autoptr(GArray) starts = nrd_list_start_states(machine);
  g_autoptr(NrdGrammar) grammar = nrd_grammar_new();
  g_autofree NrdSymbol *nonterminals = g_new0(NrdSymbol, n_states + 1);
  Converter converter = { source, machine, moves, starts, grammar, nonterminals };

  if (!nrd_budget_allow_bytes(budget, n_states * BYTES_PER_NONTERMINAL + n_rules * BYTES_PER_RULE,
                              error))
    return NULL;
  nrd_graph_sort(moves);
  nrd_grammar_declare_terminals(grammar, nrd_machine_get_alphabet(machine));
  if (!build(&converter, budget, error))
    return NULL;
  if (explanation != NULL)
    explain(&converter, explanation);
  return nrd_snapshot_new_grammar(g_steal_pointer(&grammar));
}

/* The minimal DFA gives the grammar that a person would write, but may be exponentially large.
 * NULL if it does not come cheaply. */
static NrdSnapshot *
try_minimizing(const NrdSnapshot *thompson, const NrdBudget *budget)
{
  guint64 n_states = nrd_machine_get_n_states(nrd_snapshot_get_machine(thompson));
  NrdBudget trial = NRD_BUDGET_INIT;

  if (budget != NULL) {
    trial.cancellable = budget->cancellable;
    trial.max_megabytes = budget->max_megabytes;
  }
  trial.max_states = MAX_TRIAL_GROWTH * n_states;
  trial.max_steps = MAX_TRIAL_STEPS;
  return nrd_minimize(thompson, TRUE, NULL, &trial, NULL);
}

NrdSnapshot *
nrd_to_grammar(const NrdSnapshot *document, NrdExplanation *explanation, NrdBudget *budget,
               GError **error)
{
  g_autoptr(NrdSnapshot) source = NULL;
  g_autoptr(NrdSnapshot) minimal = NULL;

  if (nrd_snapshot_get_grammar(document) != NULL)
    return nrd_result_copy(document, explanation);
  source = nrd_ensure_fa(document, explanation, budget, error);
  if (source == NULL)
    return NULL;
  if (nrd_snapshot_get_regex(document) != NULL)
    minimal = try_minimizing(source, budget);
  if (minimal != NULL && explanation != NULL)
    nrd_step_show_diagram(
        nrd_explanation_add_step(explanation, _("That is minimized, to keep the grammar short.")),
        minimal);
  return convert(minimal != NULL ? minimal : source, explanation, budget, error);
}
