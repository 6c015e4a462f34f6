/* Counts the trees of each nonterminal and length, and then descends by those weights. */
#include "core/grammar/random-words.h"

#include "core/grammar/forms.h"
#include "core/grammar/hierarchy.h"

#include <gmp.h>

#define ROLL_BITS 32

typedef struct {
  NrdRuleSet *rules; /* in Chomsky normal form */
  guint length;
  mpz_t *counts; /* by nonterminal, then by length */
  guint64 n_bytes;
} Census;

/* A nonterminal that is yet to derive so many symbols. */
typedef struct {
  guint32 letter;
  guint length;
} Goal;

static mpz_ptr
get_count(const Census *self, guint32 letter, guint length)
{
  return self->counts[(gsize)letter * (self->length + 1) + length];
}

/* Adds to TOTAL the trees of LENGTH symbols that begin with the rule for SIDE, split after split,
 * and stops once it exceeds LIMIT, which may be NULL. Returns whether it did; if SIDE has two
 * symbols, HALVES then has the goals of that split, the second first. */
static gboolean
add_trees(const Census *self, NrdWord side, guint length, mpz_ptr total, mpz_srcptr limit,
          Goal halves[2])
{
  if (side.length != MIN(length, 2))
    return FALSE;
  if (side.length < 2) {
    mpz_add_ui(total, total, 1);
    return limit != NULL && mpz_cmp(total, limit) > 0;
  }
  halves[0].letter = nrd_rule_set_find_at(self->rules, side, 1);
  halves[1].letter = nrd_rule_set_find_at(self->rules, side, 0);
  for (guint split = 1; split < length; split++) {
    halves[0].length = length - split;
    halves[1].length = split;
    mpz_addmul(total, get_count(self, halves[1].letter, split),
               get_count(self, halves[0].letter, length - split));
    if (limit != NULL && mpz_cmp(total, limit) > 0)
      return TRUE;
  }
  return FALSE;
}

static gboolean
count_trees(Census *self, guint32 letter, guint length)
{
  const NrdSides *sides = nrd_rule_set_get_sides(self->rules, letter);
  mpz_ptr count = get_count(self, letter, length);
  Goal halves[2];

  for (guint i = 0; i < nrd_sides_count(sides); i++) {
    add_trees(self, nrd_sides_get(sides, i), length, count, NULL, halves);
    if (!nrd_rule_set_spend(self->rules, length))
      return FALSE;
  }
  self->n_bytes += mpz_size(count) * sizeof(mp_limb_t);
  return nrd_budget_allow_bytes(self->rules->budget, self->n_bytes, &self->rules->error);
}

static gboolean
count_all_trees(Census *self)
{
  for (guint length = 0; length <= self->length; length++)
    for (guint32 letter = 0; letter < nrd_rule_set_get_size(self->rules); letter++)
      if (!count_trees(self, letter, length))
        return FALSE;
  return TRUE;
}

/* GMP's own generators may change with its version. Two spare rolls make the bias negligible. */
static void
roll_below(mpz_ptr result, mpz_srcptr bound, GRand *dice)
{
  gsize n_rolls = mpz_sizeinbase(bound, 2) / ROLL_BITS + 3;

  for (gsize i = 0; i < n_rolls; i++) {
    mpz_mul_2exp(result, result, ROLL_BITS);
    mpz_add_ui(result, result, g_rand_int(dice));
  }
  mpz_mod(result, result, bound);
}

static void
expand(const Census *self, Goal goal, GRand *dice, GArray *goals, GArray *word)
{
  const NrdSides *sides = nrd_rule_set_get_sides(self->rules, goal.letter);
  NrdWord side = NRD_EMPTY_WORD;
  Goal halves[2] = { 0 };
  mpz_t chosen;
  mpz_t total;

  mpz_inits(chosen, total, NULL);
  roll_below(chosen, get_count(self, goal.letter, goal.length), dice);
  for (guint i = 0; i < nrd_sides_count(sides); i++) {
    side = nrd_sides_get(sides, i);
    nrd_rule_set_spend(self->rules, goal.length);
    if (add_trees(self, side, goal.length, total, chosen, halves))
      break;
  }
  if (side.length == 2)
    g_array_append_vals(goals, halves, G_N_ELEMENTS(halves));
  else
    g_array_append_vals(word, side.symbols, side.length);
  mpz_clears(chosen, total, NULL);
}

static GArray *
draw_word(Census *self, GRand *dice)
{
  g_autoptr(GArray) goals = g_array_new(FALSE, FALSE, sizeof(Goal));
  GArray *word = nrd_word_array_new();
  Goal goal = { NRD_START_LETTER, self->length };

  self->n_bytes += self->length * sizeof(NrdSymbol);
  nrd_budget_allow_bytes(self->rules->budget, self->n_bytes, &self->rules->error);
  g_array_append_val(goals, goal);
  while (goals->len > 0 && self->rules->error == NULL) {
    goal = g_array_index(goals, Goal, goals->len - 1);
    g_array_set_size(goals, goals->len - 1);
    expand(self, goal, dice, goals, word);
  }
  return word;
}

static void
draw_words(NrdRuleSet *rules, guint length, guint n_words, GRand *dice, GPtrArray *words)
{
  guint64 n_counts = nrd_rule_set_get_size(rules) * ((guint64)length + 1);
  Census census = { rules, length, NULL, n_counts * sizeof(mpz_t) };

  if (rules->error != NULL || !nrd_budget_allow_bytes(rules->budget, census.n_bytes, &rules->error))
    return;
  census.counts = g_new(mpz_t, n_counts);
  for (gsize i = 0; i < n_counts; i++)
    mpz_init(census.counts[i]);
  if (count_all_trees(&census) && mpz_sgn(get_count(&census, NRD_START_LETTER, length)) > 0)
    while (words->len < n_words && rules->error == NULL)
      g_ptr_array_add(words, draw_word(&census, dice));
  for (gsize i = 0; i < n_counts; i++)
    mpz_clear(census.counts[i]);
  g_free(census.counts);
}

GPtrArray *
nrd_grammar_draw_words(const NrdGrammar *grammar, guint length, guint n_words, GRand *dice,
                       NrdBudget *budget, GError **error)
{
  g_autoptr(GPtrArray) words = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
  g_autoptr(NrdRuleSet) rules = NULL;

  if (!nrd_check_context_free(grammar, error))
    return NULL;
  rules = nrd_rule_set_new(grammar, budget);
  nrd_make_cnf(rules);
  draw_words(rules, length, n_words, dice, words);
  if (rules->error != NULL) {
    g_propagate_error(error, g_steal_pointer(&rules->error));
    return NULL;
  }
  return g_steal_pointer(&words);
}
