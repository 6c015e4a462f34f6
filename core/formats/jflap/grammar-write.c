#include "core/formats/jflap/parts.h"

#include <glib/gi18n-lib.h>

typedef struct {
  NrdJflapWriting *writing;
  const NrdGrammar *grammar;
  GHashTable *capitals; /* nonterminal → the character that it is written as */
  GHashTable *taken;    /* those characters */
  gunichar next_spare;
  GString *renamings;
} Writer;

static gboolean
claim(Writer *writer, NrdSymbol nonterminal, gunichar capital)
{
  if (!nrd_jflap_is_variable(capital) ||
      !g_hash_table_add(writer->taken, GUINT_TO_POINTER(capital)))
    return FALSE;
  g_hash_table_insert(writer->capitals, GUINT_TO_POINTER(nonterminal), GUINT_TO_POINTER(capital));
  return TRUE;
}

static gunichar
capital_of(const Writer *writer, NrdSymbol nonterminal)
{
  return GPOINTER_TO_UINT(g_hash_table_lookup(writer->capitals, GUINT_TO_POINTER(nonterminal)));
}

/* The first letter of NAME, in upper case, or 0. */
static gunichar
find_initial(const char *name)
{
  while (*name != '\0' && !g_unichar_isalpha(g_utf8_get_char(name)))
    name = g_utf8_next_char(name);
  return g_unichar_toupper(g_utf8_get_char(name));
}

/* After Z come the capitals with accents, and those of other scripts. */
static gboolean
claim_spare(Writer *writer, NrdSymbol nonterminal, GError **error)
{
  while (writer->next_spare <= NRD_JFLAP_LAST_CHARACTER)
    if (claim(writer, nonterminal, writer->next_spare++))
      return TRUE;
  return nrd_fail(error, _("In JFLAP a nonterminal is one capital letter, and this grammar has "
                           "more nonterminals than there are capitals."));
}

/* Those that are capitals already keep their names; the others take their initials if they can. */
static gboolean
name_nonterminals(Writer *writer, GError **error)
{
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(writer->grammar);
  g_autoptr(GArray) renamed = nrd_word_array_new();

  for (guint32 letter = 0; letter < nrd_alphabet_get_size(nonterminals); letter++) {
    NrdSymbol symbol = nrd_alphabet_get(nonterminals, letter);

    if (!claim(writer, symbol, nrd_symbol_get_character(symbol)))
      g_array_append_val(renamed, symbol);
  }
  for (guint i = 0; i < renamed->len; i++) {
    NrdSymbol symbol = g_array_index(renamed, NrdSymbol, i);

    if (!claim(writer, symbol, find_initial(nrd_symbol_text(symbol))) &&
        !claim_spare(writer, symbol, error))
      return FALSE;
    g_string_append_printf(writer->renamings, "%s%s → ", i > 0 ? ", " : "",
                           nrd_symbol_text(symbol));
    g_string_append_unichar(writer->renamings, capital_of(writer, symbol));
  }
  return TRUE;
}

static gboolean
check_terminal(const Writer *writer, NrdSymbol terminal, GError **error)
{
  if (nrd_jflap_is_variable(nrd_symbol_get_character(terminal)))
    return nrd_fail(error,
                    _("In JFLAP a capital letter is a nonterminal, so the terminal “%s” cannot be "
                      "written. Rename it."),
                    nrd_symbol_text(terminal));
  return nrd_jflap_use_symbol(writer->writing, terminal, error);
}

static gboolean
write_side(const Writer *writer, const char *name, NrdWord side, GError **error)
{
  g_autoptr(GString) text = g_string_new(NULL);

  for (guint i = 0; i < side.length; i++) {
    NrdSymbol symbol = side.symbols[i];

    if (nrd_grammar_is_nonterminal(writer->grammar, symbol))
      g_string_append_unichar(text, capital_of(writer, symbol));
    else if (check_terminal(writer, symbol, error))
      g_string_append(text, nrd_symbol_text(symbol));
    else
      return FALSE;
  }
  nrd_xml_writer_add(writer->writing->xml, name, text->str);
  return TRUE;
}

static gboolean
write_rule(const Writer *writer, NrdRule rule, GError **error)
{
  nrd_xml_writer_open(writer->writing->xml, "production");
  if (!write_side(writer, "left", rule.left, error) ||
      !write_side(writer, "right", rule.right, error))
    return FALSE;
  nrd_xml_writer_close(writer->writing->xml);
  return nrd_xml_writer_check(writer->writing->xml, writer->writing->budget, error);
}

/* JFLAP starts from the first left side. A start without rules gets one that derives nothing. */
static gboolean
write_rules(const Writer *writer, GError **error)
{
  NrdSymbol start = nrd_grammar_get_start(writer->grammar);
  NrdWord start_side = { &start, 1 };
  g_autoptr(GArray) rules = g_array_new(FALSE, FALSE, sizeof(NrdRule));
  g_autoptr(GArray) others = g_array_new(FALSE, FALSE, sizeof(NrdRule));

  for (guint i = 0; i < nrd_grammar_get_n_rules(writer->grammar); i++) {
    NrdRule rule = nrd_grammar_get_rule(writer->grammar, i);

    g_array_append_val(nrd_word_equal(rule.left, start_side) ? rules : others, rule);
  }
  if (rules->len == 0 && start != NRD_EPSILON)
    g_array_append_vals(rules, &(NrdRule){ start_side, start_side }, 1);
  g_array_append_vals(rules, others->data, others->len);
  for (guint i = 0; i < rules->len; i++)
    if (!write_rule(writer, g_array_index(rules, NrdRule, i), error))
      return FALSE;
  return TRUE;
}

gboolean
nrd_jflap_write_grammar(const NrdSnapshot *document, NrdJflapWriting *writing, GError **error)
{
  g_autoptr(GHashTable) capitals = g_hash_table_new(NULL, NULL);
  g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
  g_autoptr(GString) renamings = g_string_new(NULL);
  Writer writer = { writing, nrd_snapshot_get_grammar(document), capitals, taken, 'A', renamings };

  if (!name_nonterminals(&writer, error) || !write_rules(&writer, error))
    return FALSE;
  if (renamings->len > 0)
    nrd_warn(writing->warnings,
             _("In JFLAP a nonterminal is one capital letter, so these were renamed: %s."),
             renamings->str);
  return TRUE;
}
