#include "core/grammar/product/chart.h"

/* Roughly, with the slack of growing arrays and the copy in a graph. */
#define BYTES_PER_LINK 32
#define BYTES_PER_CALL 160

/* The search for one nonterminal from one state. */
typedef struct {
  GArray *waiting; /* items */
  GArray *found;   /* triples */
} Call;

typedef struct {
  NrdChart *chart;
  NrdRuleSet *rules;
  const NrdTransducer *transducer;
  NrdGraph *moves;             /* from a state, by a terminal's code, to a transition */
  NrdGraph *beginnings;        /* from a nonterminal to the first places of its rules */
  NrdSequenceTable *call_keys; /* a state and a nonterminal */
  GArray *calls;
  GArray *endings; /* links */
  GArray *reasons; /* links */
} Search;

static void
clear_call(gpointer data)
{
  Call *call = data;

  g_array_unref(call->waiting);
  g_array_unref(call->found);
}

static NrdGraph *
index_moves(const NrdCfg *cfg, const NrdTransducer *transducer)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(transducer->machine);
  g_autoptr(GArray) links = nrd_links_new();
  NrdGraph *moves = NULL;

  for (guint i = 0; i < transducer->outputs->len; i++) {
    guint32 code = nrd_cfg_find_terminal(cfg, nrd_transducer_get_input(transducer, i));

    if (code != NRD_NO_LETTER)
      nrd_links_add(links, transitions[i].from, code, i);
  }
  moves = nrd_graph_new(nrd_machine_get_n_states(transducer->machine), links);
  nrd_graph_sort(moves);
  return moves;
}

static NrdGraph *
index_beginnings(const NrdCfg *cfg)
{
  g_autoptr(GArray) links = nrd_links_new();

  for (guint rule = 0; rule < cfg->n_rules; rule++)
    nrd_links_add(links, nrd_cfg_get_left(cfg, rule), 0, cfg->firsts[rule]);
  return nrd_graph_new(cfg->n_nonterminals, links);
}

static guint32
intern(NrdSequenceTable *table, NrdState from, guint32 what, NrdState to)
{
  const guint32 key[] = { from, what, to };

  return nrd_sequence_table_intern(table, key, G_N_ELEMENTS(key));
}

static Call
ensure_call(Search *self, NrdState state, guint32 nonterminal)
{
  const guint32 key[] = { state, nonterminal };
  guint32 number = nrd_sequence_table_intern(self->call_keys, key, G_N_ELEMENTS(key));

  if (number == self->calls->len) {
    NrdArcs places = nrd_graph_get_arcs(self->beginnings, nonterminal);
    Call call = { g_array_new(FALSE, FALSE, sizeof(guint32)),
                  g_array_new(FALSE, FALSE, sizeof(guint32)) };

    g_array_append_val(self->calls, call);
    for (const NrdArc *place = places.begin; place < places.end; place++)
      intern(self->chart->items, state, place->to, state);
  }
  return g_array_index(self->calls, Call, number);
}

static void
advance(Search *self, guint32 item, guint32 label, NrdState to)
{
  NrdStretch shorter = nrd_stretch_get(self->chart->items, item);

  if (nrd_rule_set_spend(self->rules, 1))
    nrd_links_add(self->reasons, intern(self->chart->items, shorter.from, shorter.what + 1, to),
                  label, item);
}

static void
predict(Search *self, guint32 item, NrdState state, guint32 nonterminal)
{
  Call call = ensure_call(self, state, nonterminal);

  g_array_append_val(call.waiting, item);
  for (guint i = 0; i < call.found->len; i++) {
    guint32 triple = g_array_index(call.found, guint32, i);

    advance(self, item, triple, nrd_stretch_get(self->chart->triples, triple).to);
  }
}

static void
scan(Search *self, guint32 item, NrdState state, guint32 terminal)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(self->transducer->machine);
  NrdArcs moves = nrd_graph_find_arcs(self->moves, state, terminal);

  for (const NrdArc *move = moves.begin; move < moves.end; move++)
    advance(self, item, g_array_index(self->transducer->outputs, NrdSymbol, move->to),
            transitions[move->to].to);
}

static void
complete(Search *self, guint32 item, NrdStretch whole, guint32 nonterminal)
{
  guint n_known = nrd_sequence_table_get_size(self->chart->triples);
  guint32 triple = intern(self->chart->triples, whole.from, nonterminal, whole.to);
  Call call = ensure_call(self, whole.from, nonterminal);

  nrd_links_add(self->endings, triple, whole.what, item);
  if (triple < n_known)
    return;
  g_array_append_val(call.found, triple);
  for (guint i = 0; i < call.waiting->len; i++)
    advance(self, g_array_index(call.waiting, guint32, i), triple, whole.to);
}

static gboolean
may_go_on(Search *self)
{
  guint64 n_bytes = nrd_sequence_table_get_bytes(self->chart->items) +
                    nrd_sequence_table_get_bytes(self->chart->triples) +
                    ((guint64)self->reasons->len + self->endings->len) * BYTES_PER_LINK +
                    (guint64)self->calls->len * BYTES_PER_CALL;

  return nrd_rule_set_spend(self->rules, 1) &&
         nrd_budget_allow_bytes(self->rules->budget, n_bytes, &self->rules->error);
}

static void
saturate(Search *self)
{
  const NrdMachine *machine = self->transducer->machine;
  const NrdSequenceTable *items = self->chart->items;
  const NrdCfg *cfg = self->chart->cfg;

  for (NrdState state = 0; state < nrd_machine_get_n_states(machine); state++)
    if (nrd_machine_is_start(machine, state) && may_go_on(self))
      ensure_call(self, state, NRD_START_LETTER);
  for (guint32 item = 0; item < nrd_sequence_table_get_size(items) && may_go_on(self); item++) {
    NrdStretch stretch = nrd_stretch_get(items, item);
    guint32 code = cfg->codes[stretch.what];

    if (nrd_cfg_is_nonterminal(cfg, code))
      predict(self, item, stretch.to, code);
    else if (code < cfg->first_end)
      scan(self, item, stretch.to, code);
    else
      complete(self, item, stretch, code - cfg->first_end);
  }
}

NrdChart *
nrd_chart_new(NrdRuleSet *rules, const NrdTransducer *transducer)
{
  NrdChart *self = g_new0(NrdChart, 1);
  NrdCfg *cfg = nrd_rule_set_to_cfg(rules);
  g_autoptr(NrdGraph) moves = index_moves(cfg, transducer);
  g_autoptr(NrdGraph) beginnings = index_beginnings(cfg);
  g_autoptr(NrdSequenceTable) call_keys = nrd_sequence_table_new();
  g_autoptr(GArray) calls = g_array_new(FALSE, FALSE, sizeof(Call));
  g_autoptr(GArray) endings = nrd_links_new();
  g_autoptr(GArray) reasons = nrd_links_new();

  self->cfg = cfg;
  self->triples = nrd_sequence_table_new();
  self->items = nrd_sequence_table_new();
  g_array_set_clear_func(calls, clear_call);
  saturate(
      &(Search){ self, rules, transducer, moves, beginnings, call_keys, calls, endings, reasons });
  if (rules->error != NULL) {
    nrd_chart_free(self);
    return NULL;
  }
  self->endings = nrd_graph_new(nrd_sequence_table_get_size(self->triples), endings);
  self->reasons = nrd_graph_new(nrd_sequence_table_get_size(self->items), reasons);
  /* By place, which is the order of the rules. */
  nrd_graph_sort(self->endings);
  return self;
}

void
nrd_chart_free(NrdChart *self)
{
  nrd_cfg_free(self->cfg);
  nrd_sequence_table_free(self->triples);
  nrd_sequence_table_free(self->items);
  g_clear_pointer(&self->endings, nrd_graph_free);
  g_clear_pointer(&self->reasons, nrd_graph_free);
  g_free(self);
}

NrdStretch
nrd_stretch_get(const NrdSequenceTable *table, guint32 number)
{
  const guint32 *key = nrd_sequence_table_get(table, number, NULL);

  return (NrdStretch){ key[0], key[1], key[2] };
}
