#include "core/formats/notation/read.h"

#include "core/formats/notation/grammar-symbols.h"

#include <glib/gi18n-lib.h>

typedef struct {
  NrdSource *source;
  NrdGrammar *grammar;
  const NrdTypedGrammar *typed;
  const NrdGrammarSymbols *symbols;
  gboolean nonterminals_declared;
} GrammarReader;

static gboolean
note_symbol(GrammarReader *reader, const NrdToken *piece, NrdSymbol symbol, GError **error)
{
  NrdGrammar *grammar = reader->grammar;
  gboolean is_terminal = nrd_alphabet_contains(nrd_grammar_get_terminals(grammar), symbol);

  if (nrd_grammar_symbols_is_nonterminal(reader->symbols, piece, symbol)) {
    if (!is_terminal)
      nrd_grammar_add_nonterminal(grammar, symbol);
    else
      return nrd_fail_at(error, piece->place,
                         _("“%s” cannot be both a terminal and a nonterminal."),
                         nrd_symbol_text(symbol));
  } else if (!is_terminal && nrd_grammar_has_declared_terminals(grammar)) {
    return nrd_fail_at(error, piece->place, _("“%s” is neither a nonterminal nor in the alphabet."),
                       nrd_symbol_text(symbol));
  }
  return TRUE;
}

/* In a grammar that does not declare its nonterminals, quotes are how one asks for a terminal. */
static gboolean
check_quoted_piece(const GrammarReader *reader, const NrdToken *piece, GError **error)
{
  if (reader->nonterminals_declared || !piece->quoted || !g_ascii_isalpha(*piece->text) ||
      !nrd_grammar_is_nonterminal(reader->grammar, nrd_symbol_lookup(piece->text)))
    return TRUE;
  return nrd_fail_at(error, piece->place, _("“%s” cannot be both a terminal and a nonterminal."),
                     piece->text);
}

static gboolean
read_side(GrammarReader *reader, NrdSide side, GArray *word, GError **error)
{
  g_array_set_size(word, 0);
  for (guint i = 0; i < side.length; i++) {
    const NrdToken *piece = nrd_typed_grammar_get_piece(reader->typed, side.first + i);
    guint first = word->len;

    nrd_grammar_symbols_split(reader->symbols, piece, word);
    for (guint k = first; k < word->len; k++)
      if (!note_symbol(reader, piece, g_array_index(word, NrdSymbol, k), error))
        return FALSE;
  }
  return TRUE;
}

static gboolean
check_right_side(const GrammarReader *reader, NrdSide side, GError **error)
{
  for (guint i = 0; i < side.length; i++) {
    const NrdToken *piece = nrd_typed_grammar_get_piece(reader->typed, side.first + i);

    if (!check_quoted_piece(reader, piece, error))
      return FALSE;
    if (nrd_grammar_symbols_is_doubtful(reader->symbols, piece))
      nrd_warn_at(reader->source->warnings, piece->place,
                  _("“%s” is read as one terminal. If it is several symbols, put spaces between "
                    "them."),
                  piece->text);
  }
  return TRUE;
}

static gboolean
check_left_side(const GrammarReader *reader, NrdSide side, NrdWord word, GError **error)
{
  NrdPlace place = nrd_typed_grammar_get_piece(reader->typed, side.first)->place;

  for (guint i = 0; i < word.length; i++)
    if (nrd_grammar_is_nonterminal(reader->grammar, word.symbols[i]))
      return TRUE;
  if (reader->nonterminals_declared)
    return nrd_fail_at(error, place,
                       _("This left side has no nonterminal. Add it to the “nonterminals:” line."));
  return nrd_fail_at(error, place, _("This left side has no nonterminal."));
}

static gboolean
read_rules(GrammarReader *reader, GError **error)
{
  g_autoptr(GArray) left = nrd_word_array_new();
  g_autoptr(GArray) right = nrd_word_array_new();

  for (guint i = 0; i < reader->typed->rules->len; i++) {
    NrdTypedRule rule = nrd_typed_grammar_get_rule(reader->typed, i);

    if (!read_side(reader, rule.left, left, error) ||
        !check_left_side(reader, rule.left, nrd_word_of(left), error) ||
        !read_side(reader, rule.right, right, error) ||
        !check_right_side(reader, rule.right, error))
      return FALSE;
    nrd_grammar_add_rule(reader->grammar, nrd_word_of(left), nrd_word_of(right));
  }
  return TRUE;
}

static gboolean
read_start(GrammarReader *reader, GError **error)
{
  NrdGrammar *grammar = reader->grammar;
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(grammar);
  const NrdToken *named = NULL;

  if (!nrd_source_take_value(reader->source, "start", &named, error))
    return FALSE;
  if (named != NULL) {
    if (!nrd_alphabet_contains_text(nonterminals, named->text))
      return nrd_fail_at(error, named->place, _("The start symbol “%s” is not a nonterminal."),
                         named->text);
    nrd_grammar_set_start(grammar, nrd_symbol_intern(named->text));
  } else if (nrd_grammar_get_n_rules(grammar) > 0) {
    NrdWord left = nrd_grammar_get_rule(grammar, 0).left;

    if (left.length > 1)
      return nrd_fail_at(error, nrd_typed_grammar_get_piece(reader->typed, 0)->place,
                         _("The first left side is several symbols, so name the start symbol with "
                           "“start:”."));
    nrd_grammar_set_start(grammar, left.symbols[0]);
  } else if (nrd_alphabet_get_size(nonterminals) > 0) {
    nrd_grammar_set_start(grammar, nrd_alphabet_get(nonterminals, 0));
  }
  return TRUE;
}

/* Either may be NULL. DECLARED receives the symbols of both. */
static gboolean
declare_symbols(NrdGrammar *grammar, const NrdAlphabet *nonterminals, const NrdAlphabet *terminals,
                NrdAlphabet *declared, GError **error)
{
  if (terminals != NULL) {
    nrd_grammar_declare_terminals(grammar, terminals);
    nrd_alphabet_add_all(declared, terminals);
  }
  for (guint32 i = 0; nonterminals != NULL && i < nrd_alphabet_get_size(nonterminals); i++) {
    NrdSymbol symbol = nrd_alphabet_get(nonterminals, i);

    if (nrd_alphabet_contains(declared, symbol))
      return nrd_fail(error, _("“%s” cannot be both a terminal and a nonterminal."),
                      nrd_symbol_text(symbol));
    nrd_grammar_add_nonterminal(grammar, symbol);
    nrd_alphabet_add(declared, symbol);
  }
  return TRUE;
}

NrdSnapshot *
nrd_read_grammar(NrdSource *source, guint first_rule, GError **error)
{
  g_autoptr(NrdGrammar) grammar = nrd_grammar_new();
  g_autoptr(NrdAlphabet) declared = nrd_alphabet_new();
  g_autoptr(NrdAlphabet) nonterminals = NULL;
  g_autoptr(NrdAlphabet) terminals = NULL;
  g_autoptr(NrdTypedGrammar) typed = NULL;
  g_autoptr(NrdGrammarSymbols) symbols = NULL;
  GrammarReader reader;

  if (!nrd_source_take_symbols(source, "nonterminals", &nonterminals, error) ||
      !nrd_source_take_symbols(source, "alphabet", &terminals, error) ||
      !declare_symbols(grammar, nonterminals, terminals, declared, error))
    return NULL;
  typed = nrd_typed_grammar_read(source, first_rule, declared, error);
  if (typed == NULL)
    return NULL;
  symbols = nrd_grammar_symbols_new(typed, nonterminals, terminals);
  reader = (GrammarReader){ source, grammar, typed, symbols, nonterminals != NULL };
  if (!read_rules(&reader, error) || !read_start(&reader, error) || !nrd_read_trees(source, error))
    return NULL;
  return nrd_snapshot_new_grammar(g_steal_pointer(&grammar));
}
