#include "core/formats/adapt.h"
#include "core/formats/jflap/control-point.h"
#include "core/formats/jflap/label.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define STATE_RADIUS 20.0
#define MARGIN 80.0
#define GRID_STEP 120.0

typedef struct {
  NrdJflapWriting *writing;
  const NrdMachine *machine; /* fitted to JFLAP */
  const NrdDrawing *drawing; /* with every state in view */
  GHashTable *ranks;         /* shape → how many of its transitions are written */
} Writer;

static void
include(NrdPoint *low, NrdPoint point)
{
  *low = (NrdPoint){ MIN(low->x, point.x), MIN(low->y, point.y) };
}

/* JFLAP shows nothing left of, or above, the origin. A state that overlaps the edge is in view. */
static NrdPoint
find_shift(const NrdDrawing *drawing, guint n_states)
{
  NrdPoint low = { 0 };
  NrdPoint centre;

  for (NrdState state = 0; state < n_states; state++)
    if (nrd_drawing_get_position(drawing, state, &centre))
      include(&low, centre);
  for (guint i = 0; i < nrd_drawing_get_n_notes(drawing); i++)
    include(&low, nrd_drawing_get_note(drawing, i)->corner);
  return (NrdPoint){ low.x <= -STATE_RADIUS ? MARGIN - low.x : 0,
                     low.y <= -STATE_RADIUS ? MARGIN - low.y : 0 };
}

static void
shift_into_view(NrdDrawing *drawing, guint n_states)
{
  NrdPoint shift = find_shift(drawing, n_states);
  NrdPoint point;

  for (NrdState state = 0; state < n_states; state++)
    if (nrd_drawing_get_position(drawing, state, &point))
      nrd_drawing_set_position(drawing, state, (NrdPoint){ point.x + shift.x, point.y + shift.y });
  for (guint i = 0; i < nrd_drawing_get_n_notes(drawing); i++) {
    point = nrd_drawing_get_note(drawing, i)->corner;
    nrd_drawing_move_note(drawing, i, (NrdPoint){ point.x + shift.x, point.y + shift.y });
  }
}

/* On a square grid below those that have a position. */
static void
place_the_rest(NrdDrawing *drawing, guint n_states)
{
  g_autoptr(GArray) unplaced = g_array_new(FALSE, FALSE, sizeof(NrdState));
  double top = MARGIN;
  guint n_columns = 0;
  NrdPoint centre;

  for (NrdState state = 0; state < n_states; state++) {
    if (nrd_drawing_get_position(drawing, state, &centre))
      top = MAX(top, centre.y + GRID_STEP);
    else
      g_array_append_val(unplaced, state);
  }
  n_columns = (guint)ceil(sqrt(unplaced->len));
  for (guint i = 0; i < unplaced->len; i++) {
    guint row = i / n_columns;

    centre = (NrdPoint){ MARGIN + (i % n_columns) * GRID_STEP, top + row * GRID_STEP };
    nrd_drawing_set_position(drawing, g_array_index(unplaced, NrdState, i), centre);
  }
}

static void
write_number(NrdXmlWriter *xml, const char *name, const char *format, double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  nrd_xml_writer_add(xml, name, g_ascii_formatd(text, sizeof text, format, value));
}

/* Java's parser takes no decimal point here. */
static void
write_integer(NrdXmlWriter *xml, const char *name, double value)
{
  write_number(xml, name, "%.0f", (double)lround(value));
}

/* With one decimal, as JFLAP writes them, or two where the second counts. */
static void
write_coordinate(NrdXmlWriter *xml, const char *name, double value)
{
  const double hundredths = 100;
  const long per_tenth = 10;

  write_number(xml, name, lround(value * hundredths) % per_tenth == 0 ? "%.1f" : "%.2f", value);
}

static void
write_point(NrdXmlWriter *xml, NrdPoint point)
{
  write_coordinate(xml, "x", point.x);
  write_coordinate(xml, "y", point.y);
}

static gboolean
write_state(const Writer *writer, NrdState state, GError **error)
{
  NrdXmlWriter *xml = writer->writing->xml;
  const char *caption = nrd_drawing_get_caption(writer->drawing, state);
  g_autofree char *id = g_strdup_printf("%u", state);
  NrdPoint centre = { 0 };

  nrd_drawing_get_position(writer->drawing, state, &centre);
  nrd_xml_writer_open(xml, "state");
  nrd_xml_writer_add_attribute(xml, "id", id);
  nrd_xml_writer_add_attribute(xml, "name", nrd_machine_get_state_name(writer->machine, state));
  write_point(xml, centre);
  if (caption != NULL)
    nrd_xml_writer_add(xml, "label", caption);
  if (nrd_machine_is_start(writer->machine, state))
    nrd_xml_writer_add(xml, "initial", "");
  if (nrd_machine_is_accepting(writer->machine, state))
    nrd_xml_writer_add(xml, "final", "");
  nrd_xml_writer_close(xml);
  return nrd_xml_writer_check(xml, writer->writing->budget, error);
}

static void
write_control(const Writer *writer, NrdEdge edge)
{
  const NrdEdgeShape *shape = nrd_drawing_find_shape(writer->drawing, edge);
  guint rank = 0;
  NrdPoint control;

  if (shape == NULL)
    return;
  rank = GPOINTER_TO_UINT(g_hash_table_lookup(writer->ranks, shape));
  g_hash_table_insert(writer->ranks, (gpointer)shape, GUINT_TO_POINTER(rank + 1));
  control = nrd_jflap_shape_to_control(writer->drawing, shape, rank);
  write_integer(writer->writing->xml, "controlx",
                CLAMP(control.x, -NRD_MAX_COORDINATE, NRD_MAX_COORDINATE));
  write_integer(writer->writing->xml, "controly",
                CLAMP(control.y, -NRD_MAX_COORDINATE, NRD_MAX_COORDINATE));
}

static gboolean
write_transition(const Writer *writer, NrdTransition move, GError **error)
{
  NrdXmlWriter *xml = writer->writing->xml;
  g_autofree char *read = nrd_jflap_spell_label(
      nrd_machine_get_field(writer->machine, move.label, NRD_FIELD_READ), writer->writing, error);

  if (read == NULL)
    return FALSE;
  nrd_xml_writer_open(xml, "transition");
  write_integer(xml, "from", move.from);
  write_integer(xml, "to", move.to);
  write_control(writer, (NrdEdge){ move.from, move.to });
  nrd_xml_writer_add(xml, "read", read);
  nrd_xml_writer_close(xml);
  return nrd_xml_writer_check(xml, writer->writing->budget, error);
}

static void
write_note(NrdXmlWriter *xml, const NrdNote *note)
{
  nrd_xml_writer_open(xml, "note");
  nrd_xml_writer_add(xml, "text", note->text);
  write_point(xml, note->corner);
  nrd_xml_writer_close(xml);
}

static gboolean
write_contents(const Writer *writer, GError **error)
{
  const NrdTransition *moves = nrd_machine_get_transitions(writer->machine);

  nrd_xml_writer_open(writer->writing->xml, "automaton");
  for (NrdState state = 0; state < nrd_machine_get_n_states(writer->machine); state++)
    if (!write_state(writer, state, error))
      return FALSE;
  for (guint i = 0; i < nrd_machine_get_n_transitions(writer->machine); i++)
    if (!write_transition(writer, moves[i], error))
      return FALSE;
  for (guint i = 0; i < nrd_drawing_get_n_notes(writer->drawing); i++)
    write_note(writer->writing->xml, nrd_drawing_get_note(writer->drawing, i));
  nrd_xml_writer_close(writer->writing->xml);
  return TRUE;
}

gboolean
nrd_jflap_write_automaton(const NrdSnapshot *document, NrdJflapWriting *writing, GError **error)
{
  g_autoptr(NrdSnapshot) draft = nrd_snapshot_draft(document);
  g_autoptr(GHashTable) ranks = g_hash_table_new(NULL, NULL);
  NrdDrawing *drawing = nrd_snapshot_edit_drawing(draft);
  const NrdMachine *machine = NULL;

  if (nrd_adapt_join_starts(draft, writing->warnings) == NRD_NO_STATE)
    nrd_warn(writing->warnings,
             _("There is no start state, so JFLAP will open the file but not run it."));
  if (!nrd_jflap_prepare_brackets(draft, writing, error))
    return FALSE;
  machine = nrd_snapshot_get_machine(draft);
  shift_into_view(drawing, nrd_machine_get_n_states(machine));
  place_the_rest(drawing, nrd_machine_get_n_states(machine));
  return write_contents(&(Writer){ writing, machine, drawing, ranks }, error);
}
