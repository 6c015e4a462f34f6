/* The regular operations and the substitutions, which keep each rule as one rule. */
#include "core/explain/phrase.h"
#include "core/grammar/closure/closure.h"
#include "core/grammar/closure/edits.h"
#include "core/grammar/rule-steps.h"

#include <glib/gi18n-lib.h>

static NrdSymbol
get_start(const NrdRuleSet *rules)
{
  return nrd_rule_set_get_symbol(rules, NRD_START_LETTER);
}

/* Afterwards, only terminals are common to the two. */
static void
keep_apart(NrdRuleSet *rules, NrdRuleSet *second)
{
  g_autoptr(NrdAlphabet) used = nrd_alphabet_copy(rules->terminals);
  g_autofree char *renaming = NULL;

  nrd_alphabet_add_all(rules->taken, second->taken);
  nrd_make_room_for_terminals(rules, second->terminals);
  nrd_alphabet_add_all(used, rules->nonterminals);
  nrd_alphabet_add_all(second->taken, rules->taken);
  renaming = nrd_rename_apart(second, used);
  nrd_alphabet_add_all(rules->taken, second->taken);
  if (renaming != NULL)
    nrd_steps_tell(rules,
                   _("A name that both grammars use would mix their derivations, so in the second "
                     "grammar rename %s."),
                   renaming);
  if (rules->error == NULL)
    rules->error = g_steal_pointer(&second->error);
}

static void
append_rules(NrdRuleSet *rules, const NrdRuleSet *second)
{
  g_autofree char *start = nrd_steps_name(second, NRD_START_LETTER);

  nrd_alphabet_add_all(rules->terminals, second->terminals);
  for (guint32 letter = 0; letter < nrd_rule_set_get_size(second); letter++) {
    const NrdSides *sides = nrd_rule_set_get_sides(second, letter);
    guint32 left = nrd_rule_set_add_nonterminal(rules, nrd_rule_set_get_symbol(second, letter));

    for (guint i = 0; i < nrd_sides_count(sides); i++)
      nrd_rule_set_add(rules, left, nrd_sides_get(sides, i), NRD_EMPTY_WORD);
  }
  nrd_steps_tell(rules, _("Add the rules of the second grammar, whose words derive from %s."),
                 start);
}

/* Returns the start symbol of the first grammar, which a new one replaces. */
static NrdSymbol
merge_under_new_start(NrdRuleSet *rules, NrdRuleSet *second)
{
  NrdSymbol first = NRD_EPSILON;

  keep_apart(rules, second);
  append_rules(rules, second);
  first = get_start(rules);
  nrd_add_new_start(rules);
  return first;
}

static void
repeat(NrdRuleSet *rules, gboolean at_least_once)
{
  NrdSymbol old = get_start(rules);
  NrdSymbol start = nrd_add_new_start(rules);
  g_autofree char *old_name = nrd_phrase_symbol(old);
  g_autofree char *name = nrd_phrase_symbol(start);

  nrd_add_short_rule(rules, NRD_START_LETTER, old, start);
  nrd_add_short_rule(rules, NRD_START_LETTER, at_least_once ? old : NRD_EPSILON, NRD_EPSILON);
  nrd_steps_tell(rules,
                 at_least_once ? _("The new start symbol %s derives one or more copies of %s, each "
                                   "of which derives a word of its own.")
                               : _("The new start symbol %s derives any number of copies of %s, "
                                   "even none, each of which derives a word of its own."),
                 name, old_name);
}

void
nrd_closure_union(NrdRuleSet *rules, NrdRuleSet *second)
{
  NrdSymbol first = merge_under_new_start(rules, second);
  g_autofree char *start = nrd_steps_name(rules, NRD_START_LETTER);

  nrd_add_short_rule(rules, NRD_START_LETTER, first, NRD_EPSILON);
  nrd_add_short_rule(rules, NRD_START_LETTER, get_start(second), NRD_EPSILON);
  nrd_steps_tell(rules,
                 _("The new start symbol %s chooses one of the two grammars, so it derives the "
                   "words of both."),
                 start);
}

void
nrd_closure_concat(NrdRuleSet *rules, NrdRuleSet *second)
{
  NrdSymbol first = merge_under_new_start(rules, second);
  g_autofree char *start = nrd_steps_name(rules, NRD_START_LETTER);

  nrd_add_short_rule(rules, NRD_START_LETTER, first, get_start(second));
  nrd_steps_tell(rules,
                 _("The new start symbol %s derives a word of the first grammar and then one of "
                   "the second."),
                 start);
}

void
nrd_closure_substitute(NrdRuleSet *rules, NrdSymbol terminal, NrdRuleSet *second)
{
  g_autoptr(NrdSymbolMap) replacement = nrd_symbol_map_new();
  g_autoptr(NrdSymbolMap) erasure = nrd_symbol_map_new();
  g_autofree char *name = nrd_phrase_symbol(terminal);
  g_autofree char *start_name = NULL;
  NrdSymbol start = NRD_EPSILON;

  keep_apart(rules, second);
  start = get_start(second);
  start_name = nrd_phrase_symbol(start);
  nrd_symbol_map_add(replacement, terminal, (NrdWord){ &start, 1 });
  nrd_symbol_map_add(erasure, terminal, NRD_EMPTY_WORD);
  /* Before the second grammar comes in, which may use the terminal too. */
  nrd_map_sides(rules, replacement);
  nrd_map_terminals(rules, erasure);
  nrd_steps_tell(rules,
                 _("Replace each “%s” by %s, the start symbol of the second grammar. Each "
                   "occurrence then derives a word of its own."),
                 name, start_name);
  append_rules(rules, second);
}

void
nrd_closure_star(NrdRuleSet *rules)
{
  repeat(rules, FALSE);
}

void
nrd_closure_plus(NrdRuleSet *rules)
{
  repeat(rules, TRUE);
}

void
nrd_closure_reverse(NrdRuleSet *rules)
{
  g_autoptr(GArray) mirrored = nrd_word_array_new();

  for (guint32 left = 0; left < nrd_rule_set_get_size(rules); left++) {
    g_autoptr(NrdSides) sides = nrd_rule_set_take(rules, left);

    for (guint i = 0; i < nrd_sides_count(sides) && rules->error == NULL; i++) {
      NrdWord side = nrd_sides_get(sides, i);

      g_array_set_size(mirrored, 0);
      for (guint place = side.length; place-- > 0;)
        g_array_append_val(mirrored, side.symbols[place]);
      nrd_rule_set_add(rules, left, nrd_word_of(mirrored), NRD_EMPTY_WORD);
    }
  }
  nrd_steps_tell(rules, _("Write each right side backwards. That mirrors every derivation tree, "
                          "and with it the word at its leaves."));
}

void
nrd_closure_homomorphism(NrdRuleSet *rules, const NrdSymbolMap *map)
{
  g_autofree char *phrase = nrd_symbol_map_phrase(map);

  nrd_map_terminals(rules, map);
  nrd_make_room_for_terminals(rules, rules->terminals);
  nrd_map_sides(rules, map);
  nrd_steps_tell(rules,
                 _("In each right side, replace the terminals by their images, all at once: %s. "
                   "Each derivation now ends in the image of the word that it ended in before."),
                 phrase);
}
