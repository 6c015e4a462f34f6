/* An XML document as a tree of elements that know their place in the text. Nothing outside the text
 * is ever read, and no entity can be declared. */
#pragma once

#include "core/base/budget.h"
#include "core/base/error.h"

typedef struct _NrdXmlTree NrdXmlTree;
typedef struct _NrdXmlElement NrdXmlElement;

struct _NrdXmlElement {
  const char *name;
  const char *text; /* untrimmed; empty in an element that has children */
  NrdPlace place;
  NrdXmlElement *first_child;
  NrdXmlElement *next;

  /* Private. */
  char **attributes; /* name, value, name, value…; may be NULL */
  const char *source;
  const char *source_content;
};

/* Judges the name of the root element before anything else is parsed. */
typedef gboolean (*NrdXmlRootFunc)(const char *name, GError **error);

/* Borrows TEXT, which is UTF-8 whatever it declares. */
NrdXmlTree *nrd_xml_tree_parse(const char *text, NrdXmlRootFunc check_root, NrdBudget *budget,
                               GError **error);
void nrd_xml_tree_free(NrdXmlTree *self);

const NrdXmlElement *nrd_xml_tree_get_root(const NrdXmlTree *self);

/* The first child called NAME, or NULL. */
const NrdXmlElement *nrd_xml_find_child(const NrdXmlElement *self, const char *name);

/* The next sibling of the same name, or NULL. */
const NrdXmlElement *nrd_xml_find_next(const NrdXmlElement *self);

/* Empty if there is no such child. */
const char *nrd_xml_get_child_text(const NrdXmlElement *self, const char *name);

/* NULL if there is none. */
const char *nrd_xml_get_attribute(const NrdXmlElement *self, const char *name);

/* Walks an element's text, a character at a time. */
typedef struct {
  const char *at;
  NrdPlace place;
  const char *source; /* private */
} NrdXmlCursor;

NrdXmlCursor nrd_xml_cursor_start(const NrdXmlElement *element);
void nrd_xml_cursor_advance(NrdXmlCursor *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(NrdXmlTree, nrd_xml_tree_free)
