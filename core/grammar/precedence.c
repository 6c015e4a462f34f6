#include "core/grammar/precedence.h"

#include "core/base/error.h"
#include "core/base/token.h"
#include "core/explain/phrase.h"
#include "core/grammar/hierarchy.h"
#include "core/grammar/rule-names.h"
#include "core/grammar/rule-set.h"
#include "core/grammar/rule-steps.h"

#include <glib/gi18n-lib.h>

#define START_NAME "E"
#define DEFAULT_OPERAND "a"
#define OPENING "("
#define CLOSING ")"

typedef enum {
  LEFT,
  RIGHT,
  NONE,
  PREFIX,
  N_FIXITIES
} Fixity;

static const char *const keywords[N_FIXITIES] = { "left", "right", "none", "prefix" };

typedef struct {
  Fixity fixity;
  NrdAlphabet *operators;
} Level;

static void
clear_level(gpointer level)
{
  nrd_alphabet_free(((Level *)level)->operators);
}

static gboolean
is_bracket(const char *text)
{
  return g_str_equal(text, OPENING) || g_str_equal(text, CLOSING);
}

static gboolean
begin_level(GArray *levels, const char *keyword, GError **error)
{
  for (Fixity fixity = 0; fixity < N_FIXITIES; fixity++) {
    if (g_str_equal(keyword, keywords[fixity])) {
      Level level = { fixity, nrd_alphabet_new() };

      g_array_append_val(levels, level);
      return TRUE;
    }
  }
  return nrd_fail(error,
                  _("Level %u begins with “%s”, but must begin with “left”, “right”, “none” or "
                    "“prefix”, and a space."),
                  levels->len + 1, keyword);
}

/* Its place tells a prefix operator from a binary one, so a symbol may be one of each. */
static gboolean
add_operator(GArray *levels, const char *text, GError **error)
{
  const Level *last = &g_array_index(levels, Level, levels->len - 1);

  if (*text == '\0' || nrd_token_is_empty_word(text))
    return nrd_fail(error, _("Level %u has the empty word for an operator."), levels->len);
  if (is_bracket(text))
    return nrd_fail(error, _("The bracket “%s” cannot be an operator."), text);
  for (guint i = 0; i < levels->len; i++) {
    const Level *level = &g_array_index(levels, Level, i);

    if ((level->fixity == PREFIX) == (last->fixity == PREFIX) &&
        nrd_alphabet_contains_text(level->operators, text))
      return nrd_fail(error, _("The operator “%s” of level %u is already in level %u."), text,
                      levels->len, i + 1);
  }
  nrd_alphabet_add(last->operators, nrd_symbol_intern(text));
  return TRUE;
}

static const char *
skip_spaces(const char *text)
{
  while (nrd_token_is_separator(g_utf8_get_char(text)))
    text = g_utf8_next_char(text);
  return text;
}

static gboolean
ends_level(const char *text)
{
  return *text == '\0' || *text == ';';
}

/* Returns what follows the token, or NULL if its quotes are not closed. */
static const char *
read_token(const char *text, GString *token)
{
  const char *end = text;

  if (*text == '"')
    return nrd_token_unquote(text, token);
  while (!ends_level(end) && !nrd_token_is_separator(g_utf8_get_char(end)))
    end = g_utf8_next_char(end);
  g_string_append_len(token, text, end - text);
  return end;
}

/* Moves *TEXT to the end of the level, which may be blank. */
static gboolean
read_level(const char **text, GArray *levels, GError **error)
{
  guint number = levels->len + 1;
  guint n_tokens = 0;

  for (*text = skip_spaces(*text); !ends_level(*text); *text = skip_spaces(*text)) {
    g_autoptr(GString) token = g_string_new(NULL);
    const char *rest = read_token(*text, token);

    if (rest == NULL)
      return nrd_fail(error, _("Level %u lacks a closing quotation mark."), number);
    if (!(n_tokens++ == 0 ? begin_level : add_operator)(levels, token->str, error))
      return FALSE;
    *text = rest;
  }
  return n_tokens != 1 || nrd_fail(error, _("Level %u has no operators."), number);
}

static GArray *
read_levels(const char *text, NrdBudget *budget, GError **error)
{
  g_autoptr(GArray) levels = g_array_new(FALSE, FALSE, sizeof(Level));

  g_array_set_clear_func(levels, clear_level);
  do {
    if (!nrd_budget_check(budget, error) || !read_level(&text, levels, error))
      return NULL;
  } while (*text++ != '\0');
  if (levels->len > 0)
    return g_steal_pointer(&levels);
  nrd_fail(error, _("There are no levels. Give one or more, such as “left + -; left * /”."));
  return NULL;
}

static NrdSides *
list_operands(const NrdGrammar *grammar)
{
  NrdSides *operands = nrd_sequence_table_new();

  for (guint i = 0; i < nrd_grammar_get_n_rules(grammar); i++) {
    NrdRule rule = nrd_grammar_get_rule(grammar, i);

    if (rule.left.symbols[0] == nrd_grammar_get_start(grammar) &&
        nrd_word_find_foreign(rule.right, nrd_grammar_get_terminals(grammar)) == rule.right.length)
      nrd_sequence_table_intern(operands, rule.right.symbols, rule.right.length);
  }
  if (nrd_sides_count(operands) == 0)
    nrd_sequence_table_intern(operands, &(NrdSymbol){ nrd_symbol_intern(DEFAULT_OPERAND) }, 1);
  return operands;
}

/* Adds the operand's symbols to TERMINALS, unless it could make the grammar ambiguous. */
static gboolean
admit_operand(NrdWord operand, const NrdAlphabet *syntax, NrdAlphabet *terminals, GError **error)
{
  g_autofree char *phrase = nrd_phrase_side(operand);

  if (operand.length == 0)
    return nrd_fail(error, _("The empty word cannot be an operand. Remove the start symbol’s "
                             "ε-rule."));
  for (guint place = 0; place < operand.length; place++) {
    if (nrd_alphabet_contains(syntax, operand.symbols[place]))
      return nrd_fail(error,
                      _("The operand “%s” holds the operator or bracket “%s”, which could make the "
                        "grammar ambiguous."),
                      phrase, nrd_symbol_text(operand.symbols[place]));
    nrd_alphabet_add(terminals, operand.symbols[place]);
  }
  return TRUE;
}

/* A grammar with all the terminals and the start symbol, but no rules. */
static NrdGrammar *
declare_symbols(const GArray *levels, const NrdSides *operands, GError **error)
{
  g_autoptr(NrdAlphabet) syntax = nrd_alphabet_new();
  g_autoptr(NrdAlphabet) terminals = nrd_alphabet_new();
  NrdGrammar *grammar = NULL;

  for (guint i = 0; i < levels->len; i++)
    nrd_alphabet_add_all(syntax, g_array_index(levels, Level, i).operators);
  nrd_alphabet_add(syntax, nrd_symbol_intern(OPENING));
  nrd_alphabet_add(syntax, nrd_symbol_intern(CLOSING));
  for (guint i = 0; i < nrd_sides_count(operands); i++)
    if (!admit_operand(nrd_sides_get(operands, i), syntax, terminals, error))
      return NULL;
  nrd_alphabet_add_all(terminals, syntax);
  grammar = nrd_grammar_new();
  nrd_grammar_declare_terminals(grammar, terminals);
  nrd_grammar_set_start(grammar, nrd_grammar_add_fresh_nonterminal(grammar, START_NAME));
  return grammar;
}

static void
tell_level(NrdRuleSet *rules, Level level, const char *own, const char *next)
{
  g_autofree char *operators = nrd_phrase_alphabet(level.operators);

  if (level.fixity == LEFT)
    nrd_steps_tell(
        rules,
        _("The operators in %s group to the left, so %s recurs on their left. On their right stands %s, which binds tighter."),
        operators, own, next);
  else if (level.fixity == RIGHT)
    nrd_steps_tell(
        rules,
        _("The operators in %s group to the right, so %s recurs on their right. On their left stands %s, which binds tighter."),
        operators, own, next);
  else if (level.fixity == NONE)
    nrd_steps_tell(
        rules,
        _("The operators in %s do not chain, so %s does not recur. On both their sides stands %s, which binds tighter."),
        operators, own, next);
  else
    nrd_steps_tell(
        rules,
        _("The operators in %s stand before their operand, so %s derives any number of them and then %s, which binds tighter."),
        operators, own, next);
}

/* Gives LEFT its rules, and adds the nonterminal of the next level. */
static void
add_level(NrdRuleSet *rules, guint32 left, Level level)
{
  NrdSymbol own = nrd_rule_set_get_symbol(rules, left);
  NrdSymbol next = nrd_name_numbered(rules, START_NAME);
  NrdSymbol before = level.fixity == LEFT ? own : next;
  NrdSymbol after = level.fixity == RIGHT || level.fixity == PREFIX ? own : next;

  nrd_rule_set_add_nonterminal(rules, next);
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(level.operators); letter++) {
    const NrdSymbol rest[] = { nrd_alphabet_get(level.operators, letter), after };

    nrd_rule_set_add(rules, left, (NrdWord){ &before, level.fixity == PREFIX ? 0 : 1 },
                     (NrdWord){ rest, G_N_ELEMENTS(rest) });
  }
  nrd_rule_set_add(rules, left, (NrdWord){ &next, 1 }, NRD_EMPTY_WORD);
  tell_level(rules, level, nrd_symbol_text(own), nrd_symbol_text(next));
}

static void
add_operands(NrdRuleSet *rules, guint32 left, const NrdSides *operands)
{
  const NrdSymbol bracketed[] = { nrd_symbol_intern(OPENING),
                                  nrd_rule_set_get_symbol(rules, NRD_START_LETTER),
                                  nrd_symbol_intern(CLOSING) };

  nrd_rule_set_add(rules, left, (NrdWord){ bracketed, G_N_ELEMENTS(bracketed) }, NRD_EMPTY_WORD);
  for (guint i = 0; i < nrd_sides_count(operands); i++)
    nrd_rule_set_add(rules, left, nrd_sides_get(operands, i), NRD_EMPTY_WORD);
  nrd_steps_tell(rules,
                 _("Tightest of all, %s derives a whole expression in brackets, or an operand. "
                   "Each word now has just one tree."),
                 nrd_symbol_text(nrd_rule_set_get_symbol(rules, left)));
}

NrdSnapshot *
nrd_make_expression_grammar(const NrdGrammar *grammar, const char *levels,
                            NrdExplanation *explanation, NrdBudget *budget, GError **error)
{
  g_autoptr(GArray) table = read_levels(levels, budget, error);
  g_autoptr(NrdSides) operands = NULL;
  g_autoptr(NrdGrammar) symbols = NULL;
  g_autoptr(NrdRuleSet) rules = NULL;

  if (table == NULL || !nrd_check_context_free(grammar, error))
    return NULL;
  operands = list_operands(grammar);
  symbols = declare_symbols(table, operands, error);
  if (symbols == NULL)
    return NULL;
  rules = nrd_rule_set_new(symbols, budget);
  rules->explanation = explanation;
  for (guint i = 0; i < table->len && rules->error == NULL; i++)
    add_level(rules, i, g_array_index(table, Level, i));
  nrd_steps_end(rules);
  add_operands(rules, nrd_rule_set_get_size(rules) - 1, operands);
  return nrd_rule_set_finish(rules, error);
}
