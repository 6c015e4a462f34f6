/* The shift-reduce parser. While it meets no conflict, it makes the moves of every parse of the
 * word; so if it fails, or would never end, the word has none. */
#include "core/grammar/tables/lr-steps.h"
#include "core/grammar/tables/moves.h"

#include <glib/gi18n-lib.h>

typedef struct {
  NrdSymbol symbol;
  NrdTreeIndex first; /* of its subtree */
  NrdTreeIndex parent;
} Node;

typedef struct {
  NrdState state;
  guint32 code;
  NrdTreeIndex node;
  guint n_read;  /* when it was last uncovered by a reduction */
  guint n_gotos; /* taken from it since that symbol was read */
} Entry;

typedef struct {
  const NrdLr *lr;
  const NrdSnapshot *diagram;
  NrdMoves *moves;
  GArray *stack;     /* Entry */
  GArray *nodes;     /* Node, in postorder */
  GArray *cell;      /* NrdAction */
  guint shift_depth; /* of the stack after the last shift */
  gboolean loops;
} Parser;

static Entry *
get_entry(const Parser *self, guint index)
{
  return &g_array_index(self->stack, Entry, index);
}

static Entry *
get_top(const Parser *self)
{
  return get_entry(self, self->stack->len - 1);
}

/* "0 a 2 B 5" */
static char *
spell_stack(const Parser *self)
{
  guint from = self->stack->len > NRD_SHOWN_DEPTH ? self->stack->len - NRD_SHOWN_DEPTH : 1;
  GString *text = g_string_new(from > 1 ? "…" : "0");

  for (guint i = from; i < self->stack->len; i++)
    g_string_append_printf(text, " %s %u",
                           nrd_tell_name(self->lr->grammar, get_entry(self, i)->code),
                           get_entry(self, i)->state);
  return g_string_free(text, FALSE);
}

/* In preorder, a node comes after what lies left of its subtree, and after its ancestors. */
static void
show_forest(const Parser *self, NrdStep *step)
{
  const Node *nodes = (const Node *)self->nodes->data;
  guint size = self->nodes->len;
  g_autofree guint *depths = g_new0(guint, size);
  g_autofree NrdTreeNode *preorder = g_new0(NrdTreeNode, size);
  g_autoptr(NrdTree) tree = NULL;

  for (guint i = size; i-- > 0;) {
    depths[i] = nodes[i].parent != NRD_NO_NODE ? depths[nodes[i].parent] + 1 : 0;
    preorder[nodes[i].first + depths[i]] = (NrdTreeNode){ nodes[i].symbol, depths[i], FALSE };
  }
  tree = nrd_tree_new(preorder, size);
  nrd_step_show_tree(step, tree);
  nrd_step_light_node(step, nodes[size - 1].first);
}

static void
furnish(const Parser *self, NrdStep *step)
{
  if (step == NULL)
    return;
  nrd_lr_show_state(step, self->diagram, get_top(self)->state);
  if (self->nodes->len > 0 && self->nodes->len <= NRD_SHOWN_NODES)
    show_forest(self, step);
}

static void
add_node(Parser *self, NrdSymbol symbol, NrdTreeIndex first, NrdTreeIndex parent)
{
  Node node = { symbol, first, parent };

  g_array_append_val(self->nodes, node);
  nrd_augmented_reserve(self->lr->grammar, sizeof(Node) + sizeof(Entry));
}

static void
push(Parser *self, guint32 code, NrdTreeIndex first)
{
  Entry entry = { nrd_lr_go(self->lr, get_top(self)->state, code), code, self->nodes->len };

  add_node(self, nrd_augmented_get_symbol(self->lr->grammar, code), first, NRD_NO_NODE);
  g_array_append_val(self->stack, entry);
}

/* Without a shift, the moves repeat once an entry is left twice by the same nonterminal, or once
 * the stack has grown by the same state twice. */
static void
watch_for_loop(Parser *self)
{
  Entry *top = get_top(self);

  top->n_gotos = top->n_read == self->moves->n_read ? top->n_gotos + 1 : 1;
  top->n_read = self->moves->n_read;
  self->loops = top->n_gotos > self->lr->grammar->cfg->n_nonterminals ||
                self->stack->len > self->shift_depth + self->lr->states->len;
}

static void
reduce(Parser *self, guint rule)
{
  const NrdCfg *cfg = self->lr->grammar->cfg;
  guint length = nrd_cfg_get_end(cfg, rule) - cfg->firsts[rule];
  NrdTreeIndex first = self->nodes->len;

  if (length == 0)
    add_node(self, NRD_EPSILON, first, first + 1);
  for (guint i = 0; i < length; i++) {
    Node *child = &g_array_index(self->nodes, Node, get_top(self)->node);

    child->parent = self->nodes->len;
    first = child->first;
    g_array_set_size(self->stack, self->stack->len - 1);
  }
  watch_for_loop(self);
  push(self, nrd_cfg_get_left(cfg, rule), first);
}

static NrdStep *
tell_move(Parser *self, guint32 next)
{
  g_autofree char *stack = spell_stack(self);
  g_autofree char *action = nrd_lr_spell_actions(self->lr, self->cell);
  NrdStep *step = nrd_explanation_add_step(
      self->moves->explanation, _("In I%u with “%s” ahead, the action is: %s."),
      get_top(self)->state, nrd_tell_name(self->lr->grammar, next), action);

  nrd_moves_add_row(self->moves, step, stack, action);
  return step;
}

static void
act(Parser *self, NrdAction action, guint32 next)
{
  NrdStep *step = nrd_moves_count(self->moves) ? tell_move(self, next) : NULL;

  if (action.shifts) {
    push(self, next, self->nodes->len);
    self->moves->n_read++;
    self->shift_depth = self->stack->len;
  } else {
    reduce(self, action.number);
    if (step != NULL)
      nrd_step_add_sentence(step, _("That uncovers I%u, whose GOTO for %s is I%u."),
                            get_entry(self, self->stack->len - 2)->state,
                            nrd_tell_name(self->lr->grammar, get_top(self)->code),
                            get_top(self)->state);
  }
  furnish(self, step);
}

static NrdStep *
tell_end(Parser *self)
{
  const NrdAugmented *grammar = self->lr->grammar;
  g_autofree char *stack = spell_stack(self);
  g_autofree char *choices = nrd_lr_spell_actions(self->lr, self->cell);
  g_autofree NrdBits *expected = g_new0(NrdBits, grammar->width);

  if (self->loops)
    return nrd_moves_stop_at_loop(self->moves, stack);
  if (self->cell->len > 1)
    return nrd_moves_stop_at_conflict(self->moves, stack, choices);
  if (self->cell->len == 1)
    return nrd_moves_accept(self->moves, stack);
  for (guint32 terminal = grammar->cfg->n_nonterminals; terminal <= grammar->end; terminal++)
    if (nrd_lr_get_cell(self->lr, get_top(self)->state, terminal, self->cell) > 0)
      nrd_bits_add(grammar, expected, terminal);
  return nrd_moves_reject(self->moves, stack, expected);
}

/* Returns whether there is another. */
static gboolean
make_move(Parser *self)
{
  guint32 next = nrd_moves_peek(self->moves);

  if (nrd_lr_get_cell(self->lr, get_top(self)->state, next, self->cell) == 1 && !self->loops) {
    NrdAction action = g_array_index(self->cell, NrdAction, 0);

    if (action.shifts || action.number > 0) {
      act(self, action, next);
      return TRUE;
    }
  }
  furnish(self, tell_end(self));
  return FALSE;
}

void
nrd_lr_parse(const NrdLr *lr, const NrdSnapshot *diagram, const char *text,
             NrdExplanation *explanation)
{
  g_autoptr(NrdMoves) moves = nrd_moves_new(lr->grammar, text, explanation);
  g_autoptr(GArray) stack = g_array_new(FALSE, TRUE, sizeof(Entry));
  g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(Node));
  g_autoptr(GArray) cell = g_array_new(FALSE, FALSE, sizeof(NrdAction));
  Parser parser = { lr, diagram, moves, stack, nodes, cell, .shift_depth = 1 };

  g_array_set_size(stack, 1);
  while (lr->grammar->error == NULL && make_move(&parser))
    continue;
}
