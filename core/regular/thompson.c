/* Each subexpression becomes a fragment that no move enters at its start or leaves at its end. So
 * the end of one fragment can be the start of the next, and concatenation adds no states. A
 * fragment is given its start, and its end is always the newest state. */
#include "core/regular/thompson.h"

#include "core/model/regex-print.h"
#include "core/regular/growth.h"
#include "core/regular/result.h"

#include <glib/gi18n-lib.h>

#define MAX_MOVES_PER_STATE 2

typedef struct {
  guint32 node;
  NrdState start;
  NrdState first_state; /* of those made for it */
  guint first_transition;
  guint32 n_built; /* operands, or copies of the operand */
  NrdState left_end;
  NrdState end;
  guint end_transition;
} Fragment;

typedef struct {
  const NrdRegex *regex;
  NrdMachine *machine;
  NrdLabel empty_label;
  GArray *unfinished; /* a stack of fragments, so that depth costs no recursion */
  GArray *finished;   /* only for the steps */
} Builder;

static guint64
count_node_states(NrdRegexNode node, const guint32 *counts)
{
  switch (node.op) {
  case NRD_REGEX_UNION:
    return (guint64)counts[node.left] + counts[node.right] + 3;
  case NRD_REGEX_CONCAT:
    return (guint64)counts[node.left] + counts[node.right];
  case NRD_REGEX_POWER:
    /* A first power adds no state, but counting one keeps the work within the count as well. */
    return (guint64)counts[node.left] * node.exponent + (node.exponent <= 1);
  default:
    return nrd_regex_operator_get_arity(node.op) == 1 ? (guint64)counts[node.left] + 2 : 1;
  }
}

/* Known beforehand, so that a huge power is refused at once. */
static guint64
count_states(const NrdRegex *regex)
{
  guint32 root = nrd_regex_get_root(regex);
  g_autofree guint32 *counts = g_new0(guint32, (gsize)root + 1);

  for (guint32 node = 0; node <= root; node++) {
    guint64 count = count_node_states(nrd_regex_get_node(regex, node), counts);

    counts[node] = MIN(count, G_MAXUINT32);
  }
  return (guint64)counts[root] + 1;
}

static NrdState
get_newest_state(const Builder *builder)
{
  return nrd_machine_get_n_states(builder->machine) - 1;
}

static void
add_empty_move(Builder *builder, NrdState from, NrdState to)
{
  nrd_machine_add_transition(builder->machine, from, builder->empty_label, to);
}

/* Returns the new state that the move leads to. */
static NrdState
add_empty_move_onward(Builder *builder, NrdState from)
{
  NrdState to = nrd_machine_add_states(builder->machine, 1);

  add_empty_move(builder, from, to);
  return to;
}

static void
begin_fragment(Builder *builder, guint32 node, NrdState start)
{
  Fragment fragment = {
    .node = node,
    .start = start,
    .first_state = nrd_machine_get_n_states(builder->machine),
    .first_transition = nrd_machine_get_n_transitions(builder->machine),
  };

  g_array_append_val(builder->unfinished, fragment);
}

static void
begin_operand(Builder *builder, Fragment *fragment, NrdRegexNode node)
{
  gboolean is_right = nrd_regex_operator_get_arity(node.op) == 2 && fragment->n_built == 1;
  NrdState start = fragment->start;

  if (is_right)
    fragment->left_end = get_newest_state(builder);
  if (node.op != NRD_REGEX_CONCAT && node.op != NRD_REGEX_POWER)
    start = add_empty_move_onward(builder, fragment->start);
  else if (fragment->n_built > 0)
    start = get_newest_state(builder);
  fragment->n_built++;
  begin_fragment(builder, is_right ? node.right : node.left, start);
}

static void
end_repetition(Builder *builder, const Fragment *fragment, NrdRegexOperator op)
{
  NrdState inner_end = get_newest_state(builder);
  NrdState end = add_empty_move_onward(builder, inner_end);

  if (op != NRD_REGEX_OPTION)
    add_empty_move(builder, inner_end, fragment->first_state);
  if (op != NRD_REGEX_PLUS)
    add_empty_move(builder, fragment->start, end);
}

static void
end_fragment(Builder *builder, const Fragment *fragment, NrdRegexNode node)
{
  NrdMachine *machine = builder->machine;

  switch (node.op) {
  case NRD_REGEX_EMPTY_SET:
    nrd_machine_add_states(machine, 1);
    break;
  case NRD_REGEX_SYMBOL:
    nrd_machine_add_transition(machine, fragment->start,
                               nrd_machine_intern_symbol(machine, node.symbol),
                               nrd_machine_add_states(machine, 1));
    break;
  case NRD_REGEX_UNION:
    add_empty_move(builder, fragment->left_end,
                   add_empty_move_onward(builder, get_newest_state(builder)));
    break;
  case NRD_REGEX_STAR:
  case NRD_REGEX_PLUS:
  case NRD_REGEX_OPTION:
    end_repetition(builder, fragment, node.op);
    break;
  default:
    /* A concatenation or a power ends where its last operand does; what has none is ε. */
    if (fragment->n_built == 0)
      add_empty_move_onward(builder, fragment->start);
  }
}

static void
advance(Builder *builder)
{
  guint top = builder->unfinished->len - 1;
  Fragment *fragment = &g_array_index(builder->unfinished, Fragment, top);
  NrdRegexNode node = nrd_regex_get_node(builder->regex, fragment->node);
  guint32 n_operands =
      node.op == NRD_REGEX_POWER ? node.exponent : nrd_regex_operator_get_arity(node.op);

  if (fragment->n_built < n_operands) {
    begin_operand(builder, fragment, node);
    return;
  }
  end_fragment(builder, fragment, node);
  fragment->end = get_newest_state(builder);
  fragment->end_transition = nrd_machine_get_n_transitions(builder->machine);
  if (builder->finished != NULL && builder->finished->len <= NRD_READABLE_STATES)
    g_array_append_vals(builder->finished, fragment, 1);
  g_array_set_size(builder->unfinished, top);
}

static const char *
get_sentence(NrdRegexOperator op)
{
  static const char *const sentences[] = {
    [NRD_REGEX_EMPTY_SET] = N_("Nothing matches ∅, so no move joins its start and its end."),
    [NRD_REGEX_EMPTY_WORD] = N_("The empty word is one empty move."),
    [NRD_REGEX_SYMBOL] = N_("A symbol is one move that reads it."),
    [NRD_REGEX_UNION] = N_("For a union, empty moves lead into both alternatives, and from both to "
                           "a common end."),
    [NRD_REGEX_CONCAT] = N_("For a concatenation, the second part starts where the first ends."),
    [NRD_REGEX_STAR] = N_("For a star, one empty move leads back to repeat the part, and another "
                          "skips it."),
    [NRD_REGEX_PLUS] = N_("For “one or more”, an empty move leads back to repeat the part."),
    [NRD_REGEX_OPTION] = N_("For an option, an empty move skips the part."),
    [NRD_REGEX_POWER] = N_("For a power, that many copies of the part follow one another."),
  };

  return _(sentences[op]);
}

static void
explain_fragment(NrdExplanation *explanation, const NrdRegex *regex, const Fragment *fragment,
                 const NrdSnapshot *result)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(result);
  g_autofree char *text = nrd_regex_to_text(regex, fragment->node);
  NrdStep *step = nrd_explanation_add_step(
      explanation, "%s", get_sentence(nrd_regex_get_node(regex, fragment->node).op));

  nrd_step_add_sentence(step, _("The piece for “%s” runs from %s to %s."), text,
                        nrd_machine_get_state_name(machine, fragment->start),
                        nrd_machine_get_state_name(machine, fragment->end));
  nrd_step_show_diagram(step, result);
  nrd_step_light_state(step, fragment->start);
  for (NrdState state = fragment->first_state; state <= fragment->end; state++)
    nrd_step_light_state(step, state);
  for (guint i = fragment->first_transition; i < fragment->end_transition; i++)
    nrd_step_light_transition(step, i);
}

static void
explain(NrdExplanation *explanation, const Builder *builder, const NrdSnapshot *result)
{
  NrdStep *step = nrd_explanation_add_step(
      explanation, _("Each part of the expression becomes a piece of the automaton with one start "
                     "and one end, from the smallest parts outward."));

  nrd_step_show_diagram(step, result);
  if (step->diagram == NULL || builder->finished->len > NRD_READABLE_STATES)
    nrd_step_add_sentence(step, _("There are too many parts to go through them here."));
  else
    for (guint i = 0; i < builder->finished->len; i++)
      explain_fragment(explanation, builder->regex, &g_array_index(builder->finished, Fragment, i),
                       result);
  nrd_step_add_sentence(nrd_explain_result(explanation, result),
                        _("It starts where the whole expression does, and accepts at its end."));
}

NrdSnapshot *
nrd_thompson(const NrdSnapshot *expression, NrdExplanation *explanation, NrdBudget *budget,
             GError **error)
{
  const NrdRegex *regex = nrd_snapshot_get_regex(expression);
  g_autoptr(NrdAlphabet) alphabet = nrd_result_alphabet(expression);
  g_autoptr(NrdMachine) machine = nrd_machine_new();
  g_autoptr(GArray) unfinished = g_array_new(FALSE, FALSE, sizeof(Fragment));
  g_autoptr(GArray) finished =
      explanation != NULL ? g_array_new(FALSE, FALSE, sizeof(Fragment)) : NULL;
  Builder builder = { regex, machine, nrd_machine_intern_symbol(machine, NRD_EPSILON), unfinished,
                      finished };
  guint64 n_states = count_states(regex);
  NrdSnapshot *result = NULL;

  if (!nrd_budget_allow_machine(budget, n_states, MAX_MOVES_PER_STATE * n_states, error))
    return NULL;
  nrd_machine_declare_alphabet(machine, alphabet);
  begin_fragment(&builder, nrd_regex_get_root(regex), nrd_machine_add_states(machine, 1));
  while (unfinished->len > 0) {
    if (!nrd_budget_check(budget, error))
      return NULL;
    advance(&builder);
  }
  nrd_machine_set_start(machine, 0, TRUE);
  nrd_machine_set_accepting(machine, get_newest_state(&builder), TRUE);
  result = nrd_snapshot_new_machine(NRD_KIND_FA, g_steal_pointer(&machine));
  if (explanation != NULL)
    explain(explanation, &builder, result);
  return result;
}
