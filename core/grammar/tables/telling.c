#include "core/grammar/tables/telling.h"

#include "core/base/token.h"
#include "core/explain/phrase.h"

#include <glib/gi18n-lib.h>

const char *
nrd_tell_name(const NrdAugmented *grammar, guint32 code)
{
  g_autoptr(GString) name = g_string_new(NULL);

  nrd_token_append(name, nrd_symbol_text(nrd_augmented_get_symbol(grammar, code)));
  return g_intern_string(name->str);
}

char *
nrd_tell_rule(const NrdAugmented *grammar, guint rule)
{
  return nrd_phrase_rule(nrd_grammar_get_rule(grammar->grammar, rule));
}

char *
nrd_tell_set(const NrdAugmented *grammar, const NrdBits *set, gboolean with_epsilon)
{
  g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(1, NULL, TRUE);
  g_autofree char *list = NULL;

  for (guint32 code = grammar->cfg->n_nonterminals;
       code <= grammar->end && names->len <= NRD_SHOWN_COLUMNS; code++)
    if (nrd_bits_has(grammar, set, code))
      g_ptr_array_add(
          names, (gpointer)(names->len < NRD_SHOWN_COLUMNS ? nrd_tell_name(grammar, code) : "…"));
  if (with_epsilon)
    g_ptr_array_add(names, (gpointer)NRD_EPSILON_TEXT);
  if (names->len == 0)
    return g_strdup("∅");
  list = g_strjoinv(", ", (char **)names->pdata);
  return g_strconcat("{", list, "}", NULL);
}

GPtrArray *
nrd_cells_new(void)
{
  return g_ptr_array_new_null_terminated(1, g_free, TRUE);
}

NrdTable *
nrd_tell_new_grid(const NrdAugmented *grammar, const char *corner, guint n_nonterminals)
{
  g_autoptr(GPtrArray) headings = nrd_cells_new();

  if (nrd_alphabet_get_size(grammar->cfg->terminals) + n_nonterminals > NRD_SHOWN_COLUMNS)
    return NULL;
  g_ptr_array_add(headings, g_strdup(corner));
  for (guint32 code = grammar->cfg->n_nonterminals; code <= grammar->end; code++)
    g_ptr_array_add(headings, g_strdup(nrd_tell_name(grammar, code)));
  for (guint32 code = 0; code < n_nonterminals; code++)
    g_ptr_array_add(headings, g_strdup(nrd_tell_name(grammar, code)));
  return nrd_table_new((const char *const *)headings->pdata);
}

void
nrd_tell_table(NrdStep *step, NrdTable *table, guint n_rows)
{
  if (table == NULL) {
    nrd_step_add_sentence(step, _("The table is too wide to show."));
    return;
  }
  nrd_step_show_table(step, table);
  if (step->n_rows_shown < n_rows)
    nrd_step_add_sentence(step, _("The table is cut short after row %u of %u."), step->n_rows_shown,
                          n_rows);
}

void
nrd_tell_rules(const NrdAugmented *grammar, NrdStep *step, guint first_rule)
{
  g_autoptr(NrdTable) table = nrd_table_new((const char *[]){ _("Number"), _("Rule"), NULL });
  guint n_rules = grammar->cfg->n_rules;
  gboolean all_kept = TRUE;

  for (guint rule = first_rule; rule < MIN(n_rules, first_rule + NRD_SHOWN_ROWS); rule++) {
    g_autofree char *number = g_strdup_printf(grammar->kept[rule] ? "%u" : "(%u)", rule);
    g_autofree char *text = nrd_tell_rule(grammar, rule);

    nrd_table_add_row(table, (const char *[]){ number, text });
  }
  for (guint rule = first_rule; rule < n_rules; rule++)
    all_kept &= grammar->kept[rule];
  if (!all_kept)
    nrd_step_add_sentence(step, _("A rule with its number in parentheses repeats another or is in "
                                  "no derivation of a word, so a parser has no use for it, and it "
                                  "is left out from here on."));
  nrd_tell_table(step, table, n_rules - first_rule);
}

void
nrd_tell_verdict(NrdExplanation *explanation, const char *name, guint n_conflicts)
{
  if (n_conflicts > NRD_SHOWN_CONFLICTS)
    nrd_explanation_add_step(explanation, _("The other conflicts are left out."));
  if (n_conflicts == 0)
    nrd_explanation_add_step(explanation, _("No cell has a conflict, so the grammar is %s."), name);
  else
    nrd_explanation_add_step(
        explanation,
        g_dngettext(GETTEXT_PACKAGE, "%u cell has a conflict, so the grammar is not %s.",
                    "%u cells have conflicts, so the grammar is not %s.", n_conflicts),
        n_conflicts, name);
}

void
nrd_tell_row(NrdStep *step, NrdTable *table, guint row)
{
  if (table == NULL || row >= nrd_table_get_n_rows(table))
    return;
  nrd_step_show_table(step, table);
  nrd_step_light_row(step, row);
}
