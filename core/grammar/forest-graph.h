/* The inside of a forest: a graph in which each node is a choice among pairs of nodes.
 *
 * A node is a leaf, a nonterminal over a stretch of the word, or the beginning of a right side over
 * such a stretch. Every node is part of some tree, apart from leaves that the word has no use for.
 */
#pragma once

#include "core/base/budget.h"
#include "core/model/grammar.h"
#include "core/model/tree.h"

/* The leaves come first: these two, and then the terminals. */
enum {
  NRD_FOREST_NOTHING, /* fills a pair, and is in no tree */
  NRD_FOREST_EPSILON,
  NRD_FOREST_FIRST_TERMINAL,
};

typedef struct {
  guint32 left;
  guint32 right;
} NrdForestPair;

typedef struct {
  NrdSymbol symbol; /* NRD_EPSILON for the beginning of a right side */
  guint32 length;   /* of its stretch */
  guint32 first_pair;
  guint32 end_pair;
} NrdForestNode;

typedef struct {
  NrdForestNode *nodes;
  guint n_nodes;
  NrdForestPair *pairs;
  guint32 root; /* the first node after the leaves; N_NODES if there are no trees */
} NrdForestGraph;

NrdForestGraph *nrd_forest_graph_new(const NrdGrammar *grammar, NrdWord word, NrdBudget *budget,
                                     GError **error);
void nrd_forest_graph_free(NrdForestGraph *self);

static inline gboolean
nrd_forest_graph_is_leaf(const NrdForestGraph *self, guint32 node)
{
  return node < self->root;
}

/* The nodes other than leaves, each after those of its pairs wherever no cycle is in the way. */
GArray *nrd_forest_graph_sort(const NrdForestGraph *self, gboolean *has_cycle);

/* The same, heeding only each node's first pair. */
GArray *nrd_forest_graph_sort_by_first_pairs(const NrdForestGraph *self);

/* Puts first in each node the pair that ends in the fewest steps. ORDER and HAS_CYCLE are from
 * nrd_forest_graph_sort(). First pairs then form no cycle. */
gboolean nrd_forest_graph_prefer_short(NrdForestGraph *self, const GArray *order,
                                       gboolean has_cycle, NrdBudget *budget, GError **error);

/* First pairs must form no cycle, there must be more than INDEX trees, and INDEX must be less than
 * G_MAXUINT64. */
NrdTree *nrd_forest_graph_get_tree(const NrdForestGraph *self, guint64 index, NrdBudget *budget,
                                   GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdForestGraph, nrd_forest_graph_free)
