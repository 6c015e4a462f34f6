/* Chomsky normal form: a proper grammar, with its terminals set apart and its long rules split. */
#include "core/grammar/forms.h"
#include "core/grammar/reshape.h"
#include "core/grammar/rule-steps.h"

#include <glib/gi18n-lib.h>

static gboolean
is_long(const NrdRuleSet *rules, NrdWord side, gconstpointer data)
{
  return side.length > 2;
}

static void
set_terminals_apart(NrdRuleSet *rules)
{
  nrd_steps_begin(rules, _("Set the terminals apart"));
  if (nrd_wrap_terminals(rules, 0))
    nrd_steps_tell(rules,
                   _("In Chomsky normal form a terminal stands alone on its right side. Wherever "
                     "one does not, put in its place a new nonterminal that derives only it."));
  else
    nrd_steps_tell(rules, _("No terminal stands beside another symbol, so nothing changes."));
}

static void
split_long_rules(NrdRuleSet *rules)
{
  g_autoptr(NrdSplitter) splitter = nrd_splitter_new(rules, is_long, NULL);
  guint size = nrd_rule_set_get_size(rules);

  nrd_steps_begin(rules, _("Split the long rules"));
  for (guint32 left = 0; left < size && rules->error == NULL; left++) {
    g_autofree char *first = nrd_splitter_split(splitter, left);
    g_autofree char *name = nrd_steps_name(rules, left);

    if (first != NULL)
      nrd_steps_tell(rules,
                     _("A right side may have two symbols at most, but %s has more. In each such "
                       "rule of %s, let one nonterminal stand for all after the first symbol, and "
                       "split that in turn. Rules that end alike share it."),
                     first, name);
  }
  nrd_steps_end(rules);
  nrd_steps_tell(rules, _("No right side has more than two symbols, and the grammar is in Chomsky "
                          "normal form."));
}

void
nrd_make_cnf(NrdRuleSet *rules)
{
  nrd_make_proper(rules);
  set_terminals_apart(rules);
  split_long_rules(rules);
}
