#include "core/operations/families.h"

#include "core/grammar/forms.h"
#include "core/regular/determinize.h"
#include "core/regular/minimize.h"
#include "core/regular/remove-epsilon.h"
#include "core/regular/to-fa.h"
#include "core/regular/to-grammar.h"
#include "core/regular/to-regex.h"

#include <glib/gi18n-lib.h>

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
  if (nrd_snapshot_get_kind(request->operands[0]) == NRD_KIND_GRAMMAR)
    return nrd_construct(nrd_remove_epsilon_rules, nrd_snapshot_get_grammar(request->operands[0]),
                         request->explanation, request->budget, error);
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

static const NrdOperation rows[] = {
  {
      .name = "determinize",
      .title = N_("Determinize"),
      .summary = N_("Builds a deterministic automaton by the subset construction."),
      .n_operands = 1,
      .kinds = NRD_FA | NRD_REGEX | NRD_GRAMMAR,
      .parameters = trim_parameters,
      .explains = TRUE,
      .function = determinize,
  },
  {
      .name = "minimize",
      .title = N_("Minimize"),
      .summary = N_("Builds the deterministic automaton with the fewest states."),
      .n_operands = 1,
      .kinds = NRD_FA | NRD_REGEX | NRD_GRAMMAR,
      .parameters = trim_parameters,
      .explains = TRUE,
      .function = minimize,
  },
  {
      .name = "remove-epsilon",
      .title = N_("Remove ε-Moves or ε-Rules"),
      .summary = N_("Builds an automaton without empty moves, or a grammar without empty rules."),
      .n_operands = 1,
      .kinds = NRD_FA | NRD_REGEX | NRD_GRAMMAR,
      .explains = TRUE,
      .function = remove_epsilon,
  },
  {
      .name = "to-fa",
      .title = N_("Convert to Automaton"),
      .summary = N_("Builds a finite automaton from an expression or a regular grammar."),
      .n_operands = 1,
      .kinds = NRD_FA | NRD_REGEX | NRD_GRAMMAR,
      .idle_kinds = NRD_FA,
      .methods = to_fa_methods,
      .explains = TRUE,
      .function = to_fa,
  },
  {
      .name = "to-regex",
      .title = N_("Convert to Expression"),
      .summary = N_("Builds a regular expression by eliminating states."),
      .n_operands = 1,
      .kinds = NRD_FA | NRD_REGEX | NRD_GRAMMAR,
      .idle_kinds = NRD_REGEX,
      .explains = TRUE,
      .function = to_regex,
  },
  {
      .name = "to-grammar",
      .title = N_("Convert to Grammar"),
      .summary = N_("Builds a right-linear grammar with a nonterminal for each state."),
      .n_operands = 1,
      .kinds = NRD_FA | NRD_REGEX | NRD_GRAMMAR,
      .idle_kinds = NRD_GRAMMAR,
      .explains = TRUE,
      .function = to_grammar,
  },
};

const NrdFamily nrd_regular_family = { N_("Convert"), rows, G_N_ELEMENTS(rows) };
