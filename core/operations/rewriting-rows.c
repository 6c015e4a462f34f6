#include "core/operations/families.h"

#include "core/grammar/inline.h"
#include "core/grammar/linear-forms.h"
#include "core/grammar/precedence.h"

#include <glib/gi18n-lib.h>

static const NrdMethod linear_forms[] = {
  [NRD_LINEAR_AUTOMATON_LIKE] = { "automaton-like", N_("Automaton-Like Form") },
  [NRD_LINEAR_STRICT] = { "strict", N_("Strict Form") },
  { NULL, NULL },
};

static const NrdParameter inline_parameters[] = {
  { "nonterminal", N_("Nonterminal"), "A", TRUE },
  { NULL, NULL, NULL, FALSE },
};

static const NrdParameter precedence_parameters[] = {
  { "levels", N_("Levels, Loosest First"), "left + -; left * /; right ^", TRUE },
  { NULL, NULL, NULL, FALSE },
};

static NrdSnapshot *
right_linear(const NrdRequest *request, GError **error)
{
  return nrd_make_linear(nrd_snapshot_get_grammar(request->operands[0]), NRD_RIGHT_LINEAR,
                         request->method, request->explanation, request->budget, error);
}

static NrdSnapshot *
left_linear(const NrdRequest *request, GError **error)
{
  return nrd_make_linear(nrd_snapshot_get_grammar(request->operands[0]), NRD_LEFT_LINEAR,
                         request->method, request->explanation, request->budget, error);
}

static NrdSnapshot *
inline_nonterminal(const NrdRequest *request, GError **error)
{
  return nrd_inline(nrd_snapshot_get_grammar(request->operands[0]), request->values[0],
                    request->explanation, request->budget, error);
}

static NrdSnapshot *
precedence(const NrdRequest *request, GError **error)
{
  return nrd_make_expression_grammar(nrd_snapshot_get_grammar(request->operands[0]),
                                     request->values[0], request->explanation, request->budget,
                                     error);
}

static const NrdOperation rows[] = {
  {
      .name = "right-linear",
      .title = N_("Right-Linear Form"),
      .summary =
          N_("Gives a one-sided linear grammar the rules A → a B, and either A → ε or A → a."),
      .n_operands = 1,
      .gives = NRD_GIVES_EQUIVALENT,
      .methods = linear_forms,
      .kinds = NRD_GRAMMAR,
      .explains = TRUE,
      .function = right_linear,
  },
  {
      .name = "left-linear",
      .title = N_("Left-Linear Form"),
      .summary =
          N_("Gives a one-sided linear grammar the rules A → B a, and either A → ε or A → a."),
      .n_operands = 1,
      .gives = NRD_GIVES_EQUIVALENT,
      .methods = linear_forms,
      .kinds = NRD_GRAMMAR,
      .explains = TRUE,
      .function = left_linear,
  },
  {
      .name = "inline",
      .title = N_("Inline a Nonterminal"),
      .summary = N_("Replaces each use of a nonterminal by its right sides."),
      .n_operands = 1,
      .gives = NRD_GIVES_EQUIVALENT,
      .parameters = inline_parameters,
      .kinds = NRD_GRAMMAR,
      .explains = TRUE,
      .function = inline_nonterminal,
  },
  {
      .name = "precedence",
      .title = N_("Operator Precedence"),
      .summary = N_("Builds an unambiguous grammar of expressions from levels of operators."),
      .n_operands = 1,
      .gives = NRD_GIVES_DOCUMENT,
      .parameters = precedence_parameters,
      .kinds = NRD_GRAMMAR,
      .explains = TRUE,
      .function = precedence,
  },
};

const NrdFamily nrd_rewriting_family = { N_("Normal Forms"), rows, G_N_ELEMENTS(rows) };
