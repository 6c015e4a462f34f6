/* Nerode's own notation; docs/notation.md defines it. */
#pragma once

#include "core/model/snapshot.h"

#define NRD_FORMAT_VERSION 1

typedef enum {
  NRD_NOTATION_WHOLE,
  NRD_NOTATION_DEFINITION, /* no format line, drawing, tests or trees */
} NrdNotationExtent;

/* TEXT is valid UTF-8 whose lines end in LF. OVERRIDES, which may be NULL, lists "KEY=VALUE"
 * settings that replace the text's own. WARNINGS may be NULL. Returns a draft. */
NrdSnapshot *nrd_notation_read(const char *text, const char *const *overrides, GPtrArray *warnings,
                               GError **error);

char *nrd_notation_write(const NrdSnapshot *document, NrdNotationExtent extent);

/* The definition, but without “nonterminals:” if the rules alone read as the same grammar. With
 * that line, a new nonterminal could not just be typed. */
char *nrd_notation_write_for_typing(const NrdSnapshot *document);

/* Reads TEXT as a new definition for BASE, and carries over what the definition's text leaves out:
 * tests, notes, and the positions of the states that keep their names. Returns a draft. */
NrdSnapshot *nrd_notation_retype(const NrdSnapshot *base, const char *text, GPtrArray *warnings,
                                 GError **error);
