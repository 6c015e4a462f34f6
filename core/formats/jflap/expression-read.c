#include "core/formats/jflap/parts.h"
#include "core/formats/regex-builder.h"

#include <glib/gi18n-lib.h>

#define LAMBDA 0x03BB

/* Operators elsewhere, but symbols to JFLAP. */
#define FALSE_OPERATORS "|∪∅?^[∗"

typedef struct {
  NrdJflapReading *reading;
  NrdRegexBuilder *builder;
  NrdAlphabet *symbols;
  gboolean needs_operand;
} Reader;

static void
judge_symbol(NrdJflapReading *reading, NrdSymbol symbol, NrdPlace place)
{
  const char *text = nrd_symbol_text(symbol);
  gunichar character = nrd_symbol_get_character(symbol);

  if (!nrd_jflap_is_new_label(reading, text))
    return;
  if (g_unichar_isspace(character))
    nrd_warn_at(reading->warnings, place,
                _("As in JFLAP, this white space is a symbol, which words must have too."));
  else if (nrd_jflap_has_empty_word_sign(text) || g_utf8_strchr(FALSE_OPERATORS, -1, character))
    nrd_warn_at(reading->warnings, place,
                _("As in JFLAP, “%s” is an ordinary symbol. JFLAP has only + for union, * for "
                  "repetition, and ! or λ for the empty word."),
                text);
}

static void
read_atom(Reader *reader, gunichar character, NrdPlace place)
{
  NrdRegexNode node = { .op = NRD_REGEX_EMPTY_WORD };

  if (character != '!' && character != LAMBDA) {
    node = (NrdRegexNode){ .op = NRD_REGEX_SYMBOL, .symbol = nrd_symbol_from_character(character) };
    nrd_alphabet_add(reader->symbols, node.symbol);
    judge_symbol(reader->reading, node.symbol, place);
  }
  nrd_regex_builder_add_atom(reader->builder, node);
}

/* The builder would notice too, but would give advice for the notation. */
static gboolean
check_has_operand(const Reader *reader, NrdPlace place, GError **error)
{
  return !reader->needs_operand ||
         nrd_fail_at(error, place,
                     _("Something is missing here. In JFLAP, + is always union, and ! is the empty "
                       "word."));
}

static gboolean
read_character(Reader *reader, gunichar character, NrdPlace place, GError **error)
{
  if ((character == '+' || character == ')') && !check_has_operand(reader, place, error))
    return FALSE;
  reader->needs_operand = character == '+' || character == '(';
  switch (character) {
  case '+':
    return nrd_regex_builder_add_union(reader->builder, place, error);
  case '*':
    return nrd_regex_builder_add_postfix(reader->builder, (NrdRegexNode){ .op = NRD_REGEX_STAR },
                                         place, error);
  case ')':
    return nrd_regex_builder_close(reader->builder, place, error);
  case '(':
    nrd_regex_builder_open(reader->builder, place);
    return TRUE;
  default:
    read_atom(reader, character, place);
    return TRUE;
  }
}

NrdSnapshot *
nrd_jflap_read_expression(const NrdXmlElement *root, NrdJflapReading *reading, GError **error)
{
  const NrdXmlElement *element = nrd_xml_find_child(root, "expression");
  g_autoptr(NrdRegex) regex = nrd_regex_new();
  g_autoptr(NrdRegexBuilder) builder = nrd_regex_builder_new(regex);
  g_autoptr(NrdAlphabet) symbols = nrd_alphabet_new();
  Reader reader = { reading, builder, symbols, TRUE };
  NrdXmlCursor cursor;

  if (element == NULL || *element->text == '\0') {
    nrd_fail_at(error, (element != NULL ? element : root)->place, _("The expression is empty."));
    return NULL;
  }
  for (cursor = nrd_xml_cursor_start(element); *cursor.at != '\0'; nrd_xml_cursor_advance(&cursor))
    if (!read_character(&reader, g_utf8_get_char(cursor.at), cursor.place, error) ||
        !nrd_budget_allow_states(reading->budget, nrd_regex_get_n_nodes(regex), error))
      return NULL;
  if (!check_has_operand(&reader, cursor.place, error) ||
      !nrd_regex_builder_finish(builder, element->place, error))
    return NULL;
  nrd_regex_declare_alphabet(regex, symbols);
  return nrd_snapshot_new_regex(g_steal_pointer(&regex));
}
