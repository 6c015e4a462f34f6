#include "core/model/regex-print.h"

#include "core/base/token.h"

#define MAX_EXPONENT_SIZE 12

/* Syntax of expressions, and characters that other tools use as operators. */
#define RESERVED_CHARACTERS "()+|∪*∗^?∅ελϵ𝜀𝜖𝜆\"\\:/&∩~¬"

typedef enum {
  BINDS_AS_UNION,
  BINDS_AS_CONCAT,
  BINDS_AS_POSTFIX,
  BINDS_AS_ATOM,
} Binding;

/* What is left to spell, kept on a stack so that depth costs no recursion. */
typedef struct {
  enum {
    SPELL_NODE,
    SPELL_OPERATOR,
    SPELL_CLOSING_BRACKET,
  } what;
  guint32 node;
  Binding context; /* a node that binds more loosely than this is bracketed */
} Task;

typedef struct {
  const NrdRegex *regex;
  NrdRegexPieceFunc func;
  gpointer user_data;
  GArray *tasks;
} Speller;

typedef struct {
  GString *text;
  gboolean spaced;     /* symbols have several characters, so they need spaces between */
  gboolean after_atom; /* the last piece ended an operand */
  gboolean after_digits;
} NotationWriter;

static Binding
binding_of(NrdRegexOperator op)
{
  if (op == NRD_REGEX_UNION)
    return BINDS_AS_UNION;
  if (op == NRD_REGEX_CONCAT)
    return BINDS_AS_CONCAT;
  return nrd_regex_operator_get_arity(op) == 1 ? BINDS_AS_POSTFIX : BINDS_AS_ATOM;
}

static void
push(Speller *speller, Task task)
{
  g_array_append_val(speller->tasks, task);
}

static void
emit(const Speller *speller, NrdRegexPiece piece, const char *text)
{
  speller->func(piece, text, speller->user_data);
}

static void
spell_operator(const Speller *speller, NrdRegexNode node)
{
  gboolean plus_is_union = nrd_regex_get_plus_meaning(speller->regex) == NRD_PLUS_UNION;
  char exponent[MAX_EXPONENT_SIZE];

  switch (node.op) {
  case NRD_REGEX_EMPTY_SET:
    emit(speller, NRD_REGEX_PIECE_CONSTANT, "∅");
    break;
  case NRD_REGEX_EMPTY_WORD:
    emit(speller, NRD_REGEX_PIECE_CONSTANT, NRD_EPSILON_TEXT);
    break;
  case NRD_REGEX_SYMBOL:
    emit(speller, NRD_REGEX_PIECE_SYMBOL, nrd_symbol_text(node.symbol));
    break;
  case NRD_REGEX_UNION:
    emit(speller, NRD_REGEX_PIECE_UNION, plus_is_union ? "+" : "|");
    break;
  case NRD_REGEX_CONCAT:
    break;
  case NRD_REGEX_STAR:
    emit(speller, NRD_REGEX_PIECE_POSTFIX, "*");
    break;
  case NRD_REGEX_OPTION:
    emit(speller, NRD_REGEX_PIECE_POSTFIX, "?");
    break;
  case NRD_REGEX_PLUS:
    emit(speller, NRD_REGEX_PIECE_EXPONENT, "+");
    break;
  case NRD_REGEX_POWER:
    g_snprintf(exponent, sizeof exponent, "%u", node.exponent);
    emit(speller, NRD_REGEX_PIECE_EXPONENT, exponent);
    break;
  }
}

static void
expand_node(Speller *speller, Task task)
{
  NrdRegexNode node = nrd_regex_get_node(speller->regex, task.node);
  Binding binding = binding_of(node.op);
  guint arity = nrd_regex_operator_get_arity(node.op);

  if (binding < task.context) {
    emit(speller, NRD_REGEX_PIECE_BRACKET, "(");
    push(speller, (Task){ .what = SPELL_CLOSING_BRACKET });
  }
  if (arity == 2)
    push(speller, (Task){ SPELL_NODE, node.right, binding });
  push(speller, (Task){ .what = SPELL_OPERATOR, .node = task.node });
  if (arity > 0)
    push(speller, (Task){ SPELL_NODE, node.left, arity == 1 ? BINDS_AS_ATOM : binding });
}

static void
append_symbol(GString *out, const char *symbol)
{
  for (const char *at = symbol; *at != '\0'; at = g_utf8_next_char(at)) {
    gunichar character = g_utf8_get_char(at);

    if (g_utf8_strchr(RESERVED_CHARACTERS, -1, character) != NULL || g_unichar_ismark(character)) {
      nrd_token_append_quoted(out, symbol);
      return;
    }
  }
  nrd_token_append(out, symbol);
}

static void
write_piece(NrdRegexPiece piece, const char *text, gpointer user_data)
{
  NotationWriter *writer = user_data;
  gboolean is_bracket = piece == NRD_REGEX_PIECE_BRACKET;
  gboolean opens = is_bracket && *text == '(';
  gboolean starts_atom =
      opens || piece == NRD_REGEX_PIECE_SYMBOL || piece == NRD_REGEX_PIECE_CONSTANT;

  if ((writer->spaced && writer->after_atom && starts_atom) ||
      (writer->after_digits && g_ascii_isdigit(*text)))
    g_string_append_c(writer->text, ' ');
  if (piece == NRD_REGEX_PIECE_SYMBOL)
    append_symbol(writer->text, text);
  else if (piece == NRD_REGEX_PIECE_EXPONENT)
    g_string_append_printf(writer->text, "^%s", text);
  else if (piece == NRD_REGEX_PIECE_UNION && writer->spaced)
    g_string_append_printf(writer->text, " %s ", text);
  else
    g_string_append(writer->text, text);
  writer->after_atom = !opens && piece != NRD_REGEX_PIECE_UNION;
  writer->after_digits = piece == NRD_REGEX_PIECE_EXPONENT && g_ascii_isdigit(*text);
}

void
nrd_regex_spell(const NrdRegex *self, guint32 node, NrdRegexPieceFunc func, gpointer user_data)
{
  g_autoptr(GArray) tasks = g_array_new(FALSE, FALSE, sizeof(Task));
  Speller speller = { self, func, user_data, tasks };

  push(&speller, (Task){ SPELL_NODE, node, BINDS_AS_UNION });
  while (tasks->len > 0) {
    Task task = g_array_index(tasks, Task, tasks->len - 1);

    g_array_set_size(tasks, tasks->len - 1);
    if (task.what == SPELL_NODE)
      expand_node(&speller, task);
    else if (task.what == SPELL_OPERATOR)
      spell_operator(&speller, nrd_regex_get_node(self, task.node));
    else
      emit(&speller, NRD_REGEX_PIECE_BRACKET, ")");
  }
}

char *
nrd_regex_to_text(const NrdRegex *self, guint32 node)
{
  NotationWriter writer = {
    .text = g_string_new(NULL),
    .spaced = nrd_alphabet_has_long_symbols(nrd_regex_get_alphabet(self)),
  };

  nrd_regex_spell(self, node, write_piece, &writer);
  return g_string_free(writer.text, FALSE);
}
