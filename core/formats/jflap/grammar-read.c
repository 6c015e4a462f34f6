/* JFLAP allows a left side of terminals alone, and Nerode does not. The first terminal of such a
 * side gets a nonterminal that stands in for it everywhere and derives it, which keeps the
 * language. */
#include "core/formats/jflap/parts.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
  NrdJflapReading *reading;
  NrdGrammar *grammar;
  NrdAlphabet *replaced; /* the terminals that have a stand-in */
} Reader;

/* Has several characters, so it is no symbol of the file. */
static NrdSymbol
stand_in_for(NrdSymbol terminal)
{
  g_autofree char *name = g_strdup_printf("T_%s", nrd_symbol_text(terminal));

  return nrd_symbol_intern(name);
}

static gboolean
has_variable(const char *side)
{
  for (const char *at = side; *at != '\0'; at = g_utf8_next_char(at))
    if (nrd_jflap_is_variable(g_utf8_get_char(at)))
      return TRUE;
  return FALSE;
}

static void
find_replaced_terminals(Reader *reader, const NrdXmlElement *root)
{
  for (const NrdXmlElement *production = nrd_xml_find_child(root, "production"); production != NULL;
       production = nrd_xml_find_next(production)) {
    const char *left = nrd_xml_get_child_text(production, "left");
    NrdSymbol terminal = NRD_EPSILON;

    if (*left == '\0' || has_variable(left))
      continue;
    terminal = nrd_symbol_from_character(g_utf8_get_char(left));
    if (!nrd_alphabet_contains(reader->replaced, terminal))
      nrd_warn_at(reader->reading->warnings, production->place,
                  _("The left side “%s” has no variable, so the new variable “%s” stands for “%s” "
                    "in all rules. The language is the same."),
                  left, nrd_symbol_text(stand_in_for(terminal)), nrd_symbol_text(terminal));
    nrd_alphabet_add(reader->replaced, terminal);
  }
}

static void
judge_side(NrdJflapReading *reading, const NrdXmlElement *side)
{
  if (!nrd_jflap_is_new_label(reading, side->text))
    return;
  if (strchr(side->text, '|') != NULL)
    nrd_warn_at(reading->warnings, side->place,
                _("As in JFLAP, the bar in “%s” is a terminal. Each alternative needs a rule of "
                  "its own."),
                side->text);
  else if (nrd_jflap_has_empty_word_sign(side->text))
    nrd_warn_at(reading->warnings, side->place,
                _("As in JFLAP, a typed λ or ε, as in “%s”, is a terminal. A rule for the empty "
                  "word has an empty right side."),
                side->text);
  else if (strpbrk(side->text, " \t\n\r") != NULL)
    nrd_warn_at(reading->warnings, side->place,
                _("As in JFLAP, the white space in “%s” is a terminal, which words must have too."),
                side->text);
}

static GArray *
read_side(Reader *reader, const NrdXmlElement *production, const char *name)
{
  const NrdXmlElement *side = nrd_xml_find_child(production, name);
  GArray *word = nrd_word_array_new();

  if (side == NULL)
    return word;
  judge_side(reader->reading, side);
  nrd_jflap_split(side->text, word);
  for (guint i = 0; i < word->len; i++) {
    NrdSymbol *symbol = &g_array_index(word, NrdSymbol, i);

    if (nrd_alphabet_contains(reader->replaced, *symbol))
      *symbol = stand_in_for(*symbol);
    else if (!nrd_jflap_is_variable(nrd_symbol_get_character(*symbol)))
      continue;
    nrd_grammar_add_nonterminal(reader->grammar, *symbol);
  }
  return word;
}

static gboolean
read_production(Reader *reader, const NrdXmlElement *production, GError **error)
{
  const char *left_text = nrd_xml_get_child_text(production, "left");
  g_autoptr(GArray) left = read_side(reader, production, "left");
  g_autoptr(GArray) right = read_side(reader, production, "right");

  if (left->len == 0)
    return right->len == 0 ||
           nrd_fail_at(error, production->place, _("This production has no left side."));
  if (nrd_grammar_get_n_rules(reader->grammar) == 0) {
    if (left->len > 1 || !has_variable(left_text))
      return nrd_fail_at(error, production->place,
                         _("The first left side is the start, so it must be one capital letter, "
                           "and “%s” is not."),
                         left_text);
    nrd_grammar_set_start(reader->grammar, g_array_index(left, NrdSymbol, 0));
  }
  nrd_grammar_add_rule(reader->grammar, nrd_word_of(left), nrd_word_of(right));
  return nrd_budget_allow_states(reader->reading->budget, nrd_grammar_get_n_rules(reader->grammar),
                                 error);
}

NrdSnapshot *
nrd_jflap_read_grammar(const NrdXmlElement *root, NrdJflapReading *reading, GError **error)
{
  g_autoptr(NrdGrammar) grammar = nrd_grammar_new();
  g_autoptr(NrdAlphabet) replaced = nrd_alphabet_new();
  Reader reader = { reading, grammar, replaced };

  find_replaced_terminals(&reader, root);
  for (const NrdXmlElement *production = nrd_xml_find_child(root, "production"); production != NULL;
       production = nrd_xml_find_next(production)) {
    if (!read_production(&reader, production, error))
      return NULL;
  }
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(replaced); letter++) {
    NrdSymbol terminal = nrd_alphabet_get(replaced, letter);
    NrdSymbol stand_in = stand_in_for(terminal);

    nrd_grammar_add_rule(grammar, (NrdWord){ &stand_in, 1 }, (NrdWord){ &terminal, 1 });
  }
  return nrd_snapshot_new_grammar(g_steal_pointer(&grammar));
}
