#include "tests/support/formats.h"
#include "tests/support/random-documents.h"

#define N_ROUNDS 400
#define MAX_STATES 5

#define HEAD "fa\nstates: q0 q1\nstart: q0\naccept: q1\n"
#define ONE_MOVE(label) HEAD "q0 " label " -> q1\n"

static void
assert_written(const char *notation, const char *expected, const char *pattern)
{
  g_autofree char *text = write_notation_as(notation, NRD_FORMAT_ATT, pattern);

  g_assert_cmpstr(text, ==, expected);
}

static void
test_columns(void)
{
  static const char *const spellings[] = {
    "0\t1\ta\ta\n1\n",     "0 1 a a\n1",         "0 1 a\n1\n",
    "0\t1\ta\t\n1\t\n",    "0\t1\ta\ta \n1 \n",  "\n  0   1\t a a \n\n1\n\n",
    "0\t1\ta a\n1\n",      "0 1 a a 0\n1 0.0\n", "0\t1\ta\ta\t0.000000\r\n1\t-0\r\n",
    "0\t\t1\t\ta\t\ta\n1",
  };

  for (guint i = 0; i < G_N_ELEMENTS(spellings); i++)
    assert_reads(spellings[i], ONE_MOVE("a"), "");
}

static void
test_labels(void)
{
  assert_reads("0 1 @0@ @0@\n1", ONE_MOVE("ε"), "");
  assert_reads("0 1 <eps> @_EPSILON_SYMBOL_@\n1", ONE_MOVE("ε"), "");
  assert_reads("0\t1\t \t \n1", ONE_MOVE("\" \""), "");
  assert_reads("0 1 @_SPACE_@\n1", ONE_MOVE("\" \""), "");
  assert_reads("0\t1\tNew York\tNew York\n1", ONE_MOVE("\"New York\""), "");
  assert_reads("0 1 ε\n1", ONE_MOVE("\"ε\""), "1:5: “ε” is read as an ordinary symbol*");
}

static void
test_zero(void)
{
  assert_reads("0 1 1 1\n0 1 0 0\n0 1 0 0\n1", ONE_MOVE("1") "q0 0 -> q1\nq0 0 -> q1\n",
               "2:5: The label “0” is read as an ordinary symbol*");
  assert_reads("0 1 0\n0 1 <eps>\n1", ONE_MOVE("0") "q0 ε -> q1\n", "");
  assert_reads("0 1 0\n0 1 x\n1", ONE_MOVE("0") "q0 x -> q1\n", "");
  assert_written("fa\nstart: p\np 0 -> p\n", "0\t0\t0\t0\n", "*names*\nOpenFst takes*");
}

static void
test_weights(void)
{
  assert_reads("0 1 a a 2\n1 0.5\n", ONE_MOVE("a"), "1:9: Weights are left out*");
  assert_reads("0 1 a 0.5\n1\n", ONE_MOVE("a"), "1:7: Weights are left out*");
  assert_reads("0 1 1 2\n0 1 2\n1\n", ONE_MOVE("1") "q0 2 -> q1\n", "1:7: Weights are left out*");
  assert_reads("0 Infinity\n0 1 a a\n1 0 b b Infinity\n0\n0 inf\n1\n", ONE_MOVE("a"), "");
}

static void
test_numbers(void)
{
  g_autoptr(NrdSnapshot) dense = try_read("2 0 a\n0 1 a\n", NULL);
  const NrdMachine *machine = nrd_snapshot_get_machine(dense);

  g_assert_false(nrd_machine_has_names(machine));
  g_assert_true(nrd_machine_is_start(machine, 2));
  g_assert_cmpuint(nrd_machine_get_transitions(machine)[1].to, ==, 1);
  assert_reads("9000000000000000000 3 a\n3 4294967299 b\n4294967299\n",
               "fa\nstates: q3 q4294967299 q9000000000000000000\nstart: q9000000000000000000\n"
               "accept: q4294967299\nq9000000000000000000 a -> q3\nq3 b -> q4294967299\n",
               "");
}

static void
test_many_sparse_numbers(void)
{
  const guint n_moves = 3000;
  g_autoptr(GString) text = g_string_new(NULL);
  g_autoptr(NrdSnapshot) document = NULL;
  const NrdMachine *machine = NULL;

  for (guint i = n_moves; i > 0; i--)
    g_string_append_printf(text, "%u %u a\n", i * i, (i - 1) * (i - 1));
  document = try_read(text->str, NULL);
  machine = nrd_snapshot_get_machine(document);
  g_assert_false(nrd_machine_has_names(machine));
  g_assert_cmpuint(nrd_machine_get_n_states(machine), ==, n_moves + 1);
  g_assert_true(nrd_machine_is_start(machine, n_moves));
  for (guint i = 0; i < n_moves; i++) {
    g_assert_cmpuint(nrd_machine_get_transitions(machine)[i].from, ==, n_moves - i);
    g_assert_cmpuint(nrd_machine_get_transitions(machine)[i].to, ==, n_moves - i - 1);
  }
}

static void
test_errors(void)
{
  assert_read_fails("0 1 a a\n1 2 ż b\n", "2:7: *reads “ż” and writes “b”*transducer*");
  assert_read_fails("0 1 1 2\n", "1:7: *transducer*");
  assert_read_fails("0\t1\t \tx\n", "1:7: *transducer*");
  assert_read_fails("0 1 a a\n1 q2 a a\n", "2:3: *“q2” is not.");
  assert_read_fails("0 1 a a\n-1\n", "2:1: *“-1” is not.");
  assert_read_fails("0\n99999999999999999999\n", "2:1: *at most 19 digits*");
  assert_read_fails("0 1 a a heavy\n", "1:9: *weight*“heavy”*");
  assert_read_fails("0\n1 a\n", "2:3: *weight*“a”*");
  assert_read_fails("0 1 a a 0 x y\n", "1:11: *five columns*");
  assert_read_fails("0\n--\n0\n", "2:1: A second machine*");
  assert_read_fails("0 1 @_IDENTITY_SYMBOL_@\n", "1:5: *wildcard*");
  assert_read_fails("0 1 @U.case.nom@\n", "1:5: *flag*");
}

/* foma starts at state 0, and OpenFst at the first state named. */
static void
test_start(void)
{
  assert_written("fa\nstates: p q\nstart: q\naccept: p\np a -> p\nq b -> p\n",
                 "0\t1\tb\tb\n1\t1\ta\ta\n1\n", "*names*");
  assert_written("fa\nstates: p q\nstart: q\naccept: q\np a -> q\n", "0\n1\t0\ta\ta\n", "*names*");
  assert_written("fa\nstart: p q\naccept: q\n", "0\t2\t@0@\t@0@\n0\t1\t@0@\t@0@\n1\n",
                 "*one start state*\n*names*");
  assert_written("fa\n", "0\t0\t@0@\t@0@\n", "");
}

static void
test_losses(void)
{
  assert_written("// Why.\nfa\nalphabet: a b c\nstates: p q\nstart: p\np a b -> p\n",
                 "0\t2\ta\ta\n2\t0\tb\tb\n",
                 "*became paths*\n*comments*\n*unused symbol “c”*\n*names*\n*no moves*");
  assert_write_fails("regex\na\n", NRD_FORMAT_ATT, "*“regex”*to-fa*");
  assert_write_fails(ONE_MOVE("@0@"), NRD_FORMAT_ATT, "*symbol “@0@”*");
  assert_write_fails(ONE_MOVE("\"a\\tb\""), NRD_FORMAT_ATT, "*tab*\"a\\tb\".");
}

static void
test_round_trips(void)
{
  g_autoptr(GRand) dice = new_dice();
  g_autoptr(NrdAlphabet) bits = nrd_alphabet_new();

  nrd_alphabet_add(bits, nrd_symbol_intern("0"));
  nrd_alphabet_add(bits, nrd_symbol_intern("1"));
  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr(NrdAlphabet) awkward = awkward_alphabet(dice);
    const NrdAlphabet *alphabet = round % 2 == 0 ? bits : awkward;
    g_autoptr(NrdSnapshot) document = random_automaton(dice, alphabet, MAX_STATES);
    g_autoptr(NrdSnapshot) copy = round_trip(document, NRD_FORMAT_ATT);

    g_assert_true(copy != NULL || nrd_alphabet_contains_text(alphabet, "\t") ||
                  nrd_alphabet_contains_text(alphabet, "\n"));
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/att/columns", test_columns);
  g_test_add_func("/att/labels", test_labels);
  g_test_add_func("/att/zero", test_zero);
  g_test_add_func("/att/weights", test_weights);
  g_test_add_func("/att/numbers", test_numbers);
  g_test_add_func("/att/many-sparse-numbers", test_many_sparse_numbers);
  g_test_add_func("/att/errors", test_errors);
  g_test_add_func("/att/start", test_start);
  g_test_add_func("/att/losses", test_losses);
  g_test_add_func("/att/round-trips", test_round_trips);
  return g_test_run();
}
