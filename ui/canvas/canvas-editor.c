/* Typing a name or a label in place. */
#include "ui/canvas/canvas-private.h"

#include "core/model/edits.h"
#include "ui/common/widgets.h"

#include <glib/gi18n-lib.h>

#define MIN_CHARACTERS 5
#define MAX_CHARACTERS 40
#define PROBLEM_CHARACTERS 24

static gboolean
is_open(NrdCanvas *self)
{
  return self->editor.target.part != NRD_PART_NONE;
}

static char *
get_text_of(NrdCanvas *self, NrdHit item)
{
  const NrdMachine *machine = nrd_snapshot_get_machine(nrd_document_get_snapshot(self->document));

  if (item.part == NRD_PART_STATE)
    return g_strdup(nrd_machine_get_state_name(machine, item.state));
  return nrd_edge_get_text(machine, item.edge);
}

/* Returns whether the text was valid. */
static gboolean
apply_text(NrdCanvas *self)
{
  NrdHit target = self->editor.target;
  const char *text = gtk_editable_get_text(GTK_EDITABLE(self->editor.entry));
  g_autofree char *old_text = get_text_of(self, target);
  g_autoptr(NrdSnapshot) draft = nrd_document_draft(self->document);
  g_autoptr(GError) error = NULL;

  if (g_str_equal(text, old_text))
    return TRUE;
  if (target.part == NRD_PART_STATE ? nrd_edit_rename_state(draft, target.state, text, &error)
                                    : nrd_edit_label_edge(draft, target.edge, text, &error))
    nrd_canvas_commit(self, draft, self->editor.gesture);
  nrd_label_show_error(self->editor.problem, error);
  nrd_widget_set_css_class(self->editor.entry, "error", error != NULL);
  return error == NULL;
}

static void
on_activate(NrdCanvas *self)
{
  if (is_open(self) && apply_text(self))
    nrd_canvas_close_editor(self);
}

static void
on_text_changed(NrdCanvas *self)
{
  int length = gtk_entry_get_text_length(self->editor.entry);
  int width = CLAMP(length + 2, MIN_CHARACTERS, MAX_CHARACTERS);

  gtk_editable_set_width_chars(GTK_EDITABLE(self->editor.entry), width);
  gtk_editable_set_max_width_chars(GTK_EDITABLE(self->editor.entry), width);
  nrd_label_show(self->editor.problem, NULL);
  nrd_widget_set_css_class(self->editor.entry, "error", FALSE);
}

static gboolean
on_key_pressed(NrdCanvas *self, guint key)
{
  return key == GDK_KEY_Escape && nrd_canvas_abandon_typing(self);
}

/* The editor must not be hidden while GTK is still moving the focus out of it. */
static gboolean
on_focus_settled(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  if (gtk_widget_get_focus_child(widget) == NULL)
    nrd_canvas_finish_typing(NRD_CANVAS(widget));
  return G_SOURCE_REMOVE;
}

static void
on_focus_leave(NrdCanvas *self)
{
  if (is_open(self))
    gtk_widget_add_tick_callback(GTK_WIDGET(self), on_focus_settled, NULL, NULL);
}

static NrdPoint
get_anchor(NrdCanvas *self)
{
  NrdHit target = self->editor.target;
  NrdEdgeGeometry edge;

  if (target.part == NRD_PART_STATE)
    return nrd_scene_get_state(self->scene, target.state).centre;
  if (!nrd_scene_get_edge(self->scene, target.edge, &edge))
    return nrd_viewport_to_point(&self->view, self->view.pointer_spot);
  return nrd_rect_get_centre(edge.label);
}

void
nrd_canvas_init_editor(NrdCanvas *self)
{
  NrdEditor *editor = &self->editor;

  editor->box =
      g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "visible", FALSE, NULL);
  editor->entry = g_object_new(GTK_TYPE_ENTRY, "xalign", 0.5, "halign", GTK_ALIGN_CENTER, NULL);
  editor->problem = g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "max-width-chars",
                                 PROBLEM_CHARACTERS, "visible", FALSE, NULL);
  gtk_widget_add_css_class(editor->box, "in-place");
  gtk_box_append(GTK_BOX(editor->box), GTK_WIDGET(editor->entry));
  gtk_box_append(GTK_BOX(editor->box), GTK_WIDGET(editor->problem));
  gtk_widget_set_parent(editor->box, GTK_WIDGET(self));
  g_signal_connect_swapped(editor->entry, "activate", G_CALLBACK(on_activate), self);
  g_signal_connect_swapped(editor->entry, "changed", G_CALLBACK(on_text_changed), self);
  nrd_widget_add_controller(editor->box, gtk_event_controller_key_new(), "key-pressed",
                            G_CALLBACK(on_key_pressed), self);
  nrd_widget_add_controller(editor->box, gtk_event_controller_focus_new(), "leave",
                            G_CALLBACK(on_focus_leave), self);
}

void
nrd_canvas_allocate_editor(NrdCanvas *self)
{
  GtkRequisition size;
  GtkRequisition entry_size;
  GtkAllocation box;
  NrdPoint spot;

  if (!is_open(self))
    return;
  spot = nrd_viewport_to_spot(&self->view, get_anchor(self));
  gtk_widget_get_preferred_size(self->editor.box, NULL, &size);
  gtk_widget_get_preferred_size(GTK_WIDGET(self->editor.entry), NULL, &entry_size);
  box = (GtkAllocation){ (int)spot.x - size.width / 2, (int)spot.y - entry_size.height / 2,
                         size.width, size.height };
  box.x = MAX(0, MIN(box.x, gtk_widget_get_width(GTK_WIDGET(self)) - box.width));
  box.y = MAX(0, MIN(box.y, gtk_widget_get_height(GTK_WIDGET(self)) - box.height));
  gtk_widget_size_allocate(self->editor.box, &box, -1);
}

void
nrd_canvas_edit(NrdCanvas *self, NrdHit item, const char *text)
{
  GtkEntry *entry = self->editor.entry;
  gboolean is_state = item.part == NRD_PART_STATE;
  g_autofree char *old_text = NULL;

  if (!is_state && !nrd_hit_is_edge(item))
    return;
  old_text = get_text_of(self, item);
  self->editor.target = item;
  self->editor.gesture = NRD_NO_GESTURE;
  gtk_entry_set_placeholder_text(entry, is_state ? NULL : NRD_EPSILON_TEXT);
  gtk_accessible_update_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 is_state ? _("Name of the state") : _("Symbols of the transition"),
                                 -1);
  gtk_editable_set_text(GTK_EDITABLE(entry), text != NULL ? text : old_text);
  on_text_changed(self);
  gtk_widget_set_visible(self->editor.box, TRUE);
  gtk_entry_grab_focus_without_selecting(entry);
  gtk_editable_select_region(GTK_EDITABLE(entry), text != NULL ? -1 : 0, -1);
}

void
nrd_canvas_connect(NrdCanvas *self, NrdSnapshot *draft, NrdEdge edge)
{
  g_autofree char *old_text = nrd_edge_get_text(nrd_snapshot_get_machine(draft), edge);
  g_autofree char *text = *old_text != '\0' ? g_strconcat(old_text, ", ", NULL) : g_strdup("");
  NrdGesture gesture = nrd_document_begin_gesture(self->document);

  if (*old_text == '\0' && nrd_edit_label_edge(draft, edge, NRD_EPSILON_TEXT, NULL))
    nrd_canvas_commit(self, draft, gesture);
  nrd_canvas_select_only(self, nrd_hit_edge(edge));
  nrd_canvas_edit(self, nrd_hit_edge(edge), text);
  self->editor.gesture = gesture;
}

void
nrd_canvas_close_editor(NrdCanvas *self)
{
  if (!is_open(self))
    return;
  self->editor.target.part = NRD_PART_NONE;
  if (gtk_widget_get_focus_child(GTK_WIDGET(self)) != NULL)
    gtk_widget_grab_focus(GTK_WIDGET(self));
  gtk_widget_set_visible(self->editor.box, FALSE);
}

void
nrd_canvas_finish_typing(NrdCanvas *self)
{
  if (!is_open(self))
    return;
  if (apply_text(self))
    nrd_canvas_close_editor(self);
  else
    nrd_canvas_abandon_typing(self);
}

gboolean
nrd_canvas_abandon_typing(NrdCanvas *self)
{
  if (!is_open(self))
    return FALSE;
  nrd_canvas_close_editor(self);
  nrd_document_revert_gesture(self->document, self->editor.gesture);
  return TRUE;
}
