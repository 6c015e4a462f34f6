#include "core/formats/notation.h"

#include "core/base/error.h"
#include "tests/support/brute-force.h"
#include "tests/support/documents.h"
#include "tests/support/random-documents.h"

#define N_ROUNDS 1500
#define MAX_WORD_LENGTH 3
#define DEEP_NESTING 200000

static void
assert_round_trip(const NrdSnapshot *document)
{
  g_autofree char *text = nrd_notation_write(document, NRD_NOTATION_WHOLE);
  g_autoptr(GPtrArray) warnings = nrd_warnings_new();
  g_autoptr(GError) error = NULL;
  g_autoptr(NrdSnapshot) again = nrd_notation_read(text, NULL, warnings, &error);
  g_autofree char *text_again = NULL;

  if (again == NULL)
    g_error("%s\n%s", nrd_error_describe(error, NULL), text);
  text_again = nrd_notation_write(again, NRD_NOTATION_WHOLE);
  g_assert_cmpstr(text_again, ==, text);
  g_assert_cmpuint(warnings->len, ==, 0);
  assert_same_words(document, again, MAX_WORD_LENGTH);
}

/* Names, positions, captions and tests, all spelled with the awkward symbols. */
static void
decorate(GRand *dice, NrdSnapshot *draft)
{
  g_autoptr(NrdAlphabet) names = awkward_alphabet(dice);
  NrdMachine *machine = nrd_snapshot_edit_machine(draft);
  NrdDrawing *drawing = nrd_snapshot_edit_drawing(draft);

  for (guint i = 0; i < MIN(nrd_alphabet_get_size(names), nrd_machine_get_n_states(machine)); i++) {
    const char *name = nrd_symbol_text(nrd_alphabet_get(names, i));
    NrdPoint point = { g_rand_double_range(dice, -500, 500), g_rand_int_range(dice, 0, 900) };

    nrd_machine_rename_state(machine, i, name);
    nrd_drawing_set_position(drawing, i, point);
    nrd_drawing_set_caption(drawing, i, name);
    nrd_drawing_add_note(drawing, point, name);
    nrd_drawing_set_shape(drawing, (NrdEdgeShape){ { 0, i }, point.x, g_rand_double(dice), 90 });
    nrd_annotations_add_test(nrd_snapshot_edit_annotations(draft), name, NRD_VERDICT_REJECT);
  }
}

static void
test_round_trips(void)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autoptr(NrdAlphabet) alphabet = round % 4 == 0 ? plain_alphabet(2) : awkward_alphabet(dice);
    g_autoptr(NrdSnapshot) automaton = random_automaton(dice, alphabet, 5);
    g_autoptr(NrdSnapshot) regex = random_regex(dice, alphabet, 6);
    g_autoptr(NrdSnapshot) grammar = random_grammar(dice, alphabet, CONTEXT_FREE);

    if (round % 2 == 0)
      decorate(dice, automaton);
    if (round % 3 == 0)
      nrd_machine_declare_alphabet(nrd_snapshot_edit_machine(automaton), NULL);
    assert_round_trip(automaton);
    assert_round_trip(regex);
    assert_round_trip(grammar);
  }
}

/* Files in a released format must open whole for ever, so these are never changed. */
static void
test_format_1_samples(void)
{
  static const char *const names[] = { "automaton.nerode", "regex.nerode", "grammar.nerode",
                                       "trees.nerode" };

  for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
    g_autofree char *path =
        g_test_build_filename(G_TEST_DIST, "samples", "format-1", names[i], NULL);
    g_autofree char *text = NULL;
    g_autofree char *written = NULL;
    g_autoptr(NrdSnapshot) document = NULL;

    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    document = read_document(text);
    written = nrd_notation_write(document, NRD_NOTATION_WHOLE);
    g_assert_cmpstr(written, ==, text);
  }
}

static void
test_loose_machine(void)
{
  g_autoptr(NrdSnapshot) document = read_document("FA\n\tStart:p\naccept: q // one\naccept: r\n"
                                                  "p λ → q\nq eps -> r\nr\u00a0e\u0301 -> r");

  assert_definition(document, "fa\nstart: p\naccept: q r // one\n\np ε -> q\nq ε -> r\nr é -> r\n");
}

static void
test_typed_grammars(void)
{
  static const char *const cases[][2] = {
    { "S->aSb|ε", "nonterminals: S\nstart: S\n\nS -> a S b | ε\n" },
    { "S → 0A1 | eps\nA → λ", "nonterminals: S A\nstart: S\n\nS -> 0 A 1 | ε\nA -> ε\n" },
    { "S' -> S1S\nS1 -> ab\n | c",
      "nonterminals: S' S1 S\nstart: S'\n\nS' -> S1 S\nS1 -> a b | c\n" },
    { "S->aSBC|abC\nCB->BC\nbB->bb",
      "nonterminals: S B C\nstart: S\n\nS -> a S B C | a b C\nC B -> B C\nb B -> b b\n" },
    { "<e>::=<e>+<t>|<t>\n<t>::=x",
      "nonterminals: <e> <t>\nstart: <e>\n\n<e> -> <e> + <t> | <t>\n<t> -> x\n" },
    { "E -> E + T | id\nT -> (E)",
      "alphabet: + id ( )\nnonterminals: E T\nstart: E\n\nE -> E + T | id\nT -> ( E )\n" },
    { "expr -> term\nterm -> num",
      "alphabet: num\nnonterminals: expr term\nstart: expr\n\nexpr -> term\nterm -> num\n" },
    { "S -> SELECT S | Stop || S",
      "alphabet: SELECT Stop \"||\"\nnonterminals: S\nstart: S\n\nS -> SELECT S | Stop \"||\" S\n" },
    { "S -> a S b | ab", "nonterminals: S\nstart: S\n\nS -> a S b | a b\n" },
    { "S->\"|\"S|\"A\"", "nonterminals: S\nstart: S\n\nS -> \"|\" S | A\n" },
    { "grammar\nnonterminals: S\nS -> yes | no",
      "alphabet: yes no\nnonterminals: S\nstart: S\n\nS -> yes | no\n" },
    { "grammar\nnonterminals: S\nS -> aSb | ab",
      "nonterminals: S\nstart: S\n\nS -> a S b | a b\n" },
    { "grammar\nnonterminals: S\nS -> a S b | ab | bSa",
      "alphabet: a b ab bSa\nnonterminals: S\nstart: S\n\nS -> a S b | ab | bSa\n" },
    { "S --> ( S ) | ()", "nonterminals: S\nstart: S\n\nS -> ( S ) | ( )\n" },
    { "S -> A B\nAB -> BA\nA -> a\nB -> b",
      "nonterminals: S A B\nstart: S\n\nS -> A B\nA B -> B A\nA -> a\nB -> b\n" },
    { "S -> NP x\nNP -> N P\nN -> n\nP -> p",
      "nonterminals: S NP N P\nstart: S\n\nS -> NP x\nNP -> N P\nN -> n\nP -> p\n" },
    { "S -> x ::= S", "alphabet: x \"::=\"\nnonterminals: S\nstart: S\n\nS -> x \"::=\" S\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(NrdSnapshot) document = read_document(cases[i][0]);
    g_autofree char *expected = g_strconcat("grammar\n", cases[i][1], NULL);

    assert_definition(document, expected);
  }
}

static void
test_typed_expressions(void)
{
  static const char *const twins[][2] = {
    { "a+b c*", "a|(b(c*))" },      { "plus: repeat\na+b", "aa*b" },
    { "a^+b?", "aa*(b∪λ)" },        { "(ab)^2 a^{0}", "abab" },
    { "eps+∅a", "\"\"" },           { "alphabet: ab a b\nab*", "\"ab\"*" },
    { "a//b //c", "a\"/\"\"/\"b" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(twins); i++) {
    g_autofree char *first_text = g_strconcat("regex\n", twins[i][0], NULL);
    g_autofree char *second_text = g_strconcat("regex\n", twins[i][1], NULL);
    g_autoptr(NrdSnapshot) first = read_document(first_text);
    g_autoptr(NrdSnapshot) second = read_document(second_text);

    assert_same_words(first, second, 4);
  }
}

static void
test_errors(void)
{
  static const char *const cases[][2] = {
    { "", "1:1: The first line must name*" },
    { "// note\nnfa\n", "2:1: “nfa” is not a kind*" },
    { "q0 a -> q1\n", "1:1: The first line must name*" },
    { "graph\nformat: 2\n", "2:9: This file is in format 2*" },
    { "fa\nż a -> \"q\n", "2:8: This quote is never closed." },
    { "fa\np \033[1ma -> q\n", "2:3: There is an invisible control character*" },
    { "fa\np a q\n", "2:1: This line has no arrow*" },
    { "fa\np -> q\n", "2:3: A state and a symbol*" },
    { "fa\np a ->\n", "2:7: A state belongs after*" },
    { "fa\np a -> q r\n", "2:10: A rule leads to one state*" },
    { "fa\nalphabet: a\np b -> q\n", "3:3: The symbol “b” is not in the alphabet*" },
    { "fa\nalphabet: a ε\n", "2:13: The empty word is not a symbol*" },
    { "fa\nstart: p\nat: p 1 nan\n", "3:9: A number belongs here*" },
    { "fa\nstart: p\nat: p 1\n", "3:8: This line must look like*" },
    { "fa\ntest: yes a\n", "2:7: A test is*" },
    { "regex\n", "1:1: The expression is missing*" },
    { "regex\na\nb\n", "3:1: There is an expression on line 2*" },
    { "regex\nε(a+b\n", "2:2: This bracket is never closed." },
    { "regex\nab)\n", "2:3: This bracket was never opened." },
    { "regex\n(a+)\n", "2:3: This union has nothing on its right*" },
    { "regex\n*a\n", "2:1: There is nothing before*" },
    { "regex\na^b\n", "2:2: After “^”*" },
    { "regex\na^99999999999\n", "2:2: This exponent is too large*" },
    { "regex\nalphabet: a\naaxa\n", "3:3: The symbol “x”*" },
    { "regex\nplus: both\na\n", "2:7: “plus:” is*" },
    { "S -> a\ntree: [ S a\n", "2:12: A “]” is missing*" },
    { "S -> a\ntree: a ]\n", "2:9: This bracket was never opened." },
    { "S -> a\ntree: [ ]\n", "2:9: A symbol belongs after*" },
    { "S->a||b\n", "1:6: This alternative is empty*" },
    { "S -> a\nab\n", "2:1: This line has no arrow*" },
    { "S -> a -> b\n", "1:8: A rule has one arrow*" },
    { "S -> a \"S\"\n", "1:8: “S” cannot be both*" },
    { "grammar\nnonterminals: S\nT -> a\n", "3:1: This left side has no nonterminal*" },
    { "grammar\nstart: T\nS -> a\n", "2:8: The start symbol “T”*" },
  };

  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autoptr(GError) error = NULL;
    g_autofree char *message = NULL;

    g_assert_null(nrd_notation_read(cases[i][0], NULL, NULL, &error));
    g_assert_error(error, NRD_ERROR, NRD_ERROR_INPUT);
    message = nrd_error_describe(error, NULL);
    if (!g_pattern_match_simple(cases[i][1], message))
      g_error("Wanted %s, got %s", cases[i][1], message);
  }
}

static void
test_warnings(void)
{
  g_autoptr(GPtrArray) warnings = nrd_warnings_new();
  g_autoptr(NrdSnapshot) document = nrd_notation_read(
      "fa\nstart: p\naccept: q,\nacept: q\np 0,1 -> q\nat: gone 1 2\n", NULL, warnings, NULL);
  static const guint lines[] = { 5, 3, 6, 4 };

  g_assert_nonnull(document);
  g_assert_cmpuint(warnings->len, ==, G_N_ELEMENTS(lines));
  for (guint i = 0; i < G_N_ELEMENTS(lines); i++)
    g_assert_cmpuint(nrd_error_get_place(warnings->pdata[i]).line, ==, lines[i]);
}

static void
test_overrides(void)
{
  const char *const known[] = { "accept=p q", "plus=repeat", NULL };
  const char *const unknown[] = { "colour=red", NULL };
  const char *text = "fa\nstart: p\n// why\naccept: q\np a -> q\n";
  g_autoptr(NrdSnapshot) document = nrd_notation_read(text, known, NULL, NULL);
  g_autoptr(GError) error = NULL;

  assert_definition(document, "fa\nstart: p\n// why\naccept: p q\n\np a -> q\n");
  g_assert_null(nrd_notation_read(text, unknown, NULL, &error));
  g_assert_error(error, NRD_ERROR, NRD_ERROR_INPUT);
}

static void
test_retype(void)
{
  g_autoptr(NrdSnapshot) base = read_document("fa\nstart: p\np a -> q\ntest: accept a // kept\n"
                                              "at: p 1 2\nat: q 3 4\nbend: p q 9\n");
  g_autoptr(NrdSnapshot) retyped =
      nrd_notation_retype(base, "fa\nstart: r\nr b -> q\n", NULL, NULL);
  g_autofree char *text = nrd_notation_write(retyped, NRD_NOTATION_WHOLE);

  g_assert_cmpstr(text, ==,
                  "fa\nformat: 1\nstart: r\naccept:\n\nr b -> q\n\ntest: accept a // kept\n\n"
                  "at: q 3 4\n");
}

static void
test_retype_with_drawing(void)
{
  g_autoptr(NrdSnapshot) base = read_document("fa\np a -> q\nat: p 1 2\nat: q 3 4\n");
  g_autoptr(NrdSnapshot) retyped =
      nrd_notation_retype(base, "fa\np a -> q\nat: p 9 9\ncaption: q \"hi\"\n", NULL, NULL);
  g_autofree char *text = nrd_notation_write(retyped, NRD_NOTATION_WHOLE);

  g_assert_true(g_str_has_suffix(text, "\nat: p 9 9\nat: q 3 4\ncaption: q \"hi\"\n"));
  g_assert_null(nrd_snapshot_get_typed_text(retyped));
}

static void
test_deep_nesting(void)
{
  g_autofree char *opening = g_strnfill(DEEP_NESTING, '(');
  g_autoptr(GString) text = g_string_new("regex\n");
  g_autoptr(NrdSnapshot) document = NULL;

  g_string_append_printf(text, "%sa", opening);
  for (guint i = 0; i < DEEP_NESTING; i++)
    g_string_append(text, ")*");
  document = read_document(text->str);
  g_assert_cmpuint(nrd_regex_get_n_nodes(nrd_snapshot_get_regex(document)), >, DEEP_NESTING);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/notation/round-trips", test_round_trips);
  g_test_add_func("/notation/format-1-samples", test_format_1_samples);
  g_test_add_func("/notation/loose-machine", test_loose_machine);
  g_test_add_func("/notation/typed-grammars", test_typed_grammars);
  g_test_add_func("/notation/typed-expressions", test_typed_expressions);
  g_test_add_func("/notation/errors", test_errors);
  g_test_add_func("/notation/warnings", test_warnings);
  g_test_add_func("/notation/overrides", test_overrides);
  g_test_add_func("/notation/retype", test_retype);
  g_test_add_func("/notation/retype-with-drawing", test_retype_with_drawing);
  g_test_add_func("/notation/deep-nesting", test_deep_nesting);
  return g_test_run();
}
