#include "core/regular/to-regex.h"

#include "core/explain/phrase.h"
#include "core/model/regex-print.h"
#include "core/regular/elimination.h"
#include "core/regular/result.h"
#include "core/regular/simplify.h"
#include "core/regular/to-fa.h"
#include "core/regular/useful-states.h"

#include <glib/gi18n-lib.h>

#define READABLE_LENGTH 300
#define ENTRY_NAME "s"
#define EXIT_NAME "f"

typedef struct {
  const NrdSnapshot *source;
  const NrdMachine *machine;
  const guint8 *useful;
  NrdTerms *terms;
  NrdElimination *elimination;
  /* The two states that are added, and alone remain. */
  NrdState entry;
  NrdState exit;

  NrdExplanation *explanation; /* NULL once no more steps are to be recorded */
  NrdMachine *names;           /* for the steps: the machine with the added states */
} Converter;

static void
clear_converter(Converter *self)
{
  g_clear_pointer(&self->names, nrd_machine_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Converter, clear_converter)

static NrdTerm
make_word(NrdTerms *terms, NrdWord word)
{
  NrdTerm term = NRD_TERM_EMPTY_WORD;

  for (guint i = 0; i < word.length; i++)
    term = nrd_terms_concatenate(terms, term, nrd_terms_get_symbol(terms, word.symbols[i]));
  return term;
}

static gboolean
add_moves(Converter *self, GError **error)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(self->machine);

  for (guint i = 0; i < nrd_machine_get_n_transitions(self->machine); i++) {
    NrdTransition move = transitions[i];
    NrdWord read = nrd_machine_get_field(self->machine, move.label, NRD_FIELD_READ);

    if (self->useful[move.from] && self->useful[move.to] &&
        !nrd_elimination_add(self->elimination, move.from, make_word(self->terms, read), move.to,
                             error))
      return FALSE;
  }
  return TRUE;
}

static gboolean
add_state(Converter *self, NrdState state, GError **error)
{
  if (nrd_machine_is_start(self->machine, state) &&
      !nrd_elimination_add(self->elimination, self->entry, NRD_TERM_EMPTY_WORD, state, error))
    return FALSE;
  if (nrd_machine_is_accepting(self->machine, state) &&
      !nrd_elimination_add(self->elimination, state, NRD_TERM_EMPTY_WORD, self->exit, error))
    return FALSE;
  nrd_elimination_schedule(self->elimination, state);
  return TRUE;
}

/* NULL if it is too long to read. */
static char *
spell_term(const Converter *self, NrdTerm term)
{
  g_autoptr(NrdRegex) regex = NULL;

  if (nrd_terms_get_facts(self->terms, term).length > READABLE_LENGTH)
    return NULL;
  regex = nrd_terms_to_regex(self->terms, term);
  return nrd_regex_to_text(regex, nrd_regex_get_root(regex));
}

/* NULL if it is too large to read. */
static NrdTable *
tabulate_edges(const Converter *self, const GArray *edges)
{
  g_autoptr(NrdTable) table =
      nrd_table_new((const char *[]){ _("From"), _("To"), _("Expression"), NULL });

  for (guint i = 0; i < edges->len; i++) {
    NrdTransition edge = g_array_index(edges, NrdTransition, i);
    g_autofree char *text = spell_term(self, edge.label);

    if (text == NULL || i == NRD_READABLE_STATES)
      return NULL;
    nrd_table_add_row(table,
                      (const char *[]){ nrd_machine_get_state_name(self->names, edge.from),
                                        nrd_machine_get_state_name(self->names, edge.to), text });
  }
  return g_steal_pointer(&table);
}

static void
stop_explaining(Converter *self)
{
  nrd_explanation_add_step(self->explanation,
                           _("The remaining states are eliminated in the same way. These steps "
                             "would be too long to read, and are left out."));
  self->explanation = NULL;
}

static void
explain_useless_states(const Converter *self)
{
  g_autoptr(GArray) useless = nrd_list_other_states(self->machine, self->useful);
  g_autofree char *names = nrd_phrase_states(self->machine, NRD_STATES_OF(useless));
  NrdStep *step = NULL;

  if (useless->len == 0)
    return;
  step = nrd_explanation_add_step(
      self->explanation,
      g_dngettext(GETTEXT_PACKAGE, "No accepting run passes through %s, so it is dropped.",
                  "No accepting run passes through %s, so they are dropped.", useless->len),
      names);
  nrd_step_show_diagram(step, self->source);
  nrd_step_light_states(step, NRD_STATES_OF(useless));
}

static void
explain_beginning(Converter *self)
{
  NrdStep *step = NULL;

  nrd_explanation_begin_section(self->explanation, _("State Elimination"));
  step = nrd_explanation_add_step(
      self->explanation,
      _("Edges may now carry expressions. To eliminate a state with a loop r, each edge p into it "
        "and each edge q out of it are joined into an edge p r* q. To keep the result short, the "
        "state that adds the fewest edges goes first."));
  nrd_step_show_diagram(step, self->source);
  if (step->diagram == NULL) {
    nrd_step_add_sentence(step, _("The automaton is too large to go through the steps here."));
    self->explanation = NULL;
    return;
  }
  self->names = nrd_machine_copy(self->machine);
  nrd_machine_add_named_state(self->names, ENTRY_NAME);
  nrd_machine_add_named_state(self->names, EXIT_NAME);
  explain_useless_states(self);
  step = nrd_explanation_add_step(
      self->explanation,
      _("Two states are added, which will alone remain: %s, with an empty move to each start "
        "state, and %s, with an empty move from each accepting state."),
      nrd_machine_get_state_name(self->names, self->entry),
      nrd_machine_get_state_name(self->names, self->exit));
  nrd_step_show_diagram(step, self->source);
}

static void
explain_removal(Converter *self, NrdState state, NrdTerm loop, const GArray *changed)
{
  const char *name = nrd_machine_get_state_name(self->machine, state);
  g_autoptr(NrdTable) table = tabulate_edges(self, changed);
  g_autofree char *loop_text = spell_term(self, loop);
  NrdStep *step = NULL;

  if (table == NULL || loop_text == NULL) {
    stop_explaining(self);
    return;
  }
  if (loop == NRD_TERM_EMPTY_SET)
    step = nrd_explanation_add_step(self->explanation, _("Eliminate %s, which has no loop."), name);
  else
    step = nrd_explanation_add_step(self->explanation, _("Eliminate %s, whose loop is “%s”."), name,
                                    loop_text);
  nrd_step_add_sentence(step, _("The paths through it are added to the edges between its "
                                "neighbours, which simplify as the table shows."));
  nrd_step_show_table(step, table);
  nrd_step_show_diagram(step, self->source);
  nrd_step_light_state(step, state);
}

static void
explain_result(const Converter *self, NrdExplanation *explanation, NrdTerm result)
{
  g_autofree char *text = spell_term(self, result);
  NrdStep *step = NULL;

  nrd_explanation_begin_section(explanation, _("Result"));
  step = nrd_explanation_add_step(explanation, "%s",
                                  result == NRD_TERM_EMPTY_SET
                                      ? _("No edge remains: the language is empty.")
                                      : _("The one edge that remains carries the expression."));
  if (text != NULL)
    nrd_step_set_formula(step, text);
  else
    nrd_step_add_sentence(step, _("It is too long to show here."));
}

static gboolean
eliminate_all(Converter *self, GError **error)
{
  if (!add_moves(self, error))
    return FALSE;
  for (NrdState state = 0; state < self->entry; state++)
    if (self->useful[state] && !add_state(self, state, error))
      return FALSE;
  for (NrdState state = nrd_elimination_choose(self->elimination); state != NRD_NO_STATE;
       state = nrd_elimination_choose(self->elimination)) {
    g_autoptr(GArray) changed = self->explanation != NULL ? nrd_links_new() : NULL;
    NrdTerm loop = nrd_elimination_get(self->elimination, state, state);

    if (!nrd_elimination_remove(self->elimination, state, changed, error))
      return FALSE;
    if (changed != NULL)
      explain_removal(self, state, loop, changed);
  }
  return TRUE;
}

static NrdSnapshot *
convert(const NrdSnapshot *source, NrdExplanation *explanation, NrdBudget *budget, GError **error)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(source);
  guint n_states = nrd_machine_get_n_states(machine);
  g_autofree guint8 *useful = nrd_find_useful_states(machine);
  g_autoptr(NrdTerms) terms = nrd_terms_new(nrd_machine_get_alphabet(machine));
  g_autoptr(NrdElimination) elimination = nrd_elimination_new(terms, n_states + 2, budget, error);
  g_auto(Converter) self = {
    source, machine, useful, terms, elimination, n_states, n_states + 1, explanation,
  };
  NrdTerm result = NRD_TERM_EMPTY_SET;

  if (elimination == NULL)
    return NULL;
  if (explanation != NULL)
    explain_beginning(&self);
  if (!eliminate_all(&self, error))
    return NULL;
  result = nrd_elimination_get(elimination, self.entry, self.exit);
  if (explanation != NULL)
    explain_result(&self, explanation, result);
  return nrd_snapshot_new_regex(nrd_terms_to_regex(terms, result));
}

NrdSnapshot *
nrd_to_regex(const NrdSnapshot *document, NrdExplanation *explanation, NrdBudget *budget,
             GError **error)
{
  g_autoptr(NrdSnapshot) source = NULL;

  if (nrd_snapshot_get_regex(document) != NULL)
    return nrd_result_copy(document, explanation);
  source = nrd_ensure_fa(document, explanation, budget, error);
  return source != NULL ? convert(source, explanation, budget, error) : NULL;
}
