/* Only nonterminals on a common cycle of left corners are substituted into one another, so the
 * rest of the grammar stays as it is. */
#include "core/grammar/forms.h"
#include "core/grammar/left-corners.h"
#include "core/grammar/reshape.h"
#include "core/grammar/rule-names.h"
#include "core/grammar/rule-steps.h"

#include <glib/gi18n-lib.h>

/* The phrase for the set of left-recursive nonterminals, or NULL if there are none. */
static char *
list_recursive(const NrdRuleSet *rules, const NrdGraph *corners, const guint32 *components)
{
  g_autofree guint8 *recursive = g_new0(guint8, corners->n_nodes);

  for (guint32 left = 0; left < corners->n_nodes; left++) {
    NrdArcs arcs = nrd_graph_get_arcs(corners, left);

    for (const NrdArc *arc = arcs.begin; arc < arcs.end; arc++)
      recursive[left] |= components[arc->to] == components[left];
  }
  return nrd_steps_set(rules, recursive, TRUE);
}

/* The earliest nonterminal of its component that a rule of LEFT begins with, if that is not after
 * LEFT. Otherwise NRD_NO_LETTER. */
static guint32
find_earliest_leader(const NrdRuleSet *rules, guint32 left, const guint32 *components)
{
  const NrdSides *sides = nrd_rule_set_get_sides(rules, left);
  guint32 earliest = NRD_NO_LETTER;

  for (guint i = 0; i < nrd_sides_count(sides); i++) {
    guint32 first = nrd_rule_set_find_at(rules, nrd_sides_get(sides, i), 0);

    if (first <= left && components[first] == components[left])
      earliest = MIN(earliest, first);
  }
  return earliest;
}

/* Adds β to LEFT for each side β, and α to REST for each side LEFT α, each followed by THEN. */
static void
deal_out(NrdRuleSet *rules, const NrdSides *sides, guint32 left, guint32 rest, NrdWord then)
{
  for (guint i = 0; i < nrd_sides_count(sides); i++) {
    NrdWord side = nrd_sides_get(sides, i);

    if (nrd_rule_set_find_at(rules, side, 0) != left)
      nrd_rule_set_add(rules, left, side, then);
    else if (side.length > 1)
      nrd_rule_set_add(rules, rest, nrd_side_skip(side, 1), then);
  }
}

static void
turn_to_the_right(NrdRuleSet *rules, guint32 left, const NrdSides *sides, const char *name)
{
  NrdSymbol symbol =
      nrd_name_after(rules, nrd_symbol_text(nrd_rule_set_get_symbol(rules, left)), "'");
  guint32 rest = nrd_rule_set_add_nonterminal(rules, symbol);
  g_autofree char *rest_name = nrd_steps_name(rules, rest);
  g_autofree char *formula = g_strdup_printf("%s → %s α | β  ⇒  %s → β | β %s,  %s → α | α %s",
                                             name, name, name, rest_name, rest_name, rest_name);
  NrdStep *step = NULL;

  deal_out(rules, sides, left, rest, NRD_EMPTY_WORD);
  deal_out(rules, sides, left, rest, (NrdWord){ &symbol, 1 });
  step = nrd_steps_tell(rules,
                        _("Some rules of %s begin with %s itself. It derives one of its other "
                          "right sides β, followed by any number of their ends α. The new "
                          "nonterminal %s derives those ends from left to right instead."),
                        name, name, rest_name);
  if (step != NULL)
    nrd_step_set_formula(step, formula);
}

static void
remove_direct_recursion(NrdRuleSet *rules, guint32 left)
{
  g_autoptr(NrdSides) sides = nrd_rule_set_take(rules, left);
  g_autofree char *name = nrd_steps_name(rules, left);
  gboolean can_stop = FALSE;
  gboolean can_grow = FALSE;

  for (guint i = 0; i < nrd_sides_count(sides); i++) {
    NrdWord side = nrd_sides_get(sides, i);
    gboolean recurs = nrd_rule_set_find_at(rules, side, 0) == left;

    can_stop |= !recurs;
    can_grow |= recurs && side.length > 1;
  }
  if (!can_stop) {
    nrd_steps_tell(rules,
                   _("Every rule of %s begins with %s itself, so it derives no word. Remove its "
                     "rules."),
                   name, name);
  } else if (can_grow) {
    turn_to_the_right(rules, left, sides, name);
  } else {
    deal_out(rules, sides, left, NRD_NO_LETTER, NRD_EMPTY_WORD);
    nrd_steps_tell(rules, _("Remove %s → %s, which changes nothing in a derivation."), name, name);
  }
}

static void
substitute_earlier(NrdRuleSet *rules, guint32 left, guint32 leader)
{
  g_autofree char *name = nrd_steps_name(rules, left);
  g_autofree char *leader_name = nrd_steps_name(rules, leader);

  nrd_substitute_leader(rules, left, leader);
  nrd_steps_tell(rules,
                 _("A rule of %s begins with %s, which comes earlier and can lead back to %s. Put "
                   "each right side of %s in its place, to bring the recursion into the open."),
                 name, leader_name, name, leader_name);
}

void
nrd_substitute_in_order(NrdRuleSet *rules)
{
  g_autoptr(NrdGraph) corners = nrd_link_left_corners(rules);
  g_autofree guint32 *components = nrd_graph_find_components(corners);
  g_autofree char *recursive = list_recursive(rules, corners, components);

  nrd_steps_begin(rules, _("Remove left recursion"));
  if (recursive == NULL) {
    nrd_steps_tell(rules, _("No nonterminal derives something that begins with itself, so nothing "
                            "changes."));
    return;
  }
  nrd_steps_tell(rules,
                 _("The nonterminals in %s are left-recursive: each derives something that begins "
                   "with itself. Take them in this order."),
                 recursive);
  for (guint32 left = 0; left < corners->n_nodes && rules->error == NULL; left++) {
    guint32 leader = find_earliest_leader(rules, left, components);

    for (; leader < left; leader = find_earliest_leader(rules, left, components))
      substitute_earlier(rules, left, leader);
    if (leader == left)
      remove_direct_recursion(rules, left);
  }
  nrd_steps_end(rules);
}

static void
turn_cycles(NrdRuleSet *rules)
{
  g_autoptr(NrdGraph) corners = nrd_link_left_corners(rules);
  g_autofree guint32 *components = nrd_graph_find_components(corners);

  nrd_turn_left_corners(rules, components);
}

void
nrd_remove_left_recursion(NrdRuleSet *rules)
{
  g_autoptr(NrdGraph) corners = nrd_link_left_corners(rules);
  gboolean involves_epsilon = nrd_graph_has_labelled_cycle(corners);

  if (involves_epsilon) {
    nrd_steps_tell(rules, _("Symbols that derive ε take part in the left recursion, and can hide "
                            "it. So the ε-rules must go first."));
    nrd_remove_epsilon_rules(rules);
  }
  if (nrd_construction_is_modest(nrd_substitute_in_order, rules)) {
    nrd_substitute_in_order(rules);
    return;
  }
  nrd_steps_tell(rules, _("This recursion calls for the left-corner transform, which needs a "
                          "grammar without ε-rules and unit rules."));
  if (!involves_epsilon)
    nrd_remove_epsilon_rules(rules);
  nrd_remove_unit_rules(rules);
  turn_cycles(rules);
}
