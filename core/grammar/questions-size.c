#include "core/explain/phrase.h"
#include "core/grammar/analysis.h"
#include "core/grammar/questions.h"
#include "core/grammar/words.h"
#include "core/regular/graph.h"

#include <glib/gi18n-lib.h>

/* A tiny grammar can have words, and numbers of words, far beyond these. */
#define MAX_LENGTH 1000
#define MAX_COUNTED 200

/* A symbol on the right side of a rule. */
typedef struct {
  guint rule;
  guint32 at; /* among the codes */
} Use;

typedef struct {
  const NrdGrammar *grammar;
  const NrdCfg *cfg;
  GArray *uses;    /* in useful rules */
  NrdGraph *users; /* for each use an arc to its left side, labelled with its index */
  guint8 *solid;   /* by code: it derives a word that is not empty */
} Pump;

static void
link_uses(Pump *self)
{
  const NrdCfg *cfg = self->cfg;
  g_autofree guint8 *useful = nrd_cfg_find_useful(cfg);
  g_autofree guint8 *generating = nrd_cfg_find_generating_rules(cfg);
  g_autoptr(GArray) links = nrd_links_new();

  for (guint rule = 0; rule < cfg->n_rules; rule++) {
    guint32 left = nrd_cfg_get_left(cfg, rule);

    if (!generating[rule] || !useful[left])
      continue;
    for (Use use = { rule, cfg->firsts[rule] }; use.at < nrd_cfg_get_end(cfg, rule); use.at++) {
      nrd_links_add(links, cfg->codes[use.at], self->uses->len, left);
      g_array_append_val(self->uses, use);
    }
  }
  self->users = nrd_graph_new(cfg->first_end, links);
  for (guint32 code = cfg->n_nonterminals; code < cfg->first_end; code++)
    self->solid[code] = TRUE;
  nrd_graph_mark_reachable(self->users, self->solid);
}

/* A use that leads back to its left side, and has something solid beside it. The language must be
 * infinite. */
static Use
find_growing_use(const Pump *self)
{
  const NrdCfg *cfg = self->cfg;
  g_autofree guint32 *components = nrd_graph_find_components(self->users);
  g_autofree guint *n_solid = g_new0(guint, cfg->n_rules + 1);
  const Use *uses = (const Use *)self->uses->data;

  for (guint i = 0; i < self->uses->len; i++)
    n_solid[uses[i].rule] += self->solid[cfg->codes[uses[i].at]];
  for (guint i = 0; i < self->uses->len; i++) {
    guint32 code = cfg->codes[uses[i].at];

    if (components[code] == components[nrd_cfg_get_left(cfg, uses[i].rule)] &&
        n_solid[uses[i].rule] > self->solid[code])
      return uses[i];
  }
  g_return_val_if_reached((Use){ 0 });
}

/* FIRST, and then the fewest uses that lead from it back to its left side. */
static GArray *
find_cycle(const Pump *self, Use first)
{
  const NrdCfg *cfg = self->cfg;
  guint32 goal = nrd_cfg_get_left(cfg, first.rule);
  g_autofree const NrdArc **ways = g_new0(const NrdArc *, cfg->n_nonterminals);
  g_autoptr(GArray) queue = g_array_new(FALSE, FALSE, sizeof(guint32));
  GArray *cycle = g_array_new(FALSE, FALSE, sizeof(Use));

  g_array_append_val(queue, goal);
  for (guint i = 0; i < queue->len; i++) {
    NrdArcs arcs = nrd_graph_get_arcs(self->users, g_array_index(queue, guint32, i));

    for (const NrdArc *arc = arcs.begin; arc < arcs.end; arc++) {
      if (ways[arc->to] == NULL) {
        ways[arc->to] = arc;
        g_array_append_vals(queue, &arc->to, 1);
      }
    }
  }
  g_array_append_val(cycle, first);
  for (Use use = first; cfg->codes[use.at] != goal && ways[cfg->codes[use.at]] != NULL;) {
    use = g_array_index(self->uses, Use, ways[cfg->codes[use.at]]->label);
    g_array_append_val(cycle, use);
  }
  return cycle;
}

static void
add_nodes(GArray *nodes, NrdWord symbols, guint first, guint end, guint depth)
{
  for (guint place = first; place < end; place++) {
    NrdTreeNode node = { .symbol = symbols.symbols[place], .depth = depth };

    g_array_append_val(nodes, node);
  }
}

/* The partial tree of CYCLE. FOOT receives the leaf that repeats the root. */
static NrdTree *
grow_cycle(const Pump *self, const GArray *cycle, NrdTreeIndex *foot)
{
  g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(NrdTreeNode));
  const Use *uses = (const Use *)cycle->data;

  add_nodes(nodes, nrd_grammar_get_rule(self->grammar, uses[0].rule).left, 0, 1, 0);
  for (guint depth = 1; depth <= cycle->len; depth++) {
    Use use = uses[depth - 1];
    NrdWord side = nrd_grammar_get_rule(self->grammar, use.rule).right;

    add_nodes(nodes, side, 0, use.at - self->cfg->firsts[use.rule] + 1, depth);
  }
  *foot = nodes->len - 1;
  for (guint depth = cycle->len; depth > 0; depth--) {
    Use use = uses[depth - 1];
    NrdWord side = nrd_grammar_get_rule(self->grammar, use.rule).right;

    add_nodes(nodes, side, use.at - self->cfg->firsts[use.rule] + 1, side.length, depth);
  }
  return nrd_tree_new((const NrdTreeNode *)nodes->data, nodes->len);
}

static NrdTree *
find_pump(const NrdGrammar *grammar, const NrdCfg *cfg, NrdTreeIndex *foot)
{
  g_autoptr(GArray) uses = g_array_new(FALSE, FALSE, sizeof(Use));
  g_autofree guint8 *solid = g_new0(guint8, cfg->first_end);
  g_autoptr(GArray) cycle = NULL;
  Pump pump = { grammar, cfg, uses, NULL, solid };

  link_uses(&pump);
  cycle = find_cycle(&pump, find_growing_use(&pump));
  nrd_graph_free(pump.users);
  return grow_cycle(&pump, cycle, foot);
}

static NrdStep *
tell_infinite(const NrdGrammar *grammar, const NrdCfg *cfg, NrdExplanation *explanation)
{
  NrdTreeIndex foot = 0;
  g_autoptr(NrdTree) tree = find_pump(grammar, cfg, &foot);
  g_autoptr(GArray) frontier = nrd_tree_get_frontier(tree, NRD_NO_NODE);
  g_autofree char *form = nrd_phrase_side(nrd_word_of(frontier));
  g_autofree char *name = nrd_phrase_symbol(nrd_tree_get_nodes(tree)->symbol);
  NrdStep *step = nrd_explanation_add_step(
      explanation,
      _("The language is infinite: the useful nonterminal %s derives %s, which is itself beside "
        "something that derives a nonempty word."),
      name, form);

  nrd_step_show_tree(step, tree);
  nrd_step_light_node(step, 0);
  nrd_step_light_node(step, foot);
  return step;
}

/* Takes up to MAX_WORDS words. Returns FALSE on an error. */
static gboolean
count_words(NrdWordLister *lister, guint max_words, guint *count, GArray **first, GError **error)
{
  GArray *word = NULL;

  for (*count = 0; *count < max_words; ++*count) {
    if (!nrd_word_lister_next(lister, MAX_LENGTH, &word, error))
      return FALSE;
    if (word == NULL)
      break;
    if (*count == 0)
      *first = word;
  }
  return TRUE;
}

static NrdStep *
tell_finite(NrdExplanation *explanation, guint count, gboolean is_all)
{
  NrdStep *step = nrd_explanation_add_step(
      explanation, _("The language is finite: no useful nonterminal derives itself beside "
                     "something that derives a nonempty word."));

  if (is_all)
    nrd_step_add_sentence(
        step, g_dngettext(GETTEXT_PACKAGE, "It has %u word.", "It has %u words.", count), count);
  return step;
}

static gboolean
tell_words(const NrdGrammar *grammar, const NrdCfg *cfg, gboolean is_finite,
           NrdExplanation *explanation, NrdBudget *budget, GError **error)
{
  guint max_words = is_finite ? MAX_COUNTED : 1;
  g_autoptr(NrdWordLister) lister = nrd_word_lister_new(grammar, max_words, budget, error);
  GArray *first = NULL;
  NrdStep *step = NULL;
  guint count = 0;

  if (lister == NULL || !count_words(lister, max_words, &count, &first, error))
    return FALSE;
  nrd_explanation_add_step(explanation,
                           _("The start symbol derives some word, so the language is not empty. "
                             "Only the useful nonterminals matter for its size: those that are in "
                             "the derivation of some word."));
  step = is_finite
             ? tell_finite(explanation, count, count < max_words && nrd_word_lister_is_done(lister))
             : tell_infinite(grammar, cfg, explanation);
  if (first != NULL) {
    g_autofree char *text = nrd_phrase_word(nrd_word_of(first), cfg->terminals);

    nrd_step_add_sentence(step, _("A shortest word is “%s”."), text);
  } else {
    nrd_step_add_sentence(step, _("Even a shortest word has a length above %u."), MAX_LENGTH);
  }
  return TRUE;
}

gboolean
nrd_report_language_size(const NrdGrammar *grammar, NrdExplanation *explanation, NrdBudget *budget,
                         GError **error)
{
  g_autoptr(NrdCfg) cfg = nrd_cfg_new(grammar, error);
  NrdLanguageSize size = NRD_LANGUAGE_EMPTY;

  if (cfg == NULL)
    return FALSE;
  size = nrd_cfg_measure_language(cfg);
  if (size != NRD_LANGUAGE_EMPTY)
    return tell_words(grammar, cfg, size == NRD_LANGUAGE_FINITE, explanation, budget, error);
  nrd_explanation_add_step(explanation,
                           _("The language is empty: the start symbol is not generating, as no "
                             "derivation from it ends in terminals alone."));
  return TRUE;
}
