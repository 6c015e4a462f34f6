#include "core/operations/families.h"

#include "core/grammar/forms.h"

#include <glib/gi18n-lib.h>

static NrdSnapshot *
construct(NrdConstruction construction, const NrdRequest *request, GError **error)
{
  return nrd_construct(construction, nrd_snapshot_get_grammar(request->operands[0]),
                       request->explanation, request->budget, error);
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

static const NrdOperation rows[] = {
  {
      .name = "remove-useless",
      .title = N_("Remove Useless Symbols"),
      .summary =
          N_("Drops the nonterminals that derive no word, then those that cannot be reached."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .explains = TRUE,
      .function = remove_useless,
  },
  {
      .name = "remove-unit",
      .title = N_("Remove Unit Rules"),
      .summary = N_("Replaces the rules whose right side is a single nonterminal."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .explains = TRUE,
      .function = remove_unit,
  },
  {
      .name = "proper",
      .title = N_("Make Proper"),
      .summary = N_("Removes ε-rules, unit rules and useless symbols, in that order."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .explains = TRUE,
      .function = proper,
  },
  {
      .name = "cnf",
      .title = N_("Chomsky Normal Form"),
      .summary = N_("Builds a grammar whose right sides are two nonterminals or one terminal."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .explains = TRUE,
      .function = cnf,
  },
  {
      .name = "gnf",
      .title = N_("Greibach Normal Form"),
      .summary =
          N_("Builds a grammar whose right sides are one terminal and then only nonterminals."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .explains = TRUE,
      .function = gnf,
  },
  {
      .name = "remove-left-recursion",
      .title = N_("Remove Left Recursion"),
      .summary = N_("Removes direct, indirect and hidden left recursion."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .explains = TRUE,
      .function = remove_left_recursion,
  },
  {
      .name = "left-factor",
      .title = N_("Left-Factor"),
      .summary = N_("Merges the rules of a nonterminal that begin with the same symbols."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .explains = TRUE,
      .function = left_factor,
  },
};

const NrdFamily nrd_normal_form_family = { N_("Normal Forms"), rows, G_N_ELEMENTS(rows) };
