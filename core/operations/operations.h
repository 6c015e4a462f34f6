/* The table of operations. The Transform panel, its search, `apply`, `operations` and the manual's
 * list are all made from it. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"

#define NRD_MAX_OPERANDS 2

/* A switch that changes an operation's result. Lists of these end with a NULL name. */
typedef struct {
  const char *name;  /* "trim", which the command line takes as --trim */
  const char *title; /* untranslated, like every title and summary here: pass it through _() */
} NrdParameter;

/* One way to carry out an operation. Lists of these start with the default and end with a NULL
 * name. */
typedef struct {
  const char *name;
  const char *title;
} NrdMethod;

typedef struct {
  const NrdSnapshot *operands[NRD_MAX_OPERANDS];
  guint method;                /* an index into the operation's methods */
  guint switches;              /* bit i is set if parameter i is on */
  NrdExplanation *explanation; /* NULL if no steps are wanted */
  NrdBudget *budget;
} NrdRequest;

typedef struct {
  const char *name;
  const char *title;
  const char *summary; /* one sentence */
  gboolean explains;   /* it records steps */
  guint n_operands;
  NrdKinds kinds; /* what it takes */
  /* The kinds that it would only copy. The Transform panel leaves it out for these. */
  NrdKinds idle_kinds;
  const NrdParameter *parameters; /* NULL if there are none */
  const NrdMethod *methods;       /* NULL if there is no choice */
  NrdSnapshot *(*function)(const NrdRequest *request, GError **error);
} NrdOperation;

guint nrd_operations_get_count(void);
const NrdOperation *nrd_operations_get(guint index);

/* NULL if there is none of that name. */
const NrdOperation *nrd_operations_find(const char *name);

/* Checks the operands' kinds, and returns the result as a draft without positions. */
NrdSnapshot *nrd_operation_apply(const NrdOperation *self, const NrdRequest *request,
                                 GError **error);
