#include "core/grammar/tables/moves.h"

#include "core/explain/phrase.h"

#include <glib/gi18n-lib.h>

static const NrdAlphabet *
get_terminals(const NrdMoves *self)
{
  return nrd_grammar_get_terminals(self->grammar->source);
}

static char *
spell_word(const NrdMoves *self)
{
  return nrd_phrase_word(nrd_word_of(self->word), get_terminals(self));
}

static char *
spell_next(const NrdMoves *self)
{
  return nrd_phrase_symbol(self->n_read < self->word->len
                               ? g_array_index(self->word, NrdSymbol, self->n_read)
                               : nrd_augmented_get_symbol(self->grammar, self->grammar->end));
}

static char *
spell_input_left(const NrdMoves *self)
{
  const char *end = nrd_tell_name(self->grammar, self->grammar->end);
  g_autofree char *rest = NULL;

  if (self->n_read == self->word->len)
    return g_strdup(end);
  rest = nrd_phrase_side((NrdWord){ &g_array_index(self->word, NrdSymbol, self->n_read),
                                    self->word->len - self->n_read });
  return g_strjoin(" ", rest, end, NULL);
}

static NrdStep *
end_in_rejection(NrdMoves *self, NrdStep *step, const char *stack)
{
  g_autofree char *word = spell_word(self);

  nrd_step_add_sentence(step, _("The word “%s” is rejected."), word);
  nrd_moves_add_row(self, step, stack, _("error"));
  return step;
}

static NrdStep *
tell_failure(NrdMoves *self)
{
  g_autofree char *next = spell_next(self);

  if (self->n_read == self->word->len)
    return nrd_explanation_add_step(self->explanation, _("The input ends too early."));
  if (nrd_moves_peek(self) == NRD_NO_LETTER)
    return nrd_explanation_add_step(self->explanation,
                                    _("Symbol %u, “%s”, is not a terminal of the grammar."),
                                    self->n_read + 1, next);
  return nrd_explanation_add_step(self->explanation, _("There is no move for symbol %u, “%s”."),
                                  self->n_read + 1, next);
}

NrdMoves *
nrd_moves_new(NrdAugmented *grammar, const char *text, NrdExplanation *explanation)
{
  NrdMoves *self = g_new0(NrdMoves, 1);

  self->grammar = grammar;
  self->explanation = explanation;
  self->word = nrd_word_split(text, get_terminals(self), NULL);
  self->table = nrd_table_new((const char *[]){ _("Stack"), _("Input Left"), _("Action"), NULL });
  nrd_explanation_begin_section(explanation, _("The Parse"));
  return self;
}

void
nrd_moves_free(NrdMoves *self)
{
  g_array_unref(self->word);
  nrd_table_unref(self->table);
  g_free(self);
}

guint32
nrd_moves_peek(const NrdMoves *self)
{
  guint32 code = 0;

  if (self->n_read == self->word->len)
    return self->grammar->end;
  code =
      nrd_cfg_find_terminal(self->grammar->cfg, g_array_index(self->word, NrdSymbol, self->n_read));
  return code == self->grammar->end ? NRD_NO_LETTER : code;
}

gboolean
nrd_moves_count(NrdMoves *self)
{
  if (self->n_moves++ == NRD_SHOWN_ROWS)
    nrd_step_add_row(nrd_explanation_add_step(self->explanation,
                                              _("The moves from here to the last are left out.")),
                     self->table, (const char *[]){ "…", "…", "…" });
  return self->n_moves <= NRD_SHOWN_ROWS;
}

void
nrd_moves_add_row(NrdMoves *self, NrdStep *step, const char *stack, const char *action)
{
  g_autofree char *input = spell_input_left(self);

  nrd_step_add_row(step, self->table, (const char *[]){ stack, input, action });
}

NrdStep *
nrd_moves_accept(NrdMoves *self, const char *stack)
{
  g_autofree char *word = spell_word(self);
  NrdStep *step = nrd_explanation_add_step(
      self->explanation, _("The input is read and the tree is whole. The word “%s” is accepted."),
      word);

  nrd_moves_add_row(self, step, stack, _("accept"));
  return step;
}

NrdStep *
nrd_moves_reject(NrdMoves *self, const char *stack, const NrdBits *expected)
{
  g_autofree char *set = nrd_tell_set(self->grammar, expected, FALSE);
  NrdStep *step = tell_failure(self);

  if (nrd_graph_get_n_arcs(self->grammar->rules) == 1)
    nrd_step_add_sentence(step, _("No input would do, since the grammar derives no word."));
  else
    nrd_step_add_sentence(step, _("Here the parser expects a symbol from %s."), set);
  return end_in_rejection(self, step, stack);
}

NrdStep *
nrd_moves_stop_at_conflict(NrdMoves *self, const char *stack, const char *choices)
{
  g_autofree char *word = spell_word(self);
  g_autofree char *next = spell_next(self);
  NrdStep *step = nrd_explanation_add_step(
      self->explanation,
      _("With “%s” ahead, the parser meets a conflict: %s. It stops, so this table does not tell "
        "whether “%s” is in the language."),
      next, choices, word);

  nrd_moves_add_row(self, step, stack, _("conflict"));
  return step;
}

NrdStep *
nrd_moves_stop_at_loop(NrdMoves *self, const char *stack)
{
  g_autofree char *next = spell_next(self);

  return end_in_rejection(
      self,
      nrd_explanation_add_step(self->explanation,
                               _("The parser has had no choice, and would go on reducing for ever "
                                 "with “%s” ahead, so that symbol cannot come here."),
                               next),
      stack);
}
