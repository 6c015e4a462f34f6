#include "core/formats/jflap/xml-writer.h"

#include "core/base/error.h"

#include <glib/gi18n-lib.h>
#include <libxml/chvalid.h>
#include <libxml/xmlwriter.h>

struct _NrdXmlWriter {
  xmlTextWriter *writer;
  GString *out;
  gunichar forbidden; /* the first character that XML cannot hold, or 0 */
};

static int
on_write(void *data, const char *buffer, int length)
{
  g_string_append_len(data, buffer, length);
  return length;
}

static gboolean
can_hold(NrdXmlWriter *self, const char *text)
{
  for (const char *at = text; *at != '\0' && self->forbidden == 0; at = g_utf8_next_char(at))
    if (!xmlIsChar(g_utf8_get_char(at)))
      self->forbidden = g_utf8_get_char(at);
  return self->forbidden == 0;
}

NrdXmlWriter *
nrd_xml_writer_new(void)
{
  NrdXmlWriter *self = g_new0(NrdXmlWriter, 1);

  self->out = g_string_new(NULL);
  self->writer = xmlNewTextWriter(xmlOutputBufferCreateIO(on_write, NULL, self->out, NULL));
  xmlTextWriterSetIndent(self->writer, TRUE);
  xmlTextWriterSetIndentString(self->writer, BAD_CAST "\t");
  xmlTextWriterStartDocument(self->writer, "1.0", "UTF-8", "no");
  return self;
}

void
nrd_xml_writer_free(NrdXmlWriter *self)
{
  g_clear_pointer(&self->writer, xmlFreeTextWriter);
  if (self->out != NULL)
    g_string_free(self->out, TRUE);
  g_free(self);
}

void
nrd_xml_writer_open(NrdXmlWriter *self, const char *name)
{
  xmlTextWriterStartElement(self->writer, BAD_CAST name);
}

void
nrd_xml_writer_add_attribute(NrdXmlWriter *self, const char *name, const char *value)
{
  if (can_hold(self, value))
    xmlTextWriterWriteAttribute(self->writer, BAD_CAST name, BAD_CAST value);
}

void
nrd_xml_writer_close(NrdXmlWriter *self)
{
  xmlTextWriterEndElement(self->writer);
}

void
nrd_xml_writer_add(NrdXmlWriter *self, const char *name, const char *text)
{
  nrd_xml_writer_open(self, name);
  if (*text != '\0' && can_hold(self, text))
    xmlTextWriterWriteString(self->writer, BAD_CAST text);
  nrd_xml_writer_close(self);
}

gboolean
nrd_xml_writer_check(NrdXmlWriter *self, NrdBudget *budget, GError **error)
{
  if (self->forbidden != 0)
    return nrd_fail(error, _("The document has the character U+%04X, which XML cannot hold."),
                    self->forbidden);
  return nrd_budget_allow_bytes(budget, self->out->len, error);
}

char *
nrd_xml_writer_finish(NrdXmlWriter *self, NrdBudget *budget, GError **error)
{
  xmlTextWriterEndDocument(self->writer);
  g_clear_pointer(&self->writer, xmlFreeTextWriter);
  if (!nrd_xml_writer_check(self, budget, error))
    return NULL;
  return g_string_free(g_steal_pointer(&self->out), FALSE);
}
