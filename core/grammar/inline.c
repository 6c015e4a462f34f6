#include "core/grammar/inline.h"

#include "core/base/error.h"
#include "core/explain/phrase.h"
#include "core/grammar/hierarchy.h"
#include "core/grammar/rule-set.h"
#include "core/grammar/rule-steps.h"

#include <glib/gi18n-lib.h>

static guint
count_uses(NrdWord side, NrdSymbol symbol)
{
  guint count = 0;

  for (guint place = 0; place < side.length; place++)
    count += side.symbols[place] == symbol;
  return count;
}

/* The phrase for the first rule of LEFT that uses SYMBOL, or NULL. */
static char *
find_use(const NrdRuleSet *rules, guint32 left, NrdSymbol symbol)
{
  const NrdSides *sides = nrd_rule_set_get_sides(rules, left);

  for (guint i = 0; i < nrd_sides_count(sides); i++)
    if (count_uses(nrd_sides_get(sides, i), symbol) > 0)
      return nrd_steps_rule(rules, left, nrd_sides_get(sides, i));
  return NULL;
}

static gboolean
check_inlinable(const NrdRuleSet *rules, const char *name, GError **error)
{
  NrdSymbol symbol = nrd_symbol_lookup(name);
  g_autofree char *known = nrd_phrase_alphabet(rules->nonterminals);
  g_autofree char *recursion = NULL;

  if (!nrd_alphabet_contains_text(rules->nonterminals, name))
    return nrd_fail(error, _("The grammar has no nonterminal “%s”. Its nonterminals are %s."), name,
                    known);
  recursion = find_use(rules, nrd_alphabet_find(rules->nonterminals, symbol), symbol);
  if (recursion != NULL)
    return nrd_fail(error,
                    _("The nonterminal “%s” is recursive, by the rule “%s”, so replacing its uses "
                      "would never end."),
                    name, recursion);
  return TRUE;
}

/* Counts CHOICES up, each below LIMIT. Returns FALSE after the last. */
static gboolean
choose_next(guint *choices, guint n_choices, guint limit)
{
  for (guint i = n_choices; i-- > 0; choices[i] = 0)
    if (++choices[i] < limit)
      return TRUE;
  return FALSE;
}

/* Adds LEFT → SIDE with each choice of right sides of INLINED for its uses. */
static void
add_variants(NrdRuleSet *rules, guint32 left, NrdWord side, guint32 inlined)
{
  const NrdSides *options = nrd_rule_set_get_sides(rules, inlined);
  NrdSymbol symbol = nrd_rule_set_get_symbol(rules, inlined);
  guint n_uses = count_uses(side, symbol);
  g_autofree guint *choices = g_new0(guint, n_uses + 1);
  g_autoptr(GArray) variant = nrd_word_array_new();

  if (n_uses > 0 && nrd_sides_count(options) == 0)
    return;
  do {
    guint use = 0;

    g_array_set_size(variant, 0);
    for (guint place = 0; place < side.length; place++) {
      NrdWord part = side.symbols[place] == symbol ? nrd_sides_get(options, choices[use++])
                                                   : (NrdWord){ side.symbols + place, 1 };

      if (!nrd_budget_allow_bytes(rules->budget,
                                  ((guint64)variant->len + part.length) * sizeof(NrdSymbol),
                                  &rules->error))
        return;
      g_array_append_vals(variant, part.symbols, part.length);
    }
    nrd_rule_set_add(rules, left, nrd_word_of(variant), NRD_EMPTY_WORD);
  } while (nrd_rule_set_spend(rules, side.length) &&
           choose_next(choices, n_uses, nrd_sides_count(options)));
}

static void
replace_uses(NrdRuleSet *rules, guint32 left, guint32 inlined)
{
  g_autofree char *example = find_use(rules, left, nrd_rule_set_get_symbol(rules, inlined));
  g_autofree char *name = nrd_steps_name(rules, inlined);
  g_autofree char *user = nrd_steps_name(rules, left);
  g_autoptr(NrdSides) sides = NULL;

  if (example == NULL)
    return;
  sides = nrd_rule_set_take(rules, left);
  for (guint i = 0; i < nrd_sides_count(sides) && rules->error == NULL; i++)
    add_variants(rules, left, nrd_sides_get(sides, i), inlined);
  nrd_steps_tell(rules,
                 _("In the rules of %s, such as %s, replace each %s by each of its right sides."),
                 user, example, name);
}

static void
drop(NrdRuleSet *rules, guint32 inlined)
{
  g_autofree guint8 *kept = g_new0(guint8, nrd_rule_set_get_size(rules));
  g_autofree char *name = nrd_steps_name(rules, inlined);

  if (inlined == NRD_START_LETTER) {
    nrd_steps_tell(rules, _("No rule uses %s now, but it stays, as it is the start symbol."), name);
    return;
  }
  for (guint32 letter = 0; letter < nrd_rule_set_get_size(rules); letter++)
    kept[letter] = letter != inlined;
  nrd_rule_set_keep(rules, kept);
  nrd_steps_tell(rules, _("No rule uses %s now, so remove it with its rules."), name);
}

NrdSnapshot *
nrd_inline(const NrdGrammar *grammar, const char *name, NrdExplanation *explanation,
           NrdBudget *budget, GError **error)
{
  g_autoptr(NrdRuleSet) rules = NULL;
  guint32 inlined = NRD_NO_LETTER;

  if (!nrd_check_context_free(grammar, error))
    return NULL;
  rules = nrd_rule_set_new(grammar, budget);
  if (!check_inlinable(rules, name, error))
    return NULL;
  inlined = nrd_alphabet_find(rules->nonterminals, nrd_symbol_lookup(name));
  rules->explanation = explanation;
  nrd_steps_tell(rules, _("Begin with the given grammar."));
  for (guint32 left = 0; left < nrd_rule_set_get_size(rules) && rules->error == NULL; left++)
    replace_uses(rules, left, inlined);
  nrd_steps_end(rules);
  drop(rules, inlined);
  return nrd_rule_set_finish(rules, error);
}
