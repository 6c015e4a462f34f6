#include "core/operations/compare.h"

#include "core/base/error.h"
#include "core/base/token.h"
#include "core/operations/word-search.h"
#include "core/regular/linear-grammar.h"

#include <glib/gi18n-lib.h>

typedef struct {
  const NrdSnapshot *first;
  const NrdSnapshot *second;
  const NrdAlphabet *alphabet; /* of both, sorted */
  NrdBudget *budget;
} Operands;

static NrdNfa *
new_pruned_nfa(const Operands *operands, const NrdSnapshot *document, GError **error)
{
  NrdNfa *nfa = nrd_nfa_new(document, operands->alphabet, operands->budget, error);

  if (nfa != NULL && !nrd_nfa_is_deterministic(nfa))
    nrd_nfa_prune(nfa);
  return nfa;
}

static gboolean
compare_exactly(const Operands *operands, NrdDifference *difference, GError **error)
{
  g_autoptr(NrdNfa) first = new_pruned_nfa(operands, operands->first, error);
  g_autoptr(NrdNfa) second =
      first != NULL ? new_pruned_nfa(operands, operands->second, error) : NULL;

  return second != NULL &&
         nrd_nfa_find_difference(first, second, difference, operands->budget, error);
}

static gboolean
compare_by_words(const Operands *operands, NrdDifference *difference, GError **error)
{
  g_autoptr(NrdDecider) first = nrd_decider_new(operands->first, operands->budget, error);
  g_autoptr(NrdDecider) second =
      first != NULL ? nrd_decider_new(operands->second, operands->budget, error) : NULL;

  return second != NULL && nrd_search_difference(first, second, operands->alphabet, difference,
                                                 operands->budget, error);
}

/* Whether the document takes TEXT for WORD or, if WORD is foreign to it, for some foreign word. */
static gboolean
reads_rightly(const NrdSnapshot *document, const char *text, NrdWord word)
{
  const NrdAlphabet *alphabet = nrd_snapshot_get_alphabet(document);
  g_autoptr(GArray) split = nrd_word_split(text, alphabet, NULL);

  if (nrd_word_find_foreign(word, alphabet) < word.length)
    return nrd_word_find_foreign(nrd_word_of(split), alphabet) < split->len;
  return nrd_word_equal(nrd_word_of(split), word);
}

static char *
spell_spaced(NrdWord word, void (*append_token)(GString *, const char *))
{
  GString *text = g_string_new(word.length == 0 ? "\"\"" : "");

  for (guint i = 0; i < word.length; i++) {
    if (i > 0)
      g_string_append_c(text, ' ');
    append_token(text, nrd_symbol_text(word.symbols[i]));
  }
  return g_string_free(text, FALSE);
}

/* The plainest spelling that both documents split rightly: “ab” may be one symbol to one of them
 * and two to the other. */
static char *
spell_word(const Operands *operands, NrdWord word, const NrdSnapshot *acceptor)
{
  g_autoptr(GPtrArray) spellings = g_ptr_array_new_with_free_func(g_free);
  const char *fallback = NULL;

  g_ptr_array_add(spellings, nrd_word_to_text(word, operands->alphabet));
  g_ptr_array_add(spellings, nrd_word_to_text(word, nrd_snapshot_get_alphabet(acceptor)));
  g_ptr_array_add(spellings, spell_spaced(word, nrd_token_append));
  g_ptr_array_add(spellings, spell_spaced(word, nrd_token_append_quoted));
  for (guint i = 0; i < spellings->len; i++) {
    const char *text = spellings->pdata[i];

    if (reads_rightly(operands->first, text, word) && reads_rightly(operands->second, text, word))
      return g_strdup(text);
    if (fallback == NULL && reads_rightly(acceptor, text, word))
      fallback = text;
  }
  return g_strdup(fallback != NULL ? fallback : spellings->pdata[0]);
}

/* FAILURE is NULL if the search ended at its own bound. */
static char *
give_reason(guint n_lengths, const GError *failure)
{
  const char *cause = failure != NULL
                          ? failure->message
                          : _("Longer words were not tried, and no method proves equivalence for "
                              "every context-free grammar.");
  g_autofree char *extent = NULL;

  if (n_lengths == 0)
    return g_strdup(cause);
  extent = g_strdup_printf(_("They agree on all words up to length %u."), n_lengths - 1);
  return g_strjoin(" ", extent, cause, NULL);
}

NrdComparison *
nrd_compare(const NrdSnapshot *first, const NrdSnapshot *second, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdAlphabet) alphabet = nrd_alphabet_copy(nrd_snapshot_get_alphabet(first));
  Operands operands = { first, second, alphabet, budget };
  gboolean exact = nrd_is_regular_document(first) && nrd_is_regular_document(second);
  NrdDifference difference = { 0 };
  g_autoptr(GError) failure = NULL;
  NrdComparison *self = NULL;

  nrd_alphabet_add_all(alphabet, nrd_snapshot_get_alphabet(second));
  nrd_alphabet_sort(alphabet);
  if (!(exact ? compare_exactly : compare_by_words)(&operands, &difference, &failure) &&
      failure->domain != NRD_ERROR) {
    g_propagate_error(error, g_steal_pointer(&failure));
    return NULL;
  }
  self = g_new0(NrdComparison, 1);
  if (difference.word != NULL) {
    g_autoptr(GArray) word = difference.word;

    self->outcome = NRD_COMPARISON_DIFFERENT;
    self->first_accepts = difference.first_accepts;
    self->word = spell_word(&operands, nrd_word_of(word), self->first_accepts ? first : second);
  } else if (exact && failure == NULL) {
    self->outcome = NRD_COMPARISON_EQUIVALENT;
  } else {
    self->outcome = NRD_COMPARISON_UNKNOWN;
    self->reason = give_reason(difference.n_lengths, failure);
  }
  return self;
}

void
nrd_comparison_free(NrdComparison *self)
{
  g_free(self->word);
  g_free(self->reason);
  g_free(self);
}
