/* Shortest words, for the examples that explain conflicts. They can be exponentially long, so only
 * their beginnings are kept. */
#pragma once

#include "core/grammar/tables/augmented.h"

#define NRD_EXAMPLE_SYMBOLS 30

/* All zeros is no word at all. */
typedef struct {
  gboolean exists;
  double length;
  NrdSymbol symbols[NRD_EXAMPLE_SYMBOLS];
} NrdExample;

#define NRD_EMPTY_EXAMPLE ((NrdExample){ .exists = TRUE })

/* By code: a shortest word that the symbol derives. */
NrdExample *nrd_examples_find_yields(NrdAugmented *grammar);

void nrd_example_append(NrdExample *self, const NrdExample *tail);

/* Takes OFFER if it is shorter, and returns whether it was. */
gboolean nrd_example_improve(NrdExample *self, const NrdExample *offer);

char *nrd_example_to_text(const NrdExample *self, const NrdAugmented *grammar);
