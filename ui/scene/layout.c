#include "ui/scene/layout.h"

#include "core/base/error.h"
#include "ui/scene/layout-contest.h"
#include "ui/scene/layout-fill.h"

#include <glib/gi18n-lib.h>

/* From the origin, or from the notes, to the states: room for a loop and its label. */
#define MARGIN 70.0

static gboolean
places_any(const NrdDrawing *drawing, guint n_states)
{
  for (NrdState state = 0; state < n_states; state++)
    if (nrd_drawing_get_position(drawing, state, NULL))
      return TRUE;
  return FALSE;
}

/* Notes stay where they are, so the states go below any that they would meet. */
static void
move_clear_of_notes(NrdDiagram *diagram)
{
  NrdRect area = nrd_rect_inflate(nrd_diagram_get_area(diagram), MARGIN);
  NrdRect place = { 0, 0, area.width, area.height };

  for (gboolean has_moved = TRUE; has_moved;) {
    has_moved = FALSE;
    for (guint i = 0; i < diagram->n_notes; i++) {
      NrdRect note = diagram->notes[i].box;

      if (nrd_rect_overlaps(note, place)) {
        place.y = ceil(note.y + note.height);
        has_moved = TRUE;
      }
    }
  }
  for (NrdState state = 0; state < diagram->n_nodes; state++) {
    diagram->nodes[state].ellipse.centre.x += place.x - area.x;
    diagram->nodes[state].ellipse.centre.y += place.y - area.y;
  }
}

static gboolean
place_all(NrdDiagram *diagram, NrdDrawing *drawing, NrdBudget *budget, GError **error)
{
  guint n_notes = diagram->n_notes;
  gboolean is_done = FALSE;

  /* The contest has no fixed origin, so the notes must not get in its way. */
  diagram->n_notes = 0;
  is_done = nrd_layout_hold_contest(diagram, budget, error);
  diagram->n_notes = n_notes;
  if (!is_done)
    return FALSE;
  move_clear_of_notes(diagram);
  for (guint i = 0; i < diagram->n_arcs; i++) {
    const NrdArc *arc = &diagram->arcs[i];

    if (arc->is_chosen && nrd_drawing_find_shape(drawing, arc->shape.edge) == NULL)
      nrd_drawing_set_shape(drawing, arc->shape);
  }
  return TRUE;
}

static gboolean
place_states(const NrdMachine *machine, NrdDrawing *drawing, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdDiagram) diagram = nrd_diagram_new(machine, drawing);
  gboolean is_done = places_any(drawing, diagram->n_nodes)
                         ? nrd_layout_fill(diagram, drawing, budget, error)
                         : place_all(diagram, drawing, budget, error);

  for (NrdState state = 0; is_done && state < diagram->n_nodes; state++)
    nrd_drawing_set_position(drawing, state, diagram->nodes[state].ellipse.centre);
  return is_done;
}

static gboolean
check_size(const NrdSnapshot *document, GError **error)
{
  if (nrd_snapshot_get_machine(document) == NULL || nrd_scene_can_draw(document))
    return TRUE;
  g_set_error(error, NRD_ERROR, NRD_ERROR_LIMIT,
              _("This machine is too large to draw (states: %u, at most %u; transitions: %u, at "
                "most %u)."),
              nrd_machine_get_n_states(nrd_snapshot_get_machine(document)), NRD_SCENE_MAX_STATES,
              nrd_machine_get_n_transitions(nrd_snapshot_get_machine(document)),
              NRD_SCENE_MAX_TRANSITIONS);
  return FALSE;
}

gboolean
nrd_layout_is_needed(const NrdSnapshot *document)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(document);

  return machine != NULL && nrd_scene_can_draw(document) &&
         !nrd_drawing_places_all(nrd_snapshot_get_drawing(document),
                                 nrd_machine_get_n_states(machine));
}

NrdSnapshot *
nrd_layout_complete(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdSnapshot) draft = nrd_snapshot_draft(document);

  if (!nrd_budget_check(budget, error) || !check_size(document, error))
    return NULL;
  if (nrd_layout_is_needed(document) &&
      !place_states(nrd_snapshot_get_machine(draft), nrd_snapshot_edit_drawing(draft), budget,
                    error))
    return NULL;
  return g_steal_pointer(&draft);
}

NrdSnapshot *
nrd_layout_afresh(const NrdSnapshot *document, NrdBudget *budget, GError **error)
{
  g_autoptr(NrdSnapshot) bare = nrd_snapshot_draft(document);

  nrd_drawing_clear_layout(nrd_snapshot_edit_drawing(bare));
  return nrd_layout_complete(bare, budget, error);
}
