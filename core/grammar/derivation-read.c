/* Reads a typed derivation: first its forms, then where each step rewrites, and then the tree. */
#include "core/base/error.h"
#include "core/base/sequence-table.h"
#include "core/base/token.h"
#include "core/grammar/derivation.h"
#include "core/grammar/hierarchy.h"

#include <glib/gi18n-lib.h>

#define NO_PLACE G_MAXUINT

typedef struct {
  const char *start; /* in the text, without the spaces around it */
  const char *end;
  GArray *symbols;
  guint first_place; /* the first and last symbols of the form before that can have made it */
  guint last_place;
} Form;

typedef struct {
  const NrdGrammar *grammar;
  const char *text;
  NrdAlphabet *symbols;
  NrdSequenceTable *rules; /* each is its left side and then its right */
  GArray *forms;
} Reader;

/* A node of the growing tree. Siblings lie side by side. */
typedef struct {
  NrdTreeNode node;
  guint first_child;
  guint n_children;
} Sprout;

static void
clear_form(gpointer data)
{
  g_array_unref(((Form *)data)->symbols);
}

static void
clear_reader(Reader *reader)
{
  nrd_alphabet_free(reader->symbols);
  nrd_sequence_table_free(reader->rules);
  g_array_unref(reader->forms);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reader, clear_reader)

static Form *
get_form(const Reader *reader, guint index)
{
  return &g_array_index(reader->forms, Form, index);
}

static gboolean
is_space(const char *at)
{
  return nrd_token_is_separator(g_utf8_get_char(at));
}

static gboolean
has_quotes(const Reader *reader)
{
  return !nrd_alphabet_contains_text(reader->symbols, "\"");
}

/* Where nothing can be quoted, a space that is a symbol counts unless it is beside an arrow. */
static gboolean
is_padding(const Reader *reader, const char *at, gboolean beside_arrow)
{
  NrdSymbol symbol = NRD_EPSILON;

  return is_space(at) && (beside_arrow || has_quotes(reader) ||
                          nrd_alphabet_match(reader->symbols, at, G_MAXSIZE, &symbol) == 0);
}

/* The next arrow outside quotes, or the end of the text. */
static const char *
find_arrow(const Reader *reader, const char *start)
{
  g_autoptr(GString) ignored = g_string_new(NULL);
  const char *at = start;

  while (*at != '\0' && nrd_derivation_match_arrow(at) == 0) {
    gboolean opens =
        *at == '"' && has_quotes(reader) && (at == start || is_space(g_utf8_prev_char(at)));
    const char *closed = opens ? nrd_token_unquote(at, ignored) : NULL;

    at = closed != NULL ? closed : g_utf8_next_char(at);
  }
  return at;
}

static void
add_form(Reader *reader, const char *start, const char *end)
{
  Form form = { start, end, NULL, NO_PLACE, NO_PLACE };
  g_autofree char *text = NULL;

  while (form.start < form.end && is_padding(reader, form.start, form.start == start))
    form.start = g_utf8_next_char(form.start);
  while (form.start < form.end &&
         is_padding(reader, g_utf8_prev_char(form.end), form.end == end && *end != '\0'))
    form.end = g_utf8_prev_char(form.end);
  text = g_strndup(form.start, form.end - form.start);
  form.symbols = nrd_word_split(text, reader->symbols, NULL);
  g_array_append_val(reader->forms, form);
}

static void
split_forms(Reader *reader)
{
  for (const char *start = reader->text;;) {
    const char *end = find_arrow(reader, start);

    add_form(reader, start, end);
    if (*end == '\0')
      return;
    start = end + nrd_derivation_match_arrow(end);
  }
}

static NrdPlace
locate(const Reader *reader, const Form *form)
{
  NrdPlace place = { 1, 1, g_utf8_strlen(form->start, form->end - form->start) };

  for (const char *at = reader->text; at < form->start; at = g_utf8_next_char(at)) {
    place.line += *at == '\n';
    place.column = *at == '\n' ? 1 : place.column + 1;
  }
  return place;
}

static GArray *
join_sides(NrdSymbol left, NrdWord right)
{
  GArray *key = nrd_word_array_new();

  g_array_append_val(key, left);
  return g_array_append_vals(key, right.symbols, right.length);
}

static void
index_rules(Reader *reader)
{
  for (guint i = 0; i < nrd_grammar_get_n_rules(reader->grammar); i++) {
    NrdRule rule = nrd_grammar_get_rule(reader->grammar, i);
    g_autoptr(GArray) key = join_sides(rule.left.symbols[0], rule.right);

    nrd_sequence_table_intern(reader->rules, nrd_word_of(key).symbols, key->len);
  }
}

/* What stands in AFTER for the symbol at PLACE in BEFORE. */
static NrdWord
get_replacement(NrdWord before, NrdWord after, guint place)
{
  guint length = after.length + 1 - before.length;

  return length > 0 ? (NrdWord){ after.symbols + place, length } : NRD_EMPTY_WORD;
}

static void
find_places(const Reader *reader, NrdWord before, Form *form)
{
  NrdWord after = nrd_word_of(form->symbols);
  guint n_kept = before.length - 1;
  guint prefix = 0;
  guint suffix = 0;

  if (before.length == 0 || after.length < n_kept)
    return;
  while (prefix < n_kept && before.symbols[prefix] == after.symbols[prefix])
    prefix++;
  while (suffix < n_kept &&
         before.symbols[n_kept - suffix] == after.symbols[after.length - 1 - suffix])
    suffix++;
  for (guint place = n_kept - suffix; place <= prefix; place++) {
    g_autoptr(GArray) key =
        join_sides(before.symbols[place], get_replacement(before, after, place));

    if (nrd_sequence_table_find(reader->rules, nrd_word_of(key).symbols, key->len) !=
        NRD_NO_SEQUENCE) {
      form->first_place = MIN(form->first_place, place);
      form->last_place = place;
    }
  }
}

static gboolean
check_start(const Reader *reader, GError **error)
{
  NrdSymbol start = nrd_grammar_get_start(reader->grammar);
  const Form *form = get_form(reader, 0);

  if (start == NRD_EPSILON)
    return nrd_fail_at(error, locate(reader, form), _("The grammar has no start symbol."));
  if (!nrd_word_equal(nrd_word_of(form->symbols), (NrdWord){ &start, 1 }))
    return nrd_fail_at(error, locate(reader, form),
                       _("A derivation begins with the start symbol “%s”, and has “=>” between "
                         "its forms."),
                       nrd_symbol_text(start));
  return TRUE;
}

/* Where “ε” and the quotation mark are both symbols, the empty word is spelled as nothing. */
static gboolean
is_missing(const Reader *reader, const Form *form)
{
  g_autofree char *empty = NULL;

  if (form->start < form->end)
    return FALSE;
  empty = nrd_word_to_text(NRD_EMPTY_WORD, reader->symbols);
  return *empty != '\0';
}

static gboolean
check_step(const Reader *reader, NrdWord before, Form *form, GError **error)
{
  NrdWord after = nrd_word_of(form->symbols);
  guint foreign = nrd_word_find_foreign(after, reader->symbols);
  g_autofree char *before_text = NULL;
  g_autofree char *after_text = NULL;

  if (is_missing(reader, form))
    return nrd_fail_at(error, locate(reader, form),
                       _("A form is missing after the arrow. Write “ε” for the empty word."));
  if (foreign < after.length)
    return nrd_fail_at(error, locate(reader, form), _("“%s” is not a symbol of the grammar."),
                       nrd_symbol_text(after.symbols[foreign]));
  find_places(reader, before, form);
  if (form->first_place != NO_PLACE)
    return TRUE;
  before_text = nrd_derivation_spell_form(reader->grammar, before);
  after_text = nrd_derivation_spell_form(reader->grammar, after);
  return nrd_fail_at(error, locate(reader, form), _("No rule turns “%s” into “%s” in one step."),
                     before_text, after_text);
}

/* Whether every step can be one that has no nonterminal before it, in the given order. */
static gboolean
keeps_order(const Reader *reader, NrdDerivationOrder order)
{
  for (guint i = 1; i < reader->forms->len; i++) {
    NrdWord before = nrd_word_of(get_form(reader, i - 1)->symbols);
    guint first = order == NRD_LEFTMOST ? 0 : get_form(reader, i)->last_place + 1;
    guint end = order == NRD_LEFTMOST ? get_form(reader, i)->first_place : before.length;

    for (guint at = first; at < end; at++)
      if (nrd_grammar_is_nonterminal(reader->grammar, before.symbols[at]))
        return FALSE;
  }
  return TRUE;
}

/* FRONTIER holds the sprout of each symbol in the form. */
static void
rewrite(GArray *sprouts, GArray *frontier, guint place, NrdWord right)
{
  Sprout *parent = &g_array_index(sprouts, Sprout, g_array_index(frontier, guint, place));
  Sprout child = { .node = { NRD_EPSILON, parent->node.depth + 1, FALSE } };

  parent->first_child = sprouts->len;
  parent->n_children = MAX(right.length, 1);
  g_array_remove_index(frontier, place);
  if (right.length == 0)
    g_array_append_val(sprouts, child);
  for (guint i = 0; i < right.length; i++) {
    child.node.symbol = right.symbols[i];
    g_array_insert_val(frontier, place + i, sprouts->len);
    g_array_append_val(sprouts, child);
  }
}

static NrdTree *
flatten(const GArray *sprouts)
{
  g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(NrdTreeNode));
  g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(Sprout));

  g_array_append_val(stack, g_array_index(sprouts, Sprout, 0));
  while (stack->len > 0) {
    Sprout sprout = g_array_index(stack, Sprout, stack->len - 1);

    g_array_set_size(stack, stack->len - 1);
    g_array_append_val(nodes, sprout.node);
    for (guint i = sprout.n_children; i > 0; i--)
      g_array_append_val(stack, g_array_index(sprouts, Sprout, sprout.first_child + i - 1));
  }
  return nrd_tree_new((const NrdTreeNode *)nodes->data, nodes->len);
}

static NrdTree *
build_tree(const Reader *reader)
{
  gboolean rightmost = !keeps_order(reader, NRD_LEFTMOST) && keeps_order(reader, NRD_RIGHTMOST);
  g_autoptr(GArray) sprouts = g_array_new(FALSE, FALSE, sizeof(Sprout));
  g_autoptr(GArray) frontier = g_array_new(FALSE, FALSE, sizeof(guint));
  Sprout root = { .node = { .symbol = nrd_grammar_get_start(reader->grammar) } };

  g_array_append_val(frontier, sprouts->len);
  g_array_append_val(sprouts, root);
  for (guint i = 1; i < reader->forms->len; i++) {
    const Form *form = get_form(reader, i);
    NrdWord before = nrd_word_of(get_form(reader, i - 1)->symbols);
    guint place = rightmost ? form->last_place : form->first_place;

    rewrite(sprouts, frontier, place, get_replacement(before, nrd_word_of(form->symbols), place));
  }
  return flatten(sprouts);
}

NrdTree *
nrd_derivation_read(const NrdGrammar *grammar, const char *text, GError **error)
{
  g_auto(Reader) reader = {
    .grammar = grammar,
    .text = text,
    .symbols = nrd_derivation_list_symbols(grammar),
    .rules = nrd_sequence_table_new(),
    .forms = g_array_new(FALSE, FALSE, sizeof(Form)),
  };

  g_array_set_clear_func(reader.forms, clear_form);
  split_forms(&reader);
  if (!nrd_check_context_free(grammar, error) || !check_start(&reader, error))
    return NULL;
  index_rules(&reader);
  for (guint i = 1; i < reader.forms->len; i++)
    if (!check_step(&reader, nrd_word_of(get_form(&reader, i - 1)->symbols), get_form(&reader, i),
                    error))
      return NULL;
  return build_tree(&reader);
}
