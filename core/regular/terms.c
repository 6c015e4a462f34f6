/* A term is the sequence of its operator and its operands, or its symbol. The symbols come right
 * after the two constants, in the alphabet's order. */
#include "core/regular/terms.h"

#include "core/base/sequence-table.h"

#include <string.h>

#define FIRST_SYMBOL_TERM 2
#define BRACKETS_LENGTH 2

struct _NrdTerms {
  NrdAlphabet *alphabet;
  NrdSequenceTable *table;
  GArray *facts;
};

static void
add_leaf(NrdTerms *self, NrdRegexOperator op, NrdSymbol symbol)
{
  NrdTermFacts facts = { op, op == NRD_REGEX_EMPTY_WORD, g_utf8_strlen(nrd_symbol_text(symbol), -1),
                         1 };

  nrd_sequence_table_intern(self->table, (guint32[]){ op, symbol }, 2);
  g_array_append_val(self->facts, facts);
}

static gboolean
needs_brackets(NrdRegexOperator outer, NrdRegexOperator inner)
{
  return nrd_regex_operator_get_arity(inner) > 0 && inner < outer;
}

static NrdTermFacts
derive_facts(const NrdTerms *self, NrdRegexOperator op, const NrdTerm *operands, guint count)
{
  NrdTermFacts facts = { op };
  guint n_nullable = 0;

  for (guint i = 0; i < count; i++) {
    NrdTermFacts operand = nrd_terms_get_facts(self, operands[i]);

    n_nullable += operand.nullable;
    facts.length += operand.length + (needs_brackets(op, operand.op) ? BRACKETS_LENGTH : 0);
    facts.width += operand.width;
  }
  if (op == NRD_REGEX_UNION) {
    facts.nullable = n_nullable > 0;
    facts.length += count - 1;
  } else {
    facts.nullable = op == NRD_REGEX_STAR || n_nullable == count;
    facts.length += op == NRD_REGEX_STAR;
  }
  return facts;
}

static const NrdTerm *
get_operands(const NrdTerms *self, NrdTerm term, guint *count)
{
  const guint32 *items = nrd_sequence_table_get(self->table, term, count);

  *count = nrd_regex_operator_get_arity(items[0]) > 0 ? *count - 1 : 0;
  return items + 1;
}

static guint8 *
mark_subterms(const NrdTerms *self, NrdTerm root)
{
  guint8 *used = g_new0(guint8, (gsize)root + 1);

  used[root] = TRUE;
  for (NrdTerm term = root; term > 0; term--) {
    guint count = 0;
    const NrdTerm *operands = get_operands(self, term, &count);

    for (guint i = 0; used[term] && i < count; i++)
      used[operands[i]] = TRUE;
  }
  return used;
}

/* NODES holds the node of each operand. */
static guint32
add_nodes(const NrdTerms *self, NrdTerm term, NrdRegex *regex, const guint32 *nodes)
{
  NrdRegexNode node = { nrd_terms_get_facts(self, term).op };
  guint count = 0;
  const NrdTerm *operands = get_operands(self, term, &count);

  if (node.op == NRD_REGEX_SYMBOL)
    node.symbol = nrd_alphabet_get(self->alphabet, term - FIRST_SYMBOL_TERM);
  if (count > 0)
    node.left = nodes[operands[0]];
  if (count <= 1)
    return nrd_regex_add_node(regex, node);
  for (guint i = 1; i < count; i++) {
    node.right = nodes[operands[i]];
    node.left = nrd_regex_add_node(regex, node);
  }
  return node.left;
}

NrdTerms *
nrd_terms_new(const NrdAlphabet *alphabet)
{
  NrdTerms *self = g_new0(NrdTerms, 1);

  self->alphabet = nrd_alphabet_copy(alphabet);
  self->table = nrd_sequence_table_new();
  self->facts = g_array_new(FALSE, FALSE, sizeof(NrdTermFacts));
  add_leaf(self, NRD_REGEX_EMPTY_SET, NRD_EPSILON);
  add_leaf(self, NRD_REGEX_EMPTY_WORD, NRD_EPSILON);
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(alphabet); letter++)
    add_leaf(self, NRD_REGEX_SYMBOL, nrd_alphabet_get(alphabet, letter));
  return self;
}

void
nrd_terms_free(NrdTerms *self)
{
  nrd_alphabet_free(self->alphabet);
  nrd_sequence_table_free(self->table);
  g_array_unref(self->facts);
  g_free(self);
}

gsize
nrd_terms_get_bytes(const NrdTerms *self)
{
  return nrd_sequence_table_get_bytes(self->table) + self->facts->len * sizeof(NrdTermFacts);
}

NrdTerm
nrd_terms_get_symbol(const NrdTerms *self, NrdSymbol symbol)
{
  return FIRST_SYMBOL_TERM + nrd_alphabet_find(self->alphabet, symbol);
}

NrdTerm
nrd_terms_make(NrdTerms *self, NrdRegexOperator op, const NrdTerm *operands, guint count)
{
  guint32 items[1 + 2 * NRD_MAX_OPERANDS_FLATTENED];
  NrdTerm term = 0;

  if (count == 0)
    return op == NRD_REGEX_UNION ? NRD_TERM_EMPTY_SET : NRD_TERM_EMPTY_WORD;
  if (count == 1 && op != NRD_REGEX_STAR)
    return operands[0];
  items[0] = op;
  memcpy(items + 1, operands, count * sizeof *operands);
  term = nrd_sequence_table_intern(self->table, items, count + 1);
  if (term == self->facts->len) {
    NrdTermFacts facts = derive_facts(self, op, operands, count);

    g_array_append_val(self->facts, facts);
  }
  return term;
}

NrdTermFacts
nrd_terms_get_facts(const NrdTerms *self, NrdTerm term)
{
  return g_array_index(self->facts, NrdTermFacts, term);
}

void
nrd_terms_split(const NrdTerms *self, NrdTerm term, NrdRegexOperator op, NrdOperands *out)
{
  guint count = 0;
  const NrdTerm *operands = get_operands(self, term, &count);

  if (term == (op == NRD_REGEX_UNION ? NRD_TERM_EMPTY_SET : NRD_TERM_EMPTY_WORD))
    return;
  if (nrd_terms_get_facts(self, term).op != op || count > NRD_MAX_OPERANDS_FLATTENED) {
    operands = &term;
    count = 1;
  }
  memcpy(out->terms + out->count, operands, count * sizeof *operands);
  out->count += count;
}

NrdRegex *
nrd_terms_to_regex(const NrdTerms *self, NrdTerm term)
{
  g_autofree guint8 *used = mark_subterms(self, term);
  g_autofree guint32 *nodes = g_new0(guint32, (gsize)term + 1);
  NrdRegex *regex = nrd_regex_new();

  nrd_regex_declare_alphabet(regex, self->alphabet);
  for (NrdTerm subterm = 0; subterm <= term; subterm++)
    if (used[subterm])
      nodes[subterm] = add_nodes(self, subterm, regex, nodes);
  nrd_regex_set_root(regex, nodes[term]);
  return regex;
}
