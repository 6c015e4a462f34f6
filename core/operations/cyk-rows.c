#include "core/operations/families.h"

#include "core/grammar/ambiguity.h"
#include "core/grammar/cyk.h"
#include "core/operations/report-rows.h"

#include <glib/gi18n-lib.h>

#define MAX_LENGTH 10000

static const NrdParameter cyk_parameters[] = {
  { "word", N_("Word"), "aabb", TRUE },
  { NULL },
};

static const NrdParameter ambiguity_parameters[] = {
  { "length", N_("Greatest length"), "8", FALSE },
  { NULL },
};

static NrdSnapshot *
cyk(const NrdRequest *request, GError **error)
{
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(request->operands[0]);
  g_autoptr(GArray) word =
      nrd_word_split(request->values[0], nrd_grammar_get_terminals(grammar), NULL);

  return nrd_request_end_report(
      request,
      nrd_report_cyk(grammar, nrd_word_of(word), request->explanation, request->budget, error));
}

static NrdSnapshot *
ambiguity(const NrdRequest *request, GError **error)
{
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(request->operands[0]);
  guint length = NRD_ANY_LENGTH;

  if (!nrd_request_read_number(request, ambiguity_parameters, 0, 0, MAX_LENGTH, &length, error))
    return NULL;
  return nrd_request_end_report(
      request, nrd_report_ambiguity(grammar, length, request->explanation, request->budget, error));
}

static const NrdOperation rows[] = {
  {
      .name = "cyk",
      .title = N_("CYK Table"),
      .summary = N_("Decides whether a word is in the language by filling the CYK table."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_REPORT,
      .explains = TRUE,
      .parameters = cyk_parameters,
      .function = cyk,
  },
  {
      .name = "ambiguity",
      .title = N_("Find Ambiguity"),
      .summary = N_("Looks for a shortest word that has two derivation trees."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_REPORT,
      .explains = TRUE,
      .parameters = ambiguity_parameters,
      .function = ambiguity,
  },
};

const NrdFamily nrd_cyk_family = { N_("Parsing"), rows, G_N_ELEMENTS(rows) };
