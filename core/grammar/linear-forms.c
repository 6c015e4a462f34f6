#include "core/grammar/linear-forms.h"

#include "core/grammar/forms.h"
#include "core/grammar/reshape.h"
#include "core/grammar/rule-names.h"
#include "core/grammar/rule-set.h"
#include "core/grammar/rule-steps.h"
#include "core/regular/linear-grammar.h"

#include <glib/gi18n-lib.h>

/* A right side in its two parts. */
typedef struct {
  NrdWord word;
  guint32 nonterminal; /* NRD_NO_LETTER if there is none */
} Parts;

static Parts
take_apart(const NrdRuleSet *rules, NrdWord right, NrdLinearSide side)
{
  gboolean leftward = side == NRD_LEFT_LINEAR;
  guint32 letter = nrd_rule_set_find_at(rules, right, leftward ? 0 : right.length - 1);

  if (letter == NRD_NO_LETTER)
    return (Parts){ right, letter };
  return (Parts){ { right.symbols + (leftward ? 1 : 0), right.length - 1 }, letter };
}

static void
add_rule(NrdRuleSet *rules, guint32 left, NrdWord word, guint32 nonterminal, NrdLinearSide side)
{
  NrdSymbol symbol = nrd_rule_set_get_symbol(rules, nonterminal);
  NrdWord next = { &symbol, 1 };

  if (side == NRD_LEFT_LINEAR)
    nrd_rule_set_add(rules, left, next, word);
  else
    nrd_rule_set_add(rules, left, word, next);
}

static gboolean
is_linear_on(const NrdRuleSet *rules, NrdLinearSide side)
{
  for (guint32 left = 0; left < nrd_rule_set_get_size(rules); left++) {
    const NrdSides *sides = nrd_rule_set_get_sides(rules, left);

    for (guint i = 0; i < nrd_sides_count(sides); i++) {
      NrdWord word = take_apart(rules, nrd_sides_get(sides, i), side).word;

      for (guint place = 0; place < word.length; place++)
        if (nrd_rule_set_find_at(rules, word, place) != NRD_NO_LETTER)
          return FALSE;
    }
  }
  return TRUE;
}

/* Makes a grammar that is linear on the other side linear on SIDE. */
static void
turn_around(NrdRuleSet *rules, NrdLinearSide side)
{
  NrdLinearSide other = side == NRD_LEFT_LINEAR ? NRD_RIGHT_LINEAR : NRD_LEFT_LINEAR;
  const char *old_name = nrd_symbol_text(nrd_rule_set_get_symbol(rules, NRD_START_LETTER));
  NrdSymbol name = nrd_name_after(rules, old_name, "0");
  guint32 start = nrd_rule_set_add_nonterminal(rules, name);
  g_autoptr(GPtrArray) rows =
      g_ptr_array_new_with_free_func((GDestroyNotify)nrd_sequence_table_free);

  for (guint32 left = 0; left < start; left++)
    g_ptr_array_add(rows, nrd_rule_set_take(rules, left));
  for (guint32 left = 0; left < start; left++) {
    for (guint i = 0; i < nrd_sides_count(rows->pdata[left]); i++) {
      Parts parts = take_apart(rules, nrd_sides_get(rows->pdata[left], i), other);

      add_rule(rules, parts.nonterminal != NRD_NO_LETTER ? parts.nonterminal : start, parts.word,
               left, side);
    }
  }
  nrd_rule_set_add(rules, NRD_START_LETTER, NRD_EMPTY_WORD, NRD_EMPTY_WORD);
  nrd_rule_set_make_start(rules, start);
  nrd_steps_tell(rules,
                 side == NRD_LEFT_LINEAR
                     ? _("The grammar is right-linear, so run its derivations backward from a new "
                         "start symbol %1$s. X → w Y becomes Y → X w, X → w becomes %1$s → X w, "
                         "and the old start symbol %2$s derives ε.")
                     : _("The grammar is left-linear, so run its derivations backward from a new "
                         "start symbol %1$s. X → Y w becomes Y → w X, X → w becomes %1$s → w X, "
                         "and the old start symbol %2$s derives ε."),
                 nrd_symbol_text(name), old_name);
}

/* Gives a nonterminal that derives only ε to each right side of more than LONGEST terminals that
 * has none. */
static void
finish_words(NrdRuleSet *rules, NrdLinearSide side, guint longest)
{
  guint32 final = nrd_rule_set_get_size(rules);
  g_autofree char *name = NULL;

  for (guint32 left = 0; left < final; left++) {
    g_autoptr(NrdSides) sides = nrd_rule_set_take(rules, left);

    for (guint i = 0; i < nrd_sides_count(sides); i++) {
      NrdWord right = nrd_sides_get(sides, i);

      if (right.length <= longest || take_apart(rules, right, side).nonterminal != NRD_NO_LETTER) {
        nrd_rule_set_add(rules, left, right, NRD_EMPTY_WORD);
        continue;
      }
      if (nrd_rule_set_get_size(rules) == final)
        nrd_rule_set_add_nonterminal(rules, nrd_name_after(rules, "F", ""));
      add_rule(rules, left, right, final, side);
    }
  }
  if (nrd_rule_set_get_size(rules) == final)
    return;
  nrd_rule_set_add(rules, final, NRD_EMPTY_WORD, NRD_EMPTY_WORD);
  name = nrd_steps_name(rules, final);
  nrd_steps_tell(rules,
                 _("Where a right side of terminals alone does not fit the form, give it the new "
                   "nonterminal %s, which derives only ε."),
                 name);
}

static void
mirror(NrdRuleSet *rules)
{
  g_autoptr(GArray) image = nrd_word_array_new();

  for (guint32 left = 0; left < nrd_rule_set_get_size(rules); left++) {
    g_autoptr(NrdSides) sides = nrd_rule_set_take(rules, left);

    for (guint i = 0; i < nrd_sides_count(sides); i++) {
      NrdWord right = nrd_sides_get(sides, i);

      g_array_set_size(image, 0);
      for (guint place = right.length; place-- > 0;)
        g_array_append_vals(image, right.symbols + place, 1);
      nrd_rule_set_add(rules, left, nrd_word_of(image), NRD_EMPTY_WORD);
    }
  }
}

static gboolean
has_several_terminals(const NrdRuleSet *rules, NrdWord right, gconstpointer data)
{
  return right.length > 2;
}

static void
split_words(NrdRuleSet *rules, NrdLinearSide side)
{
  g_autoptr(NrdSplitter) splitter = nrd_splitter_new(rules, has_several_terminals, NULL);
  guint size = nrd_rule_set_get_size(rules);

  /* The splitter's chains are right-linear. */
  if (side == NRD_LEFT_LINEAR)
    mirror(rules);
  for (guint32 left = 0; left < size; left++)
    g_free(nrd_splitter_split(splitter, left));
  if (side == NRD_LEFT_LINEAR)
    mirror(rules);
  if (nrd_rule_set_get_size(rules) > size)
    nrd_steps_tell(rules, _("Split each rule with several terminals into a chain of rules with one "
                            "terminal each."));
  else
    nrd_steps_tell(rules, _("No rule has more than one terminal."));
}

static void
make_form(NrdRuleSet *rules, NrdLinearSide side, NrdLinearForm form)
{
  nrd_steps_begin(rules, _("Leave one terminal in a rule, on the wanted side"));
  if (!is_linear_on(rules, side))
    turn_around(rules, side);
  finish_words(rules, side, form == NRD_LINEAR_STRICT ? 1 : 0);
  split_words(rules, side);
  nrd_steps_end(rules);
  if (form == NRD_LINEAR_STRICT)
    nrd_remove_epsilon_rules(rules);
  nrd_remove_unit_rules(rules);
  nrd_remove_useless(rules);
}

NrdSnapshot *
nrd_make_linear(const NrdGrammar *grammar, NrdLinearSide side, NrdLinearForm form,
                NrdExplanation *explanation, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdRuleSet) rules = NULL;

  if (!nrd_check_regular_grammar(grammar, error))
    return NULL;
  rules = nrd_rule_set_new(grammar, budget);
  rules->explanation = explanation;
  nrd_steps_tell(rules, _("Begin with the given grammar."));
  make_form(rules, side, form);
  return nrd_rule_set_finish(rules, error);
}
