/* A grammar's saved trees, a line each: "tree: [ S a [ S ε ] b ] -> ab". */
#include "core/base/token.h"
#include "core/formats/notation/read.h"
#include "core/formats/notation/writer.h"

#include <glib/gi18n-lib.h>

#define OPEN "["
#define OPEN_COLLAPSED "[+"
#define CLOSE "]"

static gboolean
is_bracket(const char *text)
{
  return g_str_equal(text, OPEN) || g_str_equal(text, OPEN_COLLAPSED) || g_str_equal(text, CLOSE);
}

static gboolean
is_syntax(const NrdToken *token, const char *text)
{
  return !token->quoted && g_str_equal(token->text, text);
}

static NrdSymbol
read_symbol(const NrdToken *token)
{
  if (*token->text == '\0' || (!token->quoted && nrd_token_is_empty_word(token->text)))
    return NRD_EPSILON;
  return nrd_symbol_intern(token->text);
}

/* Reads the first N_TOKENS of LINE. */
static gboolean
read_nodes(const NrdLine *line, guint n_tokens, GArray *nodes, GError **error)
{
  guint depth = 0;

  for (guint i = 0; i < n_tokens; i++) {
    const NrdToken *token = nrd_line_get_token(line, i);
    NrdTreeNode node = { .depth = depth, .collapsed = is_syntax(token, OPEN_COLLAPSED) };

    if (is_syntax(token, CLOSE)) {
      if (depth-- == 0)
        return nrd_fail_at(error, token->place, _("This bracket was never opened."));
      continue;
    }
    if (node.collapsed || is_syntax(token, OPEN)) {
      depth++;
      token = ++i < n_tokens ? nrd_line_get_token(line, i) : NULL;
    }
    if (token == NULL || (!token->quoted && is_bracket(token->text)))
      return nrd_fail_at(error, nrd_line_get_place(line, i), _("A symbol belongs after “[”."));
    node.symbol = read_symbol(token);
    g_array_append_val(nodes, node);
  }
  return depth == 0 ||
         nrd_fail_at(error, nrd_line_get_place(line, n_tokens), _("A “]” is missing here."));
}

static gboolean
read_tree(NrdAnnotations *annotations, const NrdLine *line, GError **error)
{
  g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(NrdTreeNode));
  g_autoptr(NrdTree) tree = NULL;
  guint n_tokens = line->tokens->len;
  const char *target = "";

  if (n_tokens >= 2 && nrd_token_is_arrow(nrd_line_get_token(line, n_tokens - 2))) {
    target = nrd_line_get_token(line, n_tokens - 1)->text;
    n_tokens -= 2;
  }
  if (!read_nodes(line, n_tokens, nodes, error))
    return FALSE;
  tree = nrd_tree_new((const NrdTreeNode *)nodes->data, nodes->len);
  nrd_annotations_set_tree(annotations, annotations->trees->len, tree, target);
  return TRUE;
}

gboolean
nrd_read_trees(NrdSource *source, GError **error)
{
  g_autoptr(GPtrArray) lines = nrd_source_take_each(source, "tree");

  for (guint i = 0; i < lines->len; i++)
    if (!read_tree(source->annotations, lines->pdata[i], error))
      return FALSE;
  return TRUE;
}

static void
write_nodes(NrdWriter *writer, const NrdTree *tree)
{
  const NrdTreeNode *nodes = nrd_tree_get_nodes(tree);

  for (NrdTreeIndex node = 0; node < nrd_tree_get_size(tree); node++) {
    guint next_depth = node + 1 < nrd_tree_get_size(tree) ? nodes[node + 1].depth : 0;
    const char *text = nrd_symbol_text(nodes[node].symbol);

    if (!nrd_tree_is_leaf(tree, node))
      nrd_writer_add_syntax(writer, nodes[node].collapsed ? OPEN_COLLAPSED : OPEN);
    if (is_bracket(text))
      nrd_writer_add_quoted(writer, text);
    else
      nrd_writer_add_word(writer,
                          (NrdWord){ &nodes[node].symbol, nodes[node].symbol != NRD_EPSILON });
    for (guint depth = nodes[node].depth; depth > next_depth; depth--)
      nrd_writer_add_syntax(writer, CLOSE);
  }
}

void
nrd_write_trees(NrdWriter *writer, const GArray *trees)
{
  for (guint i = 0; i < trees->len; i++) {
    const NrdSavedTree *saved = &g_array_index(trees, NrdSavedTree, i);

    nrd_writer_begin_setting(writer, "tree", i);
    write_nodes(writer, saved->tree);
    if (*saved->target != '\0') {
      nrd_writer_add_syntax(writer, "->");
      nrd_writer_add_token(writer, saved->target);
    }
    nrd_writer_end(writer, i);
  }
}
