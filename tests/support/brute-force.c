#include "tests/support/brute-force.h"

#include "core/formats/notation.h"

#include <string.h>

#define MAX_PLACES 32

/* The factors of one word that something matches: bit j of ends[i] stands for symbols i to j. */
typedef struct {
  guint32 ends[MAX_PLACES];
} Factors;

static Factors
factors_equal_to(NrdWord part, NrdWord word)
{
  Factors result = { 0 };

  for (guint start = 0; start + part.length <= word.length; start++)
    if (part.length == 0 || nrd_word_equal(part, (NrdWord){ word.symbols + start, part.length }))
      result.ends[start] = 1U << (start + part.length);
  return result;
}

static Factors
unite(Factors first, Factors second)
{
  for (guint start = 0; start < MAX_PLACES; start++)
    first.ends[start] |= second.ends[start];
  return first;
}

static guint32
advance(guint32 places, const Factors *factors)
{
  guint32 reached = 0;

  for (guint place = 0; place < MAX_PLACES && places >> place != 0; place++)
    if (places & (1U << place))
      reached |= factors->ends[place];
  return reached;
}

static Factors
concatenate(Factors first, Factors second)
{
  for (guint start = 0; start < MAX_PLACES; start++)
    first.ends[start] = advance(first.ends[start], &second);
  return first;
}

static Factors
power(Factors base, guint exponent, NrdWord word)
{
  Factors result = factors_equal_to(NRD_EMPTY_WORD, word);

  for (guint i = 0; i < exponent; i++)
    result = concatenate(result, base);
  return result;
}

static Factors
match_node(NrdRegexNode node, const Factors *below, NrdWord word)
{
  Factors empty_word = factors_equal_to(NRD_EMPTY_WORD, word);

  switch (node.op) {
  case NRD_REGEX_EMPTY_WORD:
    return empty_word;
  case NRD_REGEX_SYMBOL:
    return factors_equal_to((NrdWord){ &node.symbol, 1 }, word);
  case NRD_REGEX_UNION:
    return unite(below[node.left], below[node.right]);
  case NRD_REGEX_CONCAT:
    return concatenate(below[node.left], below[node.right]);
  case NRD_REGEX_STAR:
    return power(unite(empty_word, below[node.left]), word.length, word);
  case NRD_REGEX_PLUS:
    return concatenate(below[node.left],
                       power(unite(empty_word, below[node.left]), word.length, word));
  case NRD_REGEX_OPTION:
    return unite(empty_word, below[node.left]);
  case NRD_REGEX_POWER:
    return power(below[node.left], node.exponent, word);
  default:
    return (Factors){ 0 };
  }
}

static gboolean
regex_accepts(const NrdRegex *regex, NrdWord word)
{
  g_autofree Factors *matched = g_new0(Factors, nrd_regex_get_n_nodes(regex));

  for (guint32 node = 0; node < nrd_regex_get_n_nodes(regex); node++)
    matched[node] = match_node(nrd_regex_get_node(regex, node), matched, word);
  return (matched[nrd_regex_get_root(regex)].ends[0] & (1U << word.length)) != 0;
}

static gboolean
machine_accepts(const NrdMachine *machine, NrdWord word)
{
  const NrdTransition *transitions = nrd_machine_get_transitions(machine);
  g_autofree guint32 *places = g_new0(guint32, nrd_machine_get_n_states(machine) + 1);
  gboolean grew = TRUE;

  for (NrdState state = 0; state < nrd_machine_get_n_states(machine); state++)
    places[state] = nrd_machine_is_start(machine, state);
  while (grew) {
    grew = FALSE;
    for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++) {
      NrdTransition move = transitions[i];
      Factors read = factors_equal_to(nrd_machine_get_field(machine, move.label, 0), word);
      guint32 reached = advance(places[move.from], &read);

      grew |= (reached & ~places[move.to]) != 0;
      places[move.to] |= reached;
    }
  }
  for (NrdState state = 0; state < nrd_machine_get_n_states(machine); state++)
    if (nrd_machine_is_accepting(machine, state) && places[state] & (1U << word.length))
      return TRUE;
  return FALSE;
}

static Factors
match_side(const NrdAlphabet *nonterminals, const Factors *derived, NrdWord side, NrdWord word)
{
  Factors result = factors_equal_to(NRD_EMPTY_WORD, word);

  for (guint i = 0; i < side.length; i++) {
    guint32 letter = nrd_alphabet_find(nonterminals, side.symbols[i]);

    result = concatenate(result, letter != NRD_NO_LETTER
                                     ? derived[letter]
                                     : factors_equal_to((NrdWord){ side.symbols + i, 1 }, word));
  }
  return result;
}

static gboolean
grammar_accepts(const NrdGrammar *grammar, NrdWord word)
{
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(grammar);
  g_autofree Factors *derived = g_new0(Factors, nrd_alphabet_get_size(nonterminals) + 1);
  guint32 start = nrd_alphabet_find(nonterminals, nrd_grammar_get_start(grammar));
  gboolean grew = TRUE;

  while (grew) {
    grew = FALSE;
    for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
      NrdRule rule = nrd_grammar_get_rule(grammar, i);
      Factors *known = &derived[nrd_alphabet_find(nonterminals, rule.left.symbols[0])];
      Factors more = unite(*known, match_side(nonterminals, derived, rule.right, word));

      g_assert_cmpuint(rule.left.length, ==, 1);
      grew |= memcmp(known, &more, sizeof more) != 0;
      *known = more;
    }
  }
  return start != NRD_NO_LETTER && (derived[start].ends[0] & (1U << word.length)) != 0;
}

gboolean
brute_force_accepts(const NrdSnapshot *document, NrdWord word)
{
  g_assert_cmpuint(word.length, <, MAX_PLACES);

  if (nrd_snapshot_get_regex(document) != NULL)
    return regex_accepts(nrd_snapshot_get_regex(document), word);
  if (nrd_snapshot_get_grammar(document) != NULL)
    return grammar_accepts(nrd_snapshot_get_grammar(document), word);
  return machine_accepts(nrd_snapshot_get_machine(document), word);
}

GPtrArray *
all_words(const NrdAlphabet *alphabet, guint max_length)
{
  GPtrArray *words = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);

  g_ptr_array_add(words, nrd_word_array_new());
  for (guint i = 0; i < words->len && ((GArray *)words->pdata[i])->len < max_length; i++) {
    for (guint32 letter = 0; letter < nrd_alphabet_get_size(alphabet); letter++) {
      GArray *longer = g_array_copy(words->pdata[i]);
      NrdSymbol symbol = nrd_alphabet_get(alphabet, letter);

      g_ptr_array_add(words, g_array_append_val(longer, symbol));
    }
  }
  return words;
}

void
assert_same_words(const NrdSnapshot *first, const NrdSnapshot *second, guint max_length)
{
  g_autoptr(NrdAlphabet) alphabet = nrd_alphabet_copy(nrd_snapshot_get_alphabet(first));
  g_autoptr(GPtrArray) words = NULL;

  nrd_alphabet_add_all(alphabet, nrd_snapshot_get_alphabet(second));
  words = all_words(alphabet, max_length);
  for (guint i = 0; i < words->len; i++) {
    NrdWord word = nrd_word_of(words->pdata[i]);

    if (brute_force_accepts(first, word) != brute_force_accepts(second, word))
      g_error("These differ on %s:\n%s\n%s", nrd_word_to_text(word, alphabet),
              nrd_notation_write(first, NRD_NOTATION_WHOLE),
              nrd_notation_write(second, NRD_NOTATION_WHOLE));
  }
}
