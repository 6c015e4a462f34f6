/* Writes indented XML, a tag at a time. The first fault is kept, and reported by the next check. */
#pragma once

#include "core/base/budget.h"

typedef struct _NrdXmlWriter NrdXmlWriter;

NrdXmlWriter *nrd_xml_writer_new(void);
void nrd_xml_writer_free(NrdXmlWriter *self);

void nrd_xml_writer_open(NrdXmlWriter *self, const char *name);
void nrd_xml_writer_add_attribute(NrdXmlWriter *self, const char *name, const char *value);
void nrd_xml_writer_close(NrdXmlWriter *self);

/* A whole element, without padding. */
void nrd_xml_writer_add(NrdXmlWriter *self, const char *name, const char *text);

/* Fails if some text had a character that XML cannot hold, or the output has outgrown BUDGET. */
gboolean nrd_xml_writer_check(NrdXmlWriter *self, NrdBudget *budget, GError **error);

/* Closes what is open, checks, and hands over the text. */
char *nrd_xml_writer_finish(NrdXmlWriter *self, NrdBudget *budget, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdXmlWriter, nrd_xml_writer_free)
