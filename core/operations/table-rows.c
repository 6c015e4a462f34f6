#include "core/operations/families.h"

#include "core/grammar/tables/tables.h"

#include <glib/gi18n-lib.h>

static const NrdParameter parameters[] = {
  { .name = "word", .title = N_("Word to Parse"), .example = "abb" },
  { NULL },
};

static const NrdMethod lr_methods[] = {
  [NRD_LR_SIMPLE] = { "slr", N_("SLR(1)") },
  [NRD_LR_LOOKAHEAD] = { "lalr", N_("LALR(1)") },
  [NRD_LR_CANONICAL] = { "lr1", N_("Canonical LR(1)") },
  { NULL },
};

static NrdSnapshot *
first_follow(const NrdRequest *request, GError **error)
{
  if (!nrd_report_first_follow(nrd_snapshot_get_grammar(request->operands[0]), request->explanation,
                               request->budget, error))
    return NULL;
  return nrd_snapshot_draft(request->operands[0]);
}

static NrdSnapshot *
ll1(const NrdRequest *request, GError **error)
{
  if (!nrd_report_ll1(nrd_snapshot_get_grammar(request->operands[0]), request->values[0],
                      request->explanation, request->budget, error))
    return NULL;
  return nrd_snapshot_draft(request->operands[0]);
}

static NrdSnapshot *
lr(const NrdRequest *request, GError **error)
{
  if (!nrd_report_lr(nrd_snapshot_get_grammar(request->operands[0]), request->method,
                     request->values[0], request->explanation, request->budget, error))
    return NULL;
  return nrd_snapshot_draft(request->operands[0]);
}

static const NrdOperation rows[] = {
  {
      .name = "first-follow",
      .title = N_("FIRST and FOLLOW Sets"),
      .summary = N_("Finds the terminals that can begin and follow each nonterminal."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_REPORT,
      .explains = TRUE,
      .function = first_follow,
  },
  {
      .name = "ll1",
      .title = N_("LL(1) Table"),
      .summary = N_("Builds the predictive table, explains its conflicts, and can parse a word."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_REPORT,
      .explains = TRUE,
      .parameters = parameters,
      .function = ll1,
  },
  {
      .name = "lr",
      .title = N_("LR Tables"),
      .summary = N_("Builds the item automaton with its ACTION and GOTO tables, explains their "
                    "conflicts, and can parse a word."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_REPORT,
      .explains = TRUE,
      .parameters = parameters,
      .methods = lr_methods,
      .function = lr,
  },
};

const NrdFamily nrd_table_family = { N_("Parsing"), rows, G_N_ELEMENTS(rows) };
