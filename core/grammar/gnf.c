/* Greibach normal form. The textbook's substitutions are used while they stay modest. Past that,
 * the left-corner transform leaves only one round of them to do, so the size is polynomial. */
#include "core/grammar/forms.h"
#include "core/grammar/left-corners.h"
#include "core/grammar/reshape.h"
#include "core/grammar/rule-steps.h"

#include <glib/gi18n-lib.h>

/* Without left recursion each component is one nonterminal, and its corners have higher numbers. */
static guint32 *
list_corners_last(const NrdGraph *corners)
{
  g_autofree guint32 *components = nrd_graph_find_components(corners);
  guint32 *order = g_new0(guint32, corners->n_nodes);

  for (guint32 letter = 0; letter < corners->n_nodes; letter++)
    order[components[letter] - 1] = letter;
  return order;
}

static void
bring_terminals_forward(NrdRuleSet *rules)
{
  g_autoptr(NrdGraph) corners = nrd_link_left_corners(rules);
  g_autofree guint32 *order = list_corners_last(corners);

  nrd_steps_begin(rules, _("Bring a terminal to the front"));
  if (nrd_graph_get_n_arcs(corners) == 0)
    nrd_steps_tell(rules, _("No rule begins with a nonterminal, so nothing changes."));
  for (guint i = corners->n_nodes; i-- > 0 && rules->error == NULL;) {
    guint32 left = order[i];
    g_autofree char *name = nrd_steps_name(rules, left);

    if (corners->firsts[left] == corners->firsts[left + 1])
      continue;
    nrd_substitute_leader(rules, left, NRD_NO_LETTER);
    nrd_steps_tell(rules,
                   _("Where a rule of %s begins with a nonterminal, put each right side of that "
                     "nonterminal in its place. All of those begin with a terminal by now."),
                   name);
  }
  nrd_steps_end(rules);
}

static void
substitute_throughout(NrdRuleSet *rules)
{
  nrd_substitute_in_order(rules);
  if (rules->error == NULL)
    bring_terminals_forward(rules);
}

static void
turn_throughout(NrdRuleSet *rules)
{
  g_autofree guint32 *one_group = g_new0(guint32, nrd_rule_set_get_size(rules));

  nrd_turn_left_corners(rules, one_group);
  if (rules->error == NULL)
    bring_terminals_forward(rules);
}

void
nrd_make_gnf(NrdRuleSet *rules)
{
  nrd_make_proper(rules);
  if (nrd_construction_is_modest(substitute_throughout, rules))
    substitute_throughout(rules);
  else
    turn_throughout(rules);
  if (rules->n_rules > 0)
    nrd_remove_useless(rules);
  nrd_steps_begin(rules, _("Replace the later terminals"));
  if (nrd_wrap_terminals(rules, 1))
    nrd_steps_tell(rules, _("Only nonterminals may follow the first terminal. Replace each later "
                            "terminal by a new nonterminal that derives only it. The grammar is "
                            "now in Greibach normal form."));
  else
    nrd_steps_tell(rules, _("No rule has a terminal after its first symbol, so the grammar is in "
                            "Greibach normal form."));
}
