#include "core/grammar/tables/examples.h"

#include "core/explain/phrase.h"

static guint
count_kept(const NrdExample *self)
{
  return (guint)MIN(self->length, NRD_EXAMPLE_SYMBOLS);
}

NrdExample *
nrd_examples_find_yields(NrdAugmented *grammar)
{
  const NrdCfg *cfg = grammar->cfg;
  NrdExample *yields = g_new0(NrdExample, cfg->first_end);
  gboolean improved = TRUE;

  for (guint32 code = cfg->n_nonterminals; code < cfg->first_end; code++)
    yields[code] = (NrdExample){ TRUE, 1, { nrd_augmented_get_symbol(grammar, code) } };
  while (improved && nrd_augmented_spend(grammar, cfg->firsts[cfg->n_rules])) {
    improved = FALSE;
    for (guint rule = cfg->n_rules; rule-- > 0;) {
      NrdExample word = NRD_EMPTY_EXAMPLE;

      for (guint32 dot = cfg->firsts[rule]; dot < nrd_cfg_get_end(cfg, rule); dot++)
        nrd_example_append(&word, &yields[cfg->codes[dot]]);
      improved |= nrd_example_improve(&yields[nrd_cfg_get_left(cfg, rule)], &word);
    }
  }
  return yields;
}

void
nrd_example_append(NrdExample *self, const NrdExample *tail)
{
  guint n_kept = count_kept(self);

  for (guint i = 0; i < count_kept(tail) && n_kept + i < NRD_EXAMPLE_SYMBOLS; i++)
    self->symbols[n_kept + i] = tail->symbols[i];
  self->length += tail->length;
  self->exists = self->exists && tail->exists;
}

gboolean
nrd_example_improve(NrdExample *self, const NrdExample *offer)
{
  if (!offer->exists || (self->exists && self->length <= offer->length))
    return FALSE;
  *self = *offer;
  return TRUE;
}

char *
nrd_example_to_text(const NrdExample *self, const NrdAugmented *grammar)
{
  g_autofree char *text = nrd_phrase_word((NrdWord){ self->symbols, count_kept(self) },
                                          nrd_grammar_get_terminals(grammar->source));

  return g_strconcat(text, self->length > NRD_EXAMPLE_SYMBOLS ? "…" : "", NULL);
}
