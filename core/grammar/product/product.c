#include "core/grammar/product/product.h"

#include "core/base/error.h"
#include "core/explain/phrase.h"
#include "core/grammar/hierarchy.h"
#include "core/grammar/product/shortest.h"
#include "core/grammar/product/triples.h"
#include "core/grammar/rule-names.h"
#include "core/grammar/rule-steps.h"
#include "core/regular/linear-grammar.h"

#include <glib/gi18n-lib.h>

#define MARKER_NAME "□"

static const char *const counterexamples[] = {
  [NRD_PRODUCT_INTERSECTION] =
      N_("The intersection of two context-free languages need not be context-free: that of "
         "{aⁿbⁿcᵐ} and {aᵐbⁿcⁿ} is {aⁿbⁿcⁿ}."),
  [NRD_PRODUCT_DIFFERENCE] =
      N_("The difference of two context-free languages need not be context-free: a*b*c* without "
         "{aⁱbʲcᵏ : i ≠ j or j ≠ k} is {aⁿbⁿcⁿ}."),
  [NRD_PRODUCT_SHUFFLE] =
      N_("The shuffle of two context-free languages need not be context-free: that of {aⁿbⁿ} and "
         "{cᵐdᵐ} meets a*c*b*d* in {aⁿcᵐbⁿdᵐ}."),
  [NRD_PRODUCT_RIGHT_QUOTIENT] =
      N_("The quotient of two context-free languages need not be context-free: with n ≥ 1, the "
         "right quotient of {a²ⁿbⁿ}⁺ by {bⁿaⁿ}*b meets a* in the words of length 2, 4, 8, 16 and "
         "so on."),
  [NRD_PRODUCT_LEFT_QUOTIENT] =
      N_("The quotient of two context-free languages need not be context-free: with n ≥ 1, the "
         "left quotient of {bⁿa²ⁿ}⁺ by b{aⁿbⁿ}* meets a* in the words of length 2, 4, 8, 16 and "
         "so on."),
};

static gboolean
check_regular(const NrdSnapshot *second, const char *counterexample, GError **error)
{
  const NrdGrammar *grammar = nrd_snapshot_get_grammar(second);
  g_autoptr(GError) reason = NULL;

  if (grammar == NULL || nrd_check_regular_grammar(grammar, &reason))
    return TRUE;
  /* Translators: each %s is a whole sentence. */
  return nrd_fail(error, _("The second language is not known to be regular. %s %s"),
                  reason->message, counterexample);
}

static NrdSnapshot *
make_reader(NrdProduct product, const NrdSnapshot *regular, const NrdAlphabet *alphabet,
            NrdRuleSet *source, GError **error)
{
  gboolean complement = product == NRD_PRODUCT_DIFFERENCE;
  NrdSnapshot *reader = complement
                            ? nrd_make_complement_reader(regular, alphabet, source->budget, error)
                            : nrd_make_reader(regular, source->budget, error);
  NrdStep *step = NULL;

  if (reader == NULL)
    return NULL;
  step = nrd_steps_tell(
      source, "%s",
      complement
          ? _("Take the complete minimal automaton of the regular language, over both "
              "alphabets, and swap its accepting states with the others. It now accepts "
              "the words that the language lacks.")
          : _("Take an automaton for the regular language whose moves each read one symbol."));
  if (step != NULL)
    nrd_step_show_diagram(step, reader);
  return reader;
}

/* Adds a nonterminal that derives CORE with any number of markers on one side of it. */
static guint32
add_padding(NrdRuleSet *rules, NrdSymbol name, NrdSymbol core, NrdSymbol marker, gboolean before)
{
  guint32 letter = nrd_rule_set_add_nonterminal(rules, name);

  nrd_rule_set_add(rules, letter, (NrdWord){ &core, 1 }, NRD_EMPTY_WORD);
  nrd_rule_set_add(rules, letter, (NrdWord){ before ? &marker : &name, 1 },
                   (NrdWord){ before ? &name : &marker, 1 });
  return letter;
}

/* Lets markers stand before each terminal, and at the end of the word. */
static void
allow_markers(NrdRuleSet *rules, NrdSymbol marker)
{
  NrdSymbol start = nrd_rule_set_get_symbol(rules, NRD_START_LETTER);
  guint size = nrd_rule_set_get_size(rules);
  g_autoptr(GArray) padded = nrd_word_array_new();

  for (guint32 letter = 0; letter < nrd_alphabet_get_size(rules->terminals); letter++) {
    NrdSymbol terminal = nrd_alphabet_get(rules->terminals, letter);

    add_padding(rules, nrd_name_pair(rules, "X", terminal), terminal, marker, TRUE);
  }
  for (guint32 left = 0; left < size; left++) {
    g_autoptr(NrdSides) sides = nrd_rule_set_take(rules, left);

    for (guint i = 0; i < nrd_sides_count(sides); i++) {
      NrdWord side = nrd_sides_get(sides, i);

      g_array_set_size(padded, 0);
      for (guint place = 0; place < side.length; place++) {
        guint32 terminal = nrd_alphabet_find(rules->terminals, side.symbols[place]);
        NrdSymbol symbol = terminal != NRD_NO_LETTER
                               ? nrd_rule_set_get_symbol(rules, size + terminal)
                               : side.symbols[place];

        g_array_append_val(padded, symbol);
      }
      nrd_rule_set_add(rules, left, nrd_word_of(padded), NRD_EMPTY_WORD);
    }
  }
  nrd_alphabet_add(rules->terminals, marker);
  nrd_rule_set_make_start(
      rules,
      add_padding(rules, nrd_name_after(rules, nrd_symbol_text(start), "0"), start, marker, FALSE));
}

static NrdTransducer *
prepare_shuffle(NrdRuleSet *source, const NrdMachine *reader)
{
  NrdSymbol marker = nrd_name_after(source, MARKER_NAME, "");
  NrdTransducer *transducer = nrd_transducer_new_inserter(reader, source->terminals, marker);

  allow_markers(source, marker);
  nrd_steps_tell(source,
                 _("Let the marker %s stand any number of times before each terminal and at the "
                   "end. The automaton stays in its state on a terminal. On a marker it makes any "
                   "one move, and the new rules have that move’s symbol in the marker’s place."),
                 nrd_symbol_text(marker));
  return transducer;
}

static NrdTransducer *
prepare_quotient(NrdRuleSet *source, const NrdMachine *reader, gboolean right)
{
  NrdTransducer *transducer = right ? nrd_transducer_new_suffix_eraser(reader, source->terminals)
                                    : nrd_transducer_new_prefix_eraser(reader, source->terminals);
  g_autoptr(NrdSnapshot) diagram = NULL;
  NrdState copying = nrd_machine_get_n_states(reader);
  NrdStep *step = nrd_steps_tell(
      source,
      right ? _("Start in a new state %s, which reads any word and may then go on as a start state "
                "would. The new rules keep only the terminals that lead into this state, so the "
                "suffix is erased.")
            : _("Add an accepting state %s, which reads any word, and which each accepting state "
                "may enter on any terminal. The new rules keep only the terminals that lead into "
                "this state, so the prefix is erased."),
      nrd_machine_get_state_name(transducer->machine, copying));

  if (step == NULL)
    return transducer;
  nrd_machine_tidy_alphabet(transducer->machine);
  diagram = nrd_snapshot_new_machine(NRD_KIND_FA, nrd_machine_ref(transducer->machine));
  nrd_step_show_diagram(step, diagram);
  nrd_step_light_state(step, copying);
  return transducer;
}

static NrdTransducer *
prepare(NrdProduct product, NrdRuleSet *source, const NrdMachine *reader)
{
  switch (product) {
  case NRD_PRODUCT_SHUFFLE:
    return prepare_shuffle(source, reader);
  case NRD_PRODUCT_RIGHT_QUOTIENT:
  case NRD_PRODUCT_LEFT_QUOTIENT:
    return prepare_quotient(source, reader, product == NRD_PRODUCT_RIGHT_QUOTIENT);
  default:
    return nrd_transducer_new_filter(reader);
  }
}

static NrdRuleSet *
multiply(NrdProduct product, const NrdGrammar *grammar, const NrdSnapshot *regular,
         NrdExplanation *explanation, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdAlphabet) alphabet = nrd_alphabet_copy(nrd_grammar_get_terminals(grammar));
  g_autoptr(NrdRuleSet) source = NULL;
  g_autoptr(NrdSnapshot) reader = NULL;
  g_autoptr(NrdTransducer) transducer = NULL;

  if (!nrd_check_context_free(grammar, error))
    return NULL;
  nrd_alphabet_add_all(alphabet, nrd_snapshot_get_alphabet(regular));
  source = nrd_rule_set_new(grammar, budget);
  source->explanation = explanation;
  nrd_steps_begin(source, _("Prepare the grammar and the automaton"));
  nrd_steps_tell(source, _("Begin with the context-free grammar."));
  reader = make_reader(product, regular, alphabet, source, error);
  if (reader == NULL)
    return NULL;
  transducer = prepare(product, source, nrd_snapshot_get_machine(reader));
  return nrd_build_triples(source, transducer, alphabet, error);
}

static void
tell_witness(NrdExplanation *explanation, NrdWord word, const NrdAlphabet *alphabet)
{
  g_autofree char *phrase = nrd_phrase_word(word, alphabet);
  g_autofree char *whole = nrd_word_to_text(word, alphabet);

  nrd_step_set_formula(
      nrd_explanation_add_step(explanation,
                               _("The grammar’s language is not included in the regular one: “%s” "
                                 "is a shortest word of it that lies outside."),
                               phrase),
      whole);
}

NrdSnapshot *
nrd_make_product(NrdProduct product, const NrdSnapshot *first, const NrdSnapshot *second,
                 NrdExplanation *explanation, NrdBudget *budget, GError **error)
{
  gboolean swapped = (product == NRD_PRODUCT_INTERSECTION || product == NRD_PRODUCT_SHUFFLE) &&
                     nrd_is_regular_document(first) && !nrd_is_regular_document(second);
  const NrdSnapshot *regular = swapped ? first : second;
  g_autoptr(NrdRuleSet) rules = NULL;

  if (!check_regular(regular, _(counterexamples[product]), error))
    return NULL;
  rules = multiply(product, nrd_snapshot_get_grammar(swapped ? second : first), regular,
                   explanation, budget, error);
  return rules != NULL ? nrd_snapshot_new_grammar(nrd_rule_set_to_grammar(rules)) : NULL;
}

gboolean
nrd_report_inclusion(const NrdSnapshot *first, const NrdSnapshot *second,
                     NrdExplanation *explanation, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdRuleSet) outside = NULL;
  g_autoptr(GArray) word = NULL;

  if (check_regular(second,
                    _("Inclusion in a context-free language is undecidable: the words that are not "
                      "accepting computations of a Turing machine form one, and it includes Σ* "
                      "exactly if the machine accepts nothing."),
                    error))
    outside = multiply(NRD_PRODUCT_DIFFERENCE, nrd_snapshot_get_grammar(first), second, explanation,
                       budget, error);
  if (outside == NULL)
    return FALSE;
  word = outside->n_rules > 0 ? nrd_find_shortest_derived(outside) : NULL;
  if (outside->error != NULL) {
    g_propagate_error(error, g_steal_pointer(&outside->error));
    return FALSE;
  }
  nrd_explanation_begin_section(explanation, _("Answer"));
  if (outside->n_rules == 0)
    nrd_explanation_add_step(explanation, _("The grammar’s language is included in the regular "
                                            "one: no word of it lies outside."));
  else if (word == NULL)
    nrd_explanation_add_step(explanation,
                             _("The grammar’s language is not included in the regular one, but "
                               "even a shortest word that lies outside is too long to write out."));
  else
    tell_witness(explanation, nrd_word_of(word), outside->terminals);
  return TRUE;
}
