#include "config.h"

#include "ui/canvas/tree-canvas.h"

#include "ui/common/job.h"
#include "ui/common/palette.h"
#include "ui/common/widgets.h"
#include "ui/scene/geometry.h"

#define USUAL_ZOOM 1.5
#define DRAG_THRESHOLD 5.0

struct _NrdTreeCanvas {
  GtkWidget parent_instance;

  GSettings *settings;
  NrdViewport view;
  NrdJob *job; /* while it runs, the scene is of an earlier tree */
  NrdTree *tree;
  NrdScene *scene;
  NrdMarks *marks;
  gboolean picking;
  NrdTreeIndex selected;
  NrdTreeIndex hovered;
  NrdTreeIndex grabbed; /* NRD_NO_NODE in a drag that pans */
  NrdPoint drag_start;
  gboolean dragging;
};

G_DEFINE_FINAL_TYPE(NrdTreeCanvas, nrd_tree_canvas, GTK_TYPE_WIDGET)

enum {
  CLICKED,
  DOUBLE_CLICKED,
  MENU,
  DROPPED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

typedef struct {
  NrdTree *tree;
  NrdTreeStyle style;
  NrdScene *scene;
} Build;

static void
free_build(gpointer data)
{
  Build *build = data;

  nrd_tree_unref(build->tree);
  g_clear_pointer(&build->scene, nrd_scene_unref);
  g_free(build);
}

static gboolean
build_scene(gpointer data, NrdBudget *budget, GError **error)
{
  Build *build = data;

  build->scene = nrd_tree_scene_new(build->tree, build->style);
  return TRUE;
}

static void
on_scene_built(gpointer owner, gpointer data, const GError *error)
{
  NrdTreeCanvas *self = owner;

  g_clear_pointer(&self->scene, nrd_scene_unref);
  self->scene = g_steal_pointer(&((Build *)data)->scene);
  nrd_viewport_follow_scene(&self->view);
}

static void
start_build(NrdTreeCanvas *self)
{
  static const NrdWork work = { build_scene, on_scene_built, free_build };
  Build build = { nrd_tree_ref(self->tree), nrd_tree_canvas_get_style(self) };

  nrd_job_start(self->job, &work, g_memdup2(&build, sizeof build));
}

static void
on_setting_changed(NrdTreeCanvas *self, const char *key)
{
  if (g_str_has_prefix(key, "tree-"))
    start_build(self);
}

static NrdMark
mark_node(NrdState node, gpointer data)
{
  NrdTreeCanvas *self = data;
  NrdMark mark =
      self->marks != NULL ? nrd_marks_get(self->marks, nrd_hit_state(node)) : NRD_MARK_NONE;

  if (nrd_job_is_running(self->job))
    return NRD_MARK_NONE;
  if (mark != NRD_MARK_NONE)
    return mark;
  if (node == self->selected)
    return NRD_MARK_SELECTED;
  return node == self->hovered ? NRD_MARK_HOVERED : NRD_MARK_NONE;
}

static NrdPoint
get_pointer(NrdTreeCanvas *self)
{
  return nrd_viewport_to_point(&self->view, self->view.pointer_spot);
}

static void
on_motion(NrdTreeCanvas *self, double x, double y)
{
  NrdTreeIndex node =
      nrd_tree_canvas_find_node(self, nrd_viewport_to_point(&self->view, (NrdPoint){ x, y }));

  if (self->picking && node != self->hovered) {
    self->hovered = node;
    gtk_widget_queue_draw(GTK_WIDGET(self));
  }
}

static void
on_drag_begin(NrdTreeCanvas *self, double x, double y, GtkGestureSingle *gesture)
{
  guint button = gtk_gesture_single_get_current_button(gesture);

  self->view.pointer_spot = (NrdPoint){ x, y };
  self->drag_start = get_pointer(self);
  self->dragging = FALSE;
  self->grabbed = NRD_NO_NODE;
  gtk_widget_grab_focus(GTK_WIDGET(self));
  if (!self->picking || button == GDK_BUTTON_MIDDLE)
    return;
  nrd_tree_canvas_select(self, nrd_tree_canvas_find_node(self, self->drag_start));
  if (button == GDK_BUTTON_PRIMARY)
    self->grabbed = self->selected;
  else
    g_signal_emit(self, signals[MENU], 0, self->selected);
}

static void
on_drag_update(NrdTreeCanvas *self, double dx, double dy, GtkGestureDrag *gesture)
{
  NrdPoint start;

  self->dragging |= hypot(dx, dy) > DRAG_THRESHOLD;
  if (!self->dragging || !gtk_gesture_drag_get_start_point(gesture, &start.x, &start.y))
    return;
  self->view.pointer_spot = (NrdPoint){ start.x + dx, start.y + dy };
  if (self->grabbed == NRD_NO_NODE)
    nrd_viewport_pan(&self->view, nrd_point_subtract(self->drag_start, get_pointer(self)));
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void
on_drag_cancel(NrdTreeCanvas *self)
{
  self->dragging = FALSE;
  self->grabbed = NRD_NO_NODE;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void
on_drag_end(NrdTreeCanvas *self)
{
  NrdTreeIndex node = self->grabbed;
  guint signal = signals[self->dragging ? DROPPED : CLICKED];

  on_drag_cancel(self);
  if (node != NRD_NO_NODE)
    g_signal_emit(self, signal, 0, node);
}

static void
on_released(NrdTreeCanvas *self, int n_presses)
{
  if (self->picking && n_presses == 2 && !self->dragging) {
    self->grabbed = NRD_NO_NODE;
    g_signal_emit(self, signals[DOUBLE_CLICKED], 0, self->selected);
  }
}

static void
nrd_tree_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  NrdTreeCanvas *self = NRD_TREE_CANVAS(widget);
  NrdPalette palette = nrd_palette_for_widget(widget);
  cairo_t *cr = NULL;

  if (self->scene == NULL)
    return;
  cr = gtk_snapshot_append_cairo(snapshot,
                                 &GRAPHENE_RECT_INIT(0, 0, (float)gtk_widget_get_width(widget),
                                                     (float)gtk_widget_get_height(widget)));
  nrd_viewport_apply(&self->view, cr);
  nrd_scene_paint(self->scene, cr, &(NrdPaintOptions){ &palette, mark_node, NULL, self });
  if (self->dragging && self->grabbed != NRD_NO_NODE) {
    nrd_set_source_colour(cr, palette.marks[NRD_MARK_SELECTED], 1);
    nrd_paint_arrow(cr, self->drag_start, get_pointer(self));
  }
  cairo_destroy(cr);
}

static void
nrd_tree_canvas_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
  nrd_viewport_keep_fitted(&NRD_TREE_CANVAS(widget)->view, NRD_TREE_CANVAS(widget)->scene);
}

static void
nrd_tree_canvas_dispose(GObject *object)
{
  NrdTreeCanvas *self = NRD_TREE_CANVAS(object);

  nrd_job_clear(&self->job);
  g_clear_object(&self->settings);
  g_clear_pointer(&self->tree, nrd_tree_unref);
  g_clear_pointer(&self->scene, nrd_scene_unref);
  g_clear_pointer(&self->marks, nrd_marks_free);
  G_OBJECT_CLASS(nrd_tree_canvas_parent_class)->dispose(object);
}

static void
nrd_tree_canvas_class_init(NrdTreeCanvasClass *klass)
{
  static const char *const names[N_SIGNALS] = { "clicked", "double-clicked", "menu", "dropped" };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = nrd_tree_canvas_dispose;
  widget_class->snapshot = nrd_tree_canvas_snapshot;
  widget_class->size_allocate = nrd_tree_canvas_size_allocate;
  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new(names[i], NRD_TYPE_TREE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                              NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
  gtk_widget_class_set_css_name(widget_class, "canvas");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
nrd_tree_canvas_init(NrdTreeCanvas *self)
{
  GtkGesture *drag = nrd_widget_add_controller(self, gtk_gesture_drag_new(), "drag-begin",
                                               G_CALLBACK(on_drag_begin), self);

  gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
  g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
  g_signal_connect_swapped(drag, "cancel", G_CALLBACK(on_drag_cancel), self);
  g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
  nrd_widget_add_controller(self, gtk_gesture_click_new(), "released", G_CALLBACK(on_released),
                            self);
  nrd_widget_add_controller(self, gtk_event_controller_motion_new(), "motion",
                            G_CALLBACK(on_motion), self);
  nrd_viewport_init(&self->view, GTK_WIDGET(self), USUAL_ZOOM);
  gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
  self->job = nrd_job_new(self);
  self->settings = g_settings_new(NRD_APP_ID);
  g_signal_connect_object(self->settings, "changed", G_CALLBACK(on_setting_changed), self,
                          G_CONNECT_SWAPPED);
  nrd_tree_canvas_set_tree(self, NULL);
}

void
nrd_tree_canvas_set_tree(NrdTreeCanvas *self, const NrdTree *tree)
{
  g_autoptr(NrdTree) old = self->tree;

  self->tree = tree != NULL ? nrd_tree_ref(tree) : nrd_tree_new(NULL, 0);
  if (self->tree == old)
    return;
  self->selected = NRD_NO_NODE;
  self->hovered = NRD_NO_NODE;
  self->grabbed = NRD_NO_NODE;
  g_clear_pointer(&self->marks, nrd_marks_free);
  start_build(self);
}

const NrdTree *
nrd_tree_canvas_get_tree(NrdTreeCanvas *self)
{
  return self->tree;
}

void
nrd_tree_canvas_set_marks(NrdTreeCanvas *self, NrdMarks *marks)
{
  g_clear_pointer(&self->marks, nrd_marks_free);
  self->marks = marks;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void
nrd_tree_canvas_allow_picking(NrdTreeCanvas *self)
{
  self->picking = TRUE;
}

NrdTreeIndex
nrd_tree_canvas_get_selected(NrdTreeCanvas *self)
{
  return self->selected;
}

void
nrd_tree_canvas_select(NrdTreeCanvas *self, NrdTreeIndex node)
{
  self->selected = node < nrd_tree_get_size(self->tree) ? node : NRD_NO_NODE;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

NrdTreeIndex
nrd_tree_canvas_find_node(NrdTreeCanvas *self, NrdPoint point)
{
  NrdHit hit = { NRD_PART_NONE };

  if (!nrd_job_is_running(self->job))
    hit = nrd_scene_hit(self->scene, point, 0);
  return hit.part == NRD_PART_STATE ? hit.state : NRD_NO_NODE;
}

gboolean
nrd_tree_canvas_get_node(NrdTreeCanvas *self, NrdTreeIndex node, NrdRect *box)
{
  return !nrd_job_is_running(self->job) && node < nrd_tree_get_size(self->tree) &&
         nrd_tree_scene_get_node(self->scene, node, box);
}

NrdTreeStyle
nrd_tree_canvas_get_style(NrdTreeCanvas *self)
{
  return (NrdTreeStyle){ g_settings_get_boolean(self->settings, "tree-addresses"),
                         g_settings_get_boolean(self->settings, "tree-aligned-leaves"),
                         g_settings_get_boolean(self->settings, "tree-numbered-root") };
}

NrdViewport *
nrd_tree_canvas_get_viewport(NrdTreeCanvas *self)
{
  return &self->view;
}
