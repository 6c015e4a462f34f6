/* A page cannot grow a table or light a diagram. So a table that steps share is printed once, and
 * so is a diagram, as its transition table, unless that would repeat the table before it. */
#include "core/explain/markdown.h"

#include "core/explain/state-table.h"

#include <string.h>

/* What starts markup within a line, in CommonMark or in its usual extensions. */
#define SPECIAL_CHARACTERS "\\`*_[]<>&|~^$#@"
#define CODE_INDENT "    "
#define MIN_COLUMN_WIDTH 3

/* Whether a reader of Markdown would see a web address here, and make a link of it. */
static gboolean
is_within_address(const char *text, const char *at)
{
  const gsize prefix = strlen("www");

  if (*at == '.')
    return (gsize)(at - text) >= prefix && g_ascii_strncasecmp(at - prefix, "www", prefix) == 0;
  return g_str_has_prefix(at, "://");
}

static char *
escape(const char *text)
{
  GString *out = g_string_new(NULL);

  for (const char *at = text; *at != '\0'; at++) {
    if (strchr(SPECIAL_CHARACTERS, *at) != NULL || is_within_address(text, at))
      g_string_append_c(out, '\\');
    g_string_append_c(out, g_ascii_iscntrl(*at) ? ' ' : *at);
  }
  return g_string_free(out, FALSE);
}

static void
append_paragraph(GString *page, const char *opening, const char *text)
{
  g_autofree char *escaped = escape(text);

  g_string_append_printf(page, "%s%s %s\n", page->len > 0 ? "\n" : "", opening, escaped);
}

static void
append_formula(GString *page, const char *formula)
{
  g_auto(GStrv) lines = g_strsplit_set(formula, "\r\n", -1);

  g_string_append_c(page, '\n');
  for (GStrv line = lines; *line != NULL; line++)
    g_string_append_printf(page, CODE_INDENT "%s\n", *line);
}

/* Row 0 is the headings. */
static char *
escape_cell(const NrdTable *table, guint row, guint column)
{
  return escape(row == 0 ? nrd_table_get_heading(table, column)
                         : nrd_table_get_cell(table, row - 1, column));
}

static glong
measure_column(const NrdTable *table, guint n_rows, guint column)
{
  glong width = MIN_COLUMN_WIDTH;

  for (guint row = 0; row <= n_rows; row++) {
    g_autofree char *cell = escape_cell(table, row, column);

    width = MAX(width, g_utf8_strlen(cell, -1));
  }
  return width;
}

static void
append_cell(GString *page, const char *text, glong width, char filler)
{
  g_autofree char *padding = g_strnfill(width - g_utf8_strlen(text, -1), filler);

  g_string_append_printf(page, "| %s%s ", text, padding);
}

static void
append_row(GString *page, const NrdTable *table, guint row, const glong *widths)
{
  for (guint column = 0; column < nrd_table_get_n_columns(table); column++) {
    g_autofree char *cell = escape_cell(table, row, column);

    append_cell(page, cell, widths[column], ' ');
  }
  g_string_append(page, "|\n");
}

static void
append_table(GString *page, const NrdTable *table, guint n_rows)
{
  guint n_columns = nrd_table_get_n_columns(table);
  g_autofree glong *widths = g_new0(glong, n_columns);

  if (n_rows == 0)
    return;
  for (guint column = 0; column < n_columns; column++)
    widths[column] = measure_column(table, n_rows, column);
  g_string_append_c(page, '\n');
  append_row(page, table, 0, widths);
  for (guint column = 0; column < n_columns; column++)
    append_cell(page, "", widths[column], '-');
  g_string_append(page, "|\n");
  for (guint row = 1; row <= n_rows; row++)
    append_row(page, table, row, widths);
}

static gboolean
have_same_rows(const NrdTable *first, const NrdTable *second)
{
  if (nrd_table_get_n_rows(first) != nrd_table_get_n_rows(second) ||
      nrd_table_get_n_columns(first) != nrd_table_get_n_columns(second))
    return FALSE;
  for (guint row = 0; row < nrd_table_get_n_rows(first); row++)
    for (guint column = 0; column < nrd_table_get_n_columns(first); column++)
      if (!g_str_equal(nrd_table_get_cell(first, row, column),
                       nrd_table_get_cell(second, row, column)))
        return FALSE;
  return TRUE;
}

/* TABLES holds those that are on the page. */
static void
append_diagram(GString *page, const NrdSnapshot *diagram, GPtrArray *tables)
{
  NrdTable *table = nrd_state_table_of_machine(nrd_snapshot_get_machine(diagram));

  if (tables->len == 0 || !have_same_rows(table, tables->pdata[tables->len - 1]))
    append_table(page, table, nrd_table_get_n_rows(table));
  g_ptr_array_add(tables, table);
}

/* In labelled brackets, a line a root: "[S a [S ε] b]". */
static void
append_tree(GString *page, const NrdTree *tree)
{
  const NrdTreeNode *nodes = nrd_tree_get_nodes(tree);
  g_autoptr(GString) text = g_string_new(NULL);

  for (NrdTreeIndex node = 0; node < nrd_tree_get_size(tree); node++) {
    guint next_depth = node + 1 < nrd_tree_get_size(tree) ? nodes[node + 1].depth : 0;

    if (node > 0)
      g_string_append_c(text, nodes[node].depth == 0 ? '\n' : ' ');
    g_string_append_printf(text, "%s%s", nrd_tree_is_leaf(tree, node) ? "" : "[",
                           nrd_symbol_text(nodes[node].symbol));
    for (guint depth = nodes[node].depth; depth > next_depth; depth--)
      g_string_append_c(text, ']');
  }
  append_formula(page, text->str);
}

/* Whether no later step shows more of the step's table. */
static gboolean
completes_table(const NrdExplanation *explanation, guint index)
{
  const NrdStep *step = nrd_explanation_get_step(explanation, index);

  for (guint i = index + 1; i < nrd_explanation_get_n_steps(explanation); i++) {
    const NrdStep *later = nrd_explanation_get_step(explanation, i);

    if (later->table == step->table && later->n_rows_shown > step->n_rows_shown)
      return FALSE;
  }
  return TRUE;
}

char *
nrd_explanation_to_markdown(const NrdExplanation *explanation)
{
  GString *page = g_string_new(NULL);
  g_autoptr(GPtrArray) tables = g_ptr_array_new_with_free_func((GDestroyNotify)nrd_table_unref);
  g_autoptr(GHashTable) diagrams = g_hash_table_new(NULL, NULL);

  append_paragraph(page, "#", nrd_explanation_get_title(explanation));
  for (guint i = 0; i < nrd_explanation_get_n_steps(explanation); i++) {
    const NrdStep *step = nrd_explanation_get_step(explanation, i);
    g_autofree char *number = g_strdup_printf("**%u.**", i + 1);

    if (step->section != NULL)
      append_paragraph(page, "##", step->section);
    append_paragraph(page, number, step->sentence);
    if (step->formula != NULL)
      append_formula(page, step->formula);
    if (step->table != NULL && completes_table(explanation, i) &&
        !g_ptr_array_find(tables, step->table, NULL)) {
      append_table(page, step->table, step->n_rows_shown);
      g_ptr_array_add(tables, nrd_table_ref(step->table));
    }
    if (step->tree != NULL && g_hash_table_add(diagrams, step->tree))
      append_tree(page, step->tree);
    if (step->diagram != NULL && g_hash_table_add(diagrams, step->diagram))
      append_diagram(page, step->diagram, tables);
  }
  return g_string_free(page, FALSE);
}
