/* The transducer that reads images under a homomorphism and writes the symbols they come from. Its
 * states are the proper prefixes of the images: what has been read of the next one. */
#pragma once

#include "core/base/sequence-table.h"
#include "core/explain/explanation.h"
#include "core/grammar/closure/symbol-map.h"

/* The state between two images. A move into it writes a symbol, and no other move does. */
#define NRD_BETWEEN_IMAGES 0

typedef struct {
  guint32 from;
  NrdSymbol read;
  guint32 to;
  NrdSymbol written;
} NrdDecoderMove;

typedef struct {
  guint n_states;
  GArray *moves;  /* NrdDecoderMove */
  GArray *erased; /* the symbols whose image is empty */
} NrdDecoder;

NrdDecoder *nrd_decoder_new(const NrdSymbolMap *map);
void nrd_decoder_free(NrdDecoder *self);

/* Shows the moves as a table, if there are some and they are few enough to read. */
void nrd_decoder_show(const NrdDecoder *self, NrdStep *step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdDecoder, nrd_decoder_free)
