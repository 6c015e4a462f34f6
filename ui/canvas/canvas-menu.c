/* The canvas's actions, which work on the selection, and the menu that offers them. */
#include "ui/canvas/canvas-private.h"

#include "core/model/edits.h"

static void
on_add_state(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  NrdCanvas *self = data;

  nrd_canvas_add_state(self, self->menu_point);
}

static void
on_add_transition(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  NrdCanvas *self = data;

  nrd_canvas_begin_drag(self, NRD_DRAG_CONNECT, nrd_canvas_get_sole_selection(self),
                        self->menu_point);
  self->drag.unheld = TRUE;
  self->drag.moving = TRUE;
}

static void
on_add_loop(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  NrdCanvas *self = data;
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(self->document);
  NrdState state = nrd_canvas_get_sole_selection(self).state;

  nrd_canvas_connect(self, draft, (NrdEdge){ state, state });
}

static void
on_edit(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  nrd_canvas_edit(data, nrd_canvas_get_sole_selection(data), NULL);
}

static void
on_accepting(GSimpleAction *action, GVariant *value, gpointer data)
{
  NrdCanvas *self = data;
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(self->document);

  nrd_machine_set_accepting(nrd_snapshot_edit_machine(draft),
                            nrd_canvas_get_sole_selection(self).state,
                            g_variant_get_boolean(value));
  nrd_canvas_commit(self, draft, NRD_NO_GESTURE);
}

static void
set_start(NrdCanvas *self, gboolean start, gboolean alone)
{
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(self->document);
  NrdState state = nrd_canvas_get_sole_selection(self).state;

  if (start && alone)
    nrd_edit_make_only_start(draft, state);
  else
    nrd_machine_set_start(nrd_snapshot_edit_machine(draft), state, start);
  nrd_canvas_commit(self, draft, NRD_NO_GESTURE);
}

static void
on_start(GSimpleAction *action, GVariant *value, gpointer data)
{
  set_start(data, g_variant_get_boolean(value), TRUE);
}

static void
on_another_start(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  set_start(data, TRUE, FALSE);
}

static void
on_reverse(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  NrdCanvas *self = data;
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(self->document);
  NrdEdge edge = nrd_canvas_get_sole_selection(self).edge;
  NrdEdge reversed = { edge.to, edge.from };

  nrd_edit_reattach_edge(draft, edge, reversed);
  nrd_canvas_commit(self, draft, NRD_NO_GESTURE);
  nrd_canvas_select_only(self, nrd_hit_edge(reversed));
}

static void
on_reset_shape(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  NrdCanvas *self = data;
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(self->document);

  nrd_drawing_unset_shape(nrd_snapshot_edit_drawing(draft),
                          nrd_canvas_get_sole_selection(self).edge);
  nrd_canvas_commit(self, draft, NRD_NO_GESTURE);
}

static void
on_delete(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  NrdCanvas *self = data;
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(self->document);
  g_autoptr(GArray) items = nrd_marks_list(self->selection);
  g_autofree guint8 *doomed = g_malloc0(nrd_machine_get_n_states(nrd_canvas_get_machine(self)) + 1);

  for (guint i = 0; i < items->len; i++) {
    NrdHit item = g_array_index(items, NrdHit, i);

    if (item.part == NRD_PART_STATE)
      doomed[item.state] = TRUE;
    else if (item.part == NRD_PART_NOTE)
      nrd_drawing_remove_note(nrd_snapshot_edit_drawing(draft), item.note);
    else
      nrd_edit_remove_edge(draft, item.edge);
  }
  nrd_edit_remove_states(draft, doomed);
  nrd_marks_clear(self->selection);
  self->hover = (NrdHover){ 0 };
  nrd_canvas_commit(self, draft, NRD_NO_GESTURE);
}

static void
on_select_all(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  NrdCanvas *self = data;
  NrdRect all = { -NRD_MAX_COORDINATE, -NRD_MAX_COORDINATE, 2 * NRD_MAX_COORDINATE,
                  2 * NRD_MAX_COORDINATE };

  nrd_canvas_select_in(self, all);
}

static const GActionEntry entries[] = {
  { .name = "add-state", .activate = on_add_state },
  { .name = "add-transition", .activate = on_add_transition },
  { .name = "add-loop", .activate = on_add_loop },
  { .name = "edit", .activate = on_edit },
  { .name = "accepting", .state = "false", .change_state = on_accepting },
  { .name = "start", .state = "false", .change_state = on_start },
  { .name = "another-start", .activate = on_another_start },
  { .name = "reverse", .activate = on_reverse },
  { .name = "reset-shape", .activate = on_reset_shape },
  { .name = "delete", .activate = on_delete },
  { .name = "select-all", .activate = on_select_all },
};

static GSimpleAction *
get_action(NrdCanvas *self, const char *name)
{
  return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), name));
}

static void
update_actions(NrdCanvas *self)
{
  const NrdMachine *machine = nrd_canvas_get_machine(self);
  NrdHit item = nrd_canvas_get_sole_selection(self);
  gboolean is_state = item.part == NRD_PART_STATE;
  gboolean is_edge = nrd_hit_is_edge(item);
  gboolean is_start = is_state && nrd_machine_is_start(machine, item.state);
  gboolean is_accepting = is_state && nrd_machine_is_accepting(machine, item.state);
  gboolean is_shaped =
      is_edge && nrd_drawing_find_shape(nrd_snapshot_get_drawing(self->drawn), item.edge) != NULL;

  g_simple_action_set_state(get_action(self, "accepting"), g_variant_new_boolean(is_accepting));
  g_simple_action_set_state(get_action(self, "start"), g_variant_new_boolean(is_start));
  g_simple_action_set_enabled(get_action(self, "another-start"), is_state && !is_start);
  g_simple_action_set_enabled(get_action(self, "reverse"),
                              is_edge && item.edge.from != item.edge.to);
  g_simple_action_set_enabled(get_action(self, "reset-shape"), is_shaped);
  g_simple_action_set_enabled(get_action(self, "delete"), nrd_marks_count(self->selection) > 0);
}

static const char *
choose_menu(NrdCanvas *self)
{
  NrdHit item = nrd_canvas_get_sole_selection(self);

  if (item.part == NRD_PART_STATE)
    return "state_menu";
  if (nrd_hit_is_edge(item))
    return "edge_menu";
  return nrd_marks_count(self->selection) > 0 ? "selection_menu" : "canvas_menu";
}

void
nrd_canvas_init_menu(NrdCanvas *self)
{
  self->actions = g_simple_action_group_new();
  g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                  self);
  gtk_widget_insert_action_group(GTK_WIDGET(self), "canvas", G_ACTION_GROUP(self->actions));
}

void
nrd_canvas_pop_up_menu(NrdCanvas *self, NrdPoint spot)
{
  g_autoptr(GtkBuilder) menus =
      gtk_builder_new_from_resource("/app/nerode/Nerode/ui/canvas-menus.ui");

  update_actions(self);
  self->menu_point = nrd_viewport_to_point(&self->view, spot);
  g_clear_pointer(&self->menu, gtk_widget_unparent);
  self->menu = gtk_popover_menu_new_from_model(
      G_MENU_MODEL(gtk_builder_get_object(menus, choose_menu(self))));
  gtk_widget_set_parent(self->menu, GTK_WIDGET(self));
  gtk_widget_set_halign(self->menu, GTK_ALIGN_START);
  gtk_popover_set_has_arrow(GTK_POPOVER(self->menu), FALSE);
  gtk_popover_set_pointing_to(GTK_POPOVER(self->menu),
                              &(GdkRectangle){ (int)spot.x, (int)spot.y, 1, 1 });
  gtk_popover_popup(GTK_POPOVER(self->menu));
}

void
nrd_canvas_add_state(NrdCanvas *self, NrdPoint point)
{
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(self->document);
  NrdState state = nrd_edit_add_state(draft, nrd_canvas_snap(self, point));

  nrd_canvas_commit(self, draft, NRD_NO_GESTURE);
  nrd_canvas_select_only(self, nrd_hit_state(state));
}

void
nrd_canvas_activate(NrdCanvas *self, const char *action)
{
  update_actions(self);
  g_action_activate(G_ACTION(get_action(self, action)), NULL);
}
