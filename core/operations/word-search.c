/* A word that neither side can read to its end is not extended. */
#include "core/operations/word-search.h"

#define MAX_LENGTH 32
#define MAX_WORDS 40000
#define MAX_STEPS 50000000

typedef struct {
  const NrdDecider *first;
  const NrdDecider *second;
  NrdDifference *difference;
  NrdBudget *budget;
  guint n_words;
  guint64 n_steps;
} Search;

static GPtrArray *
new_words(void)
{
  return g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
}

static gboolean
is_over(const Search *search)
{
  return search->difference->word != NULL || search->n_words >= MAX_WORDS ||
         search->n_steps >= MAX_STEPS;
}

/* Adds WORD to PREFIXES if a longer word that it begins may be accepted. */
static gboolean
try_word(Search *search, GArray *word, GPtrArray *prefixes, GError **error)
{
  NrdRecognition one = { 0 };
  NrdRecognition other = { 0 };

  if (!nrd_decider_recognize(search->first, nrd_word_of(word), &one, search->budget, error) ||
      !nrd_decider_recognize(search->second, nrd_word_of(word), &other, search->budget, error))
    return FALSE;
  search->n_words++;
  search->n_steps += one.n_steps + other.n_steps;
  if (one.accepted != other.accepted) {
    search->difference->word = g_array_ref(word);
    search->difference->first_accepts = one.accepted;
    return TRUE;
  }
  if (one.n_read == word->len || other.n_read == word->len)
    g_ptr_array_add(prefixes, g_array_ref(word));
  return nrd_budget_allow_steps(search->budget, search->n_steps, error);
}

static gboolean
try_next_length(Search *search, const NrdAlphabet *alphabet, const GPtrArray *shorter,
                GPtrArray *longer, GError **error)
{
  for (guint i = 0; i < shorter->len; i++) {
    for (guint32 letter = 0; letter < nrd_alphabet_get_size(alphabet); letter++) {
      g_autoptr(GArray) word = g_array_copy(shorter->pdata[i]);
      NrdSymbol symbol = nrd_alphabet_get(alphabet, letter);

      if (is_over(search))
        return TRUE;
      if (!try_word(search, g_array_append_val(word, symbol), longer, error))
        return FALSE;
    }
  }
  if (search->difference->word == NULL)
    search->difference->n_lengths++;
  return TRUE;
}

gboolean
nrd_search_difference(const NrdDecider *first, const NrdDecider *second,
                      const NrdAlphabet *alphabet, NrdDifference *difference, NrdBudget *budget,
                      GError **error)
{
  Search search = { first, second, difference, budget };
  g_autoptr(GArray) empty_word = nrd_word_array_new();
  g_autoptr(GPtrArray) prefixes = new_words();

  *difference = (NrdDifference){ 0 };
  if (!try_word(&search, empty_word, prefixes, error))
    return FALSE;
  difference->n_lengths = difference->word == NULL ? 1 : 0;
  while (difference->n_lengths <= MAX_LENGTH && !is_over(&search)) {
    g_autoptr(GPtrArray) shorter = prefixes;

    prefixes = new_words();
    if (!try_next_length(&search, alphabet, shorter, prefixes, error))
      return FALSE;
  }
  return TRUE;
}
