/* The automaton of LR items, and the ACTION and GOTO tables that are read off it. */
#pragma once

#include "core/grammar/tables/augmented.h"
#include "core/grammar/tables/tables.h"

typedef struct {
  guint32 dot;
  guint32 set; /* its lookaheads; the items that the closure adds for a nonterminal share theirs */
} NrdItem;

typedef struct {
  guint n_kernel;
  GArray *items; /* NrdItem: the kernel by dot, then the closure */
  GArray *sets;  /* an element is a whole set */
  GArray *arcs;  /* NrdArc, labelled with codes */
  gboolean queued;
} NrdItemSet;

typedef struct {
  NrdAugmented *grammar; /* borrowed */
  NrdLrMethod method;
  GPtrArray *states; /* NrdItemSet */
} NrdLr;

/* Reducing by rule 0 is accepting. */
typedef struct {
  gboolean shifts;
  guint32 number; /* of the state to shift to, or of the rule to reduce by */
} NrdAction;

/* The grammar's sets must be complete. NULL if its budget fails. */
NrdLr *nrd_lr_new(NrdAugmented *grammar, NrdLrMethod method);
void nrd_lr_free(NrdLr *self);

const NrdBits *nrd_lr_get_lookaheads(const NrdLr *self, NrdState state, NrdItem item);

/* NRD_NO_STATE if there is no such arc. */
NrdState nrd_lr_go(const NrdLr *self, NrdState state, guint32 code);

/* Sets ACTIONS (NrdAction) to those in the cell, a shift first, and returns their number. TERMINAL
 * may be NRD_NO_LETTER. */
guint nrd_lr_get_cell(const NrdLr *self, NrdState state, guint32 terminal, GArray *actions);

static inline NrdItemSet *
nrd_lr_get_state(const NrdLr *self, NrdState state)
{
  return self->states->pdata[state];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdLr, nrd_lr_free)
