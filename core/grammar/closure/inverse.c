/* The inverse image under a homomorphism, as the product of the grammar with the map's decoder.
 *
 * A span is a symbol with two states. It is live if the symbol derives a word that takes the
 * decoder from the one to the other. The live spans are found from the terminals up, and then those
 * that the start needs become nonterminals, so that nothing useless is built. */
#include "core/explain/phrase.h"
#include "core/grammar/closure/closure.h"
#include "core/grammar/closure/decoder.h"
#include "core/grammar/closure/edits.h"
#include "core/grammar/rule-names.h"
#include "core/grammar/rule-steps.h"

#include <glib/gi18n-lib.h>

typedef struct {
  guint32 code; /* of a symbol, in the cfg */
  guint32 from;
  guint32 to;
} Span;

/* Its flag, its symbol and its place in the queue. */
#define BYTES_PER_SPAN (1 + sizeof(NrdSymbol) + sizeof(Span))

typedef struct {
  NrdRuleSet *rules;
  const NrdDecoder *decoder;
  const NrdCfg *cfg;        /* the given grammar; no right side has more than two symbols */
  const NrdAlphabet *names; /* of its nonterminals */
  GArray *queue;            /* Span */
  guint8 *live;             /* by span */
  NrdSymbol *symbols;       /* by span; NRD_EPSILON until it is needed */
  NrdSymbol padding;        /* derives any erased symbols; NRD_EPSILON if there are none */
} Product;

static gsize
index_of(const Product *self, Span span)
{
  gsize n_states = self->decoder->n_states;

  return (span.code * n_states + span.from) * n_states + span.to;
}

static gboolean
is_live(const Product *self, Span span)
{
  return self->live[index_of(self, span)];
}

static void
make_live(Product *self, Span span)
{
  if (is_live(self, span))
    return;
  self->live[index_of(self, span)] = TRUE;
  g_array_append_val(self->queue, span);
}

static guint
get_length(const NrdCfg *cfg, guint rule)
{
  return nrd_cfg_get_end(cfg, rule) - cfg->firsts[rule];
}

/* For each code, a GArray of the rules that have it on the right, or with BY_LEFT on the left. */
static GPtrArray *
index_rules(const NrdCfg *cfg, gboolean by_left)
{
  GPtrArray *lists = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);

  for (guint32 code = 0; code < cfg->first_end; code++)
    g_ptr_array_add(lists, g_array_new(FALSE, FALSE, sizeof(guint)));
  for (guint rule = 0; rule < cfg->n_rules; rule++) {
    if (by_left)
      g_array_append_val(lists->pdata[nrd_cfg_get_left(cfg, rule)], rule);
    for (guint32 at = cfg->firsts[rule]; !by_left && at < nrd_cfg_get_end(cfg, rule); at++)
      g_array_append_val(lists->pdata[cfg->codes[at]], rule);
  }
  return lists;
}

static void
seed_live(Product *self)
{
  const NrdDecoder *decoder = self->decoder;

  for (guint i = 0; i < decoder->moves->len; i++) {
    NrdDecoderMove move = g_array_index(decoder->moves, NrdDecoderMove, i);
    guint32 code = nrd_cfg_find_terminal(self->cfg, move.read);

    if (code != NRD_NO_LETTER)
      make_live(self, (Span){ code, move.from, move.to });
  }
  for (guint rule = 0; rule < self->cfg->n_rules; rule++)
    for (guint32 state = 0; get_length(self->cfg, rule) == 0 && state < decoder->n_states; state++)
      make_live(self, (Span){ nrd_cfg_get_left(self->cfg, rule), state, state });
}

/* SPAN is live, and its symbol is on the right of RULE. */
static void
spread(Product *self, Span span, guint rule)
{
  const guint32 *side = self->cfg->codes + self->cfg->firsts[rule];
  guint32 left = nrd_cfg_get_left(self->cfg, rule);

  if (get_length(self->cfg, rule) == 1) {
    make_live(self, (Span){ left, span.from, span.to });
    return;
  }
  for (guint32 state = 0; state < self->decoder->n_states; state++) {
    if (side[0] == span.code && is_live(self, (Span){ side[1], span.to, state }))
      make_live(self, (Span){ left, span.from, state });
    if (side[1] == span.code && is_live(self, (Span){ side[0], state, span.from }))
      make_live(self, (Span){ left, state, span.to });
  }
}

/* Calls VISIT for each span of the queue, as that grows, with each rule listed for its symbol. */
static void
work_off_queue(Product *self, gboolean by_left, void (*visit)(Product *, Span, guint))
{
  g_autoptr(GPtrArray) lists = index_rules(self->cfg, by_left);

  for (guint next = 0; next < self->queue->len && self->rules->error == NULL; next++) {
    Span span = g_array_index(self->queue, Span, next);
    const GArray *list = lists->pdata[span.code];

    for (guint i = 0; i < list->len && nrd_rule_set_spend(self->rules, self->decoder->n_states);
         i++)
      visit(self, span, g_array_index(list, guint, i));
  }
  g_array_set_size(self->queue, 0);
}

/* What the decoder writes on reading the span's terminal as the end of an image. */
static NrdSymbol
make_output(Product *self, Span span)
{
  const GArray *moves = self->decoder->moves;
  g_autoptr(GArray) written = nrd_word_array_new();
  guint32 left = 0;

  nrd_rule_set_spend(self->rules, moves->len);
  for (guint i = 0; i < moves->len; i++) {
    NrdDecoderMove move = g_array_index(moves, NrdDecoderMove, i);

    if (move.from == span.from && move.to == span.to &&
        nrd_cfg_find_terminal(self->cfg, move.read) == span.code)
      g_array_append_val(written, move.written);
  }
  if (written->len == 1 && self->padding == NRD_EPSILON)
    return g_array_index(written, NrdSymbol, 0);
  left = nrd_rule_set_add_nonterminal(
      self->rules, nrd_name_pair(self->rules, "X", g_array_index(written, NrdSymbol, 0)));
  for (guint i = 0; i < written->len; i++)
    nrd_add_short_rule(self->rules, left, g_array_index(written, NrdSymbol, i), self->padding);
  return nrd_rule_set_get_symbol(self->rules, left);
}

static NrdSymbol
make_nonterminal(Product *self, Span span)
{
  g_autofree char *suffix = g_strdup_printf("_%u_%u", span.from, span.to);
  const char *base = nrd_symbol_text(nrd_alphabet_get(self->names, span.code));
  NrdSymbol symbol = nrd_name_after(self->rules, base, suffix);

  nrd_rule_set_add_nonterminal(self->rules, symbol);
  g_array_append_val(self->queue, span);
  return symbol;
}

/* What stands for a live span in a right side: NRD_EPSILON for a move that writes nothing. */
static NrdSymbol
get_symbol(Product *self, Span span)
{
  NrdSymbol *symbol = &self->symbols[index_of(self, span)];

  if (*symbol != NRD_EPSILON)
    return *symbol;
  if (nrd_cfg_is_nonterminal(self->cfg, span.code))
    *symbol = make_nonterminal(self, span);
  else if (span.to == NRD_BETWEEN_IMAGES)
    *symbol = make_output(self, span);
  return *symbol;
}

/* Adds the rules that RULE gives SPAN, whose symbol is its left side. */
static void
expand(Product *self, Span span, guint rule)
{
  const guint32 *side = self->cfg->codes + self->cfg->firsts[rule];
  guint length = get_length(self->cfg, rule);
  guint32 left = nrd_alphabet_find(self->rules->nonterminals, get_symbol(self, span));
  Span whole = { side[0], span.from, span.to };

  if (length == 0 && span.from == span.to)
    nrd_add_short_rule(self->rules, left, NRD_EPSILON, NRD_EPSILON);
  if (length == 1 && is_live(self, whole))
    nrd_add_short_rule(self->rules, left, get_symbol(self, whole), NRD_EPSILON);
  for (guint32 middle = 0; length == 2 && middle < self->decoder->n_states; middle++) {
    Span first = { side[0], span.from, middle };
    Span second = { side[1], middle, span.to };

    if (is_live(self, first) && is_live(self, second)) {
      NrdSymbol head = get_symbol(self, first);

      nrd_add_short_rule(self->rules, left, head, get_symbol(self, second));
    }
  }
}

static void
add_padding(Product *self)
{
  NrdWord erased = nrd_word_of(self->decoder->erased);
  guint32 left = 0;

  if (erased.length == 0)
    return;
  self->padding = nrd_name_after(self->rules, "E", "");
  left = nrd_rule_set_add_nonterminal(self->rules, self->padding);
  for (guint i = 0; i < erased.length; i++)
    nrd_add_short_rule(self->rules, left, erased.symbols[i], self->padding);
  nrd_add_short_rule(self->rules, left, NRD_EPSILON, NRD_EPSILON);
}

static void
tell_product(const Product *self)
{
  g_autofree char *padding = NULL;
  NrdStep *step = nrd_steps_tell(
      self->rules,
      _("A nonterminal A_p_q derives what the transducer writes as it reads a word of A from state "
        "p to state q. A rule A → B C gives A_p_q → B_p_r C_r_q for each state r, and a terminal "
        "gives way to what its move writes. The start symbol asks for a run from 0 to 0. Only the "
        "useful nonterminals are built."));

  if (step == NULL || self->padding == NRD_EPSILON)
    return;
  padding = nrd_phrase_symbol(self->padding);
  nrd_step_add_sentence(step,
                        _("Symbols whose image is ε may stand anywhere, so %s derives any number "
                          "of them, at the beginning and after every other symbol."),
                        padding);
}

static void
build(Product *self)
{
  Span start = { self->cfg->start, NRD_BETWEEN_IMAGES, NRD_BETWEEN_IMAGES };

  seed_live(self);
  work_off_queue(self, FALSE, spread);
  if (!is_live(self, start)) {
    nrd_steps_tell(self->rules, _("No word of the grammar takes the transducer from 0 to 0, so "
                                  "none is an image, and the result is empty."));
    return;
  }
  add_padding(self);
  nrd_add_short_rule(self->rules, NRD_START_LETTER, self->padding, get_symbol(self, start));
  work_off_queue(self, TRUE, expand);
  tell_product(self);
}

/* Leaves a new start symbol without rules, over other terminals. */
static void
start_afresh(NrdRuleSet *rules, const NrdAlphabet *terminals)
{
  g_autofree guint8 *none = g_new0(guint8, nrd_rule_set_get_size(rules) + 1);

  nrd_alphabet_add_all(rules->taken, terminals);
  nrd_add_new_start(rules);
  nrd_rule_set_keep(rules, none);
  nrd_alphabet_free(rules->terminals);
  rules->terminals = nrd_alphabet_copy(terminals);
}

static void
multiply(NrdRuleSet *rules, const NrdDecoder *decoder, const NrdAlphabet *terminals)
{
  g_autoptr(NrdCfg) cfg = nrd_rule_set_to_cfg(rules);
  g_autoptr(NrdAlphabet) names = nrd_alphabet_copy(rules->nonterminals);
  g_autoptr(GArray) queue = g_array_new(FALSE, FALSE, sizeof(Span));
  g_autofree guint8 *live = NULL;
  g_autofree NrdSymbol *symbols = NULL;
  guint64 n_pairs = (guint64)decoder->n_states * decoder->n_states;
  guint64 n_bytes = 0;

  if (!g_uint64_checked_mul(&n_bytes, n_pairs, cfg->first_end * BYTES_PER_SPAN))
    n_bytes = G_MAXINT64;
  if (rules->error != NULL || !nrd_budget_allow_bytes(rules->budget, n_bytes, &rules->error))
    return;
  live = g_new0(guint8, n_pairs * cfg->first_end);
  symbols = g_new0(NrdSymbol, n_pairs * cfg->first_end);
  start_afresh(rules, terminals);
  build(&(Product){ rules, decoder, cfg, names, queue, live, symbols });
}

void
nrd_closure_inverse_homomorphism(NrdRuleSet *rules, const NrdSymbolMap *map)
{
  g_autoptr(NrdDecoder) decoder = nrd_decoder_new(map);
  g_autofree char *phrase = nrd_symbol_map_phrase(map);
  NrdStep *step = NULL;

  nrd_split_longer_rules(rules, 2);
  step = nrd_steps_tell(rules,
                        _("A transducer undoes the map %s. It reads an image and writes the symbol "
                          "that the image comes from. It is in state 0 between images, and its "
                          "other states remember how much of the next image it has read."),
                        phrase);
  if (step != NULL)
    nrd_decoder_show(decoder, step);
  multiply(rules, decoder, map->sources);
}
