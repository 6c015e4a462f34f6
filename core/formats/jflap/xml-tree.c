/* Built from libxml2's events, since its own tree has no columns and cannot be cancelled. */
#include "core/formats/jflap/xml-tree.h"

#include "core/formats/text.h"

#include <glib/gi18n-lib.h>
#include <libxml/parser.h>
#include <string.h>

struct _NrdXmlTree {
  GPtrArray *elements; /* the root first */
  GStringChunk *strings;
};

/* How libxml2 hands over an attribute. */
enum {
  ATTRIBUTE_NAME = 0,
  ATTRIBUTE_VALUE = 3,
  ATTRIBUTE_VALUE_END = 4,
  ATTRIBUTE_SIZE = 5,
};

typedef struct {
  NrdXmlTree *tree;
  NrdXmlRootFunc check_root;
  NrdBudget *budget;
  xmlParserCtxt *context;
  GError *error;

  const char *start;  /* of what libxml2 is given */
  const char *unread; /* by libxml2 */
  const char *located;
  NrdPlace place; /* of LOCATED */

  GPtrArray *open;            /* borrowed, innermost last */
  NrdXmlElement *last_closed; /* NULL if an element was opened since */
  GString *text;
} Parser;

static void
free_element(gpointer data)
{
  g_strfreev(((NrdXmlElement *)data)->attributes);
  g_free(data);
}

static const char *
get_position(const Parser *parser)
{
  return CLAMP(parser->start + xmlByteConsumed(parser->context), parser->located, parser->unread);
}

static NrdPlace
locate(Parser *parser, const char *at)
{
  parser->place = nrd_text_advance(parser->place, parser->located, at);
  parser->located = at;
  return parser->place;
}

static char **
copy_attributes(const xmlChar **attributes, int n_attributes)
{
  char **copy = n_attributes > 0 ? g_new0(char *, 2 * (gsize)n_attributes + 1) : NULL;

  for (gsize i = 0; i < (gsize)n_attributes; i++) {
    const char **attribute = (const char **)attributes + i * ATTRIBUTE_SIZE;

    copy[2 * i] = g_strdup(attribute[ATTRIBUTE_NAME]);
    copy[2 * i + 1] = g_strndup(attribute[ATTRIBUTE_VALUE],
                                attribute[ATTRIBUTE_VALUE_END] - attribute[ATTRIBUTE_VALUE]);
  }
  return copy;
}

/* libxml2 stands on the last character of the start tag, or on its closing slash. */
static NrdXmlElement *
new_element(Parser *parser, const char *name)
{
  NrdXmlElement *element = g_new0(NrdXmlElement, 1);
  const char *tag_end = get_position(parser);

  element->name = g_string_chunk_insert_const(parser->tree->strings, name);
  element->text = "";
  element->source = tag_end;
  while (element->source > parser->located && *element->source != '<')
    element->source--;
  element->source_content = tag_end + 1;
  element->place = locate(parser, element->source);
  return element;
}

/* A name that the end of the text cuts short is not judged; its own error follows. */
static gboolean
may_open(Parser *parser, const char *name)
{
  guint64 n_elements = parser->tree->elements->len;

  if (parser->error != NULL)
    return FALSE;
  if (n_elements == 0 && *get_position(parser) != '\0')
    return parser->check_root(name, &parser->error);
  return nrd_budget_allow_bytes(parser->budget, n_elements * sizeof(NrdXmlElement), &parser->error);
}

static void
on_start(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
         int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
         const xmlChar **attributes)
{
  Parser *parser = data;
  NrdXmlElement *element = NULL;

  if (!may_open(parser, (const char *)name)) {
    xmlStopParser(parser->context);
    return;
  }
  element = new_element(parser, (const char *)name);
  element->attributes = copy_attributes(attributes, n_attributes);
  if (parser->last_closed != NULL)
    parser->last_closed->next = element;
  else if (parser->open->len > 0)
    ((NrdXmlElement *)parser->open->pdata[parser->open->len - 1])->first_child = element;
  parser->last_closed = NULL;
  g_ptr_array_add(parser->tree->elements, element);
  g_ptr_array_add(parser->open, element);
  g_string_truncate(parser->text, 0);
}

static void
on_end(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  Parser *parser = data;
  NrdXmlElement *element = NULL;

  if (parser->error != NULL)
    return;
  element = g_ptr_array_steal_index(parser->open, parser->open->len - 1);
  if (element->first_child == NULL)
    element->text = g_string_chunk_insert(parser->tree->strings, parser->text->str);
  parser->last_closed = element;
}

static void
on_text(void *data, const xmlChar *text, int length)
{
  g_string_append_len(((Parser *)data)->text, (const char *)text, length);
}

/* Entities are declared here and nowhere else, so stopping here rules them out. */
static void
on_doctype(void *data, const xmlChar *name, const xmlChar *public_id, const xmlChar *system_id)
{
  Parser *parser = data;

  if (parser->error == NULL && parser->check_root((const char *)name, &parser->error))
    nrd_fail_at(&parser->error, locate(parser, get_position(parser)),
                _("The file has a DOCTYPE declaration, which is not read. Remove it."));
  xmlStopParser(parser->context);
}

static void
on_error(void *data, const xmlError *cause)
{
  Parser *parser = data;
  g_autofree char *message = NULL;
  const char *at = NULL;

  if (parser->error != NULL || cause->level < XML_ERR_FATAL)
    return;
  at = get_position(parser);
  if (*at == '\0' && cause->code != XML_ERR_DOCUMENT_END) {
    nrd_fail_at(&parser->error, locate(parser, at),
                _("The file ends in the middle of its XML. It may have been cut short."));
    return;
  }
  message = g_utf8_make_valid(cause->message, (gssize)strcspn(cause->message, "\n"));
  nrd_fail_at(&parser->error, locate(parser, at), _("The XML is not well formed (%s)."), message);
}

static int
on_read(void *data, char *buffer, int size)
{
  Parser *parser = data;
  gsize length = strnlen(parser->unread, size);

  memcpy(buffer, parser->unread, length);
  parser->unread += length;
  return (int)length;
}

static void
run_parser(Parser *parser)
{
  xmlSAXHandler events = {
    .initialized = XML_SAX2_MAGIC,
    .startElementNs = on_start,
    .endElementNs = on_end,
    .characters = on_text,
    .ignorableWhitespace = on_text,
    .internalSubset = on_doctype,
    .serror = (xmlStructuredErrorFunc)on_error,
  };

  parser->context =
      xmlCreateIOParserCtxt(&events, parser, on_read, NULL, parser, XML_CHAR_ENCODING_NONE);
  /* Without NOENT, an ampersand in an attribute would arrive still escaped. */
  xmlCtxtUseOptions(parser->context, XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_IGNORE_ENC);
  if (xmlParseDocument(parser->context) != 0 && parser->error == NULL)
    nrd_fail(&parser->error, _("The XML is not well formed."));
  xmlFreeParserCtxt(parser->context);
}

static const NrdXmlElement *
find_from(const NrdXmlElement *element, const char *name)
{
  while (element != NULL && !g_str_equal(element->name, name))
    element = element->next;
  return element;
}

NrdXmlTree *
nrd_xml_tree_parse(const char *text, NrdXmlRootFunc check_root, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdXmlTree) self = g_new0(NrdXmlTree, 1);
  g_autoptr(GPtrArray) open = g_ptr_array_new();
  g_autoptr(GString) element_text = g_string_new(NULL);
  /* Pasting often leaves a blank line before the declaration, where XML allows none. */
  const char *start = text + strspn(text, " \t\n");
  Parser parser = {
    .tree = self,
    .check_root = check_root,
    .budget = budget,
    .start = start,
    .unread = start,
    .located = text,
    .place = NRD_TEXT_START,
    .open = open,
    .text = element_text,
  };

  self->elements = g_ptr_array_new_with_free_func(free_element);
  self->strings = g_string_chunk_new(BUFSIZ);
  run_parser(&parser);
  if (parser.error == NULL)
    return g_steal_pointer(&self);
  g_propagate_error(error, parser.error);
  return NULL;
}

void
nrd_xml_tree_free(NrdXmlTree *self)
{
  g_ptr_array_unref(self->elements);
  g_string_chunk_free(self->strings);
  g_free(self);
}

const NrdXmlElement *
nrd_xml_tree_get_root(const NrdXmlTree *self)
{
  return self->elements->pdata[0];
}

const NrdXmlElement *
nrd_xml_find_child(const NrdXmlElement *self, const char *name)
{
  return find_from(self->first_child, name);
}

const NrdXmlElement *
nrd_xml_find_next(const NrdXmlElement *self)
{
  return find_from(self->next, self->name);
}

const char *
nrd_xml_get_child_text(const NrdXmlElement *self, const char *name)
{
  const NrdXmlElement *child = nrd_xml_find_child(self, name);

  return child != NULL ? child->text : "";
}

const char *
nrd_xml_get_attribute(const NrdXmlElement *self, const char *name)
{
  for (char **attribute = self->attributes; attribute != NULL && *attribute != NULL; attribute += 2)
    if (g_str_equal(attribute[0], name))
      return attribute[1];
  return NULL;
}

NrdXmlCursor
nrd_xml_cursor_start(const NrdXmlElement *element)
{
  return (NrdXmlCursor){
    .at = element->text,
    .place = nrd_text_advance(element->place, element->source, element->source_content),
    .source = element->source_content,
  };
}

/* The place follows entities, and stays at the start of a comment or CDATA section. */
void
nrd_xml_cursor_advance(NrdXmlCursor *self)
{
  const char *source = self->source;

  self->at = g_utf8_next_char(self->at);
  if (*source == '<')
    return;
  self->source = *source == '&' ? strchr(source, ';') + 1 : g_utf8_next_char(source);
  self->place = nrd_text_advance(self->place, source, self->source);
}
