/* Hopcroft and Karp, "A linear algorithm for testing equivalence of finite automata" (1971), on
 * subsets that are made as they are needed.
 *
 * Pairs of subsets are visited in the order of the words that reach them, and one is skipped if
 * earlier pairs already join its two sides. That loses no first difference: a suffix that separated
 * the skipped pair would separate one of those earlier pairs, and so give an earlier word. */
#include "core/regular/equivalence.h"

#include "core/regular/subsets.h"

#define N_SIDES 2

typedef struct {
  guint32 subsets[N_SIDES];
  guint32 parent; /* the pair that it was reached from */
  guint32 letter;
  guint32 length; /* of the word that reaches it */
} Pair;

typedef struct {
  const NrdAlphabet *alphabet;
  NrdSubsets *sides[N_SIDES];
  guint32 *targets[N_SIDES];
  GArray *pairs;
  GArray *leaders; /* a forest over the subsets of both sides, interleaved */
} Search;

static void
clear_search(Search *self)
{
  for (guint side = 0; side < N_SIDES; side++) {
    g_clear_pointer(&self->sides[side], nrd_subsets_free);
    g_free(self->targets[side]);
  }
  g_array_unref(self->pairs);
  g_array_unref(self->leaders);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Search, clear_search)

static guint32
find_leader(Search *self, const Pair *pair, guint side)
{
  guint32 node = N_SIDES * pair->subsets[side] + side;
  guint32 *leaders = NULL;

  for (guint32 next = self->leaders->len; next <= node; next++)
    g_array_append_val(self->leaders, next);
  leaders = (guint32 *)self->leaders->data;
  while (leaders[node] != node) {
    leaders[node] = leaders[leaders[node]];
    node = leaders[node];
  }
  return node;
}

static GArray *
spell_word(const Search *self, Pair pair)
{
  GArray *word = g_array_set_size(nrd_word_array_new(), pair.length);

  for (; pair.length > 0; pair = g_array_index(self->pairs, Pair, pair.parent))
    g_array_index(word, NrdSymbol, pair.length - 1) = nrd_alphabet_get(self->alphabet, pair.letter);
  return word;
}

static void
visit(Search *self, Pair pair, NrdDifference *difference)
{
  gboolean first_accepts = nrd_subsets_is_accepting(self->sides[0], pair.subsets[0]);
  guint32 one = find_leader(self, &pair, 0);
  guint32 other = find_leader(self, &pair, 1);

  if (first_accepts != nrd_subsets_is_accepting(self->sides[1], pair.subsets[1])) {
    difference->word = spell_word(self, pair);
    difference->first_accepts = first_accepts;
  } else if (one != other) {
    g_array_index(self->leaders, guint32, MAX(one, other)) = MIN(one, other);
    g_array_append_val(self->pairs, pair);
  }
}

static gboolean
expand(Search *self, const Pair *pair, NrdBudget *budget, GError **error)
{
  gsize own_bytes = self->pairs->len * sizeof(Pair) + self->leaders->len * sizeof(guint32);

  for (guint side = 0; side < N_SIDES; side++)
    if (!nrd_subsets_expand(self->sides[side], pair->subsets[side], self->targets[side],
                            own_bytes + nrd_subsets_get_bytes(self->sides[1 - side]), budget,
                            error))
      return FALSE;
  return TRUE;
}

gboolean
nrd_nfa_find_difference(const NrdNfa *first, const NrdNfa *second, NrdDifference *difference,
                        NrdBudget *budget, GError **error)
{
  guint n_letters = first->n_letters;
  g_auto(Search) search = {
    .alphabet = first->alphabet,
    .sides = { nrd_subsets_new(first, NRD_SUBSETS_ESSENTIAL),
               nrd_subsets_new(second, NRD_SUBSETS_ESSENTIAL) },
    .targets = { g_new0(guint32, n_letters + 1), g_new0(guint32, n_letters + 1) },
    .pairs = g_array_new(FALSE, FALSE, sizeof(Pair)),
    .leaders = g_array_new(FALSE, FALSE, sizeof(guint32)),
  };

  *difference = (NrdDifference){ 0 };
  visit(&search, (Pair){ 0 }, difference);
  for (guint32 index = 0; index < search.pairs->len && difference->word == NULL; index++) {
    Pair pair = g_array_index(search.pairs, Pair, index);

    difference->n_lengths = pair.length + 1;
    if (!expand(&search, &pair, budget, error))
      return FALSE;
    for (guint32 letter = 0; letter < n_letters && difference->word == NULL; letter++) {
      Pair next = {
        { search.targets[0][letter], search.targets[1][letter] }, index, letter, pair.length + 1
      };

      visit(&search, next, difference);
    }
  }
  return TRUE;
}
