#include "core/formats/att/att.h"

#include "core/base/token.h"
#include "core/formats/att/label.h"
#include "core/formats/att/line.h"
#include "core/formats/att/numbering.h"
#include "core/formats/text.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define LINES_PER_BUDGET_CHECK 4096
#define ACCEPTOR_FIELDS 3
#define NO_KEY G_MAXUINT32

typedef struct {
  guint32 key;
  gboolean accepting;
} Ending;

typedef struct {
  const char *text;
  GPtrArray *warnings;
  NrdAttLine line;
  guint line_number;

  /* Until the end, the machine's transitions join keys of the numbering, not states. */
  NrdMachine *machine;
  NrdAttNumbering *numbering;
  GArray *endings;
  guint32 start;

  /* Each maps a label's text to the label + 1. */
  NrdLabel one_byte_labels[G_MAXUINT8 + 1];
  GHashTable *labels;
  GString *scratch;

  NrdPlace first_zero;
  gboolean names_epsilon;
  gboolean is_acceptor; /* known to have a line of three columns */
  gboolean has_weights;
} Reader;

static void
clear_reader(Reader *reader)
{
  g_clear_pointer(&reader->machine, nrd_machine_unref);
  nrd_att_numbering_free(reader->numbering);
  g_array_unref(reader->endings);
  g_hash_table_unref(reader->labels);
  g_string_free(reader->scratch, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reader, clear_reader)

static NrdPlace
place_of(const Reader *reader, NrdAttColumn column)
{
  NrdAttField field = reader->line.fields[column];
  NrdPlace line = { reader->line_number, 1, g_utf8_strlen(field.start, field.end - field.start) };

  return nrd_text_advance(line, reader->line.start, field.start);
}

/* Valid until the next call. */
static const char *
text_of(Reader *reader, NrdAttColumn column)
{
  NrdAttField field = reader->line.fields[column];

  g_string_truncate(reader->scratch, 0);
  return g_string_append_len(reader->scratch, field.start, field.end - field.start)->str;
}

static gboolean
read_state(Reader *reader, NrdAttColumn column, guint32 *key, GError **error)
{
  guint64 number = 0;

  if (nrd_att_field_to_state(reader->line.fields[column], &number)) {
    *key = nrd_att_numbering_add(reader->numbering, number);
    if (reader->start == NO_KEY)
      reader->start = *key;
    return TRUE;
  }
  if (g_str_equal(text_of(reader, column), "--"))
    return nrd_fail_at(error, place_of(reader, column),
                       _("A second machine starts here. Give each a file of its own."));
  return nrd_fail_at(error, place_of(reader, column),
                     _("A state in AT&T text is a number of at most 19 digits, and “%s” is not."),
                     text_of(reader, column));
}

/* An infinite weight is how OpenFst says that a move or an ending is not there. */
static gboolean
read_weight(Reader *reader, NrdAttColumn column, gboolean *present, GError **error)
{
  double weight = 0;

  if (column < reader->line.n_fields &&
      !nrd_att_field_to_weight(reader->line.fields[column], &weight))
    return nrd_fail_at(error, place_of(reader, column),
                       _("This column holds a weight, and “%s” is not a number."),
                       text_of(reader, column));
  *present = weight < INFINITY;
  if (*present && weight != 0 && !reader->has_weights) {
    reader->has_weights = TRUE;
    nrd_warn_at(reader->warnings, place_of(reader, column),
                _("Weights are left out; the machine accepts every word that has one."));
  }
  return TRUE;
}

static gboolean
add_label(Reader *reader, NrdAttColumn column, NrdLabel *label, GError **error)
{
  const char *text = text_of(reader, column);
  NrdSymbol symbol = nrd_att_label_get_symbol(text);

  if (nrd_att_label_is_special(text))
    return nrd_fail_at(error, place_of(reader, column),
                       _("“%s” is a wildcard or a flag, which a finite automaton cannot have."),
                       text);
  if (g_str_equal(text, "0"))
    reader->first_zero = place_of(reader, column);
  if (nrd_token_is_empty_word(text))
    nrd_warn_at(reader->warnings, place_of(reader, column),
                _("“%s” is read as an ordinary symbol. For an empty move, write @0@ or <eps>."),
                text);
  reader->names_epsilon |= symbol == NRD_EPSILON;
  *label = nrd_machine_intern_symbol(reader->machine, symbol);
  g_hash_table_insert(reader->labels, g_strdup(text), GUINT_TO_POINTER(*label + 1));
  if (text[1] == '\0')
    reader->one_byte_labels[(guchar)*text] = *label + 1;
  return TRUE;
}

static gboolean
read_label(Reader *reader, NrdAttColumn column, NrdLabel *label, GError **error)
{
  NrdAttField field = reader->line.fields[column];
  NrdLabel entry =
      field.end - field.start == 1
          ? reader->one_byte_labels[(guchar)*field.start]
          : GPOINTER_TO_UINT(g_hash_table_lookup(reader->labels, text_of(reader, column)));

  *label = entry - 1;
  return entry != 0 || add_label(reader, column, label, error);
}

static gboolean
is_acceptor(Reader *reader)
{
  NrdAttLine line;

  for (const char *at = reader->text; *at != '\0' && !reader->is_acceptor;) {
    at = nrd_att_line_split(&line, at);
    reader->is_acceptor = line.n_fields == ACCEPTOR_FIELDS;
  }
  return reader->is_acceptor;
}

/* The last of four columns is an output or a weight. A whole number could be either, and counts as
 * a weight only in a file that has lines of three columns too. */
static gboolean
has_weight_for_output(Reader *reader)
{
  NrdAttField last = reader->line.fields[NRD_ATT_OUTPUT];
  double weight = 0;
  guint64 number = 0;

  return reader->line.n_fields == NRD_ATT_OUTPUT + 1 && nrd_att_field_to_weight(last, &weight) &&
         strchr(text_of(reader, NRD_ATT_INPUT), ' ') == NULL &&
         (!nrd_att_field_to_state(last, &number) || is_acceptor(reader));
}

static gboolean
check_output(Reader *reader, NrdLabel input, GError **error)
{
  g_autofree char *input_text = NULL;
  NrdLabel output = 0;

  if (!read_label(reader, NRD_ATT_OUTPUT, &output, error))
    return FALSE;
  if (output == input)
    return TRUE;
  input_text = nrd_att_field_dup(reader->line.fields[NRD_ATT_INPUT]);
  return nrd_fail_at(error, place_of(reader, NRD_ATT_OUTPUT),
                     _("This move reads “%s” and writes “%s”, so the machine is a transducer, "
                       "which this version does not support."),
                     input_text, text_of(reader, NRD_ATT_OUTPUT));
}

/* Reads what follows the input label. */
static gboolean
read_tail(Reader *reader, NrdLabel input, gboolean *present, GError **error)
{
  const NrdAttLine *line = &reader->line;

  if (line->n_fields > NRD_ATT_EXCESS)
    return nrd_fail_at(error, place_of(reader, NRD_ATT_EXCESS),
                       _("A line of AT&T text has at most five columns: source, target, input, "
                         "output and weight."));
  if (line->n_fields > NRD_ATT_OUTPUT &&
      !nrd_att_field_equal(line->fields[NRD_ATT_INPUT], line->fields[NRD_ATT_OUTPUT])) {
    if (has_weight_for_output(reader))
      return read_weight(reader, NRD_ATT_OUTPUT, present, error);
    if (!check_output(reader, input, error))
      return FALSE;
  }
  return read_weight(reader, NRD_ATT_WEIGHT, present, error);
}

static gboolean
read_move(Reader *reader, GError **error)
{
  NrdTransition move = { 0 };
  gboolean present = FALSE;

  if (!read_state(reader, NRD_ATT_SOURCE, &move.from, error) ||
      !read_state(reader, NRD_ATT_TARGET, &move.to, error) ||
      !read_label(reader, NRD_ATT_INPUT, &move.label, error) ||
      !read_tail(reader, move.label, &present, error))
    return FALSE;
  if (present)
    nrd_machine_add_transition(reader->machine, move.from, move.label, move.to);
  return TRUE;
}

static gboolean
read_ending(Reader *reader, GError **error)
{
  Ending ending = { 0 };

  if (!read_state(reader, NRD_ATT_SOURCE, &ending.key, error) ||
      !read_weight(reader, NRD_ATT_TARGET, &ending.accepting, error))
    return FALSE;
  g_array_append_val(reader->endings, ending);
  return TRUE;
}

static gboolean
check_budget(const Reader *reader, NrdBudget *budget, GError **error)
{
  return nrd_budget_allow_states(budget, nrd_att_numbering_get_size(reader->numbering), error) &&
         nrd_budget_allow_bytes(budget, nrd_machine_get_bytes(reader->machine), error);
}

static gboolean
read_lines(Reader *reader, NrdBudget *budget, GError **error)
{
  for (const char *at = reader->text; *at != '\0';) {
    at = nrd_att_line_split(&reader->line, at);
    if (++reader->line_number % LINES_PER_BUDGET_CHECK == 0 && !check_budget(reader, budget, error))
      return FALSE;
    if (reader->line.n_fields == 0)
      continue;
    if (!(reader->line.n_fields > NRD_ATT_INPUT ? read_move : read_ending)(reader, error))
      return FALSE;
  }
  return check_budget(reader, budget, error);
}

static void
settle_states(Reader *reader)
{
  NrdMachine *machine = reader->machine;
  NrdAttNumbering *numbering = reader->numbering;
  const NrdTransition *moves = nrd_machine_get_transitions(machine);
  guint n_moves = nrd_machine_get_n_transitions(machine);

  nrd_att_numbering_add_states(numbering, machine);
  for (guint i = 0; i < n_moves; i++) {
    NrdState from = nrd_att_numbering_get_state(numbering, moves[i].from);
    NrdState to = nrd_att_numbering_get_state(numbering, moves[i].to);

    nrd_machine_set_transition(machine, i, (NrdTransition){ from, to, moves[i].label });
  }
  for (guint i = 0; i < reader->endings->len; i++) {
    Ending ending = g_array_index(reader->endings, Ending, i);

    nrd_machine_set_accepting(machine, nrd_att_numbering_get_state(numbering, ending.key),
                              ending.accepting);
  }
  if (reader->start != NO_KEY)
    nrd_machine_set_start(machine, nrd_att_numbering_get_state(numbering, reader->start), TRUE);
}

gboolean
nrd_att_recognize(const char *text)
{
  NrdAttLine line;
  const NrdAttField *fields = line.fields;
  guint64 number = 0;
  double weight = 0;

  nrd_att_line_split(&line, text);
  if (line.n_fields == 0 || !nrd_att_field_to_state(fields[NRD_ATT_SOURCE], &number))
    return FALSE;
  if (line.n_fields <= NRD_ATT_INPUT)
    return line.n_fields == 1 || nrd_att_field_to_weight(fields[NRD_ATT_TARGET], &weight);
  /* “0 1 -> 2” is a rule of the notation, in a file that lacks its first line. */
  if (line.n_fields > NRD_ATT_OUTPUT && nrd_token_match_arrow(fields[NRD_ATT_INPUT].start) > 0 &&
      !nrd_att_field_equal(fields[NRD_ATT_INPUT], fields[NRD_ATT_OUTPUT]))
    return FALSE;
  return nrd_att_field_to_state(fields[NRD_ATT_TARGET], &number);
}

NrdSnapshot *
nrd_att_read(const char *text, NrdBudget *budget, GPtrArray *warnings, GError **error)
{
  g_auto(Reader) reader = {
    .text = text,
    .warnings = warnings,
    .machine = nrd_machine_new(),
    /* A state takes two bytes at least, so numbers without gaps stay below this. */
    .numbering = nrd_att_numbering_new(strlen(text) / 2 + 1),
    .endings = g_array_new(FALSE, FALSE, sizeof(Ending)),
    .start = NO_KEY,
    .labels = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
    .scratch = g_string_new(NULL),
  };

  if (!read_lines(&reader, budget, error))
    return NULL;
  if (!reader.names_epsilon && nrd_att_is_zero_ambiguous(nrd_machine_get_alphabet(reader.machine)))
    nrd_warn_at(warnings, reader.first_zero,
                _("The label “0” is read as an ordinary symbol, as foma reads it. If it is "
                  "OpenFst’s number for an empty move, write <eps> instead."));
  settle_states(&reader);
  return nrd_snapshot_new_machine(NRD_KIND_FA, g_steal_pointer(&reader.machine));
}
