#include "ui/scene/tree-figure.h"

#include "ui/scene/formula.h"
#include "ui/scene/typeset.h"

#define ADDRESS_SIZE 11.0

/* A longer address keeps only its first and last numbers. */
#define MAX_ADDRESS_PARTS 6
#define ADDRESS_HEAD_PARTS 2
#define ADDRESS_TAIL_PARTS 3

typedef struct {
  const NrdTree *tree;
  gboolean spaced;
  GArray *path; /* guint: the place of the node in hand and of each ancestor among its siblings */
  GArray *outline; /* NrdTreeNode */
  GArray *labels;  /* NrdTreeLabel */
} Builder;

static gboolean
needs_spaces(const NrdTree *tree)
{
  for (NrdTreeIndex node = 0; node < nrd_tree_get_size(tree); node++)
    if (!nrd_formula_can_set_close(nrd_tree_get_nodes(tree)[node].symbol))
      return TRUE;
  return FALSE;
}

static void
append_parts(GString *out, const GArray *path, guint first, guint n_parts)
{
  for (guint i = 0; i < n_parts; i++)
    g_string_append_printf(out, i > 0 ? ".%u" : "%u", g_array_index(path, guint, first + i));
}

/* PATH begins with the root's place, which is part of an address only if roots are numbered. */
static NrdText *
new_address(const GArray *path, gboolean numbered_root)
{
  g_autoptr(GString) spelling = g_string_new(NULL);
  NrdText *text = nrd_text_new(ADDRESS_SIZE, NRD_ALIGN_START);
  guint first = numbered_root ? 0 : 1;
  guint n_parts = path->len - first;

  append_parts(spelling, path, first, n_parts > MAX_ADDRESS_PARTS ? ADDRESS_HEAD_PARTS : n_parts);
  if (n_parts > MAX_ADDRESS_PARTS) {
    g_string_append(spelling, "…");
    append_parts(spelling, path, path->len - ADDRESS_TAIL_PARTS, ADDRESS_TAIL_PARTS);
  }
  nrd_typeset_characters(text, n_parts > 0 ? spelling->str : NRD_EPSILON_TEXT);
  nrd_text_break_lines(text, INFINITY);
  return text;
}

static void
add_label(Builder *self, NrdTreeLabel label, guint depth)
{
  NrdTreeNode node = { .depth = depth };

  g_array_append_val(self->outline, node);
  g_array_append_val(self->labels, label);
}

static void
add_symbol(Builder *self, NrdTreeIndex node, NrdTreeStyle style)
{
  const NrdTreeNode *data = &nrd_tree_get_nodes(self->tree)[node];
  NrdWord word = { .symbols = &data->symbol, .length = data->symbol != NRD_EPSILON };
  NrdTreeLabel label = { .node = node, .text = nrd_formula_set_label(word, self->spaced) };

  g_array_set_size(self->path, data->depth + 1);
  g_array_index(self->path, guint, data->depth)++;
  if (style.addresses)
    label.address = new_address(self->path, style.numbered_root);
  add_label(self, label, data->depth);
}

static void
add_frontier(Builder *self, NrdTreeIndex node)
{
  g_autoptr(GArray) frontier = nrd_tree_get_frontier(self->tree, node);
  NrdWord word = { .symbols = (const NrdSymbol *)frontier->data, .length = frontier->len };

  add_label(self, (NrdTreeLabel){ node, TRUE, nrd_formula_set_label(word, self->spaced) },
            nrd_tree_get_nodes(self->tree)[node].depth + 1);
}

NrdTreeFigure *
nrd_tree_figure_new(const NrdTree *tree, NrdTreeStyle style)
{
  g_autoptr(GArray) path = g_array_new(FALSE, TRUE, sizeof(guint));
  g_autoptr(GArray) outline = g_array_new(FALSE, FALSE, sizeof(NrdTreeNode));
  Builder builder = { tree, needs_spaces(tree), path, outline,
                      g_array_new(FALSE, FALSE, sizeof(NrdTreeLabel)) };
  NrdTreeFigure *self = g_new0(NrdTreeFigure, 1);

  for (NrdTreeIndex node = 0; node < nrd_tree_get_size(tree);) {
    gboolean has_roof = nrd_tree_get_nodes(tree)[node].collapsed && !nrd_tree_is_leaf(tree, node);

    add_symbol(&builder, node, style);
    if (has_roof)
      add_frontier(&builder, node);
    node = has_roof ? nrd_tree_get_end(tree, node) : node + 1;
  }
  self->style = style;
  self->outline = nrd_tree_new((const NrdTreeNode *)outline->data, outline->len);
  self->n_labels = outline->len;
  self->labels = (NrdTreeLabel *)g_array_free(builder.labels, FALSE);
  for (guint i = 0; i < outline->len; i++)
    self->last_row = MAX(self->last_row, g_array_index(outline, NrdTreeNode, i).depth);
  return self;
}

void
nrd_tree_figure_free(NrdTreeFigure *self)
{
  for (guint i = 0; i < self->n_labels; i++) {
    nrd_text_unref(self->labels[i].text);
    g_clear_pointer(&self->labels[i].address, nrd_text_unref);
  }
  g_free(self->labels);
  nrd_tree_unref(self->outline);
  g_free(self);
}
