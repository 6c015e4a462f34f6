/* The keyboard. */
#include "ui/canvas/canvas-private.h"

#include "ui/common/widgets.h"

#define NUDGE 4.0
#define MAX_UTF8_BYTES 6

static const struct {
  guint key;
  GdkModifierType modifiers;
  const char *action;
} shortcuts[] = {
  { GDK_KEY_Delete, 0, "delete" },    { GDK_KEY_KP_Delete, 0, "delete" },
  { GDK_KEY_BackSpace, 0, "delete" }, { GDK_KEY_F2, 0, "edit" },
  { GDK_KEY_Return, 0, "edit" },      { GDK_KEY_a, GDK_CONTROL_MASK, "select-all" },
};

static const struct {
  guint key;
  NrdPoint offset;
} nudges[] = {
  { GDK_KEY_Left, { -NUDGE, 0 } },
  { GDK_KEY_Right, { NUDGE, 0 } },
  { GDK_KEY_Up, { 0, -NUDGE } },
  { GDK_KEY_Down, { 0, NUDGE } },
};

static gboolean
try_shortcut(NrdCanvas *self, guint key, GdkModifierType modifiers)
{
  for (guint i = 0; i < G_N_ELEMENTS(shortcuts); i++) {
    if (gdk_keyval_to_lower(key) == shortcuts[i].key && modifiers == shortcuts[i].modifiers) {
      nrd_canvas_activate(self, shortcuts[i].action);
      return TRUE;
    }
  }
  return FALSE;
}

static gboolean
try_nudge(NrdCanvas *self, guint key)
{
  for (guint i = 0; i < G_N_ELEMENTS(nudges) && nrd_marks_count(self->selection) > 0; i++) {
    if (key == nudges[i].key) {
      g_autoptr(NrdSnapshot) draft = nrd_document_draft(self->document);
      g_autoptr(GArray) items = nrd_marks_list(self->selection);

      nrd_canvas_shift_items(draft, items, nudges[i].offset);
      nrd_canvas_commit(self, draft, NRD_NO_GESTURE);
      return TRUE;
    }
  }
  return FALSE;
}

static gboolean
try_typing(NrdCanvas *self, guint key, GdkModifierType modifiers)
{
  gunichar character = gdk_keyval_to_unicode(key);
  char text[MAX_UTF8_BYTES + 1] = { 0 };

  if ((modifiers & ~GDK_SHIFT_MASK) != 0 || !g_unichar_isgraph(character))
    return FALSE;
  g_unichar_to_utf8(character, text);
  nrd_canvas_edit(self, nrd_canvas_get_sole_selection(self), text);
  return TRUE;
}

static gboolean
try_menu(NrdCanvas *self, guint key, GdkModifierType modifiers)
{
  if (key != GDK_KEY_Menu && (key != GDK_KEY_F10 || modifiers != GDK_SHIFT_MASK))
    return FALSE;
  nrd_canvas_pop_up_menu(self, self->view.pointer_spot);
  return TRUE;
}

static gboolean
on_key_pressed(NrdCanvas *self, guint key, guint code, GdkModifierType modifiers)
{
  modifiers &= gtk_accelerator_get_default_mod_mask();
  /* Keys that the editor or the menu did not want are not for the drawing either. */
  if (!gtk_widget_is_focus(GTK_WIDGET(self)))
    return GDK_EVENT_PROPAGATE;
  if (key == GDK_KEY_space) {
    self->space_held = TRUE;
    return GDK_EVENT_STOP;
  }
  if (key == GDK_KEY_Escape) {
    nrd_canvas_stop_drag(self, TRUE);
    nrd_canvas_select_only(self, (NrdHit){ NRD_PART_NONE });
    return GDK_EVENT_STOP;
  }
  if (!nrd_canvas_is_ready(self) || self->drag.kind != NRD_DRAG_NONE)
    return GDK_EVENT_PROPAGATE;
  return try_shortcut(self, key, modifiers) || try_menu(self, key, modifiers) ||
         try_nudge(self, key) || try_typing(self, key, modifiers);
}

static void
on_key_released(NrdCanvas *self, guint key)
{
  if (key == GDK_KEY_space)
    self->space_held = FALSE;
}

static void
on_focus_changed(NrdCanvas *self)
{
  self->space_held = FALSE;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void
nrd_canvas_init_keys(NrdCanvas *self)
{
  GtkEventController *keys = nrd_widget_add_controller(
      self, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(on_key_pressed), self);

  g_signal_connect_swapped(keys, "key-released", G_CALLBACK(on_key_released), self);
  g_signal_connect(self, "notify::has-focus", G_CALLBACK(on_focus_changed), NULL);
}
