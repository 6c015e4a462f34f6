/* The table of questions about one document. `info` and the Properties panel are made from it. */
#pragma once

#include "core/base/budget.h"
#include "core/model/snapshot.h"

typedef struct {
  const char *key;
  const char *title; /* untranslated: pass it through _() */
  NrdKinds kinds;
  /* Returns a boolean ("b"), a count ("t"), a keyword ("s") or names sorted by code point ("as"),
   * not floating. Fails with NRD_ERROR_INPUT, giving the reason, where the question has no exact
   * answer for this document. */
  GVariant *(*function)(const NrdSnapshot *document, NrdBudget *budget, GError **error);
} NrdProperty;

guint nrd_properties_get_count(void);
const NrdProperty *nrd_properties_get(guint index);

/* NULL if there is none with that key. */
const NrdProperty *nrd_properties_find(const char *key);

/* Checks the document's kind first. */
GVariant *nrd_property_compute(const NrdProperty *self, const NrdSnapshot *document,
                               NrdBudget *budget, GError **error);
