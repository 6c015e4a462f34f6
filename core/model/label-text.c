#include "core/model/label-text.h"

#include "core/base/error.h"
#include "core/base/token.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define SHORTEST_RANGE 5
#define RANGE_DASH "–"

static const char *const range_dashes[] = { RANGE_DASH, "-", "..", NULL };
static const char *const empty_word_commands[] = { "\\eps", "\\epsilon", "\\lambda", NULL };

typedef struct {
  NrdMachine *machine;
  NrdAlphabet *known; /* the alphabet before this text, which is what pieces are split against */
  GArray *labels;
  GArray *word; /* the alternative being read */
  gboolean started;
} LabelReader;

/* Ranges stay within digits, or within letters of one case. */
static gboolean
can_span(gunichar first, gunichar last)
{
  if (first >= last || !g_unichar_isalnum(first))
    return FALSE;
  for (gunichar character = first; character <= last; character++)
    if (g_unichar_type(character) != g_unichar_type(first))
      return FALSE;
  return TRUE;
}

static gboolean
parse_range(const char *text, gunichar *first, gunichar *last)
{
  const char *dash = g_utf8_next_char(text);

  for (const char *const *spelling = range_dashes; *spelling != NULL; spelling++) {
    const char *end = g_str_has_prefix(dash, *spelling) ? dash + strlen(*spelling) : "";

    if (*end == '\0' || *g_utf8_next_char(end) != '\0')
      continue;
    *first = g_utf8_get_char(text);
    *last = g_utf8_get_char(end);
    return can_span(*first, *last);
  }
  return FALSE;
}

static gboolean
means_empty_word(const char *text)
{
  return nrd_token_is_empty_word(text) || g_strv_contains(empty_word_commands, text);
}

static gboolean
needs_quotes(const char *symbol)
{
  for (const char *at = symbol; *at != '\0'; at = g_utf8_next_char(at))
    if (*at == ',' || *at == '"' || nrd_token_is_separator(g_utf8_get_char(at)))
      return TRUE;
  return means_empty_word(symbol);
}

/* Whether TEXT, typed bare, would be taken for something other than a row of symbols. */
static gboolean
looks_like_syntax(const char *text)
{
  gunichar first = 0;
  gunichar last = 0;

  return means_empty_word(text) || parse_range(text, &first, &last);
}

static char *
join_symbols(NrdWord word, const char *separator)
{
  GString *text = g_string_new(NULL);

  for (guint i = 0; i < word.length; i++) {
    const char *symbol = nrd_symbol_text(word.symbols[i]);

    if (i > 0)
      g_string_append(text, separator);
    if (needs_quotes(symbol))
      nrd_token_append_quoted(text, symbol);
    else
      g_string_append(text, symbol);
  }
  return g_string_free(text, FALSE);
}

/* To look at, 0,1 read as three symbols is clearer in one pair of quotes than with its comma in
 * them. */
static char *
quote_whole(NrdWord word)
{
  GString *text = g_string_new("“");

  for (guint i = 0; i < word.length; i++)
    g_string_append(text, nrd_symbol_text(word.symbols[i]));
  return g_string_free(g_string_append(text, "”"), FALSE);
}

static char *
spell_word(NrdWord word, const NrdAlphabet *alphabet, gboolean for_typing)
{
  g_autofree char *joined = NULL;

  if (word.length == 0)
    return g_strdup(NRD_EPSILON_TEXT);
  joined = join_symbols(word, "");
  if (!for_typing && word.length > 1 && !nrd_alphabet_has_long_symbols(alphabet) &&
      strchr(joined, '"') != NULL)
    return quote_whole(word);
  if (nrd_alphabet_has_long_symbols(alphabet) || looks_like_syntax(joined))
    return join_symbols(word, " ");
  return g_steal_pointer(&joined);
}

/* The only character that LABEL reads, or 0. */
static gunichar
character_of(const NrdMachine *machine, NrdLabel label)
{
  NrdWord read = nrd_machine_get_field(machine, label, NRD_FIELD_READ);

  return read.length == 1 ? nrd_symbol_get_character(read.symbols[0]) : 0;
}

/* How many of LABELS, from the first, read consecutive characters. */
static guint
measure_run(const NrdMachine *machine, const NrdLabel *labels, guint n_labels)
{
  gunichar first = character_of(machine, labels[0]);
  guint length = 1;

  while (length < n_labels && character_of(machine, labels[length]) == first + length &&
         can_span(first + length - 1, first + length))
    length++;
  return length;
}

static GArray *
drop_repeats(const NrdLabel *labels, guint n_labels)
{
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  GArray *distinct = g_array_new(FALSE, FALSE, sizeof(NrdLabel));

  for (guint i = 0; i < n_labels; i++)
    if (g_hash_table_add(seen, GUINT_TO_POINTER(labels[i])))
      g_array_append_val(distinct, labels[i]);
  return distinct;
}

static void
end_alternative(LabelReader *reader)
{
  NrdWord read = nrd_word_of(reader->word);
  NrdLabel label = 0;

  if (!reader->started)
    return;
  label = nrd_machine_intern_label(reader->machine, &read, 1);
  g_array_append_val(reader->labels, label);
  g_array_set_size(reader->word, 0);
  reader->started = FALSE;
}

static void
add_symbol(LabelReader *reader, NrdSymbol symbol)
{
  g_array_append_val(reader->word, symbol);
  reader->started = TRUE;
}

static void
add_range(LabelReader *reader, gunichar first, gunichar last)
{
  for (gunichar character = first; character <= last; character++) {
    add_symbol(reader, nrd_symbol_from_character(character));
    end_alternative(reader);
  }
}

static void
add_bare_piece(LabelReader *reader, const char *piece)
{
  g_autoptr(GArray) split = nrd_word_split(piece, reader->known, NULL);
  gunichar first = 0;
  gunichar last = 0;

  if (means_empty_word(piece)) {
    reader->started = TRUE;
  } else if (!reader->started && !nrd_alphabet_contains_text(reader->known, piece) &&
             parse_range(piece, &first, &last)) {
    add_range(reader, first, last);
  } else if (nrd_word_find_foreign(nrd_word_of(split), reader->known) == split->len) {
    for (guint i = 0; i < split->len; i++)
      add_symbol(reader, g_array_index(split, NrdSymbol, i));
  } else {
    add_symbol(reader, nrd_symbol_intern(piece));
  }
}

/* Reads one piece, and returns what follows it; NULL if a quote is left open. */
static const char *
read_piece(LabelReader *reader, const char *at)
{
  g_autoptr(GString) piece = g_string_new(NULL);
  const char *end = at;

  if (*at == '"') {
    end = nrd_token_unquote(at, piece);
    if (piece->len > 0)
      add_symbol(reader, nrd_symbol_intern(piece->str));
    reader->started = TRUE;
    return end;
  }
  while (*end != '\0' && *end != ',' && *end != '"' &&
         !nrd_token_is_separator(g_utf8_get_char(end)))
    end = g_utf8_next_char(end);
  add_bare_piece(reader, g_string_append_len(piece, at, end - at)->str);
  return end;
}

static gboolean
read_alternatives(LabelReader *reader, const char *text, GError **error)
{
  for (const char *at = text; *at != '\0';) {
    const char *next = g_utf8_next_char(at);

    if (*at == ',')
      end_alternative(reader);
    else if (!nrd_token_is_separator(g_utf8_get_char(at)))
      next = read_piece(reader, at);
    if (next == NULL)
      return nrd_fail_at(error, (NrdPlace){ 1, g_utf8_pointer_to_offset(text, at) + 1, 1 },
                         _("This quote is never closed."));
    at = next;
  }
  end_alternative(reader);
  return TRUE;
}

static GPtrArray *
spell_labels(const NrdMachine *machine, const NrdLabel *labels, guint n_labels, gboolean for_typing)
{
  g_autoptr(GArray) distinct = drop_repeats(labels, n_labels);
  GPtrArray *spellings = g_ptr_array_new_null_terminated(distinct->len, g_free, TRUE);

  for (guint i = 0; i < distinct->len;) {
    const NrdLabel *rest = &g_array_index(distinct, NrdLabel, i);
    guint run = measure_run(machine, rest, distinct->len - i);
    NrdWord first = nrd_machine_get_field(machine, rest[0], NRD_FIELD_READ);
    NrdWord last = nrd_machine_get_field(machine, rest[run - 1], NRD_FIELD_READ);

    if (run >= SHORTEST_RANGE) {
      g_ptr_array_add(spellings, g_strconcat(nrd_symbol_text(first.symbols[0]), RANGE_DASH,
                                             nrd_symbol_text(last.symbols[0]), NULL));
      i += run;
    } else {
      g_ptr_array_add(spellings, spell_word(first, nrd_machine_get_alphabet(machine), for_typing));
      i++;
    }
  }
  return spellings;
}

GPtrArray *
nrd_labels_spell(const NrdMachine *machine, const NrdLabel *labels, guint n_labels)
{
  return spell_labels(machine, labels, n_labels, FALSE);
}

char *
nrd_labels_to_text(const NrdMachine *machine, const NrdLabel *labels, guint n_labels)
{
  g_autoptr(GPtrArray) spellings = spell_labels(machine, labels, n_labels, TRUE);

  return spellings->len > 0 ? g_strjoinv(", ", (char **)spellings->pdata) : g_strdup("");
}

GArray *
nrd_labels_parse(NrdMachine *machine, const char *text, GError **error)
{
  g_autoptr(NrdAlphabet) known = nrd_alphabet_copy(nrd_machine_get_alphabet(machine));
  g_autoptr(GArray) labels = g_array_new(FALSE, FALSE, sizeof(NrdLabel));
  g_autoptr(GArray) word = nrd_word_array_new();
  LabelReader reader = { machine, known, labels, word };

  if (!read_alternatives(&reader, text, error))
    return NULL;
  if (labels->len == 0) {
    /* With nothing to separate, a comma can only be meant as the symbol. */
    if (strchr(text, ',') != NULL)
      add_symbol(&reader, nrd_symbol_from_character(','));
    reader.started = TRUE;
    end_alternative(&reader);
  }
  return drop_repeats((const NrdLabel *)labels->data, labels->len);
}

NrdAlphabet *
nrd_symbols_parse(const char *text, GError **error)
{
  g_autoptr(NrdMachine) scratch = nrd_machine_new();
  g_autoptr(GArray) labels = nrd_labels_parse(scratch, text, error);

  return labels != NULL ? nrd_alphabet_copy(nrd_machine_get_alphabet(scratch)) : NULL;
}

char *
nrd_symbols_to_text(const NrdAlphabet *symbols)
{
  g_autoptr(NrdMachine) scratch = nrd_machine_new();
  g_autofree NrdLabel *labels = g_new0(NrdLabel, nrd_alphabet_get_size(symbols) + 1);

  for (guint32 letter = 0; letter < nrd_alphabet_get_size(symbols); letter++)
    labels[letter] = nrd_machine_intern_symbol(scratch, nrd_alphabet_get(symbols, letter));
  return nrd_labels_to_text(scratch, labels, nrd_alphabet_get_size(symbols));
}
