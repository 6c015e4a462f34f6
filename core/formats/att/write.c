/* foma starts at state 0, and OpenFst at the first state named. So the start is written first, and
 * swaps numbers with state 0. */
#include "core/formats/att/att.h"

#include "core/base/error.h"
#include "core/base/token.h"
#include "core/formats/adapt.h"
#include "core/formats/att/label.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define DECIMAL 10
#define LINES_PER_BUDGET_CHECK 4096

typedef struct {
  const NrdMachine *machine; /* with one start and moves of one symbol at most */
  NrdState start;
  GPtrArray *tails; /* for each label, what follows the target on a line */
  GString *out;
} Writer;

static gboolean
check_symbols(const NrdAlphabet *symbols, GError **error)
{
  for (guint32 letter = 0; letter < nrd_alphabet_get_size(symbols); letter++) {
    NrdSymbol symbol = nrd_alphabet_get(symbols, letter);
    const char *text = nrd_symbol_text(symbol);

    if (strpbrk(text, "\t\n\r") != NULL) {
      g_autoptr(GString) quoted = g_string_new(NULL);

      nrd_token_append_quoted(quoted, text);
      return nrd_fail(error, _("AT&T text cannot hold the tab or line break in the symbol %s."),
                      quoted->str);
    }
    if (nrd_att_label_is_special(text) || nrd_att_label_get_symbol(text) != symbol)
      return nrd_fail(error, _("AT&T text cannot hold the symbol “%s”, which has a meaning there."),
                      text);
  }
  return TRUE;
}

/* MACHINE's moves read one symbol at most. */
static NrdAlphabet *
list_read_symbols(const NrdMachine *machine)
{
  const NrdTransition *moves = nrd_machine_get_transitions(machine);
  guint n_moves = nrd_machine_get_n_transitions(machine);
  g_autofree guint8 *used = g_malloc0(nrd_machine_get_n_labels(machine) + 1);
  NrdAlphabet *symbols = nrd_alphabet_new();

  for (guint i = 0; i < n_moves; i++)
    used[moves[i].label] = TRUE;
  for (NrdLabel label = 0; label < nrd_machine_get_n_labels(machine); label++) {
    NrdWord read = nrd_machine_get_field(machine, label, NRD_FIELD_READ);

    if (used[label] && read.length > 0)
      nrd_alphabet_add(symbols, read.symbols[0]);
  }
  return symbols;
}

static gboolean
has_move(const NrdMachine *machine, NrdState state)
{
  const NrdTransition *moves = nrd_machine_get_transitions(machine);

  for (guint i = 0; i < nrd_machine_get_n_transitions(machine); i++)
    if (moves[i].from == state)
      return TRUE;
  return FALSE;
}

/* Leaves a start that some line names. One that neither moves nor accepts gets an empty loop. */
static NrdState
settle_start(NrdSnapshot *draft, GPtrArray *warnings)
{
  NrdState start = nrd_adapt_join_starts(draft, warnings);
  NrdMachine *machine = NULL;

  if (start != NRD_NO_STATE && (nrd_machine_is_accepting(nrd_snapshot_get_machine(draft), start) ||
                                has_move(nrd_snapshot_get_machine(draft), start)))
    return start;
  machine = nrd_snapshot_edit_machine(draft);
  if (start == NRD_NO_STATE)
    start = nrd_machine_add_states(machine, 1);
  nrd_machine_add_transition(machine, start, nrd_machine_intern_symbol(machine, NRD_EPSILON),
                             start);
  return start;
}

static GPtrArray *
spell_tails(const NrdMachine *machine)
{
  GPtrArray *tails = g_ptr_array_new_with_free_func(g_free);

  for (NrdLabel label = 0; label < nrd_machine_get_n_labels(machine); label++) {
    NrdWord read = nrd_machine_get_field(machine, label, NRD_FIELD_READ);
    const char *text = read.length > 0 ? nrd_symbol_text(read.symbols[0]) : NRD_ATT_EPSILON;

    g_ptr_array_add(tails, g_strdup_printf("\t%s\t%s\n", text, text));
  }
  return tails;
}

/* Spells the state's number so that it ends at END, and returns where it starts. */
static char *
spell_state(const Writer *writer, NrdState state, char *end)
{
  guint32 number = state;

  if (state == writer->start)
    number = 0;
  else if (state == 0)
    number = writer->start;
  do {
    *--end = (char)('0' + number % DECIMAL);
    number /= DECIMAL;
  } while (number > 0);
  return end;
}

static void
write_move(const Writer *writer, NrdTransition move)
{
  char buffer[2 * NRD_DEFAULT_NAME_SIZE];
  char *end = buffer + sizeof buffer;
  char *at = spell_state(writer, move.to, end);

  *--at = '\t';
  at = spell_state(writer, move.from, at);
  g_string_append_len(writer->out, at, end - at);
  g_string_append(writer->out, writer->tails->pdata[move.label]);
}

static void
write_ending(const Writer *writer, NrdState state)
{
  char buffer[NRD_DEFAULT_NAME_SIZE];
  char *end = buffer + sizeof buffer;
  char *at = spell_state(writer, state, end);

  g_string_append_len(writer->out, at, end - at);
  g_string_append_c(writer->out, '\n');
}

static gboolean
write_lines(const Writer *writer, NrdBudget *budget, GError **error)
{
  const NrdTransition *moves = nrd_machine_get_transitions(writer->machine);
  guint n_moves = nrd_machine_get_n_transitions(writer->machine);
  gboolean start_moves = has_move(writer->machine, writer->start);

  for (guint i = 0; i < n_moves; i++)
    if (moves[i].from == writer->start)
      write_move(writer, moves[i]);
  if (!start_moves)
    write_ending(writer, writer->start);
  for (guint i = 0; i < n_moves; i++) {
    if (moves[i].from != writer->start)
      write_move(writer, moves[i]);
    if (i % LINES_PER_BUDGET_CHECK == 0 && !nrd_budget_allow_bytes(budget, writer->out->len, error))
      return FALSE;
  }
  for (NrdState state = 0; state < nrd_machine_get_n_states(writer->machine); state++)
    if (nrd_machine_is_accepting(writer->machine, state) && (start_moves || state != writer->start))
      write_ending(writer, state);
  return TRUE;
}

static gboolean
has_isolated_state(const NrdMachine *machine)
{
  const NrdTransition *moves = nrd_machine_get_transitions(machine);
  guint n_moves = nrd_machine_get_n_transitions(machine);
  guint n_states = nrd_machine_get_n_states(machine);
  g_autofree guint8 *joined = g_malloc0(n_states + 1);

  for (guint i = 0; i < n_moves; i++)
    joined[moves[i].from] = joined[moves[i].to] = TRUE;
  for (NrdState state = 0; state < n_states; state++)
    if (!joined[state] && !nrd_machine_is_accepting(machine, state))
      return TRUE;
  return FALSE;
}

static void
warn_of_losses(const NrdSnapshot *draft, const NrdAlphabet *symbols, GPtrArray *warnings)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(draft);
  const NrdDrawing *drawing = nrd_snapshot_get_drawing(draft);

  nrd_adapt_warn_of_losses(draft, symbols, warnings);
  if (nrd_machine_has_names(machine) || nrd_drawing_get_bytes(drawing) > 0 ||
      nrd_drawing_get_n_notes(drawing) > 0)
    nrd_warn(warnings, _("AT&T text numbers its states, so names and the drawing are left out."));
  if (has_isolated_state(machine))
    nrd_warn(warnings, _("States that have no moves and do not accept are left out."));
  if (nrd_att_is_zero_ambiguous(symbols))
    nrd_warn(warnings, _("OpenFst takes the symbol “0” for an empty move unless it is given a "
                         "symbol table. foma needs none."));
}

static char *
write_machine(const NrdSnapshot *document, NrdBudget *budget, GPtrArray *warnings, GError **error)
{
  g_autoptr(NrdSnapshot) draft = nrd_snapshot_draft(document);
  g_autoptr(GString) out = g_string_new(NULL);
  g_autoptr(NrdAlphabet) symbols = NULL;
  g_autoptr(GPtrArray) tails = NULL;
  const NrdMachine *machine = NULL;
  NrdState start = NRD_NO_STATE;

  if (!nrd_adapt_split_reads(draft, NRD_EPSILON, budget, warnings, error))
    return NULL;
  start = settle_start(draft, warnings);
  machine = nrd_snapshot_get_machine(draft);
  symbols = list_read_symbols(machine);
  tails = spell_tails(machine);
  if (!check_symbols(symbols, error) ||
      !write_lines(&(Writer){ machine, start, tails, out }, budget, error))
    return NULL;
  warn_of_losses(draft, symbols, warnings);
  return g_string_free(g_steal_pointer(&out), FALSE);
}

char *
nrd_att_write(const NrdSnapshot *document, NrdBudget *budget, GPtrArray *warnings, GError **error)
{
  if (nrd_snapshot_get_kind(document) == NRD_KIND_FA)
    return write_machine(document, budget, warnings, error);
  nrd_fail(error,
           _("AT&T text holds finite automata, and this document is of the kind “%s”. Convert it "
             "with to-fa first."),
           nrd_kind_get_keyword(nrd_snapshot_get_kind(document)));
  return NULL;
}
