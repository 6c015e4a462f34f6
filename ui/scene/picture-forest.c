/* A derivation tree as a standalone LaTeX document for the forest package, a node to a line. The
 * package lays it out by itself, so the file can be edited. */
#include "core/base/error.h"
#include "ui/scene/picture.h"
#include "ui/scene/tex.h"

#include <glib/gi18n-lib.h>

#define INDENT 2
#define MAX_INDENTED_DEPTH 24

#define PACKAGES "\\usepackage{forest}\n\\useforestlibrary{linguistics}\n"

/* The blank on the left keeps the symbol under its line, and makes forest leave room. */
#define ADDRESS_MACROS                                                                             \
  "\\newcommand{\\address}[1]{\\,\\,\\raisebox{0.3ex}{\\tiny\\color{black!68}$#1$}}\n"             \
  "\\newcommand{\\addressed}[2]{\\hphantom{\\address{#2}}$#1$\\address{#2}}\n"
#define BEGIN_FOREST                                                                               \
  "\\begin{forest}\n"                                                                              \
  "  for tree={parent anchor=south, child anchor=north, inner sep=2pt, s sep=8pt,\n"               \
  "    l sep=14pt, text height=1.6ex, text depth=0.4ex}"

/* The package packs siblings to the left, which a sign between two operands shows most. */
#define MIDWAY_STYLE                                                                               \
  "\\forestset{midway leaf/.style={before computing xy={s/.pgfmath={(s(\"!p\")+s(\"!n\"))/2}}}}\n"

/* Bands keep the column above each leaf free for its line. */
#define LOWERED_STYLE                                                                              \
  "\\forestset{default preamble={for tree={fit=band}},\n"                                          \
  "  lowered/.style={edge+={rounded corners}, edge path'={(!u.parent anchor)\n"                    \
  "    -- ([yshift=-14pt]!u.parent anchor -| .child anchor) -- (.child anchor)}}}\n"

/* In ems: a leaf between labels that differ by more might touch the wider one. */
#define MAX_IMBALANCE 2.0

/* Whether the node is a leaf between two siblings that are not, and has room halfway. */
static gboolean
belongs_midway(const NrdTreeFigure *figure, guint index)
{
  const NrdTreeNode *nodes = nrd_tree_get_nodes(figure->outline);
  guint depth = nodes[index].depth;
  NrdTreeIndex previous = index - 1;
  NrdTreeIndex next = index + 1;

  if (depth == 0 || next == figure->n_labels || nodes[next].depth != depth ||
      nodes[previous].depth <= depth || nrd_tree_is_leaf(figure->outline, next))
    return FALSE;
  while (nodes[previous].depth > depth)
    previous = nrd_tree_get_parent(figure->outline, previous);
  return fabs(figure->labels[previous].text->width - figure->labels[next].text->width) <=
         MAX_IMBALANCE;
}

static void
write_options(GString *out, const NrdTreeFigure *figure, guint index)
{
  guint depth = nrd_tree_get_nodes(figure->outline)[index].depth;
  gboolean is_aligned = figure->style.aligned_leaves;

  if (!nrd_tree_is_leaf(figure->outline, index))
    return;
  if (is_aligned)
    g_string_append(out, ", tier=leaves");
  if (figure->labels[index].is_frontier)
    g_string_append(out, ", roof");
  else if (is_aligned && depth > 0 && depth < figure->last_row)
    g_string_append(out, ", lowered");
  else if (!is_aligned && belongs_midway(figure, index))
    g_string_append(out, ", midway leaf");
}

static void
write_content(NrdTexWriter *tex, const NrdTreeLabel *label)
{
  g_string_append(tex->out, label->address != NULL ? "{\\addressed{" : "{$");
  nrd_tex_write_mathematics(tex, label->text, "");
  if (label->address != NULL) {
    g_string_append(tex->out, "}{");
    nrd_tex_write_mathematics(tex, label->address, "");
  }
  g_string_append(tex->out, label->address != NULL ? "}}" : "$}");
}

/* Closes the brackets of the subtrees that end with it. */
static void
write_node(NrdTexWriter *tex, const NrdTreeFigure *figure, guint index, guint margin)
{
  const NrdTreeNode *nodes = nrd_tree_get_nodes(figure->outline);
  guint next_depth = index + 1 < figure->n_labels ? nodes[index + 1].depth : 0;
  guint indent = INDENT * (margin + MIN(nodes[index].depth, MAX_INDENTED_DEPTH));

  g_string_append_printf(tex->out, "\n%*s[", (int)indent, "");
  write_content(tex, &figure->labels[index]);
  write_options(tex->out, figure, index);
  for (guint depth = next_depth; depth <= nodes[index].depth; depth++)
    g_string_append_c(tex->out, ']');
}

GBytes *
nrd_forest_write(const NrdScene *scene, const NrdExportOptions *options, GError **error)
{
  const NrdTreeFigure *figure = scene->figure;
  g_autoptr(GString) body = g_string_new(BEGIN_FOREST);
  g_autoptr(GArray) foreign = g_array_new(FALSE, FALSE, sizeof(gunichar));
  NrdTexWriter tex = { body, foreign };
  gboolean has_several_roots = nrd_tree_get_end(figure->outline, 0) < figure->n_labels;
  g_autofree char *preamble =
      g_strconcat(PACKAGES, figure->style.aligned_leaves ? LOWERED_STYLE : MIDWAY_STYLE,
                  figure->style.addresses ? ADDRESS_MACROS : "", NULL);
  NrdRect bounds = scene->bounds;

  /* An address takes its room on both sides. */
  if (figure->style.addresses)
    bounds.width *= 2;
  if (!nrd_tex_check_size(bounds, error))
    return NULL;
  if (has_several_roots)
    g_string_append(body, "\n  [, phantom, s sep=20pt");
  for (guint i = 0; i < figure->n_labels; i++)
    write_node(&tex, figure, i, has_several_roots ? 2 : 1);
  g_string_append(body, has_several_roots ? "]\n\\end{forest}\n" : "\n\\end{forest}\n");
  return nrd_tex_make_document(&tex, preamble, options->warnings);
}
