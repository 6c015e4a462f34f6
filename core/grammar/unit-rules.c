/* A nonterminal takes over the other rules of all that it derives by unit rules alone. */
#include "core/explain/phrase.h"
#include "core/grammar/forms.h"
#include "core/grammar/rule-steps.h"
#include "core/regular/state-set.h"

#include <glib/gi18n-lib.h>

/* The nonterminal that SIDE consists of, or NRD_NO_LETTER. */
static guint32
find_unit(const NrdRuleSet *rules, NrdWord side)
{
  return side.length == 1 ? nrd_rule_set_find_at(rules, side, 0) : NRD_NO_LETTER;
}

/* Returns the graph of unit rules. OTHERS receives each nonterminal's other right sides. */
static NrdGraph *
sort_out_units(const NrdRuleSet *rules, GPtrArray *others)
{
  g_autoptr(GArray) links = nrd_links_new();

  for (guint32 left = 0; left < nrd_rule_set_get_size(rules); left++) {
    const NrdSides *sides = nrd_rule_set_get_sides(rules, left);

    g_ptr_array_add(others, nrd_sequence_table_new());
    for (guint i = 0; i < nrd_sides_count(sides); i++) {
      NrdWord side = nrd_sides_get(sides, i);

      if (find_unit(rules, side) != NRD_NO_LETTER)
        nrd_links_add(links, left, 0, find_unit(rules, side));
      else
        nrd_sequence_table_intern(others->pdata[left], side.symbols, side.length);
    }
  }
  return nrd_graph_new(nrd_rule_set_get_size(rules), links);
}

/* DERIVED begins with the nonterminal itself. */
static void
tell_row(NrdRuleSet *rules, const NrdStateSet *derived)
{
  g_autofree char *name = nrd_steps_name(rules, derived->states[0]);
  g_autoptr(NrdAlphabet) symbols = nrd_alphabet_new();
  g_autofree char *set = NULL;

  for (guint i = 1; i < MIN(derived->size, NRD_READABLE_STATES); i++)
    nrd_alphabet_add(symbols, nrd_rule_set_get_symbol(rules, derived->states[i]));
  set = nrd_phrase_alphabet(symbols);
  if (derived->size == 1)
    nrd_steps_tell(rules, _("Remove %s → %s, which changes nothing in a derivation."), name, name);
  else
    nrd_steps_tell(rules,
                   _("By unit rules alone, %s derives the nonterminals in %s. Replace its unit "
                     "rules by all their right sides that are not a single nonterminal."),
                   name, set);
}

static void
replace_units(NrdRuleSet *rules, guint32 left, const NrdStateSet *derived, const GPtrArray *others)
{
  nrd_sequence_table_free(nrd_rule_set_take(rules, left));
  for (guint i = 0; i < derived->size && nrd_rule_set_spend(rules, 1); i++) {
    const NrdSides *sides = others->pdata[derived->states[i]];

    for (guint j = 0; j < nrd_sides_count(sides); j++)
      nrd_rule_set_add(rules, left, nrd_sides_get(sides, j), NRD_EMPTY_WORD);
  }
  tell_row(rules, derived);
}

void
nrd_remove_unit_rules(NrdRuleSet *rules)
{
  g_autoptr(GPtrArray) others =
      g_ptr_array_new_with_free_func((GDestroyNotify)nrd_sequence_table_free);
  g_autoptr(NrdGraph) units = sort_out_units(rules, others);
  g_autoptr(NrdStateSet) derived = nrd_state_set_new(units->n_nodes);

  nrd_steps_begin(rules, _("Remove unit rules"));
  if (nrd_graph_get_n_arcs(units) == 0)
    nrd_steps_tell(rules, _("No right side is a single nonterminal, so nothing changes."));
  for (guint32 left = 0; left < units->n_nodes && rules->error == NULL; left++) {
    if (units->firsts[left] == units->firsts[left + 1])
      continue;
    nrd_state_set_clear(derived);
    nrd_state_set_add(derived, left);
    nrd_state_set_close(derived, units);
    replace_units(rules, left, derived, others);
  }
  nrd_steps_end(rules);
}
