/* The kinds of document. */
#pragma once

#include <glib.h>

typedef enum {
  NRD_KIND_FA,
  NRD_KIND_REGEX,
  NRD_KIND_GRAMMAR,
  NRD_N_KINDS,
} NrdKind;

/* A set of kinds has one bit for each. */
typedef guint NrdKinds;

#define NRD_KINDS(kind) (1U << (kind))
#define NRD_ALL_KINDS (NRD_KINDS(NRD_N_KINDS) - 1)

/* The word that names the kind in files and on the command line. Never translated. */
const char *nrd_kind_get_keyword(NrdKind kind);
gboolean nrd_kind_from_keyword(const char *keyword, NrdKind *kind);

/* Translated. */
const char *nrd_kind_get_title(NrdKind kind);
