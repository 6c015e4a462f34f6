#include "core/grammar/closure/edits.h"

#include "core/grammar/reshape.h"
#include "core/grammar/rule-names.h"
#include "core/grammar/rule-steps.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static void
map_alphabet(NrdAlphabet **alphabet, const NrdSymbolMap *map)
{
  g_autoptr(NrdAlphabet) old = *alphabet;

  *alphabet = nrd_alphabet_new();
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(old); letter++) {
    NrdSymbol symbol = nrd_alphabet_get(old, letter);
    g_autoptr(GArray) image = nrd_symbol_map_apply(map, (NrdWord){ &symbol, 1 });

    for (guint place = 0; place < image->len; place++)
      nrd_alphabet_add(*alphabet, g_array_index(image, NrdSymbol, place));
  }
}

static gboolean
is_longer(const NrdRuleSet *rules, NrdWord side, gconstpointer max_length)
{
  return side.length > GPOINTER_TO_UINT(max_length);
}

NrdSymbol
nrd_name_new_start(NrdRuleSet *rules)
{
  const char *old = nrd_symbol_text(nrd_rule_set_get_symbol(rules, NRD_START_LETTER));
  char last = old[strlen(old) - 1];

  return last == '\'' || g_ascii_isdigit(last) ? nrd_name_numbered(rules, old)
                                               : nrd_name_after(rules, old, "0");
}

NrdSymbol
nrd_add_new_start(NrdRuleSet *rules)
{
  NrdSymbol start = nrd_name_new_start(rules);

  nrd_rule_set_make_start(rules, nrd_rule_set_add_nonterminal(rules, start));
  return start;
}

void
nrd_add_short_rule(NrdRuleSet *rules, guint32 left, NrdSymbol first, NrdSymbol second)
{
  nrd_rule_set_add(rules, left, (NrdWord){ &first, first != NRD_EPSILON },
                   (NrdWord){ &second, second != NRD_EPSILON });
}

void
nrd_map_sides(NrdRuleSet *rules, const NrdSymbolMap *map)
{
  for (guint32 left = 0; left < nrd_rule_set_get_size(rules); left++) {
    g_autoptr(NrdSides) sides = nrd_rule_set_take(rules, left);

    for (guint i = 0; i < nrd_sides_count(sides) && rules->error == NULL; i++) {
      g_autoptr(GArray) image = nrd_symbol_map_apply(map, nrd_sides_get(sides, i));

      nrd_rule_set_add(rules, left, nrd_word_of(image), NRD_EMPTY_WORD);
    }
  }
}

char *
nrd_rename_apart(NrdRuleSet *rules, const NrdAlphabet *symbols)
{
  g_autoptr(NrdSymbolMap) renaming = nrd_symbol_map_new();

  nrd_alphabet_add_all(rules->taken, symbols);
  for (guint32 letter = 0; letter < nrd_rule_set_get_size(rules); letter++) {
    NrdSymbol old = nrd_rule_set_get_symbol(rules, letter);

    if (nrd_alphabet_contains(symbols, old)) {
      NrdSymbol name = nrd_name_after(rules, nrd_symbol_text(old), "'");

      nrd_symbol_map_add(renaming, old, (NrdWord){ &name, 1 });
    }
  }
  if (renaming->images->len == 0)
    return NULL;
  nrd_map_sides(rules, renaming);
  map_alphabet(&rules->nonterminals, renaming);
  return nrd_symbol_map_phrase(renaming);
}

void
nrd_make_room_for_terminals(NrdRuleSet *rules, const NrdAlphabet *terminals)
{
  g_autofree char *renaming = nrd_rename_apart(rules, terminals);

  if (renaming != NULL)
    nrd_steps_tell(rules, _("No nonterminal may have the name of a new terminal, so rename %s."),
                   renaming);
}

void
nrd_map_terminals(NrdRuleSet *rules, const NrdSymbolMap *map)
{
  map_alphabet(&rules->terminals, map);
}

void
nrd_split_longer_rules(NrdRuleSet *rules, guint max_length)
{
  g_autoptr(NrdSplitter) splitter =
      nrd_splitter_new(rules, is_longer, GUINT_TO_POINTER(max_length));
  guint size = nrd_rule_set_get_size(rules);

  for (guint32 left = 0; left < size; left++)
    g_free(nrd_splitter_split(splitter, left));
  if (nrd_rule_set_get_size(rules) > size)
    nrd_steps_tell(rules, _("Split the long rules into chains of rules with two symbols. That "
                            "keeps the language, and keeps the result small."));
}
