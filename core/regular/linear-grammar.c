#include "core/regular/linear-grammar.h"

#include "core/base/error.h"
#include "core/explain/phrase.h"
#include "core/regular/growth.h"
#include "core/regular/result.h"
#include "core/regular/split-moves.h"

#include <glib/gi18n-lib.h>

#define NO_RULE G_MAXUINT
#define FINAL_NAME "F"
#define INITIAL_NAME "I"

/* Where a rule's nonterminal may stand. */
typedef enum {
  LEFT = 1 << 0,
  RIGHT = 1 << 1,
} Side;

typedef struct {
  const NrdGrammar *grammar;
  Side side;
  NrdMachine *machine;
  NrdState outer; /* the far end of the moves for rules without a nonterminal */
} Builder;

static gboolean
is_linear(const NrdGrammar *grammar, NrdRule rule, Side side)
{
  guint allowed = side == LEFT ? 0 : rule.right.length - 1;

  for (guint i = 0; i < rule.right.length; i++)
    if (i != allowed && nrd_grammar_is_nonterminal(grammar, rule.right.symbols[i]))
      return FALSE;
  return rule.left.length == 1;
}

/* The first rule that is linear on none of SIDES. */
static guint
find_obstacle(const NrdGrammar *grammar, guint sides)
{
  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    NrdRule rule = nrd_grammar_get_rule(grammar, i);

    if (!(sides & LEFT && is_linear(grammar, rule, LEFT)) &&
        !(sides & RIGHT && is_linear(grammar, rule, RIGHT)))
      return i;
  }
  return NO_RULE;
}

/* NRD_NO_STATE for a terminal. */
static NrdState
find_state(const Builder *builder, NrdSymbol symbol)
{
  return nrd_alphabet_find(nrd_grammar_get_nonterminals(builder->grammar), symbol);
}

static NrdState
ensure_outer_state(Builder *builder)
{
  const char *name = builder->side == RIGHT ? FINAL_NAME : INITIAL_NAME;

  if (builder->outer == NRD_NO_STATE)
    builder->outer = nrd_machine_add_named_state(builder->machine, name);
  return builder->outer;
}

/* A left-linear grammar is read backward, so its derivations end where runs start. */
static void
let_derivations_end(Builder *builder, NrdState state)
{
  if (builder->side == RIGHT)
    nrd_machine_set_accepting(builder->machine, state, TRUE);
  else
    nrd_machine_set_start(builder->machine, state, TRUE);
}

static void
let_derivations_start(Builder *builder, NrdState state)
{
  if (builder->side == RIGHT)
    nrd_machine_set_start(builder->machine, state, TRUE);
  else
    nrd_machine_set_accepting(builder->machine, state, TRUE);
}

static void
add_rule(Builder *builder, NrdRule rule)
{
  gboolean rightward = builder->side == RIGHT;
  NrdState head = find_state(builder, rule.left.symbols[0]);
  NrdWord read = rule.right;
  NrdState next = NRD_NO_STATE;

  if (read.length == 0) {
    let_derivations_end(builder, head);
    return;
  }
  next = find_state(builder, read.symbols[rightward ? read.length - 1 : 0]);
  if (next == NRD_NO_STATE) {
    next = ensure_outer_state(builder);
    let_derivations_end(builder, next);
  } else {
    read = (NrdWord){ read.symbols + (rightward ? 0 : 1), read.length - 1 };
  }
  nrd_machine_add_transition(builder->machine, rightward ? head : next,
                             nrd_machine_intern_label(builder->machine, &read, 1),
                             rightward ? next : head);
}

static gboolean
build(Builder *builder, NrdBudget *budget, GError **error)
{
  const NrdGrammar *grammar = builder->grammar;
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(grammar);

  if (!nrd_budget_allow_machine(budget, nrd_alphabet_get_size(nonterminals),
                                nrd_grammar_get_n_rules(grammar), error))
    return FALSE;
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(nonterminals); letter++)
    nrd_machine_add_named_state(builder->machine,
                                nrd_symbol_text(nrd_alphabet_get(nonterminals, letter)));
  if (nrd_grammar_get_start(grammar) != NRD_EPSILON)
    let_derivations_start(builder, find_state(builder, nrd_grammar_get_start(grammar)));
  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    if (!nrd_budget_check(budget, error))
      return FALSE;
    add_rule(builder, nrd_grammar_get_rule(grammar, i));
  }
  return TRUE;
}

static void
explain(NrdExplanation *explanation, const Builder *builder, const NrdSnapshot *automaton)
{
  gboolean rightward = builder->side == RIGHT;
  NrdStep *step = nrd_explanation_add_step(
      explanation, "%s",
      rightward ? _("The grammar is right-linear. Each nonterminal becomes a state, and the start "
                    "symbol is the start state. A rule X → w Y becomes a move from X to Y that "
                    "reads w, and a rule X → ε makes X accepting.")
                : _("The grammar is left-linear. Each nonterminal becomes a state, and the start "
                    "symbol is the accepting state. A rule X → Y w becomes a move from Y to X that "
                    "reads w, and a rule X → ε makes X a start state."));

  nrd_step_show_diagram(step, automaton);
  if (builder->outer == NRD_NO_STATE)
    return;
  nrd_step_add_sentence(step,
                        rightward
                            ? _("A rule X → w becomes a move from X to the new accepting state %s.")
                            : _("A rule X → w becomes a move to X from the new start state %s."),
                        nrd_machine_get_state_name(builder->machine, builder->outer));
  nrd_step_light_state(step, builder->outer);
}

gboolean
nrd_check_regular_grammar(const NrdGrammar *grammar, GError **error)
{
  guint not_right = find_obstacle(grammar, RIGHT);
  guint not_left = not_right != NO_RULE ? find_obstacle(grammar, LEFT) : NO_RULE;
  guint neither = NO_RULE;
  g_autofree char *first = NULL;
  g_autofree char *second = NULL;

  if (not_left == NO_RULE)
    return TRUE;
  neither = find_obstacle(grammar, LEFT | RIGHT);
  first = nrd_phrase_rule(nrd_grammar_get_rule(grammar, neither != NO_RULE ? neither : not_left));
  if (neither != NO_RULE)
    return nrd_fail(
        error, _("The grammar is not regular: the rule “%s” is neither left- nor right-linear."),
        first);
  second = nrd_phrase_rule(nrd_grammar_get_rule(grammar, not_right));
  return nrd_fail(error,
                  _("The grammar is not regular: it mixes the right-linear rule “%s” with the "
                    "left-linear rule “%s”."),
                  first, second);
}

gboolean
nrd_is_regular_document(const NrdSnapshot *document)
{
  if (nrd_snapshot_get_grammar(document) != NULL)
    return nrd_check_regular_grammar(nrd_snapshot_get_grammar(document), NULL);
  return nrd_snapshot_get_kind(document) == NRD_KIND_FA ||
         nrd_snapshot_get_kind(document) == NRD_KIND_REGEX;
}

NrdSnapshot *
nrd_linear_grammar_to_fa(const NrdSnapshot *document, NrdExplanation *explanation,
                         NrdBudget *budget, GError **error)
{
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(document);
  g_autoptr(NrdAlphabet) alphabet = nrd_result_alphabet(document);
  g_autoptr(NrdMachine) machine = nrd_machine_new();
  Builder builder = { grammar, find_obstacle(grammar, RIGHT) == NO_RULE ? RIGHT : LEFT, machine,
                      NRD_NO_STATE };
  g_autoptr(NrdSnapshot) automaton = NULL;
  NrdSnapshot *result = NULL;

  nrd_machine_declare_alphabet(machine, alphabet);
  if (!nrd_check_regular_grammar(grammar, error) || !build(&builder, budget, error))
    return NULL;
  automaton = nrd_snapshot_new_machine(NRD_KIND_FA, g_steal_pointer(&machine));
  if (explanation != NULL)
    explain(explanation, &builder, automaton);
  result = nrd_split_moves(automaton, explanation, budget, error);
  if (result != NULL && explanation != NULL)
    nrd_explain_result(explanation, result);
  return result;
}
