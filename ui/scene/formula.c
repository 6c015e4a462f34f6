#include "ui/scene/formula.h"

#include "core/base/sequence-table.h"
#include "core/base/token.h"
#include "core/model/regex-print.h"
#include "ui/scene/shape.h"
#include "ui/scene/typeset.h"

#include <string.h>

#define FORMULA_SIZE 20.0

/* In ems. */
#define MAX_LINE_WIDTH 32.0
#define SIGN_COLUMN_WIDTH 1.7
#define LEADING 1.45
#define BAR_PADDING 0.18
#define BAR_WIDTH 1.1

/* A line of an expression ends at a union outside all brackets. After this many pieces without one
 * it may end at any union, and after the second number between any two operands. */
#define PIECES_BEFORE_INNER_BREAK 28
#define PIECES_BEFORE_ANY_BREAK 44

/* A longer label keeps only so many symbols at each end. */
#define MAX_LABEL_SYMBOLS 24
#define LABEL_END_SYMBOLS 10

#define OPERATOR_CHARACTERS "()+|∪*∗?∅"
#define STAR "∗"
#define ARROW "→"
#define BAR "|"
#define ELLIPSIS "…"

typedef struct {
  NrdText *text;
  gboolean spaced;     /* symbols have several characters, so they need spaces between */
  gboolean after_atom; /* the last piece ended an operand */
  guint depth;         /* of brackets */
  guint n_unbroken;
} RegexSetter;

typedef struct {
  GArray *shapes;
  gboolean spaced;
  double baseline; /* of the next row */
} GrammarSetter;

static NrdText *
new_text(NrdAlign align)
{
  NrdText *text = nrd_text_new(FORMULA_SIZE, align);

  text->leading = LEADING;
  return text;
}

static void
append_sign(NrdText *text, const char *sign)
{
  nrd_text_append(text, sign, NRD_FACE_UPRIGHT, NRD_LEVEL_BASE);
}

/* In quotes if it could be taken for syntax, or could not be seen. */
static void
append_symbol(NrdText *text, const char *symbol, const char *reserved)
{
  g_autoptr(GString) spelling = g_string_new(NULL);
  g_autofree char *shown = NULL;

  if (strstr(reserved, symbol) != NULL)
    nrd_token_append_quoted(spelling, symbol);
  else
    nrd_token_append(spelling, symbol);
  shown = nrd_typeset_clarify_symbols(spelling->str);
  nrd_typeset_name(text, shown);
}

static void
separate_atoms(RegexSetter *setter)
{
  if (setter->spaced)
    nrd_text_join(setter->text, NRD_JOINT_SPACE);
  else if (setter->n_unbroken >= PIECES_BEFORE_ANY_BREAK ||
           (setter->n_unbroken >= PIECES_BEFORE_INNER_BREAK && setter->depth == 0))
    nrd_text_join(setter->text, NRD_JOINT_BREAK);
}

static void
set_union(RegexSetter *setter, const char *sign)
{
  gboolean may_break = setter->depth == 0 || setter->n_unbroken >= PIECES_BEFORE_INNER_BREAK;

  nrd_text_join(setter->text, NRD_JOINT_FIXED_SPACE);
  append_sign(setter->text, sign);
  nrd_text_join(setter->text, may_break ? NRD_JOINT_SPACE : NRD_JOINT_FIXED_SPACE);
  if (may_break)
    setter->n_unbroken = 0;
}

static void
set_piece(NrdRegexPiece piece, const char *spelling, gpointer user_data)
{
  RegexSetter *setter = user_data;
  NrdText *text = setter->text;
  gboolean opens = piece == NRD_REGEX_PIECE_BRACKET && *spelling == '(';

  if (setter->after_atom &&
      (opens || piece == NRD_REGEX_PIECE_SYMBOL || piece == NRD_REGEX_PIECE_CONSTANT))
    separate_atoms(setter);
  setter->after_atom = !opens && piece != NRD_REGEX_PIECE_UNION;
  setter->n_unbroken++;
  if (piece == NRD_REGEX_PIECE_BRACKET)
    setter->depth = opens ? setter->depth + 1 : setter->depth - 1;
  if (piece == NRD_REGEX_PIECE_SYMBOL) {
    append_symbol(text, spelling, OPERATOR_CHARACTERS);
  } else if (piece == NRD_REGEX_PIECE_UNION) {
    set_union(setter, spelling);
  } else if (piece == NRD_REGEX_PIECE_EXPONENT || *spelling == '*') {
    nrd_text_append(text, *spelling == '*' ? STAR : spelling, NRD_FACE_UPRIGHT,
                    NRD_LEVEL_SUPERSCRIPT);
  } else {
    nrd_typeset_characters(text, spelling);
  }
}

static void
append_word(const GrammarSetter *setter, NrdText *text, NrdWord word)
{
  if (word.length == 0)
    nrd_typeset_characters(text, NRD_EPSILON_TEXT);
  for (guint i = 0; i < word.length; i++) {
    if (i > 0)
      nrd_text_join(text, setter->spaced ? NRD_JOINT_SPACE : NRD_JOINT_BREAK);
    append_symbol(text, nrd_symbol_text(word.symbols[i]), BAR);
  }
}

static void
append_bar(NrdText *text)
{
  nrd_text_join(text, NRD_JOINT_SPACE);
  nrd_text_pad(text, BAR_PADDING);
  append_sign(text, BAR);
  nrd_text_join(text, NRD_JOINT_FIXED_SPACE);
  nrd_text_pad(text, BAR_PADDING);
}

static NrdText *
new_word(const GrammarSetter *setter, NrdWord word, NrdAlign align)
{
  NrdText *text = new_text(align);

  append_word(setter, text, word);
  nrd_text_break_lines(text, MAX_LINE_WIDTH);
  return text;
}

/* X is where the text's alignment holds it. Returns its last baseline. */
static double
add_cell(GrammarSetter *setter, NrdText *text, double x)
{
  NrdRect box;
  NrdPoint anchor;

  nrd_text_break_lines(text, MAX_LINE_WIDTH);
  box = nrd_text_get_box(text);
  anchor = nrd_text_get_anchor(text, box, 0);
  box.x = x - anchor.x;
  box.y = setter->baseline - anchor.y;
  nrd_shapes_add_text(setter->shapes, text, box, (NrdHit){ NRD_PART_NONE });
  return box.y + box.height - text->descent * text->size;
}

/* A row without a left side continues the one above. */
static void
add_row(GrammarSetter *setter, NrdWord left, NrdText *alternatives)
{
  g_autoptr(NrdText) head = new_text(NRD_ALIGN_END);
  g_autoptr(NrdText) sign = new_text(NRD_ALIGN_CENTRE);
  double half_column = SIGN_COLUMN_WIDTH * FORMULA_SIZE / 2;
  double left_baseline = 0;
  double right_baseline = 0;

  if (left.length > 0)
    append_word(setter, head, left);
  append_sign(sign, left.length > 0 ? ARROW : BAR);
  left_baseline = add_cell(setter, head, -half_column);
  add_cell(setter, sign, 0);
  right_baseline = add_cell(setter, alternatives, half_column);
  setter->baseline = MAX(left_baseline, right_baseline) + LEADING * FORMULA_SIZE;
}

/* RULES holds the indices of the rules that share a left side. */
static void
add_rows(GrammarSetter *setter, const NrdGrammar *grammar, const GArray *rules)
{
  NrdWord left = nrd_grammar_get_rule(grammar, g_array_index(rules, guint, 0)).left;
  g_autoptr(NrdText) row = NULL;
  double width = 0;

  for (guint i = 0; i < rules->len; i++) {
    NrdWord right = nrd_grammar_get_rule(grammar, g_array_index(rules, guint, i)).right;
    g_autoptr(NrdText) alone = new_word(setter, right, NRD_ALIGN_START);

    width += BAR_WIDTH + alone->width;
    if (row != NULL && width <= MAX_LINE_WIDTH) {
      append_bar(row);
      append_word(setter, row, right);
      continue;
    }
    if (row != NULL) {
      add_row(setter, left, row);
      left = NRD_EMPTY_WORD;
      nrd_text_unref(row);
    }
    width = alone->width;
    row = g_steal_pointer(&alone);
  }
  add_row(setter, left, row);
}

/* An array of rule indices for each left side: the start symbol's first, since that is how a reader
 * tells it, and the others as they come. The first may be empty. */
static GPtrArray *
group_rules(const NrdGrammar *grammar)
{
  g_autoptr(NrdSequenceTable) lefts = nrd_sequence_table_new();
  GPtrArray *groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
  NrdSymbol start = nrd_grammar_get_start(grammar);

  nrd_sequence_table_intern(lefts, &start, 1);
  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    NrdWord left = nrd_grammar_get_rule(grammar, i).left;
    guint group = nrd_sequence_table_intern(lefts, left.symbols, left.length);

    while (groups->len <= group)
      g_ptr_array_add(groups, g_array_new(FALSE, FALSE, sizeof(guint)));
    g_array_append_val(groups->pdata[group], i);
  }
  return groups;
}

gboolean
nrd_formula_can_set_close(NrdSymbol symbol)
{
  const char *name = nrd_symbol_text(symbol);
  const char *rest = g_utf8_next_char(name);
  const char *marks = g_unichar_isalpha(g_utf8_get_char(name)) ? "0123456789'" : "";

  return rest[strspn(rest, marks)] == '\0';
}

static gboolean
can_be_set_close(const NrdAlphabet *alphabet)
{
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(alphabet); letter++)
    if (!nrd_formula_can_set_close(nrd_alphabet_get(alphabet, letter)))
      return FALSE;
  return TRUE;
}

NrdText *
nrd_formula_set_label(NrdWord word, gboolean spaced)
{
  GrammarSetter setter = { .spaced = spaced };
  NrdText *text = new_text(NRD_ALIGN_CENTRE);

  if (word.length > MAX_LABEL_SYMBOLS) {
    NrdWord end = { .symbols = word.symbols, .length = LABEL_END_SYMBOLS };

    append_word(&setter, text, end);
    nrd_text_join(text, NRD_JOINT_SPACE);
    append_sign(text, ELLIPSIS);
    nrd_text_join(text, NRD_JOINT_SPACE);
    end.symbols += word.length - end.length;
    word = end;
  }
  append_word(&setter, text, word);
  nrd_text_break_lines(text, INFINITY);
  return text;
}

gboolean
nrd_formula_can_draw_regex(const NrdRegex *regex)
{
  guint n_nodes = nrd_regex_get_n_nodes(regex);
  g_autofree guint *lengths = g_new0(guint, n_nodes);

  /* Shared nodes are spelled each time, so the length can be exponential in their number. */
  for (guint32 i = 0; i < n_nodes; i++) {
    NrdRegexNode node = nrd_regex_get_node(regex, i);
    guint arity = nrd_regex_operator_get_arity(node.op);
    guint length = (node.op != NRD_REGEX_CONCAT) + (arity > 0 ? lengths[node.left] : 0) +
                   (arity > 1 ? lengths[node.right] : 0);

    lengths[i] = MIN(length, NRD_FORMULA_MAX_LENGTH + 1);
  }
  return lengths[nrd_regex_get_root(regex)] <= NRD_FORMULA_MAX_LENGTH;
}

gboolean
nrd_formula_can_draw_grammar(const NrdGrammar *grammar)
{
  guint64 length = 0;

  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    NrdRule rule = nrd_grammar_get_rule(grammar, i);

    length += rule.left.length + 1 + rule.right.length;
  }
  return length <= NRD_FORMULA_MAX_LENGTH;
}

void
nrd_formula_draw_regex(const NrdRegex *regex, GArray *shapes)
{
  g_autoptr(NrdText) text = new_text(NRD_ALIGN_START);
  RegexSetter setter = { text, !can_be_set_close(nrd_regex_get_alphabet(regex)) };

  nrd_regex_spell(regex, nrd_regex_get_root(regex), set_piece, &setter);
  nrd_text_balance_lines(text, MAX_LINE_WIDTH);
  nrd_shapes_add_text(shapes, text, nrd_text_get_box(text), (NrdHit){ NRD_PART_NONE });
}

void
nrd_formula_draw_grammar(const NrdGrammar *grammar, GArray *shapes)
{
  g_autoptr(GPtrArray) groups = group_rules(grammar);
  GrammarSetter setter = {
    .shapes = shapes,
    .spaced = !can_be_set_close(nrd_grammar_get_terminals(grammar)) ||
              !can_be_set_close(nrd_grammar_get_nonterminals(grammar)),
  };

  for (guint i = 0; i < groups->len; i++) {
    const GArray *rules = groups->pdata[i];

    if (rules->len > 0)
      add_rows(&setter, grammar, rules);
  }
}
