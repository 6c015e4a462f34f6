#include "core/grammar/closure/decoder.h"

#include "core/explain/phrase.h"

#include <glib/gi18n-lib.h>

/* PREFIXES numbers the states after the first, each as the state before it and a symbol. */
static void
add_image(NrdDecoder *self, NrdSequenceTable *prefixes, NrdSymbol source, NrdWord image)
{
  NrdDecoderMove last = { NRD_BETWEEN_IMAGES, image.symbols[image.length - 1], NRD_BETWEEN_IMAGES,
                          source };

  for (guint place = 0; place + 1 < image.length; place++) {
    guint32 pair[] = { last.from, image.symbols[place] };
    NrdDecoderMove move = { last.from, image.symbols[place],
                            1 + nrd_sequence_table_intern(prefixes, pair, G_N_ELEMENTS(pair)) };

    if (move.to == self->n_states) {
      g_array_append_val(self->moves, move);
      self->n_states++;
    }
    last.from = move.to;
  }
  g_array_append_val(self->moves, last);
}

NrdDecoder *
nrd_decoder_new(const NrdSymbolMap *map)
{
  NrdSequenceTable *prefixes = nrd_sequence_table_new();
  NrdDecoder *self = g_new0(NrdDecoder, 1);

  self->n_states = 1;
  self->moves = g_array_new(FALSE, FALSE, sizeof(NrdDecoderMove));
  self->erased = nrd_word_array_new();
  for (guint32 letter = 0; letter < map->images->len; letter++) {
    NrdSymbol source = nrd_alphabet_get(map->sources, letter);
    NrdWord image = nrd_symbol_map_get_image(map, letter);

    if (image.length == 0)
      g_array_append_val(self->erased, source);
    else
      add_image(self, prefixes, source, image);
  }
  nrd_sequence_table_free(prefixes);
  return self;
}

void
nrd_decoder_free(NrdDecoder *self)
{
  g_array_unref(self->moves);
  g_array_unref(self->erased);
  g_free(self);
}

void
nrd_decoder_show(const NrdDecoder *self, NrdStep *step)
{
  g_autoptr(NrdTable) table =
      nrd_table_new((const char *const[]){ _("From"), _("Reads"), _("Writes"), _("To"), NULL });

  if (self->moves->len == 0 || self->moves->len > NRD_READABLE_STATES)
    return;
  for (guint i = 0; i < self->moves->len; i++) {
    NrdDecoderMove move = g_array_index(self->moves, NrdDecoderMove, i);
    g_autofree char *from = g_strdup_printf("%u", move.from);
    g_autofree char *read = nrd_phrase_symbol(move.read);
    g_autofree char *written =
        nrd_phrase_side((NrdWord){ &move.written, move.written != NRD_EPSILON });
    g_autofree char *to = g_strdup_printf("%u", move.to);

    nrd_table_add_row(table, (const char *const[]){ from, read, written, to });
  }
  nrd_step_show_table(step, table);
}
