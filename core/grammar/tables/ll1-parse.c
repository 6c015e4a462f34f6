/* The predictive parser. It cannot loop: a cell always holds the rule that gets soonest to the
 * lookahead or to ε, and the parser goes on only where that is the cell's one rule. */
#include "core/grammar/tables/ll1.h"
#include "core/grammar/tables/moves.h"

#include <glib/gi18n-lib.h>

typedef struct {
  guint32 code;
  guint depth; /* in the tree */
} Entry;

typedef struct {
  NrdAugmented *grammar;
  NrdMoves *moves;
  GArray *stack; /* Entry, over the end marker */
  GArray *nodes; /* NrdTreeNode; with the stack from its top after them, the tree in preorder */
  GArray *cell;
} Parser;

static Entry
get_entry(const Parser *self, guint index)
{
  return g_array_index(self->stack, Entry, index);
}

/* With the top at the left, so that it reads like the input. */
static char *
spell_stack(const Parser *self)
{
  GString *text = g_string_new(NULL);
  guint n_shown = MIN(self->stack->len, NRD_SHOWN_DEPTH);

  for (guint i = 1; i <= n_shown; i++)
    g_string_append_printf(
        text, "%s%s", i > 1 ? " " : "",
        nrd_tell_name(self->grammar, get_entry(self, self->stack->len - i).code));
  if (n_shown < self->stack->len)
    g_string_append(text, " …");
  return g_string_free(text, FALSE);
}

static void
add_node(GArray *nodes, NrdSymbol symbol, guint depth)
{
  NrdTreeNode node = { symbol, depth, FALSE };

  g_array_append_val(nodes, node);
}

static void
add_entry(const Parser *self, GArray *nodes, Entry entry)
{
  add_node(nodes, nrd_augmented_get_symbol(self->grammar, entry.code), entry.depth);
}

static void
show_tree(const Parser *self, NrdStep *step, NrdTreeIndex lit)
{
  g_autoptr(GArray) nodes = NULL;
  g_autoptr(NrdTree) tree = NULL;

  if (step == NULL || self->nodes->len + self->stack->len > NRD_SHOWN_NODES)
    return;
  nodes = g_array_copy(self->nodes);
  for (guint i = self->stack->len - 1; i > 0; i--)
    add_entry(self, nodes, get_entry(self, i));
  tree = nrd_tree_new((const NrdTreeNode *)nodes->data, nodes->len);
  nrd_step_show_tree(step, tree);
  if (lit < nodes->len)
    nrd_step_light_node(step, lit);
}

static Entry
pop(Parser *self)
{
  Entry top = get_entry(self, self->stack->len - 1);

  g_array_set_size(self->stack, self->stack->len - 1);
  add_entry(self, self->nodes, top);
  return top;
}

static NrdStep *
tell_expansion(Parser *self, guint rule)
{
  g_autofree char *stack = spell_stack(self);
  g_autofree char *text = nrd_tell_rule(self->grammar, rule);
  NrdStep *step = nrd_explanation_add_step(
      self->moves->explanation, _("With %s on top and “%s” ahead, the table says to expand by %s."),
      nrd_tell_name(self->grammar, nrd_cfg_get_left(self->grammar->cfg, rule)),
      nrd_tell_name(self->grammar, nrd_moves_peek(self->moves)), text);

  nrd_moves_add_row(self->moves, step, stack, text);
  return step;
}

static void
expand(Parser *self, guint rule)
{
  const NrdCfg *cfg = self->grammar->cfg;
  NrdStep *step = nrd_moves_count(self->moves) ? tell_expansion(self, rule) : NULL;
  NrdTreeIndex node = self->nodes->len;
  guint depth = pop(self).depth + 1;
  guint length = nrd_cfg_get_end(cfg, rule) - cfg->firsts[rule];

  nrd_augmented_reserve(self->grammar, (length + 1) * sizeof(NrdTreeNode));
  if (length == 0)
    add_node(self->nodes, NRD_EPSILON, depth);
  for (guint i = length; i-- > 0;) {
    Entry entry = { cfg->codes[cfg->firsts[rule] + i], depth };

    g_array_append_val(self->stack, entry);
  }
  show_tree(self, step, node);
}

static void
match(Parser *self, guint32 terminal)
{
  if (nrd_moves_count(self->moves)) {
    const char *name = nrd_tell_name(self->grammar, terminal);
    g_autofree char *stack = spell_stack(self);
    g_autofree char *action = g_strdup_printf(_("match %s"), name);
    NrdStep *step = nrd_explanation_add_step(
        self->moves->explanation, _("The “%s” on top matches the input, and both go."), name);

    nrd_moves_add_row(self->moves, step, stack, action);
    show_tree(self, step, self->nodes->len);
  }
  pop(self);
  self->moves->n_read++;
}

static NrdStep *
tell_end(Parser *self, guint32 top, guint32 next)
{
  NrdAugmented *grammar = self->grammar;
  g_autofree char *stack = spell_stack(self);
  g_autofree NrdBits *expected = g_new0(NrdBits, grammar->width);

  if (top == next)
    return nrd_moves_accept(self->moves, stack);
  if (!nrd_cfg_is_nonterminal(grammar->cfg, top)) {
    nrd_bits_add(grammar, expected, top);
  } else if (self->cell->len > 1) {
    g_autofree char *choices = nrd_ll1_spell_cell(grammar, self->cell);

    return nrd_moves_stop_at_conflict(self->moves, stack, choices);
  } else {
    /* The stack knows better than the row of the table what can come after an empty rule. */
    guint index = self->stack->len - 1;

    for (; nrd_cfg_is_nonterminal(grammar->cfg, top); top = get_entry(self, --index).code) {
      nrd_bits_unite(grammar, expected, nrd_bits_at(grammar, grammar->first, top));
      if (!grammar->nullable[top])
        return nrd_moves_reject(self->moves, stack, expected);
    }
    nrd_bits_add(grammar, expected, top);
  }
  return nrd_moves_reject(self->moves, stack, expected);
}

/* Returns whether there is another. */
static gboolean
make_move(Parser *self)
{
  guint32 top = get_entry(self, self->stack->len - 1).code;
  guint32 next = nrd_moves_peek(self->moves);

  if (top == next && top != self->grammar->end) {
    match(self, top);
    return TRUE;
  }
  if (nrd_cfg_is_nonterminal(self->grammar->cfg, top) &&
      nrd_ll1_get_cell(self->grammar, top, next, self->cell) == 1) {
    expand(self, g_array_index(self->cell, guint, 0));
    return TRUE;
  }
  show_tree(self, tell_end(self, top, next), self->nodes->len);
  return FALSE;
}

void
nrd_ll1_parse(NrdAugmented *grammar, const char *text, NrdExplanation *explanation)
{
  g_autoptr(NrdMoves) moves = nrd_moves_new(grammar, text, explanation);
  g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(Entry));
  g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(NrdTreeNode));
  g_autoptr(GArray) cell = g_array_new(FALSE, FALSE, sizeof(guint));
  const Entry bottom[] = { { grammar->end, 0 }, { nrd_augmented_get_old_start(grammar), 0 } };
  Parser parser = { grammar, moves, stack, nodes, cell };

  g_array_append_vals(stack, bottom, G_N_ELEMENTS(bottom));
  while (nrd_augmented_spend(grammar, 1) && make_move(&parser))
    continue;
}
