#include "core/run/decider.h"

#include "core/base/error.h"
#include "core/explain/phrase.h"
#include "core/grammar/earley.h"
#include "core/regular/linear-grammar.h"
#include "core/regular/simulate.h"
#include "core/run/reasons.h"

#include <glib/gi18n-lib.h>

/* Has just one of the last three. */
struct _NrdDecider {
  NrdSnapshot *document;
  NrdNfa *nfa;
  NrdEarley *earley;
  GError *obstacle; /* why no exact method applies */
};

static void
clear_decider(gpointer data)
{
  NrdDecider *self = data;

  nrd_snapshot_unref(self->document);
  g_clear_pointer(&self->nfa, nrd_nfa_free);
  g_clear_pointer(&self->earley, nrd_earley_free);
  g_clear_error(&self->obstacle);
}

/* *ACTIVE receives the states in which an NFA has stopped. EXPECTED, unless it is NULL, receives
 * the terminals that Earley's recognizer could have read next. */
static gboolean
recognize(const NrdDecider *self, NrdWord word, NrdRecognition *recognition, NrdStateSet **active,
          NrdAlphabet *expected, NrdBudget *budget, GError **error)
{
  if (!nrd_budget_check(budget, error))
    return FALSE;
  if (self->obstacle != NULL)
    return nrd_fail(error, "%s %s", self->obstacle->message,
                    _("Nerode cannot tell which words such a grammar derives."));
  if (self->earley != NULL)
    return nrd_earley_diagnose(self->earley, word, recognition, expected, budget, error);
  *active = nrd_nfa_simulate(self->nfa, word, recognition, budget, error);
  return *active != NULL;
}

static char *
give_automaton_reason(const NrdMachine *machine, NrdWord word, guint n_read, NrdStateSet *active)
{
  NrdBranches branches = { active->states };

  if (active->size == 0)
    return nrd_reason_no_start();
  nrd_state_set_sort(active);
  /* The NFA's further states lie within moves that read several symbols. */
  while (branches.n_states < active->size &&
         active->states[branches.n_states] < nrd_machine_get_n_states(machine))
    branches.n_states++;
  branches.midway = branches.n_states < active->size;
  if (n_read < word.length)
    return nrd_reason_stuck(machine, branches, word, n_read);
  return nrd_reason_ended(machine, branches);
}

static gboolean
has_words(const NrdDecider *self)
{
  return self->nfa != NULL ? self->nfa->starts->len > 0 : nrd_earley_has_words(self->earley);
}

/* Expressions and grammars have no states to name, so this speaks of their language. */
static char *
give_language_reason(const NrdDecider *self, NrdWord word, NrdRecognition recognition)
{
  g_autofree char *prefix = NULL;

  if (recognition.accepted)
    return g_strdup(nrd_snapshot_get_regex(self->document) != NULL
                        ? _("The expression matches the word.")
                        : _("The grammar derives the word."));
  if (!has_words(self))
    return g_strdup(nrd_snapshot_get_regex(self->document) != NULL
                        ? _("The language is empty: the expression matches no word at all.")
                        : _("The language is empty: no derivation from the start symbol ever "
                            "ends in a word."));
  if (word.length == 0)
    return g_strdup(_("The empty word is not in the language."));
  if (recognition.n_read == word.length)
    return g_strdup(_("The word ends too early: it only begins a word of the language."));
  prefix = nrd_phrase_word((NrdWord){ word.symbols, recognition.n_read + 1 },
                           nrd_snapshot_get_alphabet(self->document));
  return g_strdup_printf(_("No word of the language begins with “%s”."), prefix);
}

static void
add_readable_symbols(const NrdNfa *nfa, const NrdStateSet *active, NrdAlphabet *symbols)
{
  for (guint i = 0; i < active->size; i++) {
    NrdArcs moves = nrd_graph_get_arcs(nfa->moves, active->states[i]);

    for (const NrdArc *move = moves.begin; move < moves.end; move++)
      nrd_alphabet_add(symbols, nrd_alphabet_get(nfa->alphabet, move->label));
  }
}

static void
tell_expected(NrdJudgement *judgement, NrdAlphabet *expected)
{
  g_autofree char *first = g_steal_pointer(&judgement->reason);
  g_autofree char *second = NULL;

  nrd_alphabet_sort(expected);
  second = nrd_reason_expected(expected, judgement->fault);
  judgement->reason = g_strjoin(" ", first, second, NULL);
}

static gboolean
decide(const NrdDecider *self, NrdJudgement *judgement, NrdBudget *budget, GError **error)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(self->document);
  NrdWord word = nrd_word_of(judgement->word);
  NrdRecognition recognition = { 0 };
  g_autoptr(NrdStateSet) active = NULL;
  g_autoptr(NrdAlphabet) expected = nrd_alphabet_new();

  if (!recognize(self, word, &recognition, &active, expected, budget, error))
    return FALSE;
  judgement->verdict = recognition.accepted ? NRD_VERDICT_ACCEPT : NRD_VERDICT_REJECT;
  judgement->fault = recognition.n_read;
  judgement->reason = machine != NULL && active != NULL
                          ? give_automaton_reason(machine, word, recognition.n_read, active)
                          : give_language_reason(self, word, recognition);
  if (nrd_snapshot_get_grammar(self->document) != NULL && !recognition.accepted &&
      word.length > 0 && has_words(self)) {
    if (active != NULL)
      add_readable_symbols(self->nfa, active, expected);
    tell_expected(judgement, expected);
  }
  return TRUE;
}

NrdDecider *
nrd_decider_new(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdDecider) self = g_atomic_rc_box_new0(NrdDecider);

  self->document = nrd_snapshot_ref(document);
  if (!nrd_is_regular_document(document)) {
    self->earley = nrd_earley_new(nrd_snapshot_get_grammar(document), &self->obstacle);
    return g_steal_pointer(&self);
  }
  self->nfa = nrd_nfa_new(document, NULL, budget, error);
  if (self->nfa == NULL)
    return NULL;
  /* An automaton is followed as it was drawn, into its dead states too. */
  if (nrd_snapshot_get_machine(document) == NULL)
    nrd_nfa_prune(self->nfa);
  return g_steal_pointer(&self);
}

NrdDecider *
nrd_decider_ref(NrdDecider *self)
{
  return g_atomic_rc_box_acquire(self);
}

void
nrd_decider_unref(NrdDecider *self)
{
  g_atomic_rc_box_release_full(self, clear_decider);
}

NrdJudgement *
nrd_decider_judge(const NrdDecider *self, const char *text, NrdBudget *budget, GError **error)
{
  const NrdAlphabet *alphabet = nrd_snapshot_get_alphabet(self->document);
  g_autoptr(NrdJudgement) judgement = g_new0(NrdJudgement, 1);
  g_autoptr(GError) failure = NULL;

  judgement->spans = g_array_new(FALSE, FALSE, sizeof(NrdSpan));
  judgement->word = nrd_word_split(text, alphabet, judgement->spans);
  judgement->fault = nrd_word_find_foreign(nrd_word_of(judgement->word), alphabet);
  judgement->foreign = judgement->fault < judgement->word->len;
  if (judgement->foreign) {
    judgement->verdict = NRD_VERDICT_REJECT;
    judgement->reason =
        nrd_reason_foreign(nrd_word_of(judgement->word), judgement->fault, alphabet);
  } else if (!decide(self, judgement, budget, &failure)) {
    if (failure->domain != NRD_ERROR) {
      g_propagate_error(error, g_steal_pointer(&failure));
      return NULL;
    }
    judgement->verdict = NRD_VERDICT_UNKNOWN;
    judgement->reason = g_strdup(failure->message);
  }
  return g_steal_pointer(&judgement);
}

gboolean
nrd_decider_recognize(const NrdDecider *self, NrdWord word, NrdRecognition *recognition,
                      NrdBudget *budget, GError **error)
{
  g_autoptr(NrdStateSet) active = NULL;

  return recognize(self, word, recognition, &active, NULL, budget, error);
}

void
nrd_judgement_free(NrdJudgement *self)
{
  g_array_unref(self->word);
  g_array_unref(self->spans);
  g_free(self->reason);
  g_free(self);
}
