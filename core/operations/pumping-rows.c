#include "core/operations/families.h"

#include "core/base/error.h"
#include "core/explain/phrase.h"
#include "core/grammar/forest.h"
#include "core/grammar/pumping.h"

#include <glib/gi18n-lib.h>

#define MAX_PUMPS_SHOWN 4
#define MAX_TIMES 2

enum {
  WORD,
  MARKED,
};

static void
explain_pumped(NrdExplanation *explanation, const NrdGrammar *grammar, const NrdTree *tree,
               const NrdPump *pump, guint n)
{
  NrdTreeIndex lower = 0;
  g_autoptr(NrdTree) pumped = nrd_pump_apply(tree, pump, n, &lower);
  g_autoptr(GArray) word = nrd_tree_get_frontier(pumped, NRD_NO_NODE);
  g_autofree char *text = nrd_phrase_word(nrd_word_of(word), nrd_grammar_get_terminals(grammar));
  NrdStep *step = nrd_explanation_add_step(
      explanation, _("With v and x each to the power %u, the tree derives “%s”."), n, text);

  nrd_step_show_tree(step, pumped);
  nrd_step_light_node(step, pump->upper);
  nrd_step_light_node(step, lower);
}

static void
explain_pump(NrdExplanation *explanation, const NrdGrammar *grammar, const NrdTree *tree,
             const NrdPump *pump)
{
  g_autofree char *parts = nrd_pump_spell(grammar, tree, pump);
  NrdStep *step = nrd_explanation_add_step(
      explanation,
      _("One %s stands above another. The lower one derives w and the upper one vwx, so the part between them can be left out or repeated."),
      nrd_symbol_text(nrd_tree_get_nodes(tree)[pump->upper].symbol));

  nrd_step_set_formula(step, parts);
  nrd_step_show_tree(step, tree);
  nrd_step_light_node(step, pump->upper);
  nrd_step_light_node(step, pump->lower);
  explain_pumped(explanation, grammar, tree, pump, 0);
  explain_pumped(explanation, grammar, tree, pump, MAX_TIMES);
}

static NrdTree *
find_tree(const NrdGrammar *grammar, NrdWord word, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdForest) forest = nrd_forest_new(grammar, word, budget, error);

  if (forest == NULL)
    return NULL;
  if (nrd_forest_has_tree(forest, 0))
    return nrd_forest_get_tree(forest, 0, budget, error);
  nrd_fail(error, _("The word is not in the language, so it has no tree to pump."));
  return NULL;
}

static NrdSnapshot *
pump(const NrdRequest *request, GError **error)
{
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(request->operands[0]);
  g_autoptr(GArray) word =
      nrd_word_split(request->values[WORD], nrd_grammar_get_terminals(grammar), NULL);
  g_autoptr(NrdTree) tree = find_tree(grammar, nrd_word_of(word), request->budget, error);
  const char *marked = request->values[MARKED] != NULL ? request->values[MARKED] : "";
  g_autofree guint8 *marks = NULL;
  g_autoptr(GArray) pumps = NULL;

  if (tree == NULL || !nrd_pump_parse_marks(marked, word->len, &marks, error))
    return NULL;
  pumps = nrd_pumps_list(tree, marks, request->method);
  for (guint i = 0; i < MIN(pumps->len, MAX_PUMPS_SHOWN); i++) {
    g_autofree char *title = g_strdup_printf(_("Decomposition %u"), i + 1);

    nrd_explanation_begin_section(request->explanation, title);
    explain_pump(request->explanation, grammar, tree, &g_array_index(pumps, NrdPump, i));
  }
  nrd_step_show_tree(nrd_explanation_add_step(
                         request->explanation,
                         g_dngettext(GETTEXT_PACKAGE, "In this tree, %u decomposition was found.",
                                     "In this tree, %u decompositions were found.", pumps->len),
                         pumps->len),
                     tree);
  return nrd_snapshot_draft(request->operands[0]);
}

static const NrdParameter parameters[] = {
  [WORD] = { "word", N_("Word"), "aabb", TRUE },
  [MARKED] = { "marked", N_("Marked places, for Ogden’s lemma"), "1 3-4" },
  { NULL },
};

static const NrdMethod methods[] = {
  [NRD_PUMP_SHORT_MIDDLE] = { "context-free", N_("Shortest vwx first") },
  [NRD_PUMP_SHORT_ENDS] = { "linear", N_("Shortest uvxy first") },
  { NULL },
};

static const NrdOperation rows[] = {
  {
      .name = "pump",
      .title = N_("Pump a Word"),
      .summary = N_("Shows decompositions uvwxy on a tree of the word, and pumps them."),
      .explains = TRUE,
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_REPORT,
      .parameters = parameters,
      .methods = methods,
      .function = pump,
  },
};

const NrdFamily nrd_pumping_family = { N_("Questions"), rows, G_N_ELEMENTS(rows) };
