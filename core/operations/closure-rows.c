#include "core/operations/families.h"

#include "core/base/error.h"
#include "core/explain/phrase.h"
#include "core/grammar/closure/closure.h"
#include "core/grammar/forms.h"
#include "core/grammar/hierarchy.h"
#include "core/grammar/rule-steps.h"
#include "core/regular/to-grammar.h"

#include <glib/gi18n-lib.h>

#define ANY_LANGUAGE (NRD_FA | NRD_REGEX | NRD_GRAMMAR)

static const NrdAlphabet *
get_terminals(const NrdRequest *request)
{
  return nrd_snapshot_get_alphabet(request->operands[0]);
}

static NrdRuleSet *
open_first(const NrdRequest *request, GError **error)
{
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(request->operands[0]);
  NrdRuleSet *rules = NULL;
  g_autofree char *start = NULL;

  if (!nrd_check_context_free(grammar, error))
    return NULL;
  rules = nrd_rule_set_new(grammar, request->budget);
  rules->explanation = request->explanation;
  start = nrd_steps_name(rules, NRD_START_LETTER);
  nrd_steps_tell(rules, _("Begin with the given grammar, whose start symbol is %s."), start);
  return rules;
}

/* Goes on with the steps of RULES, in a part called TITLE. */
static NrdRuleSet *
open_second(const NrdRequest *request, NrdRuleSet *rules, const char *title, GError **error)
{
  g_autoptr(NrdSnapshot) converted = NULL;
  g_autoptr(GError) reason = NULL;
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(request->operands[1]);

  if (grammar == NULL) {
    nrd_steps_begin(rules, _("Convert the second document to a grammar"));
    converted = nrd_to_grammar(request->operands[1], request->explanation, request->budget, error);
    if (converted == NULL)
      return NULL;
    grammar = nrd_snapshot_get_grammar(converted);
  }
  if (!nrd_check_context_free(grammar, &reason)) {
    /* Translators: %s is a sentence that names a rule. */
    nrd_fail(error, _("The second document cannot be used. %s"), reason->message);
    return NULL;
  }
  nrd_steps_begin(rules, title);
  return nrd_rule_set_new(grammar, request->budget);
}

static gboolean
check_terminal(const NrdRequest *request, const char *text, GError **error)
{
  g_autofree char *terminals = NULL;

  if (nrd_alphabet_contains_text(get_terminals(request), text))
    return TRUE;
  terminals = nrd_phrase_alphabet(get_terminals(request));
  return nrd_fail(error, _("“%s” is not one of the grammar’s terminals, which are %s."), text,
                  terminals);
}

/* The terminal that the parameter names, bare or in quotes, or NRD_EPSILON. */
static NrdSymbol
read_terminal(const NrdRequest *request, GError **error)
{
  const char *text = request->values[0];
  g_autoptr(GArray) word = nrd_word_split(text, get_terminals(request), NULL);

  if (word->len == 1 && !nrd_alphabet_contains_text(get_terminals(request), text))
    text = nrd_symbol_text(g_array_index(word, NrdSymbol, 0));
  return check_terminal(request, text, error) ? nrd_symbol_intern(text) : NRD_EPSILON;
}

static NrdSnapshot *
combine(void (*operation)(NrdRuleSet *, NrdRuleSet *), const NrdRequest *request, GError **error)
{
  g_autoptr(NrdRuleSet) rules = open_first(request, error);
  g_autoptr(NrdRuleSet) second =
      rules != NULL ? open_second(request, rules, _("Join the grammars"), error) : NULL;

  if (second == NULL)
    return NULL;
  operation(rules, second);
  return nrd_rule_set_finish(rules, error);
}

static NrdSnapshot *
unite(const NrdRequest *request, GError **error)
{
  return combine(nrd_closure_union, request, error);
}

static NrdSnapshot *
concat(const NrdRequest *request, GError **error)
{
  return combine(nrd_closure_concat, request, error);
}

static NrdSnapshot *
substitute(const NrdRequest *request, GError **error)
{
  NrdSymbol terminal = read_terminal(request, error);
  g_autoptr(NrdRuleSet) rules = terminal != NRD_EPSILON ? open_first(request, error) : NULL;
  g_autoptr(NrdRuleSet) second =
      rules != NULL ? open_second(request, rules, _("Replace the terminal"), error) : NULL;

  if (second == NULL)
    return NULL;
  nrd_closure_substitute(rules, terminal, second);
  return nrd_rule_set_finish(rules, error);
}

static NrdSnapshot *
apply_map(void (*operation)(NrdRuleSet *, const NrdSymbolMap *), const NrdSymbolMap *map,
          const NrdRequest *request, GError **error)
{
  g_autoptr(NrdRuleSet) rules = open_first(request, error);

  if (rules == NULL)
    return NULL;
  operation(rules, map);
  return nrd_rule_set_finish(rules, error);
}

static NrdSnapshot *
homomorphism(const NrdRequest *request, GError **error)
{
  g_autoptr(NrdSymbolMap) map =
      nrd_symbol_map_read(request->values[0], get_terminals(request), error);

  if (map == NULL)
    return NULL;
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(map->sources); letter++)
    if (!check_terminal(request, nrd_symbol_text(nrd_alphabet_get(map->sources, letter)), error))
      return NULL;
  return apply_map(nrd_closure_homomorphism, map, request, error);
}

static NrdSnapshot *
inverse_homomorphism(const NrdRequest *request, GError **error)
{
  g_autoptr(NrdSymbolMap) map =
      nrd_symbol_map_read(request->values[0], get_terminals(request), error);

  return map != NULL ? apply_map(nrd_closure_inverse_homomorphism, map, request, error) : NULL;
}

static NrdSnapshot *
transform(NrdConstruction operation, const NrdRequest *request, GError **error)
{
  g_autoptr(NrdRuleSet) rules = open_first(request, error);

  if (rules == NULL)
    return NULL;
  operation(rules);
  return nrd_rule_set_finish(rules, error);
}

static NrdSnapshot *
star(const NrdRequest *request, GError **error)
{
  return transform(nrd_closure_star, request, error);
}

static NrdSnapshot *
plus(const NrdRequest *request, GError **error)
{
  return transform(nrd_closure_plus, request, error);
}

static NrdSnapshot *
reverse(const NrdRequest *request, GError **error)
{
  return transform(nrd_closure_reverse, request, error);
}

static NrdSnapshot *
prefixes(const NrdRequest *request, GError **error)
{
  return transform(nrd_closure_prefixes, request, error);
}

static NrdSnapshot *
suffixes(const NrdRequest *request, GError **error)
{
  return transform(nrd_closure_suffixes, request, error);
}

static NrdSnapshot *
factors(const NrdRequest *request, GError **error)
{
  return transform(nrd_closure_factors, request, error);
}

static NrdSnapshot *
cyclic_shifts(const NrdRequest *request, GError **error)
{
  return transform(nrd_closure_cyclic_shifts, request, error);
}

static NrdSnapshot *
complement(const NrdRequest *request, GError **error)
{
  return nrd_closure_complement(request->operands[0], request->explanation, request->budget, error);
}

static const NrdParameter map_parameters[] = {
  { "map", N_("Images of the symbols"), "a -> 01, b -> ε", TRUE },
  { NULL },
};

static const NrdParameter symbol_parameters[] = {
  { "symbol", N_("Terminal to replace"), "a", TRUE },
  { NULL },
};

static const NrdOperation rows[] = {
  {
      .name = "union",
      .title = N_("Union"),
      .summary = N_("Builds a grammar of the words that are in either of two languages."),
      .n_operands = 2,
      .kinds = NRD_GRAMMAR,
      .second_kinds = ANY_LANGUAGE,
      .gives = NRD_GIVES_DOCUMENT,
      .explains = TRUE,
      .function = unite,
  },
  {
      .name = "concat",
      .title = N_("Concatenation"),
      .summary = N_("Builds a grammar of the words of one language followed by those of another."),
      .n_operands = 2,
      .kinds = NRD_GRAMMAR,
      .second_kinds = ANY_LANGUAGE,
      .gives = NRD_GIVES_DOCUMENT,
      .explains = TRUE,
      .function = concat,
  },
  {
      .name = "star",
      .title = N_("Star"),
      .summary = N_("Builds a grammar of any number of words in a row, even none."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_DOCUMENT,
      .explains = TRUE,
      .function = star,
  },
  {
      .name = "plus",
      .title = N_("Plus"),
      .summary = N_("Builds a grammar of one or more words in a row."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_DOCUMENT,
      .explains = TRUE,
      .function = plus,
  },
  {
      .name = "reverse",
      .title = N_("Reverse"),
      .summary = N_("Builds a grammar of the words written backwards."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_DOCUMENT,
      .explains = TRUE,
      .function = reverse,
  },
  {
      .name = "homomorphism",
      .title = N_("Homomorphism"),
      .summary = N_("Replaces terminals by words; those that the map leaves out stay."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_DOCUMENT,
      .parameters = map_parameters,
      .explains = TRUE,
      .function = homomorphism,
  },
  {
      .name = "substitute",
      .title = N_("Substitute"),
      .summary = N_("Replaces a terminal by the language of a second document."),
      .n_operands = 2,
      .kinds = NRD_GRAMMAR,
      .second_kinds = ANY_LANGUAGE,
      .gives = NRD_GIVES_DOCUMENT,
      .parameters = symbol_parameters,
      .explains = TRUE,
      .function = substitute,
  },
  {
      .name = "inverse-homomorphism",
      .title = N_("Inverse Homomorphism"),
      .summary =
          N_("Builds a grammar of the words of mapped symbols whose images are in the language."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_DOCUMENT,
      .parameters = map_parameters,
      .explains = TRUE,
      .function = inverse_homomorphism,
  },
  {
      .name = "prefixes",
      .title = N_("Prefixes"),
      .summary = N_("Builds a grammar of the beginnings of the words."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_DOCUMENT,
      .explains = TRUE,
      .function = prefixes,
  },
  {
      .name = "suffixes",
      .title = N_("Suffixes"),
      .summary = N_("Builds a grammar of the endings of the words."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_DOCUMENT,
      .explains = TRUE,
      .function = suffixes,
  },
  {
      .name = "factors",
      .title = N_("Factors"),
      .summary = N_("Builds a grammar of the unbroken parts of the words."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_DOCUMENT,
      .explains = TRUE,
      .function = factors,
  },
  {
      .name = "cyclic-shifts",
      .title = N_("Cyclic Shifts"),
      .summary = N_("Builds a grammar of the words vu for which uv is in the language."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_DOCUMENT,
      .explains = TRUE,
      .function = cyclic_shifts,
  },
  {
      .name = "complement",
      .title = N_("Complement"),
      .summary = N_("Builds a right-linear grammar of the words that a regular grammar lacks."),
      .n_operands = 1,
      .kinds = NRD_GRAMMAR,
      .gives = NRD_GIVES_DOCUMENT,
      .explains = TRUE,
      .function = complement,
  },
};

const NrdFamily nrd_closure_family = { N_("Closure"), rows, G_N_ELEMENTS(rows) };
