/* The finite side of a product with a grammar: an automaton whose moves each read one terminal and
 * write at most one symbol. */
#pragma once

#include "core/base/budget.h"
#include "core/model/snapshot.h"

typedef struct {
  NrdMachine *machine;
  GArray *outputs; /* NrdSymbol, by transition; NRD_EPSILON where nothing is written */
} NrdTransducer;

/* An automaton for a regular document, whose moves each read one symbol. An automaton that is like
 * that already keeps its states. */
NrdSnapshot *nrd_make_reader(const NrdSnapshot *document, NrdBudget *budget, GError **error);

/* Such an automaton for the words over ALPHABET that DOCUMENT lacks. ALPHABET holds its symbols. */
NrdSnapshot *nrd_make_complement_reader(const NrdSnapshot *document, const NrdAlphabet *alphabet,
                                        NrdBudget *budget, GError **error);

/* Copies the words that READER accepts. */
NrdTransducer *nrd_transducer_new_filter(const NrdMachine *reader);

/* Copies TERMINALS, and writes a word of READER in the places of the MARKERs among them. */
NrdTransducer *nrd_transducer_new_inserter(const NrdMachine *reader, const NrdAlphabet *terminals,
                                           NrdSymbol marker);

/* Each cuts a word of READER off a word of TERMINALS. The state that copies the rest is last. */
NrdTransducer *nrd_transducer_new_suffix_eraser(const NrdMachine *reader,
                                                const NrdAlphabet *terminals);
NrdTransducer *nrd_transducer_new_prefix_eraser(const NrdMachine *reader,
                                                const NrdAlphabet *terminals);

void nrd_transducer_free(NrdTransducer *self);

NrdSymbol nrd_transducer_get_input(const NrdTransducer *self, guint transition);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdTransducer, nrd_transducer_free)
