/* JFLAP has union, concatenation and star, no ∅, and an empty word that may not be concatenated. So
 * the expression is first rebuilt from those, sharing what repeats, and measured before it is
 * spelled out. */
#include "core/formats/jflap/parts.h"
#include "core/model/regex-print.h"

#include <glib/gi18n-lib.h>

#define OPERATORS "()+*!λ"

/* Beyond any budget, and safe to add up. */
#define MAX_SIZE G_MAXUINT32

/* A node of the plain expression, and how many it has once nothing is shared. */
typedef struct {
  guint32 node;
  guint64 size;
} Term;

/* The first two nodes of the plain expression. */
enum {
  EMPTY_SET,
  EMPTY_WORD,
};

static const Term empty_set = { EMPTY_SET, 1 };
static const Term empty_word = { EMPTY_WORD, 1 };

typedef struct {
  NrdJflapWriting *writing;
  GString *text;
  GError *error;
} Speller;

static Term
add_term(NrdRegex *plain, NrdRegexNode node, guint64 size_below)
{
  return (Term){ nrd_regex_add_node(plain, node), MIN(size_below + 1, MAX_SIZE) };
}

static Term
unite(NrdRegex *plain, Term left, Term right)
{
  if (left.node == EMPTY_SET || right.node == EMPTY_SET)
    return left.node == EMPTY_SET ? right : left;
  return add_term(plain, (NrdRegexNode){ NRD_REGEX_UNION, left.node, right.node },
                  left.size + right.size);
}

static Term
concatenate(NrdRegex *plain, Term left, Term right)
{
  if (left.node == EMPTY_SET || right.node == EMPTY_SET)
    return empty_set;
  if (left.node == EMPTY_WORD || right.node == EMPTY_WORD)
    return left.node == EMPTY_WORD ? right : left;
  return add_term(plain, (NrdRegexNode){ NRD_REGEX_CONCAT, left.node, right.node },
                  left.size + right.size);
}

static Term
star(NrdRegex *plain, Term term)
{
  if (term.node == EMPTY_SET || term.node == EMPTY_WORD)
    return empty_word;
  return add_term(plain, (NrdRegexNode){ NRD_REGEX_STAR, term.node }, term.size);
}

static Term
power(NrdRegex *plain, Term base, guint32 exponent)
{
  Term result = empty_word;

  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1)
      result = concatenate(plain, result, base);
    base = concatenate(plain, base, base);
  }
  return result;
}

static Term
rebuild_node(NrdRegex *plain, NrdRegexNode node, const Term *terms)
{
  switch (node.op) {
  case NRD_REGEX_EMPTY_SET:
    return empty_set;
  case NRD_REGEX_EMPTY_WORD:
    return empty_word;
  case NRD_REGEX_SYMBOL:
    return add_term(plain, node, 0);
  case NRD_REGEX_UNION:
    return unite(plain, terms[node.left], terms[node.right]);
  case NRD_REGEX_CONCAT:
    return concatenate(plain, terms[node.left], terms[node.right]);
  case NRD_REGEX_STAR:
    return star(plain, terms[node.left]);
  case NRD_REGEX_PLUS:
    return concatenate(plain, terms[node.left], star(plain, terms[node.left]));
  case NRD_REGEX_OPTION:
    return unite(plain, terms[node.left], empty_word);
  case NRD_REGEX_POWER:
    return power(plain, terms[node.left], node.exponent);
  }
  g_return_val_if_reached(empty_set);
}

static gboolean
rebuild(const NrdRegex *regex, NrdRegex *plain, NrdBudget *budget, GError **error)
{
  guint32 root = nrd_regex_get_root(regex);
  g_autofree Term *terms = g_new0(Term, root + 1);

  nrd_regex_add_node(plain, (NrdRegexNode){ .op = NRD_REGEX_EMPTY_WORD });
  for (guint32 node = 0; node <= root; node++) {
    terms[node] = rebuild_node(plain, nrd_regex_get_node(regex, node), terms);
    if (!nrd_budget_allow_bytes(budget, nrd_regex_get_n_nodes(plain) * sizeof(NrdRegexNode), error))
      return FALSE;
  }
  if (terms[root].node == EMPTY_SET)
    return nrd_fail(error, _("JFLAP has no expression for the empty language. Convert it with "
                             "to-fa first."));
  nrd_regex_set_root(plain, terms[root].node);
  return nrd_budget_allow_states(budget, terms[root].size, error);
}

static void
spell_symbol(Speller *speller, const char *text)
{
  gunichar character = g_utf8_get_char(text);

  if (!nrd_jflap_use_symbol(speller->writing, nrd_symbol_intern(text), &speller->error))
    return;
  if (g_utf8_strchr(OPERATORS, -1, character) != NULL)
    nrd_fail(&speller->error,
             _("A JFLAP expression cannot have the symbol “%s”, which has a meaning there. Convert "
               "it with to-fa first."),
             text);
  else if (character > NRD_JFLAP_LAST_CHARACTER)
    g_string_append_printf(speller->text, "(%s)", text);
  else
    g_string_append(speller->text, text);
}

/* The empty word is “!”, which unlike λ does not depend on JFLAP's preferences. */
static void
spell_piece(NrdRegexPiece piece, const char *text, gpointer user_data)
{
  Speller *speller = user_data;

  if (speller->error != NULL)
    return;
  if (piece == NRD_REGEX_PIECE_SYMBOL)
    spell_symbol(speller, text);
  else
    g_string_append(speller->text, piece == NRD_REGEX_PIECE_CONSTANT ? "!" : text);
}

gboolean
nrd_jflap_write_expression(const NrdSnapshot *document, NrdJflapWriting *writing, GError **error)
{
  g_autoptr(NrdRegex) plain = nrd_regex_new();
  g_autoptr(GString) text = g_string_new(NULL);
  Speller speller = { writing, text };

  if (!rebuild(nrd_snapshot_get_regex(document), plain, writing->budget, error))
    return FALSE;
  nrd_regex_spell(plain, nrd_regex_get_root(plain), spell_piece, &speller);
  if (speller.error != NULL) {
    g_propagate_error(error, speller.error);
    return FALSE;
  }
  if (nrd_alphabet_contains_text(writing->symbols, "["))
    nrd_warn(writing->warnings, _("JFLAP cannot run the automaton that it makes from an expression "
                                  "with the symbol “[”. An automaton written by Nerode does run."));
  nrd_xml_writer_add(writing->xml, "expression", text->str);
  return TRUE;
}
