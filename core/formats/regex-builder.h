/* Operator precedence for expressions, shared by the readers of each syntax. A reader scans its
 * text and hands over what it finds; nesting costs no recursion. */
#pragma once

#include "core/base/error.h"
#include "core/model/regex.h"

typedef struct _NrdRegexBuilder NrdRegexBuilder;

/* Borrows REGEX, and adds nodes to it. */
NrdRegexBuilder *nrd_regex_builder_new(NrdRegex *regex);
void nrd_regex_builder_free(NrdRegexBuilder *self);

/* NODE has no operands. Neighbours are concatenated. */
void nrd_regex_builder_add_atom(NrdRegexBuilder *self, NrdRegexNode node);

/* NODE takes one operand, which the builder fills in. */
gboolean nrd_regex_builder_add_postfix(NrdRegexBuilder *self, NrdRegexNode node, NrdPlace place,
                                       GError **error);
gboolean nrd_regex_builder_add_union(NrdRegexBuilder *self, NrdPlace place, GError **error);
void nrd_regex_builder_open(NrdRegexBuilder *self, NrdPlace place);
gboolean nrd_regex_builder_close(NrdRegexBuilder *self, NrdPlace place, GError **error);

/* Sets the root. PLACE is where the expression starts. */
gboolean nrd_regex_builder_finish(NrdRegexBuilder *self, NrdPlace place, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdRegexBuilder, nrd_regex_builder_free)
