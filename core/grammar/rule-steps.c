#include "core/grammar/rule-steps.h"

#include "core/explain/phrase.h"

#include <glib/gi18n-lib.h>

#define MAX_SHOWN_SIDES 16
#define MAX_SHOWN_ROWS NRD_READABLE_STATES

static gboolean
is_explained(const NrdRuleSet *rules)
{
  return rules->explanation != NULL && rules->error == NULL;
}

/* "a S b | ε" */
static char *
spell_sides(const NrdSides *sides)
{
  guint count = nrd_sides_count(sides);
  GString *text = g_string_new(count == 0 ? _("no rules") : NULL);

  for (guint i = 0; i < MIN(count, MAX_SHOWN_SIDES); i++) {
    g_autofree char *side = nrd_phrase_side(nrd_sides_get(sides, i));

    g_string_append_printf(text, "%s%s", i > 0 ? " | " : "", side);
  }
  if (count > MAX_SHOWN_SIDES) {
    g_string_append(text, " | … ");
    g_string_append_printf(
        text, g_dngettext(GETTEXT_PACKAGE, "(%u rule in all)", "(%u rules in all)", count), count);
  }
  return g_string_free(text, FALSE);
}

static void
show_changes(NrdRuleSet *rules, NrdStep *step)
{
  g_autoptr(GHashTable) before = rules->shown;
  g_autoptr(NrdTable) table =
      nrd_table_new((const char *const[]){ _("Nonterminal"), _("Right sides"), NULL });
  g_autoptr(GArray) changed = g_array_new(FALSE, FALSE, sizeof(guint32));
  guint n_before = g_hash_table_size(before);

  rules->shown = g_hash_table_new_full(NULL, NULL, NULL, g_free);
  for (guint32 left = 0; left < nrd_rule_set_get_size(rules); left++) {
    gpointer key = GUINT_TO_POINTER(nrd_rule_set_get_symbol(rules, left));
    g_autofree char *name = nrd_steps_name(rules, left);
    char *sides = spell_sides(nrd_rule_set_get_sides(rules, left));

    nrd_table_add_row(table, (const char *const[]){ name, sides });
    if (n_before > 0 && g_strcmp0(sides, g_hash_table_lookup(before, key)) != 0)
      g_array_append_val(changed, left);
    g_hash_table_insert(rules->shown, key, sides);
  }
  if (changed->len > 0 || n_before != nrd_rule_set_get_size(rules))
    nrd_step_show_table(step, table);
  for (guint i = 0; i < changed->len; i++)
    nrd_step_light_row(step, g_array_index(changed, guint32, i));
}

static NrdStep *
add_step(NrdRuleSet *rules, const char *sentence)
{
  NrdStep *step = nrd_explanation_add_step(rules->explanation, "%s", sentence);

  if (nrd_rule_set_get_size(rules) <= MAX_SHOWN_ROWS) {
    show_changes(rules, step);
  } else if (g_hash_table_size(rules->shown) > 0 ||
             nrd_explanation_get_n_steps(rules->explanation) == 1) {
    nrd_step_add_sentence(step, _("The grammar is too large to list."));
    g_hash_table_remove_all(rules->shown);
  }
  return step;
}

static gboolean
is_made_of(const NrdRuleSet *rules, NrdWord side, const guint8 *known, gboolean only_empty)
{
  for (guint place = 0; place < side.length; place++) {
    guint32 letter = nrd_rule_set_find_at(rules, side, place);

    if (letter == NRD_NO_LETTER ? only_empty : !known[letter])
      return FALSE;
  }
  return TRUE;
}

/* Flags the nonterminals that one more round finds, and lists a rule that shows it for each. NULL
 * if it finds none. */
static char *
find_round(const NrdRuleSet *rules, guint8 *known, gboolean only_empty)
{
  g_autofree guint8 *before = g_memdup2(known, nrd_rule_set_get_size(rules));
  g_autoptr(GPtrArray) reasons = g_ptr_array_new_with_free_func(g_free);

  for (guint32 left = 0; left < nrd_rule_set_get_size(rules); left++) {
    const NrdSides *sides = nrd_rule_set_get_sides(rules, left);

    for (guint i = 0; !known[left] && i < nrd_sides_count(sides); i++) {
      known[left] = is_made_of(rules, nrd_sides_get(sides, i), before, only_empty);
      if (known[left])
        g_ptr_array_add(reasons, nrd_steps_rule(rules, left, nrd_sides_get(sides, i)));
    }
  }
  return reasons->len > 0 ? nrd_phrase_list(reasons) : NULL;
}

static void
tell_round(NrdRuleSet *rules, gboolean is_first, gboolean only_empty, const char *reasons,
           const char *set)
{
  if (is_first && only_empty)
    nrd_steps_tell(rules,
                   _("A nonterminal is nullable if it derives ε. The ε-rules show this at once: "
                     "%s. That gives %s."),
                   reasons, set);
  else if (is_first)
    nrd_steps_tell(rules,
                   _("A nonterminal is generating if it derives some word. A right side without "
                     "nonterminals shows this at once: %s. That gives %s."),
                   reasons, set);
  else if (only_empty)
    nrd_steps_tell(rules,
                   _("If all symbols on the right of a rule are nullable, so is its left side: %s. "
                     "That gives %s."),
                   reasons, set);
  else
    nrd_steps_tell(rules,
                   _("If all nonterminals on the right of a rule are generating, so is its left "
                     "side: %s. That gives %s."),
                   reasons, set);
}

void
nrd_steps_begin(NrdRuleSet *rules, const char *title)
{
  rules->n_told = 0;
  if (is_explained(rules))
    nrd_explanation_begin_section(rules->explanation, title);
}

void
nrd_steps_end(NrdRuleSet *rules)
{
  if (is_explained(rules) && rules->n_told > NRD_READABLE_STEPS)
    add_step(rules, _("The remaining steps of this part go the same way, and are left out."));
  rules->n_told = 0;
}

NrdStep *
nrd_steps_tell(NrdRuleSet *rules, const char *format, ...)
{
  g_autofree char *sentence = NULL;
  va_list arguments;

  if (++rules->n_told > NRD_READABLE_STEPS || !is_explained(rules))
    return NULL;
  va_start(arguments, format);
  sentence = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  return add_step(rules, sentence);
}

void
nrd_steps_tell_rounds(NrdRuleSet *rules, gboolean only_empty)
{
  guint8 known[NRD_READABLE_SYMBOLS] = { 0 };

  if (!is_explained(rules) || nrd_rule_set_get_size(rules) > NRD_READABLE_SYMBOLS)
    return;
  for (guint round = 0;; round++) {
    g_autofree char *reasons = find_round(rules, known, only_empty);
    g_autofree char *set = nrd_steps_set(rules, known, TRUE);

    if (reasons == NULL)
      return;
    tell_round(rules, round == 0, only_empty, reasons, set);
  }
}

char *
nrd_steps_name(const NrdRuleSet *rules, guint32 letter)
{
  return nrd_phrase_symbol(nrd_rule_set_get_symbol(rules, letter));
}

char *
nrd_steps_rule(const NrdRuleSet *rules, guint32 left, NrdWord side)
{
  NrdSymbol symbol = nrd_rule_set_get_symbol(rules, left);

  return nrd_phrase_rule((NrdRule){ { &symbol, 1 }, side });
}

char *
nrd_steps_set(const NrdRuleSet *rules, const guint8 *flags, gboolean wanted)
{
  g_autoptr(NrdAlphabet) set = nrd_alphabet_new();

  for (guint32 letter = 0; letter < nrd_rule_set_get_size(rules); letter++)
    if ((flags[letter] != 0) == wanted)
      nrd_alphabet_add(set, nrd_rule_set_get_symbol(rules, letter));
  return nrd_alphabet_get_size(set) > 0 ? nrd_phrase_alphabet(set) : NULL;
}
