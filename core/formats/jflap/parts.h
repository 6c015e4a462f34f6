/* What each type of JFLAP file supplies to the frame, and what they all share. */
#pragma once

#include "core/formats/jflap/xml-tree.h"
#include "core/formats/jflap/xml-writer.h"
#include "core/model/snapshot.h"

typedef struct {
  NrdBudget *budget;
  GPtrArray *warnings;
  GHashTable *judged; /* the labels that have had their chance of a warning */
} NrdJflapReading;

typedef struct {
  NrdXmlWriter *xml;
  NrdBudget *budget;
  GPtrArray *warnings;
  NrdAlphabet *symbols; /* those written so far */
} NrdJflapWriting;

/* Whether this is the file's first LABEL, so that a warning about it would be news. */
gboolean nrd_jflap_is_new_label(NrdJflapReading *reading, const char *label);

/* Appends a symbol for each character of TEXT to WORD. */
void nrd_jflap_split(const char *text, GArray *word);

/* Whether TEXT has a λ, an ε or one of their typographic forms. */
gboolean nrd_jflap_has_empty_word_sign(const char *text);

/* Notes that SYMBOL is in the file. Fails if it has several characters. */
gboolean nrd_jflap_use_symbol(NrdJflapWriting *writing, NrdSymbol symbol, GError **error);

/* Java's characters end here; JFLAP takes a later one for two. */
#define NRD_JFLAP_LAST_CHARACTER 0xFFFF

/* Readers take the root element, and return a draft. Writers write what follows the type. */

NrdSnapshot *nrd_jflap_read_automaton(const NrdXmlElement *root, NrdJflapReading *reading,
                                      GError **error);
gboolean nrd_jflap_write_automaton(const NrdSnapshot *document, NrdJflapWriting *writing,
                                   GError **error);

NrdSnapshot *nrd_jflap_read_expression(const NrdXmlElement *root, NrdJflapReading *reading,
                                       GError **error);
gboolean nrd_jflap_write_expression(const NrdSnapshot *document, NrdJflapWriting *writing,
                                    GError **error);

NrdSnapshot *nrd_jflap_read_grammar(const NrdXmlElement *root, NrdJflapReading *reading,
                                    GError **error);
gboolean nrd_jflap_write_grammar(const NrdSnapshot *document, NrdJflapWriting *writing,
                                 GError **error);

/* Whether a grammar takes CHARACTER for a nonterminal. */
gboolean nrd_jflap_is_variable(gunichar character);
