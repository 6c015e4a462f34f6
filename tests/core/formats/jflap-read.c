#include "tests/support/formats.h"

#include <string.h>

#define N_THREADS 4
#define N_READS 50

/* The body starts on line 2. */
#define JFF(type, body) "<structure><type>" type "</type>\n" body "</structure>"
#define FA(body) JFF("fa", "<automaton>" body "</automaton>")
#define RE(text) JFF("re", "<expression>" text "</expression>")
#define RULE(left, right) "<production><left>" left "</left><right>" right "</right></production>\n"

/* What follows these starts on line 3, and a <read> on the line after its transition. */
#define STATES "<state id='0'><initial/></state><state id='1'><final/></state>\n"
#define MOVE(read) "<transition><from>0</from><to>1</to>\n<read>" read "</read></transition>\n"
#define HEAD "fa\nstates: q0 q1\nstart: q0\naccept: q1\n"

#define PLACED                                                                                     \
  "<state id='0'><x>100</x><y>200</y><initial/></state><state id='1'><x>300</x><y>200</y></state>"
#define BENT(from, to, x, y)                                                                       \
  "<transition><from>" from "</from><to>" to "</to><controlx>" x "</controlx><controly>" y         \
  "</controly></transition>"

static void
test_versions(void)
{
  assert_reads(JFF("fa", "<state id='7'><final/></state><state id='2'><initial/></state>"
                         "<transition><from>2</from><to>7</to><read>a</read></transition>"),
               "fa\nstates: q2 q7\nstart: q2\naccept: q7\nq2 a -> q7\n", "");
  assert_reads(
      "<?xml version='1.0' encoding='UTF-8' standalone='no'?><!--Created with JFLAP 6.4.-->"
      "<structure>&#13;\n<type>fa</type>&#13;\n<automaton>&#13;\n"
      "<state id='0' name='a&amp;&lt;ż'><x>1.5</x><y>-2.0</y><label>even</label><initial/>"
      "<colour>red</colour></state>&#13;\n"
      "<transition><from> 0 </from><to>0</to><read/></transition>"
      "<note><text>one&#13;\n two</text><x>3.0</x><y>4.0</y></note>"
      "</automaton></structure>",
      "fa\nstart: a&<ż\na&<ż ε -> a&<ż\nat: a&<ż 1.5 -2\ncaption: a&<ż even\n"
      "note: 3 4 \"one\\n two\"\n",
      "");
}

static void
test_states(void)
{
  assert_reads(FA("\n<state id='9' name='p'><initial/></state>\n"
                  "<state id='3' name='p'><initial/></state>\n<state id='4' name=''/>"),
               "fa\nstates: p q4 p_9\nstart: p_9\n",
               "5:1: *empty*“q4”.\n3:1: *“p”*“p_9”.\n3:1: Several states are initial*“p_9”*");
  assert_reads(FA("<state id='0'/>"), "fa\nstates: q0\n", "No state is initial*");
  assert_reads(FA(""), "fa\n", "");
}

static void
test_rows(void)
{
  assert_reads(FA(STATES MOVE("ab") MOVE(",") MOVE(" ") MOVE("<![CDATA[<]]>")),
               HEAD "q0 a b -> q1\nq0 , -> q1\nq0 \" \" -> q1\nq0 < -> q1\n", "");
  assert_reads(FA(STATES MOVE("0,1") MOVE("0,1") MOVE("a ")),
               HEAD "q0 0 , 1 -> q1\nq0 0 , 1 -> q1\nq0 a \" \" -> q1\n",
               "4:1: *“0,1”*in a row*\n8:1: *“a ”*");
  assert_reads(FA(STATES MOVE("λ")), HEAD "q0 \"λ\" -> q1\n", "4:1: *“λ”*empty label.");
}

static void
test_ranges(void)
{
  assert_reads(FA(STATES MOVE("[0-2]")), HEAD "q0 0 -> q1\nq0 1 -> q1\nq0 2 -> q1\n", "");
  assert_reads(FA(STATES MOVE("x[a-bA-B]")), HEAD "q0 a -> q1\nq0 b -> q1\n",
               "4:1: *from “a” to “b”*");
  assert_reads(FA(STATES MOVE("[b-a]")), HEAD, "4:1: *empty*");
  assert_reads(FA(STATES MOVE("[.]")), HEAD "q0 [ . ] -> q1\n", "4:1: JFLAP cannot run “[.]”*");
}

static void
test_control_points(void)
{
  g_autoptr(NrdSnapshot) document =
      try_read(FA(PLACED BENT("0", "1", "200", "120") BENT("0", "1", "0", "0")
                      BENT("1", "0", "100", "180") BENT("0", "0", "100", "300")),
               NULL);
  const NrdDrawing *drawing = nrd_snapshot_get_drawing(document);
  const NrdEdgeShape *there = nrd_drawing_find_shape(drawing, (NrdEdge){ 0, 1 });
  const NrdEdgeShape *back = nrd_drawing_find_shape(drawing, (NrdEdge){ 1, 0 });
  const double tolerance = 1e-9;

  g_assert_cmpfloat_with_epsilon(there->bend, 40, tolerance);
  g_assert_cmpfloat_with_epsilon(there->along, 0.5, tolerance);
  g_assert_cmpfloat_with_epsilon(back->bend, -10, tolerance);
  g_assert_cmpfloat_with_epsilon(back->along, 0.75, tolerance);
  g_assert_cmpfloat_with_epsilon(nrd_drawing_find_shape(drawing, (NrdEdge){ 0, 0 })->angle, 270,
                                 tolerance);
}

static void
test_automaton_errors(void)
{
  assert_read_fails(FA(STATES "<state/>"), "3:1: This state has no id.");
  assert_read_fails(FA(STATES " <state id='one'/>"), "3:2: *“one” is not.");
  assert_read_fails(FA(STATES "<state id='1'/>"), "3:1: The state on line 2 has the id 1 already.");
  assert_read_fails(FA(STATES "<state id='2'><x>1,5</x><y>0</y></state>"),
                    "3:15: *“1,5” is not a number.");
  assert_read_fails(FA(STATES "<state id='2'><x>0</x><y>NaN</y></state>"), "3:23: *not a number.");
  assert_read_fails(FA(STATES "<note><x>1e99</x><y>0</y></note>"), "3:7: *too large.");
  assert_read_fails(FA(STATES "<transition><from>0</from></transition>"), "3:1: *no <to>.");
  assert_read_fails(FA(STATES "<transition><from>5</from></transition>"),
                    "3:13: No state has the id 5.");
}

static void
test_frame_errors(void)
{
  assert_read_fails(JFF("pda", ""), "1:12: *pushdown automaton, which this version does not*");
  assert_read_fails(JFF("turingbb", ""), "1:12: *Turing machine*");
  assert_read_fails(JFF("lsystem", ""), "1:12: *L-system*");
  assert_read_fails(JFF("regular pumping lemma", ""), "1:12: *pumping lemma*");
  assert_read_fails(JFF("dfa", ""), "1:12: “dfa” is not a type*");
  assert_read_fails("<structure/>", "1:1: *no <type>.");
  assert_read_fails("<structure type='editor_panel'><structure/></structure>", "1:1: *JFLAP 8*");
}

static void
test_xml_errors(void)
{
  assert_read_fails(JFF("fa", "<a>ż & b</a>"), "2:7: The XML is not well formed*");
  assert_read_fails(JFF("fa", "<a>&nbsp;</a>"), "2:10: *nbsp*");
  assert_read_fails(JFF("fa", "\n<a></b>\n"), "3:8: *mismatch*");
  assert_read_fails("<!DOCTYPE structure [<!ENTITY e 'a'>]>" RE("&e;"), "1:21: *DOCTYPE*");
}

static void
test_cut_short_anywhere(void)
{
  const char *whole = "<?xml version='1.0'?><!-- x -->" FA(STATES MOVE("&lt;"));

  for (gsize length = strlen("<?xml"); length < strlen(whole); length++) {
    g_autofree char *text = g_strndup(whole, length);

    assert_read_fails(text, "*:*: *XML*");
  }
}

static void
test_places_far_into_a_file(void)
{
  g_autofree char *lines = g_strnfill(100000, '\n');
  g_autofree char *text = g_strdup_printf(FA("%s<!--ż--><state/>"), lines);

  assert_read_fails(text, "100002:9: This state has no id.");
}

static void
test_expressions(void)
{
  assert_reads(RE("(a+!)b*+λ"), "regex\nalphabet: a b\n(a+ε)b*+ε\n", "");
  assert_reads(RE("&lt;|ε| "), "regex\nalphabet: < \"|\" \"ε\" \" \"\n<\"|\"\"ε\"\"|\"\" \"\n",
               "2:17: *“|” is an ordinary symbol*\n2:18: *“ε”*\n2:20: *white space*");
  assert_read_fails(RE(""), "2:1: The expression is empty.");
  assert_read_fails(RE("(a+)"), "2:16: Something is missing*");
  assert_read_fails(RE("a+"), "2:15: Something is missing*");
  assert_read_fails(RE("&amp;(a"), "2:18: *never closed.");
  assert_read_fails(RE("a)"), "2:14: *never opened.");
  assert_read_fails(RE("*"), "2:13: *nothing before*");
}

static void
test_grammars(void)
{
  assert_reads(JFF("grammar", RULE("Ж", "aЖB") RULE("", "") RULE("aB", "") RULE("Ж", "ж")),
               "grammar\nnonterminals: Ж B\nЖ -> a Ж B\na B -> ε\nЖ -> ж\n", "");
  assert_reads(JFF("grammar", RULE("S", "a|b") RULE("S", "λ") RULE("S", " ")),
               "grammar\nS -> a \"|\" b | \"λ\" | \" \"\n",
               "2:27: *bar in “a|b”*\n3:27: *typed λ*\n4:27: *white space*");
  assert_reads(JFF("grammar", RULE("S", "ab") RULE("ab", "ba")),
               "grammar\nnonterminals: S T_a\nS -> T_a b\nT_a b -> b T_a\nT_a -> a\n",
               "3:1: *“ab” has no variable*");
  assert_read_fails(JFF("grammar", RULE("AB", "a")), "2:1: *start*“AB”*");
  assert_read_fails(JFF("grammar", RULE("S", "a") RULE("", "b")), "3:1: *no left side.");
}

static gpointer
read_often(gpointer data)
{
  for (guint i = 0; i < N_READS; i++) {
    assert_reads(FA(STATES MOVE("a")), HEAD "q0 a -> q1\n", "");
    assert_read_fails(JFF("fa", "<a></b>"), "2:8: *mismatch*");
  }
  return NULL;
}

static void
test_threads(void)
{
  GThread *threads[N_THREADS];

  for (guint i = 0; i < N_THREADS; i++)
    threads[i] = g_thread_new("reader", read_often, NULL);
  for (guint i = 0; i < N_THREADS; i++)
    g_thread_join(threads[i]);
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/jflap-read/versions", test_versions);
  g_test_add_func("/jflap-read/states", test_states);
  g_test_add_func("/jflap-read/rows", test_rows);
  g_test_add_func("/jflap-read/ranges", test_ranges);
  g_test_add_func("/jflap-read/control-points", test_control_points);
  g_test_add_func("/jflap-read/automaton-errors", test_automaton_errors);
  g_test_add_func("/jflap-read/frame-errors", test_frame_errors);
  g_test_add_func("/jflap-read/xml-errors", test_xml_errors);
  g_test_add_func("/jflap-read/cut-short-anywhere", test_cut_short_anywhere);
  g_test_add_func("/jflap-read/places-far-into-a-file", test_places_far_into_a_file);
  g_test_add_func("/jflap-read/expressions", test_expressions);
  g_test_add_func("/jflap-read/grammars", test_grammars);
  g_test_add_func("/jflap-read/threads", test_threads);
  return g_test_run();
}
