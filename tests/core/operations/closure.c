/* Each closure operation against its definition, on random grammars. */
#include "core/base/token.h"
#include "core/formats/notation.h"
#include "core/operations/operations.h"
#include "core/regular/linear-grammar.h"
#include "tests/support/brute-force.h"
#include "tests/support/documents.h"
#include "tests/support/random-documents.h"

#define N_TRIALS 120
#define MAX_LENGTH 4
#define MAX_IMAGE_LENGTH 3
#define N_LETTERS 2

typedef struct {
  NrdSnapshot *first;
  NrdSnapshot *second;
  NrdAlphabet *alphabet;     /* of the first; its first symbol is the one to substitute */
  NrdAlphabet *others;       /* of the second */
  GArray *images[N_LETTERS]; /* NULL for a symbol that the map leaves out */
} Trial;

typedef enum {
  NO_TEXT,
  SYMBOL,
  MAP_TO_OTHERS,
  MAP_FROM_OTHERS,
} Text;

typedef struct {
  const char *name;
  gboolean (*holds)(const Trial *trial, NrdWord word);
  Text text;
} Definition;

/* Bit j of the entry i is set if something leads from place i of a word to place j. */
typedef struct {
  guint32 ends[MAX_LENGTH + 1];
} Leaps;

/* Whether TERMINAL may stand for the places START to END of WORD. */
typedef gboolean (*Covers)(const Trial *trial, NrdSymbol terminal, NrdWord word, guint start,
                           guint end);

static NrdWord
slice(NrdWord word, guint start, guint end)
{
  return start < end ? (NrdWord){ word.symbols + start, end - start } : NRD_EMPTY_WORD;
}

static guint32
leap(const Trial *trial, Covers covers, NrdWord word, const Leaps *known, NrdSymbol symbol,
     guint32 places)
{
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(trial->first);
  guint32 letter = nrd_alphabet_find(nrd_grammar_get_nonterminals(grammar), symbol);
  guint32 reached = 0;

  for (guint start = 0; start <= word.length; start++) {
    if ((places & (1U << start)) == 0)
      continue;
    if (letter != NRD_NO_LETTER)
      reached |= known[letter].ends[start];
    for (guint end = start; letter == NRD_NO_LETTER && end <= word.length; end++)
      reached |= covers(trial, symbol, word, start, end) ? 1U << end : 0;
  }
  return reached;
}

/* Whether the terminals of some word of the first grammar, however long, cover WORD in order. */
static gboolean
is_covered(const Trial *trial, Covers covers, NrdWord word)
{
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(trial->first);
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(grammar);
  g_autofree Leaps *known = g_new0(Leaps, nrd_alphabet_get_size(nonterminals) + 1);

  for (gboolean grew = TRUE; grew;) {
    grew = FALSE;
    for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
      NrdRule rule = nrd_grammar_get_rule(grammar, i);
      Leaps *left = &known[nrd_alphabet_find(nonterminals, rule.left.symbols[0])];

      for (guint start = 0; start <= word.length; start++) {
        guint32 places = 1U << start;

        for (guint place = 0; place < rule.right.length; place++)
          places = leap(trial, covers, word, known, rule.right.symbols[place], places);
        grew |= (places & ~left->ends[start]) != 0;
        left->ends[start] |= places;
      }
    }
  }
  return (leap(trial, covers, word, known, nrd_grammar_get_start(grammar), 1) >> word.length) != 0;
}

static gboolean
covers_itself(NrdSymbol terminal, NrdWord word, guint start, guint end)
{
  return end == start + 1 && word.symbols[start] == terminal;
}

static gboolean
covers_prefix(const Trial *trial, NrdSymbol terminal, NrdWord word, guint start, guint end)
{
  return start == word.length || covers_itself(terminal, word, start, end);
}

static gboolean
covers_suffix(const Trial *trial, NrdSymbol terminal, NrdWord word, guint start, guint end)
{
  return end == 0 || covers_itself(terminal, word, start, end);
}

static gboolean
covers_factor(const Trial *trial, NrdSymbol terminal, NrdWord word, guint start, guint end)
{
  return end == 0 || covers_prefix(trial, terminal, word, start, end);
}

static gboolean
covers_image(const Trial *trial, NrdSymbol terminal, NrdWord word, guint start, guint end)
{
  const GArray *image = trial->images[nrd_alphabet_find(trial->alphabet, terminal)];

  return image != NULL ? nrd_word_equal(nrd_word_of(image), slice(word, start, end))
                       : covers_itself(terminal, word, start, end);
}

static gboolean
covers_second(const Trial *trial, NrdSymbol terminal, NrdWord word, guint start, guint end)
{
  return terminal == nrd_alphabet_get(trial->alphabet, 0)
             ? brute_force_accepts(trial->second, slice(word, start, end))
             : covers_itself(terminal, word, start, end);
}

static gboolean
in_prefixes(const Trial *trial, NrdWord word)
{
  return is_covered(trial, covers_prefix, word);
}

static gboolean
in_suffixes(const Trial *trial, NrdWord word)
{
  return is_covered(trial, covers_suffix, word);
}

static gboolean
in_factors(const Trial *trial, NrdWord word)
{
  return is_covered(trial, covers_factor, word);
}

static gboolean
in_image(const Trial *trial, NrdWord word)
{
  return is_covered(trial, covers_image, word);
}

static gboolean
in_substitution(const Trial *trial, NrdWord word)
{
  return is_covered(trial, covers_second, word);
}

static gboolean
in_inverse_image(const Trial *trial, NrdWord word)
{
  g_autoptr(GArray) whole = nrd_word_array_new();

  for (guint place = 0; place < word.length; place++) {
    guint32 letter = nrd_alphabet_find(trial->others, word.symbols[place]);

    if (letter == NRD_NO_LETTER || trial->images[letter] == NULL)
      return FALSE;
    g_array_append_vals(whole, trial->images[letter]->data, trial->images[letter]->len);
  }
  return brute_force_accepts(trial->first, nrd_word_of(whole));
}

static gboolean
in_union(const Trial *trial, NrdWord word)
{
  return brute_force_accepts(trial->first, word) || brute_force_accepts(trial->second, word);
}

static gboolean
in_concatenation(const Trial *trial, NrdWord word)
{
  for (guint cut = 0; cut <= word.length; cut++)
    if (brute_force_accepts(trial->first, slice(word, 0, cut)) &&
        brute_force_accepts(trial->second, slice(word, cut, word.length)))
      return TRUE;
  return FALSE;
}

static gboolean
in_star(const Trial *trial, NrdWord word)
{
  gboolean reached[MAX_LENGTH + 1] = { TRUE };

  for (guint end = 1; end <= word.length; end++)
    for (guint start = 0; start < end; start++)
      reached[end] |= reached[start] && brute_force_accepts(trial->first, slice(word, start, end));
  return reached[word.length];
}

static gboolean
in_plus(const Trial *trial, NrdWord word)
{
  return word.length > 0 ? in_star(trial, word) : brute_force_accepts(trial->first, word);
}

static gboolean
in_reversal(const Trial *trial, NrdWord word)
{
  NrdSymbol mirrored[MAX_LENGTH] = { 0 };

  for (guint place = 0; place < word.length; place++)
    mirrored[place] = word.symbols[word.length - 1 - place];
  return brute_force_accepts(trial->first, (NrdWord){ mirrored, word.length });
}

static gboolean
in_shifts(const Trial *trial, NrdWord word)
{
  NrdSymbol shifted[MAX_LENGTH] = { 0 };

  for (guint shift = 0; shift <= word.length; shift++) {
    for (guint place = 0; place < word.length; place++)
      shifted[place] = word.symbols[(place + shift) % word.length];
    if (brute_force_accepts(trial->first, (NrdWord){ shifted, word.length }))
      return TRUE;
  }
  return FALSE;
}

static gboolean
in_complement(const Trial *trial, NrdWord word)
{
  return nrd_word_find_foreign(word, trial->alphabet) == word.length &&
         !brute_force_accepts(trial->first, word);
}

/* Plain, awkward, or named like the nonterminals of random grammars and like new ones. */
static NrdAlphabet *
choose_alphabet(GRand *dice)
{
  static const char *const names[] = { "S", "A", "S0", "S'", "E", "S_pre", "S_0_0", "a" };
  g_autoptr(NrdAlphabet) awkward = awkward_alphabet(dice);
  NrdAlphabet *alphabet = NULL;

  if (g_rand_boolean(dice))
    return plain_alphabet(N_LETTERS);
  alphabet = nrd_alphabet_new();
  if (g_rand_boolean(dice))
    nrd_alphabet_add(alphabet, nrd_alphabet_get(awkward, 0));
  while (nrd_alphabet_get_size(alphabet) < N_LETTERS)
    nrd_alphabet_add(alphabet,
                     nrd_symbol_intern(names[g_rand_int_range(dice, 0, G_N_ELEMENTS(names))]));
  return alphabet;
}

/* Fills in the trial's images. */
static char *
choose_map(GRand *dice, Trial *trial, const NrdAlphabet *sources, const NrdAlphabet *targets)
{
  GString *text = g_string_new(NULL);
  guint n_mapped = g_rand_int_range(dice, 0, 4) == 0 ? 1 : N_LETTERS;

  for (guint32 letter = 0; letter < n_mapped; letter++) {
    int length = g_rand_int_range(dice, 0, MAX_IMAGE_LENGTH + 1);

    trial->images[letter] = nrd_word_array_new();
    g_string_append(text, letter > 0 ? ", " : "");
    nrd_token_append_quoted(text, nrd_symbol_text(nrd_alphabet_get(sources, letter)));
    g_string_append(text, length > 0 ? " ->" : " -> ε");
    for (; length > 0; length--) {
      NrdSymbol symbol = nrd_alphabet_get(targets, g_rand_int_range(dice, 0, N_LETTERS));

      g_array_append_val(trial->images[letter], symbol);
      nrd_token_append_quoted(g_string_append_c(text, ' '), nrd_symbol_text(symbol));
    }
  }
  return g_string_free(text, FALSE);
}

static char *
choose_text(GRand *dice, Trial *trial, Text text)
{
  if (text == MAP_TO_OTHERS)
    return choose_map(dice, trial, trial->alphabet, trial->others);
  if (text == MAP_FROM_OTHERS)
    return choose_map(dice, trial, trial->others, trial->alphabet);
  return text == SYMBOL ? g_strdup(nrd_symbol_text(nrd_alphabet_get(trial->alphabet, 0))) : NULL;
}

/* The result is the same with and without steps, and is returned as it reads back. */
static NrdSnapshot *
apply_and_reread(const char *name, const Trial *trial, const char *value)
{
  const NrdOperation *operation = nrd_operations_find(name);
  g_autoptr(NrdExplanation) explanation = nrd_explanation_new("Title");
  NrdRequest request = { .operands = { trial->first, trial->second }, .values = { value } };
  g_autoptr(GError) error = NULL;
  g_autoptr(NrdSnapshot) plain = nrd_operation_apply(operation, &request, &error);
  g_autoptr(NrdSnapshot) explained = NULL;
  g_autofree char *text = NULL;
  NrdSnapshot *reread = NULL;

  g_assert_no_error(error);
  request.explanation = explanation;
  explained = nrd_operation_apply(operation, &request, NULL);
  text = nrd_notation_write(plain, NRD_NOTATION_DEFINITION);
  assert_definition(explained, text);
  g_assert_cmpuint(nrd_explanation_get_n_steps(explanation), >, 1);
  for (guint i = 0; i < nrd_explanation_get_n_steps(explanation); i++)
    g_assert_true(g_str_has_suffix(nrd_explanation_get_step(explanation, i)->sentence, "."));
  reread = read_document(text);
  assert_definition(reread, text);
  return reread;
}

/* Returns how many of the words that it tried are in the result. */
static guint
check_trial(const Definition *definition, const Trial *trial, const char *value)
{
  g_autoptr(NrdSnapshot) result = apply_and_reread(definition->name, trial, value);
  g_autoptr(NrdAlphabet) alphabet = nrd_alphabet_copy(nrd_snapshot_get_alphabet(result));
  g_autoptr(GPtrArray) words = NULL;
  guint n_accepted = 0;

  nrd_alphabet_add_all(alphabet,
                       definition->text == MAP_FROM_OTHERS ? trial->others : trial->alphabet);
  words = all_words(alphabet, nrd_alphabet_get_size(alphabet) > N_LETTERS ? 2 : MAX_LENGTH);
  for (guint i = 0; i < words->len; i++) {
    NrdWord word = nrd_word_of(words->pdata[i]);
    gboolean accepted = brute_force_accepts(result, word);

    if (accepted != definition->holds(trial, word))
      g_error("Wrong on %s, given “%s”:\n%s\n%s\n%s", nrd_word_to_text(word, alphabet),
              value != NULL ? value : "", nrd_notation_write(trial->first, NRD_NOTATION_DEFINITION),
              nrd_notation_write(trial->second, NRD_NOTATION_DEFINITION),
              nrd_notation_write(result, NRD_NOTATION_DEFINITION));
    n_accepted += accepted;
  }
  if (definition->holds == in_complement)
    g_assert_true(nrd_is_regular_document(result));
  return n_accepted;
}

static void
test_definition(gconstpointer data)
{
  const Definition *definition = data;
  g_autoptr(GRand) dice = new_dice();
  guint n_accepted = 0;

  for (guint i = 0; i < N_TRIALS; i++) {
    GrammarShape linear = i % 2 == 0 ? LEFT_LINEAR : RIGHT_LINEAR;
    g_autoptr(NrdAlphabet) alphabet = choose_alphabet(dice);
    g_autoptr(NrdAlphabet) others =
        i % 3 == 0 ? choose_alphabet(dice) : nrd_alphabet_copy(alphabet);
    g_autoptr(NrdSnapshot) first =
        random_grammar(dice, alphabet, definition->holds == in_complement ? linear : CONTEXT_FREE);
    g_autoptr(NrdSnapshot) second = i % 2 == 0 ? random_grammar(dice, others, CONTEXT_FREE)
                                               : random_regular_document(dice, others);
    Trial trial = { first, second, alphabet, others };
    g_autofree char *value = choose_text(dice, &trial, definition->text);

    n_accepted += check_trial(definition, &trial, value);
    for (guint letter = 0; letter < N_LETTERS; letter++)
      g_clear_pointer(&trial.images[letter], g_array_unref);
  }
  g_assert_cmpuint(n_accepted, >, N_TRIALS / 4);
}

int
main(int argc, char **argv)
{
  static const Definition definitions[] = {
    { "union", in_union },
    { "concat", in_concatenation },
    { "star", in_star },
    { "plus", in_plus },
    { "reverse", in_reversal },
    { "homomorphism", in_image, MAP_TO_OTHERS },
    { "substitute", in_substitution, SYMBOL },
    { "inverse-homomorphism", in_inverse_image, MAP_FROM_OTHERS },
    { "prefixes", in_prefixes },
    { "suffixes", in_suffixes },
    { "factors", in_factors },
    { "cyclic-shifts", in_shifts },
    { "complement", in_complement },
  };

  g_test_init(&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS(definitions); i++) {
    g_autofree char *path = g_strconcat("/closure/", definitions[i].name, NULL);

    g_test_add_data_func(path, &definitions[i], test_definition);
  }
  return g_test_run();
}
