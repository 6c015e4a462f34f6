#include "core/grammar/product/triples.h"

#include "core/explain/phrase.h"
#include "core/grammar/product/chart.h"
#include "core/grammar/reshape.h"
#include "core/grammar/rule-names.h"
#include "core/grammar/rule-steps.h"

#include <glib/gi18n-lib.h>

/* Each symbol of a rule at which the transducer has a choice multiplies the rules made from it. */
#define MAX_NONTERMINALS 2
#define MAX_SYMBOLS_WITH_CHOICES 3

typedef struct {
  const NrdRuleSet *source;
  const NrdMachine *machine;
  const NrdChart *chart;
  NrdRuleSet *result;
  guint32 *letters; /* by triple: its letter in the result, or 0 while it has none */
  GArray *triples;  /* those with a letter, from letter 1 on */
  GArray *path;     /* NrdArcs: the reasons yet to be tried, for a rule's last symbol first */
  GArray *side;
} Builder;

static gboolean
has_choices(const NrdTransducer *transducer)
{
  const NrdTransition *moves = nrd_machine_get_transitions(transducer->machine);
  g_autoptr(NrdSequenceTable) seen = nrd_sequence_table_new();

  for (guint i = 0; i < transducer->outputs->len; i++) {
    const guint32 key[] = { moves[i].from, moves[i].label };

    if (nrd_sequence_table_intern(seen, key, G_N_ELEMENTS(key)) < i)
      return TRUE;
  }
  return FALSE;
}

static gboolean
is_too_long(const NrdRuleSet *rules, NrdWord side, gconstpointer with_choices)
{
  guint n_nonterminals = 0;

  for (guint place = 0; place < side.length; place++)
    n_nonterminals += nrd_rule_set_find_at(rules, side, place) != NRD_NO_LETTER;
  return n_nonterminals > MAX_NONTERMINALS ||
         (*(const gboolean *)with_choices && side.length > MAX_SYMBOLS_WITH_CHOICES);
}

static void
split_long_rules(NrdRuleSet *rules, const NrdTransducer *transducer)
{
  gboolean with_choices = has_choices(transducer);
  g_autoptr(NrdSplitter) splitter = nrd_splitter_new(rules, is_too_long, &with_choices);
  guint size = nrd_rule_set_get_size(rules);

  for (guint32 left = 0; left < size; left++)
    g_free(nrd_splitter_split(splitter, left));
  if (nrd_rule_set_get_size(rules) > size)
    nrd_steps_tell(rules, _("A rule is copied for each choice of states between its symbols. Split "
                            "the long rules first, to keep the copies few."));
}

static char *
spell_triple(const Builder *self, guint32 number)
{
  NrdStretch triple = nrd_stretch_get(self->chart->triples, number);

  return g_strdup_printf("[%s,%s,%s]", nrd_machine_get_state_name(self->machine, triple.from),
                         nrd_symbol_text(nrd_rule_set_get_symbol(self->source, triple.what)),
                         nrd_machine_get_state_name(self->machine, triple.to));
}

static NrdSymbol
ensure_nonterminal(Builder *self, guint32 triple)
{
  if (self->letters[triple] == 0) {
    g_autofree char *name = spell_triple(self, triple);

    self->letters[triple] =
        nrd_rule_set_add_nonterminal(self->result, nrd_name_after(self->result, name, ""));
    g_array_append_val(self->triples, triple);
  }
  return nrd_rule_set_get_symbol(self->result, self->letters[triple]);
}

/* The last entry of the path is for the beginning of the rule, and is empty. */
static void
add_rule_of_path(Builder *self, guint32 left)
{
  const NrdCfg *cfg = self->chart->cfg;

  g_array_set_size(self->side, 0);
  for (guint i = self->path->len - 1; i-- > 0;) {
    const NrdArc *reason = g_array_index(self->path, NrdArcs, i).begin;
    guint32 code = cfg->codes[nrd_stretch_get(self->chart->items, reason->to).what];
    NrdSymbol symbol =
        nrd_cfg_is_nonterminal(cfg, code) ? ensure_nonterminal(self, reason->label) : reason->label;

    if (symbol != NRD_EPSILON)
      g_array_append_val(self->side, symbol);
  }
  nrd_rule_set_add(self->result, left, nrd_word_of(self->side), NRD_EMPTY_WORD);
}

/* Returns the item that the next untried reason leads to, or NRD_NO_SEQUENCE. */
static guint32
back_up(GArray *path)
{
  while (g_array_set_size(path, path->len - 1)->len > 0) {
    NrdArcs *reasons = &g_array_index(path, NrdArcs, path->len - 1);

    if (++reasons->begin < reasons->end)
      return reasons->begin->to;
  }
  return NRD_NO_SEQUENCE;
}

/* Adds a rule for each way back from ITEM to the beginning of its rule. */
static void
add_rules(Builder *self, guint32 left, guint32 item)
{
  while (item != NRD_NO_SEQUENCE && nrd_rule_set_spend(self->result, 1)) {
    NrdArcs reasons = nrd_graph_get_arcs(self->chart->reasons, item);

    g_array_append_val(self->path, reasons);
    if (reasons.begin < reasons.end) {
      item = reasons.begin->to;
    } else {
      add_rule_of_path(self, left);
      item = back_up(self->path);
    }
  }
}

static void
add_start_rules(Builder *self)
{
  for (guint32 number = 0; number < nrd_sequence_table_get_size(self->chart->triples); number++) {
    NrdStretch triple = nrd_stretch_get(self->chart->triples, number);

    if (triple.what == NRD_START_LETTER && nrd_machine_is_start(self->machine, triple.from) &&
        nrd_machine_is_accepting(self->machine, triple.to)) {
      NrdSymbol symbol = ensure_nonterminal(self, number);

      nrd_rule_set_add(self->result, NRD_START_LETTER, (NrdWord){ &symbol, 1 }, NRD_EMPTY_WORD);
    }
  }
}

static NrdTable *
tabulate_triples(const Builder *self)
{
  NrdTable *table =
      nrd_table_new((const char *const[]){ _("Nonterminal"), _("Generating triples"), NULL });

  for (guint32 letter = 0; letter < nrd_rule_set_get_size(self->source); letter++) {
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *nonterminal = nrd_steps_name(self->source, letter);
    g_autofree char *list = NULL;

    for (guint32 triple = 0; triple < nrd_sequence_table_get_size(self->chart->triples); triple++)
      if (nrd_stretch_get(self->chart->triples, triple).what == letter)
        g_ptr_array_add(names, spell_triple(self, triple));
    list = names->len > 0 ? nrd_phrase_list(names) : g_strdup("∅");
    nrd_table_add_row(table, (const char *const[]){ nonterminal, list });
  }
  return table;
}

static void
tell_triples(const Builder *self)
{
  guint count = nrd_sequence_table_get_size(self->chart->triples);
  g_autoptr(NrdTable) table = NULL;
  NrdStep *step = nrd_explanation_add_step(
      self->source->explanation,
      _("The triple [p,A,q] stands for the words of A that lead from the state p to the state q. "
        "It is generating if the symbols of some rule of A lead from p to q in turn, by moves and "
        "by generating triples. Search for these from the start symbol and the start states."));

  nrd_step_add_sentence(
      step, g_dngettext(GETTEXT_PACKAGE, "That finds %u triple.", "That finds %u triples.", count),
      count);
  if (count == 0 || MAX(count, nrd_rule_set_get_size(self->source)) > NRD_READABLE_STATES)
    return;
  table = tabulate_triples(self);
  nrd_step_show_table(step, table);
}

static void
tell_rules(NrdRuleSet *result)
{
  g_autofree char *start = nrd_steps_name(result, NRD_START_LETTER);

  if (result->n_rules == 0)
    nrd_steps_tell(result,
                   _("No triple of the old start symbol leads from a start state to an accepting "
                     "one, so the new start symbol %s has no rules and derives no word."),
                   start);
  else
    nrd_steps_tell(result,
                   _("The new start symbol %s derives each triple of the old one that leads from a "
                     "start state to an accepting one. Each triple so reached gets a copy of a "
                     "rule for each way to lead its symbols through the states. No symbol is "
                     "useless."),
                   start);
}

static void
build(const NrdRuleSet *source, const NrdMachine *machine, const NrdChart *chart,
      NrdRuleSet *result)
{
  g_autofree guint32 *letters = g_new0(guint32, nrd_sequence_table_get_size(chart->triples) + 1);
  g_autoptr(GArray) triples = g_array_new(FALSE, FALSE, sizeof(guint32));
  g_autoptr(GArray) path = g_array_new(FALSE, FALSE, sizeof(NrdArcs));
  g_autoptr(GArray) side = nrd_word_array_new();
  Builder builder = { source, machine, chart, result, letters, triples, path, side };

  if (source->explanation != NULL)
    tell_triples(&builder);
  add_start_rules(&builder);
  for (guint i = 0; i < triples->len && result->error == NULL; i++) {
    NrdArcs endings = nrd_graph_get_arcs(chart->endings, g_array_index(triples, guint32, i));

    for (const NrdArc *ending = endings.begin; ending < endings.end; ending++)
      add_rules(&builder, i + 1, ending->to);
  }
  tell_rules(result);
}

NrdRuleSet *
nrd_build_triples(NrdRuleSet *source, const NrdTransducer *transducer, const NrdAlphabet *alphabet,
                  GError **error)
{
  g_autoptr(NrdGrammar) empty = nrd_grammar_new();
  g_autoptr(NrdRuleSet) result = NULL;
  g_autoptr(NrdChart) chart = NULL;

  nrd_steps_begin(source, _("Build the triples"));
  split_long_rules(source, transducer);
  chart = nrd_chart_new(source, transducer);
  if (chart == NULL) {
    g_propagate_error(error, g_steal_pointer(&source->error));
    return NULL;
  }
  nrd_grammar_declare_terminals(empty, alphabet);
  result = nrd_rule_set_new(empty, source->budget);
  result->explanation = source->explanation;
  result->n_steps = source->n_steps;
  build(source, transducer->machine, chart, result);
  if (result->error == NULL)
    return g_steal_pointer(&result);
  g_propagate_error(error, g_steal_pointer(&result->error));
  return NULL;
}
