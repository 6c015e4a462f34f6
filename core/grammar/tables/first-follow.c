#include "core/grammar/tables/tables.h"
#include "core/grammar/tables/telling.h"

#include <glib/gi18n-lib.h>

/* The new start symbol is left out. */
static guint
count_rows(const NrdAugmented *grammar)
{
  return grammar->cfg->n_nonterminals - 1;
}

static NrdTable *
tabulate(const NrdAugmented *grammar, gboolean with_follow)
{
  NrdTable *table = nrd_table_new(
      (const char *[]){ _("Nonterminal"), "FIRST", with_follow ? "FOLLOW" : NULL, NULL });

  for (guint32 code = 0; code < MIN(count_rows(grammar), NRD_SHOWN_ROWS); code++) {
    g_autofree char *first =
        nrd_tell_set(grammar, nrd_bits_at(grammar, grammar->first, code), grammar->nullable[code]);
    g_autofree char *follow =
        nrd_tell_set(grammar, nrd_bits_at(grammar, grammar->follow, code), FALSE);

    nrd_table_add_row(table, (const char *[]){ nrd_tell_name(grammar, code), first, follow });
  }
  return table;
}

/* Adds a step for the round if it changed a set that is shown. */
static void
tell_round(const NrdAugmented *grammar, NrdExplanation *explanation, guint round,
           const NrdTable *before, NrdTable *after)
{
  guint column = nrd_table_get_n_columns(after) - 1;
  NrdStep *step = NULL;

  for (guint row = 0; row < nrd_table_get_n_rows(after); row++) {
    if (g_str_equal(nrd_table_get_cell(before, row, column),
                    nrd_table_get_cell(after, row, column)))
      continue;
    if (step == NULL) {
      step = nrd_explanation_add_step(explanation,
                                      _("Pass %u through the rules adds to these sets."), round);
      nrd_tell_table(step, after, count_rows(grammar));
    }
    nrd_step_light_row(step, row);
  }
}

static void
tell_rounds(NrdAugmented *grammar, NrdExplanation *explanation, gboolean of_follow)
{
  gboolean (*grow)(NrdAugmented *) =
      of_follow ? nrd_augmented_grow_follow : nrd_augmented_grow_first;
  g_autoptr(NrdTable) shown = tabulate(grammar, of_follow);

  for (guint round = 1; grow(grammar); round++) {
    if (round <= NRD_READABLE_STEPS) {
      g_autoptr(NrdTable) before = shown;

      shown = tabulate(grammar, of_follow);
      tell_round(grammar, explanation, round, before, shown);
    } else if (round == NRD_READABLE_STEPS + 1) {
      nrd_explanation_add_step(explanation, _("The later passes are left out."));
    }
  }
}

static void
show_sets(const NrdAugmented *grammar, NrdStep *step)
{
  g_autoptr(NrdTable) table = tabulate(grammar, TRUE);

  nrd_tell_table(step, table, count_rows(grammar));
}

static void
tell_growing_sets(NrdAugmented *grammar, NrdExplanation *explanation)
{
  nrd_explanation_begin_section(explanation, _("FIRST Sets"));
  nrd_explanation_add_step(
      explanation, _("FIRST(A) holds the terminals that can begin what A derives, and ε if A "
                     "derives ε. The sets start empty. A rule A → α adds to FIRST(A) the terminals "
                     "that can begin each symbol of α, up to the first symbol that cannot derive "
                     "ε; if all can, it adds ε too. This repeats until no set grows."));
  tell_rounds(grammar, explanation, FALSE);
  nrd_explanation_begin_section(explanation, _("FOLLOW Sets"));
  nrd_explanation_add_step(
      explanation,
      _("FOLLOW(B) holds the terminals that can come straight after B in a derivation from the "
        "start symbol, which is itself followed by the end marker %s. A rule A → α B β that can be "
        "reached adds the terminals of FIRST(β) to FOLLOW(B), and FOLLOW(A) too if β derives ε."),
      nrd_tell_name(grammar, grammar->end));
  tell_rounds(grammar, explanation, TRUE);
  show_sets(grammar,
            nrd_explanation_add_step(
                explanation, _("No set grows any more, so these are the FIRST and FOLLOW sets.")));
}

void
nrd_tell_sets(NrdAugmented *grammar, NrdExplanation *explanation)
{
  while (nrd_augmented_grow_first(grammar))
    continue;
  while (nrd_augmented_grow_follow(grammar))
    continue;
  show_sets(grammar, nrd_explanation_add_step(
                         explanation,
                         _("These are the FIRST and FOLLOW sets; %s marks the end of the input."),
                         nrd_tell_name(grammar, grammar->end)));
}

gboolean
nrd_report_first_follow(const NrdGrammar *source, NrdExplanation *explanation, NrdBudget *budget,
                        GError **error)
{
  g_autoptr(NrdAugmented) grammar = nrd_augmented_new(source, FALSE, budget, error);

  if (grammar == NULL)
    return FALSE;
  tell_growing_sets(grammar, explanation);
  return nrd_augmented_finish(grammar, error);
}
