/* The decompositions uvwxy of a word that its tree allows: wherever a nonterminal stands above
 * itself, the part between the two can be left out or repeated. */
#pragma once

#include "core/model/grammar.h"
#include "core/model/tree.h"

#define NRD_N_PUMP_PARTS 5

typedef struct {
  NrdTreeIndex upper;
  NrdTreeIndex lower;
  guint ends[NRD_N_PUMP_PARTS]; /* of u, v, w, x and y in the word */
} NrdPump;

typedef enum {
  NRD_PUMP_SHORT_MIDDLE, /* as the pumping lemma asks: vwx is short, or holds few marks */
  NRD_PUMP_SHORT_ENDS,   /* as the lemma for linear languages asks: uvxy is short */
} NrdPumpOrder;

/* An array of NrdPump, the best first, in which vx is not empty. MARKS, if not NULL, has a flag for
 * each symbol of the word, and then vx holds a marked one, as Ogden's lemma asks. */
GArray *nrd_pumps_list(const NrdTree *tree, const guint8 *marks, NrdPumpOrder order);

/* The tree of u vⁿ w xⁿ y. The copies lie between the upper node, which keeps its index, and LOWER.
 */
NrdTree *nrd_pump_apply(const NrdTree *tree, const NrdPump *pump, guint n, NrdTreeIndex *lower);

/* "u = a", "v = ε" and so on, a line each. */
char *nrd_pump_spell(const NrdGrammar *grammar, const NrdTree *tree, const NrdPump *pump);

/* Reads places from 1, such as "2 5-7", as a flag for each of LENGTH symbols. *MARKS receives NULL
 * if there are none. */
gboolean nrd_pump_parse_marks(const char *text, guint length, guint8 **marks, GError **error);
