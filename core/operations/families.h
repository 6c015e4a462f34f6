/* The table of operations comes in families, each a file of rows. */
#pragma once

#include "core/operations/operations.h"

#define NRD_FA NRD_KINDS(NRD_KIND_FA)
#define NRD_REGEX NRD_KINDS(NRD_KIND_REGEX)
#define NRD_GRAMMAR NRD_KINDS(NRD_KIND_GRAMMAR)

typedef struct {
  const char *title; /* untranslated; neighbours with the same one are shown as one family */
  const NrdOperation *rows;
  guint n_rows;
} NrdFamily;

extern const NrdFamily nrd_regular_family;
extern const NrdFamily nrd_normal_form_family;
extern const NrdFamily nrd_rewriting_family;
extern const NrdFamily nrd_closure_family;
extern const NrdFamily nrd_product_family;
extern const NrdFamily nrd_table_family;
extern const NrdFamily nrd_cyk_family;
extern const NrdFamily nrd_question_family;
extern const NrdFamily nrd_pumping_family;
