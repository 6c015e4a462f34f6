/* The operations that cut a word. The cut runs down one path of a derivation tree, and each
 * nonterminal gets a twin that stands for it on that path. */
#include "core/grammar/closure/closure.h"
#include "core/grammar/closure/edits.h"
#include "core/grammar/forms.h"
#include "core/grammar/rule-names.h"
#include "core/grammar/rule-steps.h"

#include <glib/gi18n-lib.h>

/* A rule is cut at each of its places, so the result grows with the square of its length. */
#define MAX_CUT_LENGTH 8

/* Adds the rule for the cut through SIDE, a right side of LEFT, at PLACE. */
typedef void (*Cut)(NrdRuleSet *rules, guint32 left, NrdWord side, guint place, guint32 first_twin);

/* Returns the letter of the first twin. They are in the order of their nonterminals. */
static guint32
add_twins(NrdRuleSet *rules, const char *suffix)
{
  guint size = nrd_rule_set_get_size(rules);

  for (guint32 letter = 0; letter < size; letter++) {
    const char *name = nrd_symbol_text(nrd_rule_set_get_symbol(rules, letter));

    nrd_rule_set_add_nonterminal(rules, nrd_name_after(rules, name, suffix));
  }
  return size;
}

static void
cut_everywhere(NrdRuleSet *rules, guint32 first_twin, Cut cut)
{
  for (guint32 left = 0; left < first_twin; left++) {
    const NrdSides *sides = nrd_rule_set_get_sides(rules, left);

    for (guint i = 0; i < nrd_sides_count(sides) && rules->error == NULL; i++) {
      NrdWord side = nrd_sides_get(sides, i);

      for (guint place = 0; place < side.length; place++)
        cut(rules, left, side, place, first_twin);
    }
  }
}

/* A terminal is its own twin. */
static NrdSymbol
get_twin_at(const NrdRuleSet *rules, NrdWord side, guint place, guint32 first_twin)
{
  guint32 letter = nrd_rule_set_find_at(rules, side, place);

  return letter != NRD_NO_LETTER ? nrd_rule_set_get_symbol(rules, first_twin + letter)
                                 : side.symbols[place];
}

/* Leaves out A → A, which recursion at the end of a rule would give. */
static void
add_twin_rule(NrdRuleSet *rules, guint32 twin, NrdWord head, NrdWord tail)
{
  if (head.length + tail.length != 1 ||
      nrd_rule_set_find_at(rules, head.length > 0 ? head : tail, 0) != twin)
    nrd_rule_set_add(rules, twin, head, tail);
}

static void
cut_prefix(NrdRuleSet *rules, guint32 left, NrdWord side, guint place, guint32 first_twin)
{
  NrdSymbol twin = get_twin_at(rules, side, place, first_twin);

  add_twin_rule(rules, first_twin + left, (NrdWord){ side.symbols, place }, (NrdWord){ &twin, 1 });
}

static void
cut_suffix(NrdRuleSet *rules, guint32 left, NrdWord side, guint place, guint32 first_twin)
{
  NrdSymbol twin = get_twin_at(rules, side, place, first_twin);

  add_twin_rule(rules, first_twin + left, (NrdWord){ &twin, 1 }, nrd_side_skip(side, place + 1));
}

/* Adds LEFT → AFTER OUTSIDE BEFORE. */
static void
add_turned_rule(NrdRuleSet *rules, guint32 left, NrdWord after, guint32 outside, NrdWord before)
{
  NrdSymbol symbol = nrd_rule_set_get_symbol(rules, outside);
  g_autoptr(GArray) head = g_array_append_vals(nrd_word_array_new(), after.symbols, after.length);

  add_twin_rule(rules, left, nrd_word_of(g_array_append_val(head, symbol)), before);
}

static void
turn_at_nonterminal(NrdRuleSet *rules, guint32 left, NrdWord side, guint place, guint32 first_twin)
{
  guint32 letter = nrd_rule_set_find_at(rules, side, place);

  if (letter != NRD_NO_LETTER)
    add_turned_rule(rules, first_twin + letter, nrd_side_skip(side, place + 1), first_twin + left,
                    (NrdWord){ side.symbols, place });
}

/* The new start symbol is the last nonterminal. */
static void
turn_at_terminal(NrdRuleSet *rules, guint32 left, NrdWord side, guint place, guint32 first_twin)
{
  if (nrd_rule_set_find_at(rules, side, place) == NRD_NO_LETTER)
    add_turned_rule(rules, nrd_rule_set_get_size(rules) - 1, nrd_side_skip(side, place),
                    first_twin + left, (NrdWord){ side.symbols, place });
}

/* What is cut off must derive a word, which holds once nothing is useless. Returns whether the
 * language has a word, and begins the part of the solution called TITLE. */
static gboolean
prepare(NrdRuleSet *rules, const char *title)
{
  nrd_remove_useless(rules);
  nrd_steps_begin(rules, title);
  if (rules->n_rules == 0) {
    nrd_steps_tell(rules, _("There is no word to cut, so the result is empty too."));
    return FALSE;
  }
  nrd_split_longer_rules(rules, MAX_CUT_LENGTH);
  return TRUE;
}

/* Makes the twins derive one end of each word, and that of the start symbol the start symbol. */
static void
keep_ends(NrdRuleSet *rules, Cut cut, const char *suffix, const char *sentence)
{
  guint32 first_twin = add_twins(rules, suffix);
  g_autofree char *start = nrd_steps_name(rules, first_twin);

  cut_everywhere(rules, first_twin, cut);
  for (guint32 twin = first_twin; twin < nrd_rule_set_get_size(rules); twin++)
    nrd_rule_set_add(rules, twin, NRD_EMPTY_WORD, NRD_EMPTY_WORD);
  nrd_steps_tell(rules, "%s", sentence);
  nrd_rule_set_make_start(rules, first_twin);
  nrd_steps_tell(rules, _("The twin of the start symbol, %s, is the new start symbol."), start);
}

static gboolean
take_prefixes(NrdRuleSet *rules)
{
  if (!prepare(rules, _("Take the prefixes")))
    return FALSE;
  keep_ends(rules, cut_prefix, "_pre",
            _("Give each nonterminal A a twin A_pre, which derives the prefixes of its words. A "
              "prefix is empty, or ends within some symbol X of a rule A → α X β. That gives "
              "A_pre → ε and A_pre → α X_pre, where a terminal is its own twin."));
  return TRUE;
}

void
nrd_closure_prefixes(NrdRuleSet *rules)
{
  if (take_prefixes(rules))
    nrd_remove_useless(rules);
}

void
nrd_closure_suffixes(NrdRuleSet *rules)
{
  if (!prepare(rules, _("Take the suffixes")))
    return;
  keep_ends(rules, cut_suffix, "_suf",
            _("Give each nonterminal A a twin A_suf, which derives the suffixes of its words. A "
              "suffix is empty, or begins within some symbol X of a rule A → α X β. That gives "
              "A_suf → ε and A_suf → X_suf β, where a terminal is its own twin."));
  nrd_remove_useless(rules);
}

void
nrd_closure_factors(NrdRuleSet *rules)
{
  nrd_steps_tell(rules, _("A factor is a suffix of a prefix, so take the prefixes first, and then "
                          "their suffixes."));
  if (take_prefixes(rules))
    nrd_closure_suffixes(rules);
}

void
nrd_closure_cyclic_shifts(NrdRuleSet *rules)
{
  NrdSymbol old = NRD_EPSILON;
  guint32 first_twin = 0;
  guint32 start = 0;
  g_autofree char *name = NULL;

  if (!prepare(rules, _("Shift the words")))
    return;
  old = nrd_rule_set_get_symbol(rules, NRD_START_LETTER);
  first_twin = add_twins(rules, "_out");
  cut_everywhere(rules, first_twin, turn_at_nonterminal);
  nrd_rule_set_add(rules, first_twin, NRD_EMPTY_WORD, NRD_EMPTY_WORD);
  nrd_steps_tell(rules,
                 _("Give each nonterminal A a twin A_out for what lies outside it: if the start "
                   "symbol derives x A y, then A_out derives y x. So the twin of the start symbol "
                   "derives ε, and a rule B → α A β gives A_out → β B_out α."));
  start = nrd_rule_set_add_nonterminal(rules, nrd_name_new_start(rules));
  name = nrd_steps_name(rules, start);
  nrd_add_short_rule(rules, start, old, NRD_EPSILON);
  cut_everywhere(rules, first_twin, turn_at_terminal);
  nrd_rule_set_make_start(rules, start);
  nrd_steps_tell(rules,
                 _("A shifted word begins at some terminal a of a rule B → α a β, so the new start "
                   "symbol %s has the right side a β B_out α. It also leads to the old start "
                   "symbol, which keeps the empty word if the language has it."),
                 name);
  nrd_remove_useless(rules);
}
