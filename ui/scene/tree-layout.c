/* Reingold and Tilford's method: subtrees are laid out from the bottom up, and pushed together
 * until their contours touch. A step of a contour is walked only to be hidden for good, which is
 * what keeps the time linear. */
#include "ui/scene/tree-layout.h"

/* Siblings are spaced evenly if that widens them by no more than this factor and this much. */
#define EVEN_FACTOR 1.2
#define EVEN_ALLOWANCE 20.0

#define TREE_GAP 20.0

typedef enum {
  SIDE_LEFT,
  SIDE_RIGHT,
  N_SIDES,
} Side;

/* A node on a contour. X is its axis, from that of the subtree's root or of the step before. */
typedef struct {
  NrdTreeIndex node;
  double x;
} Step;

typedef struct {
  Step next[N_SIDES]; /* down each contour that this node is on */
  Step last[N_SIDES]; /* of its subtree's contours */
  guint last_row;     /* of its subtree */
} Subtree;

typedef struct {
  NrdTreeIndex node;
  Step exposed;    /* how far down later siblings have hidden its right contour */
  double leftmost; /* its place when all are packed to the left */
  double rightmost;
} Sibling;

/* The least distance between the axes of two siblings. */
typedef struct {
  guint first;
  guint second;
  double distance;
} Clearance;

typedef struct {
  const NrdTree *tree;
  const NrdTreeRoom *rooms;
  gboolean is_tight;
  Subtree *subtrees;
  double *x; /* from the parent's axis, until the last pass */
  /* For the family in hand. */
  Sibling *siblings;
  guint n_siblings;
  GArray *clearances; /* Clearance, ordered by the second sibling */
  guint *exposed;     /* a stack of the siblings that can be seen from the right */
  guint n_exposed;
} Layout;

/* Follows a contour to the node that fills ROW, which it must reach. */
static Step
descend(const Layout *self, Step step, Side side, guint row)
{
  while (self->rooms[step.node].last_row < row) {
    Step next = self->subtrees[step.node].next[side];

    step = (Step){ next.node, step.x + next.x };
  }
  return step;
}

static guint
get_last_row(const Layout *self, guint sibling)
{
  return self->subtrees[self->siblings[sibling].node].last_row;
}

/* The distance that keeps a right contour clear of a left one, from ROW to LAST_ROW. */
static double
measure_clearance(const Layout *self, Step *first, Step *second, guint row, guint last_row)
{
  double distance = -G_MAXDOUBLE;

  while (row <= last_row) {
    *first = descend(self, *first, SIDE_RIGHT, row);
    *second = descend(self, *second, SIDE_LEFT, row);
    distance = MAX(distance, first->x + self->rooms[first->node].right -
                                 (second->x - self->rooms[second->node].left));
    row = MIN(self->rooms[first->node].last_row, self->rooms[second->node].last_row) + 1;
  }
  return distance;
}

/* Notes its clearance from each earlier sibling that it faces. */
static void
add_sibling(Layout *self, NrdTreeIndex node)
{
  guint index = self->n_siblings++;
  guint last_row = self->subtrees[node].last_row;
  Step contour = { node, 0 };

  self->siblings[index] = (Sibling){ node, contour };
  for (guint row = 0; self->n_exposed > 0 && row <= last_row;) {
    guint other = self->exposed[self->n_exposed - 1];
    guint shared = MIN(last_row, get_last_row(self, other));
    Clearance clearance = {
      other, index, measure_clearance(self, &self->siblings[other].exposed, &contour, row, shared)
    };

    g_array_append_val(self->clearances, clearance);
    if (shared == get_last_row(self, other))
      self->n_exposed--;
    row = shared + 1;
  }
  self->exposed[self->n_exposed++] = index;
}

/* Returns the least even spacing. */
static double
pack_siblings(Layout *self)
{
  Sibling *siblings = self->siblings;
  double spacing = 0;

  for (guint i = 0; i < self->clearances->len; i++) {
    Clearance ahead = g_array_index(self->clearances, Clearance, i);
    Clearance back = g_array_index(self->clearances, Clearance, self->clearances->len - 1 - i);

    siblings[ahead.second].leftmost =
        MAX(siblings[ahead.second].leftmost, siblings[ahead.first].leftmost + ahead.distance);
    siblings[back.first].rightmost =
        MIN(siblings[back.first].rightmost, siblings[back.second].rightmost - back.distance);
    spacing = MAX(spacing, ahead.distance / (ahead.second - ahead.first));
  }
  return spacing;
}

/* Evenly where that is cheap; otherwise halfway between the two packings, so that a small subtree
 * between large ones leans to neither. */
static void
place_siblings(Layout *self)
{
  double spacing = pack_siblings(self);
  double even_span = spacing * (self->n_siblings - 1);
  double least_span = self->siblings[self->n_siblings - 1].leftmost;
  gboolean is_even = even_span <= least_span * (self->is_tight ? 1 : EVEN_FACTOR) + EVEN_ALLOWANCE;

  for (guint i = 0; i < self->n_siblings; i++) {
    const Sibling *sibling = &self->siblings[i];

    self->x[sibling->node] =
        is_even ? i * spacing - even_span / 2 : (sibling->leftmost + sibling->rightmost) / 2;
  }
}

/* Leads PARENT's contour down each of its children in turn that reaches below the outer ones. */
static void
join_contours(Layout *self, NrdTreeIndex parent, Side side)
{
  Step last = { parent, 0 };

  for (guint i = 0; i < self->n_siblings; i++) {
    NrdTreeIndex child = self->siblings[side == SIDE_LEFT ? i : self->n_siblings - 1 - i].node;
    const Subtree *subtree = &self->subtrees[child];
    guint row = self->rooms[last.node].last_row + 1;
    Step entry = { child, self->x[child] };

    if (subtree->last_row < row)
      continue;
    entry = descend(self, entry, side, row);
    self->subtrees[last.node].next[side] = (Step){ entry.node, entry.x - last.x };
    last = (Step){ subtree->last[side].node, self->x[child] + subtree->last[side].x };
  }
  self->subtrees[parent].last[side] = last;
  self->subtrees[parent].last_row = self->rooms[last.node].last_row;
}

static void
place_subtree(Layout *self, NrdTreeIndex node)
{
  NrdTreeIndex end = nrd_tree_get_end(self->tree, node);

  self->n_siblings = 0;
  self->n_exposed = 0;
  g_array_set_size(self->clearances, 0);
  for (NrdTreeIndex child = node + 1; child < end; child = nrd_tree_get_end(self->tree, child))
    add_sibling(self, child);
  if (self->n_siblings > 0)
    place_siblings(self);
  join_contours(self, node, SIDE_LEFT);
  join_contours(self, node, SIDE_RIGHT);
}

/* Puts the whole of a tree to the right of START, and returns where it ends. Trees do not reach
 * under each other, or they would read as one. */
static double
place_tree(Layout *self, NrdTreeIndex root, double start)
{
  NrdTreeIndex end = nrd_tree_get_end(self->tree, root);
  double left = 0;
  double right = 0;

  for (NrdTreeIndex node = root; node < end; node++) {
    if (node != root)
      self->x[node] += self->x[nrd_tree_get_parent(self->tree, node)];
    left = MAX(left, self->rooms[node].left - self->x[node]);
    right = MAX(right, self->x[node] + self->rooms[node].right);
  }
  for (NrdTreeIndex node = root; node < end; node++)
    self->x[node] += start + left;
  return start + left + right;
}

double *
nrd_tree_lay_out(const NrdTree *tree, const NrdTreeRoom *rooms, gboolean is_tight)
{
  guint size = nrd_tree_get_size(tree);
  g_autofree Subtree *subtrees = g_new0(Subtree, size);
  g_autofree Sibling *siblings = g_new0(Sibling, size);
  g_autofree guint *exposed = g_new0(guint, size);
  g_autoptr(GArray) clearances = g_array_new(FALSE, FALSE, sizeof(Clearance));
  Layout self = {
    .tree = tree,
    .rooms = rooms,
    .is_tight = is_tight,
    .subtrees = subtrees,
    .x = g_new0(double, size),
    .siblings = siblings,
    .clearances = clearances,
    .exposed = exposed,
  };
  double start = 0;

  for (NrdTreeIndex node = size; node > 0; node--)
    place_subtree(&self, node - 1);
  for (NrdTreeIndex root = 0; root < size; root = nrd_tree_get_end(tree, root))
    start = place_tree(&self, root, start) + (is_tight ? 0 : TREE_GAP);
  return self.x;
}
