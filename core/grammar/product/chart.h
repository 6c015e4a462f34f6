/* Earley's algorithm, with the states of a transducer for the places of a word. It finds the
 * triples (p, A, q) for which A derives a word that leads from p to q, and looks for A at p only if
 * a derivation from the start symbol can ask for it there. */
#pragma once

#include "core/grammar/product/transducer.h"
#include "core/grammar/rule-set.h"
#include "core/regular/graph.h"

/* Something that leads from one state to another. */
typedef struct {
  NrdState from;
  guint32 what; /* a triple's nonterminal; for an item, the place in a rule up to which it goes */
  NrdState to;
} NrdStretch;

typedef struct {
  NrdCfg *cfg;
  NrdSequenceTable *triples; /* NrdStretch */
  NrdSequenceTable *items;   /* NrdStretch */
  NrdGraph *endings;         /* from a triple to the items that end its rules */
  /* From an item to those that are one symbol shorter. The label is the triple of that symbol, or
   * what is written for it if it is a terminal. */
  NrdGraph *reasons;
} NrdChart;

/* Spends the budget of RULES. Returns NULL if that fails, with the error in RULES. */
NrdChart *nrd_chart_new(NrdRuleSet *rules, const NrdTransducer *transducer);
void nrd_chart_free(NrdChart *self);

NrdStretch nrd_stretch_get(const NrdSequenceTable *table, guint32 number);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdChart, nrd_chart_free)
