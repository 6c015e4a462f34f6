/* Each rule is replaced by all its versions with some nullable symbols left out. */
#include "core/grammar/analysis.h"
#include "core/grammar/forms.h"
#include "core/grammar/reshape.h"
#include "core/grammar/rule-names.h"
#include "core/grammar/rule-steps.h"

#include <glib/gi18n-lib.h>

/* A rule with n nullable symbols has 2ⁿ versions, so one with more than this is split first. */
#define MAX_NULLABLE 5

static guint8 *
find_nullable(const NrdRuleSet *rules)
{
  g_autoptr(NrdCfg) cfg = nrd_rule_set_to_cfg(rules);

  return nrd_cfg_find_nullable(cfg);
}

static gboolean
is_flagged_at(const NrdRuleSet *rules, NrdWord side, guint place, const guint8 *flags)
{
  guint32 letter = nrd_rule_set_find_at(rules, side, place);

  return letter != NRD_NO_LETTER && flags[letter];
}

static guint
count_flagged(const NrdRuleSet *rules, NrdWord side, const guint8 *flags)
{
  guint count = 0;

  for (guint place = 0; place < side.length; place++)
    count += is_flagged_at(rules, side, place, flags);
  return count;
}

static gboolean
uses_flagged(const NrdRuleSet *rules, guint32 left, const guint8 *flags)
{
  const NrdSides *sides = nrd_rule_set_get_sides(rules, left);

  for (guint i = 0; i < nrd_sides_count(sides); i++)
    if (count_flagged(rules, nrd_sides_get(sides, i), flags) > 0)
      return TRUE;
  return FALSE;
}

static gboolean
start_recurs(const NrdRuleSet *rules)
{
  g_autofree guint8 *only_start = g_new0(guint8, nrd_rule_set_get_size(rules));

  only_start[NRD_START_LETTER] = TRUE;
  for (guint32 left = 0; left < nrd_rule_set_get_size(rules); left++)
    if (uses_flagged(rules, left, only_start))
      return TRUE;
  return FALSE;
}

static gboolean
has_too_many_versions(const NrdRuleSet *rules, NrdWord side, gconstpointer nullable)
{
  return count_flagged(rules, side, nullable) > MAX_NULLABLE;
}

static void
split_crowded_rules(NrdRuleSet *rules, const guint8 *nullable)
{
  g_autoptr(NrdSplitter) splitter = nrd_splitter_new(rules, has_too_many_versions, nullable);
  guint size = nrd_rule_set_get_size(rules);

  for (guint32 left = 0; left < size && rules->error == NULL; left++) {
    g_autofree char *first = nrd_splitter_split(splitter, left);

    if (first != NULL)
      nrd_steps_tell(rules,
                     _("A rule such as %s has so many nullable symbols that leaving them out in "
                       "every way would give too many rules. Split it into a chain of short rules "
                       "first. A new nonterminal is nullable if all that it stands for is."),
                     first);
  }
}

/* Bit i of OMITTED leaves out the side's nullable symbol number i. */
static GArray *
make_version(const NrdRuleSet *rules, NrdWord side, const guint8 *nullable, guint omitted)
{
  GArray *version = nrd_word_array_new();

  for (guint place = 0; place < side.length; place++) {
    gboolean is_nullable = is_flagged_at(rules, side, place, nullable);

    if (!is_nullable || (omitted & 1U) == 0)
      g_array_append_vals(version, &side.symbols[place], 1);
    if (is_nullable)
      omitted >>= 1U;
  }
  return version;
}

static void
add_versions(NrdRuleSet *rules, guint32 left, NrdWord side, const guint8 *nullable)
{
  guint n_versions = 1U << count_flagged(rules, side, nullable);

  for (guint omitted = 0; omitted < n_versions; omitted++) {
    g_autoptr(GArray) symbols = make_version(rules, side, nullable, omitted);
    NrdWord version = nrd_word_of(symbols);
    gboolean is_loop = version.length == 1 && nrd_rule_set_find_at(rules, version, 0) == left;

    if (version.length > 0 && !is_loop)
      nrd_rule_set_add(rules, left, version, NRD_EMPTY_WORD);
  }
}

static void
rewrite_row(NrdRuleSet *rules, guint32 left, const guint8 *nullable)
{
  gboolean has_versions = uses_flagged(rules, left, nullable);
  g_autoptr(NrdSides) sides = nrd_rule_set_take(rules, left);
  g_autofree char *name = nrd_steps_name(rules, left);
  NrdStep *step = NULL;

  for (guint i = 0; i < nrd_sides_count(sides) && rules->error == NULL; i++)
    add_versions(rules, left, nrd_sides_get(sides, i), nullable);
  if (!has_versions) {
    nrd_steps_tell(rules, _("Remove %s → ε. Rules that leave %s out take over its work."), name,
                   name);
    return;
  }
  step = nrd_steps_tell(rules,
                        _("A nullable symbol may vanish, so give each rule of %s a version for "
                          "every way of leaving nullable symbols out."),
                        name);
  if (step != NULL && nullable[left])
    nrd_step_add_sentence(step, _("Drop any right side that is empty, or is %s alone."), name);
}

static void
restore_empty_word(NrdRuleSet *rules)
{
  NrdSymbol old = nrd_rule_set_get_symbol(rules, NRD_START_LETTER);
  g_autofree char *old_name = nrd_steps_name(rules, NRD_START_LETTER);
  g_autofree char *name = NULL;
  NrdSymbol fresh = NRD_EPSILON;

  if (!start_recurs(rules)) {
    nrd_rule_set_add(rules, NRD_START_LETTER, NRD_EMPTY_WORD, NRD_EMPTY_WORD);
    nrd_steps_tell(rules,
                   _("The language holds ε, so it needs the rule %s → ε. This one ε-rule is "
                     "allowed, because the start symbol is on no right side."),
                   old_name);
    return;
  }
  fresh = nrd_name_after(rules, nrd_symbol_text(old), "0");
  nrd_rule_set_make_start(rules, nrd_rule_set_add_nonterminal(rules, fresh));
  nrd_rule_set_add(rules, NRD_START_LETTER, (NrdWord){ &old, 1 }, NRD_EMPTY_WORD);
  nrd_rule_set_add(rules, NRD_START_LETTER, NRD_EMPTY_WORD, NRD_EMPTY_WORD);
  name = nrd_steps_name(rules, NRD_START_LETTER);
  nrd_steps_tell(rules,
                 _("The language holds ε, but only a start symbol that is on no right side may "
                   "have an ε-rule. So add the new start symbol %s, which becomes %s or ε."),
                 name, old_name);
}

static void
rewrite_rows(NrdRuleSet *rules)
{
  g_autofree guint8 *nullable = find_nullable(rules);

  for (guint32 left = 0; left < nrd_rule_set_get_size(rules) && rules->error == NULL; left++)
    if (nullable[left] || uses_flagged(rules, left, nullable))
      rewrite_row(rules, left, nullable);
  nrd_steps_end(rules);
  if (nullable[NRD_START_LETTER])
    restore_empty_word(rules);
}

void
nrd_remove_epsilon_rules(NrdRuleSet *rules)
{
  g_autofree guint8 *nullable = find_nullable(rules);
  g_autofree char *set = nrd_steps_set(rules, nullable, TRUE);

  nrd_steps_begin(rules, _("Remove ε-rules"));
  if (set == NULL) {
    nrd_steps_tell(rules, _("There are no ε-rules, so nothing changes."));
    return;
  }
  nrd_steps_tell_rounds(rules, TRUE);
  nrd_steps_tell(rules, _("The nullable nonterminals are %s; no other derives ε."), set);
  split_crowded_rules(rules, nullable);
  if (rules->error == NULL)
    rewrite_rows(rules);
}
