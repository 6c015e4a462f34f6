#include "core/operations/operations.h"

#include "core/base/error.h"
#include "core/grammar/forms.h"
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
construct(NrdConstruction construction, const NrdRequest *request, GError **error)
{
  return nrd_construct(construction, nrd_snapshot_get_grammar(request->operands[0]),
                       request->explanation, request->budget, error);
}

static NrdSnapshot *
remove_epsilon(const NrdRequest *request, GError **error)
{
  if (nrd_snapshot_get_kind(request->operands[0]) == NRD_KIND_GRAMMAR)
    return construct(nrd_remove_epsilon_rules, request, error);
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

static NrdSnapshot *
remove_useless(const NrdRequest *request, GError **error)
{
  return construct(nrd_remove_useless, request, error);
}

static NrdSnapshot *
remove_unit(const NrdRequest *request, GError **error)
{
  return construct(nrd_remove_unit_rules, request, error);
}

static NrdSnapshot *
proper(const NrdRequest *request, GError **error)
{
  return construct(nrd_make_proper, request, error);
}

static NrdSnapshot *
cnf(const NrdRequest *request, GError **error)
{
  return construct(nrd_make_cnf, request, error);
}

static NrdSnapshot *
gnf(const NrdRequest *request, GError **error)
{
  return construct(nrd_make_gnf, request, error);
}

static NrdSnapshot *
remove_left_recursion(const NrdRequest *request, GError **error)
{
  return construct(nrd_remove_left_recursion, request, error);
}

static NrdSnapshot *
left_factor(const NrdRequest *request, GError **error)
{
  return construct(nrd_left_factor, request, error);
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
      .title = N_("Remove ε-Moves or ε-Rules"),
      .summary = N_("Builds an automaton without empty moves, or a grammar without empty rules."),
      .n_operands = 1,
      .kinds = FA | REGEX | GRAMMAR,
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
  {
      .name = "remove-useless",
      .title = N_("Remove Useless Symbols"),
      .summary = N_("Drops the nonterminals that derive no word, then those that cannot be reached."),
      .n_operands = 1,
      .kinds = GRAMMAR,
      .explains = TRUE,
      .function = remove_useless,
  },
  {
      .name = "remove-unit",
      .title = N_("Remove Unit Rules"),
      .summary = N_("Replaces the rules whose right side is a single nonterminal."),
      .n_operands = 1,
      .kinds = GRAMMAR,
      .explains = TRUE,
      .function = remove_unit,
  },
  {
      .name = "proper",
      .title = N_("Make Proper"),
      .summary = N_("Removes ε-rules, unit rules and useless symbols, in that order."),
      .n_operands = 1,
      .kinds = GRAMMAR,
      .explains = TRUE,
      .function = proper,
  },
  {
      .name = "cnf",
      .title = N_("Chomsky Normal Form"),
      .summary = N_("Builds a grammar whose right sides are two nonterminals or one terminal."),
      .n_operands = 1,
      .kinds = GRAMMAR,
      .explains = TRUE,
      .function = cnf,
  },
  {
      .name = "gnf",
      .title = N_("Greibach Normal Form"),
      .summary = N_("Builds a grammar whose right sides are one terminal and then only nonterminals."),
      .n_operands = 1,
      .kinds = GRAMMAR,
      .explains = TRUE,
      .function = gnf,
  },
  {
      .name = "remove-left-recursion",
      .title = N_("Remove Left Recursion"),
      .summary = N_("Removes direct, indirect and hidden left recursion."),
      .n_operands = 1,
      .kinds = GRAMMAR,
      .explains = TRUE,
      .function = remove_left_recursion,
  },
  {
      .name = "left-factor",
      .title = N_("Left-Factor"),
      .summary = N_("Merges the rules of a nonterminal that begin with the same symbols."),
      .n_operands = 1,
      .kinds = GRAMMAR,
      .explains = TRUE,
      .function = left_factor,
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
