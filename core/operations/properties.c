#include "core/operations/properties.h"

#include "core/base/error.h"
#include "core/grammar/analysis.h"
#include "core/grammar/facts.h"
#include "core/grammar/hierarchy.h"
#include "core/regular/determinism.h"
#include "core/regular/minimize.h"
#include "core/regular/monoid.h"

#include <glib/gi18n-lib.h>

#define FA NRD_KINDS(NRD_KIND_FA)
#define REGEX NRD_KINDS(NRD_KIND_REGEX)
#define GRAMMAR NRD_KINDS(NRD_KIND_GRAMMAR)

static GVariant *
new_boolean(gboolean value)
{
  return g_variant_ref_sink(g_variant_new_boolean(value));
}

static GVariant *
new_count(guint64 value)
{
  return g_variant_ref_sink(g_variant_new_uint64(value));
}

/* Sorts SYMBOLS. */
static GVariant *
new_names(NrdAlphabet *symbols)
{
  GVariantBuilder names;

  nrd_alphabet_sort(symbols);
  g_variant_builder_init(&names, G_VARIANT_TYPE_STRING_ARRAY);
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(symbols); letter++)
    g_variant_builder_add(&names, "s", nrd_symbol_text(nrd_alphabet_get(symbols, letter)));
  return g_variant_ref_sink(g_variant_builder_end(&names));
}

static gboolean
measure_language(const NrdSnapshot *document, NrdLanguageSize *size, GError **error)
{
  g_autoptr(NrdCfg) cfg = NULL;

  if (nrd_snapshot_get_machine(document) != NULL) {
    *size = nrd_automaton_measure_language(nrd_snapshot_get_machine(document));
  } else if (nrd_snapshot_get_regex(document) != NULL) {
    *size = nrd_regex_measure_language(nrd_snapshot_get_regex(document));
  } else {
    cfg = nrd_cfg_new(nrd_snapshot_get_grammar(document), error);
    if (cfg == NULL)
      return FALSE;
    *size = nrd_cfg_measure_language(cfg);
  }
  return TRUE;
}

/* The nonterminals whose flag, as FIND sets it, is WANTED. */
static GVariant *
list_nonterminals(const NrdSnapshot *document, guint8 *(*find)(const NrdCfg *), gboolean wanted,
                  GError **error)
{
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(document);
  g_autoptr(NrdCfg) cfg = nrd_cfg_new(grammar, error);
  g_autofree guint8 *flags = cfg != NULL ? find(cfg) : NULL;
  g_autoptr(NrdAlphabet) found = nrd_alphabet_new();

  if (cfg == NULL)
    return NULL;
  for (guint32 letter = 0; letter < cfg->n_nonterminals; letter++)
    if (flags[letter] == wanted)
      nrd_alphabet_add(found, nrd_alphabet_get(nrd_grammar_get_nonterminals(grammar), letter));
  return new_names(found);
}

static GVariant *
get_kind(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  return g_variant_ref_sink(
      g_variant_new_string(nrd_kind_get_keyword(nrd_snapshot_get_kind(document))));
}

static GVariant *
count_states(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  return new_count(nrd_machine_get_n_states(nrd_snapshot_get_machine(document)));
}

static GVariant *
count_transitions(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  return new_count(nrd_machine_get_n_transitions(nrd_snapshot_get_machine(document)));
}

static GVariant *
list_alphabet(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdAlphabet) alphabet = nrd_alphabet_copy(nrd_snapshot_get_alphabet(document));

  return new_names(alphabet);
}

static GVariant *
is_deterministic(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  return new_boolean(nrd_automaton_is_deterministic(nrd_snapshot_get_machine(document)));
}

static GVariant *
is_complete(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  return new_boolean(nrd_automaton_is_complete(nrd_snapshot_get_machine(document)));
}

static GVariant *
is_empty(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  NrdLanguageSize size = NRD_LANGUAGE_EMPTY;

  return measure_language(document, &size, error) ? new_boolean(size == NRD_LANGUAGE_EMPTY) : NULL;
}

static GVariant *
is_finite(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  NrdLanguageSize size = NRD_LANGUAGE_EMPTY;

  return measure_language(document, &size, error) ? new_boolean(size <= NRD_LANGUAGE_FINITE) : NULL;
}

static GVariant *
count_minimal_states(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdDfa) minimal = nrd_minimal_dfa(document, budget, error);

  return minimal != NULL ? new_count(minimal->n_states) : NULL;
}

static GVariant *
count_monoid(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdDfa) minimal = nrd_minimal_dfa(document, budget, error);
  guint size = 0;

  if (minimal == NULL || !nrd_dfa_count_monoid(minimal, &size, budget, error))
    return NULL;
  return new_count(size);
}

static GVariant *
get_type(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  return new_count(nrd_grammar_classify(nrd_snapshot_get_grammar(document)));
}

static GVariant *
is_linear(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  return new_boolean(nrd_grammar_is_linear(nrd_snapshot_get_grammar(document)));
}

static GVariant *
list_undefined(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdAlphabet) undefined = nrd_grammar_find_undefined(nrd_snapshot_get_grammar(document));

  return new_names(undefined);
}

static GVariant *
list_useless(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  return list_nonterminals(document, nrd_cfg_find_useful, FALSE, error);
}

static GVariant *
list_nullable(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  return list_nonterminals(document, nrd_cfg_find_nullable, TRUE, error);
}

static const NrdProperty properties[] = {
  { "kind", N_("Kind"), NRD_ALL_KINDS, get_kind },
  { "states", N_("States"), FA, count_states },
  { "transitions", N_("Transitions"), FA, count_transitions },
  { "alphabet", N_("Alphabet"), NRD_ALL_KINDS, list_alphabet },
  { "deterministic", N_("Deterministic"), FA, is_deterministic },
  { "complete", N_("Complete"), FA, is_complete },
  { "type", N_("Chomsky Type"), GRAMMAR, get_type },
  { "linear", N_("Linear"), GRAMMAR, is_linear },
  { "undefined", N_("Undefined Nonterminals"), GRAMMAR, list_undefined },
  { "useless", N_("Useless Nonterminals"), GRAMMAR, list_useless },
  { "nullable", N_("Nullable Nonterminals"), GRAMMAR, list_nullable },
  { "empty", N_("Empty Language"), FA | REGEX | GRAMMAR, is_empty },
  { "finite", N_("Finite Language"), FA | REGEX | GRAMMAR, is_finite },
  { "min-states", N_("States of the Minimal DFA"), FA | REGEX | GRAMMAR, count_minimal_states },
  { "monoid-size", N_("Size of the Syntactic Monoid"), FA | REGEX | GRAMMAR, count_monoid },
};

guint
nrd_properties_get_count(void)
{
  return G_N_ELEMENTS(properties);
}

const NrdProperty *
nrd_properties_get(guint index)
{
  g_return_val_if_fail(index < G_N_ELEMENTS(properties), NULL);

  return &properties[index];
}

const NrdProperty *
nrd_properties_find(const char *key)
{
  for (const NrdProperty *row = properties; row < properties + G_N_ELEMENTS(properties); row++)
    if (g_str_equal(row->key, key))
      return row;
  return NULL;
}

GVariant *
nrd_property_compute(const NrdProperty *self, const NrdSnapshot *document, NrdBudget *budget,
                     GError **error)
{
  NrdKind kind = nrd_snapshot_get_kind(document);

  if ((self->kinds & NRD_KINDS(kind)) == 0) {
    nrd_fail(error, _("The property “%s” does not apply to a document of the kind “%s”."),
             self->key, nrd_kind_get_keyword(kind));
    return NULL;
  }
  return nrd_budget_check(budget, error) ? self->function(document, budget, error) : NULL;
}
