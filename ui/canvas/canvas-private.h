/* What the canvas's files share. Points are in the drawing's units unless they are called "spot",
 * which is in the widget's. */
#pragma once

#include "ui/canvas/canvas.h"
#include "ui/scene/geometry.h"

typedef enum {
  NRD_DRAG_NONE,
  NRD_DRAG_PAN,
  NRD_DRAG_BOX,
  NRD_DRAG_MOVE,
  NRD_DRAG_BEND,
  NRD_DRAG_CONNECT,
  NRD_DRAG_REATTACH,
} NrdDragKind;

typedef struct {
  NrdDragKind kind;
  gboolean moving; /* the pointer has gone far enough for this not to be a click */
  gboolean unheld; /* begun from the menu, so the next click ends it */
  NrdHit grabbed;
  NrdPoint start;
  NrdPoint now;
  NrdEdgeShape shape; /* of a grabbed edge, at the start */
  NrdSnapshot *base;  /* the document at the start */
  NrdGesture gesture;
} NrdDrag;

/* What the pointer is over. */
typedef struct {
  NrdHit hit;
  gboolean on_handle; /* it is on the rim of the state HIT, where a new transition starts */
  NrdPoint handle;    /* the point of that rim nearest to the pointer */
} NrdHover;

typedef struct {
  GtkWidget *box;
  GtkEntry *entry;
  GtkLabel *problem;
  NrdHit target;      /* NRD_PART_NONE while closed */
  NrdGesture gesture; /* that made the edge being labelled, if it is new */
} NrdEditor;

struct _NrdCanvas {
  GtkWidget parent_instance;

  NrdDocument *document;
  gboolean editable;
  gboolean committing; /* the change being announced is the canvas's own */

  NrdScene *scene;
  NrdSnapshot *drawn; /* what the scene was built from; behind the document while a job runs */
  NrdJob *scene_job;
  NrdJob *layout_job;

  NrdViewport view;
  gboolean space_held;

  NrdMarks *selection;
  NrdMarks *highlight;
  NrdHover hover;
  NrdDrag drag;
  NrdEditor editor;

  GSimpleActionGroup *actions;
  GtkWidget *menu;
  NrdPoint menu_point;
};

/* canvas.c */

/* Whether the scene shows the document's present states and edges, so that they can be edited. */
gboolean nrd_canvas_is_ready(NrdCanvas *self);
const NrdMachine *nrd_canvas_get_machine(NrdCanvas *self);
void nrd_canvas_commit(NrdCanvas *self, const NrdSnapshot *draft, NrdGesture gesture);
void nrd_canvas_select_only(NrdCanvas *self, NrdHit item);

/* Adds the states and notes in BOX to the selection. */
void nrd_canvas_select_in(NrdCanvas *self, NrdRect box);

/* The selected thing if there is just one, otherwise nothing. */
NrdHit nrd_canvas_get_sole_selection(NrdCanvas *self);

/* canvas-scene.c */
void nrd_canvas_update_scene(NrdCanvas *self);

/* canvas-paint.c */
void nrd_canvas_paint(NrdCanvas *self, cairo_t *cr);

/* canvas-pointer.c */
void nrd_canvas_init_pointer(NrdCanvas *self);

/* The point of a state's rim that faces POINT. */
NrdPoint nrd_rim_toward(NrdEllipse state, NrdPoint point);

/* canvas-drag.c */
void nrd_canvas_begin_drag(NrdCanvas *self, NrdDragKind kind, NrdHit grabbed, NrdPoint point);
void nrd_canvas_continue_drag(NrdCanvas *self, NrdPoint point);
void nrd_canvas_finish_drag(NrdCanvas *self);

/* Forgets the drag; with REVERT, also what it has done. */
void nrd_canvas_stop_drag(NrdCanvas *self, gboolean revert);

/* Moves the states and notes among ITEMS, an array of NrdHit. */
void nrd_canvas_shift_items(NrdSnapshot *draft, const GArray *items, NrdPoint offset);

/* The state that a transition being dragged would attach to, or NRD_NO_STATE. */
NrdState nrd_canvas_get_drop_state(NrdCanvas *self);

/* POINT in whole units, and in line with a state that is not being moved if it nearly is. */
NrdPoint nrd_canvas_snap(NrdCanvas *self, NrdPoint point);

/* canvas-editor.c */
void nrd_canvas_init_editor(NrdCanvas *self);
void nrd_canvas_allocate_editor(NrdCanvas *self);

/* Opens the name or label of ITEM for typing. TEXT, if not NULL, takes its place. */
void nrd_canvas_edit(NrdCanvas *self, NrdHit item, const char *text);

/* Commits DRAFT with the edge in it, and opens the edge's label. */
void nrd_canvas_connect(NrdCanvas *self, NrdSnapshot *draft, NrdEdge edge);
void nrd_canvas_close_editor(NrdCanvas *self);

/* canvas-keys.c */
void nrd_canvas_init_keys(NrdCanvas *self);

/* canvas-menu.c */
void nrd_canvas_init_menu(NrdCanvas *self);
void nrd_canvas_pop_up_menu(NrdCanvas *self, NrdPoint spot);
void nrd_canvas_add_state(NrdCanvas *self, NrdPoint point);
void nrd_canvas_activate(NrdCanvas *self, const char *action);
