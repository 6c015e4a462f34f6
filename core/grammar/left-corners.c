#include "core/grammar/left-corners.h"

#include "core/grammar/analysis.h"
#include "core/grammar/rule-names.h"
#include "core/grammar/rule-steps.h"
#include "core/regular/state-set.h"

#include <glib/gi18n-lib.h>

/* The ways in which right sides use a nonterminal. */
#define AS_CORNER (1U << 0)
#define OTHERWISE (1U << 1)

typedef struct {
  NrdRuleSet *rules;
  const guint32 *groups;
  GPtrArray *old_rows;  /* NrdSides, as they were at first */
  guint32 goal;         /* the nonterminal being rebuilt */
  NrdStateSet *corners; /* its left corners within its group */
  guint32 *rests;       /* by corner: the nonterminal for what follows it in the goal */
} Turn;

static void
link_rule(const NrdCfg *cfg, guint rule, const guint8 *nullable, GArray *links)
{
  guint32 left = nrd_cfg_get_left(cfg, rule);
  guint32 first = cfg->firsts[rule];
  guint32 end = nrd_cfg_get_end(cfg, rule);
  guint32 vanishing = end; /* all from here on is nullable */

  while (vanishing > first && nrd_cfg_is_nonterminal(cfg, cfg->codes[vanishing - 1]) &&
         nullable[cfg->codes[vanishing - 1]])
    vanishing--;
  for (guint32 at = first; at < end && nrd_cfg_is_nonterminal(cfg, cfg->codes[at]); at++) {
    gboolean rest_vanishes = at + 1 < end && at + 1 >= vanishing;

    nrd_links_add(links, left, at > first || nullable[left] || rest_vanishes, cfg->codes[at]);
    if (!nullable[cfg->codes[at]])
      break;
  }
}

/* The nonterminal of the goal's group that SIDE begins with, or NRD_NO_LETTER. */
static guint32
find_corner(const Turn *self, NrdWord side)
{
  guint32 first = nrd_rule_set_find_at(self->rules, side, 0);

  return first != NRD_NO_LETTER && self->groups[first] == self->groups[self->goal] ? first
                                                                                   : NRD_NO_LETTER;
}

static void
add_corners_of(Turn *self, guint32 left)
{
  const NrdSides *sides = self->old_rows->pdata[left];

  for (guint i = 0; i < nrd_sides_count(sides); i++) {
    guint32 corner = find_corner(self, nrd_sides_get(sides, i));

    if (corner != NRD_NO_LETTER)
      nrd_state_set_add(self->corners, corner);
  }
}

static void
find_corners(Turn *self)
{
  const char *name = nrd_symbol_text(nrd_rule_set_get_symbol(self->rules, self->goal));

  nrd_state_set_clear(self->corners);
  add_corners_of(self, self->goal);
  for (guint i = 0; i < self->corners->size; i++) {
    guint32 corner = self->corners->states[i];
    NrdSymbol rest = nrd_name_pair(self->rules, name, nrd_rule_set_get_symbol(self->rules, corner));

    self->rests[corner] = nrd_rule_set_add_nonterminal(self->rules, rest);
    add_corners_of(self, corner);
  }
}

/* Each old rule of LEFT is a way to complete a LEFT; THEN is what must follow to reach the goal. */
static void
turn_rules_of(Turn *self, guint32 left, NrdWord then)
{
  const NrdSides *sides = self->old_rows->pdata[left];

  for (guint i = 0; i < nrd_sides_count(sides); i++) {
    NrdWord side = nrd_sides_get(sides, i);
    guint32 corner = find_corner(self, side);

    if (corner == NRD_NO_LETTER)
      nrd_rule_set_add(self->rules, self->goal, side, then);
    else
      nrd_rule_set_add(self->rules, self->rests[corner], nrd_side_skip(side, 1), then);
  }
}

static void
rebuild_goal(Turn *self)
{
  NrdRuleSet *rules = self->rules;
  g_autofree char *name = nrd_steps_name(rules, self->goal);
  g_autofree char *corner = nrd_steps_name(rules, self->corners->states[0]);
  g_autofree char *rest = nrd_steps_name(rules, self->rests[self->corners->states[0]]);

  nrd_sequence_table_free(nrd_rule_set_take(rules, self->goal));
  turn_rules_of(self, self->goal, NRD_EMPTY_WORD);
  for (guint i = 0; i < self->corners->size && rules->error == NULL; i++) {
    NrdSymbol then = nrd_rule_set_get_symbol(rules, self->rests[self->corners->states[i]]);

    turn_rules_of(self, self->corners->states[i], (NrdWord){ &then, 1 });
  }
  nrd_steps_tell(rules,
                 _("Rebuild %s from the left. For each nonterminal that it can begin with, a new "
                   "one derives the rest: %s is what completes %s after %s. So %s starts with a "
                   "rule from the bottom of its leftmost branch, and the new nonterminals climb "
                   "back up, one rule at a time."),
                 name, rest, name, corner, name);
}

static void
note_uses(const Turn *self, guint32 left, NrdWord side, guint8 *uses)
{
  for (guint place = 0; place < side.length; place++) {
    guint32 letter = nrd_rule_set_find_at(self->rules, side, place);

    if (letter != NRD_NO_LETTER)
      uses[letter] |=
          place == 0 && self->groups[letter] == self->groups[left] ? AS_CORNER : OTHERWISE;
  }
}

/* How each nonterminal is used. What is only a corner is in no rebuilt rule. */
static guint8 *
find_uses(const Turn *self)
{
  guint8 *uses = g_new0(guint8, self->old_rows->len);

  uses[NRD_START_LETTER] = OTHERWISE;
  for (guint32 left = 0; left < self->old_rows->len; left++) {
    const NrdSides *sides = self->old_rows->pdata[left];

    for (guint i = 0; i < nrd_sides_count(sides); i++)
      note_uses(self, left, nrd_sides_get(sides, i), uses);
  }
  return uses;
}

static void
drop_mere_corners(const Turn *self, const guint8 *uses)
{
  guint size = nrd_rule_set_get_size(self->rules);
  g_autofree guint8 *kept = g_new0(guint8, size);
  g_autofree char *dropped = NULL;

  for (guint32 letter = 0; letter < size; letter++)
    kept[letter] = letter >= self->old_rows->len || uses[letter] != AS_CORNER;
  dropped = nrd_steps_set(self->rules, kept, FALSE);
  if (dropped == NULL)
    return;
  nrd_rule_set_keep(self->rules, kept);
  nrd_steps_tell(self->rules,
                 _("The nonterminals in %s stood only at the beginning of rules, and the rebuilt "
                   "rules do without them. Remove them."),
                 dropped);
}

NrdGraph *
nrd_link_left_corners(const NrdRuleSet *rules)
{
  g_autoptr(NrdCfg) cfg = nrd_rule_set_to_cfg(rules);
  g_autofree guint8 *nullable = nrd_cfg_find_nullable(cfg);
  g_autoptr(GArray) links = nrd_links_new();

  for (guint rule = 0; rule < cfg->n_rules; rule++)
    link_rule(cfg, rule, nullable, links);
  return nrd_graph_new(cfg->n_nonterminals, links);
}

void
nrd_turn_left_corners(NrdRuleSet *rules, const guint32 *groups)
{
  guint size = nrd_rule_set_get_size(rules);
  g_autoptr(GPtrArray) old_rows =
      g_ptr_array_new_with_free_func((GDestroyNotify)nrd_sequence_table_free);
  g_autoptr(NrdStateSet) corners = nrd_state_set_new(size);
  g_autofree guint32 *rests = g_new0(guint32, size);
  g_autofree guint8 *uses = NULL;
  Turn turn = { rules, groups, old_rows, 0, corners, rests };

  nrd_steps_begin(rules, _("Apply the left-corner transform"));
  for (guint32 left = 0; left < size; left++)
    g_ptr_array_add(old_rows, nrd_sequence_table_copy(nrd_rule_set_get_sides(rules, left)));
  nrd_steps_tell(rules, _("Substituting rules into one another would make this grammar very large, "
                          "so the left-corner transform is used instead."));
  uses = find_uses(&turn);
  for (; turn.goal < size && rules->error == NULL; turn.goal++) {
    if (uses[turn.goal] == AS_CORNER)
      continue;
    find_corners(&turn);
    if (corners->size > 0)
      rebuild_goal(&turn);
  }
  nrd_steps_end(rules);
  drop_mere_corners(&turn, uses);
}
