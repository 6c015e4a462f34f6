#include "core/formats/dot.h"

#include "core/base/error.h"
#include "core/model/label-text.h"

#include <glib/gi18n-lib.h>

/* Graphviz refuses a quoted string of 16 KB, but joins shorter ones. */
#define CHARACTERS_PER_PIECE 2000

/* ␀, the first of the visible signs for control characters. */
#define CONTROL_PICTURES 0x2400

#define SAMPLE_SIZE 256

/* Graphviz gives a meaning to backslashes and to entities in a label; TEXT must show as it is. */
static void
append_label(GString *out, const char *attribute, const char *text)
{
  guint n_characters = 0;

  g_string_append_printf(out, "%s=\"", attribute);
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
    gunichar character = g_utf8_get_char(at);

    if (++n_characters % CHARACTERS_PER_PIECE == 0)
      g_string_append(out, "\" + \"");
    if (character == '"' || character == '\\')
      g_string_append_c(out, '\\');
    if (character == '&')
      g_string_append(out, "&amp;");
    else if (character == '\n')
      g_string_append(out, "\\n");
    else
      g_string_append_unichar(out, character < ' ' ? CONTROL_PICTURES + character : character);
  }
  g_string_append_c(out, '"');
}

static void
write_state(GString *out, const NrdSnapshot *document, NrdState state)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(document);
  const char *caption = nrd_drawing_get_caption(nrd_snapshot_get_drawing(document), state);

  g_string_append_printf(out, "  %u [", state);
  append_label(out, "label", nrd_machine_get_state_name(machine, state));
  if (caption != NULL)
    append_label(out, ", xlabel", caption);
  if (nrd_machine_is_accepting(machine, state))
    g_string_append(out, ", shape=doublecircle");
  g_string_append(out, "];\n");
  if (nrd_machine_is_start(machine, state))
    g_string_append_printf(out,
                           "  start%u [label=\"\", shape=none, width=0, height=0];\n"
                           "  start%u -> %u;\n",
                           state, state, state);
}

static int
compare_moves(gconstpointer first, gconstpointer second)
{
  const NrdTransition *one = first;
  const NrdTransition *other = second;

  return nrd_edge_compare(&(NrdEdge){ one->from, one->to }, &(NrdEdge){ other->from, other->to });
}

/* Writes the edge of the first of MOVES, and returns how many of them it stands for. */
static guint
write_edge(GString *out, const NrdMachine *machine, const NrdTransition *moves, guint n_moves)
{
  g_autoptr(GArray) labels = g_array_new(FALSE, FALSE, sizeof(NrdLabel));
  g_autofree char *text = NULL;

  for (guint i = 0; i < n_moves && compare_moves(moves, &moves[i]) == 0; i++)
    g_array_append_val(labels, moves[i].label);
  text = nrd_labels_to_text(machine, (const NrdLabel *)labels->data, labels->len);
  g_string_append_printf(out, "  %u -> %u [", moves->from, moves->to);
  append_label(out, "label", text);
  g_string_append(out, "];\n");
  return labels->len;
}

static gboolean
write_edges(GString *out, const NrdMachine *machine, NrdBudget *budget, GError **error)
{
  g_autoptr(GArray) moves = g_array_new(FALSE, FALSE, sizeof(NrdTransition));

  g_array_append_vals(moves, nrd_machine_get_transitions(machine),
                      nrd_machine_get_n_transitions(machine));
  g_array_sort(moves, compare_moves);
  for (guint i = 0; i < moves->len;) {
    i += write_edge(out, machine, &g_array_index(moves, NrdTransition, i), moves->len - i);
    if (!nrd_budget_allow_bytes(budget, out->len, error))
      return FALSE;
  }
  return TRUE;
}

gboolean
nrd_dot_recognize(const char *text)
{
  g_autofree char *head = g_strndup(text, SAMPLE_SIZE);

  return g_regex_match_simple("^(strict\\s+)?digraph\\s*(\\w+|\"[^\"]*\")?\\s*\\{", head,
                              G_REGEX_RAW, G_REGEX_MATCH_DEFAULT);
}

char *
nrd_dot_write(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(document);
  g_autoptr(GString) out = g_string_new("digraph {\n  rankdir=LR;\n  node [shape=circle];\n");

  if (machine == NULL) {
    nrd_fail(error,
             _("DOT draws machines, and this document is of the kind “%s”. Convert it with to-fa "
               "first."),
             nrd_kind_get_keyword(nrd_snapshot_get_kind(document)));
    return NULL;
  }
  for (NrdState state = 0; state < nrd_machine_get_n_states(machine); state++) {
    write_state(out, document, state);
    if (!nrd_budget_allow_bytes(budget, out->len, error))
      return NULL;
  }
  if (!write_edges(out, machine, budget, error))
    return NULL;
  g_string_append(out, "}\n");
  return g_string_free(g_steal_pointer(&out), FALSE);
}
