/* Each identity looks only at the top of its operands. The operations stand in layers (plain union,
 * star, concatenation, union) and use only earlier ones, so nothing recurses. */
#include "core/regular/simplify.h"

#include <string.h>

#define NO_TERM G_MAXUINT32

static NrdOperands
split(const NrdTerms *self, NrdTerm term, NrdRegexOperator op)
{
  NrdOperands operands;

  operands.count = 0;
  nrd_terms_split(self, term, op, &operands);
  return operands;
}

static gboolean
is_star(const NrdTerms *self, NrdTerm term)
{
  return nrd_terms_get_facts(self, term).op == NRD_REGEX_STAR;
}

static gboolean
is_nullable(const NrdTerms *self, NrdTerm term)
{
  return nrd_terms_get_facts(self, term).nullable;
}

static guint64
get_length(const NrdTerms *self, NrdTerm term)
{
  return nrd_terms_get_facts(self, term).length;
}

/* r for r*, and any other term as it is. */
static NrdTerm
strip_star(const NrdTerms *self, NrdTerm term)
{
  return is_star(self, term) ? split(self, term, NRD_REGEX_STAR).terms[0] : term;
}

/* The concatenation of the factors from FIRST up to END. */
static NrdTerm
join_factors(NrdTerms *self, const NrdOperands *factors, guint first, guint end)
{
  return nrd_terms_make(self, NRD_REGEX_CONCAT, factors->terms + first, end - first);
}

static void
remove_operand(NrdOperands *operands, guint index)
{
  operands->count--;
  memmove(operands->terms + index, operands->terms + index + 1,
          (operands->count - index) * sizeof(NrdTerm));
}

/* Whether the factors read p(qp)*q, with the star at INDEX. */
static gboolean
is_repetition(const NrdTerms *self, const NrdOperands *factors, guint index)
{
  NrdOperands body;

  if (!is_star(self, factors->terms[index]))
    return FALSE;
  body = split(self, strip_star(self, factors->terms[index]), NRD_REGEX_CONCAT);
  if (body.count + 1 != factors->count)
    return FALSE;
  for (guint i = 0; i < body.count; i++)
    if (body.terms[i] != factors->terms[(index + 1 + i) % factors->count])
      return FALSE;
  return TRUE;
}

/* r* for a term that is r one or more times, such as rr* or r*r; any other term as it is. */
static NrdTerm
star_of_repetition(NrdTerms *self, NrdTerm term)
{
  NrdOperands factors = split(self, term, NRD_REGEX_CONCAT);

  for (guint index = 0; index < factors.count; index++) {
    if (is_repetition(self, &factors, index)) {
      NrdTerm body = NO_TERM;

      remove_operand(&factors, index);
      body = join_factors(self, &factors, 0, factors.count);
      return nrd_terms_make(self, NRD_REGEX_STAR, &body, 1);
    }
  }
  return term;
}

static gboolean
comes_before(const NrdTerms *self, NrdTerm first, NrdTerm second)
{
  if (get_length(self, first) != get_length(self, second))
    return get_length(self, first) < get_length(self, second);
  return first < second;
}

/* Keeps the alternatives short first and without repeats, so that equal unions are equal terms. */
static void
insert_alternative(const NrdTerms *self, NrdOperands *alternatives, NrdTerm term)
{
  guint index = alternatives->count;

  while (index > 0 && comes_before(self, term, alternatives->terms[index - 1]))
    index--;
  if (index > 0 && alternatives->terms[index - 1] == term)
    return;
  memmove(alternatives->terms + index + 1, alternatives->terms + index,
          (alternatives->count - index) * sizeof(NrdTerm));
  alternatives->terms[index] = term;
  alternatives->count++;
}

/* r + r = r; ε + rr* = r*; and ε + r = r if r matches ε. */
static NrdTerm
join_alternatives(NrdTerms *self, const NrdOperands *alternatives)
{
  NrdOperands kept = { 0 };
  gboolean has_empty_word = FALSE;
  gboolean nullable = FALSE;

  for (guint i = 0; i < alternatives->count; i++)
    has_empty_word |= alternatives->terms[i] == NRD_TERM_EMPTY_WORD;
  for (guint i = 0; i < alternatives->count; i++) {
    NrdTerm term = alternatives->terms[i];

    if (term == NRD_TERM_EMPTY_WORD)
      continue;
    if (has_empty_word)
      term = star_of_repetition(self, term);
    nullable |= is_nullable(self, term);
    insert_alternative(self, &kept, term);
  }
  if (has_empty_word && !nullable)
    insert_alternative(self, &kept, NRD_TERM_EMPTY_WORD);
  return nrd_terms_make(self, NRD_REGEX_UNION, kept.terms, kept.count);
}

static NrdTerm
unite_plainly(NrdTerms *self, NrdTerm first, NrdTerm second)
{
  NrdOperands alternatives = split(self, first, NRD_REGEX_UNION);

  nrd_terms_split(self, second, NRD_REGEX_UNION, &alternatives);
  return join_alternatives(self, &alternatives);
}

/* Under a star, ε adds nothing, r* and rr* add what r does, and r*s* adds what r + s does. */
static NrdTerm
loosen(NrdTerms *self, NrdTerm body)
{
  NrdOperands alternatives = split(self, body, NRD_REGEX_UNION);
  NrdOperands kept = { 0 };
  NrdTerm loose = NRD_TERM_EMPTY_SET;

  for (guint i = 0; i < alternatives.count; i++) {
    NrdTerm term = star_of_repetition(self, alternatives.terms[i]);
    NrdOperands parts;

    if (!is_nullable(self, term)) {
      kept.terms[kept.count++] = term;
      continue;
    }
    parts = split(self, term, NRD_REGEX_CONCAT);
    for (guint part = 0; part < parts.count; part++)
      loose = unite_plainly(self, loose, strip_star(self, parts.terms[part]));
  }
  nrd_terms_split(self, loose, NRD_REGEX_UNION, &kept);
  return join_alternatives(self, &kept);
}

/* Whether STAR is a star that plainly matches all that TERM does. */
static gboolean
covers(NrdTerms *self, NrdTerm star, NrdTerm term)
{
  return is_star(self, star) && nrd_terms_star(self, unite_plainly(self, star, term)) == star;
}

/* (r + s)* if STAR is r*, and OTHER is (sr*)* after it or (r*s)* before it; otherwise NO_TERM. */
static NrdTerm
denest(NrdTerms *self, NrdTerm star, NrdTerm other, gboolean after)
{
  NrdOperands factors;
  guint index = 0;

  if (!is_star(self, star) || !is_star(self, other))
    return NO_TERM;
  factors = split(self, strip_star(self, other), NRD_REGEX_CONCAT);
  index = after ? factors.count - 1 : 0;
  if (factors.count < 2 || factors.terms[index] != star)
    return NO_TERM;
  remove_operand(&factors, index);
  return nrd_terms_star(self,
                        unite_plainly(self, star, join_factors(self, &factors, 0, factors.count)));
}

/* One factor in place of two neighbours, or NO_TERM. */
static NrdTerm
fuse(NrdTerms *self, NrdTerm left, NrdTerm right)
{
  NrdTerm fused = NO_TERM;

  if (!is_nullable(self, left) || !is_nullable(self, right))
    return NO_TERM;
  if (covers(self, left, right))
    return left;
  if (covers(self, right, left))
    return right;
  fused = denest(self, left, right, TRUE);
  return fused != NO_TERM ? fused : denest(self, right, left, FALSE);
}

/* p(r + s)t for prt + pst, if that has fewer symbols; otherwise NO_TERM. */
static NrdTerm
factor_out(NrdTerms *self, NrdTerm first, NrdTerm second)
{
  NrdOperands one = split(self, first, NRD_REGEX_CONCAT);
  NrdOperands other = split(self, second, NRD_REGEX_CONCAT);
  guint shorter = MIN(one.count, other.count);
  guint before = 0;
  guint after = 0;
  NrdTerm term = NO_TERM;

  while (before < shorter && one.terms[before] == other.terms[before])
    before++;
  while (before + after < shorter &&
         one.terms[one.count - after - 1] == other.terms[other.count - after - 1])
    after++;
  if (before + after == 0)
    return NO_TERM;
  term = unite_plainly(self, join_factors(self, &one, before, one.count - after),
                       join_factors(self, &other, before, other.count - after));
  term = nrd_terms_concatenate(self, join_factors(self, &one, 0, before), term);
  term = nrd_terms_concatenate(self, term, join_factors(self, &one, one.count - after, one.count));
  if (nrd_terms_get_facts(self, term).width >=
      nrd_terms_get_facts(self, first).width + nrd_terms_get_facts(self, second).width)
    return NO_TERM;
  return term;
}

/* One alternative in place of two, or NO_TERM. */
static NrdTerm
merge(NrdTerms *self, NrdTerm first, NrdTerm second)
{
  if (first == second || covers(self, first, second))
    return first;
  if (covers(self, second, first))
    return second;
  return factor_out(self, first, second);
}

static void
add_alternative(NrdTerms *self, NrdOperands *alternatives, NrdTerm term)
{
  for (guint i = 0; i < alternatives->count;) {
    NrdTerm merged = merge(self, alternatives->terms[i], term);

    if (merged == NO_TERM) {
      i++;
    } else {
      remove_operand(alternatives, i);
      term = merged;
      i = 0;
    }
  }
  alternatives->terms[alternatives->count++] = term;
}

NrdTerm
nrd_terms_star(NrdTerms *self, NrdTerm term)
{
  NrdTerm body = loosen(self, term);

  for (NrdTerm next = loosen(self, body); get_length(self, next) < get_length(self, body);
       next = loosen(self, body))
    body = next;
  if (body == NRD_TERM_EMPTY_SET || body == NRD_TERM_EMPTY_WORD)
    return NRD_TERM_EMPTY_WORD;
  return is_star(self, body) ? body : nrd_terms_make(self, NRD_REGEX_STAR, &body, 1);
}

NrdTerm
nrd_terms_concatenate(NrdTerms *self, NrdTerm first, NrdTerm second)
{
  NrdOperands factors = split(self, first, NRD_REGEX_CONCAT);
  guint seam = factors.count;

  if (first == NRD_TERM_EMPTY_SET || second == NRD_TERM_EMPTY_SET)
    return NRD_TERM_EMPTY_SET;
  nrd_terms_split(self, second, NRD_REGEX_CONCAT, &factors);
  if (seam > 0 && seam < factors.count) {
    NrdTerm fused = fuse(self, factors.terms[seam - 1], factors.terms[seam]);

    if (fused != NO_TERM) {
      factors.terms[seam - 1] = fused;
      remove_operand(&factors, seam);
    }
  }
  return join_factors(self, &factors, 0, factors.count);
}

NrdTerm
nrd_terms_unite(NrdTerms *self, NrdTerm first, NrdTerm second)
{
  NrdOperands alternatives = split(self, first, NRD_REGEX_UNION);
  NrdOperands more = split(self, second, NRD_REGEX_UNION);
  NrdTerm merged = NO_TERM;

  if (alternatives.count == 0 || more.count == 0)
    return alternatives.count == 0 ? second : first;
  /* A whole union may be a factor of the other side. */
  merged = merge(self, first, second);
  if (merged != NO_TERM)
    return merged;
  for (guint i = 0; i < more.count; i++)
    add_alternative(self, &alternatives, more.terms[i]);
  return join_alternatives(self, &alternatives);
}
