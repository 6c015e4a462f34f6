#include "core/formats/jflap/control-point.h"
#include "core/formats/jflap/label.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define DECIMAL 10

typedef struct {
  gint64 id;
  const NrdXmlElement *element;
} StateEntry;

typedef struct {
  NrdJflapReading *reading;
  NrdMachine *machine;
  NrdDrawing *drawing;
  GArray *states; /* a StateEntry a state, in the order of their ids */
} Reader;

static gboolean
parse_id(const char *text, NrdPlace place, gint64 *id, GError **error)
{
  g_autofree char *digits = g_strstrip(g_strdup(text));

  return g_ascii_string_to_signed(digits, DECIMAL, G_MININT64, G_MAXINT64, id, NULL) ||
         nrd_fail_at(error, place, _("The id of a state is a whole number, and “%s” is not."),
                     digits);
}

static gboolean
read_coordinate(const NrdXmlElement *element, double *value, GError **error)
{
  g_autofree char *text = g_strstrip(g_strdup(element->text));
  char *end = NULL;

  *value = g_ascii_strtod(text, &end);
  if (end == text || *end != '\0' || isnan(*value))
    return nrd_fail_at(error, element->place, _("The coordinate “%s” is not a number."), text);
  if (fabs(*value) > NRD_MAX_COORDINATE)
    return nrd_fail_at(error, element->place, _("The coordinate “%s” is too large."), text);
  return TRUE;
}

/* POINT's x is NAN if PARENT lacks a coordinate. */
static gboolean
read_point(const NrdXmlElement *parent, const char *x_name, const char *y_name, NrdPoint *point,
           GError **error)
{
  const NrdXmlElement *x = nrd_xml_find_child(parent, x_name);
  const NrdXmlElement *y = nrd_xml_find_child(parent, y_name);

  *point = (NrdPoint){ NAN, NAN };
  return x == NULL || y == NULL ||
         (read_coordinate(x, &point->x, error) && read_coordinate(y, &point->y, error));
}

/* JFLAP on Windows writes a line break as “&#13;” and a new line. */
static char *
read_lines(const NrdXmlElement *parent, const char *name)
{
  GString *text = g_string_new(nrd_xml_get_child_text(parent, name));

  g_string_replace(text, "\r\n", "\n", 0);
  return g_strdelimit(g_string_free(text, FALSE), "\r", '\n');
}

static int
compare_ids(gconstpointer first, gconstpointer second)
{
  gint64 one = ((const StateEntry *)first)->id;
  gint64 other = ((const StateEntry *)second)->id;

  return (one > other) - (one < other);
}

static gboolean
list_states(Reader *reader, const NrdXmlElement *automaton, GError **error)
{
  for (const NrdXmlElement *element = nrd_xml_find_child(automaton, "state"); element != NULL;
       element = nrd_xml_find_next(element)) {
    const char *id = nrd_xml_get_attribute(element, "id");
    StateEntry entry = { .element = element };

    if (id == NULL)
      return nrd_fail_at(error, element->place, _("This state has no id."));
    if (!parse_id(id, element->place, &entry.id, error))
      return FALSE;
    g_array_append_val(reader->states, entry);
  }
  g_array_sort(reader->states, compare_ids);
  for (guint i = 1; i < reader->states->len; i++) {
    const StateEntry *entry = &g_array_index(reader->states, StateEntry, i);

    if (entry->id == entry[-1].id)
      return nrd_fail_at(error, entry->element->place,
                         _("The state on line %u has the id %ld already."),
                         entry[-1].element->place.line, (long)entry->id);
  }
  return TRUE;
}

static NrdState
add_state(Reader *reader, const StateEntry *entry)
{
  const char *given = nrd_xml_get_attribute(entry->element, "name");
  gboolean is_blank = given != NULL && *given == '\0';
  g_autofree char *name = given == NULL || is_blank
                              ? g_strdup_printf("q%" G_GINT64_FORMAT, entry->id)
                              : g_strdup(given);
  gboolean is_taken = nrd_machine_find_state(reader->machine, name) != NRD_NO_STATE;
  g_autofree char *distinct = g_strdup_printf("%s_%" G_GINT64_FORMAT, name, entry->id);
  NrdState state = nrd_machine_add_named_state(reader->machine, is_taken ? distinct : name);

  if (is_blank)
    nrd_warn_at(reader->reading->warnings, entry->element->place,
                _("This state’s name is empty, so it is called “%s”."),
                nrd_machine_get_state_name(reader->machine, state));
  else if (is_taken)
    nrd_warn_at(reader->reading->warnings, entry->element->place,
                _("Another state has the name “%s”, so this one is called “%s”."), name,
                nrd_machine_get_state_name(reader->machine, state));
  return state;
}

static gboolean
read_state(Reader *reader, const StateEntry *entry, GError **error)
{
  NrdState state = add_state(reader, entry);
  g_autofree char *caption = read_lines(entry->element, "label");
  NrdPoint centre;

  if (!read_point(entry->element, "x", "y", &centre, error))
    return FALSE;
  if (!isnan(centre.x))
    nrd_drawing_set_position(reader->drawing, state, centre);
  nrd_drawing_set_caption(reader->drawing, state, caption);
  nrd_machine_set_accepting(reader->machine, state,
                            nrd_xml_find_child(entry->element, "final") != NULL);
  return nrd_budget_allow_states(reader->reading->budget, state + 1, error);
}

static void
choose_start(Reader *reader)
{
  NrdState start = NRD_NO_STATE;
  guint n_initial = 0;

  for (NrdState state = 0; state < reader->states->len; state++) {
    if (nrd_xml_find_child(g_array_index(reader->states, StateEntry, state).element, "initial")) {
      start = state;
      n_initial++;
    }
  }
  if (n_initial > 0)
    nrd_machine_set_start(reader->machine, start, TRUE);
  if (n_initial > 1)
    nrd_warn_at(reader->reading->warnings,
                g_array_index(reader->states, StateEntry, start).element->place,
                _("Several states are initial. As in JFLAP, only “%s”, with the highest id, is the "
                  "start."),
                nrd_machine_get_state_name(reader->machine, start));
  else if (n_initial == 0 && reader->states->len > 0)
    nrd_warn(reader->reading->warnings, _("No state is initial, so no word is accepted."));
}

static gboolean
read_states(Reader *reader, const NrdXmlElement *automaton, GError **error)
{
  if (!list_states(reader, automaton, error))
    return FALSE;
  for (guint i = 0; i < reader->states->len; i++)
    if (!read_state(reader, &g_array_index(reader->states, StateEntry, i), error))
      return FALSE;
  choose_start(reader);
  return TRUE;
}

static gboolean
read_end(Reader *reader, const NrdXmlElement *transition, const char *name, NrdState *state,
         GError **error)
{
  const NrdXmlElement *element = nrd_xml_find_child(transition, name);
  StateEntry wanted = { 0 };

  if (element == NULL)
    return nrd_fail_at(error, transition->place, _("This transition has no <%s>."), name);
  if (!parse_id(element->text, element->place, &wanted.id, error))
    return FALSE;
  return g_array_binary_search(reader->states, &wanted, compare_ids, state) ||
         nrd_fail_at(error, element->place, _("No state has the id %ld."), (long)wanted.id);
}

/* Parallel transitions are one edge, which takes the first control point among them. */
static gboolean
read_transition(Reader *reader, const NrdXmlElement *element, GError **error)
{
  guint n_earlier = nrd_machine_get_n_transitions(reader->machine);
  NrdEdge edge = { 0 };
  NrdPoint control;
  NrdEdgeShape shape;

  if (!read_end(reader, element, "from", &edge.from, error) ||
      !read_end(reader, element, "to", &edge.to, error) ||
      !read_point(element, "controlx", "controly", &control, error))
    return FALSE;
  nrd_jflap_add_moves(reader->machine, edge, element, reader->reading);
  if (!isnan(control.x) && nrd_machine_get_n_transitions(reader->machine) > n_earlier &&
      nrd_drawing_find_shape(reader->drawing, edge) == NULL &&
      nrd_jflap_shape_from_control(reader->drawing, edge, control, &shape))
    nrd_drawing_set_shape(reader->drawing, shape);
  return nrd_budget_allow_bytes(reader->reading->budget, nrd_machine_get_bytes(reader->machine),
                                error);
}

static gboolean
read_note(Reader *reader, const NrdXmlElement *element, GError **error)
{
  g_autofree char *text = read_lines(element, "text");
  NrdPoint corner;

  if (!read_point(element, "x", "y", &corner, error))
    return FALSE;
  if (*text != '\0')
    nrd_drawing_add_note(reader->drawing, isnan(corner.x) ? (NrdPoint){ 0 } : corner, text);
  return TRUE;
}

static gboolean
read_contents(Reader *reader, const NrdXmlElement *automaton, GError **error)
{
  if (!read_states(reader, automaton, error))
    return FALSE;
  for (const NrdXmlElement *element = nrd_xml_find_child(automaton, "transition"); element != NULL;
       element = nrd_xml_find_next(element)) {
    if (!read_transition(reader, element, error))
      return FALSE;
  }
  for (const NrdXmlElement *element = nrd_xml_find_child(automaton, "note"); element != NULL;
       element = nrd_xml_find_next(element)) {
    if (!read_note(reader, element, error))
      return FALSE;
  }
  return TRUE;
}

NrdSnapshot *
nrd_jflap_read_automaton(const NrdXmlElement *root, NrdJflapReading *reading, GError **error)
{
  /* Version 4.0 has no wrapper. */
  const NrdXmlElement *wrapper = nrd_xml_find_child(root, "automaton");
  g_autoptr(NrdMachine) machine = nrd_machine_new();
  g_autoptr(NrdDrawing) drawing = nrd_drawing_new();
  g_autoptr(GArray) states = g_array_new(FALSE, FALSE, sizeof(StateEntry));
  Reader reader = { reading, machine, drawing, states };
  NrdSnapshot *document = NULL;

  if (!read_contents(&reader, wrapper != NULL ? wrapper : root, error))
    return NULL;
  document = nrd_snapshot_new_machine(NRD_KIND_FA, g_steal_pointer(&machine));
  nrd_snapshot_take_drawing(document, g_steal_pointer(&drawing));
  return document;
}
