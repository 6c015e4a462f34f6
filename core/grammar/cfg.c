#include "core/grammar/cfg.h"

#include "core/grammar/hierarchy.h"

static void
append_rule(const NrdCfg *self, GArray *codes, NrdRule rule, const NrdAlphabet *nonterminals)
{
  guint32 end = self->first_end + nrd_alphabet_find(nonterminals, rule.left.symbols[0]);

  for (guint i = 0; i < rule.right.length; i++) {
    guint32 code = nrd_alphabet_find(nonterminals, rule.right.symbols[i]);

    if (code == NRD_NO_LETTER)
      code = nrd_cfg_find_terminal(self, rule.right.symbols[i]);
    g_array_append_val(codes, code);
  }
  g_array_append_val(codes, end);
}

NrdCfg *
nrd_cfg_new(const NrdGrammar *grammar, GError **error)
{
  const NrdAlphabet *nonterminals = nrd_grammar_get_nonterminals(grammar);
  g_autoptr(GArray) codes = g_array_new(FALSE, FALSE, sizeof(guint32));
  NrdCfg *self = NULL;

  if (!nrd_check_context_free(grammar, error))
    return NULL;
  self = g_new0(NrdCfg, 1);
  self->terminals = nrd_alphabet_copy(nrd_grammar_get_terminals(grammar));
  self->n_nonterminals = nrd_alphabet_get_size(nonterminals);
  self->first_end = self->n_nonterminals + nrd_alphabet_get_size(self->terminals);
  self->start = nrd_alphabet_find(nonterminals, nrd_grammar_get_start(grammar));
  self->n_rules = nrd_grammar_get_n_rules(grammar);
  self->firsts = g_new0(guint32, self->n_rules + 1);
  for (guint rule = 0; rule < self->n_rules; rule++) {
    append_rule(self, codes, nrd_grammar_get_rule(grammar, rule), nonterminals);
    self->firsts[rule + 1] = codes->len;
  }
  self->codes = g_array_steal(codes, NULL);
  return self;
}

void
nrd_cfg_free(NrdCfg *self)
{
  nrd_alphabet_free(self->terminals);
  g_free(self->firsts);
  g_free(self->codes);
  g_free(self);
}

guint32
nrd_cfg_find_terminal(const NrdCfg *self, NrdSymbol symbol)
{
  guint32 letter = nrd_alphabet_find(self->terminals, symbol);

  return letter != NRD_NO_LETTER ? self->n_nonterminals + letter : NRD_NO_LETTER;
}
