/* The table of operations. The Transform panel, its search, `apply`, `operations` and the manual's
 * list are all made from it. */
#pragma once

#include "core/base/budget.h"
#include "core/explain/explanation.h"

#define NRD_MAX_OPERANDS 2
#define NRD_MAX_PARAMETERS 4

/* A switch, or a text that an operation needs. Lists of these end with a NULL name. */
typedef struct {
  const char *name;    /* "trim", which the command line takes as --trim */
  const char *title;   /* untranslated, like every title and summary here: pass it through _() */
  const char *example; /* of its text; NULL for a switch. One name is always of the same sort */
  gboolean required;
} NrdParameter;

/* One way to carry out an operation. Lists of these start with the default and end with a NULL
 * name. */
typedef struct {
  const char *name;
  const char *title;
} NrdMethod;

typedef struct {
  const NrdSnapshot *operands[NRD_MAX_OPERANDS];
  guint method;                           /* an index into the operation's methods */
  guint switches;                         /* bit i is set if parameter i is on */
  const char *values[NRD_MAX_PARAMETERS]; /* the text of parameter i, or NULL; valid UTF-8 */
  NrdExplanation *explanation;            /* NULL if no steps are wanted */
  NrdBudget *budget;
} NrdRequest;

typedef enum {
  NRD_GIVES_EQUIVALENT, /* a document with the same language */
  NRD_GIVES_DOCUMENT,   /* one with another language */
  /* An answer, which is its steps: the request always has an explanation, and the function returns
   * a draft of its first operand. */
  NRD_GIVES_REPORT,
} NrdOperationResult;

typedef struct {
  const char *name;
  const char *title;
  const char *summary; /* one sentence */
  gboolean explains;   /* it records steps */
  guint n_operands;
  NrdKinds kinds;        /* what it takes */
  NrdKinds second_kinds; /* what its second operand may be, if it has one */
  NrdOperationResult gives;
  /* The kinds that it would only copy. The Transform panel leaves it out for these. */
  NrdKinds idle_kinds;
  const NrdParameter *parameters; /* NULL if there are none */
  const NrdMethod *methods;       /* NULL if there is no choice */
  NrdSnapshot *(*function)(const NrdRequest *request, GError **error);
} NrdOperation;

guint nrd_operations_get_count(void);
const NrdOperation *nrd_operations_get(guint index);

/* The untranslated title of the family that the operation at INDEX belongs to. */
const char *nrd_operations_get_family_title(guint index);

/* NULL if there is none of that name. */
const NrdOperation *nrd_operations_find(const char *name);

/* Checks the operands' kinds and the required parameters, and returns the result as a draft without
 * positions. */
NrdSnapshot *nrd_operation_apply(const NrdOperation *self, const NrdRequest *request,
                                 GError **error);
