/* What the tests of operations that give a grammar ask of each. */
#pragma once

#include "core/base/error.h"
#include "core/formats/notation.h"
#include "core/grammar/analysis.h"
#include "tests/core/regular/oracles.h"

#include <string.h>

/* The result, read back from the notation. It is the same with steps as without. */
static inline NrdSnapshot *
apply_and_reread(const char *name, NrdRequest request)
{
  g_autoptr(NrdExplanation) explanation = nrd_explanation_new("Title");
  g_autoptr(NrdSnapshot) plain = apply_request(name, &request);
  g_autoptr(NrdSnapshot) explained = NULL;
  g_autofree char *text = nrd_notation_write(plain, NRD_NOTATION_DEFINITION);
  NrdSnapshot *reread = read_document(text);

  request.explanation = explanation;
  explained = apply_request(name, &request);
  assert_definition(explained, text);
  assert_definition(reread, text);
  g_assert_cmpuint(nrd_explanation_get_n_steps(explanation), >, 1);
  return reread;
}

static inline void
assert_no_useless_symbols(const NrdSnapshot *document)
{
  g_autoptr(NrdCfg) cfg = nrd_cfg_new(nrd_snapshot_get_grammar(document), NULL);
  g_autofree guint8 *useful = nrd_cfg_find_useful(cfg);

  for (guint32 letter = 0; letter < cfg->n_nonterminals; letter++)
    g_assert_true(useful[letter] || (letter == cfg->start && cfg->n_rules == 0));
}

static inline void
assert_rules(const NrdSnapshot *document, const char *expected)
{
  g_autofree char *text = nrd_notation_write(document, NRD_NOTATION_DEFINITION);

  g_assert_cmpstr(strstr(text, "\n\n") + 2, ==, expected);
}

static inline void
assert_refused(const char *name, NrdRequest request, NrdError code, const char *words)
{
  g_autoptr(GError) error = NULL;

  g_assert_null(nrd_operation_apply(nrd_operations_find(name), &request, &error));
  g_assert_error(error, NRD_ERROR, (int)code);
  if (strstr(error->message, words) == NULL)
    g_error("“%s” lacks “%s”", error->message, words);
}
