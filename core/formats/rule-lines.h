/* A grammar's text as a table of its lines of rules, to change one at a time. Comments and settings
 * stay as they are. */
#pragma once

#include "core/model/snapshot.h"

typedef struct _NrdRuleLines NrdRuleLines;

/* DOCUMENT has a grammar, and no typing error. */
NrdRuleLines *nrd_rule_lines_new(const NrdSnapshot *document);
void nrd_rule_lines_free(NrdRuleLines *self);

guint nrd_rule_lines_get_count(const NrdRuleLines *self);

/* The left side is empty on a line that goes on with the rule above. */
const char *nrd_rule_lines_get_left(const NrdRuleLines *self, guint row);
const char *nrd_rule_lines_get_right(const NrdRuleLines *self, guint row);

/* The whole text with one row changed. The row past the last is a new one, and two empty sides
 * remove a row. */
char *nrd_rule_lines_replace(const NrdRuleLines *self, guint row, const char *left,
                             const char *right);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdRuleLines, nrd_rule_lines_free)
