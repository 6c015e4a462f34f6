#include "tests/support/random-documents.h"

#define DEFAULT_SEED 1958
#define DECIMAL 10
#define MAX_AWKWARD_SYMBOLS 3
#define MAX_NONTERMINALS 4
#define MAX_RULES 8
#define MAX_RIGHT_SIDE 3
#define MAX_EXPONENT 3
#define USUAL_STATES 5
#define USUAL_OPERATORS 7

static const char *const awkward_symbols[] = {
  "a",  "1",   "pay", "\"", "\\", "->",  "→", "|",  "//", "x:",  "ε", "λ", "eps", " ", "a b", "#",
  "(",  ")",   "+",   "*",  "^",  "<b>", "&", "[",  ",",  "::=", "∅", "!", "S",   "ż", "\t",  "\n",
  "q0", "<A>", "'",   "%",  "_",  "{",   "$", "ab", "e",  "p",   "s", "/", ":",   "-", ">",
};

static guint
roll(GRand *dice, guint n_faces)
{
  return g_rand_int_range(dice, 0, (gint32)n_faces);
}

static gboolean
one_in(GRand *dice, guint n_faces)
{
  return roll(dice, n_faces) == 0;
}

static NrdSymbol
pick(GRand *dice, const NrdAlphabet *alphabet)
{
  return nrd_alphabet_get(alphabet, roll(dice, nrd_alphabet_get_size(alphabet)));
}

GRand *
new_dice(void)
{
  const char *seed = g_getenv("NERODE_TEST_SEED");

  return g_rand_new_with_seed(seed != NULL ? g_ascii_strtoull(seed, NULL, DECIMAL) : DEFAULT_SEED);
}

NrdAlphabet *
plain_alphabet(guint size)
{
  NrdAlphabet *alphabet = nrd_alphabet_new();

  for (guint letter = 0; letter < size; letter++)
    nrd_alphabet_add(alphabet, nrd_symbol_from_character('a' + letter));
  return alphabet;
}

NrdAlphabet *
awkward_alphabet(GRand *dice)
{
  NrdAlphabet *alphabet = nrd_alphabet_new();

  for (guint i = 0; i < MAX_AWKWARD_SYMBOLS; i++)
    nrd_alphabet_add(alphabet,
                     nrd_symbol_intern(awkward_symbols[roll(dice, G_N_ELEMENTS(awkward_symbols))]));
  return alphabet;
}

static void
add_deterministic_moves(GRand *dice, NrdMachine *machine, gboolean complete)
{
  const NrdAlphabet *alphabet = nrd_machine_get_alphabet(machine);
  guint n_states = nrd_machine_get_n_states(machine);

  for (guint32 letter = 0; letter < nrd_alphabet_get_size(alphabet); letter++) {
    NrdLabel label = nrd_machine_intern_symbol(machine, nrd_alphabet_get(alphabet, letter));

    for (NrdState state = 0; state < n_states; state++)
      if (complete || !one_in(dice, 4))
        nrd_machine_add_transition(machine, state, label, roll(dice, n_states));
  }
}

static void
add_free_moves(GRand *dice, NrdMachine *machine)
{
  static const guint read_lengths[] = { 0, 0, 1, 1, 1, 1, 1, 1, 1, 2 };
  const NrdAlphabet *alphabet = nrd_machine_get_alphabet(machine);
  guint n_states = nrd_machine_get_n_states(machine);

  for (guint n_moves = n_states + roll(dice, 2 * n_states + 1); n_moves > 0; n_moves--) {
    NrdSymbol symbols[2];
    NrdWord read = { symbols, read_lengths[roll(dice, G_N_ELEMENTS(read_lengths))] };
    NrdState from = roll(dice, n_states);
    NrdState to = roll(dice, n_states);

    symbols[0] = pick(dice, alphabet);
    symbols[1] = pick(dice, alphabet);
    nrd_machine_add_transition(machine, from, nrd_machine_intern_label(machine, &read, 1), to);
  }
}

NrdSnapshot *
random_automaton(GRand *dice, const NrdAlphabet *alphabet, guint max_states)
{
  NrdMachine *machine = nrd_machine_new();
  guint n_states = 1 + roll(dice, max_states);
  gboolean deterministic = one_in(dice, 3);

  nrd_machine_declare_alphabet(machine, alphabet);
  nrd_machine_add_states(machine, n_states);
  for (NrdState state = 0; state < n_states; state++) {
    nrd_machine_set_start(machine, state, !deterministic && one_in(dice, 6));
    nrd_machine_set_accepting(machine, state, one_in(dice, 3));
  }
  if (!one_in(dice, 20))
    nrd_machine_set_start(machine, roll(dice, n_states), TRUE);
  if (deterministic)
    add_deterministic_moves(dice, machine, g_rand_boolean(dice));
  else
    add_free_moves(dice, machine);
  return nrd_snapshot_new_machine(NRD_KIND_FA, machine);
}

static guint32
add_leaf(GRand *dice, NrdRegex *regex)
{
  NrdRegexNode node = { .op = NRD_REGEX_SYMBOL };

  if (one_in(dice, 6))
    node.op = one_in(dice, 3) ? NRD_REGEX_EMPTY_SET : NRD_REGEX_EMPTY_WORD;
  else
    node.symbol = pick(dice, nrd_regex_get_alphabet(regex));
  return nrd_regex_add_node(regex, node);
}

static guint32
take_operand(GRand *dice, NrdRegex *regex, GQueue *operands, gboolean may_be_new)
{
  if (g_queue_is_empty(operands) || (may_be_new && one_in(dice, 3)))
    return add_leaf(dice, regex);
  return GPOINTER_TO_UINT(g_queue_pop_head(operands));
}

NrdSnapshot *
random_regex(GRand *dice, const NrdAlphabet *alphabet, guint max_operators)
{
  static const NrdRegexOperator operators[] = {
    NRD_REGEX_UNION, NRD_REGEX_CONCAT, NRD_REGEX_UNION,  NRD_REGEX_CONCAT,
    NRD_REGEX_UNION, NRD_REGEX_CONCAT, NRD_REGEX_STAR,   NRD_REGEX_STAR,
    NRD_REGEX_PLUS,  NRD_REGEX_OPTION, NRD_REGEX_CONCAT, NRD_REGEX_POWER,
  };
  NrdRegex *regex = nrd_regex_new();
  g_auto(GQueue) operands = G_QUEUE_INIT;
  guint n_operators = roll(dice, max_operators + 1);

  nrd_regex_declare_alphabet(regex, alphabet);
  nrd_regex_set_plus_meaning(regex, one_in(dice, 4) ? NRD_PLUS_REPEAT : NRD_PLUS_UNION);
  for (guint i = 0; i < n_operators || operands.length > 1; i++) {
    gboolean growing = i < n_operators;
    NrdRegexNode node = { operators[roll(dice, growing ? G_N_ELEMENTS(operators) : 2)] };

    node.left = take_operand(dice, regex, &operands, growing);
    if (nrd_regex_operator_get_arity(node.op) == 2)
      node.right = take_operand(dice, regex, &operands, growing);
    if (node.op == NRD_REGEX_POWER)
      node.exponent = roll(dice, MAX_EXPONENT + 1);
    g_queue_push_head(&operands, GUINT_TO_POINTER(nrd_regex_add_node(regex, node)));
  }
  nrd_regex_set_root(regex, take_operand(dice, regex, &operands, FALSE));
  return nrd_snapshot_new_regex(regex);
}

static void
add_random_rule(GRand *dice, NrdGrammar *grammar, NrdSymbol left, GrammarShape shape)
{
  NrdSymbol right[MAX_RIGHT_SIDE];
  guint length = roll(dice, MAX_RIGHT_SIDE + 1);

  for (guint i = 0; i < length; i++) {
    gboolean may_be_nonterminal = shape == CONTEXT_FREE || (shape == LEFT_LINEAR && i == 0) ||
                                  (shape == RIGHT_LINEAR && i == length - 1);
    gboolean nonterminal = may_be_nonterminal && !one_in(dice, shape == CONTEXT_FREE ? 2 : 4);

    right[i] = pick(dice, nonterminal ? nrd_grammar_get_nonterminals(grammar)
                                      : nrd_grammar_get_terminals(grammar));
  }
  nrd_grammar_add_rule(grammar, (NrdWord){ &left, 1 }, (NrdWord){ right, length });
}

NrdSnapshot *
random_grammar(GRand *dice, const NrdAlphabet *alphabet, GrammarShape shape)
{
  static const char *const names[MAX_NONTERMINALS] = { "S", "A", "B", "C" };
  NrdGrammar *grammar = nrd_grammar_new();
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(grammar);
  guint n_nonterminals = 1 + roll(dice, MAX_NONTERMINALS);

  nrd_grammar_declare_terminals(grammar, alphabet);
  for (guint i = 0; i < n_nonterminals; i++)
    nrd_grammar_add_fresh_nonterminal(grammar, names[i]);
  nrd_grammar_set_start(grammar, nrd_alphabet_get(nonterminals, 0));
  add_random_rule(dice, grammar, nrd_grammar_get_start(grammar), shape);
  for (guint n_rules = roll(dice, MAX_RULES); n_rules > 0; n_rules--)
    add_random_rule(dice, grammar, pick(dice, nonterminals), shape);
  return nrd_snapshot_new_grammar(grammar);
}

NrdSnapshot *
random_regular_document(GRand *dice, const NrdAlphabet *alphabet)
{
  if (g_rand_boolean(dice))
    return random_automaton(dice, alphabet, USUAL_STATES);
  if (g_rand_boolean(dice))
    return random_regex(dice, alphabet, USUAL_OPERATORS);
  return random_grammar(dice, alphabet, g_rand_boolean(dice) ? RIGHT_LINEAR : LEFT_LINEAR);
}
