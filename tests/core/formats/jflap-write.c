#include "core/base/error.h"
#include "core/formats/notation.h"
#include "tests/support/documents.h"
#include "tests/support/formats.h"
#include "tests/support/random-documents.h"

#include <string.h>

#define N_ROUNDS 300
#define MAX_STATES 5
#define MAX_OPERATORS 7
#define CANVAS_SIZE 2000

/* The contents of each element called NAME, with a comma after each. */
static char *
list_elements(const char *xml, const char *name)
{
  g_autofree char *source = g_strdup_printf("<(?:%s)(?:/>|>([^<]*)<)", name);
  g_autoptr(GRegex) pattern = g_regex_new(source, G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  GString *list = g_string_new(NULL);

  g_regex_match(pattern, xml, G_REGEX_MATCH_DEFAULT, &match);
  for (; g_match_info_matches(match); g_match_info_next(match, NULL)) {
    g_autofree char *text = g_match_info_fetch(match, 1);

    g_string_append_printf(list, "%s,", text != NULL ? text : "");
  }
  return g_string_free(list, FALSE);
}

static void
assert_elements(const char *notation, const char *name, const char *expected, const char *pattern)
{
  g_autofree char *xml = write_notation_as(notation, NRD_FORMAT_JFLAP, pattern);
  g_autofree char *list = list_elements(xml, name);

  g_assert_cmpstr(list, ==, expected);
}

static void
test_whole_file(void)
{
  g_autofree char *xml = write_notation_as(
      "fa\nstart: ż&\naccept: ż&\nż& < -> ż&\nat: ż& 50 160.25\nloop: ż& 90\ncaption: ż& all\n"
      "note: 1 2 \"a\\nb\"\n",
      NRD_FORMAT_JFLAP, "");

  g_assert_cmpstr(g_strdelimit(xml, "\t", ' '), ==,
                  "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n"
                  "<structure>\n <type>fa</type>\n <automaton>\n"
                  "  <state id=\"0\" name=\"ż&amp;\">\n   <x>50.0</x>\n   <y>160.25</y>\n"
                  "   <label>all</label>\n   <initial/>\n   <final/>\n  </state>\n"
                  "  <transition>\n   <from>0</from>\n   <to>0</to>\n   <controlx>50</controlx>\n"
                  "   <controly>50</controly>\n   <read>&lt;</read>\n  </transition>\n"
                  "  <note>\n   <text>a\nb</text>\n   <x>1.0</x>\n   <y>2.0</y>\n  </note>\n"
                  " </automaton>\n</structure>\n");
}

static void
test_starts(void)
{
  assert_elements("fa\nstart: p q\n", "initial|from|to|read", ",2,0,,2,1,,", "*one start state*");
  assert_elements("fa\np a -> p\n", "initial", "", "There is no start state*");
}

/* JFLAP follows no empty move straight after a range. */
static void
test_brackets(void)
{
  assert_elements("fa\nstart: p\np [ -> q\nq ε -> r\nr ε -> q\n", "from|to|read",
                  "0,1,[[-[],1,2,,2,1,,0,2,[[-[],", "");
  assert_elements("fa\nstart: p\np a [ -> p\np a b -> p\n", "from|to|read",
                  "0,1,a,0,0,ab,1,0,[[-[],", "*became paths*");
}

static void
test_positions(void)
{
  assert_elements("fa\nstart: p\nat: p -7 0\n", "x|y", "-7.0,0.0,", "");
  assert_elements("fa\nstart: p\nat: p -100 30\nnote: 0 0 hi\n", "x|y", "80.0,30.0,180.0,0.0,", "");
  assert_elements("fa\nstates: p q r s\nstart: p\nat: p 10 100\n", "x|y",
                  "10.0,100.0,80.0,220.0,200.0,220.0,80.0,340.0,", "");
}

static void
test_parallel_labels_are_stacked(void)
{
  assert_elements("fa\nstart: p\np a -> q\np b -> q\nat: p 0 200\nat: q 100 200\nbend: p q 20\n",
                  "controlx|controly", "50,160,50,130,", "");
}

static void
test_expressions(void)
{
  assert_elements("regex\n(ab)^+ c? d^3\n", "expression", "ab(ab)*(c+!)ddd,", "");
  assert_elements("regex\nεaε + b∅ + ∅* + c^0\n", "expression", "a+!+!,", "*unused symbols “b c”*");
  assert_elements("regex\nplus: repeat\na+|😀*\n", "expression", "aa*+(😀)*,", "");
}

static void
test_expansion_is_bounded(void)
{
  g_autoptr(NrdSnapshot) document = read_document("regex\n(((((a^999)^999)^999)^999)^999)^999\n");
  g_autoptr(GError) error = NULL;

  g_assert_null(nrd_format_write(document, NRD_FORMAT_JFLAP, NULL, NULL, &error));
  g_assert_error(error, NRD_ERROR, NRD_ERROR_LIMIT);
}

static void
test_grammars(void)
{
  assert_elements("grammar\nnonterminals: E expr term\nstart: expr\nE -> ε\nexpr -> term E\n"
                  "term -> x\n",
                  "left|right", "A,TE,E,,T,x,", "*renamed: expr → A, term → T.");
  assert_elements("grammar\nnonterminals: S A\nstart: S\nA -> a\n", "left|right", "S,S,A,a,", "");
}

static void
test_many_nonterminals(void)
{
  const guint n_nonterminals = 100;
  g_autoptr(GString) notation = g_string_new("grammar\n");
  g_autoptr(NrdSnapshot) document = NULL;
  g_autoptr(NrdSnapshot) copy = NULL;

  for (guint i = 0; i < n_nonterminals; i++)
    g_string_append_printf(notation, "<n%u> -> a <n%u> | b\n", i, (i + 1) % n_nonterminals);
  document = read_document(notation->str);
  copy = round_trip(document, NRD_FORMAT_JFLAP);
  g_assert_cmpuint(
      nrd_alphabet_get_size(nrd_grammar_get_nonterminals(nrd_snapshot_get_grammar(copy))), ==,
      n_nonterminals);
}

static void
test_refusals(void)
{
  assert_write_fails("fa\nstart: p q\np pay -> q\n", NRD_FORMAT_JFLAP, "*one character*“pay”*");
  assert_write_fails("fa\nstart: p\np \"\x01\" -> p\n", NRD_FORMAT_JFLAP, "*U+0001*");
  assert_write_fails("regex\na∅\n", NRD_FORMAT_JFLAP, "*empty language*");
  assert_write_fails("regex\na\"+\"\n", NRD_FORMAT_JFLAP, "*symbol “+”*");
  assert_write_fails("grammar\nnonterminals: S\nS -> X\n", NRD_FORMAT_JFLAP, "*terminal “X”*");
}

static void
test_losses(void)
{
  g_autoptr(NrdSnapshot) document = read_document("// Why.\nfa\nalphabet: a pay\nstart: p\n");
  g_autofree char *report = NULL;
  g_autofree char *xml = NULL;

  nrd_annotations_add_test(nrd_snapshot_edit_annotations(document), "a", NRD_VERDICT_REJECT);
  xml = try_write(document, NRD_FORMAT_JFLAP, &report);
  g_assert_nonnull(xml);
  assert_report(report, "*tests*\n*comments*\n*unused symbols “a pay”*");
}

static NrdSnapshot *
random_document(GRand *dice, const NrdAlphabet *alphabet, NrdKind kind)
{
  if (kind == NRD_KIND_FA)
    return random_automaton(dice, alphabet, MAX_STATES);
  if (kind == NRD_KIND_REGEX)
    return random_regex(dice, alphabet, MAX_OPERATORS);
  return random_grammar(dice, alphabet, CONTEXT_FREE);
}

/* JFLAP refuses an empty word next to anything but a bracket or a union. */
static void
assert_empty_words_stand_alone(const NrdSnapshot *document)
{
  g_autofree char *xml = try_write(document, NRD_FORMAT_JFLAP, NULL);

  g_assert_false(
      g_regex_match_simple("[^>(+]!|![^<)+]", xml, G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT));
}

static void
test_round_trips(void)
{
  g_autoptr(GRand) dice = new_dice();
  guint n_awkward_written = 0;

  for (guint round = 0; round < NRD_N_KINDS * N_ROUNDS; round++) {
    gboolean plain = round % 4 == 0;
    NrdKind kind = round % NRD_N_KINDS;
    g_autoptr(NrdAlphabet) alphabet = plain ? plain_alphabet(2) : awkward_alphabet(dice);
    g_autoptr(NrdSnapshot) document = random_document(dice, alphabet, kind);
    g_autoptr(NrdSnapshot) copy = round_trip(document, NRD_FORMAT_JFLAP);

    if (copy != NULL && kind == NRD_KIND_REGEX)
      assert_empty_words_stand_alone(document);
    if (kind != NRD_KIND_REGEX && !nrd_alphabet_has_long_symbols(alphabet) &&
        !nrd_alphabet_contains_text(alphabet, "S"))
      g_assert_nonnull(copy);
    n_awkward_written += !plain && copy != NULL;
  }
  g_assert_cmpuint(n_awkward_written, >, N_ROUNDS / 2);
}

/* One transition between each two states, each with its control point. */
static char *
random_drawing(GRand *dice)
{
  GString *xml = g_string_new("<structure><type>fa</type>");

  for (guint state = 0; state < MAX_STATES; state++) {
    int x = g_rand_int_range(dice, 0, CANVAS_SIZE);

    g_string_append_printf(xml, "<state id='%u'><x>%d.0</x><y>%d.0</y></state>", state, x,
                           g_rand_int_range(dice, 0, CANVAS_SIZE));
  }
  for (guint pair = 0; pair < MAX_STATES * MAX_STATES; pair++) {
    int x = g_rand_int_range(dice, -CANVAS_SIZE, CANVAS_SIZE);

    if (pair / MAX_STATES != pair % MAX_STATES)
      g_string_append_printf(xml,
                             "<transition><from>%u</from><to>%u</to><controlx>%d</controlx>"
                             "<controly>%d</controly></transition>",
                             pair / MAX_STATES, pair % MAX_STATES, x,
                             g_rand_int_range(dice, -CANVAS_SIZE, CANVAS_SIZE));
  }
  return g_string_free(g_string_append(xml, "</structure>"), FALSE);
}

static void
test_layout_survives_the_notation(void)
{
  g_autoptr(GRand) dice = new_dice();

  for (guint round = 0; round < N_ROUNDS; round++) {
    g_autofree char *xml = random_drawing(dice);
    g_autoptr(NrdSnapshot) document = try_read(xml, NULL);
    g_autofree char *notation = nrd_notation_write(document, NRD_NOTATION_WHOLE);
    g_autofree char *layout = list_elements(xml, "x|y|controlx|controly");

    assert_elements(notation, "x|y|controlx|controly", layout, "There is no start state*");
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/jflap-write/whole-file", test_whole_file);
  g_test_add_func("/jflap-write/starts", test_starts);
  g_test_add_func("/jflap-write/brackets", test_brackets);
  g_test_add_func("/jflap-write/positions", test_positions);
  g_test_add_func("/jflap-write/parallel-labels-are-stacked", test_parallel_labels_are_stacked);
  g_test_add_func("/jflap-write/expressions", test_expressions);
  g_test_add_func("/jflap-write/expansion-is-bounded", test_expansion_is_bounded);
  g_test_add_func("/jflap-write/grammars", test_grammars);
  g_test_add_func("/jflap-write/many-nonterminals", test_many_nonterminals);
  g_test_add_func("/jflap-write/refusals", test_refusals);
  g_test_add_func("/jflap-write/losses", test_losses);
  g_test_add_func("/jflap-write/round-trips", test_round_trips);
  g_test_add_func("/jflap-write/layout-survives-the-notation", test_layout_survives_the_notation);
  return g_test_run();
}
