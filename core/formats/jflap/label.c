#include "core/formats/jflap/label.h"

#include "core/base/sequence-table.h"
#include "core/formats/adapt.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define BRACKET '['
#define BRACKET_AS_RANGE "[[-[]"

/* The bracket, the first character, the dash and the last. */
#define SHORTEST_RANGE 4

static const char *const empty_word_names[] = { "eps", "epsilon", "lambda", NULL };

typedef struct {
  gunichar first;
  gunichar last;
} Range;

/* The empty moves of a machine, as a list of transitions for each source. */
typedef struct {
  guint *first; /* by state */
  guint *next;  /* by transition */
} EmptyMoves;

static void
clear_empty_moves(EmptyMoves *moves)
{
  g_free(moves->first);
  g_free(moves->next);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EmptyMoves, clear_empty_moves)

static gboolean
parse_range(const char *text, Range *range)
{
  const char *bracket = strchr(text, BRACKET);

  if (bracket == NULL || g_utf8_strlen(bracket, -1) < SHORTEST_RANGE)
    return FALSE;
  range->first = g_utf8_get_char(bracket + 1);
  range->last = g_utf8_get_char(g_utf8_offset_to_pointer(bracket, SHORTEST_RANGE - 1));
  return TRUE;
}

static void
judge_range(const NrdXmlElement *read, Range range, GPtrArray *warnings)
{
  const char *first = nrd_symbol_text(nrd_symbol_from_character(range.first));
  const char *last = nrd_symbol_text(nrd_symbol_from_character(range.last));
  g_autofree char *plain = g_strdup_printf("[%s-%s]", first, last);

  if (range.first > range.last)
    nrd_warn_at(warnings, read->place,
                _("JFLAP reads “%s” as the range from “%s” to “%s”, which is empty, so the "
                  "transition is left out."),
                read->text, first, last);
  else if (!g_str_equal(read->text, plain))
    nrd_warn_at(warnings, read->place,
                _("As in JFLAP, “%s” reads one character from “%s” to “%s”; the rest of the label "
                  "is ignored."),
                read->text, first, last);
}

/* Such as “0,1”, “a | b”, “a+b”, “0..9” and “a-z”. */
static gboolean
looks_like_choice(const char *text)
{
  return g_regex_match_simple(".[,;|+/–-].|.\\.\\..|.[,\\s]|[,\\s].", text, G_REGEX_DOTALL,
                              G_REGEX_MATCH_DEFAULT);
}

static void
judge_row(const NrdXmlElement *read, GPtrArray *warnings)
{
  const char *text = read->text;

  if (strchr(text, BRACKET) != NULL)
    nrd_warn_at(warnings, read->place,
                _("JFLAP cannot run “%s”, which it takes for an unfinished range. It is read "
                  "character by character."),
                text);
  else if (looks_like_choice(text))
    nrd_warn_at(warnings, read->place,
                _("As in JFLAP, “%s” reads all its characters in a row, spaces and punctuation "
                  "too. A choice of symbols needs a transition for each."),
                text);
  else if (nrd_jflap_has_empty_word_sign(text) || g_strv_contains(empty_word_names, text))
    nrd_warn_at(warnings, read->place,
                _("As in JFLAP, “%s” is read as ordinary text. An empty move has an empty label."),
                text);
}

static void
judge(const NrdXmlElement *read, GPtrArray *warnings)
{
  Range range;

  if (parse_range(read->text, &range))
    judge_range(read, range, warnings);
  else
    judge_row(read, warnings);
}

static void
add_range(NrdMachine *machine, NrdEdge edge, Range range)
{
  for (gunichar character = range.first; character <= range.last; character++) {
    if (g_unichar_validate(character)) {
      NrdLabel label = nrd_machine_intern_symbol(machine, nrd_symbol_from_character(character));

      nrd_machine_add_transition(machine, edge.from, label, edge.to);
    }
  }
}

static void
add_row(NrdMachine *machine, NrdEdge edge, const char *text)
{
  g_autoptr(GArray) symbols = nrd_word_array_new();
  NrdWord read;

  nrd_jflap_split(text, symbols);
  read = nrd_word_of(symbols);
  nrd_machine_add_transition(machine, edge.from, nrd_machine_intern_label(machine, &read, 1),
                             edge.to);
}

static EmptyMoves
list_empty_moves(const NrdMachine *machine)
{
  const NrdTransition *moves = nrd_machine_get_transitions(machine);
  EmptyMoves lists = {
    g_new0(guint, nrd_machine_get_n_states(machine) + 1),
    g_new0(guint, nrd_machine_get_n_transitions(machine) + 1),
  };

  for (NrdState state = 0; state < nrd_machine_get_n_states(machine); state++)
    lists.first[state] = NRD_NO_TRANSITION;
  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++) {
    if (nrd_machine_get_field(machine, moves[i].label, NRD_FIELD_READ).length == 0) {
      lists.next[i] = lists.first[moves[i].from];
      lists.first[moves[i].from] = i;
    }
  }
  return lists;
}

/* Returns whether the edge is new. */
static gboolean
note_edge(NrdSequenceTable *edges, NrdState from, NrdState to)
{
  guint size = nrd_sequence_table_get_size(edges);

  return nrd_sequence_table_intern(edges, (guint32[]){ from, to }, 2) == size;
}

/* JFLAP follows no empty move straight after a range. So a move with LABEL must itself lead to each
 * state that empty moves reach from its target. */
static gboolean
skip_empty_moves(NrdMachine *machine, NrdLabel label, NrdBudget *budget, GError **error)
{
  g_auto(EmptyMoves) empty = list_empty_moves(machine);
  g_autoptr(NrdSequenceTable) edges = nrd_sequence_table_new();
  const NrdTransition *moves = nrd_machine_get_transitions(machine);

  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++)
    if (moves[i].label == label)
      note_edge(edges, moves[i].from, moves[i].to);
  for (guint32 number = 0; number < nrd_sequence_table_get_size(edges); number++) {
    const guint32 *ends = nrd_sequence_table_get(edges, number, NULL);
    NrdEdge edge = { ends[0], ends[1] };

    for (guint i = empty.first[edge.to]; i != NRD_NO_TRANSITION; i = empty.next[i]) {
      NrdState beyond = nrd_machine_get_transitions(machine)[i].to;

      if (note_edge(edges, edge.from, beyond))
        nrd_machine_add_transition(machine, edge.from, label, beyond);
    }
    if (!nrd_budget_allow_bytes(budget, nrd_sequence_table_get_bytes(edges), error))
      return FALSE;
  }
  return TRUE;
}

void
nrd_jflap_add_moves(NrdMachine *machine, NrdEdge edge, const NrdXmlElement *transition,
                    NrdJflapReading *reading)
{
  const NrdXmlElement *read = nrd_xml_find_child(transition, "read");
  const char *text = read != NULL ? read->text : "";
  Range range;

  if (read != NULL && nrd_jflap_is_new_label(reading, text))
    judge(read, reading->warnings);
  if (parse_range(text, &range))
    add_range(machine, edge, range);
  else
    add_row(machine, edge, text);
}

gboolean
nrd_jflap_prepare_brackets(NrdSnapshot *draft, NrdJflapWriting *writing, GError **error)
{
  NrdSymbol bracket = nrd_symbol_from_character(BRACKET);
  NrdMachine *machine = NULL;

  if (!nrd_alphabet_contains(nrd_snapshot_get_alphabet(draft), bracket))
    return TRUE;
  if (!nrd_adapt_split_reads(draft, bracket, writing->budget, writing->warnings, error))
    return FALSE;
  machine = nrd_snapshot_edit_machine(draft);
  return skip_empty_moves(machine, nrd_machine_intern_symbol(machine, bracket), writing->budget,
                          error);
}

char *
nrd_jflap_spell_label(NrdWord read, NrdJflapWriting *writing, GError **error)
{
  g_autoptr(GString) text = g_string_new(NULL);

  for (guint i = 0; i < read.length; i++) {
    if (!nrd_jflap_use_symbol(writing, read.symbols[i], error))
      return NULL;
    g_string_append(text, nrd_symbol_text(read.symbols[i]));
  }
  return g_strdup(*text->str == BRACKET ? BRACKET_AS_RANGE : text->str);
}
