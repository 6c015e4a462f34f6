/* Rules of one nonterminal that begin alike become one rule, which puts the choice off. */
#include "core/explain/phrase.h"
#include "core/grammar/forms.h"
#include "core/grammar/rule-names.h"
#include "core/grammar/rule-steps.h"
#include "core/regular/graph.h"

#include <glib/gi18n-lib.h>

/* A node for each first symbol, in the order they come, with an arc to each side that has it. */
static NrdGraph *
group_by_first_symbol(const NrdSides *sides)
{
  g_autoptr(NrdSequenceTable) firsts = nrd_sequence_table_new();
  g_autoptr(GArray) links = nrd_links_new();

  for (guint i = 0; i < nrd_sides_count(sides); i++) {
    NrdWord side = nrd_sides_get(sides, i);

    nrd_links_add(links, nrd_sequence_table_intern(firsts, side.symbols, MIN(side.length, 1)), 0,
                  i);
  }
  return nrd_graph_new(nrd_sequence_table_get_size(firsts), links);
}

static NrdWord
find_common_prefix(const NrdSides *sides, NrdArcs group)
{
  NrdWord prefix = nrd_sides_get(sides, group.begin->to);

  for (const NrdArc *arc = group.begin + 1; arc < group.end; arc++) {
    NrdWord side = nrd_sides_get(sides, arc->to);
    guint length = 0;

    while (length < MIN(prefix.length, side.length) &&
           prefix.symbols[length] == side.symbols[length])
      length++;
    prefix.length = length;
  }
  return prefix;
}

/* PREFIXES receives the phrase for what was factored out, if anything was. */
static void
add_group(NrdRuleSet *rules, guint32 left, const NrdSides *sides, NrdArcs group,
          GPtrArray *prefixes)
{
  NrdWord prefix = find_common_prefix(sides, group);
  NrdSymbol symbol = NRD_EPSILON;
  guint32 rest = NRD_NO_LETTER;

  if (group.end - group.begin == 1) {
    nrd_rule_set_add(rules, left, prefix, NRD_EMPTY_WORD);
    return;
  }
  symbol = nrd_name_after(rules, nrd_symbol_text(nrd_rule_set_get_symbol(rules, left)), "'");
  rest = nrd_rule_set_add_nonterminal(rules, symbol);
  nrd_rule_set_add(rules, left, prefix, (NrdWord){ &symbol, 1 });
  for (const NrdArc *arc = group.begin; arc < group.end; arc++)
    nrd_rule_set_add(rules, rest, nrd_side_skip(nrd_sides_get(sides, arc->to), prefix.length),
                     NRD_EMPTY_WORD);
  g_ptr_array_add(prefixes, nrd_phrase_side(prefix));
}

static void
factor_row(NrdRuleSet *rules, guint32 left)
{
  g_autoptr(NrdSides) sides = nrd_rule_set_take(rules, left);
  g_autoptr(NrdGraph) groups = group_by_first_symbol(sides);
  g_autoptr(GPtrArray) prefixes = g_ptr_array_new_with_free_func(g_free);
  g_autofree char *name = nrd_steps_name(rules, left);
  g_autofree char *list = NULL;

  for (guint32 group = 0; group < groups->n_nodes && rules->error == NULL; group++)
    add_group(rules, left, sides, nrd_graph_get_arcs(groups, group), prefixes);
  list = nrd_phrase_list(prefixes);
  if (prefixes->len > 0)
    nrd_steps_tell(rules,
                   _("Several rules of %s begin alike: %s. Write each common beginning once, and "
                     "leave the choice of what follows it to a new nonterminal."),
                   name, list);
}

void
nrd_left_factor(NrdRuleSet *rules)
{
  nrd_steps_begin(rules, _("Factor out common beginnings"));
  /* The new nonterminals come at the end, and are factored in their turn. */
  for (guint32 left = 0; left < nrd_rule_set_get_size(rules) && rules->error == NULL; left++)
    factor_row(rules, left);
  nrd_steps_end(rules);
  nrd_steps_tell(rules, _("No two rules of a nonterminal begin with the same symbol, so the "
                          "grammar is left-factored."));
}
