#include "core/operations/operations.h"

#include "core/base/error.h"
#include "core/regular/determinize.h"
#include "core/regular/minimize.h"
#include "core/regular/remove-epsilon.h"
#include "core/regular/to-fa.h"
#include "core/regular/to-grammar.h"
#include "core/regular/to-regex.h"

#include <glib/gi18n-lib.h>

#define FA NRD_KINDS(NRD_KIND_FA)
#define REGEX NRD_KINDS(NRD_KIND_REGEX)
#define GRAMMAR NRD_KINDS(NRD_KIND_GRAMMAR)

/* The bit of the only switch in trim_parameters. */
#define TRIM (1U << 0)

static NrdSnapshot *
determinize(const NrdRequest *request, GError **error)
{
  return nrd_determinize(request->operands[0], (request->switches & TRIM) != 0,
                         request->explanation, request->budget, error);
}

static NrdSnapshot *
minimize(const NrdRequest *request, GError **error)
{
  return nrd_minimize(request->operands[0], (request->switches & TRIM) != 0, request->explanation,
                      request->budget, error);
}

static NrdSnapshot *
remove_epsilon(const NrdRequest *request, GError **error)
{
  return nrd_remove_epsilon(request->operands[0], request->explanation, request->budget, error);
}

static NrdSnapshot *
to_fa(const NrdRequest *request, GError **error)
{
  return nrd_to_fa(request->operands[0], request->explanation, request->budget, error);
}

static NrdSnapshot *
to_regex(const NrdRequest *request, GError **error)
{
  return nrd_to_regex(request->operands[0], request->explanation, request->budget, error);
}

static NrdSnapshot *
to_grammar(const NrdRequest *request, GError **error)
{
  return nrd_to_grammar(request->operands[0], request->explanation, request->budget, error);
}

static const NrdParameter trim_parameters[] = {
  { "trim", N_("Drop dead states") },
  { NULL },
};

static const NrdMethod to_fa_methods[] = {
  { "thompson", N_("Thompson’s construction") },
  { NULL },
};

static const NrdOperation operations[] = {
  {
      .name = "determinize",
      .title = N_("Determinize"),
      .summary = N_("Builds a deterministic automaton by the subset construction."),
      .n_operands = 1,
      .kinds = FA | REGEX | GRAMMAR,
      .parameters = trim_parameters,
      .explains = TRUE,
      .function = determinize,
  },
  {
      .name = "minimize",
      .title = N_("Minimize"),
      .summary = N_("Builds the deterministic automaton with the fewest states."),
      .n_operands = 1,
      .kinds = FA | REGEX | GRAMMAR,
      .parameters = trim_parameters,
      .explains = TRUE,
      .function = minimize,
  },
  {
      .name = "remove-epsilon",
      .title = N_("Remove ε-Moves"),
      .summary = N_("Builds an automaton with the same states and no empty moves."),
      .n_operands = 1,
      .kinds = FA | REGEX,
      .explains = TRUE,
      .function = remove_epsilon,
  },
  {
      .name = "to-fa",
      .title = N_("Convert to Automaton"),
      .summary = N_("Builds a finite automaton from an expression or a regular grammar."),
      .n_operands = 1,
      .kinds = FA | REGEX | GRAMMAR,
      .idle_kinds = FA,
      .methods = to_fa_methods,
      .explains = TRUE,
      .function = to_fa,
  },
  {
      .name = "to-regex",
      .title = N_("Convert to Expression"),
      .summary = N_("Builds a regular expression by eliminating states."),
      .n_operands = 1,
      .kinds = FA | REGEX | GRAMMAR,
      .idle_kinds = REGEX,
      .explains = TRUE,
      .function = to_regex,
  },
  {
      .name = "to-grammar",
      .title = N_("Convert to Grammar"),
      .summary = N_("Builds a right-linear grammar with a nonterminal for each state."),
      .n_operands = 1,
      .kinds = FA | REGEX | GRAMMAR,
      .idle_kinds = GRAMMAR,
      .explains = TRUE,
      .function = to_grammar,
  },
};

guint
nrd_operations_get_count(void)
{
  return G_N_ELEMENTS(operations);
}

const NrdOperation *
nrd_operations_get(guint index)
{
  g_return_val_if_fail(index < G_N_ELEMENTS(operations), NULL);

  return &operations[index];
}

const NrdOperation *
nrd_operations_find(const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS(operations); i++)
    if (g_str_equal(operations[i].name, name))
      return &operations[i];
  return NULL;
}

NrdSnapshot *
nrd_operation_apply(const NrdOperation *self, const NrdRequest *request, GError **error)
{
  g_autoptr(NrdSnapshot) result = NULL;

  for (guint i = 0; i < self->n_operands; i++) {
    NrdKind kind = nrd_snapshot_get_kind(request->operands[i]);

    if ((self->kinds & NRD_KINDS(kind)) == 0) {
      nrd_fail(error, _("The operation “%s” does not apply to a document of the kind “%s”."),
               self->name, nrd_kind_get_keyword(kind));
      return NULL;
    }
  }
  if (!nrd_budget_check(request->budget, error))
    return NULL;
  result = self->function(request, error);
  /* The steps may show the result, and what they show must not change under the caller's edits. */
  if (result != NULL && request->explanation != NULL)
    return nrd_snapshot_draft(result);
  return g_steal_pointer(&result);
}
