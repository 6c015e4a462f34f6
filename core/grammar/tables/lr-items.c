#include "core/grammar/tables/lr-steps.h"
#include "core/grammar/tables/telling.h"

#include <glib/gi18n-lib.h>

static NrdSnapshot *
draw(const NrdLr *lr)
{
  NrdMachine *machine = NULL;

  if (lr->states->len > NRD_READABLE_STATES)
    return NULL;
  machine = nrd_machine_new();
  for (NrdState state = 0; state < lr->states->len; state++) {
    g_autofree char *name = g_strdup_printf("I%u", state);

    nrd_machine_add_named_state(machine, name);
  }
  for (NrdState state = 0; state < lr->states->len; state++) {
    const GArray *arcs = nrd_lr_get_state(lr, state)->arcs;

    for (guint i = 0; i < arcs->len; i++) {
      NrdArc arc = g_array_index(arcs, NrdArc, i);
      NrdSymbol symbol = nrd_augmented_get_symbol(lr->grammar, arc.label);

      nrd_machine_add_transition(machine, state, nrd_machine_intern_symbol(machine, symbol),
                                 arc.to);
    }
  }
  nrd_machine_set_start(machine, 0, TRUE);
  nrd_machine_set_accepting(machine, nrd_lr_go(lr, 0, nrd_augmented_get_old_start(lr->grammar)),
                            TRUE);
  nrd_machine_tidy_alphabet(machine);
  return nrd_snapshot_new_machine(NRD_KIND_FA, machine);
}

/* "A → a • B". A long rule keeps what is near the dot. */
static char *
spell_item(const NrdAugmented *grammar, guint32 dot)
{
  const NrdCfg *cfg = grammar->cfg;
  guint rule = nrd_augmented_find_rule(grammar, dot);
  guint32 from = dot - MIN(dot - cfg->firsts[rule], NRD_READABLE_SYMBOLS);
  guint32 to = MIN(nrd_cfg_get_end(cfg, rule), dot + NRD_READABLE_SYMBOLS);
  GString *text = g_string_new(nrd_tell_name(grammar, nrd_cfg_get_left(cfg, rule)));

  g_string_append(text, from > cfg->firsts[rule] ? " → …" : " →");
  for (guint32 at = from; at <= to; at++) {
    if (at == dot)
      g_string_append(text, " •");
    if (at < to)
      g_string_append_printf(text, " %s", nrd_tell_name(grammar, cfg->codes[at]));
  }
  if (to < nrd_cfg_get_end(cfg, rule))
    g_string_append(text, " …");
  return g_string_free(text, FALSE);
}

static void
add_item_row(const NrdLr *lr, NrdTable *table, NrdState state, guint index)
{
  NrdItem item = g_array_index(nrd_lr_get_state(lr, state)->items, NrdItem, index);
  NrdState target = nrd_lr_go(lr, state, lr->grammar->cfg->codes[item.dot]);
  g_autoptr(GPtrArray) cells = nrd_cells_new();

  g_ptr_array_add(cells, index == 0 ? g_strdup_printf("I%u", state) : g_strdup(""));
  g_ptr_array_add(cells, spell_item(lr->grammar, item.dot));
  if (lr->method != NRD_LR_SIMPLE)
    g_ptr_array_add(cells,
                    nrd_tell_set(lr->grammar, nrd_lr_get_lookaheads(lr, state, item), FALSE));
  g_ptr_array_add(cells, target != NRD_NO_STATE ? g_strdup_printf("I%u", target) : g_strdup(""));
  nrd_table_add_row(table, (const char *const *)cells->pdata);
}

static void
add_state_rows(const NrdLr *lr, NrdTable *table, NrdState state)
{
  guint n_items = nrd_lr_get_state(lr, state)->items->len;

  for (guint i = 0; i < MIN(n_items, NRD_SHOWN_COLUMNS); i++)
    add_item_row(lr, table, state, i);
  if (n_items > NRD_SHOWN_COLUMNS)
    nrd_table_add_row(table, (const char *[]){ "", "…", "", "" });
}

static NrdStep *
tell_start(const NrdLr *lr, NrdExplanation *explanation)
{
  NrdStep *step = nrd_explanation_add_step(
      explanation, _("An item is a rule with a dot after what has been seen of it. I0 is the "
                     "closure of rule 0 with the dot at its start: wherever a dot stands before a "
                     "nonterminal, the rules of that nonterminal join the set."));

  if (lr->method != NRD_LR_SIMPLE)
    nrd_step_add_sentence(step, _("An item A → α • B β with the lookahead x gives the rules of B "
                                  "the lookaheads FIRST(β x)."));
  if (lr->method == NRD_LR_LOOKAHEAD)
    nrd_step_add_sentence(step, _("Sets that differ only in their lookaheads are merged."));
  return step;
}

/* Names the arc by which the construction first came to STATE. */
static NrdStep *
tell_origin(const NrdLr *lr, NrdExplanation *explanation, NrdState state)
{
  for (NrdState from = 0; from < state; from++) {
    const GArray *arcs = nrd_lr_get_state(lr, from)->arcs;

    for (guint i = 0; i < arcs->len; i++)
      if (g_array_index(arcs, NrdArc, i).to == state)
        return nrd_explanation_add_step(
            explanation, _("Moving the dot over “%s” in I%u and taking the closure gives I%u."),
            nrd_tell_name(lr->grammar, g_array_index(arcs, NrdArc, i).label), from, state);
  }
  return tell_start(lr, explanation);
}

static NrdTable *
new_item_table(const NrdLr *lr)
{
  if (lr->method == NRD_LR_SIMPLE)
    return nrd_table_new((const char *[]){ _("State"), _("Item"), _("Leads To"), NULL });
  return nrd_table_new(
      (const char *[]){ _("State"), _("Item"), _("Lookaheads"), _("Leads To"), NULL });
}

NrdSnapshot *
nrd_lr_tell_items(const NrdLr *lr, NrdExplanation *explanation)
{
  g_autoptr(NrdTable) table = new_item_table(lr);
  NrdSnapshot *diagram = draw(lr);
  guint n_states = lr->states->len;
  NrdStep *step = NULL;

  nrd_explanation_begin_section(explanation, _("The Item Sets"));
  for (NrdState state = 0; state < MIN(n_states, NRD_READABLE_STATES); state++) {
    guint row = nrd_table_get_n_rows(table);

    add_state_rows(lr, table, state);
    if (state >= NRD_READABLE_STEPS)
      continue;
    step = tell_origin(lr, explanation, state);
    nrd_step_show_table(step, table);
    for (; row < step->n_rows_shown; row++)
      nrd_step_light_row(step, row);
  }
  step = nrd_explanation_add_step(
      explanation,
      g_dngettext(GETTEXT_PACKAGE, "In the end, the item automaton has %u state.",
                  "In the end, the item automaton has %u states.", n_states),
      n_states);
  nrd_step_show_table(step, table);
  if (diagram != NULL)
    nrd_step_show_diagram(step, diagram);
  else
    nrd_step_add_sentence(step, _("It is too large to draw, and the list ends with I%u."),
                          NRD_READABLE_STATES - 1);
  return diagram;
}

void
nrd_lr_show_state(NrdStep *step, const NrdSnapshot *diagram, NrdState state)
{
  if (diagram == NULL)
    return;
  nrd_step_show_diagram(step, diagram);
  nrd_step_light_state(step, state);
}
