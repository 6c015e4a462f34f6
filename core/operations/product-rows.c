#include "core/operations/families.h"

#include "core/grammar/product/product.h"

#include <glib/gi18n-lib.h>

#define SECOND_KINDS (NRD_FA | NRD_REGEX | NRD_GRAMMAR)

enum {
  RIGHT,
  LEFT
};

static const NrdMethod sides[] = {
  [RIGHT] = { "right", N_("Right Quotient") },
  [LEFT] = { "left", N_("Left Quotient") },
  { NULL, NULL },
};

static NrdSnapshot *
multiply(NrdProduct product, const NrdRequest *request, GError **error)
{
  return nrd_make_product(product, request->operands[0], request->operands[1], request->explanation,
                          request->budget, error);
}

static NrdSnapshot *
intersect(const NrdRequest *request, GError **error)
{
  return multiply(NRD_PRODUCT_INTERSECTION, request, error);
}

static NrdSnapshot *
difference(const NrdRequest *request, GError **error)
{
  return multiply(NRD_PRODUCT_DIFFERENCE, request, error);
}

static NrdSnapshot *
shuffle(const NrdRequest *request, GError **error)
{
  return multiply(NRD_PRODUCT_SHUFFLE, request, error);
}

static NrdSnapshot *
quotient(const NrdRequest *request, GError **error)
{
  return multiply(request->method == LEFT ? NRD_PRODUCT_LEFT_QUOTIENT : NRD_PRODUCT_RIGHT_QUOTIENT,
                  request, error);
}

static NrdSnapshot *
included(const NrdRequest *request, GError **error)
{
  if (!nrd_report_inclusion(request->operands[0], request->operands[1], request->explanation,
                            request->budget, error))
    return NULL;
  return nrd_snapshot_draft(request->operands[0]);
}

static const NrdOperation rows[] = {
  {
      .name = "intersect",
      .title = N_("Intersection"),
      .summary = N_("Keeps the words that are also in a regular language."),
      .n_operands = 2,
      .second_kinds = SECOND_KINDS,
      .gives = NRD_GIVES_DOCUMENT,
      .kinds = NRD_GRAMMAR,
      .explains = TRUE,
      .function = intersect,
  },
  {
      .name = "difference",
      .title = N_("Difference"),
      .summary = N_("Drops the words that are in a regular language."),
      .n_operands = 2,
      .second_kinds = SECOND_KINDS,
      .gives = NRD_GIVES_DOCUMENT,
      .kinds = NRD_GRAMMAR,
      .explains = TRUE,
      .function = difference,
  },
  {
      .name = "shuffle",
      .title = N_("Shuffle"),
      .summary = N_("Interleaves the words with those of a regular language, in every way."),
      .n_operands = 2,
      .second_kinds = SECOND_KINDS,
      .gives = NRD_GIVES_DOCUMENT,
      .kinds = NRD_GRAMMAR,
      .explains = TRUE,
      .function = shuffle,
  },
  {
      .name = "quotient",
      .title = N_("Quotient"),
      .summary =
          N_("Cuts a word of a regular language off the end, or the beginning, of each word."),
      .n_operands = 2,
      .second_kinds = SECOND_KINDS,
      .gives = NRD_GIVES_DOCUMENT,
      .methods = sides,
      .kinds = NRD_GRAMMAR,
      .explains = TRUE,
      .function = quotient,
  },
  {
      .name = "included",
      .title = N_("Inclusion"),
      .summary = N_(
          "Tells whether a regular language has all the words, or finds a shortest that it lacks."),
      .n_operands = 2,
      .second_kinds = SECOND_KINDS,
      .gives = NRD_GIVES_REPORT,
      .kinds = NRD_GRAMMAR,
      .explains = TRUE,
      .function = included,
  },
};

const NrdFamily nrd_product_family = { N_("Closure"), rows, G_N_ELEMENTS(rows) };
