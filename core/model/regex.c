#include "core/model/regex.h"

struct _NrdRegex {
  GArray *nodes;
  guint32 root;
  NrdAlphabet *alphabet;
  gboolean alphabet_declared;
  NrdPlusMeaning plus_meaning;
  char *spelling;
};

static void
clear_regex(gpointer data)
{
  NrdRegex *self = data;

  g_array_unref(self->nodes);
  nrd_alphabet_free(self->alphabet);
  g_free(self->spelling);
}

NrdRegex *
nrd_regex_new(void)
{
  NrdRegex *self = g_atomic_rc_box_new0(NrdRegex);

  self->nodes = g_array_new(FALSE, FALSE, sizeof(NrdRegexNode));
  self->alphabet = nrd_alphabet_new();
  self->root = nrd_regex_add_node(self, (NrdRegexNode){ .op = NRD_REGEX_EMPTY_SET });
  return self;
}

NrdRegex *
nrd_regex_ref(NrdRegex *self)
{
  return g_atomic_rc_box_acquire(self);
}

void
nrd_regex_unref(NrdRegex *self)
{
  g_atomic_rc_box_release_full(self, clear_regex);
}

guint32
nrd_regex_add_node(NrdRegex *self, NrdRegexNode node)
{
  guint arity = nrd_regex_operator_get_arity(node.op);

  g_return_val_if_fail(arity < 1 || node.left < self->nodes->len, 0);
  g_return_val_if_fail(arity < 2 || node.right < self->nodes->len, 0);

  if (node.op == NRD_REGEX_SYMBOL)
    nrd_alphabet_add(self->alphabet, node.symbol);
  g_array_append_val(self->nodes, node);
  return self->nodes->len - 1;
}

guint
nrd_regex_get_n_nodes(const NrdRegex *self)
{
  return self->nodes->len;
}

NrdRegexNode
nrd_regex_get_node(const NrdRegex *self, guint32 index)
{
  return g_array_index(self->nodes, NrdRegexNode, index);
}

guint32
nrd_regex_get_root(const NrdRegex *self)
{
  return self->root;
}

void
nrd_regex_set_root(NrdRegex *self, guint32 root)
{
  g_return_if_fail(root < self->nodes->len);

  self->root = root;
}

guint
nrd_regex_operator_get_arity(NrdRegexOperator op)
{
  switch (op) {
  case NRD_REGEX_EMPTY_SET:
  case NRD_REGEX_EMPTY_WORD:
  case NRD_REGEX_SYMBOL:
    return 0;
  case NRD_REGEX_UNION:
  case NRD_REGEX_CONCAT:
    return 2;
  default:
    return 1;
  }
}

const NrdAlphabet *
nrd_regex_get_alphabet(const NrdRegex *self)
{
  return self->alphabet;
}

gboolean
nrd_regex_has_declared_alphabet(const NrdRegex *self)
{
  return self->alphabet_declared;
}

void
nrd_regex_declare_alphabet(NrdRegex *self, const NrdAlphabet *alphabet)
{
  nrd_alphabet_add_all(self->alphabet, alphabet);
  self->alphabet_declared = TRUE;
}

NrdPlusMeaning
nrd_regex_get_plus_meaning(const NrdRegex *self)
{
  return self->plus_meaning;
}

void
nrd_regex_set_plus_meaning(NrdRegex *self, NrdPlusMeaning meaning)
{
  self->plus_meaning = meaning;
}

const char *
nrd_regex_get_spelling(const NrdRegex *self)
{
  return self->spelling;
}

void
nrd_regex_set_spelling(NrdRegex *self, const char *spelling)
{
  g_free(self->spelling);
  self->spelling = g_strdup(spelling);
}
