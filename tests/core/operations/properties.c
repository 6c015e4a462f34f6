#include "core/operations/properties.h"
#include "core/base/error.h"
#include "tests/core/regular/oracles.h"

#define N_TRIALS 500

static GVariant *
compute(const char *key, const NrdSnapshot *document)
{
  g_autoptr(GError) error = NULL;
  GVariant *value = nrd_property_compute(nrd_properties_find(key), document, NULL, &error);

  g_assert_no_error(error);
  g_assert_false(g_variant_is_floating(value));
  return value;
}

static gboolean
holds(const char *key, const NrdSnapshot *document)
{
  g_autoptr(GVariant) value = compute(key, document);

  return g_variant_get_boolean(value);
}

static guint64
count(const char *key, const NrdSnapshot *document)
{
  g_autoptr(GVariant) value = compute(key, document);

  return g_variant_get_uint64(value);
}

/* Whether an accepted word has a length from SHORTEST up to but excluding BOUND. */
static gboolean
accepts_some(const NrdSnapshot *document, guint shortest, guint bound)
{
  g_autoptr(GPtrArray) words = all_words(nrd_snapshot_get_alphabet(document), bound - 1);

  for (guint i = 0; i < words->len; i++) {
    NrdWord word = nrd_word_of(words->pdata[i]);

    if (word.length >= shortest && brute_force_accepts(document, word))
      return TRUE;
  }
  return FALSE;
}

/* With n live states, a language has a word shorter than n, and if infinite, one from n to 2n. */
static void
test_empty_and_finite(void)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint trial = 0; trial < N_TRIALS; trial++) {
    g_autoptr(NrdAlphabet) alphabet = plain_alphabet(1 + trial % 2);
    g_autoptr(NrdSnapshot) source = random_regular_document(dice, alphabet);
    g_autoptr(NrdSnapshot) minimal = apply("minimize", source, TRIM);
    guint n = count_states(minimal);

    if (n > (trial % 2 ? 4 : 15))
      continue;
    g_assert_cmpint(holds("empty", source), ==, !accepts_some(source, 0, n));
    g_assert_cmpint(holds("finite", source), ==, !accepts_some(source, n, 2 * n));
  }
}

static gboolean
moves_clash(const NrdMachine *machine, guint i, guint j)
{
  const NrdTransition *moves = nrd_machine_get_transitions(machine);
  NrdWord one = get_read(machine, i);
  NrdWord other = get_read(machine, j);
  gboolean same = moves[i].label == moves[j].label && moves[i].to == moves[j].to;

  other.length = MIN(one.length, other.length);
  return one.length == 0 || (moves[i].from == moves[j].from && !same && nrd_word_equal(one, other));
}

static gboolean
is_deterministic(const NrdMachine *machine)
{
  guint n_starts = 0;

  for (NrdState state = 0; state < nrd_machine_get_n_states(machine); state++)
    n_starts += nrd_machine_is_start(machine, state);
  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++)
    for (guint j = 0; j < nrd_machine_get_n_transitions(machine); j++)
      if (moves_clash(machine, i, j))
        return FALSE;
  return n_starts <= 1;
}

static gboolean
is_complete(const NrdMachine *machine)
{
  g_autoptr(GHashTable) cells = g_hash_table_new(NULL, NULL);
  guint n_states = nrd_machine_get_n_states(machine);

  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++) {
    NrdTransition move = nrd_machine_get_transitions(machine)[i];

    if (get_read(machine, i).length == 1)
      g_hash_table_add(cells, GUINT_TO_POINTER(move.label * n_states + move.from));
  }
  return g_hash_table_size(cells) ==
         n_states * nrd_alphabet_get_size(nrd_machine_get_alphabet(machine));
}

static void
test_form_of_moves(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);

  for (guint trial = 0; trial < 10 * N_TRIALS; trial++) {
    g_autoptr(NrdSnapshot) source = random_automaton(dice, alphabet, 3);
    const NrdMachine *machine = nrd_snapshot_get_machine(source);

    g_assert_cmpint(holds("deterministic", source), ==, is_deterministic(machine));
    g_assert_cmpint(holds("complete", source), ==, is_complete(machine));
  }
}

/* The maps of states that the words cause, as strings. */
static guint
count_maps(const NrdMachine *machine, const GPtrArray *words)
{
  g_autoptr(GHashTable) maps = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < words->len; i++) {
    NrdWord word = nrd_word_of(words->pdata[i]);
    GString *map = g_string_new(NULL);

    for (NrdState from = 0; from < nrd_machine_get_n_states(machine); from++) {
      NrdState state = from;

      for (guint place = 0; place < word.length; place++)
        state = follow(machine, state,
                       nrd_alphabet_find(nrd_machine_get_alphabet(machine), word.symbols[place]));
      g_string_append_printf(map, "%u ", state);
    }
    g_hash_table_add(maps, g_string_free(map, FALSE));
  }
  return g_hash_table_size(maps);
}

static void
test_minimal_and_monoid(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) alphabet = plain_alphabet(2);
  g_autoptr(GPtrArray) words = all_words(alphabet, 6);
  g_autoptr(GPtrArray) more_words = all_words(alphabet, 7);

  for (guint trial = 0; trial < N_TRIALS / 2; trial++) {
    g_autoptr(NrdSnapshot) source = random_regular_document(dice, alphabet);
    g_autoptr(NrdSnapshot) minimal = apply("minimize", source, 0);
    guint n_maps = count_maps(nrd_snapshot_get_machine(minimal), words);

    g_assert_cmpuint(count("min-states", source), ==, count_states(minimal));
    /* If one more letter brings no new map, no number of them does. */
    if (count_maps(nrd_snapshot_get_machine(minimal), more_words) == n_maps)
      g_assert_cmpuint(count("monoid-size", source), ==, n_maps);
    else
      g_assert_cmpuint(count("monoid-size", source), >, n_maps);
  }
}

static void
test_values(void)
{
  static const char *const cases[][3] = {
    { "kind", "regex\na\n", "'regex'" },
    { "states", "fa\np a -> q\np b -> r\n", "3" },
    { "transitions", "fa\np a -> q\np b -> r\n", "2" },
    { "alphabet", "fa\nalphabet: z é a\n", "['a', 'z', 'é']" },
    { "min-states", "fa\n", "1" },
    { "monoid-size", "regex\na^+b^+\n", "5" },
    { "finite", "regex\na^1000000000\n", "true" },
    { "empty", "grammar\n", "true" },
    { "type", "S -> a b S | T\nT -> ε\n", "3" },
    { "type", "S -> S a b | a\n", "3" },
    { "type", "S -> a S | S b | ε\n", "2" },
    { "type", "S -> ε | A B\nA B -> B A\n", "1" },
    { "type", "S -> ε | A S\nA A -> a a\n", "0" },
    { "type", "S -> A A\nA A -> a\n", "0" },
    { "useless", "S -> a | B A\nA -> a\nB -> B\nC -> a\n", "['A', 'B', 'C']" },
    { "nullable", "S -> B A a\nB -> A A\nA -> ε\n", "['A', 'B']" },
    { "finite", "S -> E S E | a\nE -> E E | ε\n", "true" },
    { "finite", "S -> S S | ε | a\n", "false" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdSnapshot) source = read_document(cases[i][1]);
    g_autoptr(GVariant) value = compute(cases[i][0], source);
    g_autofree char *text = g_variant_print(value, FALSE);

    g_assert_cmpstr(text, ==, cases[i][2]);
  }
}

static void
test_no_answer(void)
{
  static const struct {
    const char *key;
    const char *text;
    NrdError code;
  } cases[] = {
    { "states", "regex\na\n", NRD_ERROR_INPUT },
    { "min-states", "S -> a S b | ε\n", NRD_ERROR_INPUT },
    { "empty", "S -> A A\nA A -> a\n", NRD_ERROR_INPUT },
    { "useless", "S -> A A\nA A -> a\n", NRD_ERROR_INPUT },
    { "min-states", "regex\n(a+b)*a(a+b)^9\n", NRD_ERROR_LIMIT },
    { "monoid-size", "regex\n(a+b)*a(a+b)^5\n", NRD_ERROR_LIMIT },
  };
  NrdBudget budget = NRD_BUDGET_INIT;

  budget.max_states = 100;
  g_assert_null(nrd_properties_find("colour"));
  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdSnapshot) source = read_document(cases[i].text);
    g_autoptr(GError) error = NULL;

    g_assert_null(nrd_property_compute(nrd_properties_find(cases[i].key), source, &budget, &error));
    g_assert_error(error, NRD_ERROR, (gint)cases[i].code);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/properties/empty-and-finite", test_empty_and_finite);
  g_test_add_func("/properties/form-of-moves", test_form_of_moves);
  g_test_add_func("/properties/minimal-and-monoid", test_minimal_and_monoid);
  g_test_add_func("/properties/values", test_values);
  g_test_add_func("/properties/no-answer", test_no_answer);
  return g_test_run();
}
