#include "ui/scene/formula.h"
#include "ui/scene/scene-private.h"

static void
clear_scene(gpointer data)
{
  NrdScene *self = data;

  g_array_unref(self->shapes);
  g_clear_pointer(&self->diagram, nrd_diagram_free);
  g_clear_pointer(&self->figure, nrd_tree_figure_free);
}

static void
draw_document(NrdScene *self, const NrdSnapshot *document)
{
  if (self->kind == NRD_KIND_REGEX) {
    nrd_formula_draw_regex(nrd_snapshot_get_regex(document), self->shapes);
  } else if (self->kind == NRD_KIND_GRAMMAR) {
    nrd_formula_draw_grammar(nrd_snapshot_get_grammar(document), self->shapes);
  } else {
    self->diagram =
        nrd_diagram_new(nrd_snapshot_get_machine(document), nrd_snapshot_get_drawing(document));
    nrd_diagram_arrange(self->diagram);
    nrd_diagram_draw(self->diagram, self->shapes);
  }
}

gboolean
nrd_scene_can_draw(const NrdSnapshot *document)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(document);

  if (nrd_snapshot_get_kind(document) == NRD_KIND_REGEX)
    return nrd_formula_can_draw_regex(nrd_snapshot_get_regex(document));
  if (nrd_snapshot_get_kind(document) == NRD_KIND_GRAMMAR)
    return nrd_formula_can_draw_grammar(nrd_snapshot_get_grammar(document));
  return nrd_machine_get_n_states(machine) <= NRD_SCENE_MAX_STATES &&
         nrd_machine_get_n_transitions(machine) <= NRD_SCENE_MAX_TRANSITIONS;
}

NrdScene *
nrd_scene_new_blank(NrdKind kind)
{
  NrdScene *self = g_atomic_rc_box_new0(NrdScene);

  self->kind = kind;
  self->shapes = nrd_shapes_new();
  return self;
}

void
nrd_scene_measure(NrdScene *self)
{
  for (guint i = 0; i < self->shapes->len; i++) {
    NrdRect bounds = g_array_index(self->shapes, NrdShape, i).bounds;

    self->bounds = i == 0 ? bounds : nrd_rect_union(self->bounds, bounds);
  }
}

NrdScene *
nrd_scene_new(const NrdSnapshot *document)
{
  NrdScene *self = nrd_scene_new_blank(nrd_snapshot_get_kind(document));

  if (nrd_scene_can_draw(document))
    draw_document(self, document);
  nrd_scene_measure(self);
  return self;
}

NrdScene *
nrd_scene_ref(NrdScene *self)
{
  return g_atomic_rc_box_acquire(self);
}

void
nrd_scene_unref(NrdScene *self)
{
  g_atomic_rc_box_release_full(self, clear_scene);
}

NrdRect
nrd_scene_get_bounds(const NrdScene *self)
{
  return self->bounds;
}

NrdStateGeometry
nrd_scene_get_state(const NrdScene *self, NrdState state)
{
  g_return_val_if_fail(self->diagram != NULL && state < self->diagram->n_nodes,
                       (NrdStateGeometry){ 0 });

  return self->diagram->nodes[state].ellipse;
}

gboolean
nrd_scene_get_edge(const NrdScene *self, NrdEdge edge, NrdEdgeGeometry *geometry)
{
  const NrdArc *arc = self->diagram != NULL ? nrd_diagram_find_arc(self->diagram, edge) : NULL;

  if (arc != NULL && geometry != NULL)
    *geometry = (NrdEdgeGeometry){ arc->path.start, arc->path.end, arc->label.box, arc->shape };
  return arc != NULL;
}

NrdRect
nrd_scene_get_note(const NrdScene *self, guint note)
{
  g_return_val_if_fail(self->diagram != NULL && note < self->diagram->n_notes, (NrdRect){ 0 });

  return self->diagram->notes[note].box;
}
