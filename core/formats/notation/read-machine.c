#include "core/formats/notation/read.h"

#include "core/base/token.h"
#include "core/formats/notation/state-order.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* "p a -> q": the fewest tokens before the arrow. */
#define SHORTEST_LEFT_SIDE 2

typedef struct {
  NrdSource *source;
  NrdMachine *machine;
  GArray *read;        /* the symbols of the rule in hand */
  GHashTable *doubted; /* symbols that have had their warning */
} MachineReader;

/* The other arrows are for grammars; here they are ordinary symbols. */
static gboolean
is_arrow(const NrdToken *token)
{
  return nrd_token_is_arrow(token) &&
         (g_str_equal(token->text, "->") || !g_str_is_ascii(token->text));
}

static gboolean
read_state(NrdMachine *machine, const NrdToken *token, NrdState *state, GError **error)
{
  if (*token->text == '\0')
    return nrd_fail_at(error, token->place, _("A state needs a name."));
  if (is_arrow(token))
    return nrd_fail_at(error, token->place, _("A state’s name belongs here, not an arrow."));
  *state = nrd_machine_find_state(machine, token->text);
  if (*state == NRD_NO_STATE)
    *state = nrd_machine_add_named_state(machine, token->text);
  return TRUE;
}

/* MARK may be NULL. */
static gboolean
read_states(NrdMachine *machine, const GArray *tokens,
            void (*mark)(NrdMachine *, NrdState, gboolean), GError **error)
{
  for (guint i = 0; tokens != NULL && i < tokens->len; i++) {
    NrdState state = NRD_NO_STATE;

    if (!read_state(machine, &g_array_index(tokens, NrdToken, i), &state, error))
      return FALSE;
    if (mark != NULL)
      mark(machine, state, TRUE);
  }
  return TRUE;
}

static gboolean
has_inner_comma(const NrdToken *token)
{
  return !token->quoted && strchr(token->text, ',') != NULL &&
         strchr("[({<,", *token->text) == NULL;
}

static gboolean
read_symbol(MachineReader *reader, const NrdToken *token, GError **error)
{
  gboolean known =
      nrd_alphabet_contains_text(nrd_machine_get_alphabet(reader->machine), token->text);
  gboolean declared = nrd_machine_has_declared_alphabet(reader->machine);
  NrdSymbol symbol = NRD_EPSILON;

  /* "eps" may be declared as a symbol; the single letters are symbols only in quotes. */
  if (*token->text == '\0' || (!token->quoted && nrd_token_is_empty_word(token->text) &&
                               !(declared && known && g_str_is_ascii(token->text))))
    return TRUE;
  if (declared && !known)
    return nrd_fail_at(error, token->place,
                       _("The symbol “%s” is not in the alphabet. Add it to the “alphabet:” line."),
                       token->text);
  symbol = nrd_symbol_intern(token->text);
  if (!declared && has_inner_comma(token) &&
      g_hash_table_add(reader->doubted, GUINT_TO_POINTER(symbol)))
    nrd_warn_at(reader->source->warnings, token->place,
                _("“%s” is read as one symbol. For a choice of symbols, write a rule for each."),
                token->text);
  g_array_append_val(reader->read, symbol);
  return TRUE;
}

static gboolean
find_arrow(const NrdLine *line, guint *arrow, GError **error)
{
  guint n_tokens = line->tokens->len;

  for (*arrow = 0; *arrow < n_tokens && !is_arrow(nrd_line_get_token(line, *arrow));)
    (*arrow)++;
  if (*arrow == n_tokens)
    return nrd_fail_at(error, nrd_line_get_place(line, 0),
                       _("This line has no arrow with spaces round it. A rule looks like "
                         "“p a -> q”, and a setting like “start: p”."));
  if (*arrow < SHORTEST_LEFT_SIDE)
    return nrd_fail_at(error, nrd_line_get_place(line, *arrow),
                       _("A state and a symbol belong before the arrow, as in “p a -> q”. Write ε "
                         "for a move that reads nothing."));
  if (*arrow + 1 == n_tokens)
    return nrd_fail_at(error, line->end, _("A state belongs after the arrow."));
  if (*arrow + 2 < n_tokens)
    return nrd_fail_at(error, nrd_line_get_place(line, *arrow + 2),
                       _("A rule leads to one state. Write a rule for each."));
  return TRUE;
}

static gboolean
read_rule(MachineReader *reader, const NrdLine *line, GError **error)
{
  NrdMachine *machine = reader->machine;
  NrdState from = NRD_NO_STATE;
  NrdState to = NRD_NO_STATE;
  NrdWord read = NRD_EMPTY_WORD;
  guint arrow = 0;

  if (!find_arrow(line, &arrow, error) ||
      !read_state(machine, nrd_line_get_token(line, 0), &from, error) ||
      !read_state(machine, nrd_line_get_token(line, arrow + 1), &to, error))
    return FALSE;
  g_array_set_size(reader->read, 0);
  for (guint i = 1; i < arrow; i++)
    if (!read_symbol(reader, nrd_line_get_token(line, i), error))
      return FALSE;
  read = nrd_word_of(reader->read);
  nrd_machine_add_transition(machine, from, nrd_machine_intern_label(machine, &read, 1), to);
  return TRUE;
}

static gboolean
read_rules(NrdSource *source, guint first_rule, NrdMachine *machine, GError **error)
{
  g_autoptr(NrdLine) line = nrd_line_new();
  g_autoptr(GArray) read = nrd_word_array_new();
  g_autoptr(GHashTable) doubted = g_hash_table_new(NULL, NULL);
  MachineReader reader = { source, machine, read, doubted };

  for (guint i = first_rule; i < source->body->len; i++) {
    if (!nrd_source_scan(source, i, NRD_QUOTES_START_TOKENS, line, error) ||
        !read_rule(&reader, line, error))
      return FALSE;
    nrd_source_anchor(source, i, line, NRD_LINE_RULE, i - first_rule, i - first_rule);
  }
  return TRUE;
}

/* A name that is in no rule and no list of states is most often a slip, such as "q1," for "q1". */
static void
doubt_lone_states(NrdSource *source, const NrdMachine *machine, const GArray *tokens, guint n_known)
{
  for (guint i = 0; tokens != NULL && n_known > 0 && i < tokens->len; i++) {
    const NrdToken *token = &g_array_index(tokens, NrdToken, i);

    if (nrd_machine_find_state(machine, token->text) >= n_known)
      nrd_warn_at(source->warnings, token->place, _("No rule mentions the state “%s”."),
                  token->text);
  }
}

static gboolean
read_graph(NrdSource *source, guint first_rule, NrdMachine *machine, GError **error)
{
  g_autoptr(GArray) listed = nrd_source_take_list(source, "states");
  g_autoptr(GArray) starts = nrd_source_take_list(source, "start");
  g_autoptr(GArray) accepting = nrd_source_take_list(source, "accept");
  g_autofree NrdState *order = NULL;
  guint n_listed = 0;
  guint n_known = 0;

  if (!read_states(machine, listed, NULL, error))
    return FALSE;
  n_listed = nrd_machine_get_n_states(machine);
  if (!read_rules(source, first_rule, machine, error))
    return FALSE;
  n_known = nrd_machine_get_n_states(machine);
  if (!read_states(machine, starts, nrd_machine_set_start, error) ||
      !read_states(machine, accepting, nrd_machine_set_accepting, error))
    return FALSE;
  doubt_lone_states(source, machine, starts, n_known);
  doubt_lone_states(source, machine, accepting, n_known);
  order = nrd_implied_state_order(machine, n_listed);
  if (!nrd_state_order_is_identity(order, nrd_machine_get_n_states(machine)))
    nrd_machine_renumber_states(machine, order, nrd_machine_get_n_states(machine));
  return TRUE;
}

NrdSnapshot *
nrd_read_machine(NrdSource *source, guint first_rule, GError **error)
{
  g_autoptr(NrdMachine) machine = nrd_machine_new();
  g_autoptr(NrdAlphabet) alphabet = NULL;
  g_autoptr(NrdSnapshot) draft = NULL;

  if (!nrd_source_take_symbols(source, "alphabet", &alphabet, error))
    return NULL;
  nrd_machine_declare_alphabet(machine, alphabet);
  if (!read_graph(source, first_rule, machine, error))
    return NULL;
  draft = nrd_snapshot_new_machine(NRD_KIND_FA, g_steal_pointer(&machine));
  return nrd_read_drawing(source, draft, error) ? g_steal_pointer(&draft) : NULL;
}
